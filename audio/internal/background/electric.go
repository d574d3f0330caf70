package background

import "math"

// The drive: a motor with two pairs of poles, geared to its axle.
const (
	gearRatio   = 2.2
	polePairs   = 2
	pinionTeeth = 23
	slipHertz   = 1.5 // by which the field runs ahead of the rotor under full effort

	lineHertz = 16.7
)

// The converter switches at a fixed rate at first. Then it keeps in step with the motor, by
// the most pulses in a period that it can manage, so its pitch climbs and falls back in turn.
const (
	fixedSwitching   = 280 // Hz
	fastestSwitching = 420
)

var pulsesInAPeriod = [...]float64{21, 15, 11, 7, 5, 3}

func switchingHertz(statorHertz float64) float64 {
	for _, pulses := range pulsesInAPeriod {
		if pulses*statorHertz <= fastestSwitching {
			return max(pulses*statorHertz, fixedSwitching*oneIf(pulses == pulsesInAPeriod[0]))
		}
	}
	return statorHertz
}

// electric is a three-phase drive with its transformer and fans.
type electric struct {
	switching, stator, mesh, line phase
	converter, gears, transformer level
	fans                          band
}

func (e *electric) add(out *block, white *whiteNoise, c *Conditions) {
	on := oneIf(c.Electric)
	e.fans.hiss(out, white, shape{420, 0.7}, on*(0.004+0.003*c.Effort), 1.2)
	if e.transformer.silent(on) && e.converter.silent(on) {
		return
	}
	motorHertz := gearRatio * c.wheelHertz()
	statorHertz := polePairs*motorHertz + slipHertz*c.Effort
	switching, stator, mesh, line := stepOf(switchingHertz(statorHertz)), stepOf(statorHertz), stepOf(pinionTeeth*motorHertz), stepOf(lineHertz)
	var singing, whine, hum block
	for i := range singing {
		e.switching, e.stator, e.mesh, e.line = e.switching+switching, e.stator+stator, e.mesh+mesh, e.line+line
		// Modulated pulses have no tone at their own rate, but one on each side of it and of its multiples.
		singing[i] = 0.7*sine.at(e.switching)*sine.at(2*e.stator) + (sine.at(2*e.switching)+0.35*sine.at(4*e.switching))*sine.at(e.stator)
		whine[i] = sine.at(e.mesh) + 0.35*sine.at(2*e.mesh)
		// A core hums at the even multiples of the line's frequency.
		hum[i] = sine.at(6*e.line) + 0.5*sine.at(12*e.line) + 0.3*sine.at(14*e.line)
	}
	e.converter.add(out, &singing, on*0.014*math.Sqrt(c.Effort)/(1+c.pace()), 0.12)
	e.gears.add(out, &whine, on*(0.0012+0.005*c.Effort)*min(1, 3*c.pace()), 0.12)
	e.transformer.add(out, &hum, on*(0.002+0.003*c.Effort), 0.3)
}
