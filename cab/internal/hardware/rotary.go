package hardware

import (
	"math"

	"bogenschnell/cab/internal/pen"
	"bogenschnell/cab/look"
	"bogenschnell/cab/paint"
)

// Rotary is a switch that is turned.
type Rotary struct {
	Axis          pen.Point
	Positions     []string
	Chosen, Other pen.Type // for the names of the positions
}

func (r Rotary) angle(position int) float32 {
	offset := float32(position) - float32(len(r.Positions)-1)/2
	if len(r.Positions) == 2 {
		return offset * math.Pi / 2.4
	}
	return offset * math.Pi / 4.2
}

// Draw shows it in a position.
func (r Rotary) Draw(p pen.Pen, position int) {
	p = p.Rigid(r.Axis)
	for i, name := range r.Positions {
		at, style := r.Axis.Polar(31, r.angle(i)), r.Other
		if len(r.Positions) == 2 {
			at = r.Axis.Plus(float32(2*i-1)*max(17, r.Chosen.Width(name)/2+3), -32)
		}
		if i == position {
			style = r.Chosen
		}
		p.Word(at, name, style)
	}
	Shadow(p, r.Axis.Square(20), 20, 1.5)
	p.Disc(r.Axis, 20, steel)
	p.Disc(r.Axis, 18.5, pen.Flat(recess))
	p.Disc(r.Axis, 17, pen.Shaded(0x2a2f36, 0x101216))

	angle := r.angle(position)
	handle := func(axis pen.Point, half float32) []pen.Point {
		tip, tail, across := axis.Polar(half+15, angle), axis.Polar(-half-13, angle), angle+math.Pi/2
		return []pen.Point{tip.Polar(-half+2, across), tip.Polar(half-2, across), tail.Polar(half, across), tail.Polar(-half, across)}
	}
	p.Polygon(paint.Faded(black, 0.6), handle(r.Axis.Plus(0, 2.5), 6.5)...)
	p.Polygon(paint.RGB(0x69727e), handle(r.Axis, 6)...)
	p.Polygon(paint.RGB(0x353b44), handle(r.Axis.Plus(0, 0.4), 5)...)
	p.Line(look.White, 2.8, r.Axis.Polar(4, angle), r.Axis.Polar(19, angle))
}

// DrawSealed shows it as a Störschalter: on a yellow plate, with a wire and a lead seal that hold it in its normal position.
func (r Rotary) DrawSealed(p pen.Pen, position, normal int, broken bool) {
	rigid := p.Rigid(r.Axis)
	Plate(rigid, look.At(r.Axis.X-32, r.Axis.Y-23, 64, 46), 4, pen.Shaded(0xe2ba2c, 0xbf9714))
	r.Draw(p, position)

	side := float32(1 - 2*normal) // where the handle's tail is
	eye, post := r.Axis.Polar(-14, r.angle(position)), r.Axis.Plus(26*side, -16)
	Screw(rigid, post)
	wire := func(points ...pen.Point) {
		rigid.Line(paint.Faded(black, 0.6), 2.4, points...)
		rigid.Line(paint.RGB(0xf1f3f5), 1.1, points...)
	}
	if broken {
		wire(post, post.Plus(side, 7), post.Plus(-2*side, 12))
		wire(eye, eye.Plus(2*side, 5), eye.Plus(6*side, 7))
		return
	}
	seal := r.Axis.Plus(25*side, 14)
	wire(eye, seal, post)
	Shadow(rigid, seal.Square(6), 6, 1)
	rigid.Disc(seal, 6.2, pen.Shaded(0xf0655a, 0x8f1810))
	rigid.Disc(seal, 3.8, pen.Shaded(0x9c1c13, 0xe24a3e))
}
