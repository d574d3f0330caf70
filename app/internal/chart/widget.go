package chart

import (
	"image"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"

	"bogenschnell/app/internal/kit"
	"bogenschnell/cab/look"
	"bogenschnell/engine/units"
)

// Chart is a chart on a screen.
type Chart struct {
	look.Part
	// OnPointed, if set, is told the place of a click, and each place of a drag.
	OnPointed func(units.Length)
	// OnTapped, if set, is told that of a click only.
	OnTapped func(units.Length)

	painter painter
	box     look.Box
	raster  *canvas.Raster
	cursor  *canvas.Rectangle
	at      units.Length
}

// Add puts a chart on a board.
func Add(b *look.Board, box look.Box, content Content) *Chart {
	c := &Chart{box: box, cursor: canvas.NewRectangle(kit.Colours.Text)}
	c.painter.set(content)
	c.raster = canvas.NewRaster(func(width, height int) image.Image {
		defer func() { c.painter.Image = nil }() // the texture holds it
		c.painter.palette = onScreen()
		return c.painter.paint(width, height, float64(box.W), float64(box.H))
	})
	c.Board = look.NewBoard(box.W, box.H)
	c.Board.Put(c.raster, look.At(0, 0, box.W, box.H))
	c.Board.Float(c.cursor)
	c.Board.OnLayout, c.cursor.Hidden = c.placeCursor, true
	c.ExtendBaseWidget(c)
	b.Put(c, box)
	return c
}

// Set changes what it shows.
func (c *Chart) Set(content Content) {
	c.painter.set(content)
	c.raster.Refresh()
	c.placeCursor()
}

// SetCursor draws an upright line at a place. It is cheap enough for every frame.
func (c *Chart) SetCursor(at units.Length) {
	if at != c.at || c.cursor.Hidden {
		c.at, c.cursor.Hidden = at, false
		c.placeCursor()
	}
}

func (c *Chart) placeCursor() {
	c.Board.Place(c.cursor, look.At(c.X(c.at)-c.box.X-1, marginTop-8, 2, c.box.H-marginTop-marginBottom+10))
}

// X is where a place lies on the board that the chart is on.
func (c *Chart) X(at units.Length) float32 {
	return c.box.X + marginLeft + (c.box.W-marginLeft-marginRight)*float32(c.painter.share(at))
}

// Place is the reverse of [Chart.X], and stays within the chart.
func (c *Chart) Place(x float32) units.Length {
	share := min(1, max(0, (x-c.box.X-marginLeft)/(c.box.W-marginLeft-marginRight)))
	return c.painter.From + (c.painter.To-c.painter.From)*units.Length(share)
}

// Tapped implements [fyne.Tappable].
func (c *Chart) Tapped(e *fyne.PointEvent) {
	c.tell(c.OnPointed, e)
	c.tell(c.OnTapped, e)
}

// Dragged implements [fyne.Draggable].
func (c *Chart) Dragged(e *fyne.DragEvent) { c.tell(c.OnPointed, &e.PointEvent) }

func (c *Chart) tell(listener func(units.Length), e *fyne.PointEvent) {
	if listener != nil {
		listener(c.Place(c.box.X + c.Board.DesignX(e.Position)))
	}
}

// DragEnd implements [fyne.Draggable].
func (*Chart) DragEnd() {}
