package cab

import (
	"cmp"
	"image/color"

	"fyne.io/fyne/v2"

	"bogenschnell/assets/text"
	"bogenschnell/cab/internal/hardware"
	"bogenschnell/cab/internal/mosaic"
	"bogenschnell/cab/internal/pen"
	"bogenschnell/cab/look"
	"bogenschnell/cab/paint"
	"bogenschnell/engine"
	"bogenschnell/engine/panel"
)

var lampWhite = paint.RGB(0xf2f2ec)

var lampColours = map[panel.Lamp]color.NRGBA{
	panel.LampPZB55: look.Blue, panel.LampPZB70: look.Blue, panel.LampPZB85: look.Blue, panel.LampPZBB: lampWhite,
	panel.LampPZBBefehl: lampWhite, panel.LampPZB500: look.Red, panel.LampPZB1000: look.Yellow,
	panel.LampGNT: look.Blue, panel.LampUe: look.Blue, panel.LampG: look.Red, panel.LampS: look.Red, panel.LampTest: lampWhite,
	panel.LampGStOn: look.Blue, panel.LampGStFault: lampWhite, panel.LampBrakeFault: look.Red, panel.LampSifa: lampWhite,
	panel.LampForeign: look.Blue, panel.LampForeignFault: look.Yellow,
}

// LampLabel is the lettering of a lamp on a vehicle, with a line break between its rows.
func LampLabel(which panel.Lamp, vehicle *engine.Vehicle, t *text.Translator) string {
	return cmp.Or(vehicle.Labels[which], t.T("lamp."+which.String()))
}

// LampColour is the colour of a lit lamp.
func LampColour(which panel.Lamp) color.NRGBA { return lampColours[which] }

// LampPicture shows a lamp lit, for the help.
func LampPicture(which panel.Lamp, vehicle *engine.Vehicle, t *text.Translator) fyne.CanvasObject {
	const width, height = 64, 60
	picture := mosaic.New([]float32{0, width}, []float32{0, height})
	picture.Add(picture.Box, func(p pen.Pen) {
		p.Rect(pen.Inset(picture.Box, -1), look.Screen)
		hardware.Lamp{Box: pen.Inset(picture.Box, 4), Colour: lampColours[which], Label: LampLabel(which, vehicle, t)}.DrawLens(p, true)
	})
	frame := look.NewRigidBoard(width, height)
	frame.Put(picture, picture.Box)
	return frame.Object
}

// addLampRow spreads lamps over a box, and leaves a gap for each that the vehicle lacks.
func (d *desk) addLampRow(row look.Box, draw func(hardware.Lamp, pen.Pen, bool), lamps ...panel.Lamp) {
	const gap = 4
	pitch := (row.W + gap) / float32(len(lamps))
	for i, which := range lamps {
		if !d.setup.Vehicle.Lamps.Has(which) {
			continue
		}
		l := hardware.Lamp{Box: look.At(row.X+pitch*float32(i), row.Y, pitch-gap, row.H), Colour: lampColours[which], Label: LampLabel(which, d.setup.Vehicle, d.translator)}
		lit := func(v *engine.View) bool { return v.Lamps[which].LitAt(v.Time) }
		if which == panel.LampTest {
			d.addTestKey(l, lit)
		} else {
			follow(d, pen.Inset(l.Box, -hardware.GlowReach), lit, func(p pen.Pen, lit bool) { draw(l, p, lit) })
		}
	}
}

// symbol draws a lamp on this desk's screen.
func (d *desk) symbol(l hardware.Lamp, p pen.Pen, lit bool) { l.DrawSymbol(p, lit, d.glass) }

// addTestKey adds the Prüftaste, which is the lamp "Störung/Prüfen" itself (3 (10)). Its name stands below it.
func (d *desk) addTestKey(l hardware.Lamp, lit func(*engine.View) bool) {
	type state struct{ lit, down bool }
	action, collar := ActionOf(panel.KeyTest), l.Box
	read := func(v *engine.View) state { return state{lit(v), v.Controls.Keys.Has(panel.KeyTest)} }
	follow(d, pen.Inset(collar, -hardware.GlowReach), read, func(p pen.Pen, s state) {
		lens, rim := l, pen.Shaded(0xc3cad3, 0x59626e)
		if lens.Box = pen.Inset(collar, 2); s.down {
			lens.Box, rim = pen.Inset(collar, 3.5), pen.Flat(look.Yellow)
		}
		p.Round(collar, 5, rim)
		lens.DrawLens(p, s.lit)
	})
	name, key := d.translator.T("key.test"), action.keyName(d.translator)
	below := look.At(collar.X-80, collar.Y+collar.H+3, collar.W+85, hardware.KeycapHeight)
	d.picture.Add(below, func(p pen.Pen) {
		style := pen.Type{Size: 11.5, Colour: look.Ink}
		width := style.Width(name) + hardware.KeycapWidth(key) + 14
		hardware.Legend(p, look.At(below.X+below.W-width, below.Y, width, below.H), name, key, style)
	})
	d.hold(look.At(collar.X, collar.Y, collar.W, collar.H+below.H+3), action)
}
