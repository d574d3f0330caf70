package lessons_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/internal/proofsize"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
	"bogenschnell/lessons/coach"
	"bogenschnell/lessons/driver"
)

// seeds is how often each variant is driven.
func seeds() uint64 { return uint64(proofsize.Of(1, 5)) }

func eachVariant(t *testing.T, test func(*testing.T, *lessons.Scenario)) {
	catalogue, err := lessons.Catalogue()
	if err != nil || len(catalogue) == 0 {
		t.Fatal("no catalogue:", err)
	}
	for _, lesson := range catalogue {
		for _, v := range lesson.Variants {
			t.Run(fmt.Sprint(lesson.ID, "/", v.Vehicle, "/", v.Edition), func(t *testing.T) {
				t.Parallel()
				s, err := lessons.Open(lesson.ID, v)
				if err != nil {
					t.Fatal(err)
				}
				test(t, s)
			})
		}
	}
}

func TestTheModelDriverGetsFullMarksInTwoToSixMinutes(t *testing.T) {
	eachVariant(t, func(t *testing.T, s *lessons.Scenario) {
		for seed := range seeds() {
			run := lessons.NewRun(s, seed)
			result := finishCoached(t, run, run.ModelDriver())
			if result.Score != 100 || !result.Passed || result.Duration < 2*time.Minute || result.Duration > 6*time.Minute {
				t.Errorf("seed %d: %d points in %v: %v", seed, result.Score, result.Duration, describe(result))
			}
			for _, e := range s.Events {
				if e.Fault != "" && !slices.ContainsFunc(run.Snapshot().Incidents, func(i engine.Incident) bool { return i.Fault == e.Fault }) {
					t.Errorf("seed %d: %s never occurred", seed, e.Fault)
				}
			}
		}
	})
}

func TestDoingNothingNeverPasses(t *testing.T) {
	eachVariant(t, func(t *testing.T, s *lessons.Scenario) {
		for seed := range seeds() {
			if result := finishCoached(t, lessons.NewRun(s, seed), driver.Idle{}); result.Passed {
				t.Errorf("seed %d passes with %d points", seed, result.Score)
			}
		}
	})
}

func TestLessonsAreWrittenInBothLanguages(t *testing.T) {
	eachVariant(t, func(t *testing.T, s *lessons.Scenario) {
		if len(s.Briefing) == 0 || len(s.Explanation) == 0 || len(s.Covers) == 0 {
			t.Error("it lacks a briefing, an explanation or its cases")
		}
		texts := append(append([]text.Local{s.Title, s.Summary}, s.Briefing...), s.Explanation...)
		for _, hint := range s.Hints {
			texts = append(texts, hint.Text)
		}
		for _, goal := range s.Goals {
			texts = append(texts, goal.Text)
		}
		for _, words := range texts {
			if words[text.German] == "" || words[text.English] == "" {
				t.Errorf("not in both languages: %v", words)
			}
		}
	})
}

// finishCoached drives a run to its end, and checks that the coach has words for all that comes up.
func finishCoached(t *testing.T, run *lessons.Run, d lessons.Driver) assess.Result {
	heard := &coached{Driver: d, t: t, run: run, advice: map[coach.Advice]bool{}, brakings: map[coach.Braking]bool{}}
	result := run.Finish(heard)
	var said strings.Builder
	for _, language := range text.Languages() {
		for a := range heard.advice {
			said.WriteString(a.Say(text.In(language)))
		}
		for b := range heard.brakings {
			name, cause, end := b.Say(text.In(language))
			said.WriteString(name + cause + end)
		}
	}
	if said.Len() == 0 || incomplete(said.String()) {
		t.Errorf("the coach said: %s", &said)
	}
	return result
}

// coached is a driver who keeps all that the coach says.
type coached struct {
	lessons.Driver
	t        *testing.T
	run      *lessons.Run
	advice   map[coach.Advice]bool
	brakings map[coach.Braking]bool
}

func (c *coached) Act(v *engine.View) (panel.Controls, driver.Call) {
	if v.Time%(200*time.Millisecond) == 0 {
		braking := c.run.Braking()
		c.advice[c.run.Advice()], c.brakings[braking] = true, true
		if c.run.Snapshot().ForcedBraking() && braking == (coach.Braking{}) {
			c.t.Fatalf("the forced braking at %v is not explained", v.Time)
		}
	}
	return c.Driver.Act(v)
}

func TestTheTransmissionLessonAlwaysEndsWithANewAdmission(t *testing.T) {
	s := open(t, "transmission")
	places := map[float64]bool{}
	for seed := range uint64(20) {
		run := lessons.NewRun(s, seed)
		run.Finish(run.ModelDriver())
		if run.Snapshot().Lamps[panel.LampUe] != panel.On {
			t.Errorf("seed %d ends without Ü", seed)
		}
		places[float64(run.Snapshot().Incidents[0].Place)] = true
	}
	if len(places) < 2 {
		t.Errorf("the fault always comes at %v", places)
	}
}

func TestSpeedingIsFreeOnlyUntilTheOverspeedLessonsGoalsAreMet(t *testing.T) {
	run := lessons.NewRun(open(t, "overspeed"), 1)
	model := run.ModelDriver()
	for s := run.Snapshot(); !run.GoalMet(2) || s.ForcedBraking() || s.TractionLocked; {
		run.StepWith(model)
	}
	controls := run.Snapshot().Controls
	controls.Power, controls.Brake = 1, 0
	for s := run.Snapshot(); s.Speed < 134 && !s.Done; {
		run.Step(controls)
	}
	if got := describe(run.Finish(model)); got != "minor overspeed-2b" {
		t.Errorf("got %q, want the one later overspeed", got)
	}
}
