package driver

import (
	"slices"

	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/assess"
)

// operatorFaults are those that the 2025 edition has reported to the operator too (6 (3) and (4)).
// The model counts any fault that holds the train among the brakings that do not release.
var operatorFaults = []engine.Fault{
	engine.DataPointMissing, engine.ReceptionLost, engine.BrakeStuck, engine.MgBrake, engine.DynamicBrake, engine.UeImplausible,
	engine.BrakePercent, engine.PZBUnexplained,
}

// nextPlan is what to do about the most pressing thing, or nil.
func (m *Model) nextPlan() []step {
	if plan := m.planStart(); plan != nil {
		return plan
	}
	if plan := m.planForBorder(); plan != nil {
		return plan
	}
	if plan := m.planForOddities(); plan != nil {
		return plan
	}
	b := &m.belief
	for _, fault := range b.faults {
		// What can wait does so until the braking is done.
		if !slices.Contains(b.handled, fault) && (!m.symptoms.alarm || m.holdsTrain(fault)) {
			return m.planFor(fault)
		}
	}
	switch {
	case m.seen.Orders.IsolateGNT && !b.isolated:
		b.isolated = true
		return steps(slowDown, isolateGNT)
	case b.testDue && !b.isolated:
		b.testDue = false
		return steps(test)
	case m.setup.Brakes.TooWeak() && m.setup.Vehicle.HasGNT() && !b.weakTold: // the PZB counts as failed
		b.weakTold = true
		return m.reports(engine.PZBUnit, m.setup.Line.Km(m.seen.Position))
	}
	if plan := m.planForTransmission(); plan != nil || m.symptoms.alarm {
		return plan
	}
	return m.planForRadio()
}

// planStart gets the right cab going (section 4).
func (m *Model) planStart() []step {
	b, desk := &m.belief, &m.setup.Desk
	switch {
	case !b.powered:
		b.powered = true
		return steps(batteryOn)
	case !b.prepared:
		b.prepared = true
		var plan []step
		if desk.RearCab {
			plan, b.inDirection, b.testDue = steps(directionOff, changeCab), false, m.setup.Vehicle.HasGNT()
		}
		if m.controls.TrainData != m.setup.TrainData() && m.setup.Brakes.MinimumFor != engine.ForSubstituteData {
			plan = append(plan, steps(stop, enterTrainData)...)
		}
		if desk.PZBOff && m.setup.Line.Border == nil { // Ril 483.0101 12 (7)
			plan = append(plan, steps(stop, mainOn)...)
		}
		if plan != nil {
			return plan
		}
		return m.planStart()
	case !b.inDirection:
		b.inDirection = true
		plan := steps(directionForward)
		// Lamp GNT then stays dark, and the two switches show why (6 (2) b).
		if desk.GNTIsolated {
			plan = append(plan, steps(restoreGNT)...)
		}
		if desk.BreakerOff {
			plan = append(plan, steps(breakerOn)...)
		}
		return plan
	default:
		return nil
	}
}

func (m *Model) planFor(fault engine.Fault) []step {
	b, row := &m.belief, m.setup.Vehicle.Faults[fault]
	if fault == engine.PZBUnit && !m.odd.awaitsCure {
		return m.planForFailedPZB()
	}
	if row.Remedy != "" && row.Remedy != engine.ByRestart && !slices.Contains(b.tried, fault) && (b.sinceTest || row.Effect == engine.StopsTrain) && !b.isolated {
		b.tried = append(b.tried, fault)
		return m.planRemedy(row.Remedy, row.Effect)
	}
	b.handled = append(b.handled, fault)
	var plan []step
	switch {
	case fault == engine.UeStuck:
		return steps(breakerOff)
	case fault == engine.PZBUnit:
		plan, m.odd.awaitsCure = steps(stop, isolatePZB), false
	case fault == engine.TestExpired || fault == engine.TestOverdue:
		b.testDue = false
		return steps(stop, test)
	case fault == engine.TimetableFails:
		plan = steps(stop)
	case b.isolated:
	case fault == engine.UeImplausible:
		plan = steps(stopInStation, isolateGNT)
	case m.holdsTrain(fault), fault == engine.BrakeStuck, fault == engine.TestFails, fault == engine.TestNoVenting, fault == engine.LampDark && b.darkUe:
		plan, b.isolated = steps(stop, isolateGNT), true
	}
	return append(plan, m.reports(fault, m.setup.Line.Km(m.seen.Position))...)
}

