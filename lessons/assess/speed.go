package assess

import (
	"cmp"
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/gnt"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
)

// How far over the speed that the rules allow is minor, major and critical.
const (
	minorOver    units.Speed = 3
	majorOver    units.Speed = 6
	criticalOver units.Speed = 10
)

const (
	// settling is how long a driver must have been within the limits for an episode to end.
	settling = 10 * time.Second
	// surprise is how soon after a fault a limit that applies with no curve can
	// catch a driver who reacts at once. That is the fault's doing.
	surprise = 4 * time.Second
)

// offence ranks what can happen within an episode. The worst one is written.
type offence uint8

const (
	noOffence offence = iota
	warned
	slightlyOver
	clearlyOver
	serviceBraked
	emergencyBraked
	farOver
)

var (
	severities = [...]Severity{
		warned: Minor, slightlyOver: Minor, clearlyOver: Major, serviceBraked: Major, emergencyBraked: Major, farOver: Critical,
	}
	interventionKeys = [...]string{warned: "gnt.warning", serviceBraked: "gnt.service", emergencyBraked: "gnt.emergency", farOver: ""}
)

// episode is one spell of being too fast.
type episode struct {
	open     bool
	last     time.Duration // when the train was last too fast
	assigned bool          // the lesson asked for it
	unfair   bool          // the GNT stepped in before anyone could have reacted

	worst        offence
	kind         kind
	moment       moment
	speed, limit units.Speed
	atBorder     engine.Fault     // the failed switch-over that has left the train unprotected
	capOf        *engine.Incident // the fault whose top speed was exceeded
}

func (e *episode) write(b *book) {
	if e.worst == noOffence {
		return
	}
	args := []text.Arg{text.Number("speed", e.speed, 0), text.Number("limit", e.limit, 0)}
	if key := interventionKeys[e.worst]; key != "" {
		args = append(args, text.Nested("intervention", key))
	}
	switch f := b.fault(e.kind, severities[e.worst], e.moment, args...); {
	case e.kind.name == overspeedAbroad.name:
		f.Rule = transitionRule(b.setup.Line, cmp.Or(e.atBorder, engine.ForeignIsolated))
	case !b.setup.Vehicle.HasGNT() && f.Rule.Key == paragraph("").Key:
		f.Rule = text.M("rule.timetable")
		if e.kind.name != overspeedRear.name && e.kind.name != overspeedTop.name {
			f.Advice = text.M("finding.overspeed-plain.advice", args...)
		}
	case e.kind.name != overspeedCap.name || e.capOf == nil || e.capOf.Fault == engine.PZBUnit:
	case e.capOf.Fault == engine.PZBLink && b.setup.Edition == engine.Edition2025:
		f.Rule = paragraph("3 (1)") // the annexes still say 100 km/h
	default:
		f.cite(b.setup, e.capOf)
	}
}

// speedJudge grades speeding, and the GNT's warnings and brakings that follow from it.
type speedJudge struct {
	limit   ruleLimit
	episode episode
	slowing slowing
}

// slowing is a spell of lamp G, kept to give credit for braking in time.
type slowing struct {
	braked, spoilt, fallback bool
	target                   units.Speed
}

func newSpeedJudge(setup *engine.Setup) speedJudge { return speedJudge{limit: newRuleLimit(setup)} }

func (j *speedJudge) observe(b *book, l *caseList, s *engine.Snapshot, assigned bool) {
	j.creditSlowing(b, s)
	over, stepIn := j.overLimit(s), intervention(s)
	e := &j.episode
	if s.GNT.StopCurve { // annex 3 II.2 has the driver wait for it to run out
		over, stepIn = noOffence, noOffence
	}
	if over == noOffence && stepIn == noOffence {
		if e.open && s.Time-e.last > settling && !s.GNT.Fallback && !s.GNT.ReleaseCurve {
			e.write(b)
			*e = episode{}
		}
		return
	}
	if !e.open {
		*e = episode{open: true, unfair: !s.GNT.Fallback && !s.GNT.ReleaseCurve && justAfterFault(s)}
	}
	// An assigned episode is over once the driver is back within the limit.
	e.assigned = (s.GNT.Admitted || s.GNT.Held) && (assigned || e.assigned && s.Time-e.last <= settling/5)
	e.last = s.Time
	if !e.assigned {
		j.weigh(l, s, over, stepIn)
	}
}

// weigh keeps the worst of an episode.
func (j *speedJudge) weigh(l *caseList, s *engine.Snapshot, over, stepIn offence) {
	e := &j.episode
	if over > e.worst || over == e.worst && over != noOffence && s.Speed-j.limit.speed > e.speed-e.limit {
		j.note(s, over, *j.limit.breach, j.limit.speed)
		if e.capOf = nil; j.limit.breach == &overspeedCap && j.limit.regime.top == l.cap {
			e.capOf = &l.cases[l.capCause].Incident
		}
	}
	if stepIn > e.worst && !e.unfair {
		j.note(s, stepIn, causeOfIntervention(s.GNT.Basis), s.GNT.Permitted)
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
	e.worst, e.kind, e.speed, e.limit = o, k, s.Speed, limit
}

func (j *speedJudge) overLimit(s *engine.Snapshot) offence {
	switch over := s.Speed - j.limit.speed; {
	case over >= criticalOver:
		return farOver
	case over >= majorOver:
		return clearlyOver
	case over >= minorOver:
		return slightlyOver
	default:
		return noOffence
	}
}

func intervention(s *engine.Snapshot) offence {
	switch {
	case !s.GNT.Warning:
		return noOffence
	case s.GNT.Brake == gnt.EmergencyBrake:
		return emergencyBraked
	case s.GNT.Brake == gnt.ServiceBrake:
		return serviceBraked
	default:
		return warned
	}
}

func causeOfIntervention(basis gnt.Basis) kind {
	switch basis {
	case gnt.ByBrakingCurve:
		return lateBraking
	case gnt.ByFallback, gnt.ByReleaseCurve:
		return lateAtFault
	default:
		return overLimit
	}
}

func justAfterFault(s *engine.Snapshot) bool {
	n := len(s.Incidents)
	return n > 0 && s.Time-s.Incidents[n-1].Time <= surprise
}

func (j *speedJudge) creditSlowing(b *book, s *engine.Snapshot) {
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
		b.merit(k, at(s), text.Number("speed", w.target, 0))
	}
	*w = slowing{}
}
