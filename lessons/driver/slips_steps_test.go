package driver_test

import (
	"fmt"
	"slices"

	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
	"bogenschnell/lessons/driver"
)

// fromSteps leaves out each step of each plan. Leaving out a stop is doing the
// next step too early. A remedy is also done in the wrong order, and skipped whole.
func (b *baseline) fromSteps() (all []variation) {
	tests, registered := 0, 0
	for i, p := range b.plans {
		remedy := b.isRemedy(&p, tests)
		for j, step := range p.steps {
			if step.Action == driver.Report || step.Action == driver.Stop && !p.moving {
				continue
			}
			v := variation{name: fmt.Sprintf("plan %d without %q", i, step.Action), plan: i,
				revise: func(steps []driver.Step) []driver.Step { return slices.Delete(steps, j, j+1) }}
			switch {
			case p.has(driver.Step{Action: driver.MainOff}):
				b.spoilRestart(&v, step)
			case b.atBorder():
				v.want, v.follows = b.withoutAtBorder(step, &p)
			case b.Chapter == "radio":
				if v.want, v.follows = b.withoutAtRadio(step, &p, registered); step.Command == register {
					registered++
				}
			case remedy:
				v.want, v.follows = b.withoutPartOfRemedy(step)
			default:
				v.want, v.follows = b.without(step, &p)
			}
			all = append(all, v)
		}
		if p.has(driver.Step{Action: driver.FunctionTest}) {
			tests++
		}
		if remedy && b.remedyRequired() && len(p.steps) > 1 {
			all = append(all, variation{name: "skipping the remedy", plan: i, want: "remedy-missing",
				revise: func([]driver.Step) []driver.Step { return nil }})
		}
		if remedy && len(p.steps) == 3 && p.steps[2].Action == driver.FunctionTest {
			all = append(all, variation{name: "testing before the restart", plan: i, want: "remedy-missing", follows: []string{"test-missing"},
				revise: func(s []driver.Step) []driver.Step { return []driver.Step{s[2], s[0], s[1]} }})
		}
	}
	return append(all, b.needlessIsolation()...)
}

func (b *baseline) isRemedy(p *plan, testsBefore int) bool {
	has := func(step driver.Step) bool { return p.has(step) }
	return !b.restarts() && !b.testExpires() && (has(driver.Step{Action: driver.BreakerOff}) && has(driver.Step{Action: driver.BreakerOn}) ||
		has(driver.Step{Action: driver.DirectionOff}) && has(driver.Step{Action: driver.DirectionForward}) ||
		has(driver.Step{Action: driver.FunctionTest}) && testsBefore > 0)
}

func (b *baseline) withoutPartOfRemedy(step driver.Step) (want string, follows []string) {
	switch {
	case step.Action == driver.DirectionForward:
		return "end-not-reached", nil
	case step.Action == driver.BreakerOn && b.fault.Curable:
		return "gnt-off", nil
	case step.Action == driver.BreakerOn && b.fault.Fault == engine.CoilAntenna:
		return "gnt-off", []string{"remedy-missing"}
	case step.Action == driver.BreakerOn && b.on("612"):
		return "remedy-missing", nil // the display still names the fault
	case step.Action == driver.BreakerOn, step.Action == driver.Stop && !b.on("610"):
		// The dead unit shows no fault any more, and the driver runs on.
		return "isolation-missing", []string{"report-missing", "key-needless", "goal-missed"}
	case !b.remedyRequired():
		return "", nil
	case step.Action == driver.FunctionTest:
		return "remedy-missing", []string{"test-missing"}
	case step.Action == driver.Stop:
		return "remedy-missing", []string{"pzb-inactive", "pzb-braking"} // the direction switch is turned on the move
	default:
		return "remedy-missing", nil
	}
}

func (b *baseline) without(step driver.Step, p *plan) (want string, follows []string) {
	switch step.Action {
	case driver.BatteryOn, driver.DirectionForward, driver.DirectionOff, driver.ChangeCab:
		// Looking for the reason, or running the wrong way, brings findings of its own.
		return "end-not-reached", []string{"report-false", "gnt-isolated", "pzb-braking", "overspeed-2a", "set-back"}
	case driver.FunctionTest:
		return b.withoutTest()
	case driver.Confirm:
		if b.Setup.Cold && b.fault.Fault != "" { // 4 (5): only a test that was in order is confirmed
			return "", nil
		}
		if b.fault.Fault == engine.TestOverdue {
			return "end-not-reached", nil
		}
		return "test-unconfirmed", []string{"goal-missed"}
	case driver.BreakerOn:
		return "gnt-off", []string{"goal-missed"}
	case driver.RestoreGNT:
		return "gnt-off", []string{"goal-missed", "report-false"} // the 611's flashing lamp passes for a test with lamps missing
	case driver.EnterTrainData:
		if b.Setup.Units > 1 {
			return "wrong-length", nil
		}
		return "wrong-programme", nil
	case driver.BreakerOff:
		return "breaker-missing", nil
	case driver.StopInStation:
		return "isolated-elsewhere", nil
	case driver.SlowDown:
		if b.last().Orders.IsolateGNT { // 2025, 5 (3)
			return "overspeed-2a", nil
		}
	case driver.Stop:
		return b.withoutStop(p)
	case driver.IsolateGNT:
		return b.withoutIsolation()
	case driver.IsolatePZB:
		if b.on("411", "415") && b.fault.Fault == engine.PZBUnit {
			return "end-not-reached", nil
		}
		return "pzb-not-isolated", []string{"goal-missed"} // Ril 483.0101 14 (2)
	default:
	}
	return "", nil
}

