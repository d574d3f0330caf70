package assess

import (
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/gnt"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/internal/rules"
)

// speedJudge grades speeding, and the warnings and GNT brakings that follow from it.
type speedJudge struct {
	limit      ruleLimit
	episode    episode
	slowing    slowing
	braking    bool          // the GNT was, in the step before
	assignedAt time.Duration // when the lesson last asked for a warning or a braking
}

// slowing is a spell of lamp G, kept to give credit for braking in time.
type slowing struct {
	braked, spoilt, fallback bool
	target                   units.Speed
}

func newSpeedJudge(setup *engine.Setup) speedJudge { return speedJudge{limit: newRuleLimit(setup)} }

func (j *speedJudge) observe(log *findingLog, l *caseList, s *engine.Snapshot, assigned bool) {
	j.creditSlowing(log, s)
	over, stepIn := j.overLimit(log, s), intervention(s)
	if s.GNT.StopCurve { // annex 3 II.2 has the driver wait for it to run out
		over, stepIn = noOffence, noOffence
	}
	e, begins := &j.episode, stepIn >= serviceBraked && !j.braking
	j.braking = stepIn >= serviceBraked
	calm := over == noOffence && stepIn == noOffence
	if calm && e.open && s.Time-e.last > rules.Settling && !s.GNT.Fallback && !s.GNT.ReleaseCurve || begins && e.braked {
		e.write(log)
		*e = episode{}
	}
	if calm {
		return
	}
	j.continueEpisode(s, assigned)
	if e.braked = e.braked || begins; e.assigned {
		return
	}
	if e.unfair {
		stepIn = noOffence
	} else if begins {
		log.brakings++
		e.braking = log.brakings
	}
	j.weigh(l, s, over, stepIn)
}

// continueEpisode works out whether what is happening is the driver's own doing.
func (j *speedJudge) continueEpisode(s *engine.Snapshot, assigned bool) {
	e := &j.episode
	if !e.open {
		*e = episode{open: true, began: s.Time, unfair: !s.GNT.Fallback && !s.GNT.ReleaseCurve && justAfterFault(s) || s.Time <= units.Tick}
	}
	e.unfair = e.unfair && (s.Time-e.began < rules.Settling || s.ForcedBraking())
	if assigned {
		j.assignedAt = s.Time
	}
	// An assigned episode is over once the driver is back within the limit, or has had the time to be.
	lingers := e.assigned && s.Time-e.last <= rules.Settling/5 && (s.Time-j.assignedAt < rules.Settling || s.ForcedBraking())
	e.assigned = (s.GNT.Admitted || s.GNT.Held) && (assigned || lingers)
	e.last = s.Time
}

// weigh keeps the worst of an episode, and its length.
func (j *speedJudge) weigh(l *caseList, s *engine.Snapshot, over, stepIn offence) {
	e := &j.episode
	if max(over, stepIn) >= warned && !s.ForcedBraking() {
		e.warnedFor += units.Tick
	}
	if over != noOffence {
		e.exceeded += units.Tick
	}
	if over > e.worst || over == e.worst && over != noOffence && s.Speed-j.limit.speed > e.speed-e.limit {
		j.note(s, over, *j.limit.breach, j.limit.speed)
		if j.limit.target < j.limit.speed && j.limit.tightenedAt >= 0 {
			e.target = j.limit.target
		}
		if e.capOf = nil; j.limit.breach == &overspeedCap && j.limit.regime.top == l.cap {
			e.capOf = &l.cases[l.capCause].Incident
		}
	}
	if stepIn > e.worst {
		k, supervised := causeOfIntervention(s)
		j.note(s, stepIn, k, supervised)
	}
}

// note keeps the place at which an offence began, and its highest speed.
func (j *speedJudge) note(s *engine.Snapshot, o offence, k kind, limit units.Speed) {
	e := &j.episode
	if o > e.worst {
		e.moment = at(s)
	}
	for _, failure := range [...]engine.Fault{engine.TransitionFails, engine.NoTransition} {
		if s.Border.Refused && s.HasHad(failure) {
			e.atBorder = failure
		}
	}
	e.worst, e.kind, e.speed, e.limit, e.target = o, k, s.Speed, limit, 0
}

func (j *speedJudge) overLimit(log *findingLog, s *engine.Snapshot) offence {
	byAmount := log.applies(rules.SpeedByAmount)
	switch over := s.Speed - j.limit.speed; {
	case over >= rules.CriticalOver && byAmount, over >= rules.CriticalOverStandIn && j.limit.standsIn() && log.applies(rules.StandInLimit):
		return farOver
	case over >= rules.MajorOver && byAmount:
		return clearlyOver
	case over >= rules.MinorOver:
		return slightlyOver
	case over >= rules.BarelyOver:
		return barelyOver
	default:
		return noOffence
	}
}

func intervention(s *engine.Snapshot) offence {
	switch g := &s.GNT; {
	case g.Warning && g.Brake == gnt.EmergencyBrake:
		return emergencyBraked
	case g.Warning && g.Brake == gnt.ServiceBrake:
		return serviceBraked
	case g.Warning || s.PZB.Warning:
		return warned
	default:
		return noOffence
	}
}

func causeOfIntervention(s *engine.Snapshot) (k kind, supervised units.Speed) {
	switch g := &s.GNT; {
	case !g.Warning:
		return pzbWarning, s.PZB.Limit
	case g.Basis == gnt.ByBrakingCurve:
		return lateBraking, g.Permitted
	case g.Basis == gnt.ByFallback || g.Basis == gnt.ByReleaseCurve:
		return lateAtFault, g.Permitted
	default:
		return overLimit, g.Permitted
	}
}

func justAfterFault(s *engine.Snapshot) bool {
	n := len(s.Incidents)
	return n > 0 && s.Time-s.Incidents[n-1].Time <= rules.Reaction
}

func (j *speedJudge) creditSlowing(log *findingLog, s *engine.Snapshot) {
	g, w := &s.GNT, &j.slowing
	if g.G != panel.Off && g.Phase == gnt.Ready {
		w.braked, w.spoilt = w.braked || s.Controls.Brake > 0, w.spoilt || g.Warning || g.ReleaseCurve || g.StopCurve
		w.fallback, w.target = g.Fallback, g.Target
		return
	}
	if w.braked && !w.spoilt && s.Speed <= w.target {
		k := slowedInTime
		if w.fallback {
			k = slowedAtFault
		}
		log.merit(k, at(s), text.Number("speed", w.target, 0))
	}
	*w = slowing{}
}
