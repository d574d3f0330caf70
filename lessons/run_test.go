package lessons_test

import (
	"fmt"
	"reflect"
	"runtime"
	"strings"
	"testing"

	"pgregory.net/rapid"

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

// randomLine writes a line of a few kilometres, with restrictions and gradients, as an inline value.
func randomLine(t *rapid.T) (yaml string, km func(metres int) string, length int) {
	sense := rapid.SampledFrom([]float64{1, -1}).Draw(t, "sense")
	km = func(metres int) string { return fmt.Sprintf("%.3f", 50+sense*float64(metres)/1000) }
	var speeds, gradients []string
	for i := range rapid.IntRange(2, 7).Draw(t, "sections") {
		rs := 10 * rapid.IntRange(4, 16).Draw(t, "rs")
		es := min(160, rs+10*rapid.IntRange(0, 3).Draw(t, "gain"))
		speeds = append(speeds, fmt.Sprintf("{km: %s, rs: %d, es: %d}", km(length), rs, es))
		gradients = append(gradients, fmt.Sprintf("{km: %s, permille: %d}", km(length+i*7), rapid.IntRange(-25, 25).Draw(t, "permille")))
		length += 100 * rapid.IntRange(1, 30).Draw(t, "length")
	}
	length += 2500
	return fmt.Sprintf("{from_km: 50, to_km: %s, speeds: [%s], gradients: [%s], datapoints: auto, magnets: auto}",
		km(length), strings.Join(speeds, ", "), strings.Join(gradients, ", ")), km, length
}

func TestTheModelDriverGetsFullMarksOnAnyLineWithAnyFault(t *testing.T) {
	rapid.Check(t, func(r *rapid.T) {
		line, km, length := randomLine(r)
		scenario := fmt.Sprintf("format: 1\nvehicle: %s\nunits: %d\nedition: %d\nline: %s\nevents: [{km: %s, fault: %s}]\n",
			rapid.SampledFrom(lessons.VehicleClasses()).Draw(r, "vehicle"), rapid.IntRange(1, 2).Draw(r, "units"),
			rapid.SampledFrom([]int{2014, 2025}).Draw(r, "edition"), line, km(rapid.IntRange(0, length-1).Draw(r, "place")),
			rapid.SampledFrom([]string{"tilt", "datapoint-missing"}).Draw(r, "fault"))
		run := lessons.NewRun(open(t, write(t, scenario)), 1)
		if result := run.Finish(run.ModelDriver()); result.Score != 100 {
			r.Fatalf("%s at km %v\n%s", describe(result), result.Findings[0].Km, scenario)
		}
	})
}

// steadyRun gives the controls of a model run on a whole line, to be played again.
func steadyRun(tb testing.TB) (*lessons.Scenario, []panel.Controls) {
	s := open(tb, write(tb, "format: 1\nvehicle: 612\nunits: 2\nline: erlental\n"))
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
	s, controls := steadyRun(t)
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

// BenchmarkStep is one step of the engine with the assessor, coach and recorder,
// over a whole line of 32 km.
func BenchmarkStep(b *testing.B) {
	s, controls := steadyRun(b)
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
}
