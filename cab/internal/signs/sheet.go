package signs

import (
	"math"

	"bogenschnell/cab/internal/raster"
	"bogenschnell/cab/paint"
)

// Sheet is a flat thing that faces the driver. Its coordinates are metres to the right of its origin and above it.
// As on any [raster.Canvas], what lies in front is painted first.
type Sheet struct {
	Canvas   *raster.Canvas
	Origin   raster.Point
	Scale    float64 // pixels for a metre
	Sin, Cos float64 // of the angle by which it is turned clockwise

	Light  raster.Colour // that falls on it
	Air    raster.Colour // in which it is lost
	Veiled float64       // how far, from 0 to 1
}

// Spot is a place on a sheet.
type Spot struct{ Right, Up float64 }

// At is the pixel of a place.
func (s *Sheet) At(right, up float64) raster.Point {
	right, up = right*s.Scale, up*s.Scale
	return raster.Point{X: s.Origin.X + right*s.Cos + up*s.Sin, Y: s.Origin.Y + right*s.Sin - up*s.Cos}
}

// Moved is the sheet with its origin at a place, and enlarged by a factor.
func (s *Sheet) Moved(right, up, factor float64) Sheet {
	moved := *s
	moved.Origin, moved.Scale = s.At(right, up), s.Scale*factor
	return moved
}

func (s *Sheet) seen(colour raster.Colour) raster.Colour {
	return colour.Under(s.Light).Mix(s.Air, s.Veiled)
}

func (s *Sheet) fill(colour raster.Colour) { s.Canvas.Fill(s.seen(colour), 1) }

// Polygon fills an outline.
func (s *Sheet) Polygon(colour raster.Colour, outline ...Spot) {
	for _, p := range outline {
		s.Canvas.Add(s.At(p.Right, p.Up))
	}
	s.fill(colour)
}

// Rect fills a rectangle that stands in the middle.
func (s *Sheet) Rect(colour raster.Colour, halfWidth, bottom, top float64) {
	s.Polygon(colour, Spot{-halfWidth, bottom}, Spot{halfWidth, bottom}, Spot{halfWidth, top}, Spot{-halfWidth, top})
}

// Stroke draws a straight line.
func (s *Sheet) Stroke(colour raster.Colour, width float64, from, to Spot) {
	s.Canvas.Line(s.At(from.Right, from.Up), s.At(to.Right, to.Up), width*s.Scale, width*s.Scale, s.seen(colour), 1)
}

// Disc fills a circle.
func (s *Sheet) Disc(colour raster.Colour, right, up, radius float64) {
	corners := int(min(32, 6+radius*s.Scale*1.5))
	sin, cos := math.Sincos(2 * math.Pi / float64(corners))
	x, y := radius, 0.0
	for range corners {
		s.Canvas.Add(s.At(right+x, up+y))
		x, y = x*cos-y*sin, x*sin+y*cos
	}
	s.fill(colour)
}

// Write centres a text at a height, with capitals so tall. It narrows the letters where the room is too small, and then shrinks them.
func (s *Sheet) Write(colour raster.Colour, text string, up, tall, room float64) {
	const capital, narrowest, legible = 0.73, 0.62, 1.5
	size := tall / capital
	if tall*s.Scale < legible || text == "" {
		return
	}
	width := paint.TextWidth(text, size)
	across := size * min(1, room/width)
	size = min(size, across/narrowest)
	pen, foot := -min(width, room)/2, up-size*capital/2
	for _, r := range text {
		outlines, advance := paint.Letter(r)
		for _, outline := range outlines {
			for _, p := range outline {
				s.Canvas.Add(s.At(pen+p.X*across, foot-p.Y*size))
			}
			s.Canvas.Close()
		}
		s.fill(colour)
		pen += advance * across
	}
}

// plate is the outline of a board, around the origin. It is a function of how far the edge is moved inwards.
type plate struct {
	halfWidth, halfHeight float64
	triangle              bool // that stands on its tip; the origin is the middle of its inner circle, whose radius is halfHeight
}

func (s *Sheet) trace(p plate, inset, mirror float64) {
	w, h := (p.halfWidth-inset)*mirror, p.halfHeight-inset
	if p.triangle {
		w = h * math.Sqrt(3) * mirror
		s.Canvas.Add(s.At(-w, h), s.At(w, h), s.At(0, -2*h))
	} else {
		s.Canvas.Add(s.At(-w, h), s.At(w, h), s.At(w, -h), s.At(-w, -h))
	}
	s.Canvas.Close()
}

// rim is a border of a board.
type rim struct {
	colour raster.Colour
	width  float64
}

// board paints a plate with its rims, which are listed from the outside inwards.
func (s *Sheet) board(p plate, face raster.Colour, rims ...rim) {
	inset := 0.0
	for _, r := range rims {
		s.trace(p, inset, 1)
		inset += r.width
		s.trace(p, inset, -1)
		s.fill(r.colour)
	}
	s.trace(p, inset, 1)
	s.fill(face)
}
