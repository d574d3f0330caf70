package look

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"
)

// Part is the base of a widget that is drawn on a board.
type Part struct {
	widget.BaseWidget
	Board *Board
}

// CreateRenderer implements [fyne.Widget].
func (p *Part) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(p.Board.Object) }

// Contents is what is drawn on it.
func (p *Part) Contents() fyne.CanvasObject { return p.Board.Object }

// Chip is a flat button for use while driving. It never takes the keyboard
// away from the cab.
type Chip struct {
	Part
	OnTapped func()

	face     *canvas.Rectangle
	label    *Label
	bold     bool
	selected bool
}

// Chip adds a chip. If key is not empty, it is shown as the chip's key on the keyboard.
func (b *Board) Chip(box Box, words, key string, onTapped func()) *Chip {
	c := &Chip{OnTapped: onTapped}
	c.ExtendBaseWidget(c)
	c.face, c.label = c.Face(box, words, key)
	c.bold = c.label.style.Bold
	b.Put(c, box)
	return c
}

// Face draws the part as a flat button of the size of the box.
func (p *Part) Face(box Box, words, key string) (*canvas.Rectangle, *Label) {
	p.Board = NewBoard(box.W, box.H)
	face := p.Board.Rect(At(0, 0, box.W, box.H), Raised, 6)
	room := box.W - 10
	if key != "" {
		width := KeycapWidth(key)
		room -= width + 4
		p.Board.Keycap(box.W-width/2-7, box.H/2-9, key)
	}
	return face, p.Board.Label(At(5, 0, room, box.H), words, Style{Size: min(15, box.H*0.5), Bold: box.H > 30}.Centred())
}

// SetText changes the lettering.
func (c *Chip) SetText(words string, ink color.NRGBA) {
	c.label.Set(words)
	c.label.SetColour(ink)
}

// Select shows the chip as chosen, or not.
func (c *Chip) Select(selected bool) {
	if selected == c.selected {
		return
	}
	c.selected, c.face.FillColor = selected, Raised
	if selected {
		c.face.FillColor = Blue
	}
	style := c.label.style
	style.Bold = selected || c.bold
	c.label.SetStyle(style)
	c.face.Refresh()
}

// Tapped implements [fyne.Tappable].
func (c *Chip) Tapped(*fyne.PointEvent) { c.OnTapped() }

// Cursor implements [desktop.Cursorable].
func (*Chip) Cursor() desktop.Cursor { return desktop.PointerCursor }
