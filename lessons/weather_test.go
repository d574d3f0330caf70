package lessons_test

import (
	"fmt"
	"math"
	"reflect"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
)

// straightWithSignal has the distant signal at km 2, and its main signal at km 3.
const straightWithSignal = "format: 1\nvehicle: 612\nline: {from_km: 0, to_km: 4, speeds: [{km: 0, rs: 160}], signals: [{km: 3, name: A}]}\n"

func parse(t rapid.TB, file string) *lessons.Scenario {
	t.Helper()
	s, err := lessons.Parse("test.yaml", []byte(file), lessons.Variant{})
	if err != nil {
		t.Fatalf("%v\n%s", err, file)
	}
	return s
}

func byTheModel(s *lessons.Scenario, seed uint64) assess.Result {
	run := lessons.NewRun(s, seed)
	return run.Finish(run.ModelDriver())
}

func randomWeather(t *rapid.T) engine.Weather {
	return engine.Weather{
		Light:      rapid.SampledFrom(engine.Lights()).Draw(t, "light"),
		Visibility: units.Length(rapid.IntRange(50, 600).Draw(t, "visibility")),
	}
}

func TestASignalShowsAsFarAsTheWeatherAllowsAndForSevenSeconds(t *testing.T) {
	for _, c := range []struct {
		weather        string
		speed          units.Speed
		lights, boards units.Length
	}{
		{"", 144, 500, 500},
		{"light: dusk", 144, 500, 300},
		{"light: night", 144, 500, 150},
		{"visibility_m: 20000", 144, 500, 500},
		{"visibility_m: 400", 144, 400, 240},
		{"visibility_m: 400\nlight: night", 144, 400, 150},
		{"visibility_m: 50", 144, 280, 120}, // 40 m/s for 7 s and for 3 s
		{"visibility_m: 50", 18, 100, 30},
	} {
		run := lessons.NewRun(parse(t, straightWithSignal+"start: {km: 1.4}\n"+c.weather), 1)
		s := run.Snapshot()
		for run.HoldSpeed(c.speed); len(s.Signals.All()) == 0 && !s.Done; {
			run.Step(s.Controls)
		}
		if first := 2000 - s.Position; math.Abs(float64(first-c.lights)) > 1 || math.Abs(float64(s.Sight().Boards-c.boards)) > 0.01 {
			t.Errorf("%q at %v km/h: the signal shows from %.1f m, and boards from %.1f m", c.weather, c.speed, first, s.Sight().Boards)
		}
	}
}

func TestTheWeatherChangesPartByPartAndReplays(t *testing.T) {
	s := parse(t, straightWithSignal+"light: dusk\nrain: true\nevents: [{time: 1, visibility_m: 200}]")
	run := lessons.NewRun(s, 1)
	for run.Snapshot().Time < 2*time.Second {
		run.Step(run.Snapshot().Controls)
	}
	if now := run.Snapshot(); now.Weather != (engine.Weather{Light: engine.Dusk, Visibility: 200}) || !now.WetRail {
		t.Errorf("after the event: %+v", now.Weather)
	}
	for _, impossible := range []engine.Weather{{Light: "noon"}, {Visibility: 10}, {Visibility: units.Length(math.NaN())}} {
		if run.Inject(engine.Injection{Weather: impossible}) != engine.NoSuchWeather {
			t.Errorf("%+v is taken", impossible)
		}
	}
	run.Inject(engine.Injection{Weather: engine.Weather{Light: engine.Night}})
	var stored lessons.Recording
	data, _ := run.Recording().MarshalJSON()
	if err := stored.UnmarshalJSON(data); err != nil {
		t.Fatal(err)
	}
	again := lessons.NewReplay(s, stored).Seek(time.Hour).Snapshot()
	if again.Weather != (engine.Weather{Light: engine.Night, Visibility: 200}) || !reflect.DeepEqual(again, run.Snapshot()) {
		t.Errorf("the replay has %+v", again.Weather)
	}
}

func TestTheModelDriverGetsFullMarksOnAnyLessonInAnyWeather(t *testing.T) {
	t.Parallel()
	catalogue, err := lessons.Catalogue()
	if err != nil {
		t.Fatal(err)
	}
	rapid.Check(t, func(r *rapid.T) {
		s := *catalogue[rapid.IntRange(0, 1<<20).Draw(r, "lesson")%len(catalogue)]
		s.Setup.Weather = randomWeather(r)
		if result := byTheModel(&s, rapid.Uint64().Draw(r, "seed")); result.Score != 100 {
			r.Fatalf("%s in %+v: %s", s.ID, s.Setup.Weather, describe(result))
		}
	})
}

