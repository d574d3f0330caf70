package cab

import (
	"math"
	"strconv"
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/cab/internal/hardware"
	"bogenschnell/cab/internal/pen"
	"bogenschnell/cab/look"
	"bogenschnell/cab/paint"
	"bogenschnell/engine"
	"bogenschnell/engine/units"
)

var (
	smallPrint   = pen.Type{Size: 11.5, Colour: look.Muted}
	needleOrange = paint.RGB(0xffab2e)
)

// speedReading is what a speedometer shows.
type speedReading struct {
	needle     float32 // in steps too small to be seen, so that not every frame paints it
	digits     int
	supervised units.Speed // 0 for none
}

func (d *desk) readSpeed(v *engine.View) speedReading {
	const steps = 5        // for 1 km/h
	digits := int(v.Speed) // rounded down, so that they never reach a threshold before the train does
	if v.Speed > 0 {
		digits = max(1, digits)
	}
	return speedReading{float32(math.Round(float64(v.Speed)*steps) / steps), digits, d.supervised}
}

// addSpeedometer draws the scale on a face, and over it the family's own needle and digits.
func (d *desk) addSpeedometer(centre pen.Point, radius float32, numbers pen.Type, face func(pen.Pen, hardware.Dial), needle func(pen.Pen, hardware.Dial, speedReading)) {
	dial := hardware.Dial{Centre: centre, Radius: radius, Highest: 180, NumberEvery: 20, TicksBetween: 4, Numbers: numbers}
	if top := int(d.setup.Vehicle.GNT.TopSpeed); top >= dial.Highest {
		dial.Highest, dial.TicksBetween, dial.Numbers.Size = (top/dial.NumberEvery+1)*dial.NumberEvery, 2, 0.84*numbers.Size
	}
	follow(d, dial.Box(), d.readSpeed, func(p pen.Pen, s speedReading) {
		p = p.Rigid(centre)
		face(p, dial)
		if dial.DrawScale(p); s.supervised > 0 {
			dial.DrawMark(p, float32(s.supervised))
			p.Word(centre.Plus(0, 0.76*radius), d.translator.T("cab.supervised", text.Number("speed", s.supervised, 0)), pen.Type{Size: 11.5, Bold: true, Colour: paint.RGB(0xff8a82)})
		}
		needle(p, dial, s)
	})
}

// drawDigits writes the speed below the middle of its dial.
func (d *desk) drawDigits(p pen.Pen, dial hardware.Dial, s speedReading) {
	p.Word(dial.Centre.Plus(0, 0.39*dial.Radius), strconv.Itoa(s.digits), pen.Type{Size: 26, Bold: true, Colour: look.White})
	p.Word(dial.Centre.Plus(0, 0.59*dial.Radius), d.translator.T("unit.kmh"), smallPrint)
}

func readPipe(v *engine.View) float32 { return float32(math.Round(float64(v.BrakePipe)*50) / 50) }

// addPipeGauge shows the pressure in the brake pipe.
func (d *desk) addPipeGauge(centre pen.Point, radius float32, face pen.Fill) {
	ink, needle := look.Ink, needleOrange
	if hardware.InkOn(face.Top) != look.White {
		ink, needle = look.Screen, paint.RGB(0xd0201a)
	}
	dial := hardware.Dial{Centre: centre, Radius: radius, Highest: 10, NumberEvery: 2, TicksBetween: 2, Numbers: pen.Type{Size: 11, Bold: true, Colour: ink}}
	name := d.translator.T("cab.brake-pipe")
	follow(d, dial.Box(), readPipe, func(p pen.Pen, bar float32) {
		p = p.Rigid(centre)
		dial.DrawHousing(p, face)
		dial.DrawScale(p)
		p.Word(centre.Plus(0, 0.67*radius), name, pen.Type{Size: 9.5, Colour: ink})
		dial.DrawNeedle(p, bar, needle)
	})
}

// addCounters shows the kilometre at the left of a box, and the clock at its right.
func (d *desk) addCounters(b look.Box, style pen.Type) {
	left, right := look.At(b.X, b.Y, b.W*0.52, b.H), look.At(b.X+b.W*0.52, b.Y, b.W*0.48, b.H)
	follow(d, left, d.readKm, func(p pen.Pen, km float64) {
		p.Text(left, d.translator.T("reading.km", text.Number("value", km, 1)), style)
	})
	clock := func(v *engine.View) time.Duration { return (d.setup.Schedule.Start + v.Time).Truncate(time.Second) }
	follow(d, right, clock, func(p pen.Pen, now time.Duration) {
		p.Text(right, engine.TimeOfDay(now).Format(time.TimeOnly), pen.Type{Size: style.Size - 1, Colour: look.White}.Right())
	})
}

func (d *desk) readKm(v *engine.View) float64 {
	return math.Round(float64(d.setup.Line.Km(v.Position))*10) / 10
}
