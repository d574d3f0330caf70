package lessons

import (
	"reflect"
	"slices"
	"sort"
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/train"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/assess"
	"bogenschnell/lessons/coach"
	"bogenschnell/lessons/internal/deepcopy"
)

const (
	checkpointSteps = int(5 * time.Second / units.Tick)
	// mostCheckpoints last for an hour. Then every second one is dropped, and they come half as often.
	mostCheckpoints = 720
)

func init() {
	deepcopy.Share(
		reflect.TypeFor[Scenario](), reflect.TypeFor[Event](), reflect.TypeFor[assess.Goal](), reflect.TypeFor[coach.Hint](), reflect.TypeFor[text.Message](),
		reflect.TypeFor[engine.Setup](), reflect.TypeFor[engine.Vehicle](), reflect.TypeFor[train.Spec](), reflect.TypeFor[line.Line](),
	)
}

// checkpoint is a run as it stood after a step. It never changes, so runs can share it.
type checkpoint struct {
	state   *Run // without the two below, which only grow, and so need no copy
	inputs  inputs
	samples []Sample
}

// checkpoints are those of one run, in order of time. The zero value keeps none.
type checkpoints struct {
	every int // steps
	taken []*checkpoint
}

// KeepCheckpoints lets the run copy its state every few seconds from now on, so that going back to
// a late moment costs no more than going back to an early one. Only those steps allocate.
func (r *Run) KeepCheckpoints() { r.checkpoints.every = max(r.checkpoints.every, checkpointSteps) }

func (r *Run) takeCheckpointIfDue() {
	c := &r.checkpoints
	if c.every == 0 || r.recording.inputs.Steps%c.every != 0 {
		return
	}
	if len(c.taken) >= mostCheckpoints {
		c.every *= 2
		c.taken = slices.DeleteFunc(slices.Clone(c.taken), func(old *checkpoint) bool { return old.inputs.Steps%c.every != 0 })
	}
	bare := *r
	bare.recording, bare.recorder.samples, bare.checkpoints = Recording{}, nil, checkpoints{}
	c.taken = append(c.taken, &checkpoint{deepcopy.Of(&bare), r.recording.inputs, r.recorder.samples})
}

// upTo gives those that were taken within so many steps.
func (c checkpoints) upTo(steps int) checkpoints {
	n := sort.Search(len(c.taken), func(i int) bool { return c.taken[i].inputs.Steps > steps })
	return checkpoints{c.every, c.taken[:n:n]}
}

// reach is the number of steps before the last one.
func (c checkpoints) reach() int {
	if len(c.taken) == 0 {
		return 0
	}
	return c.taken[len(c.taken)-1].inputs.Steps
}

// resume gives a new run that stands at the last one.
func (c checkpoints) resume() *Run {
	last := c.taken[len(c.taken)-1]
	r, in := deepcopy.Of(last.state), last.inputs
	in.Levers, in.Desk, in.Deeds = withRoom(in.Levers), withRoom(in.Desk), withRoom(in.Deeds)
	r.recording, r.recorder.samples, r.checkpoints = Recording{in}, withRoom(last.samples), c
	return r
}

// withRoom copies a log together with the room that was set aside for it.
func withRoom[T leverMove | deskChange | deed | Sample](log []T) []T {
	return append(make([]T, 0, cap(log)), log...)
}
