// Package help explains the lamps, sounds, signals, keys and terms of a vehicle. Any area may show it.
package help

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/shell"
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
		"desk", "timetable", "lf", "signals", "pzb", "pzb-wachsam", "pzb-speeds", "pzb-restrictive", "pzb-release", "pzb-braking", "pzb-failed",
		"traindata", "gsmr", "conference", "reports", "grading", "about",
	}
)

// rewordedWithoutGNT are the texts that speak of the GNT, and have another wording for a vehicle without one.
var rewordedWithoutGNT = []string{
	"help.action.backward", "help.action.frei", "help.term.lf", "help.term.pzb", "help.term.traindata",
	"briefing.general",
}

// KeyFor gives the key of the wording that suits a vehicle.
func KeyFor(v *engine.Vehicle, key string) string {
	if !v.HasGNT() && slices.Contains(rewordedWithoutGNT, key) {
		return key + ".no-gnt"
	}
	return key
}

// Show fills the window with the help for a variant.
func Show(sh *shell.Shell, v lessons.Variant, back func()) {
	sh.Show(Screen(sh, &engine.Setup{Vehicle: lessons.Vehicle(v.Vehicle), Edition: v.Edition}, back))
}

// Screen explains the lamps, sounds and keys of one vehicle. It can lie over a run.
func Screen(sh *shell.Shell, setup *engine.Setup, back func()) kit.Screen {
	veil := look.NewVeil()
	b := kit.Themed(veil.Board)
	b.Rect(look.At(0, 0, look.DesignWidth, look.DesignHeight), kit.Colours.Page, 0)
	b.Header(sh.T.T("help.title"), report.Variant(setup, sh.T))
	b.Panel(look.At(236, 56, 1118, 700))
	page := kit.Column()

	pages := []struct {
		name string
		rows func(*shell.Shell, *engine.Vehicle) []fyne.CanvasObject
	}{{"lamps", lampHelp}, {"sounds", soundHelp}, {"signals", signHelp}, {"keys", keyHelp}, {"terms", termHelp}}
	tabs, shown := make([]*kit.Button, len(pages)), -1
	open := func(chosen int) {
		if chosen == shown {
			return
		}
		shown = chosen
		for i, tab := range tabs {
			tab.Chosen(i == chosen)
		}
		page.Content = kit.Stack(pages[chosen].rows(sh, setup.Vehicle)...)
		page.Refresh()
		page.ScrollToTop()
	}
	for i, p := range pages {
		tabs[i] = sh.Button(b, look.At(12, 56+56*float32(i), 212, 48), sh.T.T("help."+p.name), func() { open(i) })
		tabs[i].OnFocus = func() { open(i) }
	}
	b.Put(page, look.At(250, 66, 1094, 680))
	sh.Button(b, look.At(12, 708, 212, 48), sh.T.T("help.close"), back)
	open(0)
	turn := func(by int) func() { return func() { sh.Focus(tabs[(shown+len(tabs)+by)%len(tabs)]) } }
	keys := kit.Keys{fyne.KeyEscape: back, fyne.KeyF1: back, fyne.KeyRight: turn(1), fyne.KeyLeft: turn(-1)}
	return kit.Screen{Content: veil, Keys: keys, Scroll: page}
}

func explained(sh *shell.Shell, name, key string) *widget.RichText {
	return kit.Prose(kit.Strong.Of(name), kit.Muted.Of(cab.WithKeys(sh.T.T(key), sh.T)))
}

func lampHelp(sh *shell.Shell, v *engine.Vehicle) (rows []fyne.CanvasObject) {
	for _, lamp := range v.Lamps.Members() {
		key := "help.lamp." + lamp.String()
		picture := kit.Themed(look.NewRigidBoard(64, 64))
		picture.Put(cab.LampPicture(lamp, v, sh.T), look.At(0, 2, 64, 60))
		rows = append(rows, kit.Cells{Widths: []float32{64, 0}, MinHeight: 66}.Of(picture.Object, explained(sh, sh.T.T(key+".name"), key)))
	}
	return rows
}

func signHelp(sh *shell.Shell, _ *engine.Vehicle) (rows []fyne.CanvasObject) {
	rows = append(rows, kit.Prose(kit.Muted.Of(sh.T.T("help.signals.about"))))
	for _, sign := range cab.Signs() {
		key := "help.signal." + sign
		picture := kit.Themed(look.NewRigidBoard(96, 124))
		picture.Put(cab.SignPicture(sign), look.At(0, 2, 96, 120))
		rows = append(rows, kit.Cells{Widths: []float32{96, 0}, MinHeight: 124}.Of(picture.Object, explained(sh, sh.T.T(key+".name"), key)))
	}
	return rows
}

// SoundsOf lists the sounds that a vehicle makes.
func SoundsOf(v *engine.Vehicle) []panel.Sound {
	sounds := []panel.Sound{panel.Buzzer, panel.BuzzerIntermittent, panel.BuzzerContinuous}
	if v.GNT.Voice {
		sounds = []panel.Sound{panel.VoiceGNT, panel.VoiceAchtungGNT}
	}
	if !v.HasGNT() {
		sounds = []panel.Sound{panel.TransitionTone}
	}
	return append(sounds, panel.PZBHorn, panel.PZBHornIntermittent, panel.SifaTone, panel.RadioCall)
}

func soundHelp(sh *shell.Shell, v *engine.Vehicle) (rows []fyne.CanvasObject) {
	for _, sound := range SoundsOf(v) {
		listen := kit.Themed(look.NewRigidBoard(120, 66))
		sh.Row(listen, look.At(6, 14, 108, 38), sh.Choice("help.listen", kit.If(!sh.Speaker.Lost(), func() { sh.Speaker.Sample(sound) })))
		rows = append(rows, kit.Cells{Widths: []float32{120, 0}, MinHeight: 66}.Of(listen.Object, explained(sh, sh.T.T("sound."+sound.String()), "help.sound."+sound.String())))
	}
	return rows
}

func keyHelp(sh *shell.Shell, v *engine.Vehicle) (rows []fyne.CanvasObject) {
	for _, action := range cab.Actions(v) {
		rows = append(rows, kit.Cells{Widths: []float32{130, 320, 0}}.Of(
			kit.Prose(kit.Strong.Of(strings.Join(action.KeyNames(sh.T), " / "))),
			kit.Prose(kit.Plain.Of(sh.T.T("action."+string(action)))),
			kit.Prose(kit.Muted.Of(sh.T.T(KeyFor(v, "help.action."+string(action)))))))
	}
	return rows
}

// TermsOf lists the terms that its driver needs.
func TermsOf(v *engine.Vehicle) []string {
	if v.Border.Fitted {
		return slices.Concat(borderTerms, commonTerms)
	}
	return slices.Concat(gntTerms, commonTerms)
}

func termHelp(sh *shell.Shell, v *engine.Vehicle) (rows []fyne.CanvasObject) {
	for _, term := range TermsOf(v) {
		rows = append(rows, explained(sh, sh.T.T("help.term."+term+".name"), KeyFor(v, "help.term."+term)))
	}
	return rows
}
