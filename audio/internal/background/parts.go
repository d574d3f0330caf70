package background

import (
	"math"
	"math/rand/v2"
	"sync"
)

// The conditions are looked at once for each block of samples.
const (
	blockSize = 120
	blockTime = float64(blockSize) / SampleRate
)

type block [blockSize]float32

func (b *block) meanSquare() float64 {
	var sum float32
	for _, s := range b {
		sum += s * s
	}
	return float64(sum) / blockSize
}

// approach moves a value on by one block, as a lag of so many seconds would.
func approach(value, target, seconds float64) float64 {
	const reached = 1e-9 // numbers that shrink for ever make a processor slow
	if math.Abs(target-value) < reached {
		return target
	}
	return value + (target-value)*min(1, blockTime/seconds)
}

func oneIf(condition bool) float64 {
	if condition {
		return 1
	}
	return 0
}

// whiteNoise has a level of 1.
type whiteNoise struct{ rand.PCG }

func (w *whiteNoise) sample() float32 {
	const scale = 1.732 / (1 << 31)
	return float32(int32(w.Uint64())) * scale
}

// fill takes four samples from each random number.
func (w *whiteNoise) fill(b *block) {
	const scale = 1.732 / (1 << 15)
	for i := 0; i < blockSize; i += 4 {
		bits := w.Uint64()
		b[i], b[i+1], b[i+2], b[i+3] = float32(int16(bits))*scale, float32(int16(bits>>16))*scale, float32(int16(bits>>32))*scale, float32(int16(bits>>48))*scale
	}
}

// level is a gain that never jumps.
type level struct{ now float32 }

// silent tells that there is no need to work out the sound.
func (l *level) silent(target float64) bool { return l.now == 0 && target == 0 }

func (l *level) add(out, in *block, target, seconds float64) {
	const inaudible = 1e-5
	next := float32(approach(float64(l.now), target, seconds))
	if target == 0 && next < inaudible {
		next = 0
	}
	gain, step := l.now, (next-l.now)/blockSize
	for i, s := range in {
		gain += step
		out[i] += s * gain
	}
	l.now = next
}

// band is the part of a sound around a frequency. Of white noise, it gives the level that is asked for.
type band struct {
	level
	stages [2]struct{ middle, low float32 }
}

// shape is the middle of a band, and that divided by its width.
type shape struct{ hertz, sharpness float64 }

// hiss gives the band a noise of its own. Two bands of the same noise would cancel where they meet.
func (b *band) hiss(out *block, white *whiteNoise, s shape, target, seconds float64) {
	if !b.silent(target) {
		var noise block
		white.fill(&noise)
		b.add(out, &noise, s, target, seconds)
	}
}

// add runs two state-variable filters, which bear a change of frequency without a click.
func (b *band) add(out, in *block, s shape, target, seconds float64) {
	if b.silent(target) {
		return
	}
	g := math.Tan(math.Pi * s.hertz / SampleRate)
	slope, scale := float32(g), float32(1/(1+g*(g+1/s.sharpness)))
	gain := float32(math.Sqrt(2*SampleRate*s.sharpness/(math.Pi*s.hertz)) / (s.sharpness * s.sharpness))
	first, second := b.stages[0], b.stages[1]
	var filtered block
	for i, x := range in {
		y := scale * (first.middle + slope*(x-first.low))
		first.middle, first.low = 2*y-first.middle, first.low+2*slope*y
		z := scale * (second.middle + slope*(y-second.low))
		second.middle, second.low = 2*z-second.middle, second.low+2*slope*z
		filtered[i] = z * gain
	}
	b.stages[0], b.stages[1] = first, second
	b.level.add(out, &filtered, target, seconds)
}

// phase is the part of a turn, with 2³² for a whole one.
type phase uint32

// stepOf is how far a frequency turns in one sample.
func stepOf(hertz float64) phase { return phase(hertz * (1 << 32) / SampleRate) }

// wave is one period of a sound, and its first sample again.
type wave [1<<waveBits + 1]float32

const waveBits = 11

func (w *wave) at(p phase) float32 {
	const fractionBits = 32 - waveBits
	i, fraction := p>>fractionBits, float32(p&(1<<fractionBits-1))/(1<<fractionBits)
	return w[i] + (w[i+1]-w[i])*fraction
}

func (w *wave) fill(of func(turn float64) float64) {
	for i := range w {
		w[i] = float32(of(float64(i%(len(w)-1)) / float64(len(w)-1)))
	}
}

var sine wave

var prepareTables = sync.OnceFunc(func() {
	sine.fill(func(turn float64) float64 { return math.Sin(2 * math.Pi * turn) })
	firings.fill(firingPressure)
	for kind, recipe := range recipes {
		knockSounds[kind] = recipe.synthesise()
	}
})
