package preferences

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/shell"
	"bogenschnell/assets/text"
	"bogenschnell/cab"
	"bogenschnell/cab/look"
	"bogenschnell/engine/panel"
	"bogenschnell/internal/store"
	"bogenschnell/internal/version"
	"bogenschnell/lessons"
)

// fits tells whether a window of that scale has room on a monitor. The usual size and less are always on offer.
func (a *Area) fits(scale int) bool {
	if a.Monitor == nil || scale <= 100 {
		return true
	}
	size, room, pixel := shell.WindowSize(store.Settings{Scale: scale}), a.Monitor(), a.Window.Canvas().Scale()
	return size.Width*pixel <= room.Width && size.Height*pixel <= room.Height
}

// ShowSettings has the language, the sound, the window and the keys.
func (a *Area) ShowSettings() {
	b := a.NewSection("settings")
	b.Panel(look.At(12, 56, 444, 700))
	b.Label(look.At(28, 68, 412, 32), a.T.T("section.settings"), kit.Title)
	changed := func(change func()) func() {
		return func() {
			change()
			a.SaveSettings()
			a.Redraw(a.ShowSettings)
		}
	}
	a.putLanguages(b, look.At(28, 134, 412, 40), func(l text.Language) {
		p := a.Person
		p.Language = l
		a.Become(p)
		a.Redraw(a.ShowSettings)
	})
	first := a.putVolume(b, 28, 214)
	var sizes []kit.Choice
	for _, scale := range shell.Scales {
		sizes = append(sizes, kit.Choice{Label: strconv.Itoa(scale) + " %", Chosen: scale == shell.ScaleOf(a.Settings), Do: kit.If(a.fits(scale), changed(func() {
			a.Settings.Scale, a.Settings.FullScreen = scale, false
			a.Window.SetFullScreen(false)
			a.Window.Resize(shell.WindowSize(a.Settings))
		}))})
	}
	kit.Caption(b, look.At(28, 342, 412, 40), a.T.T("settings.scale"))
	a.Row(b, look.At(28, 342, 412, 40), sizes...)
	screen := func(key string, full bool) kit.Choice {
		return kit.Choice{Label: a.T.T(key), Chosen: full == a.Window.FullScreen(), Do: changed(func() {
			a.Settings.FullScreen = full
			a.Window.SetFullScreen(full)
		})}
	}
	a.Row(b, look.At(28, 390, 412, 40), screen("settings.window", false), screen("settings.full-screen", true))
	a.putAppearances(b, look.At(28, 470, 412, 40))
	a.Row(b, look.At(28, 530, 412, 40), a.Choice("settings.tour", a.Routes.Tour))
	a.PutNotices(b, look.At(28, 580, 420, 86))
	kit.Lines(b, look.At(28, 672, 412, 74), a.T.T("settings.about", text.String("version", version.Number), text.String("folder", store.Folder(a.Options.DataFolder))), kit.Aside)

	a.putKeys(b)
	a.Button(b, look.At(1118, 68, 220, 32), a.T.T("settings.keys.reset"), changed(func() {
		cab.AssignAll(nil)
		a.Settings.Keys = nil
	})).EnabledIf(len(a.Settings.Keys) > 0)
	a.ShowSection(b, kit.Screen{Focus: first, OnLeave: a.Speaker.Hush}, a.ShowSettings)
}

func (a *Area) putAppearances(b *look.Board, box look.Box) {
	choice := func(key string, appearance store.Appearance) kit.Choice {
		return kit.Choice{Label: a.T.T(key), Chosen: appearance == a.Settings.Appearance, Do: func() {
			a.ChooseAppearance(appearance)
			a.Redraw(a.ShowSettings)
		}}
	}
	kit.Caption(b, box, a.T.T("settings.appearance"))
	a.Row(b, box, choice("settings.appearance.system", store.AsSystem), choice("settings.appearance.light", store.Light), choice("settings.appearance.dark", store.Dark))
}

// putVolume takes 412 by 88 units, and a caption above them.
func (a *Area) putVolume(b *look.Board, x, y float32) *kit.Button {
	caption := b.Label(look.At(x, y-21, 412, 19), "", kit.Aside)
	var slider *look.Slider
	show := func() {
		caption.Set(a.T.T("settings.volume", text.Count("percent", a.Volume())))
		slider.Set(float64(a.Volume()) / 100)
	}
	set := func(percent int) {
		if percent = min(100, max(0, percent)); percent != a.Volume() {
			a.Settings.Volume = &percent
			a.Speaker.SetVolume(float64(percent) / 100)
			a.Speaker.Sample(panel.Buzzer)
			a.SaveSettings()
			show()
		}
	}
	slider = b.Slider(look.At(x, y+4, 412, 32), look.Blue, func(share float64) { set(10 * int(math.Round(share*10))) })
	show()
	return a.Row(b, look.At(x, y+48, 412, 40), a.Choice("settings.quieter", func() { set(a.Volume() - 10) }), a.Choice("settings.louder", func() { set(a.Volume() + 10) }),
		a.Choice("help.listen", kit.If(a.Speaker != nil, func() { a.Speaker.Sample(panel.Buzzer) })))[0]
}

func (a *Area) putKeys(b *look.Board) {
	b.Panel(look.At(468, 56, 886, 700))
	b.Label(look.At(488, 68, 400, 32), a.T.T("settings.keys"), kit.Title)
	b.Label(look.At(488, 102, 850, 20), a.T.T("settings.keys.how"), kit.Aside)
	var actions []cab.Action
	for _, class := range lessons.VehicleClasses() {
		for _, action := range cab.Actions(lessons.Vehicle(class)) {
			if action.Assignable() && !slices.Contains(actions, action) {
				actions = append(actions, action)
			}
		}
	}
	rows := (len(actions) + 1) / 2
	pitch := 612 / float32(rows)
	for i, action := range actions {
		name := a.T.T("action." + string(action))
		card := a.Card(b, look.At(488+429*float32(i/rows), 132+pitch*float32(i%rows), 421, pitch-5), name, func() { a.askForKey(action) })
		card.Board.Label(look.At(12, 0, 280, pitch-5), name, look.Style{Size: 14})
		card.Board.Label(look.At(280, 0, 129, pitch-5), strings.Join(action.KeyNames(a.T), " / "), look.Style{Size: 14, Bold: true, Ink: kit.Colours.Link}.Right())
	}
}
