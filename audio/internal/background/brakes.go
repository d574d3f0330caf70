package background

import "math"

// fullService is how far a full service braking vents the pipe, in bar.
const fullService = 1.5

// brakes is the air that leaves or fills the brake pipe, and the pads on their discs.
type brakes struct {
	lagging float64 // how far the pipe was vented a moment ago
	wheel   phase

	exhaust, blast, refill, pads, groan band
}

func (b *brakes) settle(c *Conditions) { b.lagging = float64(c.Vented) }

func (b *brakes) add(out *block, white *whiteNoise, c *Conditions) {
	const (
		lag       = 0.12 // seconds
		leastFlow = 0.02 // bar a second; a service braking has about 1, an emergency braking 3
	)
	b.lagging = approach(b.lagging, float64(c.Vented), lag)
	flow := (float64(c.Vented) - b.lagging) / lag
	venting, filling := min(4, max(0, flow-leastFlow)), min(2, max(0, -flow-leastFlow))
	pressure := 1 - b.lagging/float64(fullPipe) // the hiss sinks as the pipe empties
	b.exhaust.hiss(out, white, shape{1900 + 1900*pressure, 0.8}, 0.010*math.Sqrt(venting), 0.03)
	b.blast.hiss(out, white, shape{900, 0.5}, 0.009*max(0, venting-1.3), 0.05)
	b.refill.hiss(out, white, shape{1500, 1.2}, 0.0055*math.Sqrt(filling), 0.15)

	// A disc is never quite true, so the pads rub harder once in each turn. They groan just before the stop.
	b.wheel += stepOf(c.wheelHertz()) * blockSize
	grip, speed := min(1.3, b.lagging/fullService)*(1+0.25*float64(sine.at(b.wheel))), float64(c.Speed)
	b.pads.hiss(out, white, shape{650 + 700*c.pace(), 1.6}, 0.0065*grip*math.Sqrt(min(1, speed/60)), 0.01)
	b.groan.hiss(out, white, shape{240 + 9*min(speed, 15), 14}, 0.009*grip*min(1, speed/2)*max(0, 1-speed/15), 0.02)
}
