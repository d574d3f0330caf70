package lessons_test

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/lessons"
)

// randomScenario has a line of a few kilometres with restrictions and gradients,
// and any vehicle and edition. More keys can be appended.
func randomScenario(t *rapid.T, magnets string) (yaml string) {
	sense := rapid.SampledFrom([]float64{1, -1}).Draw(t, "sense")
	km := func(metres int) string { return fmt.Sprintf("%.3f", 50+sense*float64(metres)/1000) }
	var speeds, gradients []string
	length := 0
	for i := range rapid.IntRange(2, 7).Draw(t, "sections") {
		rs := 10 * rapid.IntRange(4, 16).Draw(t, "rs")
		es := min(160, rs+10*rapid.IntRange(0, 3).Draw(t, "gain"))
		speeds = append(speeds, fmt.Sprintf("{km: %s, rs: %d, es: %d}", km(length), rs, es))
		gradients = append(gradients, fmt.Sprintf("{km: %s, permille: %d}", km(length+i*7), rapid.IntRange(-25, 25).Draw(t, "permille")))
		length += 100 * rapid.IntRange(1, 30).Draw(t, "length")
	}
	class := rapid.SampledFrom([]string{"610", "611", "612", "411", "415"}).Draw(t, "vehicle")
	return fmt.Sprintf("format: 1\nvehicle: %s\nunits: %d\nedition: %d\n"+
		"line: {from_km: 50, to_km: %s, speeds: [%s], gradients: [%s], datapoints: auto, magnets: %s}\n",
		class, rapid.IntRange(1, 2).Draw(t, "units"), rapid.SampledFrom(lessons.EditionsFor(class)).Draw(t, "edition"),
		km(length+2500), strings.Join(speeds, ", "), strings.Join(gradients, ", "), magnets)
}

// randomFault is one that the run does not refuse.
func randomFault(t *rapid.T, setup *engine.Setup) engine.Injection {
	return rapid.Custom(func(t *rapid.T) engine.Injection {
		in := engine.Injection{Fault: rapid.SampledFrom(slices.Sorted(maps.Keys(setup.Vehicle.Faults))).Draw(t, "fault")}
		in.Curable = setup.Vehicle.Faults[in.Fault].Remedy != "" && rapid.Bool().Draw(t, "curable")
		if in.Fault == engine.LampDark {
			in.Lamp = rapid.SampledFrom([]panel.Lamp{panel.LampUe, panel.LampG, panel.LampS}).Draw(t, "lamp")
		}
		return in
	}).Filter(func(in engine.Injection) bool { return setup.Refuses(in) == "" }).Draw(t, "injection")
}

func TestTheModelDriverGetsFullMarksOnAnyLineWithAnyFault(t *testing.T) {
	rapid.Check(t, func(r *rapid.T) {
		file := randomScenario(r, "auto") + fmt.Sprintf("start: {state: %s}\n", rapid.SampledFrom([]string{"ready", "cold"}).Draw(r, "state"))
		s := open(t, write(t, file))
		e := lessons.Event{Injection: randomFault(r, &s.Setup)}
		e.From = s.Setup.End * position(max(0, rapid.IntRange(-30, 99).Draw(r, "percent"))) / 100
		e.To = e.From
		s.Events = append(s.Events, e)
		s.Setup.Weather = randomWeather(r)
		run := lessons.NewRun(s, 1)
		if result := run.Finish(run.ModelDriver()); result.Score != 100 {
			r.Fatalf("%s at km %.3f, after %+v at km %.3f\n%s", describe(result), result.Findings[0].Km, e.Injection, s.Setup.Line.Km(e.From), file)
		}
	})
}
