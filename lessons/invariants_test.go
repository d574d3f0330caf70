package lessons_test

import (
	"fmt"
	"reflect"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/gnt"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/pzb"
	"bogenschnell/engine/units"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
)

type position = units.Length

// move is something that a wild driver or instructor does, and how long nothing follows.
type move struct {
	do    func(*panel.Controls, *lessons.Run)
	ticks int
}

// randomMove leans to driving on, so that runs reach speed and supervision.
func randomMove(t *rapid.T, setup *engine.Setup) move {
	on := rapid.IntRange(0, 3).Draw(t, "on") > 0
	share := float64(rapid.IntRange(0, 10).Draw(t, "share")) / 10
	key, direction := rapid.SampledFrom(panel.AllKeys()).Draw(t, "key"), rapid.SampledFrom(panel.Directions()).Draw(t, "direction")
	fault := randomFault(t, setup)
	fullPower := func(c *panel.Controls, _ *lessons.Run) {
		c.Power, c.Brake, c.Emergency, c.Direction = 1, 0, false, panel.DirectionV
	}
	moves := []func(*panel.Controls, *lessons.Run){
		fullPower, fullPower, fullPower, fullPower,
		func(c *panel.Controls, _ *lessons.Run) { c.Power = 0 },
		func(c *panel.Controls, _ *lessons.Run) { c.Brake = share },
		func(c *panel.Controls, _ *lessons.Run) { c.Keys ^= panel.SetOf(key) },
		func(c *panel.Controls, _ *lessons.Run) {
			c.Keys ^= panel.SetOf(panel.KeyWachsam, panel.KeyFrei, panel.KeyTest)
		},
		func(_ *panel.Controls, run *lessons.Run) { run.Inject(fault) },
		func(c *panel.Controls, _ *lessons.Run) { c.Direction = direction },
		func(c *panel.Controls, _ *lessons.Run) { c.Emergency = !on },
		func(c *panel.Controls, _ *lessons.Run) { c.Battery = on },
		func(c *panel.Controls, _ *lessons.Run) { c.GNTBreaker = on },
		func(c *panel.Controls, _ *lessons.Run) { c.GNTIsolated = !on },
		func(c *panel.Controls, _ *lessons.Run) { c.PZBIsolated = !on },
		func(c *panel.Controls, _ *lessons.Run) { c.TrainData.BrakePercent = 20 + int(200*share) },
		func(_ *panel.Controls, run *lessons.Run) {
			run.Report(assess.Report{To: assess.Operations, About: fault.Fault})
		},
	}
	return move{moves[rapid.IntRange(0, len(moves)-1).Draw(t, "move")], rapid.IntRange(1, 1500).Draw(t, "ticks")}
}

// wildRun plays the moves, and checks each step.
func wildRun(t *rapid.T, s *lessons.Scenario, moves []move) (*lessons.Run, panel.Controls) {
	run := lessons.NewRun(s, 1)
	controls := run.Snapshot().Controls
	for _, m := range moves {
		m.do(&controls, run)
		for range m.ticks {
			run.Step(controls)
			if problem := contradiction(run.Snapshot()); problem != "" {
				t.Fatalf("%s: %+v", problem, *run.Snapshot())
			}
		}
		name, cause, end := run.Braking().Say(text.In(text.German))
		if said := run.Advice().Say(text.In(text.German)) + name + cause + end; incomplete(said) {
			t.Fatalf("the coach says: %s", said)
		}
	}
	return run, controls
}

