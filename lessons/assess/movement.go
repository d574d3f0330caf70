package assess

import (
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/radio"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/internal/rules"
)

// movementJudge grades moving without authority, and standing without a word.
type movementJudge struct {
	furthest  units.Length // that the front has come
	inCharge  units.Length // where the train last was with the driver in front and the switch in V
	backwards bool         // the present setting back has been judged
	blind     bool         // likewise the running from the rear cab, or out of V

	consent consentOwed

	moved       bool // at all
	standing    bool
	stoodAt     moment
	lastStood   time.Duration
	calledAt    time.Duration // the last call with the dispatcher
	reportedAt  time.Duration // the last report to him that has not been withdrawn
	said        int           // lines of all calls, in the step before
	standJudged bool
}

func newMovementJudge(setup *engine.Setup) movementJudge {
	return movementJudge{furthest: setup.Start, inCharge: setup.Start, calledAt: -time.Hour, reportedAt: -time.Hour, lastStood: -time.Hour}
}

func (j *movementJudge) observe(log *findingLog, s *engine.Snapshot, atBookedStop, overran bool) {
	j.judgeDirection(log, s)
	j.consent.observe(log, s, overran)
	j.judgeStanding(log, s, atBookedStop)
}

func (j *movementJudge) judgeDirection(log *findingLog, s *engine.Snapshot) {
	c := &s.Controls
	if s.Position >= j.furthest {
		j.furthest, j.backwards = s.Position, false
	} else if j.furthest-s.Position > rules.Creep && !j.backwards && log.applies(rules.NoSettingBack) {
		j.backwards = true
		log.fault(setBack, Critical, at(s))
	}
	switch ahead := s.Position - j.inCharge; {
	case s.Speed == 0 || ahead < 0 || !s.RearCab && (c.Direction == panel.DirectionV || !c.Battery):
		j.inCharge, j.blind = s.Position, false
	case j.blind:
	case s.RearCab && ahead > rules.Creep:
		j.blind = true
		log.fault(wrongCab, Critical, at(s))
	case ahead > rules.InactiveRunning:
		j.blind = true
		log.fault(pzbInactive, Critical, at(s))
	}
}

// judgeStanding leaves the driver all the time in the world before the first move, and at a booked stop.
// Creeping on by a few metres does not end a stand.
func (j *movementJudge) judgeStanding(log *findingLog, s *engine.Snapshot, atBookedStop bool) {
	triedInVain := s.Call.InVain && s.Call.Said != j.said // Ril 408.2571 3 allows for that
	if r := &s.Radio; r.Link == radio.Talking && r.Parties.Has(radio.Dispatcher) || hearsDispatcher(&s.Call) || triedInVain {
		j.calledAt = s.Time
	}
	j.said = s.Call.Said
	if s.Speed == 0 {
		j.standing, j.lastStood = true, s.Time
	}
	if away := s.Position - j.stoodAt.position; s.Speed > 0 && (!j.standing || !j.moved || max(away, -away) > rules.SettingOff) {
		j.moved, j.standing, j.stoodAt, j.standJudged = true, false, at(s), false
	} else if atBookedStop {
		j.stoodAt = at(s)
	}
	if j.standJudged || j.silentFor(s) <= rules.UnreportedStand || !log.applies(rules.NoSilentStand) {
		return
	}
	j.standJudged = true
	f := log.fault(silentStand, Major, j.stoodAt, text.Number("minutes", rules.UnreportedStand.Minutes(), 0))
	if main, seen := s.Signals.NextMain(); seen && main.Aspect == line.Stop {
		f.Rule = operatingRule("2456, 1 (1)")
	}
}

// hearsDispatcher tells whether he is giving the driver an instruction or an order.
func hearsDispatcher(c *dispatch.Call) bool {
	return c.With == radio.Dispatcher && (c.Stage == dispatch.Instructed || c.Stage == dispatch.Dictating) || c.Stage == dispatch.Reading
}

// silentFor lets a report that was made while braking tell of the stop as well.
func (j *movementJudge) silentFor(s *engine.Snapshot) time.Duration {
	if !j.moved || max(j.calledAt, j.reportedAt) > j.stoodAt.time-time.Minute {
		return 0
	}
	return s.Time - j.stoodAt.time
}

// StandsUnreported is how long the train has stood under way without the dispatcher having been told.
func (a *Assessor) StandsUnreported(s *engine.Snapshot) time.Duration { return a.movement.silentFor(s) }

// PZBHasBraked tells whether the PZB has braked the train at any time.
func (a *Assessor) PZBHasBraked() bool { return a.forced.hasBraked }
