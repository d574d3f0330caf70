package app

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"bogenschnell/app/internal/kit"
	"bogenschnell/cab"
	"bogenschnell/cab/look"
	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/internal/report"
	"bogenschnell/lessons"
)

// The terms of a tilting train, of a vehicle for two networks, and of all.
var (
	gntTerms    = []string{"gnt", "columns", "datapoint", "recipients"}
	borderTerms = []string{"transition", "stm", "coherence"}
	commonTerms = []string{
		"lf", "signals", "pzb", "pzb-wachsam", "pzb-speeds", "pzb-restrictive", "pzb-release", "pzb-braking", "pzb-failed",
		"traindata", "gsmr", "conference", "reports", "grading", "about",
	}
)

// twoWorded are the texts that speak of the GNT, and have another wording for a vehicle without one.
var twoWorded = []string{
	"help.action.backward", "help.action.frei", "help.term.lf", "help.term.pzb", "help.term.traindata",
	"briefing.general",
}

func keyFor(v *engine.Vehicle, key string) string {
	if !v.HasGNT() && slices.Contains(twoWorded, key) {
		return key + ".no-gnt"
	}
	return key
}

func (u *ui) showHelp(v lessons.Variant, back func()) {
	u.Show(u.helpScreen(&engine.Setup{Vehicle: lessons.Vehicle(v.Vehicle), Edition: v.Edition}, back))
}

// helpScreen explains the lamps, sounds and keys of one vehicle. It can lie over a run.
func (u *ui) helpScreen(setup *engine.Setup, back func()) kit.Screen {
	veil := look.NewVeil()
	b := veil.Board
	b.Rect(look.At(0, 0, look.DesignWidth, look.DesignHeight), look.Backdrop, 0)
	b.Header(u.T.T("help.title"), report.Variant(setup, u.T))
	b.Panel(look.At(236, 56, 1118, 700))
	page := kit.Column()

	pages := []struct {
		name string
		rows func(*engine.Vehicle) []fyne.CanvasObject
	}{{"lamps", u.lampHelp}, {"sounds", u.soundHelp}, {"keys", u.keyHelp}, {"terms", u.termHelp}}
	tabs, shown := make([]*kit.Button, len(pages)), -1
	open := func(chosen int) {
		if chosen == shown {
			return
		}
		shown = chosen
		for i, tab := range tabs {
			tab.Chosen(i == chosen)
		}
		page.Content = kit.Stack(pages[chosen].rows(setup.Vehicle)...)
		page.Refresh()
		page.ScrollToTop()
	}
	for i, p := range pages {
		tabs[i] = u.Button(b, look.At(12, 56+56*float32(i), 212, 48), u.T.T("help."+p.name), func() { open(i) })
		tabs[i].OnFocus = func() { open(i) }
	}
	b.Put(page, look.At(250, 66, 1094, 680))
	u.Button(b, look.At(12, 708, 212, 48), u.T.T("help.close"), back)
	open(0)
	turn := func(by int) func() { return func() { u.Focus(tabs[(shown+len(tabs)+by)%len(tabs)]) } }
	keys := kit.Keys{fyne.KeyEscape: back, fyne.KeyF1: back, fyne.KeyRight: turn(1), fyne.KeyLeft: turn(-1)}
	return kit.Screen{Content: veil, Keys: keys, Scroll: page}
}

func (u *ui) explained(name, key string) *widget.RichText {
	return kit.Prose(kit.Strong.Of(name), kit.Muted.Of(cab.WithKeys(u.T.T(key), u.T)))
}

func (u *ui) lampHelp(v *engine.Vehicle) (rows []fyne.CanvasObject) {
	for _, lamp := range v.Lamps.Members() {
		key := "help.lamp." + lamp.String()
		picture := look.NewRigidBoard(64, 64)
		picture.Put(cab.LampPicture(lamp, v, u.T), look.At(0, 2, 64, 60))
		rows = append(rows, kit.Cells{Widths: []float32{64, 0}, MinHeight: 66}.Of(picture.Object, u.explained(u.T.T(key+".name"), key)))
	}
	return rows
}

func soundsOf(v *engine.Vehicle) []panel.Sound {
	sounds := []panel.Sound{panel.Buzzer, panel.BuzzerIntermittent, panel.BuzzerContinuous}
	if v.GNT.Voice {
		sounds = []panel.Sound{panel.VoiceGNT, panel.VoiceAchtungGNT}
	}
	if !v.HasGNT() {
		sounds = []panel.Sound{panel.TransitionTone}
	}
	return append(sounds, panel.PZBHorn, panel.PZBHornIntermittent, panel.SifaTone, panel.RadioCall)
}

func (u *ui) soundHelp(v *engine.Vehicle) (rows []fyne.CanvasObject) {
	for _, sound := range soundsOf(v) {
		listen := look.NewRigidBoard(120, 66)
		u.Row(listen, look.At(6, 14, 108, 38), u.choice("help.listen", kit.If(u.speaker != nil, func() { u.speaker.Sample(sound) })))
		rows = append(rows, kit.Cells{Widths: []float32{120, 0}, MinHeight: 66}.Of(listen.Object, u.explained(u.T.T("sound."+sound.String()), "help.sound."+sound.String())))
	}
	return rows
}

func (u *ui) keyHelp(v *engine.Vehicle) (rows []fyne.CanvasObject) {
	for _, action := range cab.Actions(v) {
		rows = append(rows, kit.Cells{Widths: []float32{130, 320, 0}}.Of(
			kit.Prose(kit.Strong.Of(strings.Join(action.KeyNames(u.T), " / "))),
			kit.Prose(kit.Plain.Of(u.T.T("action."+string(action)))),
			kit.Prose(kit.Muted.Of(u.T.T(keyFor(v, "help.action."+string(action)))))))
	}
	return rows
}

func termsOf(v *engine.Vehicle) []string {
	if v.Border.Fitted {
		return slices.Concat(borderTerms, commonTerms)
	}
	return slices.Concat(gntTerms, commonTerms)
}

func (u *ui) termHelp(v *engine.Vehicle) (rows []fyne.CanvasObject) {
	for _, term := range termsOf(v) {
		rows = append(rows, u.explained(u.T.T("help.term."+term+".name"), keyFor(v, "help.term."+term)))
	}
	return rows
}
