package lessons

import (
	"time"

	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
)

// Replay plays a recording again, and can be moved to any moment of it.
type Replay struct {
	scenario *Scenario
	whole    inputs
	left     inputs // what has yet to be played
	run      *Run
	controls panel.Controls
}

// NewReplay stands at the start of the run.
func NewReplay(s *Scenario, r Recording) *Replay {
	p := &Replay{scenario: s, whole: r.inputs}
	p.restart()
	return p
}

func (p *Replay) restart() {
	p.left, p.run, p.controls = p.whole, NewRun(p.scenario, p.whole.Seed), p.scenario.Setup.Controls()
}

// Seek gives the run as it stood at a moment, or at its end if that came first.
// The run belongs to the replay until the last call; then it can be driven on.
// Going back plays it anew from the start.
func (p *Replay) Seek(moment time.Duration) *Run {
	steps := min(p.whole.Steps, max(0, int(moment/units.Tick)))
	if steps < p.run.recording.inputs.Steps {
		p.restart()
	}
	for made := &p.run.recording.inputs.Steps; ; {
		if *made < steps || steps == p.whole.Steps {
			p.playInputs(*made)
		}
		if *made == steps || p.run.Snapshot().Done {
			return p.run
		}
		p.run.Step(p.controls)
	}
}

// playInputs does what was done ahead of a step.
func (p *Replay) playInputs(step int) {
	left, c := &p.left, &p.controls
	for ; len(left.Desk) > 0 && left.Desk[0].Step <= step; left.Desk = left.Desk[1:] {
		power, brake := c.Power, c.Brake
		*c = left.Desk[0].Controls
		c.Power, c.Brake = power, brake
	}
	for ; len(left.Levers) > 0 && left.Levers[0].Step <= step; left.Levers = left.Levers[1:] {
		c.Power, c.Brake = left.Levers[0].Power, left.Levers[0].Brake
	}
	for ; len(left.Deeds) > 0 && left.Deeds[0].Step <= step; left.Deeds = left.Deeds[1:] {
		p.run.do(&left.Deeds[0])
	}
}

func (r *Run) do(d *deed) {
	switch {
	case d.Inject != nil && d.At != nil:
		r.Plan(*d.Inject, *d.At)
	case d.Inject != nil:
		r.Inject(*d.Inject)
	case d.Withdraw != nil:
		r.Withdraw(Intervention{Injection: *d.Withdraw, Position: *d.At})
	case d.HoldSpeed != nil:
		r.HoldSpeed(*d.HoldSpeed)
	case d.Report != nil:
		r.Report(*d.Report)
	case d.Radio != nil:
		r.Radio(*d.Radio)
	case d.Talk != nil:
		r.Talk(*d.Talk)
	case d.FreeSpeed:
		r.FreeSpeed()
	}
}

// Rewound is a new run that stands where this one stood at an earlier moment.
func (r *Run) Rewound(moment time.Duration) *Run {
	return NewReplay(r.scenario, r.recording).Seek(moment)
}
