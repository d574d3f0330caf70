package driver_test

import (
	"slices"
	"testing"

	"bogenschnell/internal/study"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
)

// An exam without a fault has only its restrictions at which to show the skill. Under half the allowed speed does not show it,
// and a driver who is a fifth slower throughout still gets full marks.
func TestAnExamWithoutAFaultCannotBePassedAtACrawl(t *testing.T) {
	tried := 0
	for seed := range uint64(30) {
		s, _, err := study.Exam(lessons.Variant{Vehicle: "610", Edition: 2014}, seed)
		if err != nil {
			t.Fatal(err)
		}
		if s.Skill != assess.Driving {
			continue
		}
		tried++
		at := func(pace speed) assess.Result {
			run := lessons.NewRun(s, seed)
			model := run.ModelDriver()
			model.SetPace(pace)
			return run.Finish(model)
		}
		if r := at(0.4); !slices.ContainsFunc(r.Findings, func(f assess.Finding) bool { return f.Kind == "too-slow" }) {
			t.Errorf("seed %d: at two fifths of the speed, got %d points and no call to drive it again", seed, r.Score)
		}
		if r := at(0.8); r.Score != assess.FullScore {
			t.Errorf("seed %d: at four fifths of the speed, got %d points", seed, r.Score)
		}
	}
	if tried == 0 {
		t.Fatal("every exam has a fault")
	}
}
