package assess

import (
	"cmp"
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/internal/rules"
)

// offence ranks what can happen within an episode. The worst one is written.
type offence uint8

const (
	noOffence offence = iota
	barelyOver
	warned
	slightlyOver
	clearlyOver
	serviceBraked
	emergencyBraked
	farOver
)

var (
	severities = [...]Severity{
		warned: Minor, slightlyOver: Minor, clearlyOver: Major, serviceBraked: Minor, emergencyBraked: Minor, farOver: Critical,
	}
	interventionKeys = [...]string{warned: "gnt.warning", serviceBraked: "gnt.service", emergencyBraked: "gnt.emergency", farOver: ""}
)

// episode is one spell of being too fast, with one forced braking at most.
type episode struct {
	open     bool
	began    time.Duration
	last     time.Duration // when the train was last too fast
	assigned bool          // the lesson asked for it
	unfair   bool          // the GNT stepped in before anyone could have reacted
	braked   bool

	braking             int           // its number among the run's avoidable ones, or 0
	warnedFor, exceeded time.Duration // how long the train was plainly too fast, and at all

	worst        offence
	kind         kind
	moment       moment
	speed, limit units.Speed
	target       units.Speed      // that the driver was still slowing down to, or 0
	atBorder     engine.Fault     // the failed switch-over that has left the train unprotected
	capOf        *engine.Incident // the fault whose top speed was exceeded
}

// severityByTime is what the length of the episode costs, if anything.
func (e *episode) severityByTime(log *findingLog) Severity {
	switch {
	case !log.applies(rules.SpeedByTime):
		return ""
	case e.warnedFor >= rules.CriticalWarning:
		return Critical
	case e.warnedFor >= rules.MajorWarning:
		return Major
	case e.exceeded >= rules.CriticalWarning:
		return Minor
	default:
		return ""
	}
}

func (e *episode) write(log *findingLog) {
	k, severity := e.kind, severities[e.worst]
	if e.braking > 0 {
		severity = severity.atLeast(log.brakingSeverity(e.braking))
	}
	args := []text.Arg{text.Number("speed", e.speed, 0), text.Number("limit", e.limit, 0)}
	if key := interventionKeys[e.worst]; key != "" {
		args = append(args, text.Nested("intervention", key))
	}
	byTime := e.severityByTime(log)
	lasting := byTime.Points() > severity.Points()
	if severity = severity.atLeast(byTime); severity == "" {
		return
	}
	f := log.fault(k, severity, e.moment, args...)
	e.cite(log, f, args)
	if e.target != 0 {
		args = append(args, text.Number("target", e.target, 0))
		f.What, f.Advice = text.M("finding.slowed-late", args...), text.M("finding.slowed-late.advice", args...)
	}
	if lasting {
		seconds := text.Number("seconds", max(e.warnedFor, e.exceeded).Seconds(), 0)
		f.What = text.M("finding.lasting", text.Nested("what", f.What.Key, f.What.Args...), seconds)
		f.Advice = text.M("finding.lasting.advice", text.Nested("advice", f.Advice.Key, f.Advice.Args...))
	}
	f.countBraking(e.braking)
}

// cite puts a finding about speed under the paragraph of what set the limit.
func (e *episode) cite(log *findingLog, f *Finding, args []text.Arg) {
	switch setup := log.setup; {
	case e.kind.name == overspeedAbroad.name:
		f.Rule = transitionRule(setup.Line, cmp.Or(e.atBorder, engine.ForeignIsolated))
	case (!setup.Vehicle.HasGNT() || len(setup.Line.DataPoints) == 0 && e.kind.name == overspeedRear.name) && f.Rule.Key == paragraph("").Key:
		f.Rule = text.M("rule.timetable")
		if e.kind.name != overspeedRear.name && e.kind.name != overspeedTop.name {
			f.Advice = text.M("finding.overspeed-plain.advice", args...)
		}
	case e.kind.name != overspeedCap.name:
	case e.capOf == nil && e.limit > withoutPZB && setup.Brakes.Percent < setup.Vehicle.TiltingNeeds:
		f.Rule = annex(setup.Edition, setup.Vehicle.Faults[engine.MgBrake].Annex)
	case e.capOf == nil || e.capOf.Fault == engine.PZBUnit:
	case e.capOf.Fault == engine.PZBLink && setup.Edition == engine.Edition2025:
		f.Rule = paragraph("3 (1)") // the annexes still say 100 km/h
	default:
		f.cite(setup, e.capOf)
	}
}
