package line

import "bogenschnell/engine/units"

// TransitionLength is the length over which a curve is eased in and out.
const TransitionLength units.Length = 90

// Course is the curves that the train runs through: those of the file, or else invented
// ones. Where column 2b is above 2a, it must be curves that hold 2a down, so they get the radius that suits 2a.
func (l *Line) Course() []Curve {
	const (
		period, length units.Length = 800, 450
		tightest       units.Length = 200
		radiusPerKmH2               = 11.8 / 280 // for 280 mm of cant and cant deficiency together
	)
	if len(l.Curves) > 0 {
		return l.Curves
	}
	var curves []Curve
	side := units.Length(1)
	for x := period / 4; x+length < l.Length(); x += period {
		if rs := l.RS.Lowest(x, x+length); l.ES.At(x) > l.RS.At(x) {
			curves = append(curves, Curve{At: x, Radius: side * max(tightest, units.Length(rs*rs*radiusPerKmH2))}, Curve{At: x + length})
			side = -side
		}
	}
	return curves
}

func (l *Line) layCurvature() {
	l.curvature = Steps[float64]{{At: -TransitionLength}}
	for _, c := range l.Course() {
		if c.Radius == 0 {
			l.curvature = l.curvature.Append(c.At, 0)
		} else {
			l.curvature = l.curvature.Append(c.At, 1/float64(c.Radius))
		}
	}
}

// Curvature is one over the radius of the [Line.Course] at a position, positive to
// the right, and averaged over the [TransitionLength].
func (l *Line) Curvature(x units.Length) float64 {
	from, to := x-TransitionLength/2, x+TransitionLength/2
	steps, turn := l.curvature.Between(from, to), 0.0
	for i := len(steps) - 1; i >= 0; i-- {
		begin := max(from, steps[i].At)
		turn, to = turn+steps[i].Value*float64(max(0, to-begin)), begin
	}
	return turn / float64(TransitionLength)
}
