package study

import (
	"fmt"
	"slices"
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
	"bogenschnell/lessons/driver"
)

const (
	// timeToAct is how long before the end a fault must show, and timeToSpare how
	// long before it the model driver must have made its last call.
	timeToAct   = 65 * time.Second
	timeToSpare = 30 * time.Second
	// atSpeed is the least share of column 2a at which the model driver must meet a fault under way.
	atSpeed = 0.7
)

// trialDriver is the model driver, watched.
type trialDriver struct {
	*driver.Model
	run      *lessons.Run
	lastCall time.Duration
	met      bool // a fault
	slowly   bool // it did so
}

func (d *trialDriver) Act(v *engine.View) (panel.Controls, driver.Call) {
	if !d.met && len(d.run.Snapshot().Incidents) > 0 {
		setup := &d.run.Scenario().Setup
		parked := setup.Cold && v.Position == setup.Start
		d.met, d.slowly = true, !parked && v.Speed < atSpeed*setup.Line.RS.At(v.Position)
	}
	controls, call := d.Model.Act(v)
	if call != (driver.Call{}) {
		d.lastCall = v.Time
	}
	return controls, call
}

// flawOf lets the model driver try an exam, and says what makes it unfair, if anything.
func flawOf(s *lessons.Scenario, seed uint64) string {
	run := lessons.NewRun(s, seed)
	model := &trialDriver{Model: run.ModelDriver(), run: run}
	result, end := run.Finish(model), run.Snapshot()
	unmet := func(e lessons.Event) bool {
		return e.Fault != "" && !slices.ContainsFunc(end.Incidents, func(i engine.Incident) bool {
			return i.Fault == e.Fault && (i.Shown || i.Fault.OfRadio()) && end.Time-i.Time > timeToAct
		})
	}
	switch {
	case result.Score < assess.FullScore:
		return fmt.Sprint("the model driver loses points for ", result.Findings[0].Kind)
	case slices.ContainsFunc(s.Events, unmet):
		return "the fault shows late or never"
	case model.slowly:
		return "the fault comes at a low speed"
	case end.Time-model.lastCall < timeToSpare:
		return "no time is left after the last call"
	default:
		return ""
	}
}
