package preferences

import (
	"strings"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/kit"
	"bogenschnell/assets/text"
	"bogenschnell/cab"
	"bogenschnell/cab/look"
)

// keyCatcher takes the next key, whichever it is. It waits for the key to come
// up, since the letter of one that has no name comes after it went down.
type keyCatcher struct {
	look.Part
	key    fyne.KeyName
	caught func(fyne.KeyName)
}

func (a *Area) askForKey(action cab.Action) {
	d := a.NewDialog(a.T.T("settings.key.title", text.Nested("action", "action."+string(action))), 620, 200)
	note := d.Label(look.At(24, 64, 572, 50), a.T.T("settings.key.press"), look.Style{Size: 17})
	c := &keyCatcher{caught: func(key fyne.KeyName) {
		switch {
		case key == fyne.KeyEscape:
			a.Close()
		case cab.Assign(action, key):
			a.Close()
			a.Settings.Keys = cab.Assigned()
			a.SaveSettings()
			a.Redraw(a.ShowSettings)
		default:
			note.SetStyled(a.T.T("settings.key.fixed"), kit.Alert)
		}
	}}
	c.Board = kit.Themed(look.NewBoard(1, 1))
	c.ExtendBaseWidget(c)
	d.Put(c, look.At(0, 0, 620, 120))
	a.Button(d.Board, look.At(416, 136, 180, 42), a.T.T("button.cancel"), a.Close)
	d.Open(c)
}

// KeyDown implements desktop.Keyable.
func (c *keyCatcher) KeyDown(e *fyne.KeyEvent) { c.key = cab.KeyOf(e) }

// TypedRune implements [fyne.Focusable].
func (c *keyCatcher) TypedRune(r rune) {
	if key := string(c.key); strings.HasPrefix(key, "#") && !strings.Contains(key, " ") {
		c.key += fyne.KeyName(" " + strings.ToUpper(string(r)))
	}
}

// KeyUp implements desktop.Keyable.
func (c *keyCatcher) KeyUp(*fyne.KeyEvent) {
	if key := c.key; key != "" {
		c.key = ""
		c.caught(key)
	}
}

// TypedKey implements [fyne.Focusable].
func (*keyCatcher) TypedKey(*fyne.KeyEvent) {}

// AcceptsTab lets Tab be caught too.
func (*keyCatcher) AcceptsTab() bool { return true }

// FocusGained implements [fyne.Focusable].
func (*keyCatcher) FocusGained() {}

// FocusLost implements [fyne.Focusable].
func (*keyCatcher) FocusLost() {}
