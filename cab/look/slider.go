package look

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
)

// SliderMargin is the room at each end of a slider's travel.
const SliderMargin = 10

// Slider follows a click or a drag. Like a chip, it never takes the keyboard.
type Slider struct {
	Part
	onMoved    func(share float64)
	box        Box
	shown      float64
	fill, knob *canvas.Rectangle
}

// NewSlider makes one of the size of a box. It tells where it is moved to, from 0 to 1, and moves only by [Slider.Set].
func NewSlider(box Box, colour color.NRGBA, onMoved func(share float64)) *Slider {
	return newSlider(NewBoard(box.W, box.H), box, colour, onMoved)
}

func newSlider(b *Board, box Box, colour color.NRGBA, onMoved func(share float64)) *Slider {
	s := &Slider{onMoved: onMoved, box: box, fill: canvas.NewRectangle(colour), knob: canvas.NewRectangle(b.Tint(b.scheme().Knob))}
	s.Board = b
	s.Board.Rect(At(SliderMargin-6, box.H/2-7, s.travel()+12, 14), b.scheme().Well, 7)
	s.Board.Float(s.fill)
	s.Board.Float(s.knob)
	s.Board.OnLayout = s.draw
	return s
}

// Slider adds a slider.
func (b *Board) Slider(box Box, colour color.NRGBA, onMoved func(share float64)) *Slider {
	s := newSlider(b.Child(box.W, box.H), box, colour, onMoved)
	s.ExtendBaseWidget(s)
	b.Put(s, box)
	return s
}

func (s *Slider) travel() float32 { return s.box.W - 2*SliderMargin }

// Set moves the knob.
func (s *Slider) Set(share float64) {
	if share != s.shown {
		s.shown = share
		s.draw()
	}
}

// SetColour changes the colour of the travelled part.
func (s *Slider) SetColour(c color.NRGBA) {
	if s.fill.FillColor != c {
		s.fill.FillColor = c
		s.fill.Refresh()
	}
}

func (s *Slider) draw() {
	x := SliderMargin + s.travel()*float32(s.shown)
	s.fill.CornerRadius, s.knob.CornerRadius = 5*s.Board.Scale(), 5*s.Board.Scale()
	s.Board.Place(s.fill, At(SliderMargin-4, s.box.H/2-5, x-SliderMargin+4, 10))
	s.Board.Place(s.knob, At(x-9, 0, 18, s.box.H))
}

func (s *Slider) moveTo(p fyne.Position) {
	s.onMoved(min(1, max(0, float64((s.Board.DesignX(p)-SliderMargin)/s.travel()))))
}

// MouseDown implements [desktop.Mouseable].
func (s *Slider) MouseDown(e *desktop.MouseEvent) { s.moveTo(e.Position) }

// MouseUp implements [desktop.Mouseable].
func (*Slider) MouseUp(*desktop.MouseEvent) {}

// Dragged implements [fyne.Draggable].
func (s *Slider) Dragged(e *fyne.DragEvent) { s.moveTo(e.Position) }

// DragEnd implements [fyne.Draggable].
func (*Slider) DragEnd() {}

// Cursor implements [desktop.Cursorable].
func (*Slider) Cursor() desktop.Cursor { return desktop.HResizeCursor }
