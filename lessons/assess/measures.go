package assess

import (
	"slices"
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
)

// measureJudge grades the remedies, the Störschalter and the circuit breaker.
type measureJudge struct {
	gntIsolated, pzbIsolated bool
	explained                bool // the GNT's being isolated has been judged
	orderedAt                moment

	// premature is the case whose remedy was skipped, or -1. It is written only
	// when the train moves off, since at standstill the switch can be turned back.
	premature   int
	prematureAt moment
}

func newMeasureJudge(setup *engine.Setup) measureJudge {
	return measureJudge{gntIsolated: setup.Desk.GNTIsolated, pzbIsolated: setup.Desk.PZBIsolated, premature: -1}
}

func (j *measureJudge) observe(b *book, l *caseList, s *engine.Snapshot) {
	c := &s.Controls
	if !s.Orders.IsolateGNT {
		j.orderedAt = at(s)
	}
	if c.PZBIsolated && !j.pzbIsolated {
		judgePZBIsolation(b, l, s)
	}
	if c.GNTIsolated && !j.gntIsolated {
		j.judgeIsolation(b, l, s)
	}
	j.gntIsolated, j.pzbIsolated = c.GNTIsolated, c.PZBIsolated
	if !c.GNTIsolated {
		j.premature, j.explained = -1, false
	}
	if s.Speed == 0 {
		return
	}
	if j.premature >= 0 {
		writeRemedyMissing(b, &l.cases[j.premature], j.prematureAt)
		j.premature = -1
	}
	for i := range l.cases {
		if !c.GNTIsolated && !l.cases[i].judged {
			judgeRunningOn(b, &l.cases[i], s)
		}
	}
}

func judgePZBIsolation(b *book, l *caseList, s *engine.Snapshot) {
	switch {
	case slices.ContainsFunc(l.cases, func(c faultCase) bool { return c.Fault == engine.PZBUnit }):
	case b.setup.Brakes.TooWeak():
		b.fault(pzbIsolatedWeak, Critical, at(s))
	default:
		b.fault(pzbIsolated, Critical, at(s))
	}
}

func (j *measureJudge) judgeIsolation(b *book, l *caseList, s *engine.Snapshot) {
	j.explained = true
	if s.Orders.IsolateGNT {
		b.merit(isolatedOnOrder, at(s))
		return
	}
	blocked := -1
	for i := range l.cases {
		switch c := &l.cases[i]; {
		case c.isolation == staysOn, c.Fault == engine.CoilAntenna && !passedACoil(b.setup.Line, c, s):
		case !c.remedyTried() || c.isolation == isolateStanding && s.Speed > 0 || c.Fault == engine.UeImplausible && !c.placeIsRight(b.setup.Line, s):
			blocked = i
		default:
			if !c.judged {
				b.merit(isolatedRightly, at(s), c.name()).cite(b.setup, &c.Incident)
			}
			return
		}
	}
	if blocked < 0 {
		writeNeedlessIsolation(b, l, s)
		return
	}
	switch c := &l.cases[blocked]; {
	case c.Fault == engine.UeImplausible:
		b.fault(isolatedElsewhere, Major, at(s), text.String("station", c.station.Name))
	case s.Speed > 0:
		b.fault(isolatedMoving, Critical, at(s)).cite(b.setup, &c.Incident)
	default:
		j.premature, j.prematureAt = blocked, at(s)
	}
}

// passedACoil tells whether a coil has failed to admit the train since a case began.
func passedACoil(l *line.Line, c *faultCase, s *engine.Snapshot) bool {
	return slices.ContainsFunc(l.DataPoints, func(p line.DataPoint) bool { return p.Kind == line.Coil && p.At > c.Place && p.At < s.Position })
}

// placeIsRight holds in any Bahnhof, and anywhere if none lies ahead or it has been passed.
func (c *faultCase) placeIsRight(l *line.Line, s *engine.Snapshot) bool {
	return !c.hasStation || c.judged || slices.ContainsFunc(l.Stations, func(station line.Station) bool {
		return !station.Halt && s.Position >= station.At-inStation && s.Position <= station.At+inStation
	})
}

func (c *faultCase) name() text.Arg { return text.Nested("fault", "fault."+string(c.Fault)) }

