package driver_test

import (
	"fmt"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/internal/proofsize"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
	"bogenschnell/lessons/driver"
)

// variation is a driver who differs from the model in one way.
type variation struct {
	name string

	// The ways in which it can differ. Each may be nil.
	plan   int // the index of the plan that revise gets
	revise func([]driver.Step) []driver.Step
	hands  func(s *engine.Snapshot, c *panel.Controls, run *lessons.Run) // after the model has acted
	eyes   func(v *engine.View)                                          // before it looks
	setup  func(*engine.Setup)                                           // what it believes of the run
	pace   float64

	// What the assessor must make of it: the finding of a slip, and others that
	// truly follow from it. Without any, it must get full marks.
	want    string
	heavier string // the finding that takes its place where the same spell of speeding costs more; may be empty
	follows []string
	fails   bool // it must fail, for whatever reasons
}

// stranded is what truly follows when a slip keeps the train from reaching the end.
var stranded = []string{"end-not-reached", "goal-missed", "report-missing", "isolation-missing"}

// TestGradingIsFair drives every lesson variant as the model does, in each other
// way that the rules allow, with each single slip, and as a driver who tries
// everything. Run it with -v for the counts.
func TestGradingIsFair(t *testing.T) {
	catalogue, err := lessons.Catalogue()
	if err != nil {
		t.Fatal(err)
	}
	var runs, lawful, slips, caught, blunt atomic.Int64
	t.Cleanup(func() {
		t.Logf("%d model runs, %d other lawful ways, %d of %d slips caught, %d blunt drivers",
			runs.Load(), lawful.Load(), caught.Load(), slips.Load(), blunt.Load())
	})
	for n, lesson := range catalogue {
		for i, variant := range lesson.Variants {
			// The short form takes the variants in turn, one for each lesson.
			if !proofsize.Long() && i != (n+int(proofsize.Seed()))%len(lesson.Variants) {
				continue
			}
			t.Run(fmt.Sprint(lesson.ID, "/", variant.Vehicle, "/", variant.Edition), func(t *testing.T) {
				t.Parallel()
				s, err := lessons.Open(lesson.ID, variant)
				if err != nil {
					t.Fatal(err)
				}
				for seed := range uint64(proofsize.Of(1, 3)) {
					b := recordBaseline(t, s, seed)
					runs.Add(1)
					for _, v := range slices.Concat(b.fromSteps(), b.fromReports(), b.fromKeys(), b.fromSpeeds(),
						b.fromEquipment(), b.fromSignals(), b.fromBorder(), b.fromRadio(), b.fromCalls(), b.otherWays(), b.bluntDrivers()) {
						problem := v.judge(v.drive(s, seed))
						switch {
						case v.fails:
							blunt.Add(1)
						case v.want == "":
							lawful.Add(1)
						case slips.Add(1) > 0 && problem == "":
							caught.Add(1)
						}
						if problem != "" {
							t.Errorf("seed %d, %s: %s", seed, v.name, problem)
						}
					}
				}
			})
		}
	}
}

// varied is a variation at the desk.
type varied struct {
	*variation
	model *driver.Model
	run   *lessons.Run

	seen     engine.View
	controls panel.Controls
}

func (d *varied) Act(view *engine.View) (_ panel.Controls, call driver.Call) {
	if d.eyes != nil {
		d.seen = *view
		view = &d.seen
		d.eyes(view)
	}
	if d.controls, call = d.model.Act(view); d.hands != nil {
		d.hands(d.run.Snapshot(), &d.controls, d.run)
	}
	return d.controls, call
}

func (v *variation) drive(s *lessons.Scenario, seed uint64) assess.Result {
	believed := *s
	if v.setup != nil {
		v.setup(&believed.Setup)
	}
	model, plans := lessons.NewRun(&believed, seed).ModelDriver(), 0
	model.Revise(func(plan []driver.Step) []driver.Step {
		if plans++; v.revise != nil && (plans-1 == v.plan || v.plan == everyPlan) {
			return v.revise(plan)
		}
		return plan
	})
	if v.pace != 0 {
		model.SetPace(speed(v.pace))
	}
	run := lessons.NewRun(s, seed)
	return run.Finish(&varied{variation: v, model: model, run: run})
}

func (v *variation) judge(r assess.Result) (problem string) {
	var kinds []string
	for _, f := range r.Findings {
		kinds = append(kinds, f.Kind)
	}
	if i := slices.Index(kinds, v.heavier); i >= 0 {
		kinds[i] = v.want
	}
	allowed := append([]string{v.want}, v.follows...)
	if v.want != "" && slices.Contains(kinds, "end-not-reached") && slices.Contains(allowed, "end-not-reached") {
		allowed = append(allowed, stranded...)
	}
	got := fmt.Sprintf("got %d points with [%s]", r.Score, strings.Join(kinds, " "))
	switch {
	case v.fails && r.Passed:
		return "want a fail, " + got
	case v.fails:
		return ""
	case v.want == "" && r.Score != 100:
		return "want full marks, " + got
	case v.want != "" && !slices.Contains(kinds, v.want):
		return "want " + v.want + ", " + got
	case slices.ContainsFunc(kinds, func(k string) bool { return !slices.Contains(allowed, k) }):
		return "want nothing false beside " + v.want + ", " + got
	default:
		return ""
	}
}
