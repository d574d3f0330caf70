package look

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
)

// Box is a rectangle in design units.
type Box struct{ X, Y, W, H float32 }

// At makes a box.
func At(x, y, w, h float32) Box { return Box{x, y, w, h} }

// Board places objects at design coordinates, and scales them with its own size.
type Board struct {
	// Object is what to put into a window or another board.
	Object *fyne.Container
	// OnLayout, if set, is called after each change of size.
	OnLayout func()
	// Scheme, if set before anything is added, makes it a board of a screen: it has these colours, and its labels wrap.
	// Without one it is a board of instruments, which is dark, and whose labels shrink.
	Scheme *Scheme

	design  fyne.Size
	keepFit bool // scale both ways alike, and centre
	items   []item

	origin fyne.Position
	sx, sy float32
}

type item struct {
	object fyne.CanvasObject
	box    Box
	adapt  func() // to the new scale
}

// NewBoard makes a board that stretches to fill its room.
func NewBoard(width, height float32) *Board {
	b := &Board{design: fyne.NewSize(width, height), sx: 1, sy: 1}
	b.Object = container.New(boardLayout{b})
	return b
}

// NewRigidBoard makes a board that keeps its proportions, so that circles stay round.
func NewRigidBoard(width, height float32) *Board {
	b := NewBoard(width, height)
	b.keepFit = true
	return b
}

// SetDesignHeight changes the height of the design, before the board is shown.
func (b *Board) SetDesignHeight(height float32) { b.design.Height = height }

// Reveal shows or hides the board. It is not laid out while it is hidden.
func (b *Board) Reveal(shown bool) {
	b.Object.Hidden = !shown
	b.Object.Layout.Layout(nil, b.Object.Size())
}

// Scale is the size of a design unit.
func (b *Board) Scale() float32 { return min(b.sx, b.sy) }

// Point converts design coordinates.
func (b *Board) Point(x, y float32) fyne.Position { return b.origin.AddXY(x*b.sx, y*b.sy) }

// DesignX converts a position on the board back to a design coordinate.
func (b *Board) DesignX(p fyne.Position) float32 { return (p.X - b.origin.X) / b.sx }

// Put adds an object on top of those before it.
func (b *Board) Put(object fyne.CanvasObject, box Box) { b.put(object, box, nil) }

func (b *Board) put(object fyne.CanvasObject, box Box, adapt func()) {
	b.items = append(b.items, item{object, box, adapt})
	b.Object.Objects = append(b.Object.Objects, object)
}

// Float adds an object that its owner places, in OnLayout.
func (b *Board) Float(object fyne.CanvasObject) { b.Object.Objects = append(b.Object.Objects, object) }

// Place moves and sizes an object to a box.
func (b *Board) Place(object fyne.CanvasObject, box Box) {
	object.Move(b.Point(box.X, box.Y))
	object.Resize(fyne.NewSize(box.W*b.sx, box.H*b.sy))
}

// Rect adds a rectangle with rounded corners.
func (b *Board) Rect(box Box, fill color.Color, radius float32) *canvas.Rectangle {
	r := canvas.NewRectangle(b.tinted(fill))
	b.put(r, box, func() {
		r.CornerRadius = radius * b.Scale()
		if r.StrokeColor != nil {
			r.StrokeWidth = 1.5 * b.Scale()
		}
	})
	return r
}

// Panel adds the backing of a group of things.
func (b *Board) Panel(box Box) {
	if panel := b.Rect(box, b.scheme().Panel, 10); !b.scheme().StaysDark {
		panel.StrokeColor = b.Scheme.PanelEdge
	}
}

// Inset adds a dark screen with a rim.
func (b *Board) Inset(box Box) { b.Rect(box, Screen, 8).StrokeColor = Edge }

// Monitor is an inset for a screen that moves. Without a graphics card, square corners cost half.
func (b *Board) Monitor(box Box) { b.Rect(box, Screen, 0).StrokeColor = Edge }

// Disc adds a circle.
func (b *Board) Disc(x, y, radius float32, fill color.Color) *canvas.Circle {
	c := canvas.NewCircle(b.tinted(fill))
	b.put(c, At(x-radius, y-radius, 2*radius, 2*radius), func() {
		if c.StrokeColor != nil {
			c.StrokeWidth = 2 * b.Scale()
		}
	})
	return c
}

type boardLayout struct{ *Board }

func (boardLayout) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.Size{} }

func (b boardLayout) Layout(_ []fyne.CanvasObject, size fyne.Size) {
	if size.Width <= 0 || size.Height <= 0 || b.Object.Hidden {
		return
	}
	b.sx, b.sy = size.Width/b.design.Width, size.Height/b.design.Height
	if b.keepFit {
		b.sx = b.Scale()
		b.sy = b.sx
		b.origin = fyne.NewPos((size.Width-b.design.Width*b.sx)/2, (size.Height-b.design.Height*b.sy)/2)
	}
	for _, it := range b.items {
		b.Place(it.object, it.box)
		if it.adapt != nil {
			it.adapt()
		}
	}
	if b.OnLayout != nil {
		b.OnLayout()
	}
}
