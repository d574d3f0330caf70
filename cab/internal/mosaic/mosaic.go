// Package mosaic shows a drawing as a few pictures side by side, and paints only those again in which something has changed.
//
// Fyne draws every object in every frame, and without a graphics card each object and each pixel that it covers costs time.
// A mosaic covers each pixel once, however many layers the drawing has.
package mosaic

import (
	"image"
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"bogenschnell/cab/internal/pen"
	"bogenschnell/cab/look"
)

// Mosaic is the widget. The first layer must cover all of it.
type Mosaic struct {
	widget.BaseWidget
	// Box is what it shows, in design units.
	Box look.Box

	layers  []layer
	tiles   []*tile
	scale   pen.Point // pixels for a design unit
	density float32   // pixels for one of Fyne's units
	scratch []uint8   // Fyne copies a picture at once, so all tiles are painted here
}

type layer struct {
	box  look.Box
	draw func(pen.Pen)
}

type tile struct {
	box    look.Box
	corner pen.Point // in pixels
	raster *canvas.Raster
}

// New makes a mosaic that is cut at these design coordinates, of which the first and the last are its edges.
func New(columns, rows []float32) *Mosaic {
	m := &Mosaic{Box: look.At(columns[0], rows[0], columns[len(columns)-1]-columns[0], rows[len(rows)-1]-rows[0]), density: 1}
	for i, top := range rows[:len(rows)-1] {
		for j, left := range columns[:len(columns)-1] {
			t := &tile{box: look.At(left, top, columns[j+1]-left, rows[i+1]-top)}
			t.raster = canvas.NewRaster(func(width, height int) image.Image { return m.paint(t, width, height) })
			t.raster.ScaleMode = canvas.ImageScalePixels
			m.tiles = append(m.tiles, t)
		}
	}
	m.ExtendBaseWidget(m)
	return m
}

// Add lays a drawing over those before it. It must keep within its box.
func (m *Mosaic) Add(box look.Box, draw func(pen.Pen)) { m.layers = append(m.layers, layer{box, draw}) }

// Changed has a box painted again for the next frame.
func (m *Mosaic) Changed(box look.Box) {
	for _, t := range m.tiles {
		if box.X < t.box.X+t.box.W && t.box.X < box.X+box.W && box.Y < t.box.Y+t.box.H && t.box.Y < box.Y+box.H {
			t.raster.Refresh()
		}
	}
}

// Words gives the lines of text that it shows. They are painted, so they cannot be found among Fyne's objects.
func (m *Mosaic) Words() (lines []string) {
	reader := pen.Reader(func(words string) { lines = append(lines, words) })
	for _, l := range m.layers {
		l.draw(reader)
	}
	return lines
}

// Release frees the memory that it paints in.
func (m *Mosaic) Release() { m.scratch = nil }

func (m *Mosaic) paint(t *tile, width, height int) image.Image {
	if m.density != m.screenDensity() { // which is not known before the first frame
		tiling{m}.Layout(nil, m.Size())
	}
	if len(m.scratch) < 4*width*height {
		m.scratch = make([]uint8, 4*width*height)
	}
	picture := &image.RGBA{Pix: m.scratch[:4*width*height], Stride: 4 * width, Rect: image.Rect(0, 0, width, height)}
	p := pen.New(picture, pen.Point{X: -t.corner.X - m.Box.X*m.scale.X, Y: -t.corner.Y - m.Box.Y*m.scale.Y}, m.scale)
	for _, l := range m.layers {
		if p.Reaches(l.box) {
			l.draw(p)
		}
	}
	return picture
}

func (m *Mosaic) screenDensity() float32 {
	const far = 4096
	if c := fyne.CurrentApp().Driver().CanvasForObject(m); c != nil {
		x, _ := c.PixelCoordinateForPosition(fyne.NewPos(far, 0))
		return float32(x) / far
	}
	return m.density
}

// CreateRenderer implements [fyne.Widget].
func (m *Mosaic) CreateRenderer() fyne.WidgetRenderer {
	tiles := container.New(tiling{m})
	for _, t := range m.tiles {
		tiles.Objects = append(tiles.Objects, t.raster)
	}
	return widget.NewSimpleRenderer(tiles)
}

// tiling is the [fyne.Layout] of the tiles.
type tiling struct{ *Mosaic }

func (tiling) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.Size{} }

// Layout gives each tile whole pixels, so that no picture is stretched and no seam shows.
func (m tiling) Layout(_ []fyne.CanvasObject, size fyne.Size) {
	m.density = m.screenDensity()
	whole := func(v float32) float32 { return float32(math.Round(float64(v))) }
	m.scale = pen.Point{X: whole(size.Width*m.density) / m.Box.W, Y: whole(size.Height*m.density) / m.Box.H}
	pixel := func(x, y float32) pen.Point {
		return pen.Point{X: whole((x - m.Box.X) * m.scale.X), Y: whole((y - m.Box.Y) * m.scale.Y)}
	}
	for _, t := range m.tiles {
		t.corner = pixel(t.box.X, t.box.Y)
		end := pixel(t.box.X+t.box.W, t.box.Y+t.box.H)
		t.raster.Move(fyne.NewPos(t.corner.X/m.density, t.corner.Y/m.density))
		t.raster.Resize(fyne.NewSize((end.X-t.corner.X)/m.density, (end.Y-t.corner.Y)/m.density))
		t.raster.Refresh()
	}
}