func contradiction(s *engine.Snapshot) string {
	darkened := false
	for _, incident := range s.Incidents {
		darkened = darkened || incident.Fault == engine.LampDark && incident.Lamp == panel.LampS
	}
	lamp := [...]panel.Light{gnt.NoBrake: panel.Off, gnt.ServiceBrake: panel.Flash, gnt.EmergencyBrake: panel.On}[s.GNT.Brake]
	pzbLamps := s.Lamps[panel.LampPZB1000] == panel.Flash && s.Lamps[panel.LampPZB500] == panel.Flash
	switch {
	case s.Lamps[panel.LampS] != lamp && s.GNT.Phase != gnt.Testing && !darkened:
		return "lamp S disagrees with the brake"
	case pzbLamps != (s.Controls.Battery && s.PZB.Braking != pzb.NoBraking && s.PZB.Braking != pzb.Failure):
		return "the PZB's lamps disagree with its brake"
	case s.GNT.Phase != gnt.Off && s.Speed >= s.GNT.Permitted+10 && s.GNT.Brake != gnt.EmergencyBrake:
		return "10 km/h over without an emergency brake"
	case !(s.Speed >= 0 && s.Position >= 0 && s.BrakePipe >= 0 && s.BrakePipe <= 5 && s.GNT.Permitted >= 0):
		return "a value is out of bounds"
	default:
		return ""
	}
}

func TestRandomControlsAndFaultsKeepTheInvariants(t *testing.T) {
	rapid.Check(t, func(r *rapid.T) {
		start := rapid.SampledFrom([]string{"{speed: 100}", "{speed: 160}", "{}", "{state: cold}"}).Draw(r, "start")
		s := open(t, write(t, randomScenario(r, "auto")+fmt.Sprintf("start: %s\nsifa: %v\n", start, rapid.IntRange(0, 5).Draw(r, "sifa") == 5)))
		moves := rapid.SliceOfN(rapid.Custom(func(t *rapid.T) move { return randomMove(t, &s.Setup) }), 5, 40).Draw(r, "moves")

		run, controls := wildRun(r, s, moves)
		again, _ := wildRun(r, s, moves)
		if !reflect.DeepEqual(run.Snapshot(), again.Snapshot()) || !reflect.DeepEqual(run.Result(), again.Result()) {
			r.Fatal("the same inputs gave another run")
		}
		for _, f := range append(run.Result().Findings, run.Result().Merits...) {
			if said := text.In(text.English).Say(f.What) + text.In(text.English).Say(f.Advice) + text.In(text.English).Say(f.Rule); incomplete(said) {
				r.Fatalf("the debrief says: %s", said)
			}
		}
		requireWayOut(r, run, controls)
	})
}

// requireWayOut stops the train, and does only what the rules give for each
// braking that is still on. The train must then move, and the assessor must not
// hold a Störschalter against the driver.
func requireWayOut(t *rapid.T, run *lessons.Run, c panel.Controls) {
	s := run.Snapshot()
	wait := func(d time.Duration) {
		for range d / units.Tick {
			run.Step(c)
		}
	}
	press := func(key panel.Key) {
		c.Keys = panel.SetOf(key)
		wait(time.Second)
		c.Keys = 0
	}
	c.Keys, c.Power, c.Brake, c.Emergency, c.Battery, c.Direction = 0, 0, 1, false, true, panel.DirectionV
	wait(100 * time.Second)
	before := needlessIsolations(run)
	if s.SifaBrake {
		press(panel.KeySifa)
	}
	if s.PZB.Braking == pzb.Failure {
		c.PZBIsolated = true
	} else if s.PZB.Braking != pzb.NoBraking {
		press(panel.KeyFrei)
	}
	c.GNTIsolated = c.GNTIsolated || s.GNT.Held
	c.Brake = 0
	wait(5 * time.Second)
	if s.Done {
		return
	}
	if s.ForcedBraking() || s.BrakePipe != 5 || s.TractionLocked || needlessIsolations(run) > before {
		t.Fatalf("no lawful way out: %s: %+v", describe(run.Result()), *s)
	}
}

func needlessIsolations(run *lessons.Run) (count int) {
	for _, f := range run.Result().Findings {
		if f.Kind == "pzb-isolated" || strings.HasPrefix(f.Kind, "gnt-isolated") {
			count++
		}
	}
	return count
}
