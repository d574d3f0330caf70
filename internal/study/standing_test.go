package study_test

import (
	"testing"

	"bogenschnell/internal/study"
	"bogenschnell/lessons"
)

func TestAChangedLessonStaysPassedAndIsDueUntilItIsPassedAgain(t *testing.T) {
	changed := &lessons.Scenario{ID: "changed", Revision: 1}
	course := []*lessons.Scenario{{ID: "new"}, changed}
	all := study.Standings{"changed": study.StandingAfter("changed", []study.Attempt{pass(0)})}
	if next, why := all.Next(course, days(0.1)); next != changed || why != study.Changed || all.Passed(course) != 1 || all["changed"].Level() != study.Passed {
		t.Fatalf("got %v, %s with %+v", next, why, all)
	}
	again, exam := pass(0.2), pass(0.3)
	again.Revision, exam.Exam = 1, true // a drawn exam has no revision
	all["changed"] = study.StandingAfter("changed", []study.Attempt{pass(0), again, exam})
	if _, why := all.Next(course, days(1)); why != study.Untried {
		t.Errorf("got %s with %+v", why, all)
	}
	if (study.Standing{}).PredatesChange(changed) {
		t.Error("a lesson that was never driven counts as changed")
	}
}
