package assess

import (
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/gnt"
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
)

// inStation is how far from the middle of its platform a train counts as in a station.
const inStation units.Length = 400

// faultCase is an incident, with its procedure and how far the driver has come with it.
type faultCase struct {
	engine.Incident
	procedure
	since   moment       // when it showed, or when the Störschalter became due
	stopsAt units.Length // where an easy stop from there would end
	cap     units.Speed  // the top speed that it leaves, or 0

	remedyStep int  // how many parts of the remedy are done
	stood      bool // the train has stood still since the Störschalter became due
	judged     bool // a finding about its measures has been written

	station    line.Station // the last that may count as the next, for isolateInStation
	hasStation bool
}

// caseList follows all incidents of a run. It has a case for each, at the same index.
type caseList struct {
	cases []faultCase
	phase gnt.Phase // in the step before

	// Transmission faults form one series, since only their course shows whether
	// the track or the vehicle is at fault (6 (3) a; 2025: 6 (3) b).
	series     int // the index of its first case that showed, or -1
	unadmitted int
	ofVehicle  bool

	cap        units.Speed // the lowest that applies, or 0
	capCause   int
	ueDistrust bool // Ü has been seen lit where it cannot be
	ueDoubt    bool // it was, but too briefly to be sure
}

func newCaseList() caseList {
	const usualCases = 16
	return caseList{cases: make([]faultCase, 0, usualCases), series: -1}
}

func (l *caseList) observe(setup *engine.Setup, s *engine.Snapshot) {
	afterTest := l.phase == gnt.Testing && s.GNT.Phase != gnt.Testing && s.GNT.Phase != gnt.Off && s.Speed == 0
	l.phase = s.GNT.Phase
	for i := range s.Incidents {
		switch fresh := i == len(l.cases); {
		case fresh:
			l.cases = append(l.cases, faultCase{})
			l.update(setup, s, i)
			l.extendSeries(s, i)
		case l.cases[i].Incident != s.Incidents[i]:
			l.update(setup, s, i)
		default:
			l.cases[i].followRemedy(s, afterTest)
		}
		c := &l.cases[i]
		c.stood = c.stood || c.isolation >= isolate && s.Speed == 0
	}
}

func (l *caseList) update(setup *engine.Setup, s *engine.Snapshot, i int) {
	c := &l.cases[i]
	c.Incident, c.since, c.stopsAt = s.Incidents[i], at(s), easyStop(s)
	c.procedure = procedureFor(setup, &c.Incident)
	c.cap, l.cap = capFor(setup, s, &c.Incident), 0
	for j := range l.cases {
		if limit := l.cases[j].cap; limit != 0 && (l.cap == 0 || limit < l.cap) {
			l.cap, l.capCause = limit, j
		}
	}
	if c.Fault == engine.UeImplausible {
		l.ueDistrust = c.Shown && !c.Cleared
		l.ueDoubt = !l.ueDistrust
		c.station, c.hasStation = nextStation(setup.Line, s)
	}
}

// easyStop is where the train would stand after some thought and gentle braking.
func easyStop(s *engine.Snapshot) units.Length {
	const (
		thinking                    = 10 * time.Second
		gently   units.Acceleration = 0.55
	)
	return s.Position + s.Speed.Covers(thinking) + s.Speed.BrakingDistance(0, gently)
}

// nextStation is the first Bahnhof at which the train can stop with ease.
func nextStation(l *line.Line, s *engine.Snapshot) (line.Station, bool) {
	for _, station := range l.Stations {
		if !station.Halt && station.At+line.PlatformLength/2 >= easyStop(s) {
			return station, true
		}
	}
	return line.Station{}, false
}

func (l *caseList) extendSeries(s *engine.Snapshot, i int) {
	c := &l.cases[i]
	if !isTransmission(c.Fault) {
		return
	}
	if l.series < 0 && c.Shown {
		l.series = i
		return
	}
	c.reportOptional = true
	if c.Unadmitted {
		l.unadmitted++
	}
	switch {
	case l.series >= 0 && !l.ofVehicle && (c.Shown || c.Unadmitted):
		first := &l.cases[l.series]
		l.ofVehicle, first.isolation, first.since, first.stopsAt = true, isolateStanding, at(s), easyStop(s)
	case l.series >= 0 && s.Restriction.RSOnly, l.unadmitted > 1:
		c.isolation = mayIsolate // the signs are there, but Ü cannot confirm them
	}
}

// remedyParts is how many things there are to do: off and on again, and after a
// failed test, the test.
func (c *faultCase) remedyParts() int {
	switch {
	case c.remedy == "":
		return 0
	case c.remedy == engine.ByTest:
		return 1
	case c.AtTest:
		return 3
	default:
		return 2
	}
}

func (c *faultCase) remedyTried() bool { return c.remedyStep >= c.remedyParts() }

func (c *faultCase) followRemedy(s *engine.Snapshot, afterTest bool) {
	if c.remedyTried() || s.Controls.GNTIsolated {
		return
	}
	off := !s.Controls.GNTBreaker
	if c.remedy == engine.ByDirection {
		off = s.Controls.Direction == panel.Direction0 && s.Speed == 0
	}
	parts := [...]bool{off, !off, afterTest}
	if c.remedy == engine.ByTest && afterTest || c.remedy != engine.ByTest && parts[c.remedyStep] {
		c.remedyStep++
	}
}

// outdated tells whether a report spoke only of the track, before the fault turned out to be the vehicle's.
func (l *caseList) outdated(r *sentReport) bool {
	return l.ofVehicle && r.About == engine.DataPointMissing && r.known > l.series && r.time < l.cases[l.series].since.time
}

// describes tells whether a report about a fault is right for the case with this index.
func (l *caseList) describes(setup *engine.Setup, about engine.Fault, i int) bool {
	c := &l.cases[i]
	return LooksLike(setup, &c.Incident, about) || about == engine.GNTUnit && l.ofVehicle && isTransmission(c.Fault)
}
