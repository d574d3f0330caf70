package assess

import (
	"slices"
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/internal/rules"
)

// leastOff is how long a restart leaves the PZB switched off (Ril 483.0101A05, measure 6).
const leastOff = 10 * time.Second

var restartRule = text.M("rule.pzb-annex")

var (
	restartMissing = resting("restart-missing", restartRule)
	mainOffMoving  = ofPZB("pzb-main-off", "12 (8), 14 (5)")
	restarted      = resting("restarted", restartRule)
)

// restartJudge grades the PZB's main switch: the restart that annex A05 asks for, and running with the switch off.
// At standstill the switch costs nothing, unless it wipes a function.
type restartJudge struct {
	offFor         time.Duration // at standstill
	tooShort       bool          // the last try was
	off, offJudged bool
}

func (j *restartJudge) observe(log *findingLog, l *caseList, s *engine.Snapshot) {
	off := s.Controls.PZBOff
	if !off && j.offFor > 0 {
		if j.tooShort = j.offFor < leastOff; !j.tooShort {
			creditRestart(log, l, s)
		}
	}
	if j.offFor += units.Tick; !off || s.Speed > 0 {
		j.offFor = 0
	}
	// At a border, a switch that was found off or is turned on the move is a matter of the transition.
	if !off || !j.off && log.setup.Line.Border != nil && (s.Speed > 0 || s.Time == 0) {
		j.offJudged = off
	}
	j.off = off
	if s.Speed == 0 {
		return
	}
	if off && !j.offJudged {
		j.offJudged = true
		log.fault(mainOffMoving, Critical, at(s))
	}
	for i := range l.cases {
		if c := &l.cases[i]; c.setsOffWithoutRestart(s) && log.applies(rules.MeasuresTaken) {
			c.restartJudged = true
			if f := log.fault(restartMissing, Major, at(s), c.name()); j.tooShort {
				f.What = text.M("finding.restart-missing.short")
			}
		}
	}
}

func creditRestart(log *findingLog, l *caseList, s *engine.Snapshot) {
	due := false
	for i := range l.cases[l.preset:] {
		if c := &l.cases[l.preset+i]; c.ofThePZB() || c.Fault == engine.MagnetDead {
			due, c.restarted = due || !c.restarted, true
		}
	}
	if due {
		log.merit(restarted, at(s))
	}
}

// ofThePZB tells whether the case is one of the PZB's on-board unit.
func (c *faultCase) ofThePZB() bool {
	return c.Fault == engine.PZBUnit || c.Fault == engine.PZBUnexplained || c.Fault == engine.PZBRepeated
}

// awaitsRestart tells whether the restart is the first measure of the case, and has yet to be tried.
// Brakings that count as a failure have outlasted one already.
func (c *faultCase) awaitsRestart(s *engine.Snapshot) bool {
	if c.Fault != engine.PZBRepeated && !c.isolatePZB || !c.Shown || c.restarted || c.Cured || c.Cleared || c.KeepsBraking {
		return false
	}
	return c.isolatePZB || !slices.ContainsFunc(s.Incidents, func(in engine.Incident) bool { return in.KeepsBraking })
}

func (c *faultCase) owesRestart(s *engine.Snapshot) bool {
	return c.awaitsRestart(s) && !s.Controls.PZBIsolated
}

// setsOffWithoutRestart spares a driver who has isolated a failed PZB that no restart would have brought back.
func (c *faultCase) setsOffWithoutRestart(s *engine.Snapshot) bool {
	if c.restartJudged || !c.awaitsRestart(s) {
		return false
	}
	if c.isolatePZB {
		return c.Curable && s.Controls.PZBIsolated && c.stood && !s.ForcedBraking()
	}
	return c.deadline.heldUp && s.Position > c.deadline.heldUpAt+rules.Creep
}

// giveUpOnRepeatedBrakings tells whether there are any that excuse the Störschalter. With it turned, they are to be reported as a failure.
func (l *caseList) giveUpOnRepeatedBrakings() bool {
	i := slices.IndexFunc(l.cases, func(c faultCase) bool { return c.Fault == engine.PZBRepeated && !c.Cured && !c.restarted })
	if i >= 0 {
		l.cases[i].procedure, l.cases[i].deadline = procedure{operatorIn: procedures[engine.PZBUnit].operatorIn}, deadline{}
	}
	return i >= 0
}

// PZBOffFor is how long the PZB's main switch has been off at standstill.
func (a *Assessor) PZBOffFor() time.Duration { return a.restart.offFor }
