package hardware

import (
	"image/color"
	"strings"

	"bogenschnell/cab/internal/pen"
	"bogenschnell/cab/look"
	"bogenschnell/cab/paint"
)

// GlowReach is how far the light of a lens falls beyond its box.
const GlowReach = 7

// Lamp is a Leuchtmelder. A lit one differs from a dark one by its brightness and its glow, not by colour alone.
type Lamp struct {
	Box    look.Box
	Colour color.NRGBA
	Label  string // with a line break between its rows
}

// DrawLens draws it as a bulb behind coloured glass.
func (l Lamp) DrawLens(p pen.Pen, lit bool) {
	b, c := l.Box, l.Colour
	gloss := look.At(b.X+3, b.Y+2, b.W-6, b.H*0.42)
	if !lit {
		glass := paint.Mix(paint.RGB(0x0b0d11), c, 0.17)
		p.Framed(b, 4, 1, pen.Fill{Top: Lighter(glass, 0.13), Bottom: Darker(glass, 0.5)}, pen.Fill{Top: glass, Bottom: Darker(glass, 0.3)})
		p.Round(gloss, 2.5, pen.Fill{Top: paint.Faded(look.White, 0.07), Bottom: paint.Faded(look.White, 0.015)})
		l.letter(p, paint.Mix(paint.RGB(0x7a818c), c, 0.1))
		return
	}
	p.Halo(pen.Inset(b, -1), 6, 2*(GlowReach-1), paint.Faded(c, 0.7))
	p.Framed(b, 4, 1, pen.Flat(Lighter(c, 0.45)), pen.Flat(c))
	p.Glow(pen.Inset(b, 14), 9, 18, paint.Faded(Lighter(c, 0.4), 0.45))
	p.Round(gloss, 2.5, pen.Fill{Top: paint.Faded(look.White, 0.3), Bottom: paint.Faded(look.White, 0.04)})
	l.letter(p, InkOn(c))
}

// DrawSymbol draws it as a field on a screen.
func (l Lamp) DrawSymbol(p pen.Pen, lit bool, ground color.NRGBA) {
	if !lit {
		p.Framed(l.Box, 0, 1, pen.Flat(paint.Mix(Lighter(ground, 0.1), l.Colour, 0.16)), pen.Flat(Lighter(ground, 0.03)))
		l.letter(p, paint.Mix(ground, look.Ink, 0.45))
		return
	}
	p.Framed(l.Box, 0, 1.5, pen.Flat(Lighter(l.Colour, 0.7)), pen.Flat(l.Colour))
	l.letter(p, InkOn(l.Colour))
}

// letter sets each row as large as the lamp allows. Below one or two letters, the second row is a footnote.
func (l Lamp) letter(p pen.Pen, ink color.NRGBA) {
	const gap = 0.27 // of the size, above and below each row together
	rows := strings.Split(l.Label, "\n")
	types, height := make([]pen.Type, len(rows)), float32(0)
	for i, words := range rows {
		share := float32(0.35)
		switch short := len([]rune(rows[0])) <= 2; {
		case i == 0 && short:
			share = 0.54
		case short:
			share = 0.22
		case len(rows) == 1:
			share = 0.42
		}
		types[i] = pen.Type{Size: 1, Bold: true, Colour: ink}
		types[i].Size = min(share*min(l.Box.H, 1.05*l.Box.W), (l.Box.W-9)/types[i].Width(words))
		height += types[i].Size*(1-gap) + 5
	}
	at := pen.Centre(l.Box).Plus(0, -height/2)
	for i, words := range rows {
		half := (types[i].Size*(1-gap) + 5) / 2
		p.Word(at.Plus(0, half), words, types[i])
		at.Y += 2 * half
	}
}
