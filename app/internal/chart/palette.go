package chart

import (
	"image/color"

	"bogenschnell/cab/look"
	"bogenschnell/cab/paint"
	"bogenschnell/lessons/assess"
)

type palette struct {
	ground, lane, grid, ink, muted, accent color.NRGBA
	es, supervised, limit, driven, model   color.NRGBA
}

var (
	onScreen = palette{
		look.Panel, look.Backdrop, look.Raised, look.Ink, look.Muted, look.LightBlue,
		look.Blue, paint.RGB(0xff6b61), paint.RGB(0xc79bff), look.Yellow, look.Green,
	}
	onPaper = palette{
		look.White, paint.RGB(0xeceff3), paint.RGB(0xd9dde3), look.Backdrop, paint.RGB(0x5a626c), paint.RGB(0x1d56bd),
		look.Blue, paint.RGB(0xd8352b), paint.RGB(0x8a4fd8), look.Backdrop, paint.RGB(0x1e8a4c),
	}
)

// visible darkens the colour of a white or yellow lamp on paper.
func (p palette) visible(c color.NRGBA) color.NRGBA {
	if p == onPaper && c.R > 0xe0 && c.G > 0xc0 {
		return paint.Mix(c, p.ink, 0.35)
	}
	return c
}

// SeverityColour is that of a finding's mark. A merit has no severity.
func SeverityColour(s assess.Severity) color.NRGBA {
	switch s {
	case assess.Critical:
		return paint.RGB(0xf0564a)
	case assess.Major:
		return look.Amber
	case assess.Minor:
		return paint.RGB(0xc5ccd6)
	default:
		return look.Green
	}
}
