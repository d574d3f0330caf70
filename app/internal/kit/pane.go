// Package kit is what the screens are built from: a window with its keyboard,
// buttons, fields, lists and dialogs. All of it works by keys alone and by the mouse alone.
package kit

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	fynedesktop "fyne.io/fyne/v2/driver/desktop"

	"bogenschnell/assets/text"
	"bogenschnell/internal/desktop"
	"bogenschnell/internal/desktop/frame"
)

// The shortcuts that a screen can have among its keys.
const (
	KeyUndo fyne.KeyName = "Ctrl+Z"
	KeyRedo fyne.KeyName = "Ctrl+Y"
	KeySave fyne.KeyName = "Ctrl+S"
)

// Keys says what each key does.
type Keys map[fyne.KeyName]func()

// Screen is what fills the window, or lies over it as a dialog.
type Screen struct {
	Content   fyne.CanvasObject
	Focus     fyne.Focusable // nil for the first that there is
	Keys      Keys
	Scroll    *container.Scroll // what ↑ and ↓ move; without it they move the focus
	IsCab     bool              // the window has the desk for its ground, and dialogs stay dark
	OnLeave   func()            // may be nil, like the next
	OnUncover func()            // is called when the last dialog over it has closed
}

// Pane is one window.
type Pane struct {
	Window fyne.Window
	T      *text.Translator
	// WindowFrame tells what Fyne does not.
	WindowFrame WindowFrame
	// Desktop is nil in tests, which so get our own file dialog and open no other program.
	Desktop desktop.Services
	// Post has a function called on the window's goroutine.
	Post func(func())
	// OnResize, if set, is told the size of the content.
	OnResize func(fyne.Size)
	// Guest, if set, is asked first about each key, unless a field has the keyboard. It reports whether it took the key.
	Guest func(e *fyne.KeyEvent, down bool) bool
	// GuestRune, if set, gets the letters that no field takes.
	GuestRune func(rune)

	root     *fyne.Container
	screens  []Screen // the one that fills the window, and the dialogs over it
	folder   string   // that the last file was chosen in
	minSize  fyne.Size
	windowed windowedState // from before the full screen
	clicks   clickGuard
	second   bool // it is not the window whose size the theme follows
}

// NewPane makes a window, which is not shown yet.
func NewPane(a fyne.App, title string, size fyne.Size, t *text.Translator) *Pane {
	p := &Pane{Window: a.NewWindow(title), T: t, screens: make([]Screen, 1), Post: fyne.Do, minSize: usualMinSize, windowed: windowedState{size: size}}
	p.WindowFrame = frame.Of(p.Window)
	p.root = container.New(rootLayout{p})
	p.Window.SetPadded(false)
	p.Window.SetContent(p.root)
	p.Window.Resize(size)
	c := p.Window.Canvas()
	if keyboard, ok := c.(fynedesktop.Canvas); ok {
		keyboard.SetOnKeyDown(func(e *fyne.KeyEvent) {
			if !p.offer(e, true) {
				p.KeyDown(e.Name)
			}
		})
		keyboard.SetOnKeyUp(func(e *fyne.KeyEvent) { p.offer(e, false) })
	}
	c.SetOnTypedRune(p.offerRune)
	for _, s := range []fyne.Shortcut{&fyne.ShortcutUndo{}, &fyne.ShortcutRedo{}, saveShortcut} {
		c.AddShortcut(s, func(s fyne.Shortcut) { p.shortcut(s) })
	}
	return p
}

var saveShortcut = &fynedesktop.CustomShortcut{KeyName: fyne.KeyS, Modifier: fyne.KeyModifierShortcutDefault}

func (p *Pane) shortcut(s fyne.Shortcut) (taken bool) {
	do := p.top().Keys[map[string]fyne.KeyName{"Undo": KeyUndo, "Redo": KeyRedo, saveShortcut.ShortcutName(): KeySave}[s.ShortcutName()]]
	if do != nil {
		do()
	}
	return do != nil
}

