package draft

import (
	"bytes"
	"errors"
	"slices"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
)

// Problem is something wrong with a draft.
type Problem struct {
	Event int // its index, or -1 if it is about the rest
	Cause text.Message
}

// Check loads the draft as any file is loaded. With problems there is no scenario.
func (d *Draft) Check() (*lessons.Scenario, []Problem) {
	data := d.YAML()
	s, err := lessons.Parse("scenario.yaml", data, lessons.Variant{})
	found, _ := errors.AsType[lessons.Problems](err)
	before, _, _ := bytes.Cut(data, []byte("\nevents:\n"))
	first := bytes.Count(before, []byte("\n")) + 3 // each event has one line
	var problems []Problem
	for _, p := range found {
		event := p.Line - first
		if event < 0 || event >= len(d.Events()) {
			event = -1
		}
		problems = append(problems, Problem{event, p.Cause})
	}
	return s, problems
}

// trialSeeds is how many ways a scenario is driven, since the seed picks places, times and faults.
const trialSeeds = 12

// Trial is how the model driver fared.
type Trial struct {
	Runs, Passed int
	Worst        assess.Result
	WorstSeed    uint64
	// Missed counts by event the runs in which it never happened, and Unseen those in which its fault never showed.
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
		return e.To > e.From || e.LatestTime > e.Time || e.LongestDelay > e.Delay || len(e.Faults) > 1 || len(e.Lamps) > 1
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
			} else if e.Fault != "" && !e.Clear && !slices.ContainsFunc(run.Snapshot().Incidents, shows) {
				t.Unseen[i]++
			}
		}
	}
	return t
}
