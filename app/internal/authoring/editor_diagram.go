package authoring

import (
	"math"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"bogenschnell/app/internal/chart"
	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/parts"
	"bogenschnell/cab/look"
	"bogenschnell/engine/units"
	"bogenschnell/internal/draft"
)

// kmAt rounds to ten metres, and stays within the run.
func (e *editor) kmAt(at units.Length) string {
	const grain = 10
	return draft.KmAt(e.setup.Line, max(e.setup.Start, min(e.setup.End-grain, units.Length(math.Round(float64(at/grain)))*grain)))
}

func (e *editor) markColour(index int) look.Shade {
	if e.faulty(index) {
		return parts.VerdictColour(false)
	}
	return kit.Colours.Highlight
}

// drawDiagram has a mark for each event that has a place. A click beside them adds one.
func (e *editor) drawDiagram(b *look.Board) {
	setup := e.setup
	c := chart.Add(b, look.At(0, 0, 1330, 222), chart.Content{Setup: &setup, T: e.T, Trackside: true})
	c.OnTapped = e.addEvent
	b.Label(look.At(60, 4, 640, 20), e.T.T("editor.diagram"), kit.Aside)
	events := e.Events()
	for i, event := range events[:min(len(events), mostListed)] {
		var places []units.Length
		for _, km := range event.Get("km").Items() {
			if at, valid := e.Place(km); valid {
				places = append(places, at)
			}
		}
		if places == nil {
			continue
		}
		from, to := c.X(min(places[0], places[len(places)-1])), c.X(max(places[0], places[len(places)-1]))
		b.Rect(look.At(from-1, 44, to-from+2, 152), e.markColour(i).Faded(map[bool]float64{true: 0.2, false: 0.8}[to > from+2]), 0)
		m := &eventMark{board: b, x: (from + to) / 2, y: 40 + 27*float32(i%3), onTapped: e.do(func() { e.selected = i })}
		m.onMoved = func(x float32) { e.move(i, places, c.Place(x)-c.Place((from+to)/2)) }
		m.put(strconv.Itoa(i+1), e.markColour(i), i == e.selected)
	}
}

func (e *editor) move(index int, places []units.Length, by units.Length) {
	var kms []string
	for _, at := range places {
		kms = append(kms, e.kmAt(at+by))
	}
	e.selected = index
	e.SetEvent(index, "km", kms...)
	e.EndGesture()
	e.Redraw(e.show)
}

// eventMark is an event's badge on the diagram, to be clicked or dragged along it.
type eventMark struct {
	look.Part
	board    *look.Board
	x, y     float32
	onTapped func()
	onMoved  func(x float32)
}

func (m *eventMark) box() look.Box { return look.At(m.x-16, m.y-16, 32, 32) }

func (m *eventMark) put(number string, colour look.Shade, selected bool) {
	m.Board = kit.Themed(look.NewBoard(32, 32))
	if selected {
		m.Board.Rect(look.At(0, 0, 32, 32), kit.Colours.Text, 16)
	}
	parts.PutBadge(m.Board, 16, 16, number, colour)
	m.ExtendBaseWidget(m)
	m.board.Put(m, m.box())
}

// Tapped implements [fyne.Tappable].
func (m *eventMark) Tapped(*fyne.PointEvent) { m.onTapped() }

// Dragged implements [fyne.Draggable].
func (m *eventMark) Dragged(e *fyne.DragEvent) {
	m.x += m.board.DesignX(fyne.NewPos(e.Dragged.DX, 0))
	m.board.Place(m, m.box())
}

// DragEnd implements [fyne.Draggable].
func (m *eventMark) DragEnd() { m.onMoved(m.x) }

// Cursor implements [desktop.Cursorable].
func (*eventMark) Cursor() desktop.Cursor { return desktop.HResizeCursor }
