// Package grade grades a run again from its inputs, and marks what an instructor should look at.
package grade

import (
	"slices"
	"strings"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/internal/group"
	"bogenschnell/internal/record"
	"bogenschnell/internal/version"
)

// Mark is something amiss with a run.
type Mark string

// With one of these, the run is not what was asked for.
const (
	OtherScenario Mark = "scenario" // than the assigned one, or than the built-in lesson that it names
	OtherSeed     Mark = "seed"
	Rewound       Mark = "rewound"
	OnBench       Mark = "bench"
	Injected      Mark = "injected" // it has an injection that the host did not send
	LeftOut       Mark = "left-out" // it lacks one that the seat had confirmed
	Ungraded      Mark = "ungraded" // its inputs could not be played
)

// With these, the host's grade stands.
const (
	Differs      Mark = "differs"   // from the grade that came with it
	Restarted    Mark = "restarted" // an exam that the seat had begun before
	OtherVersion Mark = "version"
)

// With these, the grade of [version.EarlierRules] stands.
const (
	EarlierRules Mark = "earlier-rules"
	Unchecked    Mark = "unchecked" // no host has played its inputs under those rules
)

// Marks are in the order in which they were found.
type Marks []Mark

func (marks *Marks) addIf(m Mark, applies bool) {
	if applies {
		*marks = append(*marks, m)
	}
}

// Left tells whether the run left the assignment, so that its grade says nothing.
func (marks Marks) Left() bool {
	standing := Marks{Differs, Restarted, OtherVersion, EarlierRules, Unchecked}
	return slices.ContainsFunc(marks, func(m Mark) bool { return !slices.Contains(standing, m) })
}

// Say words the mark.
func (m Mark) Say(t *text.Translator) string {
	return t.T("class.mark."+string(m), text.String("version", version.EarlierRules))
}

// Say words all marks.
func (marks Marks) Say(t *text.Translator) string {
	var words []string
	for _, m := range marks {
		words = append(words, m.Say(t))
	}
	return strings.Join(words, ", ")
}

// Remarks words the marks, and says so if it was not a person who drove.
func (r *Result) Remarks(t *text.Translator) string {
	if r.Driver == record.ByPerson {
		return r.Marks.Say(t)
	}
	return strings.TrimPrefix(r.Marks.Say(t)+", "+r.DrivenBy(t), ", ")
}

// DrivenBy words the automatic driver, and is empty for a person. A run can name any driver; one that is unknown counts as a script.
func (r *Result) DrivenBy(t *text.Translator) string {
	switch r.Driver {
	case record.ByPerson:
		return ""
	case record.ByModel, record.ByIdle:
		return t.T("mode.by-" + string(r.Driver))
	default:
		return t.T("mode.by-script")
	}
}

// Result is a run with the host's own grade, or with that of the earlier rules. The whole run is in the store, under its ID.
type Result struct {
	record.Summary
	Findings []record.Finding `json:"findings"`
	Merits   []record.Finding `json:"merits,omitempty"`
	Faults   []engine.Fault   `json:"faults,omitempty"` // that the run met
	Claimed  int              `json:"claimed"`          // the score that came with it
	Marks    Marks            `json:"marks,omitempty"`

	Seat       string     `json:"seat,omitempty"`       // empty for a run from home
	Assignment int        `json:"assignment,omitempty"` // likewise 0
	Item       int        `json:"item"`                 // its index in the assignment
	Task       text.Local `json:"task"`                 // the title of that item, the same for all seats

	Exam *group.Exam `json:"exam,omitempty"` // by blueprint, that it is a run of
}

// FirstCause words the finding that the run's debrief leads with. It is empty if there is none.
func (r *Result) FirstCause(t *text.Translator) string {
	result := (&record.Run{Findings: r.Findings}).Result()
	if cause := result.FirstCause(); cause != nil {
		return t.Say(cause.What)
	}
	return ""
}
