package study_test

import (
	"testing"
	"time"

	"bogenschnell/internal/study"
	"bogenschnell/lessons"
)

var start = time.Date(2026, 3, 2, 19, 0, 0, 0, time.UTC)

func days(n float64) time.Time { return start.Add(time.Duration(n * 24 * float64(time.Hour))) }

func pass(day float64) study.Attempt { return study.Attempt{At: days(day), Score: 100, Passed: true} }
func fail(day float64) study.Attempt { return study.Attempt{At: days(day), Score: 60} }

func TestACaseRisesOnlyWhenItIsPassedAfterItsRest(t *testing.T) {
	exam := pass(0.1)
	exam.Exam = true
	for name, c := range map[string]struct {
		attempts    []study.Attempt
		level       study.Level
		notYet, due float64
	}{
		"failed":         {[]study.Attempt{fail(0)}, study.Shaky, -0.1, 0},
		"failed thrice":  {[]study.Attempt{fail(0), fail(0), fail(0)}, study.Shaky, 0.5, 1},
		"passed":         {[]study.Attempt{fail(0), pass(0)}, study.Passed, 0.5, 1},
		"crammed":        {[]study.Attempt{pass(0), pass(0.1), pass(0.2), pass(0.3)}, study.Passed, 0.5, 1},
		"the next day":   {[]study.Attempt{pass(0), pass(1)}, study.Firm, 3, 4},
		"met in an exam": {[]study.Attempt{pass(0), exam}, study.Firm, 2, 3.1},
		"thrice":         {[]study.Attempt{pass(0), pass(1), pass(4)}, study.Mastered, 10, 11},
		"forgotten":      {[]study.Attempt{pass(0), pass(1), pass(4), fail(11)}, study.Shaky, 10, 11},
	} {
		s := study.StandingAfter("tilt", c.attempts)
		if s.Level() != c.level || s.IsDue(days(c.notYet)) || !s.IsDue(days(c.due)) {
			t.Errorf("%s: %s, due %v", name, s.Level(), s.Due)
		}
	}
}

func TestNextIsWhatWentWrongThenWhatIsDueThenWhatIsNew(t *testing.T) {
	course := []*lessons.Scenario{{ID: "a"}, {ID: "b"}, {ID: "c"}, {ID: "d"}}
	all := study.Standings{}
	expect := func(day float64, id string, reason study.Reason) {
		t.Helper()
		if lesson, why := all.Next(course, days(day)); why != reason || lesson != nil && lesson.ID != id {
			t.Fatalf("day %v: got %v, %s", day, lesson, why)
		}
	}
	drive := func(id string, attempts ...study.Attempt) { all[id] = study.StandingAfter(id, attempts) }
	expect(0, "a", study.Untried)
	drive("b", pass(0))
	drive("a", pass(0.1))
	expect(0.2, "c", study.Untried)
	expect(2, "b", study.Due)
	drive("c", fail(0.2))
	expect(2, "c", study.WentWrong)
	drive("c", pass(0.2))
	drive("d", pass(0.2))
	expect(0.3, "", study.ExamReady)
}
