package driver_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"sync/atomic"
	"testing"
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
	"bogenschnell/internal/proofsize"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
	"bogenschnell/lessons/internal/referee"
	"bogenschnell/lessons/internal/rules"
	"bogenschnell/lessons/situation"
)

// person is a driver who keeps to the rules, in a way of their own.
type person struct {
	Reaction, Wachsam time.Duration
	Pace, Braking     float64

	Notches   float64       // of the levers
	LeverTime time.Duration // between two moves of a lever
	Doubles   bool          // presses each key twice

	StopsAt  float64 // the share of the way at which they stop in doubt; over 1 for never
	Cautious bool    // stops once a fault has shown
	Stands   time.Duration

	Wording int  // picks among the true ones
	Repeats bool // each report
}

func drawPerson(r *rand.Rand) person {
	return person{
		Reaction: seconds(between(r, 0.7, 4)), Wachsam: seconds(between(r, 0, 3)), Pace: between(r, 0.8, 1), Braking: between(r, 0.4, 0.6),
		Notches: float64(3 + r.IntN(8)), LeverTime: time.Duration(1+r.IntN(5)) * 100 * time.Millisecond, Doubles: r.IntN(2) == 0,
		StopsAt: between(r, 0.05, 3), Cautious: r.IntN(3) == 0, Stands: seconds(math.Pow(between(r, 1.5, 20), 2)),
		Wording: r.IntN(12), Repeats: r.IntN(4) == 0,
	}
}

// trueWordings are read from the rulebook: the fault, anything that looks the same from the seat, something wider, or its symptom.
func trueWordings(s *engine.Snapshot, setup *engine.Setup, about engine.Fault) []engine.Fault {
	all := []engine.Fault{about}
	add := func(holds bool, faults ...engine.Fault) {
		if holds {
			all = append(all, faults...)
		}
	}
	is := func(faults ...engine.Fault) bool { return slices.Contains(faults, about) }
	holdsTrain := is(engine.GNTUnit, engine.Odometry, engine.NotReady, engine.BaliseAntenna, engine.BrakeStuck, engine.TestNoRefill) &&
		!s.HasHad(engine.LampDark)
	add(holdsTrain, engine.GNTUnit, engine.BrakeStuck)
	add(is(engine.TestFails, engine.UeImplausible, engine.ReceptionLost, engine.CoilAntenna, engine.LampDark), engine.GNTUnit)
	add(is(engine.LampDark, engine.TestNoVenting, engine.TestNoRefill, engine.TestNoSound), engine.TestFails)
	add(is(engine.ReceptionLost), engine.DataPointMissing, engine.ReceptionUnreliable)
	add(is(engine.MgBrake) && !setup.Vehicle.Display.HasTexts(), engine.DynamicBrake)
	add(is(engine.PZBUnit) && s.Controls.PZBIsolated, engine.PZBIsolated)
	add(holdsTrain && s.HasHad(engine.UeStuck), engine.UeStuck)
	add(is(engine.AnnouncingFaulty, engine.ExecutingFaulty), engine.AnnouncingFaulty, engine.ExecutingFaulty)
	return all
}

// atDesk is a person in the course of one run.
type atDesk struct {
	person
	trial

	power, brake float64
	keys         panel.Set[panel.Key]
	again        panel.Set[panel.Key]
	againAt      time.Duration

	stopping, stopped, wasCautious bool
	goOnAt, movedAt                time.Duration
}

func (p person) drive(s *lessons.Scenario, seed uint64, waived ...rules.Rule) outcome {
	d := atDesk{person: p, trial: newTrial(s, seed, waived...)}
	// Where the task is to speed, nobody is in doubt.
	d.stopped = slices.ContainsFunc(s.Goals, func(g assess.Goal) bool { return g.When.While.Has(situation.EmergencyBrake) })
	model, now := d.ModelDriver(), d.Snapshot()
	if model.SetPace(speed(p.Pace)); p.Wording%4 == 0 && p.Reaction < 2*time.Second { // a practised user of the dialogue
		model.Speak()
	}
	model.SetHabits(p.Reaction, p.Wachsam, units.Acceleration(p.Braking))
	d.trial.drive(2*p.Stands+4*time.Minute, func() bool {
		c, call := model.Act(&now.View)
		if r := call.Report; r != nil {
			wordings := trueWordings(now, &s.Setup, r.About)
			r.About = wordings[p.Wording%len(wordings)]
			if d.report(*r); p.Repeats {
				d.report(*r)
			}
		}
		if call.Talk.Verb != "" {
			d.Talk(call.Talk)
		}
		if call.Command.Action != "" {
			d.Radio(call.Command)
		}
		d.stopInDoubt(&c)
		d.jerk(&c)
		d.double(&c)
		d.Step(c)
		return false
	})
	return d.outcome()
}

