package scene

import (
	"sort"

	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
)

// transition is the length over which a curve is eased in and out.
const transition = 90.0

// bend is a stretch of constant curvature.
type bend struct {
	at, curvature float64
	heading       float64 // at its start, in radians to the right
	integral      float64 // of the heading over the line up to its start
}

// route is the course of the line, seen from above.
type route []bend

func newRoute(l *line.Line) route {
	curves := l.Curves
	if len(curves) == 0 {
		curves = impliedCurves(l)
	}
	r := route{{at: -transition}}
	for _, c := range curves {
		b := bend{at: float64(c.At)}
		b.heading, b.integral = r[len(r)-1].course(b.at)
		if c.Radius != 0 {
			b.curvature = 1 / float64(c.Radius)
		}
		r = append(r, b)
	}
	return r
}

// impliedCurves invents curves for a line that gives none. Where column 2b is
// above 2a, it must be curves that hold 2a down, so they get the radius that suits 2a.
func impliedCurves(l *line.Line) []line.Curve {
	const (
		period, length units.Length = 800, 450
		radiusPerKmH2               = 11.8 / 280
	)
	var curves []line.Curve
	side := units.Length(1)
	for x := period / 4; x+length < l.Length(); x += period {
		if rs := l.RS.Lowest(x, x+length); l.ES.At(x) > l.RS.At(x) {
			curves = append(curves, line.Curve{At: x, Radius: side * max(200, units.Length(rs*rs*radiusPerKmH2))}, line.Curve{At: x + length})
			side = -side
		}
	}
	return curves
}

func (b bend) course(x float64) (heading, integral float64) {
	d := x - b.at
	return b.heading + b.curvature*d, b.integral + b.heading*d + b.curvature*d*d/2
}

func (r route) course(x float64) (heading, integral float64) {
	return r[max(0, sort.Search(len(r), func(i int) bool { return r[i].at > x })-1)].course(x)
}

// at gives the heading and curvature, each averaged over the transition length.
func (r route) at(x float64) (heading, curvature float64) {
	h0, i0 := r.course(x - transition/2)
	h1, i1 := r.course(x + transition/2)
	return (i1 - i0) / transition, (h1 - h0) / transition
}
