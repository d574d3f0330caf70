package app

import (
	"math/rand/v2"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"

	"bogenschnell/assets/text"
	"bogenschnell/audio"
	"bogenschnell/cab/look"
	"bogenschnell/internal/store"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
)

// The window opens small enough for a 1366×768 laptop with its task bar.
var (
	openingSize  = fyne.NewSize(1216, 684)
	smallestSize = fyne.NewSize(960, 540)
)

// ui is what the screens share.
type ui struct {
	app      fyne.App
	window   fyne.Window
	root     *fyne.Container
	theme    look.Theme
	options  Options
	t        *text.Translator
	speaker  *audio.Speaker
	settings store.Settings

	screen     screen
	lastLesson string
	driving    *drive                      // the latest run
	notices    []text.Message              // to be shown once, on the next screen with room for them
	results    map[resultKey]assess.Result // the latest of each lesson since the start
}

type resultKey struct {
	id      string
	variant lessons.Variant
}

// screen is what fills the window, or lies over the cab.
type screen struct {
	content fyne.CanvasObject
	focus   fyne.Focusable
	keys    map[fyne.KeyName]func()
	scroll  *container.Scroll // what the arrow keys move; without it they move the focus
}

func newUI(a fyne.App, options Options, speaker *audio.Speaker) *ui {
	u := &ui{
		app: a, options: options, t: text.In(options.Language), speaker: speaker,
		theme: look.ThemeFor(openingSize), results: map[resultKey]assess.Result{},
	}
	a.Settings().SetTheme(u.theme)
	var err error
	if u.settings, err = store.LoadSettings(options.DataFolder); err != nil {
		u.noticeSettings("app.settings-unreadable", err)
	}
	u.window = a.NewWindow(name)
	u.root = container.New(rootLayout{u})
	u.window.SetPadded(false)
	u.window.SetContent(u.root)
	u.window.Resize(openingSize)
	u.window.CenterOnScreen()
	if c, ok := u.window.Canvas().(desktop.Canvas); ok {
		c.SetOnKeyDown(func(e *fyne.KeyEvent) { u.keyDown(e.Name) })
	}
	return u
}

func (u *ui) start() {
	if u.options.Scenario != nil {
		u.showBriefing(u.options.Scenario)
	} else {
		u.showHome()
	}
}

func (u *ui) show(s screen) {
	u.window.Canvas().Unfocus()
	u.root.Objects = []fyne.CanvasObject{s.content}
	u.root.Refresh()
	u.attend(s)
}

// attend gives the keyboard to a screen.
func (u *ui) attend(s screen) {
	u.screen = s
	u.window.Canvas().Focus(s.focus)
}

// keyDown handles the keys that the focused widget has no use for. It acts when
// a key goes down and not when it repeats, so one press never passes two screens.
func (u *ui) keyDown(key fyne.KeyName) {
	if key == fyne.KeyEnter {
		key = fyne.KeyReturn
	}
	if do := u.screen.keys[key]; do != nil {
		do()
		return
	}
	pages := map[fyne.KeyName]float32{fyne.KeyUp: -0.25, fyne.KeyDown: 0.25, fyne.KeyPageUp: -0.9, fyne.KeyPageDown: 0.9}[key]
	switch {
	case key == fyne.KeyF11:
		u.window.SetFullScreen(!u.window.FullScreen())
	case pages != 0 && u.screen.scroll != nil:
		s := u.screen.scroll
		s.Scrolled(&fyne.ScrollEvent{Scrolled: fyne.Delta{DY: -pages * s.Size().Height}})
	case key == fyne.KeyUp || key == fyne.KeyLeft:
		u.window.Canvas().FocusPrevious()
	case key == fyne.KeyDown || key == fyne.KeyRight:
		u.window.Canvas().FocusNext()
	}
}

func (u *ui) seed() uint64 {
	if u.options.Seed != nil {
		return *u.options.Seed
	}
	return rand.Uint64()
}

func (u *ui) saveSettings() {
	if err := store.SaveSettings(u.options.DataFolder, u.settings); err != nil {
		u.noticeSettings("app.settings-unsaved", err)
	}
}

func (u *ui) noticeSettings(key string, err error) {
	u.notices = append(u.notices,
		text.M(key, text.String("file", store.SettingsPath(u.options.DataFolder)), text.String("detail", err.Error())))
}

// rootLayout fills the window with the screen, and scales the theme with it.
type rootLayout struct{ *ui }

func (rootLayout) MinSize([]fyne.CanvasObject) fyne.Size { return smallestSize }

func (l rootLayout) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	for _, o := range objects {
		o.Resize(size)
	}
	if theme := look.ThemeFor(size); theme != l.theme && len(objects) > 0 {
		l.theme = theme
		fyne.Do(func() { l.app.Settings().SetTheme(l.theme) })
	}
}
