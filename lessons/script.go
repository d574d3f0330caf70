package lessons

import (
	"math/rand/v2"
	"slices"
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/situation"
)

// Event is an injection that waits for its moment. It is triggered once, when all of its triggers hold.
type Event struct {
	engine.Injection
	Lamps  []panel.Lamp    // the run's seed picks the injection's lamp from these
	Faults []engine.Fault  // and its fault, if there are several
	Flaws  []dispatch.Flaw // and the error in its order

	Time, LatestTime time.Duration // and the time between these, if the second is later
	From, To         units.Length  // and the place between these
	When             situation.Condition
	Above, Below     units.Speed // the train is faster, or slower; 0 for any speed
	Name, After      string      // it waits for the event of that name

	Delay, LongestDelay time.Duration // from the trigger to the injection
}

// script is the events of a run that have yet to happen.
type script struct {
	pending []drawnEvent
	fired   map[string]bool // by name
}

// drawnEvent is an event with all that the seed picks put in its first field.
type drawnEvent struct {
	Event
	index int // in the scenario
}

// newScript draws nothing for a range that an event lacks, apart from its place,
// so that stored runs keep what their seed once picked.
func newScript(events []Event, seed uint64, setup *engine.Setup) script {
	s := script{make([]drawnEvent, len(events)), map[string]bool{}}
	random := rand.New(rand.NewPCG(seed, 0))
	between := func(from, to time.Duration) time.Duration {
		if to <= from {
			return from
		}
		return from + time.Duration(random.Int64N(int64(to-from)))
	}
	for i, e := range events {
		e.From += (e.To - e.From) * units.Length(random.Float64())
		if len(e.Lamps) > 0 {
			e.Lamp = e.Lamps[random.IntN(len(e.Lamps))]
		}
		if len(e.Faults) > 1 {
			e.Fault = e.Faults[random.IntN(len(e.Faults))]
			e.Injection = asOneOf(e.Injection, setup)
		}
		if len(e.Flaws) > 1 {
			e.Terms.Flaw = e.Flaws[random.IntN(len(e.Flaws))]
		}
		e.Time, e.Delay = between(e.Time, e.LatestTime), between(e.Delay, e.LongestDelay)
		s.pending[i] = drawnEvent{e, i}
	}
	return s
}

// asOneOf lets one of several faults do without the options that are meant for the others.
func asOneOf(in engine.Injection, setup *engine.Setup) engine.Injection {
	if in.Fault != engine.LampDark {
		in.Lamp = 0
	}
	in.Curable = in.Curable && setup.Refuses(in) != engine.NoRemedy
	return in
}

// fire injects what is due.
func (s *script) fire(into *engine.Engine, h *situation.History) {
	now := into.Snapshot()
	for i := 0; i < len(s.pending); i++ {
		switch e := &s.pending[i]; {
		case now.Time < e.Time || now.Position < e.From || !e.When.Holds(h):
		case e.Above != 0 && now.Speed <= e.Above, e.Below != 0 && now.Speed >= e.Below, e.After != "" && !s.fired[e.After]:
		case e.Delay > 0:
			e.Event = Event{Injection: e.Injection, Name: e.Name, Time: now.Time + e.Delay}
		default:
			if into.Inject(e.Injection); e.Name != "" {
				s.fired[e.Name] = true
			}
			s.pending = slices.Delete(s.pending, i, i+1)
			i--
		}
	}
}

// Pending gives the scenario's events that have yet to happen, by their index,
// each with the place, time, fault and lamp that the seed has picked.
func (r *Run) Pending() map[int]Event {
	pending := map[int]Event{}
	for _, e := range r.script.pending {
		pending[e.index] = e.Event
	}
	return pending
}
