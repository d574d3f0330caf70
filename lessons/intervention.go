package lessons

import (
	"slices"
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/units"
)

// Intervention is an injection that came from outside the scenario, as from an instructor.
type Intervention struct {
	engine.Injection
	Time     time.Duration // 0 while it is only planned
	Position units.Length
}

// Inject lets a fault occur, sets a signal or gives an order now, unless it
// does not fit the run. [Refusal] words why.
func (r *Run) Inject(in engine.Injection) engine.Refusal {
	refusal := r.intervene(in)
	if refusal == "" {
		r.recording.note(deed{Inject: &in})
	}
	return refusal
}

// Plan makes an injection when the train reaches a place, unless it does not fit the run.
func (r *Run) Plan(in engine.Injection, at units.Length) engine.Refusal {
	refusal := r.scenario.Setup.Refuses(in)
	if refusal == "" {
		r.recording.note(deed{Inject: &in, At: &at})
		r.planned = append(r.planned, Intervention{Injection: in, Position: at})
	}
	return refusal
}

// Withdraw drops the planned injections that are like this one.
func (r *Run) Withdraw(plan Intervention) {
	r.recording.note(deed{Withdraw: &plan.Injection, At: &plan.Position})
	r.planned = slices.DeleteFunc(r.planned, func(other Intervention) bool { return other == plan })
}

// Interventions lists those that have been made, and those that are planned.
func (r *Run) Interventions() (made, planned []Intervention) {
	return slices.Clone(r.made), slices.Clone(r.planned)
}

// ActiveFaults lists the faults of the equipment that have been injected and have not ended, shown or not.
func (r *Run) ActiveFaults() []engine.Injection { return r.engine.ActiveFaults() }

// PermittedAhead is the GNT's supervision curve at a place ahead, by what it knows now. It is 0 while that is off.
func (r *Run) PermittedAhead(x units.Length) units.Speed { return r.engine.PermittedAhead(x) }

func (r *Run) intervene(in engine.Injection) engine.Refusal {
	refusal := r.engine.Inject(in)
	if s := r.Snapshot(); refusal == "" {
		r.made = append(r.made, Intervention{in, s.Time, s.Position})
	}
	return refusal
}

func (r *Run) carryOutPlans() {
	for i := 0; i < len(r.planned); i++ {
		if plan := r.planned[i]; r.Snapshot().Position >= plan.Position {
			r.intervene(plan.Injection)
			r.planned = slices.Delete(r.planned, i, i+1)
			i--
		}
	}
}
