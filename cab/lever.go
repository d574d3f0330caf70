package cab

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"

	"bogenschnell/cab/look"
	"bogenschnell/cab/paint"
)

const (
	leverWidth  = 150
	leverMargin = 10
	leverTravel = leverWidth - 2*leverMargin
)

// lever is the power or the brake lever. It follows a click, a drag or the wheel.
type lever struct {
	look.Part
	position    *float64 // where the hands have it
	shown       float64
	fill, knob  *canvas.Rectangle
	wheelTravel float32
}

func newLever(position *float64, colour color.NRGBA) *lever {
	l := &lever{position: position, fill: canvas.NewRectangle(colour), knob: canvas.NewRectangle(paint.RGB(0xcdd2d9))}
	l.Board = look.NewBoard(leverWidth, 60)
	l.Board.Rect(look.At(leverMargin-6, 23, leverTravel+12, 14), look.Screen, 7)
	for i := range notches + 1 {
		l.Board.Rect(look.At(leverMargin+leverTravel*float32(i)/notches-0.5, 42, 1, 5), look.Faint, 0)
	}
	l.Board.Float(l.fill)
	l.Board.Float(l.knob)
	l.Board.OnLayout = l.draw
	l.ExtendBaseWidget(l)
	return l
}

func (l *lever) show(position float64) {
	if position != l.shown {
		l.shown = position
		l.draw()
	}
}

func (l *lever) draw() {
	x := leverMargin + leverTravel*float32(l.shown)
	l.fill.CornerRadius, l.knob.CornerRadius = 5*l.Board.Scale(), 5*l.Board.Scale()
	l.Board.Place(l.fill, look.At(leverMargin-4, 25, x-leverMargin+4, 10))
	l.Board.Place(l.knob, look.At(x-9, 6, 18, 48))
}

func (l *lever) moveTo(p fyne.Position) {
	*l.position = notch(float64((l.Board.DesignX(p) - leverMargin) / leverTravel))
}

// MouseDown implements [desktop.Mouseable].
func (l *lever) MouseDown(e *desktop.MouseEvent) { l.moveTo(e.Position) }

// MouseUp implements [desktop.Mouseable].
func (*lever) MouseUp(*desktop.MouseEvent) {}

// Dragged implements [fyne.Draggable].
func (l *lever) Dragged(e *fyne.DragEvent) { l.moveTo(e.Position) }

// DragEnd implements [fyne.Draggable].
func (*lever) DragEnd() {}

// Scrolled moves a notch for a click of the wheel, or for as much on a touchpad.
func (l *lever) Scrolled(e *fyne.ScrollEvent) {
	const click = 10
	l.wheelTravel += e.Scrolled.DY
	if l.wheelTravel >= click || l.wheelTravel <= -click {
		*l.position = notch(*l.position + float64(min(1, max(-1, l.wheelTravel)))/notches)
		l.wheelTravel = 0
	}
}

// Cursor implements [desktop.Cursorable].
func (*lever) Cursor() desktop.Cursor { return desktop.HResizeCursor }
