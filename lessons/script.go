package lessons

import (
	"math/rand/v2"
	"slices"
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/situation"
)

// Event is an injection that waits for its moment. It is triggered once, when the
// time has come, the train has reached the place and the condition holds.
type Event struct {
	engine.Injection
	Lamps    []panel.Lamp // the run's seed picks the injection's lamp from these
	Time     time.Duration
	From, To units.Length // and the place between these
	When     situation.Condition
	Delay    time.Duration // from the trigger to the injection
}

// script is the events of a run that have yet to happen.
type script struct {
	pending []Event // with From as the place that was drawn
}

func newScript(events []Event, seed uint64) script {
	s := script{slices.Clone(events)}
	random := rand.New(rand.NewPCG(seed, 0))
	for i := range s.pending {
		e := &s.pending[i]
		e.From += (e.To - e.From) * units.Length(random.Float64())
		if len(e.Lamps) > 0 {
			e.Lamp = e.Lamps[random.IntN(len(e.Lamps))]
		}
	}
	return s
}

// fire injects what is due.
func (s *script) fire(into *engine.Engine, h *situation.History) {
	now := into.Snapshot()
	for i := 0; i < len(s.pending); i++ {
		switch e := &s.pending[i]; {
		case now.Time < e.Time || now.Position < e.From || !e.When.Holds(h):
		case e.Delay > 0:
			*e = Event{Injection: e.Injection, Time: now.Time + e.Delay}
		default:
			into.Inject(e.Injection)
			s.pending = slices.Delete(s.pending, i, i+1)
			i--
		}
	}
}
