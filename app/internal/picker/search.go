package picker

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"bogenschnell/app/internal/kit"
)

// steps says by how many entries a key moves the mark.
var steps = map[fyne.KeyName]int{fyne.KeyUp: -1, fyne.KeyDown: 1, fyne.KeyPageUp: -6, fyne.KeyPageDown: 6}

// Search is the field above a list. It keeps the keyboard while the arrows move through the entries.
type Search struct {
	widget.Entry
	pane    *kit.Pane
	move    func(step int)
	accept  func()
	leave   func() // may be nil
	onFocus func(focused bool)

	held    fyne.KeyName // that went down here, and may repeat
	repeats bool         // false until Fyne has typed the press itself
}

// KeyDown implements desktop.Keyable.
func (s *Search) KeyDown(e *fyne.KeyEvent) {
	switch key := e.Name; {
	case steps[key] != 0:
		s.held, s.repeats = key, false
		s.move(steps[key])
	case key == fyne.KeyReturn || key == fyne.KeyEnter:
		s.accept()
	case key == fyne.KeyEscape && (s.Text != "" || s.leave != nil):
		s.empty()
	case key == fyne.KeyEscape || key == fyne.KeyF1 || key == fyne.KeyF11:
		s.pane.KeyDown(key)
	default:
		s.Entry.KeyDown(e)
	}
}

// KeyUp implements desktop.Keyable. A key of the cab may have gone down before the field had the keyboard.
func (s *Search) KeyUp(e *fyne.KeyEvent) {
	if s.held = ""; s.pane.Guest != nil {
		s.pane.Guest(e, false)
	}
	s.Entry.KeyUp(e)
}

// TypedKey lets an arrow that is held run through the list.
func (s *Search) TypedKey(e *fyne.KeyEvent) {
	switch key := e.Name; {
	case key == s.held && s.repeats:
		s.move(steps[key])
	case key == s.held:
		s.repeats = true
	case steps[key] == 0 && key != fyne.KeyReturn && key != fyne.KeyEnter:
		s.Entry.TypedKey(e)
	}
}

// TypedRune leaves out the space that has pressed the button which led here.
func (s *Search) TypedRune(r rune) {
	if r != ' ' || s.Text != "" {
		s.Entry.TypedRune(r)
	}
}

// FocusGained implements [fyne.Focusable].
func (s *Search) FocusGained() {
	s.Entry.FocusGained()
	s.onFocus(true)
}

// FocusLost implements [fyne.Focusable].
func (s *Search) FocusLost() {
	s.Entry.FocusLost()
	s.onFocus(false)
}

// TappedSecondary leaves out Fyne's menu, which follows the system's language.
func (*Search) TappedSecondary(*fyne.PointEvent) {}

// empty ends the search, and leaves the keyboard with whoever needs it next.
func (s *Search) empty() {
	if s.leave != nil {
		s.leave()
	} else {
		s.pane.Focus(s)
	}
	s.SetText("")
}

// restart takes the keyboard, so that what is typed next replaces the query.
func (s *Search) restart() {
	s.pane.Focus(s)
	s.TypedShortcut(&fyne.ShortcutSelectAll{})
}
