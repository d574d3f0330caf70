package study

import (
	"time"

	"bogenschnell/lessons"
)

// Reason is why something comes next.
type Reason string

// The reasons. With ExamReady there is no lesson.
const (
	WentWrong Reason = "went-wrong"
	Changed   Reason = "changed"
	Due       Reason = "due"
	Untried   Reason = "untried"
	ExamReady Reason = "exam"
)

// Next picks from a course what went wrong, else what has changed since it was passed,
// else what has been due for longest, else the first lesson not yet driven.
func (all Standings) Next(course []*lessons.Scenario, now time.Time) (*lessons.Scenario, Reason) {
	best := map[Reason]*lessons.Scenario{}
	for _, lesson := range course {
		s, reason := all[lesson.ID], Due
		switch {
		case s.Runs == 0:
			reason = Untried
		case s.PredatesChange(lesson):
			reason = Changed
		case !s.IsDue(now):
			continue
		case s.Box == 0:
			reason = WentWrong
		}
		if rival := best[reason]; rival == nil || s.Due.Before(all[rival.ID].Due) {
			best[reason] = lesson
		}
	}
	for _, reason := range []Reason{WentWrong, Changed, Due, Untried} {
		if best[reason] != nil {
			return best[reason], reason
		}
	}
	return nil, ExamReady
}

// Passed counts the lessons of a course whose last run was passed.
func (all Standings) Passed(course []*lessons.Scenario) (count int) {
	for _, lesson := range course {
		if all[lesson.ID].Box > 0 {
			count++
		}
	}
	return count
}
