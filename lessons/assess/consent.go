package assess

import (
	"math"

	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/pzb"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/internal/rules"
)

// passedUnreached is the mistake of a train that went on without contact, and beyond the next main signal.
var passedUnreached = ofOperations("no-contact-too-far", "2651, 3 (2) a")

// consentOwed follows the train from a PZB braking, or an overrun signal, to the dispatcher's consent.
type consentOwed struct {
	braking bool
	owed    bool
	stood   bool
	stoodAt units.Length

	mayCreep bool // the dispatcher was called in vain, and the braking is one after which the train may go on
	onSight  bool // and so it has, as far as limit
	limit    units.Length
}

// observe follows Ril 408.2651 3.
func (c *consentOwed) observe(log *findingLog, s *engine.Snapshot, overran bool) {
	braking := s.PZB.Braking.NeedsFreitaste() || s.PZB.Braking == pzb.Failure || s.PZB.RollingOut
	// A braking that finds the train standing has not stopped it, and leaves owed what was.
	if (braking && !c.braking || overran) && s.Speed > 0 {
		*c = consentOwed{owed: true}
	}
	c.braking = braking
	switch {
	case !c.owed:
	case !s.AwaitsConsent:
		c.owed, c.onSight = false, false
		log.merit(consentObtained, at(s))
	case !c.stood:
		c.stood, c.stoodAt = s.Speed == 0, s.Position
	case s.Position <= c.stoodAt+rules.Creep:
		if s.Call.InVain && !c.mayCreep && !s.BrakedAtSignal {
			c.mayCreep, c.limit = openLine(log.setup.Line, c.stoodAt)
		}
	case c.mayCreep && !s.Call.MustWait && s.Position <= c.limit:
		c.onSight = true
	case c.onSight:
		c.owed, c.onSight = false, false
		log.fault(passedUnreached, Critical, at(s))
	default:
		if c.owed = false; log.applies(rules.ConsentAfterBraking) && !s.Call.MustWait { // that is the callJudge's
			log.fault(noConsent, Critical, at(s))
		}
	}
}

// openLine tells whether a place lies outside every Bahnhof, and gives the next main signal.
func openLine(l *line.Line, x units.Length) (open bool, next units.Length) {
	open, next = true, units.Length(math.Inf(1))
	for i := range l.Signals {
		if signal := &l.Signals[i]; signal.At >= x {
			next = min(next, signal.At)
		} else if signal.Kind != line.Block && x < l.SpecialUntil(i) {
			open = false
		}
	}
	for _, station := range l.Stations {
		open = open && (station.Halt || max(station.At-x, x-station.At) > line.PlatformLength)
	}
	return open, next
}

// ConsentDue tells whether the train stands after a PZB braking, and the dispatcher has yet to be called.
func (a *Assessor) ConsentDue(s *engine.Snapshot) bool {
	c := &a.movement.consent
	return c.owed && c.stood && s.AwaitsConsent
}

// MayGoOnUnheard tells whether the train may go on sight to the next main signal, since the dispatcher cannot be reached.
func (a *Assessor) MayGoOnUnheard() bool {
	return a.movement.consent.owed && a.movement.consent.mayCreep
}
