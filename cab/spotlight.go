package cab

import (
	"image/color"

	"fyne.io/fyne/v2/canvas"

	"bogenschnell/cab/look"
	"bogenschnell/engine/panel"
)

var spots = map[Action]look.Box{
	PowerUp: look.At(20, 638, 162, 118), PowerDown: look.At(20, 638, 162, 118),
	BrakeUp: look.At(182, 638, 162, 118), BrakeDown: look.At(182, 638, 162, 118),
	ActionOf(panel.KeyFrei): look.At(548, 638, 84, 118), ActionOf(panel.KeyWachsam): look.At(632, 638, 88, 118),
	SwitchView: look.At(972, 54, 384, 434), OpenReport: look.At(1221, 577, 130, 39), OpenHelp: look.At(1251, 4, 108, 36),
}

// spotlight is a frame around one part of the desk.
type spotlight struct {
	board *look.Board
	frame *canvas.Rectangle
	on    Action
}

func newSpotlight(b *look.Board) *spotlight {
	s := &spotlight{board: b, frame: canvas.NewRectangle(color.Transparent)}
	s.frame.StrokeColor = look.Yellow
	b.Float(s.frame)
	b.OnLayout = s.draw
	return s
}

func (s *spotlight) draw() {
	box, there := spots[s.on]
	s.frame.Hidden, s.frame.StrokeWidth, s.frame.CornerRadius = !there, 3*s.board.Scale(), 10*s.board.Scale()
	s.board.Place(s.frame, box)
	s.frame.Refresh()
}

// PointAt frames the part that an action works, for a newcomer. An action that needs no pointing at ends it.
func (c *Cab) PointAt(a Action) {
	c.spotlight.on = a
	c.spotlight.draw()
}
