package background

import "math"

// The engine is a four-stroke with six cylinders, so it fires three times in a turn: at 35 Hz when
// it idles, and at 90 Hz under full power at speed.
const (
	idleRPM = 700
	fullRPM = 1800
)

// cylinders never fire quite alike, which makes the engine throb.
var cylinders = [...]float64{1, 0.84, 0.95, 0.78, 1.04, 0.88}

// firings is the pressure over two turns of the crankshaft.
var firings wave

func firingPressure(turn float64) float64 {
	cylinder, since := math.Modf(turn * float64(len(cylinders)))
	const peakAt = 0.07
	return cylinders[int(cylinder)] * since / peakAt * math.Exp(1-since/peakAt)
}

// diesel follows the lever as an engine does: its load at once, its speed within a second or two, and the turbocharger last.
type diesel struct {
	rpm, load, boost float64
	cycle            phase

	boom, growl, clatter, turbocharger band
}

// wantedRPM is lower in a slow train, whose transmission holds the engine back.
func wantedRPM(c *Conditions) float64 {
	return oneIf(c.Diesel) * (idleRPM + (fullRPM-idleRPM)*c.Effort*(0.75+0.25*min(1, c.pace())))
}

func (d *diesel) settle(c *Conditions) { d.rpm, d.load, d.boost = wantedRPM(c), c.Effort, c.Effort }

func (d *diesel) add(out *block, white *whiteNoise, c *Conditions) {
	const stalls = 100 // rpm
	d.rpm, d.load = approach(d.rpm, wantedRPM(c), 0.9), approach(d.load, c.Effort, 0.25)
	d.boost = approach(d.boost, d.load*d.rpm/fullRPM, 1.3)
	running := min(1, max(0, (d.rpm-stalls)/(idleRPM-stalls)))
	if d.boom.silent(running) && d.growl.silent(running) {
		return
	}
	var pressure, combustion block
	step := stepOf(max(stalls, d.rpm) / 60 / 2)
	for i := range pressure {
		d.cycle += step
		pressure[i] = firings.at(d.cycle)
		combustion[i] = pressure[i] * white.sample()
	}
	strength := running * (0.6 + 0.4*d.load) * math.Pow(fullRPM/max(idleRPM, d.rpm), 0.7) // slow firings put less into the bands
	d.boom.add(out, &pressure, shape{120, 0.8}, 0.0065*strength, 0.02)
	d.growl.add(out, &pressure, shape{380, 1.1}, 0.0105*strength, 0.02)
	d.clatter.add(out, &combustion, shape{1100, 0.8}, 0.0075*strength, 0.02)
	d.turbocharger.hiss(out, white, shape{1900 + 2600*d.boost, 28}, 0.0009*d.boost*running, 0.02)
}
