package assess

import (
	"cmp"
	"slices"
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
)

// A run starts with FullScore, and passes with PassScore and no critical finding.
const (
	FullScore = 100
	PassScore = 80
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
func (s Severity) Points() int { return map[Severity]int{Critical: 40, Major: 15, Minor: 5}[s] }

// Finding is one episode of a run: a mistake, or something done well.
type Finding struct {
	Kind     string // a fixed name, such as "report-missing"
	Severity Severity
	Question Question // that it bears on
	OfSkill  bool     // it is a mistake in the very skill of the run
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

// moment is when and where something happened.
type moment struct {
	time     time.Duration
	position units.Length
}

func at(s *engine.Snapshot) moment { return moment{s.Time, s.Position} }

// book is where the judges write.
type book struct {
	setup    *engine.Setup
	skill    Skill
	findings []Finding
}

func newBook(setup *engine.Setup) book {
	const usualFindings = 16
	return book{setup: setup, findings: make([]Finding, 0, usualFindings)}
}

func (b *book) clone() book { return book{b.setup, b.skill, slices.Clone(b.findings)} }

// fault writes a mistake under the paragraph of its kind, and returns it for amendment.
func (b *book) fault(k kind, severity Severity, m moment, args ...text.Arg) *Finding {
	b.findings = append(b.findings, Finding{
		Kind: k.name, Severity: severity, Question: Safe,
		Time: m.time, Position: m.position, Km: b.setup.Line.Km(m.position),
		What:   text.M(k.what, args...),
		Advice: text.M(k.advice, args...),
		Rule:   k.rule(b.setup.Edition),
	})
	return &b.findings[len(b.findings)-1]
}

// merit writes something done well.
func (b *book) merit(k kind, m moment, args ...text.Arg) *Finding { return b.fault(k, "", m, args...) }

func (b *book) km(name string, x units.Length) text.Arg {
	return text.Number(name, b.setup.Line.Km(x), 1)
}

func (b *book) result(s *engine.Snapshot) Result {
	slices.SortStableFunc(b.findings, func(x, y Finding) int { return cmp.Compare(x.Time, y.Time) })
	r := Result{Score: FullScore, OnBench: s.OnBench, Duration: s.Time}
	critical := false
	for _, f := range b.findings {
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
