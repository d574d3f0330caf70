package cab

import (
	"strconv"

	"bogenschnell/cab/internal/hardware"
	"bogenschnell/cab/internal/pen"
	"bogenschnell/cab/look"
	"bogenschnell/cab/paint"
	"bogenschnell/engine/panel"
)

// addDriverDisplay adds the instruments of a vehicle for two networks: one wide screen, with a gauge and the keys for the transition beside it.
func (d *desk) addDriverDisplay() {
	glass := look.At(400, 392, 444, 258)
	d.picture.Add(pen.Inset(instrumentsBox, -5), func(p pen.Pen) {
		d.drawScreen(p, instrumentsBox, glass)
		for _, rule := range []look.Box{look.At(620, 392, 1, 258), look.At(400, 618, 220, 1), look.At(620, 535, 224, 1)} {
			p.Rect(rule, d.titleBar)
		}
	})

	grey := paint.RGB(0xc9ced4)
	d.addSpeedometer(pen.Point{X: 510, Y: 510}, 104, pen.Type{Size: 16, Colour: look.White},
		func(p pen.Pen, dial hardware.Dial) { dial.DrawBand(p, float32(dial.Highest), paint.RGB(0x4a5563)) },
		func(p pen.Pen, dial hardware.Dial, s speedReading) {
			dial.DrawPointer(p, s.needle, grey)
			p.Word(dial.Centre, strconv.Itoa(s.digits), pen.Type{Size: 23, Bold: true, Colour: d.glass})
			p.Word(dial.Centre.Plus(0, 48), d.translator.T("unit.kmh"), smallPrint)
		})
	d.addCounters(look.At(412, 619, 196, 31), pen.Type{Size: 17, Bold: true, Colour: look.White})

	height := float32(65)
	if d.setup.Vehicle.Lamps.Has(panel.LampForeign) {
		height = 44
		d.addLampRow(look.At(625, 492, 215, 39), d.symbol, panel.LampForeign, panel.LampForeignFault)
	}
	d.addLampRow(look.At(625, 396, 215, height), d.symbol, panel.LampPZBB, panel.LampPZB55, panel.LampPZB70, panel.LampPZB85)
	d.addLampRow(look.At(625, 400+height, 215, height), d.symbol, panel.LampSifa, panel.LampPZBBefehl, panel.LampPZB500, panel.LampPZB1000)
	d.addDiagnosis(look.At(628, 540, 210, 107))

	d.addPipeGauge(pen.Point{X: 902, Y: 443}, 50, pen.Shaded(0xd4d3cb, 0xfbfaf4))
	for i, key := range []panel.Key{panel.KeyAcknowledge, panel.KeyRelease, panel.KeySwitchOver, panel.KeyReset} {
		colour := paint.RGB(0xd9dbdd)
		if key == panel.KeyAcknowledge {
			colour = paint.RGB(0xeec43a)
		}
		d.addDisplayKey(look.At(847, 501+38*float32(i), 111, 35), key, d.translator.T("softkey."+key.String()), colour)
	}
}
