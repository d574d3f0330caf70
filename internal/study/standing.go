// Package study guides someone who trains alone: how well each case sits, what
// to drive next, and the runs of an exam.
package study

import (
	"time"

	"bogenschnell/lessons"
)

const day = 24 * time.Hour

// intervals is how long a case rests at each box. They are a little short of
// whole days, so that what was driven one evening is due the next afternoon.
var intervals = [...]time.Duration{0, 16 * time.Hour, 3*day - 8*time.Hour, 7*day - 8*time.Hour, 21 * day, 60 * day}

// restAfter is how many failures in a row put a case off until the next day.
const restAfter = 3

// Attempt is one run, as far as it bears on a standing.
type Attempt struct {
	At           time.Time
	Score        int
	Passed, Exam bool
	Revision     int // of the lesson, as it was driven
}

// Standing is how well a case sits, by Leitner's boxes. The zero Standing is a case not yet driven.
type Standing struct {
	Lesson   string    `json:"lesson"`
	Runs     int       `json:"runs"`
	Box      int       `json:"box"`      // 0 unless the last run was passed
	Failures int       `json:"failures"` // in a row
	Score    int       `json:"score"`    // of the last run
	Last     time.Time `json:"last"`
	Due      time.Time `json:"due"`
	Revision int       `json:"revision,omitempty"` // the highest that was passed
}

// Standings is by the id of the lesson.
type Standings map[string]Standing

// StandingAfter works out a standing from all attempts, the oldest first. A pass
// moves a case up one box if it was due, had changed or came unannounced in an exam, so
// cramming does not. A failure takes it back to the start.
func StandingAfter(lesson string, attempts []Attempt) Standing {
	s := Standing{Lesson: lesson}
	for _, a := range attempts {
		s.Runs, s.Score, s.Last = s.Runs+1, a.Score, a.At
		switch {
		case !a.Passed:
			if s.Box, s.Failures, s.Due = 0, s.Failures+1, a.At; s.Failures%restAfter == 0 {
				s.Due = a.At.Add(intervals[1])
			}
		case s.Box == 0 || a.Exam || !a.At.Before(s.Due) || a.Revision > s.Revision:
			s.Box, s.Failures, s.Revision = min(s.Box+1, len(intervals)-1), 0, max(s.Revision, a.Revision)
			s.Due = a.At.Add(intervals[s.Box])
		}
	}
	return s
}

// Level is a standing in one word.
type Level string

// The levels.
const (
	New      Level = "new"
	Shaky    Level = "shaky"
	Passed   Level = "passed"
	Firm     Level = "firm"
	Mastered Level = "mastered"
)

// Levels lists them from the lowest.
func Levels() []Level { return []Level{New, Shaky, Passed, Firm, Mastered} }

// Level is the standing in one word.
func (s Standing) Level() Level {
	if s.Runs == 0 {
		return New
	}
	return Levels()[1+min(s.Box, 3)]
}

// IsDue tells whether a case that has been driven has rested long enough to be driven again.
func (s Standing) IsDue(now time.Time) bool { return s.Runs > 0 && !now.Before(s.Due) }

// PredatesChange tells whether the lesson stands as passed, but has changed since. That makes it due at once.
func (s Standing) PredatesChange(lesson *lessons.Scenario) bool {
	return s.Box > 0 && lesson.Revision > s.Revision
}
