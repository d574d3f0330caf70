package wire

import (
	"maps"
	"slices"

	"bogenschnell/engine"
	"bogenschnell/lessons"
)

// mostFaults is more than a tile has room for.
const mostFaults = 8

// SeatFaults is the faults of a run that is going on, each named once.
type SeatFaults struct {
	Met    []engine.Fault `json:"met,omitempty"`
	Coming []engine.Fault `json:"coming,omitempty"` // by the scenario or by the instructor's plan
}

// FaultsOf gives those that the run's seed has picked.
func FaultsOf(run *lessons.Run) (f SeatFaults) {
	add := func(list *[]engine.Fault, in engine.Injection) {
		if in.Fault != "" && !in.Clear && len(*list) < mostFaults && !slices.Contains(f.Met, in.Fault) && !slices.Contains(f.Coming, in.Fault) {
			*list = append(*list, in.Fault)
		}
	}
	for _, incident := range run.Snapshot().Incidents {
		add(&f.Met, engine.Injection{Fault: incident.Fault})
	}
	for _, in := range run.ActiveFaults() {
		add(&f.Coming, in)
	}
	pending := run.Pending()
	for _, i := range slices.Sorted(maps.Keys(pending)) {
		add(&f.Coming, pending[i].Injection)
	}
	_, planned := run.Interventions()
	for _, p := range planned {
		add(&f.Coming, p.Injection)
	}
	return f
}

func (f SeatFaults) withinBounds() bool { return max(len(f.Met), len(f.Coming)) <= mostFaults }
