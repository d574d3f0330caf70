package cab

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"bogenschnell/cab/internal/pen"
	"bogenschnell/cab/look"
)

// grip takes the mouse for a part that is painted beneath it. It never takes the keyboard from the cab.
type grip struct {
	widget.BaseWidget
	box look.Box
	// Each of these may be nil. Places are in design units.
	press, tap func(pen.Point)
	release    func()
	down       bool
}

func addGrip(b *look.Board, g *grip) {
	g.ExtendBaseWidget(g)
	b.Put(g, g.box)
}

// hold makes a box act for as long as the mouse button is down on it.
func (d *desk) hold(box look.Box, a Action) {
	addGrip(d.board, &grip{box: box, press: func(pen.Point) { d.hands.press(a) }, release: func() { d.hands.release(a) }})
}

// CreateRenderer implements [fyne.Widget].
func (*grip) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.NewWithoutLayout())
}

func (g *grip) tell(do func(pen.Point), at fyne.Position) {
	if do != nil {
		do(pen.Point{X: g.box.X + at.X/g.Size().Width*g.box.W, Y: g.box.Y + at.Y/g.Size().Height*g.box.H})
	}
}

// Tapped implements [fyne.Tappable].
func (g *grip) Tapped(e *fyne.PointEvent) { g.tell(g.tap, e.Position) }

// MouseDown implements [desktop.Mouseable].
func (g *grip) MouseDown(e *desktop.MouseEvent) {
	g.down = true
	g.tell(g.press, e.Position)
}

// MouseUp implements [desktop.Mouseable].
func (g *grip) MouseUp(*desktop.MouseEvent) { g.MouseOut() }

// MouseOut lets go, since the button may come up somewhere else.
func (g *grip) MouseOut() {
	if g.down && g.release != nil {
		g.release()
	}
	g.down = false
}

// MouseIn implements [desktop.Hoverable].
func (*grip) MouseIn(*desktop.MouseEvent) {}

// MouseMoved implements [desktop.Hoverable].
func (*grip) MouseMoved(*desktop.MouseEvent) {}

// Cursor implements [desktop.Cursorable].
func (*grip) Cursor() desktop.Cursor { return desktop.PointerCursor }

// slide is a grip that also follows a drag and the wheel.
type slide struct {
	grip
	wheel       func(clicks int) // up is positive
	wheelTravel float32
}

func addSlide(b *look.Board, box look.Box, moveTo func(pen.Point), wheel func(clicks int)) {
	s := &slide{grip: grip{box: box, press: moveTo}, wheel: wheel}
	s.ExtendBaseWidget(s)
	b.Put(s, box)
}

// Dragged implements [fyne.Draggable].
func (s *slide) Dragged(e *fyne.DragEvent) { s.tell(s.press, e.Position) }

// DragEnd implements [fyne.Draggable].
func (*slide) DragEnd() {}

// Scrolled counts a click of the wheel, or as much on a touchpad.
func (s *slide) Scrolled(e *fyne.ScrollEvent) {
	const click = 10
	s.wheelTravel += e.Scrolled.DY
	if s.wheelTravel >= click || s.wheelTravel <= -click {
		s.wheel(int(min(1, max(-1, s.wheelTravel))))
		s.wheelTravel = 0
	}
}
