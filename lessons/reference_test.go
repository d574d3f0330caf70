package lessons_test

import (
	"math"
	"testing"

	"pgregory.net/rapid"

	"bogenschnell/engine"
	"bogenschnell/engine/gnt"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
	"bogenschnell/lessons"
)

// simpleSupervision is a second GNT, as simple as can be: it knows the whole
// line, and works the permitted speed out for every metre, from the end backwards.
func simpleSupervision(setup *engine.Setup, profile line.Profile) []float64 {
	valueAt := func(x float64) float64 {
		v := profile[0].Value
		for _, step := range profile {
			if float64(step.At) <= x {
				v = step.Value
			}
		}
		return float64(v)
	}
	permitted := make([]float64, int(setup.End)+2)
	curve := math.Inf(1) // m/s
	for x := len(permitted) - 1; x >= 0; x-- {
		deceleration := 0.7 + 9.80665*float64(setup.Line.Gradients.At(units.Length(x)))/1000
		curve = min(math.Sqrt(curve*curve+2*deceleration), valueAt(float64(x))/3.6)
		permitted[x] = curve * 3.6
		// No speed change is closer than 100 m to the next, so these samples find all under the train.
		for rear := float64(x) - float64(setup.TrainLength()); rear < float64(x); rear += 50 {
			permitted[x] = min(permitted[x], valueAt(rear))
		}
	}
	return permitted
}

// simpleBrake is the table of 5 (4) and (5).
func simpleBrake(before gnt.Brake, over float64) gnt.Brake {
	switch {
	case over < 0:
		return gnt.NoBrake
	case over >= 10 || before == gnt.EmergencyBrake:
		return gnt.EmergencyBrake
	case over >= 6:
		return gnt.ServiceBrake
	default:
		return before
	}
}

func TestASecondSupervisionAgreesOnRandomLines(t *testing.T) {
	compared := 0
	rapid.Check(t, func(r *rapid.T) {
		s := open(t, write(t, randomScenario(r, "[]")))
		run, profile := lessons.NewRun(s, 1), s.Setup.Line.ES
		if rapid.Bool().Draw(r, "hidden") {
			run.Inject(engine.Injection{Fault: engine.Tilt})
			profile = s.Setup.Line.RS
		}
		want := simpleSupervision(&s.Setup, profile)
		points := s.Setup.Line.DataPoints
		// The real unit cannot know what the train stood on when it was admitted.
		from, to := points[0].At+s.Setup.TrainLength(), points[len(points)-1].At
		offsets := rapid.SliceOfN(rapid.Float64Range(-15, 13), 8, 8).Draw(r, "offsets")

		now := run.Snapshot()
		run.Step(now.Controls)
		for !now.Done {
			brake := now.GNT.Brake
			run.HoldSpeed(units.Speed(want[int(now.Position)] + offsets[int(now.Position/170)%len(offsets)]))
			run.Step(now.Controls)
			if now.Position <= from || now.Position >= to {
				continue
			}
			compared++
			a, b, got := want[int(now.Position)], want[int(now.Position)+1], float64(now.GNT.Permitted)
			if b > a+1 { // the limit rises within this metre, perhaps onto a falling curve
				b += 0.5
			}
			if got < min(a, b)-0.01 || got > max(a, b)+0.01 {
				r.Fatalf("at %.2f m the unit permits %.3f km/h, the simple one %.3f to %.3f", now.Position, got, a, b)
			}
			if wantBrake := simpleBrake(brake, float64(now.Speed)-got); now.GNT.Brake != wantBrake {
				r.Fatalf("at %.2f m the brake is %v, want %v", now.Position, now.GNT.Brake, wantBrake)
			}
		}
	})
	t.Logf("%d steps compared", compared)
	if compared == 0 {
		t.Error("nothing was compared")
	}
}
