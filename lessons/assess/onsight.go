package assess

import (
	"math"
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/internal/rules"
)

// The figures of Ril 408.2561 1 (2) and (3).
const (
	onSightTop   units.Speed  = 40
	beyondSignal units.Length = 400
)

// sightDuty follows where the train must run on sight, and how fast that may be.
type sightDuty struct {
	until    units.Length // of the front, for a duty that ends at a place
	unending bool         // it lasts until its cause is cleared up
	zone     zone

	target units.Speed // in the step before; 0 if the train was not on sight
	// A driver has the time to brake for what comes without notice.
	surprisedAt time.Duration
	surprisedBy units.Speed
}

// toNextSignal has the train run on sight from a place to the next main signal, and 400 m beyond that.
func (d *sightDuty) toNextSignal(l *line.Line, from units.Length) {
	for i := range l.Signals {
		if at := l.Signals[i].At; at > from {
			d.until = max(d.until, at+beyondSignal)
			return
		}
	}
	d.until = l.Length()
}

// during has the train slow down at once, and run on sight, for as long as something holds. Call it in each step.
func (d *sightDuty) during(holds bool, s *engine.Snapshot) {
	if holds && !d.unending && d.target == 0 {
		d.surprise(s)
	}
	d.unending = holds
}

func (d *sightDuty) surprise(s *engine.Snapshot) {
	d.surprisedAt, d.surprisedBy = s.Time, s.Speed+gainWhileReacting
	if d.target != 0 {
		d.surprisedBy = d.zone.speed
	}
}

func (d *sightDuty) observe(setup *engine.Setup, s *engine.Snapshot) {
	for i := range s.Orders.AtHand {
		if o := &s.Orders.AtHand[i]; o.InForce() && o.Number == dispatch.OnSight && s.Position >= o.From {
			d.until = max(d.until, endOnSight(setup.Line, o.To))
		}
	}
	if s.Position >= d.until && !d.unending {
		d.zone, d.target, d.surprisedBy = zone{}, 0, 0
		return
	}
	target := speedOnSight(setup, s)
	if target < d.target {
		d.surprise(s)
	}
	brakes := &setup.Vehicle.Dynamics
	braking := max(0, s.Time-d.surprisedAt-rules.Reaction-brakes.BuildUp)
	slowed := d.surprisedBy - units.FromMetresPerSecond(float64(firmDeceleration(setup, s))*braking.Seconds())
	if d.target, d.zone = target, (zone{max(target, slowed), d.until, &overspeedOnSight}); d.unending {
		d.zone.until = units.Length(math.Inf(1))
	}
}

// endOnSight adds the 400 m where an order ends at a main signal.
func endOnSight(l *line.Line, to units.Length) units.Length {
	const samePlace units.Length = 10
	for i := range l.Signals {
		if at := l.Signals[i].At; max(at-to, to-at) <= samePlace {
			return at + beyondSignal
		}
	}
	return to
}

// speedOnSight is the most from which the emergency brake stops the train within what the fog and the headlights show.
// It is rounded up, since only a speed that is clearly too high can be held against the driver.
func speedOnSight(setup *engine.Setup, s *engine.Snapshot) units.Speed {
	const step units.Speed = 5
	sight, brakes := s.Weather.Settled().Visibility, &setup.Vehicle.Dynamics
	if s.Weather.Light == engine.Night {
		sight = min(sight, engine.HeadlightReach)
	}
	speed := onSightTop
	for below := speed - step; below > 0 && below.Covers(time.Second+brakes.BuildUp)+below.BrakingDistance(0, brakes.EmergencyBrake) > sight; below -= step {
		speed = below
	}
	return speed
}
