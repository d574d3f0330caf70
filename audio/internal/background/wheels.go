package background

import (
	"math"

	"bogenschnell/engine/units"
)

// usualSpeed is the speed at which the levels in this package hold.
const usualSpeed units.Speed = 160

// pace is 1 at the usual speed. It has a bound, since the test bench imposes any speed.
func (c *Conditions) pace() float64 { return min(2, float64(c.Speed/usualSpeed)) }

const wheelCircumference = math.Pi * 0.89 // metres

// wheelHertz is how often a wheel turns.
func (c *Conditions) wheelHertz() float64 { return c.Speed.MetresPerSecond() / wheelCircumference }

// wheels is the rolling, and the air around the cab.
type wheels struct {
	rumble, roar, wind, deck band
	swell                    phase
}

// add has the rolling rise in pitch with the speed, as the same roughness of the rail passes
// faster. The wind grows more steeply, and takes over at the top speed of an ICE.
func (w *wheels) add(out *block, white *whiteNoise, c *Conditions) {
	const roughStretch = 47 // metres from one rougher stretch of rail to the next
	w.swell += stepOf(c.Speed.MetresPerSecond()/roughStretch) * blockSize
	pace, swell := c.pace(), 1+0.08*float64(sine.at(w.swell)+sine.at(3*w.swell))
	w.rumble.hiss(out, white, shape{55 + 70*pace, 0.6}, 0.014*math.Sqrt(pace)*min(1, 8*pace), 0.05)
	w.roar.hiss(out, white, shape{220 + 260*pace, 0.6}, 0.010*pace*swell*(1+0.5*oneIf(c.Tunnel)), 0.05)
	w.wind.hiss(out, white, shape{700 + 700*pace, 0.4}, 0.0035*pace*pace*pace, 0.05)
	w.deck.hiss(out, white, shape{165, 2.5}, 0.020*math.Sqrt(pace)*oneIf(c.Bridge), 0.08)
}

// tunnel throws the train's own sound back at it.
type tunnel struct {
	level
	echo    [SampleRate * 29 / 1000]float32 // to a wall 5 m away, and back
	at      int
	muffled float32
}

func (t *tunnel) reflect(sound *block, c *Conditions) {
	const (
		again    = 0.6  // the share that comes back once more
		openness = 0.15 // the walls swallow what is above about 1 kHz
		noZero   = 1e-9 // see approach
	)
	target := 1.5 * oneIf(c.Tunnel)
	if t.silent(target) {
		return
	}
	var back block
	for i, s := range sound {
		t.muffled += (t.echo[t.at] - t.muffled) * openness
		back[i], t.echo[t.at] = t.muffled, s+again*t.muffled+noZero
		if t.at++; t.at == len(t.echo) {
			t.at = 0
		}
	}
	t.add(sound, &back, target, 0.08)
}

// rain is single drops on the windscreen, which a moving train meets more often.
type rain struct{ patter band }

func (r *rain) add(out *block, white *whiteNoise, c *Conditions) {
	target := (0.0022 + 0.002*c.pace()) * oneIf(c.Rain && !c.Tunnel)
	if r.patter.silent(target) {
		return
	}
	perSample := (90 + 500*c.pace()) / SampleRate
	chance, strength := uint64(perSample*(1<<32)), float32(1/math.Sqrt(perSample))
	var drops block
	for i := range drops {
		if drops[i] = 0.2 * white.sample(); white.Uint64()>>32 < chance {
			drops[i] = strength * white.sample()
		}
	}
	r.patter.add(out, &drops, shape{2600, 0.7}, target, 0.15)
}
