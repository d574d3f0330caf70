package scene

import (
	"sort"

	"bogenschnell/engine/line"
)

// The lengths over which a curve, and a change of gradient, are eased in and out.
const (
	transition = float64(line.TransitionLength)
	rounding   = 160.0
)

// bend is a stretch along which a value changes evenly.
type bend struct {
	at, change float64
	value      float64 // at its start
	integral   float64 // of the value over the line up to its start
}

// bends is a value along the line, such as the heading.
type bends []bend

func (b bends) with(at, change float64) bends {
	next := bend{at: at, change: change}
	next.value, next.integral = b[len(b)-1].reach(at)
	return append(b, next)
}

func (b bend) reach(x float64) (value, integral float64) {
	d := x - b.at
	return b.value + b.change*d, b.integral + b.value*d + b.change*d*d/2
}

func (b bends) reach(x float64) (value, integral float64) {
	return b[max(0, sort.Search(len(b), func(i int) bool { return b[i].at > x })-1)].reach(x)
}

// around gives the value and its change for a metre, each averaged over a length.
func (b bends) around(x, length float64) (value, change float64) {
	v0, i0 := b.reach(x - length/2)
	v1, i1 := b.reach(x + length/2)
	return (i1 - i0) / length, (v1 - v0) / length
}

// route is the course of the line, seen from above and from the side.
type route struct{ heading, elevation bends }

func newRoute(l *line.Line) route {
	r := route{bends{{at: -transition}}, bends{{at: -rounding, change: float64(l.Gradients.At(0)) / 1000}}}
	for _, c := range l.Course() {
		curvature := 0.0
		if c.Radius != 0 {
			curvature = 1 / float64(c.Radius)
		}
		r.heading = r.heading.with(float64(c.At), curvature)
	}
	for _, g := range l.Gradients {
		r.elevation = r.elevation.with(float64(g.At), float64(g.Value)/1000)
	}
	return r
}

// turn gives the heading in radians to the right, and the curvature.
func (r *route) turn(x float64) (heading, curvature float64) { return r.heading.around(x, transition) }

// rise gives the elevation and the gradient.
func (r *route) rise(x float64) (elevation, gradient float64) { return r.elevation.around(x, rounding) }
