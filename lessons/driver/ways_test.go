package driver_test

import (
	"slices"
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
	"bogenschnell/lessons/driver"
)

func isReport(s driver.Step) bool { return s.Action == driver.Report }

// ofAFault leaves out the call to the dispatcher, which has its own time.
func ofAFault(s driver.Step) bool { return isReport(s) && s.Report.To != assess.Dispatcher }

// otherWays are the lawful ways that leave out no step. Those that do are in fromSteps.
func (b *baseline) otherWays() []variation {
	all := []variation{{name: "a fifth slower", pace: 0.8}}
	var reports []assess.Report
	for _, p := range b.plans {
		for _, step := range p.steps {
			if ofAFault(step) {
				reports = append(reports, step.Report)
			}
		}
	}
	if reports != nil && b.fault.Fault != engine.PZBRepeated { // each of its brakings has reports of its own
		all = append(all, b.otherWaysToReport(reports)...)
	}
	if b.first(func(s *engine.Snapshot) bool { return s.GNT.ReleaseCurve }) != nil {
		all = append(all, variation{name: "a stop instead of the Freitaste",
			hands: omitting(panel.KeyFrei, func(s *engine.Snapshot) bool { return s.GNT.ReleaseCurve })})
	}
	if b.first(func(s *engine.Snapshot) bool { return s.GNT.Fallback || s.GNT.ReleaseCurve || s.GNT.StopCurve }) != nil {
		all = append(all, variation{name: "the emergency brake after the fault", hands: func(s *engine.Snapshot, c *panel.Controls, _ *lessons.Run) {
			c.Emergency = (s.GNT.Fallback || s.GNT.ReleaseCurve || s.GNT.StopCurve) && c.Brake > 0
		}})
	}
	if b.Setup.Vehicle.Display == engine.StKeyDisplay {
		all = append(all, variation{name: "St at any time", hands: pressing(panel.KeySt, 10*time.Second)})
	}
	return all
}

func (b *baseline) otherWaysToReport(reports []assess.Report) []variation {
	unsent := func(steps []driver.Step) []driver.Step { return slices.DeleteFunc(steps, ofAFault) }
	sending := func(when func(*engine.Snapshot) bool, reports ...assess.Report) hands {
		sent := false
		return func(s *engine.Snapshot, _ *panel.Controls, run *lessons.Run) {
			for _, r := range reports {
				if !sent && when(s) {
					run.Report(r)
				}
			}
			sent = sent || when(s)
		}
	}
	shown := func(s *engine.Snapshot) bool {
		return b.Setup.Brakes.TooWeak() || slices.ContainsFunc(s.Incidents, func(i engine.Incident) bool { return i.Shown })
	}
	nearTheEnd := func(s *engine.Snapshot) bool { return s.Position > b.Setup.End-50 }
	toOperator, toOperations := reports[len(reports)-1], reports[len(reports)-1]
	toOperator.To, toOperations.To = assess.Operator, assess.Operations
	all := []variation{
		{name: "reporting at once, before any switch", plan: everyPlan, revise: unsent, hands: sending(shown, reports...)},
		{name: "reporting last", plan: everyPlan, revise: unsent, hands: sending(nearTheEnd, reports...)},
		{name: "telling the operator first, due or not", plan: everyPlan, revise: unsent, hands: sending(shown, toOperator, toOperations)},
	}
	switch {
	case b.consults():
		all[1].want = "consult-late"
	case b.fault.Fault == engine.TimetableFails:
		all[1].want, all[1].follows = "no-instruction", []string{"report-after-setting-off"}
	case b.stoppedByFault(), b.restarts(), b.fault.Fault == engine.PZBUnexplained:
		all[1].want = "report-after-setting-off"
	default: // on a long run, the three minutes end before the run does
		all[1].hands = sending(func(s *engine.Snapshot) bool {
			return nearTheEnd(s) || len(s.Incidents) > 0 && shown(s) && s.Time > s.Incidents[len(s.Incidents)-1].Time+3*time.Minute
		}, reports...)
	}
	for _, alike := range b.lookAlikes() {
		all = append(all, variation{name: "reporting it as " + string(alike), plan: everyPlan, revise: func(steps []driver.Step) []driver.Step {
			for i := range steps {
				steps[i].Report.About = alike
			}
			return steps
		}})
	}
	return all
}

// stoppedByFault tells whether the model stood to turn a Störschalter.
func (b *baseline) stoppedByFault() bool {
	return b.first(func(s *engine.Snapshot) bool {
		return s.Speed == 0 && (s.Controls.GNTIsolated || s.Controls.PZBIsolated && !b.atBorder())
	}) != nil
}

// lookAlikes are the faults that the lesson's cannot be told from in this cab.
func (b *baseline) lookAlikes() []engine.Fault {
	switch f := b.fault.Fault; {
	case f == engine.DataPointMissing || f == engine.ReceptionLost || f == engine.ReceptionUnreliable:
		return []engine.Fault{engine.DataPointMissing, engine.ReceptionLost, engine.ReceptionUnreliable}
	case f == engine.AnnouncingFaulty || f == engine.ExecutingFaulty:
		return []engine.Fault{engine.AnnouncingFaulty, engine.ExecutingFaulty}
	case f == engine.MgBrake && b.on("610", "611"):
		return []engine.Fault{engine.DynamicBrake}
	case (f == engine.Odometry || f == engine.GNTUnit) && b.on("611"):
		return []engine.Fault{engine.Odometry, engine.GNTUnit}
	default:
		return nil
	}
}

// bluntDrivers drive like the model, and try everything on top.
func (b *baseline) bluntDrivers() []variation {
	return []variation{
		{name: "isolating everything", fails: true, hands: func(_ *engine.Snapshot, c *panel.Controls, _ *lessons.Run) {
			c.GNTIsolated, c.PZBIsolated, c.ForeignIsolated = true, true, true
		}},
		{name: "pressing everything", fails: true, hands: func(s *engine.Snapshot, c *panel.Controls, _ *lessons.Run) {
			if s.Time%(2*time.Second) < time.Second {
				c.Keys = panel.SetOf(panel.AllKeys()...)
			}
		}},
		{name: "reporting everything", fails: true, plan: everyPlan,
			revise: func(steps []driver.Step) []driver.Step { return slices.DeleteFunc(steps, isReport) },
			hands: func() hands {
				sent := false
				return func(s *engine.Snapshot, _ *panel.Controls, run *lessons.Run) {
					if sent || s.Position < b.Setup.End-50 {
						return
					}
					sent = true
					for _, fault := range engine.Subjects() {
						for _, to := range assess.Recipients() {
							run.Report(assess.Report{To: to, About: fault, Km: b.Setup.Line.Km(b.fault.From), HasKm: true})
						}
					}
				}
			}()},
	}
}