// The signal turns at any moment, also behind its distant signal and within the fog. The model
// acts only on what it sees, a second late, so the fog must cost it nothing.
func TestNoDriverIsChargedForASignalThatTheFogHid(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(r *rapid.T) {
		w, speed := randomWeather(r), 10*rapid.IntRange(4, 16).Draw(r, "speed")
		file := fmt.Sprintf(`format: 1
vehicle: %s
line: {from_km: 0, to_km: 2.9, speeds: [{km: 0, rs: %d}], gradients: [{km: 0, permille: %d}], signals: [{km: 2, name: A}]}
start: {km: 0.4, speed: %d}
rain: %t
events:
  - {km: %.2f, light: %s, visibility_m: %v}
  - {id: turns, km: %.2f, signal: A, aspect: %s}
  - {after: turns, when: {while: standstill}, delay: 20, signal: A, aspect: proceed}
`, rapid.SampledFrom([]string{"612", "411"}).Draw(r, "vehicle"), speed, rapid.IntRange(-15, 10).Draw(r, "permille"), speed-5,
			rapid.Bool().Draw(r, "rain"),
			0.4+float64(rapid.IntRange(0, 15).Draw(r, "fog from"))/10, w.Light, w.Visibility,
			1.99-float64(rapid.IntRange(0, 1<<20).Draw(r, "turns")%159)/100, rapid.SampledFrom([]string{"stop", "slow"}).Draw(r, "aspect"))
		foggy := parse(r, file)
		fair := *foggy
		fair.Events = fair.Events[1:]
		if result := byTheModel(foggy, 1); result.Score != 100 && byTheModel(&fair, 1).Score == 100 {
			r.Fatalf("%s at km %.3f\n%s", describe(result), result.Findings[0].Km, file)
		}
	})
}

func TestFogThatComesDownLeavesASignalInSight(t *testing.T) {
	run := lessons.NewRun(parse(t, straightWithSignal+"start: {km: 1.55, speed: 100}\nevents: [{time: 0, visibility_m: 50}]"), 1)
	for s := run.Snapshot(); s.Position < 2000; run.Step(s.Controls) {
		if len(s.Signals.All()) != 1 || s.Sight().Lights < 2000-s.Position {
			t.Fatalf("it is gone at %.0f m", s.Position)
		}
	}
}

func TestFogExcusesNoSignalThatWasAnnounced(t *testing.T) {
	run := lessons.NewRun(parse(t, straightWithSignal+"start: {km: 1.7, speed: 80}\nvisibility_m: 50\nevents: [{time: 0, signal: A, aspect: stop}]"), 1)
	s := run.Snapshot()
	for c := s.Controls; s.Speed > 0; run.Step(c) { // it acknowledges the distant signal, and rolls on
		c.Keys = 0
		c.Keys.AddIf(s.Position > 2000 && s.Position < 2020, panel.KeyWachsam)
	}
	if got := describe(run.Result()); s.Position < 2750 || !strings.Contains(got, "pzb-braking") {
		t.Errorf("it stands at %.0f m with %q", s.Position, got)
	}
}

func TestTheBodyTiltsIntoACurveOnlyWhileTheSystemWorks(t *testing.T) {
	const curved = "format: 1\nline: {from_km: 0, to_km: 3, speeds: [{km: 0, rs: 160}], curves: [{km: 0.2, radius: -600}, {km: 0.8, radius: 0}]}\n"
	for _, c := range []struct {
		keys    string
		speed   units.Speed
		degrees float64
	}{
		{"vehicle: 612", 144, -8}, // 2.67 m/s² sideways
		{"vehicle: 612", 108, -4}, // 1.5 m/s², halfway from 0.4 to 2.6
		{"vehicle: 612", 65, 0},
		{"vehicle: 612\nevents: [{km: 0.4, fault: tilt}]", 144, 0},
		{"vehicle: 189", 120, 0},
	} {
		run := lessons.NewRun(parse(t, curved+c.keys), 1)
		s := run.Snapshot()
		run.HoldSpeed(c.speed)
		degreesAt := func(x units.Length) float64 {
			for s.Position < x {
				before := s.BodyTilt
				if run.Step(s.Controls); math.Abs(float64(s.BodyTilt-before))*180/math.Pi > 0.081 {
					t.Fatalf("%q: the body jerks at %.0f m", c.keys, s.Position)
				}
			}
			return float64(s.BodyTilt) * 180 / math.Pi
		}
		if inside, behind := degreesAt(700), degreesAt(1100); math.Abs(inside-c.degrees) > 0.01 || behind != 0 {
			t.Errorf("%q at %v km/h: %.2f° in the curve, and %.2f° behind it", c.keys, c.speed, inside, behind)
		}
	}
}

func TestTheEffortIsThePowerThatActs(t *testing.T) {
	run := lessons.NewRun(parse(t, straightWithSignal), 1)
	for _, c := range []struct {
		direction   panel.Direction
		brake, want float64
	}{{panel.DirectionV, 0, 0.6}, {panel.DirectionV, 0.1, 0}, {panel.Direction0, 0, 0}} {
		controls := run.Snapshot().Controls
		controls.Power, controls.Brake, controls.Direction = 0.6, c.brake, c.direction
		if run.Step(controls); run.Snapshot().Effort != c.want {
			t.Errorf("%+v: got %v", c, run.Snapshot().Effort)
		}
	}
}
