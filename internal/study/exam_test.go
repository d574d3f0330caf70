package study_test

import (
	"cmp"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/internal/proofsize"
	"bogenschnell/internal/study"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
	"bogenschnell/lessons/driver"
)

// fixedLevers acts like the model driver, but never moves a lever.
type fixedLevers struct {
	lessons.Driver
	power, brake float64
}

func (d fixedLevers) Act(v *engine.View) (panel.Controls, driver.Call) {
	controls, call := d.Driver.Act(v)
	controls.Power, controls.Brake, controls.Emergency = d.power, d.brake, false
	return controls, call
}

// leverPositions has some that are always tried, and two that go round with the seed.
func leverPositions(seed uint64) []fixedLevers {
	return []fixedLevers{
		{}, {power: 1}, {power: 0.1 * float64(1+seed/2%9)},
		{brake: []float64{0.02, 0.05, 0.1, 0.2, 0.5, 1}[seed/2%6]},
	}
}

// tally is what the exams of one vehicle came to.
type tally struct {
	drawn, discarded map[string]int
	durations        []time.Duration
}

func TestDrawnExams(t *testing.T) {
	t.Parallel()
	for _, class := range lessons.VehicleClasses() {
		t.Run(class, func(t *testing.T) {
			t.Parallel()
			all, exams, editions := tally{drawn: map[string]int{}, discarded: map[string]int{}}, proofsize.Of(8, 1000), lessons.EditionsFor(class)
			for i := range exams {
				all.examine(t, lessons.Variant{Vehicle: class, Edition: editions[i%len(editions)]}, uint64(i))
			}
			slices.Sort(all.durations)
			median := all.durations[exams/2]
			t.Logf("%d exams of %v to %v; median %v, nine in ten within %v\ndrawn:%s\nthrown away:%s", exams,
				all.durations[0], all.durations[exams-1], median, all.durations[exams*9/10], listed(all.drawn), listed(all.discarded))
			if all.drawn["no fault"] == 0 || all.drawn["no fault"] > exams/2 || len(all.drawn) < 4 {
				t.Error("they are not varied")
			}
			if median < 4*time.Minute || median > 8*time.Minute {
				t.Error("they are too short or too long")
			}
			if len(all.discarded) > 0 {
				t.Error("draws were thrown away, so that a stretch may tell of its fault")
			}
		})
	}
}

func listed(counts map[string]int) string {
	var list strings.Builder
	for _, name := range slices.Sorted(maps.Keys(counts)) {
		fmt.Fprintf(&list, "\n%5d %s", counts[name], name)
	}
	return cmp.Or(list.String(), " none")
}

func (all *tally) examine(t *testing.T, v lessons.Variant, seed uint64) {
	s, lesson, discarded, err := study.ExamWithDiscards(v, seed)
	if err != nil {
		t.Fatal(v, seed, err, discarded)
	}
	name := fmt.Sprintf("%v, seed %d, %q", v, seed, lesson)
	all.drawn[cmp.Or(lesson, "no fault")]++
	for _, why := range slices.Compact(discarded) {
		if all.discarded[why]++; all.discarded[why] == 1 {
			t.Logf("%v, seed %d: thrown away: %s", v, seed, why)
		}
	}

	run := lessons.NewRun(s, seed)
	result := run.Finish(run.ModelDriver())
	if result.Score != assess.FullScore || (len(run.Snapshot().Incidents) == 0) != (lesson == "") {
		t.Errorf("%s: the model driver gets %d with %v", name, result.Score, run.Snapshot().Incidents)
	}
	all.durations = append(all.durations, result.Duration.Round(time.Second))
	if lessons.NewRun(s, seed).Finish(driver.Idle{}).Passed {
		t.Errorf("%s: passed with nobody at the desk", name)
	}
	for _, levers := range leverPositions(seed) {
		run := lessons.NewRun(s, seed)
		if levers.Driver = run.ModelDriver(); run.Finish(levers).Passed {
			t.Errorf("%s: passed with power %v and brake %v", name, levers.power, levers.brake)
		}
	}
	checkTask(t, name, s, lesson)
	checkTellsNothing(t, name, s, seed)
}

func checkTask(t *testing.T, name string, s *lessons.Scenario, lesson string) {
	l, skill := s.Setup.Line, assess.Driving
	if lesson != "" {
		course, _ := lessons.Course(s.Variant())
		skill = course[slices.IndexFunc(course, func(s *lessons.Scenario) bool { return s.ID == lesson })].Skill
	}
	if s.Skill != skill {
		t.Errorf("%s: its skill is %q", name, s.Skill)
	}
	lowest := l.RS.Lowest(s.Setup.Start, s.Setup.End)
	if len(l.Temporary) == 0 && lowest >= l.RS.At(s.Setup.Start) || len(s.Setup.Stops) == 0 ||
		!slices.ContainsFunc(s.Events, func(e lessons.Event) bool { return e.Aspect == line.Stop }) {
		t.Errorf("%s: it lacks a lower speed, a stop or a signal at stop", name)
	}
}

// checkTellsNothing holds an exam against the one that its seed would give without a fault.
func checkTellsNothing(t *testing.T, name string, s *lessons.Scenario, seed uint64) {
	twin, err := study.Faultless(s.Variant(), seed)
	if err != nil {
		t.Fatal(name, err)
	}
	signals := slices.DeleteFunc(slices.Clone(s.Events), func(e lessons.Event) bool { return e.Fault != "" })
	if !reflect.DeepEqual(s.Setup, twin.Setup) || !reflect.DeepEqual(signals, twin.Events) || s.Train != twin.Train {
		t.Errorf("%s: without its fault it looks different", name)
	}
	if s.Title.In("de") != "Prüfungsfahrt" || len(s.Briefing)+len(s.Hints)+len(s.Goals)+len(s.Summary) > 0 {
		t.Errorf("%s: it has teaching text", name)
	}
}

func TestTheSameSeedDrawsTheSameExamAndItsFileLoadsAgain(t *testing.T) {
	v := lessons.Variant{Vehicle: "411", Edition: 2014}
	a, _, errA := study.Exam(v, 9)
	b, _, errB := study.Exam(v, 9)
	if errA != nil || errB != nil || !reflect.DeepEqual(a.Files(), b.Files()) {
		t.Fatal("they differ", errA, errB)
	}
	if again, err := a.Files().Open(); err != nil || !reflect.DeepEqual(again.Setup, a.Setup) {
		t.Error("it loads otherwise", err)
	}
}
