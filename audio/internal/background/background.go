// Package background synthesises all that a driver hears besides the warnings: wheels, traction,
// brakes and the desk's keys. A [Listener] reads the conditions from each view, and a [Noise] sounds them.
// Levels are root mean squares, as shares of full scale.
package background

import "math"

// SampleRate is that of [Noise.Next].
const SampleRate = 48000

const (
	// ceiling is the level, −27 dB, that all of the background together never stays above.
	ceiling = 0.045
	// underWarning is the share of it, −8 dB, that is left while a warning sounds.
	underWarning = 0.4
)

// Noise is an endless stream of samples. Once it is made, it allocates nothing.
type Noise struct {
	conditions Conditions
	events     Events
	share      float64

	white    whiteNoise
	wheels   wheels
	diesel   diesel
	electric electric
	brakes   brakes
	rain     rain
	tunnel   tunnel
	knocks   knocks
	track    track

	power   float64 // the recent mean square, before the ceiling
	limiter level
	fader   level
	out     block
	left    int // samples of out that are yet to be given
}

// New makes a noise that is silent.
func New() *Noise {
	prepareTables()
	return &Noise{}
}

// Reset silences it at once.
func (n *Noise) Reset() { *n = Noise{} }

// forget drops what was still ringing when the noise last faded, which may have been in another run.
func (n *Noise) forget() { *n = Noise{conditions: n.conditions, share: n.share} }

// Follow sets what is to be heard from now on. The share is the user's setting, from 0 to 1.
func (n *Noise) Follow(c Conditions, events Events, share float64, warning bool) {
	if c.Audible { // otherwise the last sound fades
		n.conditions = c
	} else {
		share = 0
	}
	if n.share, n.events = share, n.events|events; warning {
		n.share *= underWarning
	}
}

// Next gives a sample.
func (n *Noise) Next() float32 {
	if n.left == 0 {
		n.render()
		n.left = blockSize
	}
	n.left--
	return n.out[blockSize-1-n.left]
}

func (n *Noise) render() {
	c, events := &n.conditions, n.events
	n.out, n.events = block{}, 0
	starts := n.fader.now == 0
	if starts && n.share == 0 {
		return
	}
	if starts {
		n.forget()
	}
	if starts || events.Has(jumped) {
		n.settle()
	}

	var sum, limited block
	n.track.roll(c, events, &n.knocks)
	n.wheels.add(&sum, &n.white, c)
	n.diesel.add(&sum, &n.white, c)
	n.electric.add(&sum, &n.white, c)
	n.knocks.outside.add(&sum)
	n.tunnel.reflect(&sum, c)
	n.brakes.add(&sum, &n.white, c)
	n.rain.add(&sum, &n.white, c)
	n.knocks.operate(events)
	n.knocks.inside.add(&sum)

	n.power = approach(n.power, sum.meanSquare(), 0.04)
	n.limiter.add(&limited, &sum, ceiling/max(ceiling, math.Sqrt(n.power)), blockTime)
	n.fader.add(&n.out, &limited, n.share, n.fadeTime())
}

// settle takes the conditions for long established, so that neither the end of a pause nor a jump
// in a replay starts the engine or sounds like a braking.
func (n *Noise) settle() {
	n.diesel.settle(&n.conditions)
	n.brakes.settle(&n.conditions)
	n.track.gaps = [len(n.track.gaps)]gap{}
}

// fadeTime makes way for a warning or a pause at once, and comes back gently.
func (n *Noise) fadeTime() float64 {
	if n.share < float64(n.fader.now) {
		return 0.012
	}
	return 0.15
}
