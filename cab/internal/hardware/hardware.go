// Package hardware draws the parts of a desk: lenses, dials, keys, switches, levers and their mountings.
// Each is drawn from the state that it is given. The light comes from above.
package hardware

import (
	"image/color"

	"bogenschnell/cab/internal/pen"
	"bogenschnell/cab/look"
	"bogenschnell/cab/paint"
)

var (
	black     = paint.RGB(0x000000)
	recess    = paint.RGB(0x07080a)
	steel     = pen.Shaded(0xc3cad3, 0x4c545f)
	darkSteel = pen.Shaded(0x6a727d, 0x1d2127)
)

// Lighter is a colour with a share of white.
func Lighter(c color.NRGBA, share float64) color.NRGBA { return paint.Mix(c, look.White, share) }

// Darker is a colour with a share of black.
func Darker(c color.NRGBA, share float64) color.NRGBA { return paint.Mix(c, black, share) }

// InkOn is black or white, whichever can be read on a colour.
func InkOn(c color.NRGBA) color.NRGBA {
	if c.G > 0xa0 {
		return look.Screen
	}
	return look.White
}

// Shadow is what a raised box casts.
func Shadow(p pen.Pen, b look.Box, radius, height float32) {
	p.Halo(pen.Moved(b, 0, height), radius, 2.5*height, paint.Faded(black, 0.55))
}

// Plate is a raised panel with a bright upper edge.
func Plate(p pen.Pen, b look.Box, radius float32, fill pen.Fill) {
	Shadow(p, b, radius, 2)
	p.Framed(b, radius, 1, pen.Fill{Top: Lighter(fill.Top, 0.28), Bottom: Darker(fill.Bottom, 0.3)}, fill)
}

// Well is a sunken field, such as the glass of a screen.
func Well(p pen.Pen, b look.Box, radius float32, fill pen.Fill) {
	p.Round(look.At(b.X-1, b.Y+b.H-2*radius, b.W+2, 2*radius+2), radius+1, pen.Flat(paint.Faded(look.White, 0.13)))
	p.Round(pen.Inset(b, -1), radius+1, pen.Flat(black))
	p.Round(b, radius, fill)
}

// Screw is the head of one.
func Screw(p pen.Pen, at pen.Point) {
	p = p.Rigid(at)
	p.Disc(at, 3.3, pen.Flat(paint.Faded(black, 0.6)))
	p.Disc(at, 2.6, pen.Shaded(0xaab2bc, 0x59616c))
	p.Line(recess, 0.8, at.Polar(-2, at.X), at.Polar(2, at.X)) // no two slots stand alike
}

// KeycapHeight is that of a [Keycap].
const KeycapHeight = 16

var keycapType = pen.Type{Size: 10.5, Bold: true, Colour: look.Ink}

// KeycapWidth is that of a [Keycap].
func KeycapWidth(name string) float32 { return max(17, keycapType.Width(name)+9) }

// Keycap names a key of the computer's keyboard.
func Keycap(p pen.Pen, centre pen.Point, name string) {
	width := KeycapWidth(name)
	b := look.At(centre.X-width/2, centre.Y-KeycapHeight/2, width, KeycapHeight)
	p.Framed(b, 4, 1, pen.Flat(paint.RGB(0x66707e)), pen.Flat(paint.RGB(0x10141a)))
	p.Word(centre, name, keycapType)
}

// Legend writes on a key, with the key of the keyboard at its right if it has one.
func Legend(p pen.Pen, b look.Box, words, key string, t pen.Type) {
	if key != "" {
		width := KeycapWidth(key)
		Keycap(p, pen.Point{X: b.X + b.W - width/2 - 5, Y: b.Y + b.H/2}, key)
		b.W -= width + 4
	}
	p.Text(look.At(b.X+3, b.Y, b.W-6, b.H), words, t.Centred())
}
