package app

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"bogenschnell/cab"
	"bogenschnell/cab/look"
	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/internal/report"
)

// The terms of a tilting train, of a vehicle for two networks, and of all.
var (
	gntTerms    = []string{"gnt", "columns", "datapoint", "recipients"}
	borderTerms = []string{"transition", "stm", "coherence"}
	commonTerms = []string{"lf", "signals", "pzb", "traindata", "gsmr", "conference", "grading", "about"}
)

// twoWorded are the texts that speak of the GNT, and have another wording for a vehicle without one.
var twoWorded = []string{
	"help.action.backward", "help.action.frei", "help.term.lf", "help.term.pzb", "help.term.traindata",
	"home.subtitle", "home.introduction", "briefing.general",
}

func keyFor(v *engine.Vehicle, key string) string {
	if !v.HasGNT() && slices.Contains(twoWorded, key) {
		return key + ".no-gnt"
	}
	return key
}

// helpScreen explains the lamps, sounds and keys of one vehicle.
func (u *ui) helpScreen(setup *engine.Setup, back func()) screen {
	b := look.NewBoard(look.DesignWidth, look.DesignHeight)
	b.Header(u.t.T("help.title"), report.Variant(setup, u.t))
	b.Panel(look.At(236, 56, 1118, 700))
	page := column()

	pages := []struct {
		name string
		rows func(*engine.Vehicle) []fyne.CanvasObject
	}{{"lamps", u.lampHelp}, {"sounds", u.soundHelp}, {"keys", u.keyHelp}, {"terms", u.termHelp}}
	tabs := make([]*button, len(pages))
	open := func(chosen int) {
		for i, tab := range tabs {
			tab.Importance = widget.MediumImportance
			if i == chosen {
				tab.primary()
			}
			tab.Refresh()
		}
		page.Content = stack(pages[chosen].rows(setup.Vehicle)...)
		page.Refresh()
		page.ScrollToTop()
	}
	for i, p := range pages {
		tabs[i] = u.button(u.t.T("help."+p.name), func() { u.window.Canvas().Focus(tabs[i]) })
		tabs[i].onFocus = func() { open(i) }
		b.Put(tabs[i], look.At(12, 56+56*float32(i), 212, 48))
	}
	b.Put(u.button(u.t.T("help.close"), back), look.At(12, 708, 212, 48))
	b.Put(page, look.At(250, 66, 1094, 680))
	open(0)
	return screen{
		b.Object, tabs[0], map[fyne.KeyName]func(){fyne.KeyEscape: back, fyne.KeyF1: back}, page,
	}
}

func (u *ui) explained(name, key string) *widget.RichText {
	return prose(strong.of(name), muted.of(cab.WithKeys(u.t.T(key), u.t)))
}

func (u *ui) lampHelp(v *engine.Vehicle) (rows []fyne.CanvasObject) {
	for _, lamp := range v.Lamps.Members() {
		key := "help.lamp." + lamp.String()
		picture := look.NewRigidBoard(64, 64)
		picture.Put(cab.LampPicture(lamp, v, u.t), look.At(0, 2, 64, 60))
		rows = append(rows, row(cells{[]float32{64, 0}, 66}, picture.Object, u.explained(u.t.T(key+".name"), key)))
	}
	return rows
}

func (u *ui) soundHelp(v *engine.Vehicle) (rows []fyne.CanvasObject) {
	sounds := []panel.Sound{panel.Buzzer, panel.BuzzerIntermittent, panel.BuzzerContinuous}
	if v.GNT.Voice {
		sounds = []panel.Sound{panel.VoiceGNT, panel.VoiceAchtungGNT}
	}
	if !v.HasGNT() {
		sounds = []panel.Sound{panel.TransitionTone}
	}
	for _, sound := range append(sounds, panel.PZBHorn, panel.SifaTone, panel.RadioCall) {
		listen := u.button(u.t.T("help.listen"), func() { u.speaker.Sample(sound) })
		if u.speaker == nil {
			listen.Disable()
		}
		rows = append(rows, row(cells{[]float32{120, 0}, 66}, container.NewCenter(listen),
			u.explained(u.t.T("sound."+sound.String()), "help.sound."+sound.String())))
	}
	return rows
}

func (u *ui) keyHelp(v *engine.Vehicle) (rows []fyne.CanvasObject) {
	for _, action := range cab.Actions(v) {
		rows = append(rows, row(cells{widths: []float32{130, 320, 0}},
			prose(strong.of(strings.Join(action.KeyNames(u.t), " / "))),
			prose(plain.of(u.t.T("action."+string(action)))),
			prose(muted.of(u.t.T(keyFor(v, "help.action."+string(action)))))))
	}
	return rows
}

func (u *ui) termHelp(v *engine.Vehicle) (rows []fyne.CanvasObject) {
	own := gntTerms
	if v.Border.Fitted {
		own = borderTerms
	}
	for _, term := range slices.Concat(own, commonTerms) {
		rows = append(rows, u.explained(u.t.T("help.term."+term+".name"), keyFor(v, "help.term."+term)))
	}
	return rows
}
