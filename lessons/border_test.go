package lessons_test

import (
	"fmt"
	"reflect"
	"testing"
	"time"

	"pgregory.net/rapid"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/border"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/radio"
	"bogenschnell/engine/units"
	"bogenschnell/internal/speech"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
)

// randomBorder is a scenario across a border at km 3.
func randomBorder(t *rapid.T, switches bool) string {
	speed := 10 * rapid.IntRange(4, 14).Draw(t, "speed")
	file := fmt.Sprintf(`format: 1
vehicle: %s
line:
  from_km: 0
  to_km: 8
  speeds: [{km: 0, rs: %d}]
  gradients: [{km: 0, permille: %d}]
  border: {km: 3, into: %s, announcing_m: %d, acknowledge_ahead: %v, offset_m: %d}
start: {km: 0.5, speed: %d}
`, rapid.SampledFrom([]string{"189", "tgv"}).Draw(t, "vehicle"), speed, rapid.IntRange(-10, 10).Draw(t, "permille"),
		rapid.SampledFrom([]string{"germany", "abroad"}).Draw(t, "into"), 100*rapid.IntRange(12, 20).Draw(t, "announcing"),
		rapid.Bool().Draw(t, "ahead"), 100*rapid.IntRange(0, 6).Draw(t, "offset"), rapid.SampledFrom([]int{0, 35}).Draw(t, "start"))
	if switches {
		file += "desk: {" + rapid.SampledFrom([]string{"pzb_isolated: true", "foreign_isolated: true", "pzb_main: false", "foreign_main: false"}).Draw(t, "switch") + "}\n"
	}
	return file
}

func TestTheModelDriverCrossesAnyBorderWithAnyFault(t *testing.T) {
	rapid.Check(t, func(r *rapid.T) {
		switches := rapid.IntRange(0, 2).Draw(r, "switches") == 0
		file := randomBorder(r, switches)
		s := open(t, write(t, file))
		if !switches {
			s.Events = append(s.Events, lessons.Event{Injection: randomFault(r, &s.Setup)})
		}
		run := lessons.NewRun(s, 1)
		if result := run.Finish(run.ModelDriver()); result.Score != 100 {
			r.Fatalf("%s at km %.3f, after %+v\n%s", describe(result), result.Findings[0].Km, s.Events, file)
		}
	})
}

// randomMoveAtBorder is a move of any run, or one at the transition's controls or the radio.
func randomMoveAtBorder(t *rapid.T, setup *engine.Setup) move {
	m := randomMove(t, setup)
	on, pick := rapid.Bool().Draw(t, "off"), rapid.IntRange(0, 9).Draw(t, "pick")
	fault := rapid.SampledFrom(engine.Faults()).Draw(t, "fault")
	m.do = rapid.SampledFrom([]func(*panel.Controls, *lessons.Run){
		m.do, m.do, m.do, m.do,
		func(c *panel.Controls, _ *lessons.Run) { c.PZBOff = on },
		func(c *panel.Controls, _ *lessons.Run) { c.ForeignOff, c.ForeignIsolated = on, pick == 0 },
		func(c *panel.Controls, _ *lessons.Run) { c.Country = panel.Countries()[pick%3] },
		func(_ *panel.Controls, run *lessons.Run) { run.Inject(engine.Injection{Fault: fault, Curable: on}) },
		func(_ *panel.Controls, run *lessons.Run) {
			run.Radio(radio.Command{Action: radio.Enter, Number: radio.Number{Train: setup.Radio.Train - pick%2, Function: 1}})
		},
		func(_ *panel.Controls, run *lessons.Run) {
			if choices := run.Snapshot().Radio.Choices(); choices != nil {
				run.Radio(choices[pick%len(choices)])
			}
		},
	}).Draw(t, "do")
	return m
}

func TestRandomControlsAtABorderKeepTheInvariants(t *testing.T) {
	rapid.Check(t, func(r *rapid.T) {
		s := open(t, write(t, randomBorder(r, rapid.Bool().Draw(r, "switches"))))
		moves := rapid.SliceOfN(rapid.Custom(func(t *rapid.T) move { return randomMoveAtBorder(t, &s.Setup) }), 10, 60).Draw(r, "moves")
		run, controls := wildRun(r, s, moves)
		again, _ := wildRun(r, s, moves)
		if !reflect.DeepEqual(run.Snapshot(), again.Snapshot()) || !reflect.DeepEqual(run.Result(), again.Result()) {
			r.Fatal("the same inputs gave another run")
		}
		german := text.In(text.German)
		said := ""
		for _, f := range append(run.Result().Findings, run.Result().Merits...) {
			said += german.Say(f.What) + german.Say(f.Advice) + german.Say(f.Rule)
		}
		run.Report(assess.Report{To: assess.Operations, About: engine.NoTransition})
		for _, l := range run.Snapshot().Radio.Since(0) {
			said += speech.Words{Setup: &s.Setup, T: german}.QuotedRadioLine(l)
		}
		if incomplete(said) {
			r.Fatalf("it says: %s", said)
		}
		requireTransitionReleased(r, run, controls)
	})
}

// requireTransitionReleased stops the train, acknowledges and resets. No braking of the transition may outlast that.
func requireTransitionReleased(t *rapid.T, run *lessons.Run, c panel.Controls) {
	c.Power, c.Brake, c.Battery = 0, 1, true
	for _, keys := range []panel.Set[panel.Key]{0, panel.SetOf(panel.KeyAcknowledge), panel.SetOf(panel.KeyReset)} {
		c.Keys = keys
		for range 70 * time.Second / units.Tick {
			run.Step(c)
		}
	}
	if s := run.Snapshot(); !s.Done && s.Border.Braking != border.NoTrouble {
		t.Fatalf("no way out: %+v", s.Border)
	}
}
