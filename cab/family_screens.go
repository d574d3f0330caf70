package cab

import (
	"image/color"

	"bogenschnell/cab/internal/hardware"
	"bogenschnell/cab/internal/pen"
	"bogenschnell/cab/look"
	"bogenschnell/cab/paint"
	"bogenschnell/engine"
	"bogenschnell/engine/panel"
)

var softkeyGrey = paint.RGB(0x39404b)

// addTwinScreens adds the instruments of the ICE T: a screen for the speed, and one with softkeys for the lamps and messages.
func (d *desk) addTwinScreens() {
	left, right := look.At(394, 386, 238, 270), look.At(638, 386, 322, 270)
	d.picture.Add(pen.Inset(instrumentsBox, -5), func(p pen.Pen) {
		d.drawScreen(p, left, pen.Inset(left, bezelWidth))
		d.drawScreen(p, right, look.At(644, 392, 310, 227))
		p.Rect(look.At(400, 626, 226, 24), d.titleBar)
		p.Rect(look.At(644, 507, 310, 1), paint.RGB(0x2b323d))
	})

	d.addSpeedometer(pen.Point{X: 513, Y: 503}, 107, pen.Type{Size: 16, Colour: look.White},
		func(p pen.Pen, dial hardware.Dial) { dial.DrawBand(p, float32(dial.Highest), paint.RGB(0x232b38)) },
		func(p pen.Pen, dial hardware.Dial, s speedReading) {
			dial.DrawBand(p, s.needle, paint.RGB(0x45c4ff))
			d.drawDigits(p, dial, s)
			dial.DrawNeedle(p, s.needle, look.Yellow)
		})
	d.addPipeBar(look.At(408, 598, 210, 26))
	d.addCounters(look.At(408, 626, 210, 24), pen.Type{Size: 16, Bold: true, Colour: look.White})

	d.addLampRow(look.At(648, 396, 302, 46), d.symbol, panel.LampPZB55, panel.LampPZB70, panel.LampPZB85, panel.LampPZBBefehl, panel.LampPZB500, panel.LampPZB1000)
	d.addLampRow(look.At(648, 446, 302, 57), d.symbol, panel.LampUe, panel.LampG, panel.LampS, panel.LampSifa)
	d.addDiagnosis(look.At(652, 513, 294, 82))
	d.addSoftkeys(look.At(644, 624, 310, 27), panel.KeyTest, panel.KeyConfirm)
}

// addPipeBar shows the pressure in the brake pipe as a bar with a scale.
func (d *desk) addPipeBar(b look.Box) {
	const highest = 6
	bar, name := look.At(b.X+44, b.Y+2, b.W-76, 8), d.translator.T("cab.brake-pipe")
	follow(d, b, readPipe, func(p pen.Pen, pressure float32) {
		p.Text(look.At(b.X, bar.Y-3, 44, 14), name, smallPrint)
		p.Rect(bar, paint.RGB(0x232b38))
		p.Rect(look.At(bar.X, bar.Y, bar.W*min(1, pressure/highest), bar.H), look.Yellow)
		for i := range highest + 1 {
			x := bar.X + bar.W*float32(i)/highest
			p.Rect(look.At(x-0.5, bar.Y, 1, bar.H), d.glass)
			p.Word(pen.Point{X: x, Y: bar.Y + 17}, d.translator.Number(float64(i), 0), pen.Type{Size: 10, Colour: look.Muted})
		}
		p.Text(look.At(b.X+b.W-28, bar.Y-4, 28, 16), d.translator.Number(float64(pressure), 1), pen.Type{Size: 13, Bold: true, Colour: look.White}.Right())
	})
}

// addSoftkeys adds a row of keys below a screen, on which their names stand while it is on. Those at the right are spare.
func (d *desk) addSoftkeys(row look.Box, keys ...panel.Key) {
	const count = 4
	for i := range count {
		key := look.At(row.X+row.W*float32(i)/count+3, row.Y, row.W/count-6, row.H)
		if i >= len(keys) {
			d.picture.Add(key, func(p pen.Pen) { hardware.Key(p, key, softkeyGrey, false) })
			continue
		}
		label, words := look.At(key.X-2, row.Y-26, key.W+4, 20), d.translator.T("softkey."+keys[i].String())
		follow(d, label, func(v *engine.View) bool { return v.DisplayOn }, func(p pen.Pen, on bool) {
			if on {
				p.Rect(label, paint.RGB(0x1b4a8f))
			}
			p.Text(label, words, pen.Type{Size: 12, Bold: true, Colour: map[bool]color.NRGBA{true: look.White, false: look.Faint}[on]}.Centred())
		})
		d.addDisplayKey(key, keys[i], "", softkeyGrey)
		d.hold(label, ActionOf(keys[i]))
	}
}
