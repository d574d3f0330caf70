package cab

import (
	"math"

	"bogenschnell/assets/text"
	"bogenschnell/cab/internal/hardware"
	"bogenschnell/cab/internal/pen"
	"bogenschnell/cab/look"
	"bogenschnell/engine"
	"bogenschnell/engine/units"
)

// bench is the speed that the slider of the test bench is set to.
type bench struct{ speed, highest units.Speed }

func newBench(setup *engine.Setup) *bench {
	const beyondTheTop = 20
	return &bench{setup.Speed, setup.Vehicle.GNT.TopSpeed + beyondTheTop}
}

var benchSteps = map[Action]units.Speed{PowerUp: 1, PowerDown: -1, BrakeDown: 5, BrakeUp: -5}

func (b *bench) move(a Action) { b.speed = min(b.highest, max(0, b.speed+benchSteps[a])) }

// BenchSpeed is where the slider of [Config.Bench] stands.
func (c *Cab) BenchSpeed() units.Speed { return c.hands.bench.speed }

// SetBenchSpeed moves that slider.
func (c *Cab) SetBenchSpeed(speed units.Speed) { c.hands.bench.speed = speed.Rounded() }

func (d *desk) benchSlider() control {
	b, t := d.hands.bench, d.translator
	keys := []string{"−5 " + BrakeUp.keyName(t), "−1 " + PowerDown.keyName(t), PowerUp.keyName(t) + " +1", BrakeDown.keyName(t) + " +5"}
	return control{276, func(slot look.Box) {
		travel := look.At(slot.X+24, controlY-8, slot.W-48, 10)
		follow(d, slot, func(*engine.View) units.Speed { return b.speed }, func(p pen.Pen, speed units.Speed) {
			covered := travel.W * float32(speed/b.highest)
			hardware.Plate(p, look.At(slot.X+6, travel.Y-19, slot.W-12, 48), 7, pen.Shaded(0x272c34, 0x171a20))
			hardware.Well(p, travel, 5, pen.Flat(look.Screen))
			p.Round(look.At(travel.X, travel.Y, covered, travel.H), 5, pen.Flat(look.Blue))
			hardware.Plate(p, look.At(travel.X+covered-9, travel.Y-13, 18, 36), 5, pen.Shaded(0xdfe3e8, 0x98a1ac))
			p.Text(look.At(slot.X, nameY-8, slot.W, 16), t.T("cab.bench", text.Number("speed", speed, 0)), d.nameType())
			drawKeycaps(p, look.At(slot.X, keysY, slot.W, 0), keys)
		})
		addSlide(d.board, slot, func(at pen.Point) {
			b.speed = units.Speed(math.Round(float64(min(1, max(0, (at.X-travel.X)/travel.W))) * float64(b.highest)))
		}, func(clicks int) { b.move(map[int]Action{1: PowerUp, -1: PowerDown}[clicks]) })
	}}
}
