package assess

import (
	"bogenschnell/engine"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/internal/rules"
)

// orderJudge sees to it that the GNT is isolated on an order at the first safe chance (2025: 5 (7)).
// That is once the train is down to column 2a, or stands.
type orderJudge struct {
	given   moment
	dueBy   units.Length
	late    bool
	carried bool
}

func (j *orderJudge) observe(log *findingLog, s *engine.Snapshot) {
	switch isolated := s.Controls.GNTIsolated; {
	case !s.Orders.IsolateGNT:
		j.given, j.dueBy = at(s), easyStop(s)+rules.OrderLeeway
	case isolated && !j.carried && j.late:
		j.carried = true
		log.fault(orderLate, Major, at(s), log.km("place", j.given.position))
	case isolated:
		j.carried = true
	default:
		j.carried = false
		j.late = s.Position > j.dueBy && s.Time-j.given.time > rules.OrderWithin && log.applies(rules.OrderInTime)
	}
}

func (j *orderJudge) write(log *findingLog, s *engine.Snapshot) {
	if s.Orders.IsolateGNT && !j.carried && (j.late || log.hadTime(s, j.given.time, rules.TimeForDuty)) {
		log.fault(orderIgnored, Critical, j.given)
	}
}
