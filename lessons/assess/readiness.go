package assess

import (
	"slices"

	"bogenschnell/engine"
	"bogenschnell/engine/gnt"
)

// readinessJudge sees to it that the train runs only with the GNT switched on
// and tested, and that nothing healthy is isolated.
type readinessJudge struct {
	excused     bool // the GNT is out of action, and that has been judged
	unconfirmed bool // the last test ran through and waited for its softkey
	gntIsolated bool
	pzbIsolated bool
}

func (j *readinessJudge) observe(b *book, s *engine.Snapshot) {
	c, phase := &s.Controls, s.GNT.Phase
	if c.PZBIsolated && !j.pzbIsolated {
		b.fault(pzbIsolated, Critical, at(s))
	}
	if c.GNTIsolated && !j.gntIsolated {
		judgeIsolation(b, s)
		j.excused = true
	}
	j.gntIsolated, j.pzbIsolated = c.GNTIsolated, c.PZBIsolated

	switch {
	case phase == gnt.Ready:
		j.excused = false
	case s.Speed == 0:
		j.unconfirmed = phase == gnt.AwaitingConfirmation
	case !j.excused:
		j.excused = true
		b.fault(j.unreadiness(phase), Critical, at(s))
	}
}

func (j *readinessJudge) unreadiness(phase gnt.Phase) kind {
	switch {
	case phase == gnt.Off:
		return gntOff
	case j.unconfirmed:
		return testUnconfirmed
	default:
		return testMissing
	}
}

// judgeIsolation allows the Störschalter when transmission faults repeat: from
// the seat, that is a fault of the vehicle (6 (3) a; 2025: 6 (3) b).
func judgeIsolation(b *book, s *engine.Snapshot) {
	silent := 0
	for _, incident := range s.Incidents {
		if procedures[incident.Fault].trackside && (incident.Shown || silent > 0) {
			silent++
		}
	}
	tiltFailed := slices.ContainsFunc(s.Incidents, func(i engine.Incident) bool { return i.Fault == engine.Tilt })
	switch {
	case silent > 1 && s.Speed > 0:
		b.fault(isolatedMoving, Critical, at(s))
	case silent > 1:
	case tiltFailed:
		b.fault(gntIsolatedTilt, Critical, at(s))
	case silent == 1:
		b.fault(gntIsolatedLine, Critical, at(s))
	default:
		b.fault(gntIsolated, Critical, at(s))
	}
}
