package look

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
)

// Veil is a board of the design's size that keeps the mouse from what lies under it.
// It must not be scrollable, or Fyne would let it take clicks beyond a clipping.
type Veil struct {
	Part
	OnTapped func() // may be nil
}

// NewVeil makes one that cannot be seen, until something is put on its board.
func NewVeil() *Veil {
	v := &Veil{}
	v.Board = NewBoard(DesignWidth, DesignHeight)
	v.ExtendBaseWidget(v)
	return v
}

// Tapped implements [fyne.Tappable].
func (v *Veil) Tapped(*fyne.PointEvent) {
	if v.OnTapped != nil {
		v.OnTapped()
	}
}

// Dragged implements [fyne.Draggable].
func (*Veil) Dragged(*fyne.DragEvent) {}

// DragEnd implements [fyne.Draggable].
func (*Veil) DragEnd() {}

// Cursor implements [desktop.Cursorable].
func (*Veil) Cursor() desktop.Cursor { return desktop.DefaultCursor }
