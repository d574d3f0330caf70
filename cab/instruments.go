package cab

import (
	"math"
	"strconv"

	"fyne.io/fyne/v2/canvas"

	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/cab/paint"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
)

// instruments are the speedometer, the brake-pipe gauge and the kilometre counter.
type instruments struct {
	line        *line.Line
	translator  *text.Translator
	speed, pipe *dial
	digits, km  *look.Label

	marker      *canvas.Line // at the supervised speed
	markerLabel *look.Label
	marked      units.Speed
}

func newInstruments(b *look.Board, setup *engine.Setup, t *text.Translator) *instruments {
	in := &instruments{line: setup.Line, translator: t}
	caption := look.Style{Size: 12, Colour: look.Muted}.Centred()

	in.pipe = newDial(scale{diameter: 136, highest: 10, numberEvery: 2, ticksBetween: 4, numberSize: 13})
	in.pipe.Label(look.At(38, 104, 60, 16), t.T("cab.brake-pipe"), caption)
	in.pipe.mountNeedle()
	b.Put(in.pipe.Object, look.At(24, 370, 136, 136))

	face := scale{diameter: 248, highest: 180, numberEvery: 20, ticksBetween: 4, numberSize: 17}
	if top := int(setup.Vehicle.GNT.TopSpeed); top >= face.highest {
		face.highest, face.numberSize = (top/face.numberEvery+1)*face.numberEvery, 14.5
	}
	in.speed = newDial(face)
	in.speed.Rect(look.At(92, 166, 64, 34), look.Backdrop, 5)
	in.digits = in.speed.Label(look.At(92, 166, 64, 34), "", look.Style{Size: 25, Bold: true, Colour: look.White}.Centred())
	in.speed.Label(look.At(92, 200, 64, 16), t.T("unit.kmh"), caption)
	in.marker = canvas.NewLine(look.Red)
	in.speed.Float(in.marker)
	in.markerLabel = in.speed.Label(look.At(76, 216, 96, 16), "", look.Style{Size: 12, Bold: true, Colour: paint.RGB(0xff8a82)}.Centred())
	in.speed.OnLayout = func() {
		in.speed.draw()
		in.drawMarker()
	}
	in.speed.mountNeedle()
	b.Put(in.speed.Object, look.At(176, 365, 248, 248))

	b.Monitor(look.At(30, 530, 124, 72))
	b.Label(look.At(30, 540, 124, 18), t.T("unit.km"), caption)
	in.km = b.Label(look.At(34, 558, 116, 34), "", look.Style{Size: 25, Bold: true, Colour: look.White}.Centred())
	return in
}

// show rounds both counters, since Fyne keeps a texture for each distinct text.
func (in *instruments) show(v *engine.View) {
	in.pipe.show(float64(v.BrakePipe))
	in.speed.show(float64(v.Speed))
	shown := math.Floor(float64(v.Speed)) // so that the digits never reach a threshold before the train does
	if v.Speed > 0 {
		shown = max(1, shown)
	}
	in.digits.Set(strconv.Itoa(int(shown)))
	in.km.Set(in.translator.Number(float64(in.line.Km(v.Position)), 1))
}

func (in *instruments) mark(speed units.Speed) {
	if speed = units.Speed(math.Floor(float64(speed))); speed == in.marked {
		return
	}
	in.marked = speed
	in.drawMarker()
	if in.markerLabel.Set(""); speed > 0 {
		in.markerLabel.Set(in.translator.T("cab.supervised", text.Number("speed", speed, 0)))
	}
}

func (in *instruments) drawMarker() {
	r := in.speed.scale.diameter / 2
	in.marker.Hidden = in.marked == 0
	pointNeedle(in.speed.Board, in.marker, paint.Point{X: r, Y: r}, in.speed.scale.angle(float64(in.marked)), -0.84*r, 0.99*r, 7)
}
