package hardware

import (
	"image/color"

	"bogenschnell/cab/internal/pen"
	"bogenschnell/cab/look"
	"bogenschnell/cab/paint"
)

// Handle is the shape of a lever's grip.
type Handle int

// The shapes.
const (
	Bar Handle = iota
	Ball
	Block
)

// Lever moves in a slot with notches, away from the driver or towards him.
type Lever struct {
	Box     look.Box
	Notches int
	Pulled  bool // it rests at the far end, as a brake does
	Handle  Handle
}

// endRoom is what the handle needs beyond each end of its travel.
const endRoom = 14

func (l Lever) y(share float32) float32 {
	if !l.Pulled {
		share = 1 - share
	}
	return l.Box.Y + endRoom + share*(l.Box.H-2*endRoom)
}

// ShareAt is the position, from 0 to 1, that has the handle at a height.
func (l Lever) ShareAt(y float32) float32 { return min(1, max(0, (y-l.y(0))/(l.y(1)-l.y(0)))) }

// Draw shows it in a position. The notches that it has passed are lit.
func (l Lever) Draw(p pen.Pen, share float32, lit color.NRGBA) {
	b := l.Box
	Plate(p, b, 7, pen.Shaded(0x272c34, 0x171a20))
	x, y := b.X+23, l.y(share)
	Well(p, look.At(x-4, b.Y+9, 8, b.H-18), 4, pen.Flat(recess))
	for i := range l.Notches + 1 {
		notch, length, height, ink := float32(i)/float32(l.Notches), float32(7), float32(1), look.Muted
		if 2*i%l.Notches == 0 {
			length = 12
		}
		if i > 0 && notch <= share+0.001 {
			height, ink = 4, lit
		}
		p.Rect(look.At(b.X+b.W-5-length, l.y(notch)-height/2, length, height), ink)
	}
	at := pen.Point{X: x, Y: y}
	p = p.Rigid(at)
	p.Polygon(look.White, at.Plus(17, -3.5), at.Plus(23, 0), at.Plus(17, 3.5))
	switch l.Handle {
	case Ball:
		Shadow(p, at.Square(13), 13, 3)
		p.Disc(at, 14, pen.Shaded(0xe6eaef, 0x59626e))
		p.Glow(look.At(x-7, y-11, 12, 8), 4, 6, paint.Faded(look.White, 0.8))
	case Block:
		grip := look.At(x-17, y-10, 34, 20)
		Shadow(p, grip, 3, 3)
		p.Round(grip, 3, pen.Fill{Top: Lighter(lit, 0.1), Bottom: Darker(lit, 0.55)})
		for _, rib := range []float32{-4.5, -0.5, 3.5} {
			p.Rect(look.At(x-12, y+rib, 24, 1), paint.Faded(black, 0.45))
		}
	default:
		grip := look.At(x-19, y-9, 37, 18)
		Shadow(p, grip, 8, 3)
		p.Framed(grip, 8, 1, pen.Shaded(0x939ca8, 0x14171b), pen.Shaded(0x5d6672, 0x1d2127))
		p.Glow(look.At(x-13, y-6.5, 25, 3.5), 2, 3, paint.Faded(look.White, 0.4))
	}
}
