package lessons_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/lessons"
)

const straight = "format: 1\nvehicle: 612\nline: {from_km: 0, to_km: 9, speeds: [{km: 0, rs: 100, es: 120}], datapoints: auto}\nevents:\n"

func modelRun(s *lessons.Scenario, seed uint64) *lessons.Run {
	run := lessons.NewRun(s, seed)
	run.Finish(run.ModelDriver())
	return run
}

func TestEventsWaitForASpeedAndForEachOther(t *testing.T) {
	s := open(t, write(t, straight+`
  - {id: first, speed_above: 90, fault: tilt}
  - {after: First, delay: [20, 30], fault: mg-brake}
  - {after: first, speed_below: 5, rail: wet}
`))
	delays := map[time.Duration]bool{}
	for seed := range uint64(5) {
		run := modelRun(s, seed)
		incidents := run.Snapshot().Incidents
		delay := incidents[1].Time - incidents[0].Time
		delays[delay] = true
		speed := run.Rewound(incidents[0].Time).Snapshot().Speed
		if speed < 90 || speed > 90.2 || delay < 20*time.Second || delay > 30100*time.Millisecond {
			t.Errorf("the first came at %v km/h, the second %v later", speed, delay)
		}
		if pending := run.Pending(); len(pending) != 1 || pending[2].Rail != engine.WetRail {
			t.Errorf("the train never slowed down, yet these are left: %v", pending)
		}
	}
	if len(delays) < 4 {
		t.Errorf("the delay does not follow the seed: %v", delays)
	}
}

func TestTheSeedPicksOneOfSeveralFaults(t *testing.T) {
	s := open(t, write(t, straight+"  - {time: [5, 9], fault: [tilt, not-ready, lamp-dark], lamp: g, curable: true}\n"))
	seen := map[engine.Injection]bool{}
	for seed := range uint64(30) {
		e := lessons.NewRun(s, seed).Pending()[0]
		if seen[e.Injection] = true; e.Time < 5*time.Second || e.Time > 9*time.Second {
			t.Errorf("it is due after %v", e.Time)
		}
	}
	for _, want := range []engine.Injection{{Fault: engine.Tilt}, {Fault: engine.NotReady, Curable: true}, {Fault: engine.LampDark, Lamp: panel.LampG}} {
		if !seen[want] || len(seen) != 3 {
			t.Errorf("want %v among three, got %v", want, seen)
		}
	}
}

func TestEventsThatCannotWorkAreRefused(t *testing.T) {
	for events, want := range map[string]string{
		"{after: a, fault: tilt}":                                      "no event further up",
		"{id: brake, time: 1, fault: tilt}, {after: brak, fault: mvb}": "“brake”",
		"{id: a, time: 1, fault: tilt}, {id: A, time: 2, fault: mvb}":  "Another event has the id",
		"{speed_above: 80, speed_below: 60, fault: tilt}":              "must be higher",
		"{time: [1, 2, 3], fault: tilt}":                               "one number of seconds or two",
		"{time: 1, fault: [tilt, transition-fails]}":                   "transition-fails",
		"{time: 1, fault: []}":                                         "fault",
		"{time: 1, clear: number-taken}":                               "cannot be cleared",
		"{time: 1, clear: tilt, curable: true}":                        "curable",
	} {
		if _, err := lessons.Parse("x.yaml", []byte(straight+"  ["+events+"]"), lessons.Variant{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v", events, err)
		}
	}
}

func TestAClearedFaultLetsTheTrainTiltAgainAndAsksForNothing(t *testing.T) {
	s := open(t, write(t, straight+"  [{km: 2, fault: pzb-link}, {km: 4, clear: pzb-link}]\nend: {km: 7}\n"))
	run := lessons.NewRun(s, 1)
	model, controls := run.ModelDriver(), s.Setup.Controls()
	for run.Snapshot().Position < 4010 {
		controls, _ = model.Act(&run.Snapshot().View) // and none of its reports is sent
		run.Step(controls)
	}
	controls.Timetable, controls.Brake = panel.Column2b, 0
	for now := run.Snapshot(); !now.Done; run.Step(controls) {
		if controls.Power = 0; now.Speed < 115 {
			controls.Power = 1
		}
	}
	if end, result := run.Snapshot(), run.Result(); len(run.ActiveFaults()) > 0 || end.Speed < 110 || result.Score != 100 {
		t.Errorf("at %v km/h: %s", end.Speed, describe(result))
	}
}

func TestTheModelDriverGetsFullMarksWhenAFaultIsClearedOrTheRailIsWet(t *testing.T) {
	rapid.Check(t, func(r *rapid.T) {
		file := randomScenario(r, "auto")
		s := open(t, write(t, file))
		at := s.Setup.End * position(rapid.IntRange(0, 99).Draw(r, "percent")) / 100
		fault, run := randomFault(r, &s.Setup), lessons.NewRun(s, 1)
		run.Plan(fault, at)
		story := fmt.Sprintf("%+v at %.0f m", fault, at)
		if rapid.Bool().Draw(r, "wet") {
			run.Inject(engine.Injection{Rail: engine.WetRail})
			story += " on a wet rail"
		} else {
			at += position(rapid.IntRange(1, 1500).Draw(r, "lasts"))
			run.Plan(engine.Injection{Fault: fault.Fault, Clear: true}, at)
			story += fmt.Sprintf(", cleared at %.0f m", at)
		}
		if result := run.Finish(run.ModelDriver()); result.Score != 100 {
			r.Fatalf("%s at %.0f m, after %s\n%s", describe(result), result.Findings[0].Position, story, file)
		}
	})
}

func TestAPlanWaitsForItsPlaceAndCanBeWithdrawn(t *testing.T) {
	run := lessons.NewRun(open(t, write(t, straight)), 1)
	run.Plan(engine.Injection{Fault: engine.Tilt}, 3000)
	run.Plan(engine.Injection{Fault: engine.MVB}, 2000)
	_, planned := run.Interventions()
	run.Withdraw(planned[1])
	run.Finish(run.ModelDriver())
	made, planned := run.Rewound(time.Hour).Interventions()
	if len(made) != 1 || len(planned) != 0 || made[0].Fault != engine.Tilt || made[0].Position < 3000 || made[0].Position > 3001 {
		t.Errorf("made %v, planned %v", made, planned)
	}
}
