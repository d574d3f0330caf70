package cab

import (
	"bogenschnell/cab/internal/hardware"
	"bogenschnell/cab/internal/pen"
	"bogenschnell/cab/look"
	"bogenschnell/cab/paint"
	"bogenschnell/engine"
	"bogenschnell/engine/panel"
)

// addDialsAndLampBlock adds the instruments of the diesel units: round gauges, and the lamps of the MFA, the modular cab display.
func (d *desk) addDialsAndLampBlock() {
	block, counters := look.At(626, 392, 328, 166), look.At(416, 621, 188, 27)
	d.picture.Add(pen.Inset(instrumentsBox, -5), func(p pen.Pen) {
		b := instrumentsBox
		hardware.Plate(p, b, d.corner, d.bezel)
		for _, at := range []pen.Point{{X: b.X + 11, Y: b.Y + 11}, {X: b.X + 11, Y: b.Y + b.H - 11}, {X: block.X - 11, Y: b.Y + 11}, {X: block.X - 11, Y: b.Y + b.H - 11}} {
			hardware.Screw(p, at)
		}
		hardware.Well(p, block, 6, pen.Flat(paint.RGB(0x050608)))
		p.Text(look.At(block.X+9, block.Y+block.H-20, 60, 16), d.translator.T("cab.mfa"), pen.Type{Size: 10.5, Bold: true, Colour: look.Faint})
		hardware.Well(p, counters, 4, pen.Flat(paint.RGB(0x050608)))
	})

	face := pen.Shaded(0x14171c, 0x030405)
	d.addSpeedometer(pen.Point{X: 510, Y: 503}, 110, pen.Type{Size: 16, Bold: true, Colour: paint.RGB(0xf3eedd)},
		func(p pen.Pen, dial hardware.Dial) { dial.DrawHousing(p, face) },
		func(p pen.Pen, dial hardware.Dial, s speedReading) {
			d.drawDigits(p, dial, s)
			dial.DrawNeedle(p, s.needle, needleOrange)
		})
	d.addCounters(look.At(counters.X+10, counters.Y, counters.W-20, counters.H), pen.Type{Size: 17, Bold: true, Colour: look.White})
	d.addPipeGauge(pen.Point{X: 670, Y: 607}, 44, face)

	lens := hardware.Lamp.DrawLens
	d.addLampRow(look.At(631, 397, 318, 42), lens, panel.LampPZB55, panel.LampPZB70, panel.LampPZB85, panel.LampSifa, panel.LampBrakeFault)
	d.addLampRow(look.At(631, 443, 318, 42), lens, panel.LampPZBBefehl, panel.LampPZB500, panel.LampPZB1000, panel.LampGStOn, panel.LampGStFault)
	d.addLampRow(look.At(631, 489, 318, 48), lens, panel.LampGNT, panel.LampUe, panel.LampG, panel.LampS, panel.LampTest)
	d.addSmallDisplay(look.At(721, 564, 233, 86))
}

// addSmallDisplay adds the diagnosis display. A vehicle without one has a plate there, with the lamp of the wheel-slide protection.
func (d *desk) addSmallDisplay(b look.Box) {
	switch d.setup.Vehicle.Display {
	case engine.NoDisplay:
		d.picture.Add(pen.Inset(b, -5), func(p pen.Pen) {
			hardware.Plate(p, b, 4, pen.Shaded(0x2b3038, 0x1e2228))
			hardware.Screw(p, pen.Point{X: b.X + 10, Y: b.Y + b.H/2})
			hardware.Screw(p, pen.Point{X: b.X + b.W - 10, Y: b.Y + b.H/2})
			p.Prose(look.At(b.X+114, b.Y+18, b.W-130, b.H-24), d.translator.T("cab.no-display"), pen.Type{Size: 12.5, Colour: look.Muted})
		})
		lamp := hardware.Lamp{Box: look.At(b.X+26, b.Y+22, 74, 42), Colour: look.Amber, Label: d.translator.T("cab.wheel-slide")}
		follow(d, pen.Inset(lamp.Box, -hardware.GlowReach), func(v *engine.View) bool { return v.SlipShown }, lamp.DrawLens)
		return
	case engine.StKeyDisplay:
		b.W -= 36
		d.addDisplayKey(look.At(b.X+b.W+4, b.Y+b.H-52, 33, 53), panel.KeySt, d.translator.T("softkey.st"), paint.RGB(0x4a525e))
	default:
	}
	d.picture.Add(pen.Inset(b, -3), func(p pen.Pen) { hardware.Well(p, b, 4, pen.Shaded(0x06100b, 0x0b1a12)) })
	d.addDiagnosis(look.At(b.X+7, b.Y+4, b.W-12, b.H-6))
}
