package scene

import (
	"image/color"
	"math"

	"bogenschnell/cab/paint"
)

// Distances are in metres. The track is sampled every few metres as far as one can see.
const (
	eyeHeight    = 3.1
	nearest      = 5.0
	furthest     = 720.0
	sampleStep   = 4.0
	samples      = int(furthest/sampleStep) + 2
	sharpestTurn = 1.15 // radians; track beyond that is out of the picture
	hazeDistance = 1100.0
)

// sample is a point of the track's centre line, relative to the eye.
type sample struct{ right, ahead, sin, cos float64 }

// camera turns places along the track into pixels.
type camera struct {
	position, heading float64
	roll, sin, cos    float64 // the picture turns clockwise by roll
	centre            paint.Point
	focal             float64
	width, height     float64

	track [samples]sample
	reach float64 // how far ahead the samples go
}

func (c *camera) place(r route, position, roll float64, width, height int) {
	c.position, c.roll = position, roll
	c.heading, _ = r.at(position)
	c.sin, c.cos = math.Sincos(roll)
	c.width, c.height = float64(width), float64(height)
	c.centre, c.focal = paint.Point{X: c.width / 2, Y: c.height * 0.47}, c.height*2.75

	c.track[0], c.reach = sample{cos: 1}, 0
	for i := 1; i < samples; i++ {
		heading, _ := r.at(position + float64(i)*sampleStep)
		turn := heading - c.heading
		s, before := &c.track[i], &c.track[i-1]
		s.sin, s.cos = math.Sincos(turn)
		s.right = before.right + sampleStep*(s.sin+before.sin)/2
		s.ahead = before.ahead + sampleStep*(s.cos+before.cos)/2
		if c.reach = float64(i-1) * sampleStep; math.Abs(turn) > sharpestTurn {
			break
		}
	}
}

// project gives the pixel of a point that lies so far along the track from the
// eye, so far to its right and so high, with the pixels per metre there.
func (c *camera) project(along, right, up float64) (paint.Point, float64) {
	i := int(along / sampleStep)
	a, b, t := &c.track[i], &c.track[i+1], along/sampleStep-float64(i)
	x := a.right + (b.right-a.right)*t + right*(a.cos+(b.cos-a.cos)*t)
	z := a.ahead + (b.ahead-a.ahead)*t - right*(a.sin+(b.sin-a.sin)*t)
	scale := c.focal / max(z, 1)
	return c.turn(c.centre, x*scale, (up-eyeHeight)*scale), scale
}

func (c *camera) point(along, right, up float64) paint.Point {
	p, _ := c.project(along, right, up)
	return p
}

// turn goes from a pixel so far to the right and up, as the rolled picture has it.
func (c *camera) turn(from paint.Point, right, up float64) paint.Point {
	return paint.Point{X: from.X + right*c.cos + up*c.sin, Y: from.Y + right*c.sin - up*c.cos}
}

// distance is how far ahead a place on the line is, and whether it is in sight.
func (c *camera) distance(place float64) (float64, bool) {
	d := place - c.position
	return d, d >= nearest && d <= c.reach
}

// hazed fades a colour with the distance, and lets things appear gently at the limit of sight.
func hazed(colour color.NRGBA, distance float64) color.NRGBA {
	const fadeIn = 90.0
	return paint.Faded(paint.Mix(colour, haze, distance/hazeDistance), (furthest-distance)/fadeIn)
}

// chance is a number from 0 to 1 that is always the same for a cell and a salt.
func chance(cell, salt int) float64 {
	h := uint64(cell)*0x9e3779b97f4a7c15 + uint64(salt)*0xc2b2ae3d27d4eb4f
	h = (h ^ h>>31) * 0xbf58476d1ce4e5b9
	h = (h ^ h>>29) * 0x94d049bb133111eb
	return float64(h>>11) / (1 << 53)
}
