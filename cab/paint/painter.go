// Package paint draws smooth shapes and lettering into an image, for what Fyne's
// own objects cannot do: polygons, dashes and turned text.
package paint

import (
	"image"
	"image/color"
	"image/draw"
	"math"

	"golang.org/x/image/vector"
)

// Point is a place in the image, in pixels.
type Point struct{ X, Y float64 }

// Painter draws into one image, and reuses its memory from frame to frame.
type Painter struct {
	Image *image.RGBA

	points   []Point // of the shape being built
	ends     []int   // where each of its outlines ends
	clipped  [2][]Point
	raster   vector.Rasterizer
	coverage image.Alpha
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
		p.rasterize(box)
		p.blend(box, c)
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

// rasterize works out how much of each pixel in the box the shape covers.
func (p *Painter) rasterize(box image.Rectangle) {
	size := box.Size()
	p.raster.Reset(size.X, size.Y)
	p.raster.DrawOp = draw.Src
	start := 0
	for _, end := range p.ends {
		outline := p.clip(p.points[start:end], box)
		start = end
		for i, q := range outline {
			x, y := float32(q.X-float64(box.Min.X)), float32(q.Y-float64(box.Min.Y))
			if i == 0 {
				p.raster.MoveTo(x, y)
			} else {
				p.raster.LineTo(x, y)
			}
		}
		if len(outline) > 0 {
			p.raster.ClosePath()
		}
	}
	if cap(p.coverage.Pix) < size.X*size.Y {
		p.coverage.Pix = make([]uint8, size.X*size.Y)
	}
	p.coverage = image.Alpha{Pix: p.coverage.Pix[:size.X*size.Y], Stride: size.X, Rect: image.Rectangle{Max: size}}
	p.raster.Draw(&p.coverage, p.coverage.Rect, image.Opaque, image.Point{})
}

// clip cuts an outline to the box, one side at a time. The rasterizer's
// fixed-point numbers would overflow on points far outside.
func (p *Painter) clip(outline []Point, box image.Rectangle) []Point {
	for side := range 4 {
		inside := func(q Point) float64 {
			return [...]float64{q.X - float64(box.Min.X), float64(box.Max.X) - q.X, q.Y - float64(box.Min.Y), float64(box.Max.Y) - q.Y}[side]
		}
		kept := p.clipped[side%2][:0]
		for i, b := range outline {
			a := outline[(i+len(outline)-1)%len(outline)]
			da, db := inside(a), inside(b)
			if (da < 0) != (db < 0) {
				t := da / (da - db)
				kept = append(kept, Point{a.X + (b.X-a.X)*t, a.Y + (b.Y-a.Y)*t})
			}
			if db >= 0 {
				kept = append(kept, b)
			}
		}
		p.clipped[side%2], outline = kept, kept
	}
	return outline
}
