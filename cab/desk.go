package cab

import (
	"image/color"

	"bogenschnell/assets/text"
	"bogenschnell/cab/internal/hardware"
	"bogenschnell/cab/internal/mosaic"
	"bogenschnell/cab/internal/pen"
	"bogenschnell/cab/look"
	"bogenschnell/cab/paint"
	"bogenschnell/engine"
	"bogenschnell/engine/units"
)

// Below the windscreen stand the screen for radio and forms, the instruments and the timetable. The shelf of controls lies before them.
var (
	screenBox      = look.At(7, 386, 380, 270)
	instrumentsBox = look.At(394, 386, 566, 270)
	timetableBox   = look.At(967, 386, 392, 270)
	shelfBox       = look.At(0, 662, look.DesignWidth, 106)
)

// A side screen has a bezel and a title bar.
const bezelWidth, titleHeight = 6, 24

// desk is all that lies below the windscreen. It is painted into one mosaic, and unseen grips on the board take the mouse.
type desk struct {
	family
	picture    *mosaic.Mosaic
	board      *look.Board
	hands      *hands
	setup      *engine.Setup
	translator *text.Translator

	parts      []func(*engine.View) // each notes what has changed in one part
	spots      map[Action]look.Box  // where the part is that an action works
	gloom      float64              // the share of daylight that is missing on what does not shine itself
	supervised units.Speed          // marked on the speedometer; 0 for none
}

// newDesk has nothing on it yet.
func newDesk(b *look.Board, setup *engine.Setup, h *hands, t *text.Translator) *desk {
	d := &desk{family: familyOf(setup.Vehicle), board: b, hands: h, setup: setup, translator: t, spots: map[Action]look.Box{}}
	// The cuts are closest where most changes: at the speedometer and the lamps.
	d.picture = mosaic.New([]float32{0, 200, 390, 505, 622, 790, 964, 1165, look.DesignWidth}, []float32{windscreenBox.Y + windscreenBox.H, 500, 610, shelfBox.Y, look.DesignHeight})
	b.Put(d.picture, d.picture.Box)
	d.picture.Add(d.picture.Box, d.drawBody)
	return d
}

func (d *desk) colour() color.NRGBA { return paint.RGB(d.setup.Vehicle.DeskColour) }

func (d *desk) drawBody(p pen.Pen) {
	c, top, black := d.colour(), d.picture.Box.Y, paint.RGB(0)
	strip := func(y, height float32, from, to color.NRGBA) {
		p.Round(look.At(-2, y, look.DesignWidth+4, height), 0, pen.Fill{Top: from, Bottom: to})
	}
	strip(top-2, shelfBox.Y-top+2, hardware.Darker(c, 0.12+d.gloom), hardware.Darker(c, 0.38+d.gloom))
	strip(top-2, 7, paint.RGB(0x262a31), paint.RGB(0x07080a)) // the hood, and its shadow
	strip(top+5, 7, paint.Faded(black, 0.5), color.NRGBA{})
	strip(shelfBox.Y, shelfBox.H+2, hardware.Lighter(c, 0.07), hardware.Darker(c, 0.22))
	strip(shelfBox.Y-1, 1, hardware.Darker(c, 0.7), hardware.Darker(c, 0.7))
	strip(shelfBox.Y, 3, hardware.Lighter(c, 0.4), hardware.Lighter(c, 0.07))
}

// addGloom comes last. At dusk and at night it shades the shelf, and turns the timetable's white screen down.
func (d *desk) addGloom() {
	glooms := map[engine.Light]float64{engine.Dusk: 0.14, engine.Night: 0.3}
	follow(d, d.picture.Box, func(v *engine.View) float64 {
		d.gloom = glooms[v.Weather.Light]
		return d.gloom
	}, func(p pen.Pen, gloom float64) {
		if night := paint.RGB(0x02040c); gloom > 0 {
			p.Rect(look.At(-2, shelfBox.Y, shelfBox.W+4, shelfBox.H+2), paint.Faded(night, gloom))
			p.Rect(pen.Inset(timetableBox, bezelWidth), paint.Faded(night, 0.7*gloom))
		}
	})
}

// drawScreen draws a bezel with its glass.
func (d *desk) drawScreen(p pen.Pen, bezel, glass look.Box) {
	hardware.Plate(p, bezel, d.corner, pen.Fill{Top: hardware.Darker(d.bezel.Top, d.gloom), Bottom: hardware.Darker(d.bezel.Bottom, d.gloom)})
	hardware.Well(p, glass, 1, pen.Flat(d.glass))
}

// addSideScreen gives the box of the title bar.
func (d *desk) addSideScreen(bezel look.Box) look.Box {
	glass := pen.Inset(bezel, bezelWidth)
	title := look.At(glass.X, glass.Y, glass.W, titleHeight)
	d.picture.Add(pen.Inset(bezel, -5), func(p pen.Pen) {
		d.drawScreen(p, bezel, glass)
		p.Rect(title, d.titleBar)
	})
	return title
}

// follow adds a part that shows something of the view. It is painted again only when that changes.
func follow[State comparable](d *desk, box look.Box, read func(*engine.View) State, draw func(pen.Pen, State)) {
	var shown State
	d.picture.Add(box, func(p pen.Pen) { draw(p, shown) })
	d.parts = append(d.parts, func(v *engine.View) {
		if now := read(v); now != shown {
			shown = now
			d.picture.Changed(box)
		}
	})
}

func (d *desk) show(v *engine.View) {
	for _, show := range d.parts {
		show(v)
	}
}
