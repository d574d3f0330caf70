package assess

import (
	"slices"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/lessons/internal/rules"
)

// measureJudge grades the remedies, the Störschalter and the circuit breaker.
type measureJudge struct {
	gntIsolated, pzbIsolated bool
	explained                bool // the GNT's being isolated has been judged

	// premature is the case whose remedy was skipped, or -1. It is written only
	// when the train moves off, since at standstill the switch can be turned back.
	premature   int
	prematureAt moment
}

func newMeasureJudge(setup *engine.Setup) measureJudge {
	return measureJudge{gntIsolated: setup.Desk.GNTIsolated, pzbIsolated: setup.Desk.PZBIsolated, premature: -1}
}

func (j *measureJudge) observe(log *findingLog, l *caseList, s *engine.Snapshot) {
	c := &s.Controls
	if c.PZBIsolated && !j.pzbIsolated {
		judgePZBIsolation(log, l, s)
	}
	if c.GNTIsolated && !j.gntIsolated {
		j.judgeIsolation(log, l, s)
	}
	j.gntIsolated, j.pzbIsolated = c.GNTIsolated, c.PZBIsolated
	if !c.GNTIsolated {
		j.premature, j.explained = -1, false
	}
	if s.Speed == 0 {
		return
	}
	if j.premature >= 0 {
		writeRemedyMissing(log, &l.cases[j.premature], j.prematureAt)
		j.premature = -1
	}
	for i := range l.cases {
		if open := &l.cases[i]; !open.judged && log.applies(rules.MeasuresTaken) {
			judgeRunningOn(log, open, s)
		}
	}
}

func judgePZBIsolation(log *findingLog, l *caseList, s *engine.Snapshot) {
	i := slices.IndexFunc(l.cases, func(c faultCase) bool { return c.isolatePZB })
	switch {
	case i < 0 && s.Speed == 0 && l.giveUpOnRepeatedBrakings():
	case i < 0 && log.setup.Brakes.TooWeak():
		log.fault(pzbIsolatedWeak, Critical, at(s))
	case i < 0:
		log.fault(pzbIsolated, Critical, at(s))
	case s.Speed > 0:
		log.fault(pzbIsolatedMoving, Critical, at(s))
	case l.cases[i].judged:
	case l.cases[i].deadline.overrun() && !l.cases[i].Cleared:
		log.fault(pzbIsolatedLate, Major, at(s))
	default:
		log.merit(pzbIsolatedRightly, at(s))
	}
}

// owesPZBIsolation tells whether the case is a failed PZB whose Störschalter has yet to be turned.
func (c *faultCase) owesPZBIsolation(s *engine.Snapshot) bool {
	return c.isolatePZB && c.Shown && !c.Cleared && !s.Controls.PZBIsolated
}

func (j *measureJudge) judgeIsolation(log *findingLog, l *caseList, s *engine.Snapshot) {
	j.explained = true
	if s.Orders.IsolateGNT {
		log.merit(isolatedOnOrder, at(s))
		return
	}
	if i := slices.IndexFunc(l.cases, func(c faultCase) bool { return c.isolatesOnlyStanding() }); i >= 0 && s.Speed > 0 {
		log.fault(isolatedMoving, Critical, at(s)).cite(log.setup, &l.cases[i].Incident)
		return
	}
	blocked := -1
	for i := range l.cases {
		switch c := &l.cases[i]; {
		case c.isolation == staysOn, c.Fault == engine.CoilAntenna && !passedACoil(log.setup.Line, c, s):
		case !c.remedyTried() || c.Fault == engine.UeImplausible && !c.placeIsRight(log.setup.Line, s):
			blocked = i
		default:
			c.creditIsolation(log, s)
			return
		}
	}
	if blocked < 0 {
		writeNeedlessIsolation(log, l, s)
		return
	}
	switch c := &l.cases[blocked]; {
	case c.Fault == engine.UeImplausible:
		log.fault(isolatedElsewhere, Major, at(s), text.String("station", c.station.Name))
	case s.Speed > 0:
		log.fault(isolatedMoving, Critical, at(s)).cite(log.setup, &c.Incident)
	default:
		j.premature, j.prematureAt = blocked, at(s)
	}
}

// isolatesOnlyStanding holds whatever the other faults of the run would allow.
func (c *faultCase) isolatesOnlyStanding() bool {
	return c.isolation == isolateStanding || c.isolation == mayIsolate && isTransmission(c.Fault)
}

