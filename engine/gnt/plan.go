package gnt

import (
	"math"

	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
)

const (
	// weakestCurve keeps a braking curve finite on any descent.
	weakestCurve units.Acceleration = 0.1
	// usualSteps is room for more speed changes than real telegrams hold, so
	// that reading one allocates nothing.
	usualSteps = 64
	// hair steps just in front of a position.
	hair units.Length = 1e-6
)

// plan is one speed profile as far as the unit knows it, with its braking curves.
type plan struct {
	spec        *Spec
	trainLength units.Length
	limits      line.Profile
	gradients   line.Gradients
	targets     []target
}

// target is the start of a lower speed, and the braking curve that ends there.
type target struct {
	curveStart units.Length
	at         units.Length
	speed      units.Speed
}

func newPlan(spec *Spec) plan {
	return plan{spec: spec, limits: make(line.Profile, 0, usualSteps), targets: make([]target, 0, usualSteps)}
}

func (p *plan) forget() { p.limits, p.targets = p.limits[:0], p.targets[:0] }

// learn takes the profile from a data point on. Of what was known before, it
// keeps the part that the train still stands on.
func (p *plan) learn(from units.Length, limits line.Profile, gradients line.Gradients) {
	kept := p.limits.Between(from-p.trainLength, from-hair)
	p.limits = append(p.limits[:0], kept...)
	for _, step := range limits {
		p.limits = p.limits.Append(max(step.At, from), step.Value)
	}
	p.gradients = gradients

	p.targets = p.targets[:0]
	for _, step := range p.limits {
		if step.At > from && step.Value < p.ceiling(step.At-hair) {
			p.targets = append(p.targets, target{p.curveStart(step), step.At, step.Value})
		}
	}
}

// ceiling is the limit without curves. A higher speed applies only when the
// rear of the train has passed the change (3 (11)).
func (p *plan) ceiling(x units.Length) units.Speed {
	if len(p.limits) == 0 {
		return p.spec.TopSpeed
	}
	return min(p.spec.TopSpeed, p.limits.Lowest(x-p.trainLength, x))
}

// permitted is the limit with curves, and what sets it.
func (p *plan) permitted(x units.Length) (units.Speed, Basis) {
	speed, basis := p.ceiling(x), ByProfile
	if len(p.limits) == 0 {
		basis = ByTopSpeed
	}
	for _, t := range p.targets {
		if x < t.curveStart || x >= t.at {
			continue
		}
		if v := p.curve(t, x); v < speed {
			speed, basis = v, ByBrakingCurve
		}
	}
	return speed, basis
}

// curve is the speed at x from which the train just makes the target.
func (p *plan) curve(t target, x units.Length) units.Speed {
	speed := t.speed
	for end := t.at; end > x; {
		begin := max(x, changeBefore(p.gradients, end, 0))
		speed = speed.After(p.deceleration(begin), end-begin)
		end = begin
	}
	return speed
}

// curveStart follows a braking curve backwards until it meets the ceiling, one
// piece of constant gradient and ceiling at a time.
func (p *plan) curveStart(to line.Step[units.Speed]) units.Length {
	speed := to.Value
	for end := to.At; ; {
		begin := max(
			changeBefore(p.gradients, end, 0),
			changeBefore(p.limits, end, 0),
			changeBefore(p.limits, end, p.trainLength),
		)
		deceleration := p.deceleration(end - hair)
		missing := p.ceiling(end-hair).BrakingDistance(speed, deceleration)
		if missing <= end-begin {
			return end - max(0, missing)
		}
		speed = speed.After(deceleration, end-begin)
		end = begin
	}
}

func (p *plan) deceleration(x units.Length) units.Acceleration {
	return max(weakestCurve, p.spec.CurveDeceleration+p.gradients.At(x).Deceleration())
}

// changeBefore is the last place before x at which a value changes, when each
// change takes effect the distance delay later.
func changeBefore[T ~float64](steps line.Steps[T], x, delay units.Length) units.Length {
	for i := len(steps) - 1; i > 0; i-- {
		if at := steps[i].At + delay; at < x {
			return at
		}
	}
	return units.Length(math.Inf(-1))
}
