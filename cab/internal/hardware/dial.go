package hardware

import (
	"image/color"
	"math"
	"strconv"

	"bogenschnell/cab/internal/pen"
	"bogenschnell/cab/look"
	"bogenschnell/cab/paint"
)

// sweep is the angle from the lowest reading to the highest.
const sweep = 1.5 * math.Pi

// Dial is a round scale, of a gauge or on a screen.
type Dial struct {
	Centre       pen.Point
	Radius       float32
	Highest      int
	NumberEvery  int
	TicksBetween int // steps from one number to the next
	Numbers      pen.Type
}

// Box is the room that it takes, with the shadow of its housing.
func (d Dial) Box() look.Box { return d.Centre.Square(d.Radius + 5) }

func (d Dial) angle(value float32) float32 {
	return sweep * (min(1.02, value/float32(d.Highest)) - 0.5)
}

func (d Dial) rim() float32 { return d.Radius*0.93 - 3 }

// DrawHousing draws the steel ring of a gauge, and its face.
func (d Dial) DrawHousing(p pen.Pen, face pen.Fill) {
	ring := 2 + d.Radius/45
	Shadow(p, d.Centre.Square(d.Radius), d.Radius, 2)
	p.Disc(d.Centre, d.Radius, steel)
	p.Disc(d.Centre, d.Radius-ring/2, pen.Shaded(0x2b3037, 0x8d96a2))
	p.Disc(d.Centre, d.Radius-ring, pen.Flat(black))
	p.Disc(d.Centre, d.Radius-ring-1, face)
}

// DrawScale draws the ticks and the numbers.
func (d Dial) DrawScale(p pen.Pen) {
	rim, weight := d.rim(), 0.6+d.Radius/180
	for i := range d.Highest/d.NumberEvery*d.TicksBetween + 1 {
		value := float32(i*d.NumberEvery) / float32(d.TicksBetween)
		angle, length, width := d.angle(value), 0.05*d.Radius, 0.9*weight
		switch {
		case i%d.TicksBetween == 0:
			length, width = 0.11*d.Radius, 2*weight
			number := strconv.Itoa(int(value))
			sideways := float32(math.Abs(math.Sin(float64(angle))))
			inset := d.Numbers.Size*0.68 + sideways*(d.Numbers.Width(number)-d.Numbers.Size*0.8)/2
			p.Word(d.Centre.Polar(rim-length-inset, angle), number, d.Numbers)
		case 2*i%d.TicksBetween == 0:
			length, width = 0.08*d.Radius, 1.3*weight
		}
		if end := d.Centre.Polar(rim, angle); p.Reaches(end.Square(length + width)) {
			p.Line(d.Numbers.Colour, width, d.Centre.Polar(rim-length, angle), end)
		}
	}
}

// DrawBand colours the scale's outer edge, from 0 up to a value.
func (d Dial) DrawBand(p pen.Pen, value float32, c color.NRGBA) {
	p.Arc(c, 0.05*d.Radius, d.Centre, d.rim()+0.05*d.Radius, d.angle(0), d.angle(value))
}

// DrawMark draws a red wedge on the rim.
func (d Dial) DrawMark(p pen.Pen, value float32) {
	angle, outer := d.angle(value), d.rim()+4
	p.Polygon(look.Red, d.Centre.Polar(outer-17, angle), d.Centre.Polar(outer, angle-0.075), d.Centre.Polar(outer, angle+0.075))
}

// pointer is the outline of a needle. Its profile gives the half width at each distance from the axis, in radii.
func (d Dial) pointer(axis pen.Point, value float32, profile ...pen.Point) []pen.Point {
	outline := make([]pen.Point, 2*len(profile))
	for i, q := range profile {
		along, across := axis.Polar(q.X*d.Radius, d.angle(value)), d.angle(value)+math.Pi/2
		outline[i], outline[len(outline)-1-i] = along.Polar(q.Y*d.Radius+0.4, across), along.Polar(-q.Y*d.Radius-0.4, across)
	}
	return outline
}

// DrawNeedle draws a tapered needle above the face, with its shadow and its cap.
func (d Dial) DrawNeedle(p pen.Pen, value float32, c color.NRGBA) {
	profile := []pen.Point{{X: -0.2, Y: 0.03}, {X: 0, Y: 0.036}, {X: 0.84, Y: 0.005}}
	p.Polygon(paint.Faded(black, 0.35), d.pointer(d.Centre.Plus(0.5, d.Radius/35), value, profile...)...)
	p.Polygon(c, d.pointer(d.Centre, value, profile...)...)
	hub := 2 + d.Radius*0.09
	p.Disc(d.Centre, hub, darkSteel)
	p.Disc(d.Centre, hub-1.2, pen.Shaded(0x3b414a, 0x1b1e23))
}

// DrawPointer draws the broad pointer of a screen, whose hub has room for the reading.
func (d Dial) DrawPointer(p pen.Pen, value float32, c color.NRGBA) {
	p.Polygon(c, d.pointer(d.Centre, value, pen.Point{Y: 0.04}, pen.Point{X: 0.5, Y: 0.04}, pen.Point{X: 0.58, Y: 0.011}, pen.Point{X: 0.82, Y: 0.011})...)
	p.Disc(d.Centre, 0.25*d.Radius, pen.Flat(c))
}
