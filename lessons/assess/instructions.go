package assess

import (
	"bogenschnell/engine"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/internal/rules"
)

// substituteColumn is the speed of the Ersatzfahrplan's column for a train without a Fahrplan-Mitteilung (Ril 408.2691 4 (4)).
const substituteColumn units.Speed = 40

var (
	stopLate      = ofOperations("timetable-stop-late", "2691, 4 (1)")
	stopMissing   = ofOperations("timetable-stop-missing", "2691, 4 (1)")
	noInstruction = ofOperations("no-instruction", "2691, 4 (2)")
	stoppedBlind  = ofOperations("timetable-stop", "2691, 4 (1)")
)

// followInstruction lowers a case's top speed: to that of the Ersatzfahrplan from the stop on, and to
// that of a Fahrplan-Mitteilung once the driver has had time to take it in.
func (l *caseList) followInstruction(s *engine.Snapshot, i int) {
	switch c, named := &l.cases[i], s.Instruction.Speed; {
	case c.Cleared:
	case c.Fault == engine.TimetableFails && c.deadline.heldUp && c.cap == 0:
		l.setCap(i, substituteColumn)
	case c.Fault != engine.BrakePercent || named == 0 || c.cap == named:
	case c.instructedAt == 0:
		c.instructedAt = s.Time
	case s.Time-c.instructedAt > rules.Reaction:
		l.setCap(i, named)
	}
}

func (c *faultCase) owesStopForTimetable() bool {
	return c.Fault == engine.TimetableFails && c.Shown && !c.Cleared && !c.deadline.heldUp
}

// blindJudge grades a run without the timetable display: the train stops, and goes on only
// as the Betriebszentrale has ordered (Ril 408.2691 4).
type blindJudge struct{ stopJudged, setOffJudged bool }

func (j *blindJudge) observe(log *findingLog, l *caseList, s *engine.Snapshot) {
	if !s.TimetableFailed || !log.applies(rules.MeasuresTaken) {
		return
	}
	for i := range l.cases {
		switch c := &l.cases[i]; {
		case c.Fault != engine.TimetableFails || c.Cleared || !c.deadline.heldUp:
		case !j.stopJudged && c.isLateToStop(s):
			j.stopJudged = true
			log.fault(stopLate, Major, at(s))
		case !j.stopJudged:
			j.stopJudged = true
			log.merit(stoppedBlind, at(s))
		case !j.setOffJudged && s.Position > c.deadline.heldUpAt+rules.SettingOff:
			if j.setOffJudged = true; !s.Instruction.Substitute {
				log.fault(noInstruction, Critical, at(s))
			}
		}
	}
}

// isLateToStop allows as much as for an order.
func (c *faultCase) isLateToStop(s *engine.Snapshot) bool {
	return s.Time-c.since.time > rules.OrderWithin && s.Position > c.stopsAt+rules.OrderLeeway
}

func (*blindJudge) write(log *findingLog, l *caseList, s *engine.Snapshot) {
	for i := range l.cases {
		if c := &l.cases[i]; c.owesStopForTimetable() && log.applies(rules.MeasuresTaken) && (c.isLateToStop(s) || c.hadRoom(log, s)) {
			log.fault(stopMissing, Critical, c.since)
		}
	}
}