func (m *Model) planRemedy(remedy engine.Remedy, effect engine.Effect) []step {
	switch b := &m.belief; {
	case remedy == engine.ByTest:
		return steps(test)
	case remedy == engine.ByDirection:
		return steps(stop, directionOff, directionForward)
	case effect == engine.StopsTrain:
		b.testDue = true // if the unit comes back
		return steps(stop, breakerOff, breakerOn)
	default:
		return steps(breakerOff, breakerOn, test)
	}
}

// planForTransmission waits for the next data point that can admit, since only
// that tells a fault of the track from one of the vehicle (6 (3) a).
func (m *Model) planForTransmission() []step {
	s, b := &m.symptoms, &m.belief
	switch {
	case s.transmissions == 0 || s.alarm:
		return nil
	case (s.transmissions > 1 || s.notReadmitted) && !b.isolated:
		b.isolated = true
		b.transmitTold = true
		return append(steps(stop, isolateGNT), m.reports(engine.ReceptionLost, s.firstFaultKm)...)
	case b.transmitTold || slices.Contains(b.faults, engine.CoilAntenna) || s.awaitsReturn && m.canAwaitAdmission():
		return nil
	default:
		b.transmitTold = true
		return m.reports(engine.DataPointMissing, s.firstFaultKm)
	}
}

func (m *Model) canAwaitAdmission() bool {
	const toReport units.Length = 900
	return slices.ContainsFunc(m.setup.Line.DataPoints[m.symptoms.nextPoint:], func(p line.DataPoint) bool {
		return p.Admits() && p.At < m.setup.End-toReport
	})
}

func (m *Model) reports(fault engine.Fault, km line.Km) []step {
	r := assess.Report{To: assess.Operations, About: fault, Km: km, HasKm: true}
	plan := []step{{action: report, report: r}}
	since2025 := m.setup.Edition == engine.Edition2025 && (slices.Contains(operatorFaults, fault) || m.holdsTrain(fault))
	if r.To = assess.Operator; since2025 || fault == engine.PZBUnit || fault == engine.TimetableFails { // Ril 483.0101 15 (7), 408.2691 4 (2)
		plan = append(plan, step{action: report, report: r})
	}
	return plan
}

// judgeTest draws the conclusions of a function test that it has watched (4 (5), 6 (2)).
func (m *Model) judgeTest(w *testWatch) []step {
	b := &m.belief
	if w.flashed&^panel.SetOf(panel.LampUe) == 0 { // it never started
		return nil
	}
	b.sinceTest, b.atTest = true, b.atTest[:0]
	dark := m.setup.Vehicle.Lamps & testLamps &^ w.flashed
	b.darkUe = dark.Has(panel.LampUe)
	held := m.sees(panel.LampS, panel.On)
	for fault, shown := range map[engine.Fault]bool{
		engine.LampDark:      dark != 0,
		engine.TestFails:     m.sees(panel.LampUe, panel.Flash),
		engine.TestNoVenting: !w.vented,
		engine.TestNoRefill:  w.filled && w.vented && !w.refilled && held,
		engine.TestNoSound:   !w.sounded,
		engine.CoilAntenna:   w.soundAfter && !held && !m.setup.Vehicle.Display.HasTexts(),
	} {
		if shown {
			b.atTest = append(b.atTest, fault)
		}
	}
	slices.Sort(b.atTest)
	if m.shows(panel.TestFinished) && !b.darkUe && w.vented {
		return steps(confirm)
	}
	return nil
}
