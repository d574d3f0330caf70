package scene

import (
	"math"

	"bogenschnell/cab/internal/raster"
)

// Distances are in metres. Heights count from the top of the rails.
const (
	eyeHeight  = 3.0
	nearest    = 3.0
	furthest   = 1100.0
	sampleStep = 8.0
	samples    = 140 // a little more than reach as far as one can see

	// sharpestTurn, in radians, is what the track ahead never quite turns away by. Far curves are drawn
	// gentler than they are, so that a signal which the engine says is in sight is within the windscreen.
	sharpestTurn = 0.56
	// A gradient is drawn steeper than it is, or it could not be seen, but never steeper than steepestRise.
	steepening   = 2.6
	steepestRise = 0.085
	// followedPitch is how much of a gradient the eye follows. By the rest, the track runs up or down in the picture.
	followedPitch = 0.4
	// squareWithin is how far from the track things lie square to it. Beyond, they lie square to the
	// line of sight, so that the country inside a curve does not fold over itself.
	squareWithin = 26.0
)

// vec is a place as the eye has it, before the picture is rolled.
type vec struct{ right, up, ahead float64 }

func (a vec) plus(b vec) vec       { return vec{a.right + b.right, a.up + b.up, a.ahead + b.ahead} }
func (a vec) minus(b vec) vec      { return vec{a.right - b.right, a.up - b.up, a.ahead - b.ahead} }
func (a vec) times(f float64) vec  { return vec{a.right * f, a.up * f, a.ahead * f} }
func (a vec) raised(h float64) vec { return vec{a.right, a.up + h, a.ahead} }

func (a vec) towards(b vec, share float64) vec { return a.plus(b.minus(a).times(share)) }

func (a vec) cross(b vec) vec {
	return vec{a.up*b.ahead - a.ahead*b.up, a.ahead*b.right - a.right*b.ahead, a.right*b.up - a.up*b.right}
}

// frame is a point of the track's centre line, with the direction of the track there.
type frame struct {
	origin   vec
	sin, cos float64
}

// at is the place so far to the right of the track, and so high.
func (f *frame) at(right, up float64) vec {
	square := right
	if square > squareWithin {
		square = squareWithin
	} else if square < -squareWithin {
		square = -squareWithin
	}
	return vec{f.origin.right + square*f.cos + right - square, f.origin.up + up, f.origin.ahead - square*f.sin}
}

// local is the place so far along, to the right of and above the origin, for a rigid thing.
func (f *frame) local(along, right, up float64) vec {
	return vec{f.origin.right + right*f.cos + along*f.sin, f.origin.up + up, f.origin.ahead - right*f.sin + along*f.cos}
}

// camera turns places along the track into pixels.
type camera struct {
	position, heading float64
	pitch             float64 // by which the horizon has sunk
	sin, cos          float64 // of the angle by which the picture is turned clockwise
	centre            raster.Point
	focal             float64
	width, height     float64

	track [samples]frame
}

func (c *camera) place(r *route, position, roll float64, width, height int) {
	c.position = position
	c.sin, c.cos = math.Sincos(roll)
	c.width, c.height = float64(width), float64(height)
	c.centre = raster.Point{X: c.width / 2, Y: c.height * 0.52}
	c.focal = max(0.55*c.width, 1.8*c.height, min(2.7*c.height, 0.68*c.width))

	c.heading, _ = r.turn(position)
	level, gradient := r.rise(position)
	c.pitch = followedPitch * steepestRise * math.Tanh(steepening*gradient/steepestRise)
	c.track[0] = frame{origin: vec{up: -eyeHeight}, cos: 1}
	for i := 1; i < samples; i++ {
		f, before, d := &c.track[i], &c.track[i-1], float64(i)*sampleStep
		heading, _ := r.turn(position + d)
		elevation, _ := r.rise(position + d)
		f.sin, f.cos = math.Sincos(sharpestTurn * math.Tanh((heading-c.heading)/sharpestTurn))
		f.origin.right = before.origin.right + sampleStep*(f.sin+before.sin)/2
		f.origin.ahead = before.origin.ahead + sampleStep*(f.cos+before.cos)/2
		f.origin.up = f.origin.ahead*(steepestRise*math.Tanh(steepening*(elevation-level)/d/steepestRise)-c.pitch) - eyeHeight
	}
}

// frameAt is the track so far ahead. Behind the eye it runs straight on.
func (c *camera) frameAt(distance float64) frame {
	i := min(max(int(distance/sampleStep), 0), samples-2)
	a, b, t := &c.track[i], &c.track[i+1], distance/sampleStep-float64(i)
	f := frame{a.origin.towards(b.origin, t), lerp(a.sin, b.sin, t), lerp(a.cos, b.cos, t)}
	if t > 0 {
		f.origin.right -= (b.sin - a.sin) * sampleStep * t * (1 - t) / 2 // the arc, not its chord
	}
	return f
}

// project gives the pixel of a place, with the pixels for a metre there.
func (c *camera) project(p vec) (raster.Point, float64) {
	const closest = 0.5
	if p.ahead < closest {
		p.ahead = closest
	}
	scale := c.focal / p.ahead
	return c.turn(c.centre, p.right*scale, p.up*scale), scale
}

func (c *camera) pixel(p vec) raster.Point {
	pixel, _ := c.project(p)
	return pixel
}

// turn goes from a pixel so far to the right and up, as the rolled picture has it.
func (c *camera) turn(from raster.Point, right, up float64) raster.Point {
	return raster.Point{X: from.X + right*c.cos + up*c.sin, Y: from.Y + right*c.sin - up*c.cos}
}

// plane gives, for each pixel, the product of a vector with the pixel's ray, whose length ahead is 1.
func (c *camera) plane(n vec) raster.Plane {
	perX, perY := (n.right*c.cos+n.up*c.sin)/c.focal, (n.right*c.sin-n.up*c.cos)/c.focal
	return raster.Plane{PerX: perX, PerY: perY, AtOrigin: n.ahead - perX*c.centre.X - perY*c.centre.Y}
}

// beside tells whether a thing of some half width, at a place, lies wholly to one side of the picture.
func (c *camera) beside(p vec, halfWidth float64) bool {
	return (math.Abs(p.right)-halfWidth)*c.focal > 0.53*c.width*p.ahead
}
