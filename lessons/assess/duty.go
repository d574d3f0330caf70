package assess

import (
	"bogenschnell/engine"
)

// Measure is something that the rules have the driver do about a fault or an order.
type Measure string

// The measures. The empty one means that nothing is due.
const (
	Stop           Measure = "stop"
	StopInStation  Measure = "stop-in-station"
	DirectionOff   Measure = "direction-off"
	BreakerCycle   Measure = "breaker-cycle"
	BreakerOn      Measure = "breaker-on"
	DirectionOn    Measure = "direction-on"
	StopForVehicle Measure = "stop-for-vehicle" // a transmission fault has turned out to be the vehicle's
	RepeatTest     Measure = "repeat-test"
	Isolate        Measure = "isolate"
	IsolateOnOrder Measure = "isolate-on-order"
	BreakerOff     Measure = "breaker-off"
	IsolatePZB     Measure = "isolate-pzb"
	RestartPZB     Measure = "restart-pzb"
)

// MeasureDue gives the next measure, the fault that calls for it, and the station if it needs one.
func (a *Assessor) MeasureDue(s *engine.Snapshot) (m Measure, fault engine.Fault, station string) {
	isolated := s.Controls.GNTIsolated
	if s.Orders.IsolateGNT && !isolated {
		return IsolateOnOrder, "", ""
	}
	for i := range a.cases.cases {
		c := &a.cases.cases[i]
		switch {
		case c.owesRestart(s) && s.Speed == 0:
			m = RestartPZB
		case c.owesRestart(s), c.owesStopForTimetable():
			m = Stop
		case c.owesPZBIsolation(s) && s.Speed == 0:
			m = IsolatePZB
		case c.owesPZBIsolation(s):
			m = Stop
		case c.Fault == engine.UeStuck && isolated && s.Controls.GNTBreaker:
			m = BreakerOff
		case isolated || c.isolation < isolate && (c.remedyTried() || c.judged):
			continue
		case c.isolation == isolateInStation && !c.placeIsRight(a.log.setup.Line, s):
			m = StopInStation
		case s.Speed > 0 && isTransmission(c.Fault):
			m = StopForVehicle
		case s.Speed > 0:
			m = Stop
		default:
			m = c.nextAtStandstill()
		}
		return m, c.Fault, c.station.Name
	}
	return "", "", ""
}

func (c *faultCase) nextAtStandstill() Measure {
	switch {
	case c.remedyTried():
		return Isolate
	case c.remedy == engine.ByTest || c.remedyStep == 2:
		return RepeatTest
	case c.remedyStep == 1 && c.remedy == engine.ByDirection:
		return DirectionOn
	case c.remedyStep == 1:
		return BreakerOn
	case c.remedy == engine.ByDirection:
		return DirectionOff
	default:
		return BreakerCycle
	}
}

// ReportDue gives the first report that the driver still owes.
func (a *Assessor) ReportDue() (Recipient, engine.Incident, bool) {
	for i := range a.cases.cases {
		c := &a.cases.cases[i]
		for _, to := range [...]Recipient{Operations, Operator} {
			if c.Shown && c.requires(to, a.log.setup.Edition) && !a.reports.answered(&a.log, &a.cases, to, i) {
				return c.firstRecipient(to), c.Incident, true
			}
		}
	}
	return "", engine.Incident{}, false
}
