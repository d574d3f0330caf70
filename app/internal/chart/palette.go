package chart

import (
	"image/color"

	"bogenschnell/app/internal/kit"
	"bogenschnell/cab/look"
	"bogenschnell/cab/paint"
	"bogenschnell/lessons/assess"
)

type palette struct {
	ground, lane, grid, ink, muted, accent    color.NRGBA
	es, supervised, pzb, limit, driven, model color.NRGBA
}

var (
	inTheDark = palette{
		kit.Colours.Panel.Dark, kit.Colours.Page.Dark, kit.Colours.Raised.Dark, kit.Colours.Text.Dark, kit.Colours.Muted.Dark, kit.Colours.Link.Dark,
		look.Blue, paint.RGB(0xff6b61), paint.RGB(0x3fd0d4), paint.RGB(0xc79bff), look.Yellow, look.Green,
	}
	onPaper = palette{
		kit.Colours.Panel.Light, paint.RGB(0xeceff3), paint.RGB(0xd9dde3), kit.Colours.Text.Light, kit.Colours.Muted.Light, kit.Colours.Link.Light,
		look.Blue, paint.RGB(0xd8352b), paint.RGB(0xc26a00), paint.RGB(0x8a4fd8), look.Backdrop, paint.RGB(0x1e8a4c),
	}
)

// onScreen is that of paper while the screens are light.
func onScreen() palette {
	if look.IsLight() {
		return onPaper
	}
	return inTheDark
}

// of is the colour of a shade on this ground.
func (p palette) of(s look.Shade) color.NRGBA {
	if p == onPaper {
		return s.Light
	}
	return s.Dark
}

// visible darkens the colour of a white or yellow lamp on paper.
func (p palette) visible(c color.NRGBA) color.NRGBA {
	if p == onPaper && c.R > 0xe0 && c.G > 0xc0 {
		return paint.Mix(c, p.ink, 0.35)
	}
	return c
}

// SeverityColour is that of a finding's mark. A merit has no severity.
func SeverityColour(s assess.Severity) look.Shade {
	switch s {
	case assess.Critical:
		return kit.Shade(0xc42b20, 0xf0564a)
	case assess.Major:
		return kit.Shade(0xa85c00, 0xf0a73a)
	case assess.Minor:
		return kit.Shade(0x5f6875, 0xc5ccd6)
	default:
		return kit.Colours.Good
	}
}