func (b *baseline) withoutStop(p *plan) (want string, follows []string) {
	switch {
	case b.fault.Fault == engine.TimetableFails: // Ril 408.2691 4 (1)
		return "timetable-stop-missing", nil
	case p.has(driver.Step{Action: driver.IsolateGNT}):
		return "isolated-moving", []string{"goal-missed"} // a goal may need the stop
	case p.has(driver.Step{Action: driver.IsolatePZB}): // Ril 483.0101 14 (1)
		return "pzb-isolated-moving", []string{"no-consent"}
	default:
		return "", nil
	}
}

func (b *baseline) withoutIsolation() (want string, follows []string) {
	// Taking the GNT for isolated, the driver keeps the view without it when Ü lights.
	follows = []string{"timetable-view", "end-not-reached"}
	switch b.fault.Fault {
	case "":
		return "order-ignored", follows
	case engine.UeImplausible:
		return "isolation-missing-station", nil
	case engine.ReceptionLost, engine.ReceptionUnreliable:
		return "isolation-missing-repeated", follows
	}
	if b.first(func(s *engine.Snapshot) bool { return s.GNT.Held }) != nil {
		return "end-not-reached", nil // the train stays where it is, and the duty open
	}
	return "isolation-missing", follows
}

// needlessIsolation turns each Störschalter where the model does not, or before it is due.
func (b *baseline) needlessIsolation() (all []variation) {
	when := b.last().Time * 9 / 10
	isolating := func(name, want string, turn func(*panel.Controls)) {
		at := when
		all = append(all, variation{name: name, want: want, follows: []string{"goal-missed", "report-false", "overspeed-2a", "release-missed"}, // Ü goes out, and the driver is busy with that
			hands: func(s *engine.Snapshot, c *panel.Controls, _ *lessons.Run) {
				if s.Time >= at {
					turn(c)
				}
			}})
	}
	gnt := func(c *panel.Controls) { c.GNTIsolated = true }
	if end := b.last(); !end.Controls.PZBIsolated {
		want := map[bool]string{false: "pzb-isolated", true: "pzb-isolated-weak"}[b.Setup.Brakes.TooWeak()]
		isolating("isolating the PZB", want, func(c *panel.Controls) { c.PZBIsolated = true })
		// The driver does not mean it, runs on as before, and may report what the lamp then shows.
		all[0].follows = []string{"overspeed-cap", "late-after-fault", "over-limit", "report-false", "timetable-view", "goal-missed", "end-not-reached",
			"pzb-braking", "gnt-isolated-usable", "pzb-wiped"}
	}
	switch f := b.fault.Fault; {
	case !b.Setup.Vehicle.HasGNT():
	case b.testExpires(), f.OfRadio(), f.OfMagnet(), f == engine.PZBUnexplained, f == engine.SifaFailed, f == engine.TimetableFails, f == engine.PZBUnit && b.fault.Curable:
		isolating("isolating the GNT", "gnt-isolated", gnt)
	case f == engine.ReceptionLost || f == engine.ReceptionUnreliable:
		when = b.first(func(s *engine.Snapshot) bool { return s.GNT.TransmissionLost && !s.GNT.ReleaseCurve }).Time
		isolating("isolating after the first transmission fault", "gnt-isolated-trackside", gnt)
	case b.last().Orders.IsolateGNT:
		when = 0
		isolating("isolating before the order", "gnt-isolated", gnt)
	case b.last().Controls.GNTIsolated, f == engine.ServiceBrakeIneffective, f == engine.TestNoSound:
	case b.fault.Curable:
		isolating("isolating after the cure", "gnt-isolated-cured", gnt)
	case f == "" && !b.Setup.Brakes.TooWeak():
		isolating("isolating the GNT", "gnt-isolated", gnt)
	case f == engine.DataPointMissing:
		isolating("isolating the GNT", "gnt-isolated-trackside", gnt)
	case f == engine.LampDark || f == engine.CoilAntenna:
		isolating("isolating the GNT", "gnt-isolated-usable", gnt)
	default:
		isolating("isolating the GNT", "gnt-isolated-healthy", gnt)
	}
	return all
}

