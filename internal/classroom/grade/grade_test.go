package grade

import (
	"bytes"
	"compress/gzip"
	"context"
	"encoding/json"
	"errors"
	"slices"
	"strings"
	"testing"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/units"
	"bogenschnell/internal/record"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
)

func TestEachWayOfLeavingTheAssignmentIsMarked(t *testing.T) {
	lesson, err := lessons.Open("tilt", lessons.Variant{})
	if err != nil {
		t.Fatal(err)
	}
	wet := engine.Injection{Rail: engine.WetRail}
	inject := func(run *lessons.Run) { run.Inject(wet) }
	recording := func(stored string) func(*record.Run) {
		return func(r *record.Run) {
			if err := json.Unmarshal([]byte(stored), &r.Recording); err != nil {
				t.Fatal(err)
			}
		}
	}
	for name, c := range map[string]struct {
		drive  func(*lessons.Run)
		forge  func(*record.Run)
		sent   []Injection
		atHome bool
		want   Marks
	}{
		"as assigned":           {},
		"from home":             {atHome: true},
		"a better score":        {forge: func(r *record.Run) { r.Score++ }, want: Marks{Differs}},
		"an edited lesson":      {forge: func(r *record.Run) { r.Files.Scenario = append(slices.Clip(r.Files.Scenario), '\n') }, want: Marks{OtherScenario}},
		"the same at home":      {forge: func(r *record.Run) { r.Files.Scenario = append(slices.Clip(r.Files.Scenario), '\n') }, atHome: true, want: Marks{OtherScenario}},
		"a path for an id":      {forge: func(r *record.Run) { r.Files.ID = "grade_test.go" }, atHome: true, want: Marks{OtherScenario}},
		"another seed":          {forge: recording(`{"seed": "2", "steps": 1}`), want: Marks{OtherSeed}},
		"rewound":               {forge: func(r *record.Run) { r.Rewound = true }, want: Marks{Rewound}},
		"an unconfessed bench":  {drive: func(run *lessons.Run) { run.HoldSpeed(50) }, forge: func(r *record.Run) { r.OnBench = false }, want: Marks{OnBench}},
		"an older version":      {forge: func(r *record.Run) { r.Version = "0.9.0" }, want: Marks{OtherVersion}},
		"an own injection":      {drive: inject, forge: func(r *record.Run) { r.Interventions = nil }, want: Marks{Injected}},
		"the host's":            {drive: inject, sent: []Injection{{Injection: wet, Confirmed: true}}},
		"its answer lost":       {drive: inject, sent: []Injection{{Injection: wet}}},
		"never delivered":       {sent: []Injection{{Injection: wet}}},
		"left out":              {sent: []Injection{{Injection: wet, Confirmed: true}}, want: Marks{LeftOut}},
		"moved":                 {drive: inject, sent: []Injection{{Injection: wet, Confirmed: true, Time: units.Tick}}, want: Marks{Injected, LeftOut}},
		"a plan not yet due":    {drive: func(run *lessons.Run) { run.Plan(wet, 1e6) }, sent: []Injection{{Injection: wet, Confirmed: true, Planned: true}}},
		"a month long":          {forge: recording(`{"seed": "1", "steps": 130000000}`), want: Marks{Ungraded}},
		"endless deeds":         {forge: recording(`{"seed": "1", "deeds": [` + strings.Repeat("{},", 10_000) + `{}]}`), want: Marks{Ungraded}},
		"files that won't open": {forge: func(r *record.Run) { r.Files.Scenario = []byte("?") }, want: Marks{OtherScenario, Ungraded}},
	} {
		run := lessons.NewRun(lesson, 1)
		if c.drive != nil {
			c.drive(run)
		}
		run.Step(lesson.Setup.Controls())
		claimed := record.Of(run, "Anna", record.Practice)
		if c.forge != nil {
			c.forge(claimed)
		}
		terms := &Terms{Files: new(lesson.Files()), Seed: 1, Mode: record.Exam, Sent: c.sent}
		if c.atHome {
			terms = nil
		}
		graded, result, err := Again(t.Context(), claimed, terms)
		if err != nil || !slices.Equal(result.Marks, c.want) || graded.ID != claimed.ID || graded.Passed {
			t.Errorf("%s: marks %v, want %v (%v)", name, result.Marks, c.want, err)
		}
		if packed, err := graded.Pack(); err != nil {
			t.Errorf("%s: %v", name, err)
		} else if _, err := Unpack(packed); err != nil {
			t.Errorf("%s cannot be read again: %v", name, err)
		}
	}
}

