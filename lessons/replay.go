package lessons

import (
	"sort"
	"time"

	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
)

// Replay plays a recording again, and can be moved to any moment of it.
type Replay struct {
	scenario *Scenario
	whole    inputs
	left     inputs // what has yet to be played
	known    checkpoints
	run      *Run // nil before the first call of Seek
	controls panel.Controls
}

// NewReplay stands at the start of the run.
func NewReplay(s *Scenario, r Recording) *Replay { return &Replay{scenario: s, whole: r.inputs} }

// Replay plays the run so far again, with the help of its checkpoints.
func (r *Run) Replay() *Replay {
	return &Replay{scenario: r.scenario, whole: r.recording.inputs, known: r.checkpoints.upTo(r.recording.inputs.Steps)}
}

// KeepCheckpoints is [Run.KeepCheckpoints] for a replay that is to go back and forth. Call it before the first Seek.
func (p *Replay) KeepCheckpoints() { p.known.every = max(p.known.every, checkpointSteps) }

// jumpTo goes to the last of some checkpoints, or to the start if there is none.
func (p *Replay) jumpTo(c checkpoints) {
	p.left, p.controls = p.whole, p.scenario.Setup.Controls()
	if len(c.taken) == 0 {
		p.run = NewRun(p.scenario, p.whole.Seed)
		p.run.checkpoints = c
		return
	}
	// The last position of the desk and of the levers is left to be played once more.
	made, left := c.reach(), &p.left
	left.Desk = left.Desk[max(0, sort.Search(len(left.Desk), func(i int) bool { return left.Desk[i].Step >= made })-1):]
	left.Levers = left.Levers[max(0, sort.Search(len(left.Levers), func(i int) bool { return left.Levers[i].Step >= made })-1):]
	left.Deeds = left.Deeds[sort.Search(len(left.Deeds), func(i int) bool { return left.Deeds[i].Step >= made }):]
	p.run = c.resume()
}

// Seek gives the run as it stood at a moment, or at its end if that came first.
// The run belongs to the replay until the last call; then it can be driven on.
// Going back plays it anew from the last checkpoint, or from the start.
func (p *Replay) Seek(moment time.Duration) *Run {
	steps := min(p.whole.Steps, max(0, int(moment/units.Tick)))
	if nearest := p.known.upTo(steps); p.run == nil || steps < p.run.recording.inputs.Steps || nearest.reach() > p.run.recording.inputs.Steps {
		p.jumpTo(nearest)
	}
	p.playUpTo(steps)
	if taken := p.run.checkpoints; taken.reach() > p.known.reach() {
		p.known = taken
	}
	return p.run
}

// Branch is [Replay.Seek] for a run that is the caller's at once, so that the replay can be used again.
func (p *Replay) Branch(moment time.Duration) *Run {
	run := p.Seek(moment)
	p.run = nil
	return run
}

func (p *Replay) playUpTo(steps int) {
	for made := &p.run.recording.inputs.Steps; ; {
		if *made < steps || steps == p.whole.Steps {
			p.playInputs(*made)
		}
		if *made == steps || p.run.Snapshot().Done {
			return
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
// It is quick if the run has kept checkpoints. If not, it keeps those that are made on the way.
func (r *Run) Rewound(moment time.Duration) *Run {
	replay := r.Replay()
	replay.KeepCheckpoints()
	run := replay.Seek(moment)
	r.checkpoints.taken = replay.known.upTo(r.recording.inputs.Steps).taken
	return run
}
