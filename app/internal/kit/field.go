package kit

import (
	"slices"
	"strings"
	"unicode"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"bogenschnell/cab"
	"bogenschnell/cab/look"
)

// Field is where text is typed. It hands the keys that it has no use for on to the screen.
type Field struct {
	widget.Entry
	// Name is what it asks for.
	Name string
	// Numeric has it take only numbers, and offer all other keys to the pane's guest.
	Numeric bool
	// Latin has it take the Latin letter of a key, whatever the layout.
	Latin   bool
	pane    *Pane
	lastKey fyne.KeyName // that went down
}

// Field adds a field, of several lines if its box has the room. onChanged may be nil.
func (p *Pane) Field(b *look.Board, box look.Box, name, value string, onChanged func(string)) *Field {
	const oneLine = 60
	f := &Field{Name: name, pane: p}
	f.ExtendBaseWidget(f)
	f.Text, f.CursorColumn, f.Wrapping = value, len([]rune(value)), fyne.TextWrap(fyne.TextTruncateClip)
	if box.H > oneLine {
		f.MultiLine, f.Wrapping, f.CursorColumn = true, fyne.TextWrapWord, 0
	}
	f.OnChanged = onChanged
	b.Put(p.AtOwnScale(f), box)
	return f
}

// Captioned adds a field with its name above the box.
func (p *Pane) Captioned(b *look.Board, box look.Box, name, value string, onChanged func(string)) *Field {
	Caption(b, box, name)
	return p.Field(b, box, name, value, onChanged)
}

// KeyDown implements desktop.Keyable.
func (f *Field) KeyDown(e *fyne.KeyEvent) {
	passed := []fyne.KeyName{fyne.KeyEscape, fyne.KeyF1, fyne.KeyF6, fyne.KeyF11, fyne.KeyUp, fyne.KeyDown, fyne.KeyReturn, fyne.KeyEnter}
	if f.MultiLine {
		passed = passed[:4]
	}
	switch f.lastKey = cab.KeyOf(e); {
	case slices.Contains(passed, e.Name):
		f.pane.KeyDown(e.Name)
	case f.Numeric && !editsANumber(f.lastKey) && f.pane.offer(e, true):
	default:
		f.Entry.KeyDown(e)
	}
}

const numberRunes = "0123456789,.+-"

func editsANumber(key fyne.KeyName) bool {
	return len(key) == 1 && strings.ContainsAny(string(key), numberRunes) || key == fyne.KeyBackspace
}

// KeyUp implements desktop.Keyable. A guest's key may have gone down before the field had the keyboard.
func (f *Field) KeyUp(e *fyne.KeyEvent) {
	f.pane.offer(e, false)
	f.Entry.KeyUp(e)
}

// TypedRune implements [fyne.Focusable].
func (f *Field) TypedRune(r rune) {
	if (f.Numeric || f.Latin) && r > unicode.MaxASCII && unicode.IsLetter(r) && len(f.lastKey) == 1 {
		r = rune(f.lastKey[0])
	}
	if !f.Numeric || strings.ContainsRune(numberRunes, r) {
		f.Entry.TypedRune(r)
	}
}

// TypedKey ignores the keys that have led here from another widget, which Fyne hands to the new one too.
func (f *Field) TypedKey(e *fyne.KeyEvent) {
	if f.MultiLine || !slices.Contains([]fyne.KeyName{fyne.KeyUp, fyne.KeyDown, fyne.KeyReturn, fyne.KeyEnter}, e.Name) {
		f.Entry.TypedKey(e)
	}
}

// TypedShortcut lets the screen's undo go before the field's own.
func (f *Field) TypedShortcut(s fyne.Shortcut) {
	if !f.pane.shortcut(s) {
		f.Entry.TypedShortcut(s)
	}
}

// TappedSecondary leaves out Fyne's menu, which follows the system's language.
func (*Field) TappedSecondary(*fyne.PointEvent) {}

// AcceptsTab lets Tab leave a field of several lines.
func (*Field) AcceptsTab() bool { return false }
