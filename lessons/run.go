package lessons

import (
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/radio"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/assess"
	"bogenschnell/lessons/coach"
	"bogenschnell/lessons/driver"
	"bogenschnell/lessons/situation"
)

// Run is one drive through a scenario: the engine, with the events that disturb
// it and all that watches it. The same scenario, seed and inputs give the same run.
type Run struct {
	scenario *Scenario
	engine   *engine.Engine
	script   script
	history  situation.History
	assessor *assess.Assessor
	coach    *coach.Coach
	recorder recorder

	recording Recording
	planned   []Intervention
	made      []Intervention

	checkpoints checkpoints
}

// NewRun starts a run. The seed picks the places of the events.
func NewRun(s *Scenario, seed uint64) *Run {
	r := &Run{scenario: s, engine: engine.New(s.Setup), script: newScript(s.Events, seed, &s.Setup), recording: newRecording(&s.Setup, seed)}
	r.assessor = assess.New(&s.Setup, s.Goals)
	r.assessor.Examine(s.Skill)
	r.coach, r.recorder = coach.New(&s.Setup, s.Hints, r.assessor), newRecorder(&s.Setup, r.assessor)
	r.observe()
	return r
}

// Scenario is what is being driven.
func (r *Run) Scenario() *Scenario { return r.scenario }

// Snapshot is the present state. Each step overwrites it.
func (r *Run) Snapshot() *engine.Snapshot { return r.engine.Snapshot() }

// Step advances by one tick of 20 ms. Once the run is done, it does nothing.
func (r *Run) Step(c panel.Controls) {
	if r.Snapshot().Done {
		return
	}
	r.recording.step(c)
	r.script.fire(r.engine, &r.history)
	r.carryOutPlans()
	r.engine.Step(c)
	r.observe()
	r.takeCheckpointIfDue()
}

func (r *Run) observe() {
	s := r.Snapshot()
	r.history.Observe(s)
	r.assessor.Observe(s, &r.history)
	r.coach.Observe(s)
	r.recorder.observe(s)
}

// HoldSpeed imposes a speed, as on a test bench. Such a run never passes.
func (r *Run) HoldSpeed(speed units.Speed) {
	r.recording.note(deed{HoldSpeed: &speed})
	r.engine.HoldSpeed(speed)
}

// FreeSpeed ends [Run.HoldSpeed].
func (r *Run) FreeSpeed() {
	r.recording.note(deed{FreeSpeed: true})
	r.engine.FreeSpeed()
}

// Report stands for a whole call done right. The answer is the radio's last line.
func (r *Run) Report(report assess.Report) {
	r.recording.note(deed{Report: &report})
	to := radio.Control
	switch report.To {
	case assess.Operator:
		to = radio.Operator
	case assess.Dispatcher:
		to = radio.Dispatcher
	}
	heard := r.engine.Reaches(to)
	if r.engine.Report(to, radio.Line{About: string(report.About), Km: report.Km, HasKm: report.HasKm}); heard {
		r.assessor.Report(report, r.Snapshot())
	}
}

// CallChoices lists what the driver can do in a call now, or to begin one.
func (r *Run) CallChoices() []dispatch.Command {
	return r.scenario.Setup.CallChoices(&r.Snapshot().View)
}

// Talk does one of the [Run.CallChoices], and reports whether it was one. The other side answers in a later step.
func (r *Run) Talk(c dispatch.Command) bool {
	done := r.engine.Talk(c)
	if done {
		r.recording.note(deed{Talk: &c})
	}
	return done
}

// Radio works the cab radio, and reports whether the command could be given now.
func (r *Run) Radio(c radio.Command) bool {
	r.recording.note(deed{Radio: &c})
	done := r.engine.Radio(c)
	r.assessor.Radio(r.Snapshot())
	return done
}

// Advice is what a coach would say now.
func (r *Run) Advice() coach.Advice { return r.coach.Advice(r.Snapshot(), &r.history) }

// Braking explains the forced braking that is on or has just ended, if any.
func (r *Run) Braking() coach.Braking { return r.coach.Braking(r.Snapshot()) }

// Assessor is the run's own, to be asked what is due.
func (r *Run) Assessor() *assess.Assessor { return r.assessor }

// GoalMet tells whether the scenario's goal with this index has been met.
func (r *Run) GoalMet(index int) bool { return r.assessor.GoalMet(index) }

// Result grades the run as if it ended now.
func (r *Run) Result() assess.Result { return r.assessor.Result(r.Snapshot()) }

// Trace is the record of the run so far.
func (r *Run) Trace() []Sample { return r.recorder.trace(r.Snapshot()) }

// Driver works the desk from what can be seen in the seat.
type Driver interface {
	// Act gives the controls for the next tick, and what is to be done at the radio.
	Act(*engine.View) (panel.Controls, driver.Call)
}

// ModelDriver is a driver who has read the briefing and follows the rules.
func (r *Run) ModelDriver() *driver.Model {
	var task situation.Set
	for _, g := range r.scenario.Goals {
		task |= g.When.While
	}
	model := driver.NewModel(&r.scenario.Setup, task)
	if r.scenario.Skill == assess.Calls {
		model.Speak()
	}
	return model
}

// StepWith advances by one tick with a driver at the desk.
func (r *Run) StepWith(d Driver) {
	controls, call := d.Act(&r.Snapshot().View)
	if call.Report != nil {
		r.Report(*call.Report)
	}
	if call.Command.Action != "" {
		r.Radio(call.Command)
	}
	if call.Talk.Verb != "" {
		r.Talk(call.Talk)
	}
	r.Step(controls)
}

// patience is how long a train may get no further before [Run.Finish] gives up.
const patience = 3 * time.Minute

// Finish lets a driver go on until the end is reached, or the train gets no further.
func (r *Run) Finish(d Driver) assess.Result {
	const progress units.Length = 10
	s := r.Snapshot()
	reached, since := s.Position, s.Time
	for !s.Done && s.Time-since < patience {
		r.StepWith(d)
		if s.Position > reached+progress {
			reached, since = s.Position, s.Time
		}
	}
	return r.Result()
}
