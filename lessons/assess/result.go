package assess

import (
	"slices"
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/internal/rules"
)

// A run starts with FullScore, and passes with PassScore and no critical finding.
const (
	FullScore = rules.FullScore
	PassScore = rules.PassScore
)

// Severity is how much a finding weighs.
type Severity string

// The severities. A merit has none.
const (
	Critical Severity = "critical"
	Major    Severity = "major"
	Minor    Severity = "minor"
)

// Points is what a finding of this severity costs.
func (s Severity) Points() int {
	return map[Severity]int{Critical: rules.CriticalCost, Major: rules.MajorCost, Minor: rules.MinorCost}[s]
}

func (s Severity) atLeast(other Severity) Severity {
	if other.Points() > s.Points() {
		return other
	}
	return s
}

// Finding is one episode of a run: a mistake, or something done well.
type Finding struct {
	Kind     string // a fixed name, such as "report-missing"
	Severity Severity
	Question Question // that it bears on
	Area     Area
	OfSkill  bool // it is a mistake in the very skill of the run
	Time     time.Duration
	Position units.Length
	Km       line.Km

	What   text.Message // what happened
	Advice text.Message // what was right, and why
	Rule   text.Message // the paragraph
}

// Open tells whether a finding stands only because the run has not ended, since the driver may yet do that.
func (f *Finding) Open() bool {
	return slices.ContainsFunc([]kind{
		endNotReached, goalMissed, reportMissing, orderIgnored, breakerMissing, isolationMissing, isolationMissingRepeated, isolationMissingStation,
		pzbNotIsolated, signalUnreported, adhesionUntold, stopMissing,
	}, func(k kind) bool { return k.name == f.Kind })
}

// Result is the grade of a run.
type Result struct {
	Score    int
	Passed   bool
	OnBench  bool // a speed was imposed, so the run cannot pass
	Duration time.Duration
	Findings []Finding // the mistakes, in order of time
	Merits   []Finding // the duties and goals that were met, in order of time
}

// Worst is the first of the heaviest findings, or nil if there is none. In a run that was broken off,
// the missed goals follow from that, and a serious mistake on the way says more than the breaking off.
func (r *Result) Worst() *Finding {
	brokenOff := slices.ContainsFunc(r.Findings, func(f Finding) bool { return f.Kind == endNotReached.name })
	weight := func(f *Finding) int {
		switch {
		case f.Kind == endNotReached.name:
			return Major.Points() - 1
		case f.Kind == goalMissed.name && brokenOff:
			return 0
		default:
			return f.Severity.Points()
		}
	}
	var worst *Finding
	for i := range r.Findings {
		if f := &r.Findings[i]; worst == nil || weight(f) > weight(worst) {
			worst = f
		}
	}
	return worst
}
