package assess

import (
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/gnt"
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/internal/rules"
)

// inStation is how far from the middle of its platform a train counts as in a station.
const inStation units.Length = 400

// faultCase is an incident, with its procedure and how far the driver has come with it.
type faultCase struct {
	engine.Incident
	procedure
	since        moment        // when it showed, or when the Störschalter became due
	stopsAt      units.Length  // where an easy stop from there would end
	instructedAt time.Duration // when the Betriebszentrale named a lower top speed, or 0
	cap          units.Speed   // the top speed that it leaves, or 0

	deadline deadline

	ofVehicle bool // it began a series of transmission faults that has turned out to be the vehicle's
	followsOn bool // it is a later one of such a series

	remedyStep               int  // how many parts of the remedy are done
	restarted, restartJudged bool // the PZB has been since, as its annex A05 asks; its lack has been charged
	stood                    bool // the train has stood still since the Störschalter became due
	judged                   bool // a finding about its measures has been written

	station    line.Station // the last that may count as the next, for isolateInStation
	hasStation bool
}

// caseList follows all faults of a run: first those that the train starts with, then one for each incident.
type caseList struct {
	cases  []faultCase
	preset int       // how many the train starts with
	phase  gnt.Phase // in the step before

	transmissionSeries

	cap        units.Speed // the lowest that applies, or 0
	capCause   int
	ueDistrust bool // Ü has been seen lit where it cannot be
	ueDoubt    bool // it was, but too briefly to be sure
}

func newCaseList(setup *engine.Setup) caseList {
	const usualCases = 16
	l := caseList{cases: make([]faultCase, 0, usualCases), transmissionSeries: transmissionSeries{series: -1}}
	if setup.Brakes.TooWeak() && setup.Vehicle.HasGNT() { // the PZB counts as failed, but stays on (Ril 483.0101 15 (2))
		l.cases, l.preset = append(l.cases, faultCase{
			Incident:  engine.Incident{Fault: engine.PZBUnit, Place: setup.Start, Shown: true, Standing: true},
			procedure: procedure{operatorIn: procedures[engine.PZBUnit].operatorIn},
			since:     moment{position: setup.Start},
		}), 1
	}
	return l
}

func (l *caseList) observe(log *findingLog, s *engine.Snapshot) {
	afterTest := l.phase == gnt.Testing && s.GNT.Phase != gnt.Testing && s.GNT.Phase != gnt.Off && s.Speed == 0
	l.phase = s.GNT.Phase
	l.endSeries(log.setup.Line, s)
	l.weighDoubtful(s)
	for i := l.preset; i < l.preset+len(s.Incidents); i++ {
		switch incident := &s.Incidents[i-l.preset]; {
		case i == len(l.cases):
			l.cases = append(l.cases, faultCase{})
			l.update(log.setup, s, i, incident)
			l.extendSeries(log.setup.Line, s, i)
		case l.cases[i].Incident != *incident:
			l.update(log.setup, s, i, incident)
		default:
			l.cases[i].followRemedy(s, afterTest)
		}
		l.followInstruction(s, i)
		c := &l.cases[i]
		c.stood = c.stood || s.Speed == 0 && (c.isolation >= isolate || c.isolatePZB && s.Time-c.since.time > rules.Thinking)
		if c.Shown && !log.faultShown {
			log.faultShown, log.faultAt = true, s.Time
		}
	}
}

func (l *caseList) update(setup *engine.Setup, s *engine.Snapshot, i int, incident *engine.Incident) {
	c := &l.cases[i]
	c.Incident, c.since, c.stopsAt = *incident, at(s), easyStop(s)
	c.procedure = procedureFor(setup, &c.Incident)
	l.setCap(i, capFor(setup, s, &c.Incident))
	if c.Fault == engine.UeImplausible {
		l.ueDistrust = c.Shown && !c.Cleared
		l.ueDoubt = !l.ueDistrust
		c.station, c.hasStation = nextStation(setup.Line, s)
	}
}

// setCap gives a case its top speed, or none with 0.
func (l *caseList) setCap(i int, top units.Speed) {
	l.cases[i].cap, l.cap = top, 0
	for j := range l.cases {
		if limit := l.cases[j].cap; limit != 0 && (l.cap == 0 || limit < l.cap) {
			l.cap, l.capCause = limit, j
		}
	}
}

// easyStop is where the train would stand after some thought and gentle braking.
func easyStop(s *engine.Snapshot) units.Length {
	return s.Position + s.Speed.Covers(rules.Thinking) + s.Speed.BrakingDistance(0, rules.EasyBraking)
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
