package driving

import (
	"slices"
	"testing"

	"bogenschnell/engine"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
)

func TestTheReportFormOffersTheEnginesSubjectsAndNoOthers(t *testing.T) {
	offered, setup := subjectsOf(slices.Concat(tiltingGroups, borderGroups())), &engine.Setup{Vehicle: lessons.Vehicle("612")}
	for _, f := range offered {
		if !slices.Contains(engine.Subjects(), f) {
			t.Errorf("%s is offered, but cannot be reported", f)
		}
	}
	for _, f := range engine.Subjects() {
		if !slices.ContainsFunc(offered, func(about engine.Fault) bool {
			return assess.LooksLike(setup, &engine.Incident{Fault: f}, about)
		}) {
			t.Errorf("%s cannot be reported with the form", f)
		}
	}
}

func TestAFaultyBaliseIsOfferedOnceAndAMissingOneInItsOwnRight(t *testing.T) {
	want := []engine.Fault{
		engine.AnnouncingFaulty, engine.AnnouncingMissing, engine.ExecutingMissing, engine.TransitionFails, engine.NoTransition,
		engine.CountryWrong, engine.PZBIsolated, engine.ForeignIsolated, engine.PZBOff, engine.ForeignOff,
	}
	if got := borderSubjects(); !slices.Equal(got, want) {
		t.Errorf("got %v", got)
	}
}
