package preferences

import (
	"slices"
	"strconv"
	"strings"

	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/parts"
	"bogenschnell/app/internal/shell"
	"bogenschnell/assets/text"
	"bogenschnell/cab"
	"bogenschnell/cab/look"
	"bogenschnell/internal/store"
	"bogenschnell/internal/version"
)

// fits tells whether a window of that scale has room on its monitor. The usual size and less are always on offer.
func (a *Area) fits(scale int) bool {
	size, room := shell.WindowSize(store.Settings{Scale: scale}), a.WindowFrame.Room()
	return scale <= 100 || size.Width <= room.Width && size.Height <= room.Height
}

// ShowSettings has the language, the sound, the window and the keys.
func (a *Area) ShowSettings() {
	b := a.NewSection(shell.SettingsSection)
	b.Panel(look.At(212, 84, 444, 668))
	kit.PageTitle(b, a.T.T("section.settings"), a.T.T("section.settings.about"))
	changed := func(change func()) func() {
		return func() {
			change()
			a.SaveSettings()
			a.Redraw(a.ShowSettings)
		}
	}
	a.putLanguages(b, look.At(228, 120, 412, 40), func(l text.Language) {
		p := a.Person
		p.Language = l
		a.Become(p)
		a.Redraw(a.ShowSettings)
	})
	first := a.putSound(b, 228, 272)
	var sizes []kit.Choice
	for _, scale := range shell.Scales {
		sizes = append(sizes, kit.Choice{Label: strconv.Itoa(scale) + " %", Chosen: scale == shell.ScaleOf(a.Settings), Do: kit.If(a.fits(scale), changed(func() { a.SetScale(scale) }))})
	}
	kit.Caption(b, look.At(228, 408, 412, 40), a.T.T("settings.scale"))
	a.Row(b, look.At(228, 408, 412, 40), sizes...)
	screen := func(key string, full bool) kit.Choice {
		return kit.Choice{Label: a.T.T(key), Chosen: full == a.Window.FullScreen(), Do: changed(func() {
			a.Settings.FullScreen = full
			a.SetFullScreen(full)
		})}
	}
	a.Row(b, look.At(228, 456, 412, 40), screen("settings.window", false), screen("settings.full-screen", true))
	a.putAppearances(b, look.At(228, 196, 412, 40))
	a.Row(b, look.At(228, 512, 412, 40), a.Choice("settings.tour", a.Routes.Tour))
	a.PutNotices(b, look.At(228, 558, 420, 76))
	kit.Lines(b, look.At(228, 638, 412, 108), a.T.T("settings.about", text.String("version", version.Number), text.String("folder", store.Folder(a.Options.DataFolder))), kit.Aside)

	a.putKeys(b)
	a.PageActions(b, a.Choice("controller.title", a.Routes.Controllers), a.Choice("zusi.title", a.Routes.Zusi))
	a.Button(b, look.At(1092, 96, 240, 34), a.T.T("settings.keys.reset"), changed(func() {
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

func (a *Area) putKeys(b *look.Board) {
	b.Panel(look.At(668, 84, 682, 668))
	b.Label(look.At(688, 96, 390, 34), a.T.T("settings.keys"), kit.Title)
	b.Label(look.At(688, 132, 644, 32), a.T.T("settings.keys.how"), kit.Aside)
	kit.List(b, look.At(688, 170, 658, 572), func(b *look.Board) (y float32) {
		for _, action := range slices.DeleteFunc(parts.AllActions(), func(action cab.Action) bool { return !action.Assignable() }) {
			name := a.T.T("action." + string(action))
			card := a.Card(b, look.At(0, y, 644, 32), name, func() { a.askForKey(action) })
			card.Board.Label(look.At(12, 0, 420, 32), name, look.Style{Size: 14})
			card.Board.Label(look.At(440, 0, 192, 32), strings.Join(action.KeyNames(a.T), " / "), look.Style{Size: 14, Bold: true, Ink: kit.Colours.Link}.Right())
			y += 36
		}
		return y
	})
}
