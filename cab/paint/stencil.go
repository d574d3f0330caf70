package paint

import (
	"image"
	"image/draw"
	"sync"

	"golang.org/x/image/vector"
)

// stencil is the room in which one shape is worked out. It is larger than the image, so all painters share a few.
type stencil struct {
	clipped  [2][]Point
	raster   vector.Rasterizer
	coverage image.Alpha
}

// stencils holds *stencil values.
var stencils sync.Pool

// cut works out how much of each pixel in the box a shape covers.
func (s *stencil) cut(points []Point, ends []int, box image.Rectangle) {
	size := box.Size()
	s.raster.Reset(size.X, size.Y)
	s.raster.DrawOp = draw.Src
	start := 0
	for _, end := range ends {
		outline := s.clip(points[start:end], box)
		start = end
		for i, q := range outline {
			x, y := float32(q.X-float64(box.Min.X)), float32(q.Y-float64(box.Min.Y))
			if i == 0 {
				s.raster.MoveTo(x, y)
			} else {
				s.raster.LineTo(x, y)
			}
		}
		if len(outline) > 0 {
			s.raster.ClosePath()
		}
	}
	if cap(s.coverage.Pix) < size.X*size.Y {
		s.coverage.Pix = make([]uint8, size.X*size.Y)
	}
	s.coverage = image.Alpha{Pix: s.coverage.Pix[:size.X*size.Y], Stride: size.X, Rect: image.Rectangle{Max: size}}
	s.raster.Draw(&s.coverage, s.coverage.Rect, image.Opaque, image.Point{})
}

// clip cuts an outline to the box, one side at a time. The rasterizer's
// fixed-point numbers would overflow on points far outside.
func (s *stencil) clip(outline []Point, box image.Rectangle) []Point {
	for side := range 4 {
		inside := func(q Point) float64 {
			return [...]float64{q.X - float64(box.Min.X), float64(box.Max.X) - q.X, q.Y - float64(box.Min.Y), float64(box.Max.Y) - q.Y}[side]
		}
		kept := s.clipped[side%2][:0]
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
		s.clipped[side%2], outline = kept, kept
	}
	return outline
}
