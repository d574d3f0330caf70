// Package pen draws shaded shapes and lettering at design coordinates, sharp at any scale.
package pen

import (
	"image"
	"math"

	"bogenschnell/cab/look"
)

// Point is a place in design units.
type Point struct{ X, Y float32 }

// Polar is the point at a distance from this one, at an angle in radians clockwise from straight up.
func (p Point) Polar(distance, angle float32) Point {
	sin, cos := math.Sincos(float64(angle))
	return Point{p.X + distance*float32(sin), p.Y - distance*float32(cos)}
}

// Plus is the point so far to the right and below.
func (p Point) Plus(x, y float32) Point { return Point{p.X + x, p.Y + y} }

// Square is the box around a circle.
func (p Point) Square(radius float32) look.Box {
	return look.At(p.X-radius, p.Y-radius, 2*radius, 2*radius)
}

// Centre is the middle of a box.
func Centre(b look.Box) Point { return Point{b.X + b.W/2, b.Y + b.H/2} }

// Inset is a box with a margin taken off each side. A negative margin enlarges it.
func Inset(b look.Box, margin float32) look.Box {
	return look.At(b.X+margin, b.Y+margin, b.W-2*margin, b.H-2*margin)
}

// Moved is the box so far to the right and below.
func Moved(b look.Box, x, y float32) look.Box { return look.At(b.X+x, b.Y+y, b.W, b.H) }

// Holds tells whether a point lies in a box.
func Holds(b look.Box, p Point) bool {
	return p.X >= b.X && p.X < b.X+b.W && p.Y >= b.Y && p.Y < b.Y+b.H
}

// Pen draws into an image. Boxes stretch with both scales; lettering, corners and lines follow the smaller.
type Pen struct {
	image         *image.RGBA
	origin, scale Point // in pixels: of the design's 0, 0, and of one unit
	read          func(words string)
}

// New makes a pen for an opaque image whose bounds start at 0, 0.
func New(picture *image.RGBA, origin, scale Point) Pen {
	return Pen{image: picture, origin: origin, scale: scale}
}

// Reader makes a pen that draws nothing, and tells each line of text instead.
func Reader(read func(words string)) Pen {
	return Pen{image: &image.RGBA{}, scale: Point{1, 1}, read: read}
}

// Rigid is a pen that keeps proportions around a point, so that a circle stays round in a stretched window.
func (p Pen) Rigid(around Point) Pen {
	at, unit := p.pixel(around), p.unit()
	p.origin, p.scale = at.Plus(-around.X*unit, -around.Y*unit), Point{unit, unit}
	return p
}

// From is a pen whose 0, 0 is at a point.
func (p Pen) From(corner Point) Pen {
	p.origin = p.pixel(corner)
	return p
}

// Reaches tells whether any of a box lies in the image.
func (p Pen) Reaches(b look.Box) bool { return p.read != nil || !p.clip(p.pixels(b)).Empty() }

func (p Pen) unit() float32 { return min(p.scale.X, p.scale.Y) }

func (p Pen) pixel(q Point) Point { return p.origin.Plus(q.X*p.scale.X, q.Y*p.scale.Y) }

func (p Pen) pixels(b look.Box) look.Box {
	corner := p.pixel(Point{b.X, b.Y})
	return look.At(corner.X, corner.Y, b.W*p.scale.X, b.H*p.scale.Y)
}

// clip gives the pixels of the image that a box of pixels touches.
func (p Pen) clip(b look.Box) image.Rectangle {
	return image.Rect(floor(b.X), floor(b.Y), floor(b.X+b.W)+1, floor(b.Y+b.H)+1).Intersect(p.image.Rect)
}

func floor(v float32) int { return int(math.Floor(float64(v))) }

func round(v float32) float32 { return float32(floor(v + 0.5)) }
