package assess

import (
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/pzb"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/internal/rules"
)

// deadline follows the time that a driver has for the duties of one fault.
type deadline struct {
	running time.Duration // since the speed was right and the fault could be told

	heldUp   bool // the fault has made the train stand
	heldUpAt units.Length

	missed     bool
	missedAt   time.Duration
	settingOff bool // it was missed by that, and not by the running time
}

// keepTime runs the deadline of each fault that has shown.
func (l *caseList) keepTime(log *findingLog, s *engine.Snapshot, slowingDown bool) {
	g := &s.GNT
	busy := slowingDown || g.Fallback || g.ReleaseCurve || g.StopCurve || s.ForcedBraking()
	for i := range l.cases {
		c := &l.cases[i]
		d := &c.deadline
		if !c.Shown {
			continue
		}
		if s.Speed > 0 && !busy && !l.reportMayWait(i, s) {
			d.running += units.Tick
		}
		if s.Speed == 0 && !d.heldUp && c.forcesStop(s) {
			d.heldUp, d.heldUpAt = true, s.Position
		}
		setOff := d.heldUp && s.Position > d.heldUpAt+rules.SettingOff && log.applies(rules.ReportBeforeSettingOff)
		if !d.missed && (setOff || d.overrun() && log.applies(rules.ReportInTime)) {
			d.missed, d.missedAt, d.settingOff = true, s.Time, setOff
		}
	}
}

func (l *caseList) reportMayWait(i int, s *engine.Snapshot) bool {
	c := &l.cases[i]
	// Only the next data point tells a fault of the track from one of the vehicle.
	untold := isTransmission(c.Fault) && s.GNT.TransmissionLost && i == l.series && !c.ofVehicle
	// The rulebook has an implausible Ü reported after the isolation in the next station.
	awaitsStation := c.isolation == isolateInStation && c.hasStation && !c.judged && !s.Controls.GNTIsolated
	return untold || awaitsStation
}

func (d *deadline) overrun() bool { return d.running > rules.DutyWithin }

// forcesStop tells whether the train stands because of this fault. At a border the instruction
// has the train go on first (3.2.1.1), unless it asks for a consultation, which is graded by itself.
func (c *faultCase) forcesStop(s *engine.Snapshot) bool {
	switch {
	case c.Fault == engine.PZBUnexplained, c.Fault == engine.PZBRepeated, c.Fault == engine.MagnetLive2000, c.Fault == engine.TimetableFails, c.Fault == engine.PZBUnit && c.Cured:
		return true
	case c.Fault == engine.MagnetLive:
		return s.PZB.Braking == pzb.NoWachsam && s.Position < c.Place+function1000Length
	case c.isolatePZB:
		return s.Controls.PZBIsolated
	case c.isolation >= isolate:
		return s.Controls.GNTIsolated || s.GNT.Held
	default:
		return false
	}
}
