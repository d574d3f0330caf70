package assess

import (
	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
)

const (
	// withoutPZB is the limit with the PZB isolated (exemption 02, 1).
	withoutPZB units.Speed = 50
	// graceDistance is how far the old speed may be kept after a fault
	// (closing note 1 of annexes 2 and 3).
	graceDistance units.Length = 100
)

// regime is which speeds apply, as the desk shows it.
type regime struct {
	ueLit       bool
	pzbIsolated bool
}

// ruleLimit follows the speed that the rules allow: column 2b while Ü is lit and
// 2a otherwise, for the whole length of the train (5 (2); 2025: 5 (3)).
//
// When the regime tightens under way, the driver has the length of the fault
// curve to slow down.
type ruleLimit struct {
	setup  *engine.Setup
	regime regime
	speed  units.Speed // now, grace included

	inGrace    bool
	graceOver  regime // the regime that still binds meanwhile
	graceStart units.Length
	graceFrom  units.Speed
}

func newRuleLimit(setup *engine.Setup) ruleLimit {
	// A scenario may start above the limit; that is not the driver's doing.
	return ruleLimit{
		setup: setup, inGrace: true, graceOver: regime{ueLit: true}, graceStart: setup.Start, graceFrom: setup.Speed,
	}
}

func (l *ruleLimit) observe(s *engine.Snapshot) {
	now := regime{ueLit: s.Lamps[panel.LampUe] == panel.On, pzbIsolated: s.Controls.PZBIsolated}
	tightened := l.regime.ueLit && !now.ueLit || !l.regime.pzbIsolated && now.pzbIsolated
	if tightened && !l.inGrace {
		l.inGrace, l.graceOver, l.graceStart, l.graceFrom = true, l.regime, s.Position, l.speed
	}
	l.regime, l.speed = now, l.under(now, s.Position)
	if l.inGrace && s.Speed <= l.speed && !s.GNT.Fallback && l.canComplyAhead(s) {
		l.inGrace = false
	}
	if l.inGrace {
		curve := l.graceFrom.After(-l.setup.Vehicle.GNT.FaultDeceleration, max(0, s.Position-l.graceStart-graceDistance))
		if l.graceStart != l.setup.Start {
			curve = min(curve, l.under(l.graceOver, s.Position))
		}
		l.speed = max(l.speed, curve)
	}
}

// canComplyAhead tells whether the train can make the lower speeds ahead with easy braking.
func (l *ruleLimit) canComplyAhead(s *engine.Snapshot) bool {
	for _, step := range l.profile(l.regime).Between(s.Position, s.Position+line.TelegramRange)[1:] {
		if s.Speed > step.Value.After(l.setup.Vehicle.GNT.FaultDeceleration, step.At-s.Position) {
			return false
		}
	}
	return true
}

func (l *ruleLimit) under(r regime, x units.Length) units.Speed {
	speed := min(l.setup.Vehicle.GNT.TopSpeed, l.profile(r).Lowest(x-l.setup.TrainLength(), x))
	if r.pzbIsolated {
		return min(speed, withoutPZB)
	}
	return speed
}

func (l *ruleLimit) profile(r regime) line.Profile {
	if r.ueLit {
		return l.setup.Line.ES
	}
	return l.setup.Line.RS
}

// breach names what a train that is too fast at x goes against.
func (l *ruleLimit) breach(x units.Length) kind {
	switch {
	case l.regime.pzbIsolated && l.speed == withoutPZB:
		return overspeedPZB
	case l.speed < l.profile(l.regime).At(x) && l.speed == l.setup.Vehicle.GNT.TopSpeed:
		return overspeedTop
	case l.speed < l.profile(l.regime).At(x):
		return overspeedRear
	case l.regime.ueLit:
		return overspeed2b
	default:
		return overspeed2a
	}
}

// Limit is the speed that the rules allow now.
func (a *Assessor) Limit() units.Speed { return a.speed.limit.speed }