func (c *faultCase) creditIsolation(log *findingLog, s *engine.Snapshot) {
	switch {
	case c.judged:
	case c.isolation == isolateStanding && c.deadline.overrun():
		log.fault(isolatedLate, Major, at(s), c.name()).cite(log.setup, &c.Incident)
	default:
		log.merit(isolatedRightly, at(s), c.name()).cite(log.setup, &c.Incident)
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
func writeNeedlessIsolation(log *findingLog, l *caseList, s *engine.Snapshot) {
	for _, c := range slices.Backward(l.cases) {
		effect := log.setup.Vehicle.Faults[c.Fault].Effect
		switch {
		case !c.Shown, otherRules[c.Fault].Key != "" && !c.ofTheUnit && c.Fault != engine.BrakePercent, c.Cured && c.ofThePZB():
			continue
		case c.Cured:
			log.fault(gntIsolatedCured, Critical, at(s)).cite(log.setup, &c.Incident)
		case isTransmission(c.Fault):
			log.fault(gntIsolatedLine, Critical, at(s))
		case c.Fault == engine.Tilt || log.setup.Vehicle.Faults[c.Fault].Cap != 0:
			log.fault(gntIsolatedHealthy, Critical, at(s), c.name())
		case effect == engine.FallsBack || effect == engine.FallsBackToPZBCap:
			log.fault(gntIsolatedHealthy, Critical, at(s), c.name()).cite(log.setup, &c.Incident)
		default:
			log.fault(gntIsolatedUsable, Critical, at(s), c.name()).cite(log.setup, &c.Incident)
		}
		return
	}
	log.fault(gntIsolated, Critical, at(s))
}

// judgeRunningOn grades a train that moves though a measure is due.
func judgeRunningOn(log *findingLog, c *faultCase, s *engine.Snapshot) {
	passedStation := c.isolation == isolateInStation && c.hasStation && s.Position > c.station.At+inStation
	switch {
	case c.stood && c.owesPZBIsolation(s):
		log.fault(pzbNotIsolated, Critical, at(s))
		c.judged = true
	case s.Controls.GNTIsolated:
	case c.isolation >= isolate && c.stood && c.isolation != isolateInStation && !isTransmission(c.Fault), passedStation:
		writeIsolationMissing(log, c, at(s))
		c.judged = true
	case c.AtTest && !c.remedyTried():
		writeRemedyMissing(log, c, at(s))
		c.judged = true
	}
}

func writeIsolationMissing(log *findingLog, c *faultCase, m moment) {
	k := isolationMissing
	if isTransmission(c.Fault) {
		k = isolationMissingRepeated
	} else if c.isolation == isolateInStation {
		k = isolationMissingStation
	}
	log.fault(k, Critical, m, c.name()).cite(log.setup, &c.Incident)
}

func writeRemedyMissing(log *findingLog, c *faultCase, m moment) {
	log.fault(remedyMissing, Critical, m, c.name(), text.Nested("remedy", c.remedyKey())).cite(log.setup, &c.Incident)
}

func (c *faultCase) remedyKey() string {
	if c.AtTest && c.remedy == engine.ByBreaker {
		return "remedy.breaker-and-test"
	}
	return "remedy." + string(c.remedy)
}

// write grades what is still open at the end.
func (j *measureJudge) write(log *findingLog, l *caseList, s *engine.Snapshot) {
	if j.premature >= 0 {
		writeRemedyMissing(log, &l.cases[j.premature], j.prematureAt)
	}
	for i := range l.cases {
		if c := &l.cases[i]; c.Cured && !c.ofThePZB() {
			log.merit(cured, c.since, c.name()).cite(log.setup, &c.Incident)
		} else if !c.judged && log.applies(rules.MeasuresTaken) {
			c.writeOpenMeasure(log, s)
		}
	}
}

func (c *faultCase) writeOpenMeasure(log *findingLog, s *engine.Snapshot) {
	isolated := s.Controls.GNTIsolated
	switch demanded := c.deadline.overrun() || c.hadRoom(log, s); {
	case c.Fault == engine.UeStuck && isolated && s.Controls.GNTBreaker && log.hadTime(s, c.since.time, rules.TimeForDuty):
		log.fault(breakerMissing, Critical, c.since)
	case !demanded:
	case c.owesPZBIsolation(s):
		log.fault(pzbNotIsolated, Critical, c.since)
	case c.isolation < isolate || isolated:
	case c.isolation == isolateInStation && c.hasStation: // it has yet to be passed
	default:
		writeIsolationMissing(log, c, c.since)
	}
}

// hadRoom tells whether the run has ended, and the train could have stood before that.
// A fault that stops the train by itself leaves no such excuse once its brake is off.
func (c *faultCase) hadRoom(log *findingLog, s *engine.Snapshot) bool {
	switch {
	case !s.Done || log.demandsAll:
		return c.leftTime(log, s)
	case holdsTrain(log.setup, c.Fault):
		return !s.GNT.Held && !s.GNT.StopCurve
	default:
		return c.stopsAt < log.setup.End
	}
}
