package wire

import (
	"math"
	"testing"

	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/internal/classroom/broker"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
)

func TestAnImpossibleViewIsNotMirrored(t *testing.T) {
	s, err := lessons.Open("tilt", lessons.Variant{})
	if err != nil {
		t.Fatal(err)
	}
	good := Frame{View: lessons.NewRun(s, 1).Snapshot().View}
	for name, spoil := range map[string]func(*Frame){
		"light":    func(f *Frame) { f.View.Lamps[0] = 9 },
		"position": func(f *Frame) { f.View.Position = math.MaxFloat64 },
		"order":    func(f *Frame) { f.View.Orders.Signal = 999 },
		"speaker":  func(f *Frame) { f.View.Radio.Recent[0].From = 99 },
		"signal":   func(f *Frame) { f.Seen = []engine.SeenSignal{{Post: line.Post{Signal: 999}}} },
	} {
		bad := good
		if spoil(&bad); bad.Drawable(&s.Setup) {
			t.Errorf("an impossible %s passes", name)
		}
	}
}

func TestDrivingTooSlowlyRaisesNoAlarm(t *testing.T) {
	for kind, want := range map[string]bool{"too-slow": false, "speed": true} {
		var s Status
		if s.SetFindings([]assess.Finding{{Kind: kind, Severity: assess.Critical}}); s.Critical != want {
			t.Errorf("%s: %+v", kind, s)
		}
	}
}

func TestAFlawlessRunNeverLooksTroubled(t *testing.T) {
	t.Parallel()
	all, err := lessons.Catalogue()
	if err != nil {
		t.Fatal(err)
	}
	for _, s := range all {
		run := lessons.NewRun(s, 1)
		for model, step := run.ModelDriver(), 0; !run.Snapshot().Done; step++ {
			if run.StepWith(model); step%100 != 0 {
				continue
			}
			f := Frame{View: run.Snapshot().View, Seen: run.Snapshot().Signals.All()}
			if found := FindingsSoFar(run); len(found) > 0 || !f.Drawable(&s.Setup) || len(Encode(f)) > MostBytes[broker.View]/2 {
				t.Errorf("%s at %v: the model driver's view is refused, or has findings %v", s.ID, f.View.Time, found)
				break
			}
		}
	}
}
