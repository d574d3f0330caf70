package lessons

import (
	"reflect"
	"testing"
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/train"
	"bogenschnell/engine/units"
)

// alike compares the whole state of two runs, down to the last private field.
func alike(a, b *Run) bool {
	bare := func(r Run) Run {
		r.checkpoints, r.recording = checkpoints{}, r.Recording()
		r.recording.inputs.Deeds = append([]deed{}, r.recording.inputs.Deeds...)
		return r
	}
	english := text.In(text.English)
	return reflect.DeepEqual(bare(*a), bare(*b)) && a.Advice().Say(english) == b.Advice().Say(english) && reflect.DeepEqual(a.Result(), b.Result())
}

// The original has run to its end before any copy is compared, so memory that they shared would show.
func TestARunThatIsResumedFromACheckpointIsTheRunThatWasPlayedFromTheStart(t *testing.T) {
	t.Parallel()
	all, err := Catalogue()
	if err != nil {
		t.Fatal(err)
	}
	for _, s := range all {
		original := NewRun(s, 5)
		original.checkpoints.every = 8 * checkpointSteps
		original.Finish(original.ModelDriver())
		straight := NewReplay(s, original.Recording())
		for _, c := range original.checkpoints.taken {
			for _, later := range []time.Duration{0, 2 * time.Second} {
				moment := time.Duration(c.inputs.Steps)*units.Tick + later
				if !alike(original.Rewound(moment), straight.Seek(moment)) {
					t.Fatalf("%s: it differs after %v", s.ID, moment)
				}
			}
		}
		onward := original.Replay()
		onward.Seek(original.Snapshot().Time * 2 / 3)
		onward.known = checkpoints{} // so that it cannot jump
		if !alike(onward.Seek(time.Hour), straight.Seek(time.Hour)) {
			t.Errorf("%s: driven on, it ends otherwise", s.ID)
		}
	}
}

func TestARunHoldsNothingThatCannotBeCopied(t *testing.T) {
	seen := map[reflect.Type]bool{reflect.TypeFor[Scenario](): true, reflect.TypeFor[engine.Setup](): true, reflect.TypeFor[train.Spec](): true}
	var walk func(reflect.Type, string)
	walk = func(of reflect.Type, path string) {
		if seen[of] {
			return
		}
		switch seen[of] = true; of.Kind() {
		case reflect.Func, reflect.Chan, reflect.Interface, reflect.UnsafePointer, reflect.Uintptr:
			t.Errorf("%s is a %v", path, of.Kind())
		case reflect.Pointer, reflect.Slice, reflect.Array, reflect.Map:
			walk(of.Elem(), path)
		case reflect.Struct:
			for field := range of.Fields() {
				walk(field.Type, path+"."+field.Name)
			}
		default:
		}
	}
	walk(reflect.TypeFor[Run](), "Run")
}

func TestALongRunThinsItsCheckpointsOut(t *testing.T) {
	s, err := Open("switch-on", Variant{})
	if err != nil {
		t.Fatal(err)
	}
	run := NewRun(s, 1)
	run.checkpoints.every = 2
	for range 5 * mostCheckpoints {
		run.Step(panel.Controls{Direction: panel.Direction0})
	}
	if c := run.checkpoints; len(c.taken) > mostCheckpoints || c.every != 8 || c.upTo(1001).reach() != 1000 {
		t.Errorf("%d checkpoints, one in %d steps", len(c.taken), c.every)
	}
}