func (p *Pane) offer(e *fyne.KeyEvent, down bool) bool { return p.Guest != nil && p.Guest(e, down) }

func (p *Pane) offerRune(r rune) {
	if p.GuestRune != nil {
		p.GuestRune(r)
	}
}

func (p *Pane) top() *Screen { return &p.screens[len(p.screens)-1] }

// Top is the content of the dialog on top, or else of the screen.
func (p *Pane) Top() fyne.CanvasObject { return p.top().Content }

// Covered tells whether a dialog is open.
func (p *Pane) Covered() bool { return len(p.screens) > 1 }

// Busy tells whether a dialog is open that the user cannot close.
func (p *Pane) Busy() bool { return p.Covered() && p.top().Keys[fyne.KeyEscape] == nil }

// Show fills the window with a screen, and closes all dialogs.
func (p *Pane) Show(s Screen) {
	for p.Covered() {
		p.pop()
	}
	p.Window.Canvas().Unfocus()
	if leave := p.screens[0].OnLeave; leave != nil {
		leave()
	}
	p.discard(p.screens[0].Content)
	if s.IsCab != p.screens[0].IsCab { // another window leaves it alone
		cabShown = s.IsCab
	}
	p.screens[0] = s
	p.root.Objects = []fyne.CanvasObject{s.Content}
	p.root.Layout.Layout(p.root.Objects, p.root.Size())
	p.Window.Canvas().Refresh(p.root)
	p.focusDefault()
}

// discard has Fyne free the textures of what is no longer shown. Left alone, it keeps them for a minute.
func (p *Pane) discard(content fyne.CanvasObject) {
	if content != nil {
		p.Window.Canvas().Refresh(content)
	}
}

// Cover lays a dialog over what is there.
func (p *Pane) Cover(s Screen) {
	c := p.Window.Canvas()
	if focused := c.Focused(); focused != nil {
		p.top().Focus = focused
	}
	c.Unfocus()
	p.screens = append(p.screens, s)
	s.Content.Resize(c.Size())
	c.Overlays().Add(s.Content)
	p.focusDefault()
}

// Close takes the top dialog away.
func (p *Pane) Close() {
	if !p.Covered() {
		return
	}
	p.pop()
	p.uncovered()
}

func (p *Pane) uncovered() {
	if p.focusDefault(); p.top().OnUncover != nil {
		p.top().OnUncover()
	}
}

func (p *Pane) pop() {
	gone := *p.top()
	p.screens = slices.Delete(p.screens, len(p.screens)-1, len(p.screens))
	p.Window.Canvas().Overlays().Remove(gone.Content)
	p.discard(gone.Content)
	if gone.OnLeave != nil {
		gone.OnLeave()
	}
}

// KeyDown handles the keys that the focused widget has no use for. It acts when
// a key goes down and not when it repeats, so one press never passes two screens.
func (p *Pane) KeyDown(key fyne.KeyName) {
	if key == fyne.KeyEnter {
		key = fyne.KeyReturn
	}
	s := p.top()
	pages := map[fyne.KeyName]float32{fyne.KeyUp: -0.25, fyne.KeyDown: 0.25, fyne.KeyPageUp: -0.9, fyne.KeyPageDown: 0.9}[key]
	switch {
	case s.Keys[key] != nil:
		s.Keys[key]()
	case key == fyne.KeyF11:
		p.SetFullScreen(!p.Window.FullScreen())
	case pages != 0 && s.Scroll != nil:
		s.Scroll.Scrolled(&fyne.ScrollEvent{Scrolled: fyne.Delta{DY: -pages * s.Scroll.Size().Height}})
	case arrows[key] != fyne.Delta{}:
		p.moveFocus(arrows[key])
	}
}

type rootLayout struct{ *Pane }

func (l rootLayout) MinSize([]fyne.CanvasObject) fyne.Size { return l.minSize }

func (l rootLayout) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	for _, o := range objects {
		o.Resize(size)
	}
	if l.OnResize != nil && len(objects) > 0 {
		l.OnResize(size)
	}
}
