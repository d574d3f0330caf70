package engine

import (
	"time"

	"bogenschnell/engine/radio"
	"bogenschnell/engine/units"
)

// terminusStand is how long a train stands at its last platform before the run is over.
const terminusStand = 8 * time.Second

// hasTerminated tells whether a run that ends at its last stop is over. A call that is under way is waited for.
func (e *Engine) hasTerminated() bool {
	s, stops := &e.snapshot, e.setup.Stops
	if !e.setup.Terminates || len(stops) == 0 || s.Speed > 0 || s.Position < stops[len(stops)-1].Platform().From || s.Radio.Link != radio.Idle {
		e.atTerminus = 0
		return false
	}
	e.atTerminus += units.Tick
	return e.atTerminus >= terminusStand
}
