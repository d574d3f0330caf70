package driver_test

import (
	"slices"
	"testing"
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/units"
	"bogenschnell/lessons"
	"bogenschnell/lessons/driver"
	"bogenschnell/lessons/situation"
)

type (
	speed    = units.Speed
	position = units.Length
)

const everyPlan = -1

// baseline is the model's own run, from which the variations are derived.
type baseline struct {
	*lessons.Scenario
	plans  []plan
	frames []engine.Snapshot // ten a second
	acted  []time.Duration   // when a 1000 Hz magnet acted
	fault  lessons.Event     // the lesson's last fault, if it has one
}

type plan struct {
	steps  []driver.Step
	moving bool // when it was made
	at     time.Duration
}

func recordBaseline(t *testing.T, s *lessons.Scenario, seed uint64) *baseline {
	b := &baseline{Scenario: s}
	run := lessons.NewRun(s, seed)
	model, now := run.ModelDriver(), run.Snapshot()
	model.Revise(func(steps []driver.Step) []driver.Step {
		b.plans = append(b.plans, plan{steps, now.Speed > 0, now.Time})
		return steps
	})
	for !now.Done && now.Time < 10*time.Minute {
		run.StepWith(model)
		if now.Time%(100*time.Millisecond) == 0 {
			b.frames = append(b.frames, *now)
		}
		if len(now.Influences) > 0 && now.Influences[0].Hz == 1000 {
			b.acted = append(b.acted, now.Time)
		}
	}
	if r := run.Result(); r.Score != 100 || !r.Passed {
		t.Fatalf("seed %d: the model gets %d points: %s", seed, r.Score, r.Worst().Kind)
	}
	for _, e := range s.Events {
		if e.Fault != "" {
			b.fault = e
		}
	}
	return b
}

// first is the first frame for which something holds, or nil.
func (b *baseline) first(holds func(*engine.Snapshot) bool) *engine.Snapshot {
	for i := range b.frames {
		if holds(&b.frames[i]) {
			return &b.frames[i]
		}
	}
	return nil
}

func (b *baseline) last() *engine.Snapshot { return &b.frames[len(b.frames)-1] }

func (b *baseline) asksFor(situations ...situation.Situation) bool {
	for _, g := range b.Goals {
		if slices.ContainsFunc(situations, g.When.While.Has) {
			return true
		}
	}
	return false
}

func (b *baseline) on(classes ...string) bool { return slices.Contains(classes, b.Setup.Vehicle.Class) }

// remedyRequired is read from the annexes: 1 II, and 2 I to IV.
func (b *baseline) remedyRequired() bool {
	switch b.fault.Fault {
	case engine.GNTUnit:
		return b.on("610")
	case engine.TestFails:
		return b.Setup.Edition == engine.Edition2014 // 2025: 6 (2) c
	case engine.NotReady, engine.BaliseAntenna, engine.CoilAntenna:
		return b.Setup.Cold
	default:
		return false
	}
}

func (p *plan) has(action driver.Step) bool {
	return slices.ContainsFunc(p.steps, func(s driver.Step) bool { return s.Action == action.Action })
}

// needsSifaKey leaves out a Sifa that fails, which it may do before its key is first due.
func (b *baseline) needsSifaKey() bool { return b.Setup.Sifa && b.fault.Fault != engine.SifaFailed }
