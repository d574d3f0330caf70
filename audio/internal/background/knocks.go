package background

import "math"

// knock is a short sound of one thing striking another.
type knock uint8

const (
	joint knock = iota
	frog
	portal
	keyDown
	keyUp
	switchSnap
	leverNotch
)

// mode is one of the frequencies at which a struck thing rings.
type mode struct{ hertz, seconds, strength float64 }

// recipe is a knock as its modes, and a burst of noise from the blow itself.
type recipe struct {
	peak         float64
	modes        []mode
	burst        mode    // hertz is where the noise is cut off
	rise, bounce float64 // in seconds; a bounce strikes a second time
}

var recipes = [...]recipe{
	joint:      {0.11, []mode{{68, 0.035, 1}, {147, 0.025, 0.8}, {312, 0.016, 0.7}, {590, 0.009, 0.45}}, mode{1300, 0.008, 1.6}, 0.001, 0},
	frog:       {0.12, []mode{{59, 0.05, 1}, {176, 0.03, 0.8}, {405, 0.025, 0.7}, {790, 0.018, 0.45}, {1370, 0.012, 0.25}}, mode{2200, 0.012, 1.6}, 0.001, 0.011},
	portal:     {0.10, []mode{{38, 0.1, 1}, {71, 0.07, 0.6}}, mode{330, 0.11, 5}, 0.03, 0},
	keyDown:    {0.10, []mode{{340, 0.007, 0.7}, {1750, 0.003, 1}, {3400, 0.002, 0.6}}, mode{6000, 0.0015, 1}, 0.0002, 0.007},
	keyUp:      {0.05, []mode{{480, 0.004, 0.5}, {2300, 0.0025, 1}, {4300, 0.0015, 0.5}}, mode{7000, 0.001, 1}, 0.0002, 0},
	switchSnap: {0.13, []mode{{190, 0.014, 1}, {830, 0.007, 0.9}, {2050, 0.004, 0.7}}, mode{4500, 0.003, 1.2}, 0.0003, 0.018},
	leverNotch: {0.04, []mode{{270, 0.006, 0.8}, {1250, 0.003, 1}}, mode{3500, 0.0015, 1}, 0.0004, 0},
}

var knockSounds [len(recipes)][]float32

func (r recipe) synthesise() []float32 {
	const diesAway = 6 // time constants
	longest := r.burst.seconds
	for _, m := range r.modes {
		longest = max(longest, m.seconds)
	}
	samples := make([]float32, int((r.bounce+diesAway*longest)*SampleRate))
	for _, m := range r.modes {
		m.ring(samples)
	}
	r.burst.rustle(samples)

	peak, delay := float32(0), int(r.bounce*SampleRate)
	for i := range samples {
		samples[i] *= float32(min(1, float64(i)/(r.rise*SampleRate), 4*(1-float64(i)/float64(len(samples)))))
	}
	for i := len(samples) - 1; i >= 0; i-- {
		if delay > 0 && i >= delay {
			samples[i] += 0.6 * samples[i-delay]
		}
		peak = max(peak, samples[i], -samples[i])
	}
	for i := range samples {
		samples[i] *= float32(r.peak) / peak
	}
	return samples
}

func (m mode) decay() float64 { return math.Exp(-1 / (m.seconds * SampleRate)) }

func (m mode) ring(samples []float32) {
	strength, decay, step := m.strength, m.decay(), stepOf(m.hertz)
	for i := range samples {
		samples[i] += float32(strength) * sine.at(phase(i)*step)
		strength *= decay
	}
}

func (m mode) rustle(samples []float32) {
	white, strength, decay := whiteNoise{}, m.strength, m.decay()
	openness := float32(1 - math.Exp(-2*math.Pi*m.hertz/SampleRate))
	var first, second float32
	for i := range samples {
		first += (white.sample() - first) * openness
		second += (first - second) * openness
		samples[i] += float32(strength) * second
		strength *= decay
	}
}

// knocks keeps those under the floor, which a tunnel throws back, apart from those on the desk.
type knocks struct{ outside, inside ringing }

var deskKnocks = [...]struct {
	event
	knock
}{{keyPressed, keyDown}, {keyReleased, keyUp}, {switchTurned, switchSnap}, {leverMoved, leverNotch}}

func (k *knocks) operate(events Events) {
	for _, d := range deskKnocks {
		if events.Has(d.event) {
			k.inside.strike(d.knock, 1)
		}
	}
}

// ringing is the knocks that have not died away yet.
type ringing [16]struct {
	rest     []float32
	strength float32
}

// strike leaves a knock out if all places are taken, since cutting another short would click.
func (r *ringing) strike(k knock, strength float64) {
	for i := range r {
		if len(r[i].rest) == 0 {
			r[i].rest, r[i].strength = knockSounds[k], float32(strength)
			return
		}
	}
}

func (r *ringing) add(out *block) {
	for i := range r {
		k := &r[i]
		count := min(blockSize, len(k.rest))
		for j, s := range k.rest[:count] {
			out[j] += s * k.strength
		}
		k.rest = k.rest[count:]
	}
}
