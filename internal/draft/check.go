package draft

import (
	"errors"
	"slices"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/dispatch"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
)

// Problem is something wrong with a draft.
type Problem struct {
	Path    Path            // of the value, or of what lacks one
	Variant lessons.Variant // if it is only in another one that the file offers
	Cause   text.Message
}

// Check loads the draft as any file is loaded. With problems there is no scenario.
func (d *Draft) Check() (*lessons.Scenario, []Problem) { return d.checkIn(lessons.Variant{}) }

// CheckVariants gives the problems of the first other variant on offer that has some. The scenario is the draft's own.
func (d *Draft) CheckVariants(s *lessons.Scenario) []Problem {
	for _, v := range s.Variants {
		if v == s.Variant() {
			continue
		}
		if _, problems := d.checkIn(v); problems != nil {
			return problems
		}
	}
	return nil
}

func (d *Draft) checkIn(v lessons.Variant) (s *lessons.Scenario, problems []Problem) {
	const name = "scenario.yaml"
	s, err := lessons.Parse(name, d.YAML(), v)
	if err == nil {
		return s, nil
	}
	found, _ := errors.AsType[lessons.Problems](err)
	spread, paths := d.root.Sorted(keyOrder...).Spread()
	_, err = lessons.Parse(name, spread, v)
	traced, _ := errors.AsType[lessons.Problems](err)
	if len(traced) != len(found) { // as when it is too large in that form
		traced, paths = found, nil
	}
	for _, p := range traced {
		problem := Problem{Variant: v, Cause: p.Cause}
		if p.Line < len(paths) {
			problem.Path = paths[p.Line]
		}
		problems = append(problems, problem)
	}
	return nil, problems
}

// trialSeeds is how many ways a scenario is driven, since the seed picks places, times and faults.
const trialSeeds = 12

// Trial is how the model driver fared.
type Trial struct {
	Runs, Passed int
	Worst        assess.Result
	WorstSeed    uint64
	// Missed counts by event the runs in which it never happened, and Unseen those in which its fault never showed or its order never arrived.
	Missed, Unseen []int
}

// Fine tells whether there is nothing to warn of.
func (t *Trial) Fine() bool {
	return t.Worst.Score == assess.FullScore && !slices.ContainsFunc(slices.Concat(t.Missed, t.Unseen), func(n int) bool { return n > 0 })
}

// Try lets the model driver take a scenario.
func Try(s *lessons.Scenario) Trial {
	t := Trial{Missed: make([]int, len(s.Events)), Unseen: make([]int, len(s.Events))}
	varies := slices.ContainsFunc(s.Events, func(e lessons.Event) bool {
		return e.To > e.From || e.LatestTime > e.Time || e.LongestDelay > e.Delay || len(e.Faults) > 1 || len(e.Lamps) > 1 || len(e.Flaws) > 1
	})
	for seed := uint64(1); seed == 1 || varies && seed <= trialSeeds; seed++ {
		run := lessons.NewRun(s, seed)
		drawn := run.Pending()
		result := run.Finish(run.ModelDriver())
		if t.Runs++; result.Passed {
			t.Passed++
		}
		if seed == 1 || result.Score < t.Worst.Score {
			t.Worst, t.WorstSeed = result, seed
		}
		left := run.Pending()
		for i, e := range drawn {
			shows := func(in engine.Incident) bool { return in.Fault == e.Fault && (in.Shown || in.Fault.OfRadio()) }
			if _, missed := left[i]; missed {
				t.Missed[i]++
			} else if e.Fault != "" && !e.Clear && !slices.ContainsFunc(run.Snapshot().Incidents, shows) || lapsed(e.Order, run.Snapshot()) {
				t.Unseen[i]++
			}
		}
	}
	return t
}

var orderNumbers = map[engine.Order]dispatch.Number{
	engine.PassSignal: dispatch.PassSignal, engine.GoOn: dispatch.GoOn, engine.KeepToSpeed: dispatch.Restriction,
	engine.DriveOnSight: dispatch.OnSight, engine.MagnetIsLive: dispatch.Further, engine.MagnetIsDead: dispatch.Further,
}

// lapsed tells whether a run has ended without a written order of this kind, though there was room to keep it.
func lapsed(kind engine.Order, end *engine.Snapshot) bool {
	number, written := orderNumbers[kind]
	has := func(n dispatch.Number) bool {
		return slices.ContainsFunc(end.Orders.AtHand[:], func(o dispatch.Order) bool { return o.Number == n })
	}
	return written && !has(number) && has(0)
}
