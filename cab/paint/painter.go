// Package paint draws smooth shapes and lettering into an image, for what Fyne's
// own objects cannot do: polygons, dashes and turned text.
package paint

import (
	"image"
	"image/color"
	"math"
)

// Point is a place in the image, in pixels.
type Point struct{ X, Y float64 }

// Painter draws into one image, and reuses its memory from frame to frame.
type Painter struct {
	Image *image.RGBA

	points []Point // of the shape being built
	ends   []int   // where each of its outlines ends
}

// Begin makes the image this size. What it shows is then undefined.
func (p *Painter) Begin(width, height int) {
	bounds := image.Rect(0, 0, max(1, width), max(1, height))
	if p.Image == nil || p.Image.Rect != bounds {
		p.Image = image.NewRGBA(bounds)
	}
}

// Clear makes the image transparent.
func (p *Painter) Clear() { clear(p.Image.Pix) }

// Row gives one row of pixels an opaque colour.
func (p *Painter) Row(y int, c color.NRGBA) {
	fillRun(p.Image.Pix[y*p.Image.Stride:][:4*p.Image.Rect.Dx()], c)
}

// Add extends the outline that is being built.
func (p *Painter) Add(points ...Point) { p.points = append(p.points, points...) }

// Close ends an outline. A shape can have several; one that runs the other way round is a hole.
func (p *Painter) Close() { p.ends = append(p.ends, len(p.points)) }

// Fill paints the shape that has been built, and forgets it.
func (p *Painter) Fill(c color.NRGBA) {
	p.Close()
	if box := p.bounds(); !box.Empty() {
		s, reused := stencils.Get().(*stencil)
		if !reused {
			s = &stencil{}
		}
		s.cut(p.points, p.ends, box)
		p.blend(box, s.coverage.Pix, c)
		stencils.Put(s)
	}
	p.points, p.ends = p.points[:0], p.ends[:0]
}

func (p *Painter) bounds() image.Rectangle {
	size := p.Image.Rect.Size()
	left, top, right, bottom := float64(size.X), float64(size.Y), 0.0, 0.0
	for _, q := range p.points {
		left, top, right, bottom = min(left, q.X), min(top, q.Y), max(right, q.X), max(bottom, q.Y)
	}
	return image.Rectangle{
		Min: image.Pt(int(max(0, left)), int(max(0, top))),
		Max: image.Pt(int(math.Ceil(min(right, float64(size.X)))), int(math.Ceil(min(bottom, float64(size.Y))))),
	}
}
