package authoring

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"bogenschnell/app/internal/kit"
	"bogenschnell/cab/look"
	"bogenschnell/engine/units"
)

// mark is a thing on the diagram, to be clicked or dragged along it. It is drawn on its own board.
type mark struct {
	look.Part
	name     string
	diagram  *diagram
	box      look.Box
	at       units.Length
	dragged  float32
	onTapped func()
	move     func(by units.Length) // nil if it stays where it is
}

func (d *diagram) putMark(name string, box look.Box, at units.Length, onTapped func(), move func(by units.Length)) *mark {
	m := &mark{name: name, diagram: d, box: box, at: at, onTapped: onTapped, move: move}
	m.Board = kit.Themed(look.NewBoard(box.W, box.H))
	m.ExtendBaseWidget(m)
	d.board.Put(m, box)
	return m
}

// distance is how far it has been dragged, within the view.
func (m *mark) distance() units.Length {
	c := m.diagram.chart
	return c.Place(c.X(m.at)+m.dragged) - c.Place(c.X(m.at))
}

// Tapped implements [fyne.Tappable].
func (m *mark) Tapped(*fyne.PointEvent) { m.onTapped() }

// Dragged implements [fyne.Draggable].
func (m *mark) Dragged(e *fyne.DragEvent) {
	if b, c := m.diagram.board, m.diagram.chart; m.move != nil {
		m.dragged += b.DesignX(fyne.NewPos(e.Dragged.DX, 0))
		box := m.box
		box.X += c.X(c.Place(c.X(m.at)+m.dragged)) - c.X(m.at)
		b.OnLayout = func() { b.Place(m, box) } // a new text has the board laid out again
		b.OnLayout()
		m.diagram.sayPlace(m.at + m.distance())
	}
}

// DragEnd implements [fyne.Draggable]. A hand that only trembles has clicked.
func (m *mark) DragEnd() {
	const tremble = 3
	if max(m.dragged, -m.dragged) < tremble {
		m.onTapped()
	} else {
		m.diagram.do(func() { m.move(m.distance()) })()
	}
}

// Cursor implements [desktop.Cursorable].
func (m *mark) Cursor() desktop.Cursor {
	if m.move == nil {
		return desktop.PointerCursor
	}
	return desktop.HResizeCursor
}

// laneGround is the empty part of a lane. A click there adds an entry.
type laneGround struct {
	look.Part
	name  string
	onTap func(x float32)
}

// Tapped implements [fyne.Tappable].
func (g *laneGround) Tapped(e *fyne.PointEvent) { g.onTap(g.Board.DesignX(e.Position)) }

// Cursor implements [desktop.Cursorable].
func (*laneGround) Cursor() desktop.Cursor { return desktop.CrosshairCursor }
