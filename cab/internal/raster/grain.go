package raster

import (
	"math/rand/v2"
	"sync"
)

// The grain is a square of noise that repeats without a seam. Ground is seen at so flat an angle that it needs
// much more blur along than across, so the grain is kept for each pair of halvings, side by side.
const (
	grainSize   = 256
	grainStride = 2 * grainSize
	grainLevels = 9
)

var grain [grainStride * grainStride]uint8

func grainOffset(level int) int { return grainStride - grainStride>>level }

var makeGrain = sync.OnceFunc(func() {
	random := rand.New(rand.NewPCG(3, 1))
	sum := make([]float32, grainSize*grainSize)
	for _, octave := range [...]struct {
		cell     int
		strength float32
	}{{2, 135}, {4, 85}, {8, 60}, {16, 55}, {32, 50}, {64, 45}} {
		addNoise(sum, octave.cell, octave.strength, random)
	}
	var average float32
	for _, v := range sum {
		average += v / float32(len(sum))
	}
	for i, v := range sum {
		grain[i/grainSize*grainStride+i%grainSize] = uint8(min(max(int(128+v-average), 0), 0xff))
	}
	for level := 1; level < grainLevels; level++ {
		for y := range grainSize {
			halveGrain(y*grainStride, 1, level)
		}
	}
	for level := 1; level < grainLevels; level++ {
		for x := range grainStride {
			halveGrain(x, grainStride, level)
		}
	}
})

func addNoise(sum []float32, cell int, strength float32, random *rand.Rand) {
	n := grainSize / cell
	knots := make([]float32, n*n)
	for i := range knots {
		knots[i] = (random.Float32() - 0.5) * strength
	}
	for y := range grainSize {
		upper, lower, down := knots[y/cell*n:][:n], knots[(y/cell+1)%n*n:][:n], float32(y%cell)/float32(cell)
		for knot := range n {
			next := (knot + 1) & (n - 1)
			a, b := upper[knot]+(lower[knot]-upper[knot])*down, upper[next]+(lower[next]-upper[next])*down
			for x := range cell {
				sum[y*grainSize+knot*cell+x] += a + (b-a)*float32(x)/float32(cell)
			}
		}
	}
}

// halveGrain makes one row or column of a level from the level before.
func halveGrain(start, step, level int) {
	from, to, size := start+grainOffset(level-1)*step, start+grainOffset(level)*step, grainSize>>(level-1)
	at := func(i int) int { return int(grain[from+(i&(size-1))*step]) }
	for i := range size / 2 {
		grain[to+i*step] = uint8((at(2*i-1) + 3*at(2*i) + 3*at(2*i+1) + at(2*i+2) + 3 + i&1) / 8)
	}
}