func TestAClosingHostGradesNothing(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, _, err := Again(ctx, &record.Run{}, nil); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestARunThatUnpacksTooLargeIsRefused(t *testing.T) {
	var packed bytes.Buffer
	zipper := gzip.NewWriter(&packed)
	_, err := zipper.Write(make([]byte, 33<<20))
	if err := errors.Join(err, zipper.Close()); err != nil {
		t.Fatal(err)
	}
	if _, err := Unpack(packed.Bytes()); err == nil || !strings.Contains(err.Error(), "too large") {
		t.Errorf("got %v", err)
	}
}

func TestTheMistakeOfMostTraineesComesFirst(t *testing.T) {
	run := func(trainee string, findings ...record.Finding) Result {
		return Result{Summary: record.Summary{Trainee: trainee}, Findings: findings}
	}
	key, fast, faster := record.Finding{Kind: "key", Severity: assess.Minor}, record.Finding{Kind: "speed", Severity: assess.Minor}, record.Finding{Kind: "speed", Severity: assess.Critical}
	got := Mistakes([]Result{run("Anna", key, key, key, fast), run("Anna", key), run("Ben", faster), run("Cem")})
	if len(got) != 2 || got[0].Example.Severity != assess.Critical || !slices.Equal(got[0].Trainees, []string{"Anna", "Ben"}) || got[1].Times != 4 || got[1].Runs != 2 {
		t.Errorf("got %+v", got)
	}
}

func TestTheRemarksTellOfAnAutomaticDriver(t *testing.T) {
	r := Result{Summary: record.Summary{Driver: record.ByModel}, Marks: Marks{Rewound}}
	if got := r.Remarks(text.In(text.German)); got != "zurückgespult, vom Musterfahrer" {
		t.Errorf("got %q", got)
	}
}

func TestMistakesAgainstDifferentRulesAreCountedApart(t *testing.T) {
	run := func(trainee, rule string) Result {
		return Result{Summary: record.Summary{Trainee: trainee}, Findings: []record.Finding{{Kind: "report-missing", Rule: text.Local{text.German: rule}}}}
	}
	if got := Mistakes([]Result{run("A", "2 VI"), run("B", "2 XI"), run("C", "2 XI")}); len(got) != 2 || got[0].Runs != 2 || got[1].Runs != 1 {
		t.Errorf("got %+v", got)
	}
}

func TestARunThatWasDealtUnderTheEarlierRulesKeepsItsGradeButNotAnotherSeed(t *testing.T) {
	lesson, err := lessons.Open("tilt", lessons.Variant{})
	if err != nil {
		t.Fatal(err)
	}
	claimed := record.Of(lessons.NewRun(lesson, 1), "Anna", record.Practice)
	claimed.Version, claimed.Score, claimed.Passed = "1.0.0", 85, true
	for seed, want := range map[uint64]Marks{1: {EarlierRules, Unchecked}, 2: {OtherSeed, EarlierRules, Unchecked}} {
		kept, result, err := Again(t.Context(), claimed, &Terms{Files: new(lesson.Files()), Seed: seed, Mode: record.Exam, UnderEarlierRules: true})
		if err != nil || kept.Score != 85 || !result.Passed || kept.Mode != record.Exam || !slices.Equal(result.Marks, want) {
			t.Errorf("seed %d: %+v with %v (%v)", seed, result.Summary, result.Marks, err)
		}
	}
}

func TestAResultIsSummedUpByItsFirstCause(t *testing.T) {
	finding := func(what string, severity assess.Severity) record.Finding {
		return record.Finding{Severity: severity, What: text.Local{text.German: what}}
	}
	r := Result{Findings: []record.Finding{finding("Kleinigkeit", assess.Minor), finding("Ursache", assess.Major), finding("Folge", assess.Critical)}}
	if got := r.FirstCause(text.In(text.German)); got != "Ursache" {
		t.Errorf("got %q", got)
	}
}
