package signs

import (
	"image"

	"bogenschnell/cab/internal/raster"
	"bogenschnell/engine/line"
)

// Example is a sign as the help shows it.
type Example struct {
	Name    string
	Sign    Sign
	Showing Showing
}

// Examples lists every signal and board that a line can have.
func Examples() []Example {
	signal := func(name string, kind Kind, aspect line.Aspect) Example {
		e := Example{name, Sign{Kind: kind, Text: "A"}, Showing{Aspect: aspect, Blink: true}}
		if kind == KsMain || kind == KsDistant {
			e.Sign.Figure = 4
		}
		return e
	}
	special := func(name string, sign Sign, aspect, next line.Aspect) Example {
		sign.Text = "A"
		return Example{name, sign, Showing{Aspect: aspect, Next: next, Blink: true}}
	}
	board := func(name string, kind Kind, text string) Example {
		return Example{name, Sign{Kind: kind, Text: text, Lower: "4", Stripes: 3}, Showing{NightSign: true}}
	}
	return []Example{
		signal("hp0", HpSignal, line.Stop), signal("hp1", HpSignal, line.Proceed), signal("hp2", HpSignal, line.Slow),
		signal("vr0", VrSignal, line.Stop), signal("vr1", VrSignal, line.Proceed), signal("vr2", VrSignal, line.Slow),
		signal("ks-hp0", KsMain, line.Stop), signal("ks1", KsMain, line.Proceed), signal("zs3", KsMain, line.Slow),
		signal("ks2", KsDistant, line.Stop), signal("ks1-distant", KsDistant, line.Proceed), signal("zs3v", KsDistant, line.Slow),
		special("hp2-zs3", Sign{Kind: HpSignal, Figure: 6}, line.Slow, ""), special("vr2-zs3v", Sign{Kind: VrSignal, Figure: 6}, line.Slow, ""),
		special("vr-repeater", Sign{Kind: VrSignal, Repeater: true}, line.Stop, ""), special("ks-repeater", Sign{Kind: KsDistant, Repeater: true}, line.Stop, ""),
		special("hp-vr", Sign{Kind: HpSignal, Announces: true}, line.Proceed, line.Stop),
		special("ks-both", Sign{Kind: KsMain, Announces: true, Figure: 8}, line.Slow, line.Stop),
		signal("zs1", HpSignal, line.Zs1), signal("zs1-ks", KsMain, line.Zs1), signal("zs7", HpSignal, line.Zs7),
		signal("dark", HpSignal, line.Dark), signal("doubtful", HpSignal, line.Doubtful),
		board("lf1", Lf1, "7"), board("lf2", Lf2, ""), board("lf3", Lf3, ""),
		board("lf6", Lf6, "8"), board("lf7", Lf7, "8"),
		board("lf4-ds", Lf4, "6"), board("lf5-ds", Lf5Letter, ""), board("lf4-dv", Lf4, "60"), board("lf5-dv", Lf5Corners, ""),
		board("ne2", Ne2, ""), board("ne3", Ne3, ""), board("ne5", Ne5, ""), board("kilometre", Kilometre, "12"),
	}
}

// Picture paints the example against a plain sky.
func (e *Example) Picture(width, height int) image.Image {
	// The part of the sign that is shown, in metres above its foot.
	foot := e.Sign.postHeight()
	bottom, top := foot-0.55, foot+1.75
	switch {
	case e.Sign.Kind.IsSignal():
		bottom, top = 0.4, foot+max(2.55, e.Sign.parts().top+0.25)
	case e.Sign.Kind == Lf1 || e.Sign.Kind == Ne3:
		top = foot + 2.5
	}
	c, w, h := &raster.Canvas{}, float64(width), float64(height)
	c.Begin(width, height)
	scale := h / (top - bottom)
	stand := Stand{Sheet{Canvas: c, Origin: raster.Point{X: w / 2, Y: top * scale}, Scale: scale, Cos: 1, Light: white}, &e.Sign, 1}
	stand.Paint()
	c.Add(raster.Point{X: -1, Y: -1}, raster.Point{X: w + 1, Y: -1}, raster.Point{X: w + 1, Y: h + 1}, raster.Point{X: -1, Y: h + 1})
	c.Fill(raster.RGB(0x8fb0cf), 1)
	c.OnTop()
	stand.Shine(e.Showing)
	return c.Render(1)
}
