package audio

import (
	"math/rand/v2"

	"bogenschnell/engine/units"
)

const loudestAt units.Speed = 160

const (
	noiseLevel = 0.3 // after the filter, some 25 dB below a signal
	// noiseGlide lets the noise follow the speed within about 50 ms.
	noiseGlide = 1 / (0.05 * sampleRate)
)

// runningNoise is the rumble of wheels: filtered noise that grows louder and
// brighter with the speed.
type runningNoise struct {
	random        *rand.Rand
	pace          float32 // 0 at standstill, 1 at loudestAt
	first, second float32 // the two stages of the low-pass filter
}

func newRunningNoise() runningNoise { return runningNoise{random: rand.New(rand.NewPCG(1, 1))} }

func (n *runningNoise) next(speed units.Speed) float32 {
	const inaudible = 1e-4
	n.pace += (float32(min(1, speed/loudestAt)) - n.pace) * noiseGlide
	if speed == 0 && n.pace < inaudible {
		n.pace = 0
		return 0
	}
	openness := 0.012 + 0.04*n.pace
	n.first += (2*n.random.Float32() - 1 - n.first) * openness
	n.second += (n.first - n.second) * openness
	return n.second * n.pace * noiseLevel
}
