package kit_test

import (
	"image/color"
	"math"
	"testing"

	"bogenschnell/app/internal/kit"
	"bogenschnell/cab/look"
)

// contrast is the ratio of WCAG 2, which asks 4.5 of text.
func contrast(a, b color.NRGBA) float64 {
	linear := func(channel uint8) float64 {
		share := float64(channel) / 255
		if share <= 0.04045 {
			return share / 12.92
		}
		return math.Pow((share+0.055)/1.055, 2.4)
	}
	luminance := func(c color.NRGBA) float64 { return 0.2126*linear(c.R) + 0.7152*linear(c.G) + 0.0722*linear(c.B) }
	return (max(luminance(a), luminance(b)) + 0.05) / (min(luminance(a), luminance(b)) + 0.05)
}

func TestEveryInkCanBeReadOnItsGrounds(t *testing.T) {
	check := func(pair string, ink, ground look.Shade) {
		if light, dark := contrast(ink.Light, ground.Light), contrast(ink.Dark, ground.Dark); min(light, dark) < 4.5 {
			t.Errorf("%s has a contrast of %.1f in light, and %.1f in dark", pair, light, dark)
		}
	}
	c := kit.Colours
	grounds := map[string]look.Shade{
		"page": c.Page, "panel": c.Panel, "raised": c.Raised, "well": c.Well,
		"accent fill": c.AccentFill, "good fill": c.GoodFill, "warning fill": c.WarningFill, "bad fill": c.BadFill,
	}
	for name, ink := range map[string]look.Shade{
		"text": c.Text, "muted": c.Muted, "link": c.Link, "good": c.Good, "warning": c.Warning, "bad": c.Bad, "highlight": c.Highlight,
	} {
		for groundName, ground := range grounds {
			check(name+" on "+groundName, ink, ground)
		}
		check("a mark on "+name, c.OnMark, ink)
	}
	check("the main button", c.OnAccent, c.Accent)
	check("an entry of the side bar", c.OnBar, c.Bar)
	check("a heading of the side bar", c.MutedOnBar, c.Bar)
}
