package cab

import (
	"image/color"

	"fyne.io/fyne/v2/canvas"

	"bogenschnell/cab/look"
)

// spotlight is a frame around one part of the desk.
type spotlight struct {
	board *look.Board
	frame *canvas.Rectangle
	spots map[Action]look.Box
	on    Action
}

func newSpotlight(b *look.Board, spots map[Action]look.Box) *spotlight {
	s := &spotlight{board: b, spots: spots, frame: canvas.NewRectangle(color.Transparent)}
	s.frame.StrokeColor = look.Yellow
	b.Float(s.frame)
	b.OnLayout = s.draw
	return s
}

func (s *spotlight) draw() {
	box, there := s.spots[s.on]
	s.frame.Hidden, s.frame.StrokeWidth, s.frame.CornerRadius = !there, 3*s.board.Scale(), 10*s.board.Scale()
	s.board.Place(s.frame, box)
	s.frame.Refresh()
}

// PointAt frames the part that an action works, for a newcomer. An action that needs no pointing at ends it.
func (c *Cab) PointAt(a Action) {
	c.spotlight.on = a
	c.spotlight.draw()
}
