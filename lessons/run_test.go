package lessons_test

import (
	"fmt"
	"reflect"
	"runtime"
	"strings"
	"testing"

	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
	"bogenschnell/lessons"
)

func TestTheSameSeedGivesTheSameRunAndAnotherSeedAnother(t *testing.T) {
	s := open(t, "tilt")
	trace := func(seed uint64) []lessons.Sample {
		run := lessons.NewRun(s, seed)
		run.Finish(run.ModelDriver())
		return run.Trace()
	}
	if first := trace(7); !reflect.DeepEqual(first, trace(7)) || reflect.DeepEqual(first, trace(8)) {
		t.Error("the runs do not follow the seed")
	}
}

func TestEventsComeAtTheirTimeOrPlace(t *testing.T) {
	byTime := lessons.NewRun(open(t, write(t, strings.Replace(sample, "km: [28.0, 27.0]", "time: 12.5", 1))), 1)
	byTime.Finish(byTime.ModelDriver())
	if got := byTime.Snapshot().Incidents[0].Time.Seconds(); got < 12.5 || got > 12.53 {
		t.Errorf("the fault came after %v s, want 12.5", got)
	}
	s := open(t, write(t, sample))
	for seed := range uint64(10) {
		run := lessons.NewRun(s, seed)
		run.Finish(run.ModelDriver())
		if km := s.Setup.Line.Km(run.Snapshot().Incidents[0].Place); km > 28 || km < 26.998 {
			t.Errorf("seed %d: the fault came at km %v, want 28 to 27", seed, km)
		}
	}
}

// steadyRun gives the controls of a model run on a whole line, to be played again.
func steadyRun(tb testing.TB, line string) (*lessons.Scenario, []panel.Controls) {
	s := open(tb, write(tb, "format: 1\nvehicle: 612\nunits: 2\nline: "+line))
	run := lessons.NewRun(s, 1)
	model := run.ModelDriver()
	var controls []panel.Controls
	for !run.Snapshot().Done {
		run.StepWith(model)
		controls = append(controls, run.Snapshot().Controls)
	}
	return s, controls
}

func TestAStepAllocatesOnlyToWriteAFinding(t *testing.T) {
	s, controls := steadyRun(t, "erlental")
	run := lessons.NewRun(s, 1)
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	for _, c := range controls {
		run.Step(c)
	}
	runtime.ReadMemStats(&after)
	const perFinding = 3 // its arguments, and a number in them
	result := run.Result()
	if got, findings := after.Mallocs-before.Mallocs, len(result.Merits)+len(result.Findings); got > uint64(perFinding*findings) {
		t.Errorf("%d allocations in %d steps with %d findings", got, len(controls), findings)
	}
}

// repeatedLine is a stretch of 20 km with restrictions, gradients, signals and stations, so many times over.
func repeatedLine(times int) string {
	var speeds, gradients, signals, stations []string
	for i := range 4 * times {
		speeds = append(speeds, fmt.Sprintf("{km: %d, rs: 120, es: 150}, {km: %d, rs: 70, es: 90}", 5*i, 5*i+4))
		gradients = append(gradients, fmt.Sprintf("{km: %d, permille: 8}, {km: %d, permille: -8}", 5*i, 5*i+2))
		signals, stations = append(signals, fmt.Sprintf("{km: %d, name: S%d}", 5*i+2, i)), append(stations, fmt.Sprintf("{km: %d, name: B%d}", 5*i+3, i))
	}
	list := func(items []string) string { return "[" + strings.Join(items, ", ") + "]" }
	return fmt.Sprintf("{from_km: 0, to_km: %d, speeds: %s, gradients: %s, signals: %s, stations: %s, datapoints: auto, magnets: auto}",
		20*times, list(speeds), list(gradients), list(signals), list(stations))
}

// BenchmarkStep is one step of the engine with the assessor, coach and recorders.
func BenchmarkStep(b *testing.B) {
	for _, times := range []int{1, 10} {
		b.Run(fmt.Sprint(20*times, "km"), func(b *testing.B) {
			s, controls := steadyRun(b, repeatedLine(times))
			var run *lessons.Run
			b.ReportAllocs()
			b.ResetTimer()
			for i := range b.N {
				if i%len(controls) == 0 {
					b.StopTimer()
					run = lessons.NewRun(s, 1)
					b.StartTimer()
				}
				run.Step(controls[i%len(controls)])
			}
			b.ReportMetric(float64(b.N)*units.Tick.Seconds()/b.Elapsed().Seconds(), "×real-time")
		})
	}
}
