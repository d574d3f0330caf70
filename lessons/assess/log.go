package assess

import (
	"cmp"
	"slices"
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/internal/rules"
)

// moment is when and where something happened.
type moment struct {
	time     time.Duration
	position units.Length
}

func at(s *engine.Snapshot) moment { return moment{s.Time, s.Position} }

// findingLog is where the judges write.
type findingLog struct {
	setup    *engine.Setup
	skill    Skill
	waived   panel.Set[rules.Rule]
	findings []Finding
	// demandsAll has every open duty written, however fresh.
	demandsAll bool

	brakings   int  // the avoidable forced brakings so far
	faultShown bool // a fault has shown, at faultAt
	faultAt    time.Duration
}

func newFindingLog(setup *engine.Setup) findingLog {
	const usualFindings = 32
	return findingLog{setup: setup, findings: make([]Finding, 0, usualFindings)}
}

func (log *findingLog) clone() findingLog {
	c := *log
	c.findings = slices.Clone(log.findings)
	return c
}

func (log *findingLog) applies(r rules.Rule) bool { return !log.waived.Has(r) }

// ended tells whether the run is over without having been broken off.
func (log *findingLog) ended(s *engine.Snapshot) bool { return s.Done || log.setup.OpenEnd }

// hadTime tells whether a duty that arose at a moment can be demanded: the run has ended, and not too soon after.
func (log *findingLog) hadTime(s *engine.Snapshot, since, needed time.Duration) bool {
	return log.demandsAll || log.ended(s) && s.Time-since >= needed
}

// fault writes a mistake under the paragraph of its kind, and returns it for amendment.
// In the very skill of the run, a major one becomes critical.
func (log *findingLog) fault(k kind, severity Severity, m moment, args ...text.Arg) *Finding {
	serious := severity == Major || severity == Critical
	afterFault := log.faultShown && m.time >= log.faultAt
	ofSkill := serious && log.skill.covers(k, afterFault) && log.applies(rules.SkillIsCritical)
	if ofSkill {
		severity = Critical
	}
	log.findings = append(log.findings, Finding{
		Kind: k.name, Severity: severity, Question: k.question(), Area: k.area(afterFault), OfSkill: ofSkill,
		Time: m.time, Position: m.position, Km: log.setup.Line.Km(m.position),
		What:   text.M(k.what, args...),
		Advice: text.M(k.advice, args...),
		Rule:   k.rule(log.setup.Edition),
	})
	return &log.findings[len(log.findings)-1]
}

// merit writes something done well.
func (log *findingLog) merit(k kind, m moment, args ...text.Arg) *Finding {
	return log.fault(k, "", m, args...)
}

// braking writes an avoidable forced braking.
func (log *findingLog) braking(k kind, m moment, args ...text.Arg) *Finding {
	log.brakings++
	f := log.fault(k, log.brakingSeverity(log.brakings), m, args...)
	f.countBraking(log.brakings)
	return f
}

// brakingSeverity is by the number of an avoidable forced braking within the run.
func (log *findingLog) brakingSeverity(number int) Severity {
	switch {
	case !log.applies(rules.BrakingsCount):
		return Minor
	case number >= rules.CriticalBraking:
		return Critical
	default:
		return Major
	}
}

// countBraking has the advice say why a further forced braking weighs more than the first.
func (f *Finding) countBraking(number int) {
	if number >= rules.CriticalBraking {
		f.Advice = text.M("finding.further-braking", text.Nested("advice", f.Advice.Key, f.Advice.Args...), text.Number("count", float64(number), 0))
	}
}

func (log *findingLog) km(name string, x units.Length) text.Arg {
	return text.Number(name, log.setup.Line.Km(x), 1)
}

func (log *findingLog) result(s *engine.Snapshot) Result {
	slices.SortStableFunc(log.findings, func(x, y Finding) int { return cmp.Compare(x.Time, y.Time) })
	r := Result{Score: FullScore, OnBench: s.OnBench, Duration: s.Time}
	critical := false
	for _, f := range log.findings {
		if f.Severity == "" {
			r.Merits = append(r.Merits, f)
			continue
		}
		r.Findings = append(r.Findings, f)
		r.Score = max(0, r.Score-f.Severity.Points())
		critical = critical || f.Severity == Critical
	}
	r.Passed = r.Score >= PassScore && !critical && !r.OnBench
	return r
}