// stopInDoubt stops the train, reports a long stand, and goes on.
func (d *atDesk) stopInDoubt(c *panel.Controls) {
	s := d.Snapshot()
	if !d.wasCautious && d.Cautious && s.Speed > 0 && len(s.Incidents) > 0 && s.Incidents[0].Shown && s.Time > s.Incidents[0].Time+d.Reaction {
		d.wasCautious, d.stopping = true, true
	}
	if !d.stopped && s.Speed > 0 && d.share() > d.StopsAt {
		d.stopped, d.stopping = true, true
	}
	switch {
	case d.stopping && s.Speed == 0:
		d.stopping, d.goOnAt = false, s.Time+d.Stands
	case d.stopping:
		c.Power, c.Brake = 0, max(c.Brake, 0.7)
	}
	if s.Speed > 0 {
		d.movedAt = s.Time
	} else if d.goOnAt != 0 && s.Time == d.movedAt+4*time.Minute {
		d.report(assess.Report{To: assess.Dispatcher, About: engine.Standstill})
	}
	if s.Time < d.goOnAt {
		c.Power = 0
	}
}

// jerk moves the levers only now and then, and from notch to notch.
func (d *atDesk) jerk(c *panel.Controls) {
	if d.Snapshot().Time%d.LeverTime == 0 {
		d.power, d.brake = math.Round(c.Power*d.Notches)/d.Notches, math.Ceil(c.Brake*d.Notches)/d.Notches
	}
	c.Power, c.Brake = d.power, d.brake
}

// double presses a key again just after it has come up. Changing cabs is a walk, which nobody takes twice by mistake.
func (d *atDesk) double(c *panel.Controls) {
	now := d.Snapshot().Time
	if up := d.keys &^ c.Keys &^ panel.SetOf(panel.KeyChangeCab); up != 0 && d.Doubles {
		d.again, d.againAt = up, now+100*time.Millisecond
	}
	if d.keys = c.Keys; now >= d.againAt && now < d.againAt+100*time.Millisecond {
		c.Keys |= d.again
	}
}

// TestLawfulDriversPass draws people who keep to the rules. Each must pass, and the referee must find nothing against any.
func TestLawfulDriversPass(t *testing.T) {
	all := courses()
	drives := proofsize.Of(4, 100) * len(all)
	var flawless, lawful atomic.Int64
	inParallel(drives, func(i int) {
		r, c := newRandom(i), &all[i%len(all)]
		s, seed, p := c.draw(r), r.Uint64N(1000), drawPerson(r)
		o := p.drive(s, seed)
		if !o.Passed || o.Ruling.Verdict == referee.Unsafe {
			t.Errorf("%s: %s\n%+v", describe(c.name, s, seed), &o, p)
		}
		if o.Score == assess.FullScore {
			flawless.Add(1)
		}
		if o.Ruling.Verdict == referee.Lawful {
			lawful.Add(1)
		}
	})
	t.Logf("%d lawful drivers, %d with full marks, %d clearly lawful to the referee", drives, flawless.Load(), lawful.Load())
}

// TestThePopulationNoticesAHarshRule switches off the one rule that is there for the driver's sake.
func TestThePopulationNoticesAHarshRule(t *testing.T) {
	odometry := named("odometry")[0]
	for i := range 50 {
		r := newRandom(i)
		if !drawPerson(r).drive(odometry.draw(r), 0, rules.BroaderReportPasses).Passed {
			return
		}
	}
	t.Error("all pass, though a broader report counts as false")
}

func named(names ...string) []course {
	return slices.DeleteFunc(slices.Clone(courses()), func(c course) bool { return !slices.Contains(names, c.name) })
}
