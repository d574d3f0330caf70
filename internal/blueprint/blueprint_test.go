package blueprint

import (
	"slices"
	"testing"
	"time"

	"bogenschnell/internal/group"
	"bogenschnell/internal/proofsize"
	"bogenschnell/internal/record"
	"bogenschnell/internal/study"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
	"bogenschnell/lessons/driver"
	"bogenschnell/lessons/situation"
)

var class612 = lessons.Variant{Vehicle: "612", Edition: 2025}

// driveAsBriefed has a driver who knows only the goals that an exam shows.
func driveAsBriefed(t *testing.T, r Run) {
	t.Helper()
	var told situation.Set
	for _, g := range study.StagedGoals(r.Scenario) {
		told |= g.When.While
	}
	run := lessons.NewRun(r.Scenario, r.Seed)
	model := driver.NewModel(&r.Scenario.Setup, told)
	if r.Scenario.Skill == assess.Calls {
		model.Speak()
	}
	result := run.Finish(model)
	stored := record.Of(run, "", record.Exam)
	stored.Lesson = r.Lesson()
	if tested := group.CasesOf(stored); result.Score != 100 || tested[0].Case != r.Case {
		t.Errorf("%s in %v: %d points, and it tests %v: %v", r.Case, r.Scenario.Variant(), result.Score, tested, result.Findings)
	}
}

func TestEachCaseComesOnceBeforeAnyComesTwice(t *testing.T) {
	b := Blueprint{Variant: class612, Cases: []group.Case{"tilt", "braking-open-line"}, Runs: 3}
	runs, err := b.DrawAll(1)
	if err != nil || len(runs) != 3 || runs[0].Case == runs[1].Case {
		t.Fatalf("got %v, %v", runs, err)
	}
	for _, r := range runs[:2] {
		if drawn := r.Scenario.ID == ""; drawn != (r.Case == "tilt") {
			t.Errorf("%s is on a drawn stretch: %t", r.Case, drawn)
		}
		driveAsBriefed(t, r)
	}
}

func TestDrawnExamsCanShowEveryOfferedCase(t *testing.T) {
	if !proofsize.Long() {
		t.Skip("it belongs to the long proof")
	}
	for _, class := range lessons.VehicleClasses() {
		for _, edition := range lessons.EditionsFor(class) {
			v := lessons.Variant{Vehicle: class, Edition: edition}
			for i, c := range Offered(v) {
				r, err := (&Blueprint{Variant: v, Cases: []group.Case{c}, Runs: 1}).Draw(uint64(i), 0)
				if err != nil {
					t.Fatal(c, v, err)
				}
				driveAsBriefed(t, r)
			}
		}
	}
}

func TestABlueprintThatCannotBeDrawnSaysWhy(t *testing.T) {
	tilt := []group.Case{"tilt"}
	for flaw, b := range map[Flaw]Blueprint{
		"no-runs": {Cases: tilt}, "no-cases": {Runs: 1}, "not-offered": {Cases: []group.Case{"leave"}, Runs: 1}, "terms": {Cases: tilt, Runs: 2, MayFail: 2},
	} {
		if b.Variant = class612; b.Check() != flaw { //nolint:errorlint // it is never wrapped
			t.Errorf("%+v gives %v", b, b.Check())
		}
	}
}

func TestOneVerdictForTheWhole(t *testing.T) {
	run := func(item, score int, passed bool) group.Entry {
		return group.Entry{Summary: record.Summary{Mode: record.Exam, Score: score, Passed: passed}, HandIn: group.HandIn{Item: item}}
	}
	good, fair, bad, second, byModel := run(0, 100, true), run(1, 80, true), run(2, 60, false), run(2, 100, true), run(2, 100, true)
	second.Finished, byModel.Driver = time.Unix(1, 0), record.ByModel
	for _, c := range []struct {
		mustPass, mark int
		third          []group.Entry
		want           group.Outcome
	}{
		{2, 80, []group.Entry{bad}, group.Shown}, // 240 / 3
		{2, 81, []group.Entry{bad}, group.Failed},
		{3, 50, []group.Entry{bad}, group.Failed},
		{3, 50, []group.Entry{second, bad}, group.Failed},
		{3, 93, []group.Entry{second}, group.Shown}, // 280 / 3
		{3, 94, []group.Entry{second}, group.Failed},
		{2, 50, nil, group.Open},
		{2, 50, []group.Entry{byModel}, group.Automatic},
	} {
		if v := (group.Exam{Runs: 3, MustPass: c.mustPass, PassMark: c.mark}).Judge(slices.Concat(c.third, []group.Entry{good, fair})); v.Outcome != c.want {
			t.Errorf("%+v gives %+v", c, v)
		}
	}
}