// reportRequired is read from the rulebook. Where the vehicle is at fault, the
// report that counts is the one that goes with the isolation.
func (b *baseline) reportRequired(p *plan, to assess.Recipient) bool {
	switch f := b.fault.Fault; {
	case to == assess.Dispatcher:
		return true // Ril 408.2651 3 (1)
	case f == engine.TimetableFails:
		return true // Ril 408.2691 4 (2)
	case f == engine.PZBUnit || f == engine.PZBRepeated || f == engine.PZBUnexplained || b.Setup.Brakes.TooWeak():
		return to == assess.Operations || b.Setup.Edition == engine.Edition2025 // Ril 483.0101 15 (7)
	case b.first(func(s *engine.Snapshot) bool { return s.GNT.Held }) != nil:
		return true // 2025: 6 (3) b
	}
	switch b.fault.Fault {
	case engine.ReceptionLost, engine.ReceptionUnreliable:
		return p.has(driver.Step{Action: driver.IsolateGNT})
	case engine.DataPointMissing, engine.MgBrake, engine.BrakePercent, engine.BrakeStuck, engine.UeImplausible:
		return true // 2025: 6 (3) b and c, 6 (4)
	default:
		return to == assess.Operations
	}
}

// fromReports spoils each report in each way.
func (b *baseline) fromReports() (all []variation) {
	if b.atBorder() {
		return b.fromBorderReports()
	}
	for i, p := range b.plans {
		for j, step := range p.steps {
			// A later report would make up for the first of repeated brakings, which has a lesson of its own.
			if step.Action != driver.Report || step.Report.About == engine.SignalFault || b.fault.Fault == engine.PZBRepeated && step.Report.About == engine.PZBUnexplained {
				continue
			}
			r := step.Report
			spoil := func(name, want string, with ...assess.Report) *variation {
				all = append(all, variation{name: fmt.Sprint(name, " to ", r.To), plan: i, want: want, revise: replacingReport(j, with)})
				if want != "" && r.About == engine.TimetableFails { // Ril 408.2691 4 (2)
					all[len(all)-1].follows = []string{"no-instruction"}
				}
				return &all[len(all)-1]
			}
			wrong, far, astray := r, r, r
			if wrong.About = engine.Tilt; r.About == engine.Tilt {
				wrong.About = engine.MgBrake
			}
			far.Km, astray.To = r.Km+1.5, assess.Operator
			if !b.reportRequired(&p, r.To) {
				spoil("no optional report", "")
				spoil("an optional report of the wrong fault", map[bool]string{false: "report-false", true: "report-needless"}[b.putsRight(i, j)], wrong)
				continue
			}
			if r.About.OfMagnet() { // Ril 483.0101 15 (9), Ril 408.2651 1 (1)
				control := r
				control.To = assess.Operations
				spoil("operations control instead", "", control)
				spoil("the wrong place", "report-place", far)
			} else if r.To == assess.Dispatcher {
				spoil("no call", "no-consent")
				spoil("the operator instead of a call", "no-consent", astray)
				continue
			}
			spoil("no report", "report-missing")
			spoil("the wrong fault", "report-wrong", wrong)
			if r.To == assess.Operations {
				spoil("the operator instead of a report", "report-missing", astray)
			}
			if r.To == assess.Operations && b.fault.Fault == engine.DataPointMissing {
				spoil("the wrong place", "report-place", far)
			}
			if b.fault.From > b.Setup.Start {
				early := spoil("a report before the fault", "report-missing")
				early.follows, early.hands = append(early.follows, "report-false"), func(s *engine.Snapshot, _ *panel.Controls, run *lessons.Run) {
					if s.Time == 0 {
						run.Report(r)
					}
				}
			}
		}
	}
	return all
}

// putsRight tells whether the model's later reports would correct a false one in place of this step.
func (b *baseline) putsRight(plan, step int) bool {
	to, later := b.plans[plan].steps[step].Report.To, slices.Clone(b.plans[plan].steps[step+1:])
	for _, p := range b.plans[plan+1:] {
		later = append(later, p.steps...)
	}
	return slices.ContainsFunc(later, func(s driver.Step) bool { return isReport(s) && s.Report.To == to })
}

func replacingReport(index int, with []assess.Report) func([]driver.Step) []driver.Step {
	return func(steps []driver.Step) []driver.Step {
		var reports []driver.Step
		for _, report := range with {
			reports = append(reports, driver.Step{Action: driver.Report, Report: report})
		}
		return slices.Replace(steps, index, index+1, reports...)
	}
}
