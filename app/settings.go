package app

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/kit"
	"bogenschnell/assets/text"
	"bogenschnell/cab"
	"bogenschnell/cab/look"
	"bogenschnell/engine/panel"
	"bogenschnell/internal/store"
	"bogenschnell/internal/version"
	"bogenschnell/lessons"
)

var scales = []int{80, 100, 125, 150, 200}

func scaleOf(s store.Settings) int {
	return min(slices.Max(scales), max(slices.Min(scales), cmp.Or(s.Scale, 100)))
}

func windowSize(s store.Settings) fyne.Size {
	share := float32(scaleOf(s)) / 100
	return fyne.NewSize(openingSize.Width*share, openingSize.Height*share)
}

// fits tells whether a window of that scale has room on a monitor. The usual size and less are always on offer.
func (u *ui) fits(scale int) bool {
	if u.monitor == nil || scale <= 100 {
		return true
	}
	size, room, pixel := windowSize(store.Settings{Scale: scale}), u.monitor(), u.Window.Canvas().Scale()
	return size.Width*pixel <= room.Width && size.Height*pixel <= room.Height
}

// volume is in percent.
func (u *ui) volume() int { return min(100, max(0, *cmp.Or(u.settings.Volume, new(100)))) }

func (u *ui) showSettings() {
	b := u.newSection("settings")
	b.Panel(look.At(12, 56, 444, 700))
	b.Label(look.At(28, 68, 412, 32), u.T.T("section.settings"), kit.Title)
	changed := func(change func()) func() {
		return func() {
			change()
			u.saveSettings()
			u.Redraw(u.showSettings)
		}
	}
	u.putLanguages(b, look.At(28, 134, 412, 40), func(l text.Language) {
		p := u.person
		p.Language = l
		u.become(p)
		u.Redraw(u.showSettings)
	})
	first := u.putVolume(b, 28, 214)
	var sizes []kit.Choice
	for _, scale := range scales {
		sizes = append(sizes, kit.Choice{Label: strconv.Itoa(scale) + " %", Chosen: scale == scaleOf(u.settings), Do: kit.If(u.fits(scale), changed(func() {
			u.settings.Scale, u.settings.FullScreen = scale, false
			u.Window.SetFullScreen(false)
			u.Window.Resize(windowSize(u.settings))
		}))})
	}
	kit.Caption(b, look.At(28, 342, 412, 40), u.T.T("settings.scale"))
	u.Row(b, look.At(28, 342, 412, 40), sizes...)
	screen := func(key string, full bool) kit.Choice {
		return kit.Choice{Label: u.T.T(key), Chosen: full == u.Window.FullScreen(), Do: changed(func() {
			u.settings.FullScreen = full
			u.Window.SetFullScreen(full)
		})}
	}
	u.Row(b, look.At(28, 390, 412, 40), screen("settings.window", false), screen("settings.full-screen", true))
	u.Row(b, look.At(28, 470, 412, 40), u.choice("settings.tour", u.startTour))
	u.putNotices(b, look.At(28, 530, 420, 130))
	kit.Lines(b, look.At(28, 672, 412, 74), u.T.T("settings.about", text.String("version", version.Number), text.String("folder", store.Folder(u.options.DataFolder))), kit.Aside)

	u.putKeys(b)
	u.Button(b, look.At(1118, 68, 220, 32), u.T.T("settings.keys.reset"), changed(func() {
		cab.AssignAll(nil)
		u.settings.Keys = nil
	})).EnabledIf(len(u.settings.Keys) > 0)
	u.showSection(b, kit.Screen{Focus: first, OnLeave: u.speaker.Hush}, u.showSettings)
}

// putVolume takes 412 by 88 units, and a caption above them.
func (u *ui) putVolume(b *look.Board, x, y float32) *kit.Button {
	caption := b.Label(look.At(x, y-21, 412, 19), "", kit.Aside)
	var slider *look.Slider
	show := func() {
		caption.Set(u.T.T("settings.volume", count("percent", u.volume())))
		slider.Set(float64(u.volume()) / 100)
	}
	set := func(percent int) {
		if percent = min(100, max(0, percent)); percent != u.volume() {
			u.settings.Volume = &percent
			u.speaker.SetVolume(float64(percent) / 100)
			u.speaker.Sample(panel.Buzzer)
			u.saveSettings()
			show()
		}
	}
	slider = b.Slider(look.At(x, y+4, 412, 32), look.Blue, func(share float64) { set(10 * int(math.Round(share*10))) })
	show()
	return u.Row(b, look.At(x, y+48, 412, 40), u.choice("settings.quieter", func() { set(u.volume() - 10) }), u.choice("settings.louder", func() { set(u.volume() + 10) }),
		u.choice("help.listen", kit.If(u.speaker != nil, func() { u.speaker.Sample(panel.Buzzer) })))[0]
}

func (u *ui) putKeys(b *look.Board) {
	b.Panel(look.At(468, 56, 886, 700))
	b.Label(look.At(488, 68, 400, 32), u.T.T("settings.keys"), kit.Title)
	b.Label(look.At(488, 102, 850, 20), u.T.T("settings.keys.how"), kit.Aside)
	var actions []cab.Action
	for _, class := range lessons.VehicleClasses() {
		for _, a := range cab.Actions(lessons.Vehicle(class)) {
			if a.Assignable() && !slices.Contains(actions, a) {
				actions = append(actions, a)
			}
		}
	}
	rows := (len(actions) + 1) / 2
	pitch := 612 / float32(rows)
	for i, a := range actions {
		name := u.T.T("action." + string(a))
		card := u.Card(b, look.At(488+429*float32(i/rows), 132+pitch*float32(i%rows), 421, pitch-5), name, func() { u.askForKey(a) })
		card.Board.Label(look.At(12, 0, 280, pitch-5), name, look.Style{Size: 14})
		card.Board.Label(look.At(280, 0, 129, pitch-5), strings.Join(a.KeyNames(u.T), " / "), look.Style{Size: 14, Bold: true, Colour: look.LightBlue}.Right())
	}
}