// writeNeedlessIsolation explains by the latest fault why the GNT had to stay on.
func writeNeedlessIsolation(b *book, l *caseList, s *engine.Snapshot) {
	for _, c := range slices.Backward(l.cases) {
		effect := b.setup.Vehicle.Faults[c.Fault].Effect
		switch {
		case !c.Shown:
			continue
		case c.Cured:
			b.fault(gntIsolatedCured, Critical, at(s)).cite(b.setup, &c.Incident)
		case isTransmission(c.Fault):
			b.fault(gntIsolatedLine, Critical, at(s))
		case c.Fault == engine.Tilt || b.setup.Vehicle.Faults[c.Fault].Cap != 0:
			b.fault(gntIsolatedHealthy, Critical, at(s), c.name())
		case effect == engine.FallsBack || effect == engine.FallsBackToPZBCap:
			b.fault(gntIsolatedHealthy, Critical, at(s), c.name()).cite(b.setup, &c.Incident)
		default:
			b.fault(gntIsolatedUsable, Critical, at(s), c.name()).cite(b.setup, &c.Incident)
		}
		return
	}
	b.fault(gntIsolated, Critical, at(s))
}

// judgeRunningOn grades a train that moves with the GNT not isolated.
func judgeRunningOn(b *book, c *faultCase, s *engine.Snapshot) {
	passedStation := c.isolation == isolateInStation && c.hasStation && s.Position > c.station.At+inStation
	switch {
	case c.isolation >= isolate && c.stood && c.isolation != isolateInStation && !isTransmission(c.Fault), passedStation:
		writeIsolationMissing(b, c, at(s))
		c.judged = true
	case c.AtTest && !c.remedyTried():
		writeRemedyMissing(b, c, at(s))
		c.judged = true
	}
}

func writeIsolationMissing(b *book, c *faultCase, m moment) {
	k := isolationMissing
	if isTransmission(c.Fault) {
		k = isolationMissingRepeated
	} else if c.isolation == isolateInStation {
		k = isolationMissingStation
	}
	b.fault(k, Critical, m, c.name()).cite(b.setup, &c.Incident)
}

func writeRemedyMissing(b *book, c *faultCase, m moment) {
	b.fault(remedyMissing, Critical, m, c.name(), text.Nested("remedy", c.remedyKey())).cite(b.setup, &c.Incident)
}

func (c *faultCase) remedyKey() string {
	if c.AtTest && c.remedy == engine.ByBreaker {
		return "remedy.breaker-and-test"
	}
	return "remedy." + string(c.remedy)
}

// write grades what is still open at the end.
func (j *measureJudge) write(b *book, l *caseList, s *engine.Snapshot) {
	if j.premature >= 0 {
		writeRemedyMissing(b, &l.cases[j.premature], j.prematureAt)
	}
	isolated := s.Controls.GNTIsolated
	if s.Orders.IsolateGNT && !isolated && !tooLate(s, j.orderedAt.time, timeToReport) {
		b.fault(orderIgnored, Critical, j.orderedAt)
	}
	for i := range l.cases {
		switch c := &l.cases[i]; {
		case c.Cured:
			b.merit(cured, c.since, c.name()).cite(b.setup, &c.Incident)
		case c.Fault == engine.UeStuck && isolated && s.Controls.GNTBreaker && !tooLate(s, c.since.time, timeToReport):
			b.fault(breakerMissing, Critical, c.since)
		case c.isolation < isolate || isolated || c.judged || s.Done && c.noRoomFor(b.setup, s):
		case c.isolation == isolateInStation && c.hasStation: // it has yet to be passed
		default:
			writeIsolationMissing(b, c, c.since)
		}
	}
}

// noRoomFor tells whether the end of the run came before the train could stand.
// A fault that stops the train by itself leaves no such excuse once its brake is off.
func (c *faultCase) noRoomFor(setup *engine.Setup, s *engine.Snapshot) bool {
	if isTransmission(c.Fault) || c.isolation == isolateInStation {
		return c.stopsAt >= setup.End
	}
	return s.GNT.Held || s.GNT.StopCurve
}

// tooLate tells whether the run reached its end too soon after a moment for a duty to be met.
func tooLate(s *engine.Snapshot, since, needed time.Duration) bool {
	return s.Done && s.Time-since < needed
}
