package homework

import (
	"slices"

	"bogenschnell/internal/group"
)

// Standing is how far one person has come with a homework.
type Standing struct {
	// Tasks has the run that counts for each task, or nil: in an exam the first, and otherwise the best.
	Tasks          []*group.Entry
	Driven, Passed int  // tasks
	Late           bool // a run that counts was driven after the day on which it was due
	Verdict        *group.Verdict
}

// StandingOf takes one person's runs for a homework.
func StandingOf(h *group.Homework, runs []group.Entry) Standing {
	s := Standing{Tasks: make([]*group.Entry, len(h.Tasks))}
	for _, e := range slices.SortedStableFunc(slices.Values(runs), func(a, b group.Entry) int { return a.Finished.Compare(b.Finished) }) {
		if i := e.HandIn.Item; i >= 0 && i < len(s.Tasks) && (s.Tasks[i] == nil || h.Exam == nil && isBetter(&e, s.Tasks[i])) {
			s.Tasks[i] = &e
		}
	}
	for _, e := range s.Tasks {
		if e != nil {
			s.Driven, s.Late = s.Driven+1, s.Late || h.IsLate(e.Finished)
		}
		if IsPassed(e) {
			s.Passed++
		}
	}
	if h.Exam != nil {
		s.Verdict = new(h.Exam.Judge(runs))
	}
	return s
}

// IsPassed tells whether there is a run, and a person passed it as it was set.
func IsPassed(e *group.Entry) bool { return e != nil && e.Outcome(group.Tested{}) >= group.Practised }

func isBetter(e, than *group.Entry) bool {
	a, b := e.Outcome(group.Tested{}), than.Outcome(group.Tested{})
	return a > b || a == b && e.Score > than.Score
}
