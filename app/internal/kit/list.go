package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"bogenschnell/cab/look"
)

// ScrollBar is the width that a list leaves free at its right.
const ScrollBar = 14

// List adds a board that scrolls. Its width is that of the box less [ScrollBar], and draw gives its height.
func List(b *look.Board, box look.Box, draw func(*look.Board) (height float32)) *container.Scroll {
	r := &roll{}
	r.Board = b.Child(box.W, box.H)
	height := max(box.H, draw(r.Board))
	r.Board.SetDesignHeight(height)
	r.pages, r.Board.OnLayout = height/box.H, r.cull
	for _, o := range r.Board.Object.Objects {
		if button, is := o.(*Button); is {
			r.buttons = append(r.buttons, button)
			button.Contents().Hide()
		}
	}
	r.ExtendBaseWidget(r)
	scroll := container.NewVScroll(r)
	b.Put(container.New(listLayout{r}, scroll), box)
	return scroll
}

// roll is what a list scrolls.
type roll struct {
	look.Part
	buttons []*Button
	pages   float32
	page    float32 // the height of what shows
}

func (r *roll) MinSize() fyne.Size { return fyne.NewSize(0, r.page*r.pages) }

// Move is how Fyne scrolls.
func (r *roll) Move(to fyne.Position) {
	r.Part.Move(to)
	r.cull()
}

// cull blanks the buttons that are out of sight, since Fyne would set and draw all their texts.
func (r *roll) cull() {
	for _, b := range r.buttons {
		top := r.Position().Y + b.Position().Y
		if inSight := top < r.page && top+b.Size().Height > 0; inSight != b.Contents().Visible() {
			b.Board.Reveal(inSight)
		}
	}
}

type listLayout struct{ *roll }

func (listLayout) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.Size{} }

func (l listLayout) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	l.page = size.Height
	objects[0].Resize(size)
}
