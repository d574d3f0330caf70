package referee_test

import (
	"strings"
	"testing"
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
	"bogenschnell/lessons"
	"bogenschnell/lessons/internal/referee"
)

// drive is a run of the model driver, whose hands and reports a test can overrule.
type drive struct {
	run      *lessons.Run
	briefing referee.Briefing
	referee  *referee.Referee
	until    time.Duration

	hands func(*engine.Snapshot, *panel.Controls)
	voice func(referee.Report) []referee.Report // gives what is said instead
}

func newDrive(tb testing.TB, id string, variant lessons.Variant, seed uint64) *drive {
	tb.Helper()
	scenario, err := lessons.Open(id, variant)
	if err != nil {
		tb.Fatal(err)
	}
	return &drive{run: lessons.NewRun(scenario, seed), until: 20 * time.Minute, briefing: referee.Briefing{
		AsksForGNTIntervention: id == "overspeed" || id == "brake-stuck",
		AsksForPZBBraking:      id == "pzb-recover" || id == "braking-open-line" || id == "braking-no-contact",
		AsksForBorderBraking:   strings.HasSuffix(id, "-unacknowledged") || strings.HasSuffix(id, "-country"),
	}}
}

func (d *drive) finish() referee.Ruling {
	d.referee = referee.New(&d.run.Scenario().Setup, d.briefing)
	model, s := d.run.ModelDriver(), d.run.Snapshot()
	for d.referee.See(s); !s.Done && s.Time < d.until; d.referee.See(s) {
		controls, call := model.Act(&s.View)
		if made := call.Report; made != nil {
			d.run.Report(*made)
			said := []referee.Report{{To: string(made.To), About: string(made.About), Km: float64(made.Km), HasKm: made.HasKm}}
			if d.voice != nil {
				said = d.voice(said[0])
			}
			for _, report := range said {
				d.referee.Hear(report)
			}
		}
		if call.Talk.Verb != "" {
			d.run.Talk(call.Talk)
		}
		if call.Command.Action != "" {
			d.run.Radio(call.Command)
		}
		if d.hands != nil {
			d.hands(s, &controls)
		}
		d.run.Step(controls)
	}
	return d.referee.Ruling()
}

// hold works the levers to keep a speed, whatever is allowed.
func hold(speed units.Speed) func(*engine.Snapshot, *panel.Controls) {
	return func(s *engine.Snapshot, c *panel.Controls) {
		c.Power, c.Brake, c.Emergency = 0, 0, false
		if s.Speed < speed && !s.TractionLocked {
			c.Power = 1
		} else if s.Speed > speed+0.5 || speed == 0 {
			c.Brake = 0.6
		}
	}
}
