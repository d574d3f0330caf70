package cab

import (
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"

	"bogenschnell/cab/look"
	"bogenschnell/cab/paint"
)

const rotaryWidth = 108

var rotaryAxis = paint.Point{X: rotaryWidth / 2, Y: 46}

// rotary is a switch that is turned. A click on its left half turns it left,
// one on its right half turns it right.
type rotary struct {
	look.Part
	turnLeft, turnRight func()

	angles []float64
	labels []*look.Label
	handle *canvas.Line
	shown  int
}

func newRotary(positions []string, turnLeft, turnRight func()) *rotary {
	r := &rotary{turnLeft: turnLeft, turnRight: turnRight, handle: canvas.NewLine(look.Ink)}
	r.Board = look.NewRigidBoard(rotaryWidth, 70)
	r.Board.Disc(float32(rotaryAxis.X), float32(rotaryAxis.Y), 23, look.Screen).StrokeColor = look.Edge
	for i, name := range positions {
		offset := float64(i) - float64(len(positions)-1)/2
		angle := offset * math.Pi / 4
		centre := paint.Polar(rotaryAxis, 34, angle)
		if len(positions) == 2 {
			angle, centre = offset*math.Pi/2.4, paint.Point{X: rotaryAxis.X + offset*50, Y: 12}
		}
		r.angles = append(r.angles, angle)
		r.labels = append(r.labels, r.Board.Label(look.At(float32(centre.X)-24, float32(centre.Y)-8, 48, 16), name, look.Style{}))
	}
	r.Board.Float(r.handle)
	r.Board.OnLayout = r.draw
	r.draw()
	r.ExtendBaseWidget(r)
	return r
}

func (r *rotary) show(position int) {
	if position != r.shown {
		r.shown = position
		r.draw()
	}
}

func (r *rotary) draw() {
	for i, label := range r.labels {
		style := look.Style{Size: 12, Colour: look.Muted}.Centred()
		if i == r.shown {
			style.Colour, style.Bold = look.White, true
		}
		label.SetStyle(style)
	}
	pointNeedle(r.Board, r.handle, rotaryAxis, r.angles[r.shown], 8, 19, 6)
}

// Tapped implements [fyne.Tappable].
func (r *rotary) Tapped(e *fyne.PointEvent) {
	if r.Board.DesignX(e.Position) < rotaryWidth/2 {
		r.turnLeft()
	} else {
		r.turnRight()
	}
}

// Cursor implements [desktop.Cursorable].
func (*rotary) Cursor() desktop.Cursor { return desktop.PointerCursor }
