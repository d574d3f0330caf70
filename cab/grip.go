package cab

import (
	"fyne.io/fyne/v2/driver/desktop"

	"bogenschnell/cab/look"
)

// grip is the base of a part that acts for as long as the mouse button is down on it.
type grip struct {
	look.Part
	hands  *hands
	action Action
	down   bool
}

// MouseDown implements [desktop.Mouseable].
func (g *grip) MouseDown(*desktop.MouseEvent) {
	g.down = true
	g.hands.press(g.action)
}

// MouseUp implements [desktop.Mouseable].
func (g *grip) MouseUp(*desktop.MouseEvent) { g.MouseOut() }

// MouseOut lets go, since the button may come up somewhere else.
func (g *grip) MouseOut() {
	if g.down {
		g.down = false
		g.hands.release(g.action)
	}
}

// MouseIn implements [desktop.Hoverable].
func (*grip) MouseIn(*desktop.MouseEvent) {}

// MouseMoved implements [desktop.Hoverable].
func (*grip) MouseMoved(*desktop.MouseEvent) {}

// Cursor implements [desktop.Cursorable].
func (*grip) Cursor() desktop.Cursor { return desktop.PointerCursor }
