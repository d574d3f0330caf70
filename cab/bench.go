package cab

import (
	"math"

	"bogenschnell/assets/text"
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

func (d *desk) addBenchSlider() {
	b, t := d.hands.bench, d.translator
	slider := d.board.Slider(look.At(26, 654, 312, 48), look.Blue, func(share float64) { b.speed = units.Speed(math.Round(share * float64(b.highest))) })
	caption := d.caption(182, 312, "bench", "−5 "+BrakeUp.keyName(t), "−1 "+PowerDown.keyName(t), PowerUp.keyName(t)+" +1", BrakeDown.keyName(t)+" +5")
	shown := units.Speed(-1)
	d.parts = append(d.parts, func(*engine.View) {
		if shown != b.speed {
			shown = b.speed
			slider.Set(float64(b.speed / b.highest))
			caption.Set(t.T("cab.bench", text.Number("speed", b.speed, 0)))
		}
	})
}
