package hardware

import (
	"image/color"

	"bogenschnell/cab/internal/pen"
	"bogenschnell/cab/look"
	"bogenschnell/cab/paint"
)

// ButtonRadius is half the width of a [Button].
const ButtonRadius = 23

// Button is a push button in a steel collar. A corner of [ButtonRadius] makes it round.
// When it is down, its cap sinks into the collar, which then shows a bright ring.
func Button(p pen.Pen, centre pen.Point, corner float32, c color.NRGBA, down bool) {
	p = p.Rigid(centre)
	collar := centre.Square(ButtonRadius)
	Shadow(p, collar, corner, 2)
	p.Round(collar, corner, steel)
	p.Round(pen.Inset(collar, 1.5), corner-1.5, pen.Shaded(0x454c56, 0x98a1ac))
	p.Round(pen.Inset(collar, 3), corner-3, pen.Flat(recess))
	if down {
		p.Round(pen.Inset(collar, 3), corner-3, pen.Flat(look.Yellow))
		p.Round(pen.Inset(collar, 5), corner-5, pen.Flat(recess))
		p.Round(pen.Inset(collar, 7), corner-6, pen.Fill{Top: Darker(c, 0.6), Bottom: Darker(c, 0.25)})
		return
	}
	raisedCap(p, pen.Inset(collar, 5), corner-4, 3, c)
}

// raisedCap shows its flank below its slightly hollow top.
func raisedCap(p pen.Pen, b look.Box, corner, height float32, c color.NRGBA) {
	p.Round(b, corner, pen.Flat(Darker(c, 0.5)))
	top := pen.Moved(b, 0, -height)
	p.Round(top, corner, pen.Fill{Top: Lighter(c, 0.45), Bottom: Darker(c, 0.2)})
	p.Round(pen.Inset(top, 2.5), corner-2, pen.Fill{Top: Darker(c, 0.1), Bottom: Lighter(c, 0.1)})
}

// Mushroom is the red emergency button on its yellow collar. It stays down when it is struck.
func Mushroom(p pen.Pen, centre pen.Point, down bool) {
	p = p.Rigid(centre)
	red := paint.RGB(0xd52b20)
	Shadow(p, centre.Square(27), 27, 1.5)
	p.Disc(centre, 27, pen.Shaded(0xf2cd3a, 0xb8900f))
	if down {
		p.Disc(centre, 20, pen.Flat(recess))
		p.Disc(centre, 17.5, pen.Fill{Top: Darker(red, 0.6), Bottom: Darker(red, 0.2)})
		return
	}
	Shadow(p, centre.Square(20), 20, 3)
	p.Disc(centre, 21, pen.Flat(Darker(red, 0.5)))
	p.Disc(centre.Plus(0, -4), 21.5, pen.Fill{Top: Lighter(red, 0.2), Bottom: Darker(red, 0.25)})
	p.Glow(look.At(centre.X-11, centre.Y-20, 19, 10), 6, 8, paint.Faded(look.White, 0.45))
}

// Key is an oblong key beside a screen. It gives the box of its top, for the lettering.
func Key(p pen.Pen, b look.Box, c color.NRGBA, down bool) look.Box {
	p.Round(b, 5, pen.Flat(recess))
	top := look.At(b.X+1.5, b.Y+1, b.W-3, b.H-5)
	if down {
		p.Round(b, 5, pen.Flat(look.Yellow))
		top = pen.Inset(b, 2)
		p.Round(top, 3.5, pen.Fill{Top: Darker(c, 0.35), Bottom: Darker(c, 0.15)})
		return top
	}
	p.Round(pen.Moved(top, 0, 2.5), 4, pen.Flat(Darker(c, 0.5)))
	p.Framed(top, 4, 1, pen.Fill{Top: Lighter(c, 0.35), Bottom: c}, pen.Fill{Top: Lighter(c, 0.08), Bottom: Darker(c, 0.1)})
	return top
}
