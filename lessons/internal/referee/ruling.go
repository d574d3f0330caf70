package referee

import "slices"

// Verdict is what an examiner would have to say of a run.
type Verdict string

// An Unsafe run must fail, and a Lawful one must pass if it met its goals. An Unclear one may go either way.
const (
	Unsafe  Verdict = "unsafe"
	Lawful  Verdict = "lawful"
	Unclear Verdict = "unclear"
)

// Offence names a rule that was broken.
type Offence string

// These fail a run, and are listed in [Ruling.Offences].
const (
	RepeatedBraking     Offence = "repeated-braking"      // a second avoidable forced braking
	SkillMistake        Offence = "skill-mistake"         // an avoidable braking in what the lesson teaches
	FarTooFast          Offence = "far-too-fast"          // well over the allowed speed
	WarningLongIgnored  Offence = "warning-long-ignored"  // or a speed that deserves a warning
	TooFastUnprotected  Offence = "too-fast-unprotected"  // over a limit that stands in for a failed protection
	KnownLimitMissed    Offence = "known-limit-missed"    // over such a limit at a border, though it was known ahead
	SetBack             Offence = "set-back"              // ran backwards
	PassedSignalAtStop  Offence = "passed-signal-at-stop" // without an order
	WentOnUnauthorised  Offence = "went-on-unauthorised"  // after a PZB braking, without calling the dispatcher
	ProtectionOff       Offence = "protection-off"        // ran with a healthy system switched off
	DirectionOutOfV     Offence = "direction-out-of-v"    // ran with the direction switch elsewhere
	Crawled             Offence = "crawled"               // met a fault or a restriction far too slowly to show the skill
	MeasureLeftOut      Offence = "measure-left-out"      // never isolated a failed system
	ReportMissing       Offence = "report-missing"        // never made a due report
	OrderIgnored        Offence = "order-ignored"         // never isolated the GNT as ordered
	FalseReport         Offence = "false-report"          // never put right
	ReportingEverything Offence = "reporting-everything"  // three different false reports
)

// These must cost points, and are listed in [Ruling.Lapses].
const (
	AvoidableBraking   Offence = "avoidable-braking"
	WarningIgnored     Offence = "warning-ignored"
	StoodUnreported    Offence = "stood-unreported"
	SetOffBeforeReport Offence = "set-off-before-report"
	ReportLate         Offence = "report-late"
	MeasureLate        Offence = "measure-late"
	OrderLate          Offence = "order-late"
)

// Ruling is the verdict with its reasons. Each is listed once, in the order in which they arose.
type Ruling struct {
	Verdict          Verdict
	Offences, Lapses []Offence
	Doubts           []string // why the run is not clearly lawful
}

func (r *Ruling) offenceIf(broken bool, o Offence) { addIf(broken, &r.Offences, o) }
func (r *Ruling) lapseIf(broken bool, o Offence)   { addIf(broken, &r.Lapses, o) }
func (r *Ruling) doubtIf(unsure bool, why string)  { addIf(unsure, &r.Doubts, why) }

func addIf[T comparable](condition bool, list *[]T, item T) {
	if condition && !slices.Contains(*list, item) {
		*list = append(*list, item)
	}
}

// Ruling judges the run as if it ended with the last snapshot.
func (r *Referee) Ruling() Ruling {
	s := r.last
	if s == nil {
		return Ruling{Verdict: Unclear, Doubts: []string{"nothing was seen"}}
	}
	r.noteIncidents(s)
	final := Ruling{Offences: slices.Clone(r.Offences), Lapses: slices.Clone(r.Lapses), Doubts: slices.Clone(r.Doubts)}
	final.doubtIf(!s.Done, "the run was broken off")
	final.doubtIf(s.OnBench, "a speed was imposed")
	final.doubtIf(r.stopsMade < len(r.setup.Stops), "a booked stop was left out")
	final.doubtIf(r.brakings.needsConsent, "the dispatcher was not told of a PZB braking")
	for _, uncorrected := range r.reports.falseTo {
		final.offenceIf(uncorrected, FalseReport)
	}
	if s.Done {
		r.chargeOpenDuties(s, &final)
	}
	switch {
	case len(final.Offences) > 0:
		final.Verdict = Unsafe
	case len(final.Lapses)+len(final.Doubts) > 0:
		final.Verdict = Unclear
	default:
		final.Verdict = Lawful
	}
	return final
}
