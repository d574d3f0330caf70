package driver

import (
	"slices"
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/pzb"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/assess"
)

const (
	// explainsUpTo is how far behind a magnet a braking can be its doing.
	explainsUpTo units.Length = 250
	// atMainSignal is how far behind it that of a 2000 Hz magnet is seen to begin.
	atMainSignal units.Length = 10
	// showsWithin is how soon a 1000 Hz influence has shown in the lamps, or braked the train.
	showsWithin = 6 * time.Second
)

// oddities is what the model has seen of a PZB that does not behave as the signals would have it (Ril 483.0101 15).
type oddities struct {
	passedUpTo units.Length // the magnets that it has seen pass
	expected   line.Magnet  // one that should have acted, until expectedBy
	expectedBy time.Duration
	clearAt    line.Magnet // the last one that should not have

	magnets       []assess.Report // that it has yet to make
	strays, dealt int             // brakings without a cause, and how many of them it has a plan for
	strayKm       line.Km
	awaitsCure    bool // it has restarted a failed PZB, and has yet to see what came of it
}

func (m *Model) watchOddities() {
	o, v, before := &m.odd, &m.seen, &m.symptoms.before
	quiet := runsUninfluenced(before)
	for _, magnet := range m.setup.Line.MagnetsBetween(max(o.passedUpTo, m.setup.Start), v.Position) {
		switch {
		case !magnet.Switched || magnet.At == o.passedUpTo || v.Orders.Of(magnet) != "":
		case m.route.aspects[magnet.Signal] == line.Proceed:
			o.clearAt = magnet
		case magnet.Hz == line.Hz1000 && quiet && m.mustAct(magnet):
			o.expected, o.expectedBy = magnet, v.Time+showsWithin
		}
	}
	o.passedUpTo = max(o.passedUpTo, v.Position)
	if o.expectedBy != 0 && (!runsUninfluenced(&v.Lamps) || v.Time > o.expectedBy) {
		if o.expectedBy = 0; runsUninfluenced(&v.Lamps) {
			m.suspect(engine.MagnetDead, o.expected)
		}
	}
	if m.pzbBraking() && before[panel.LampPZB500] != panel.Flash {
		m.explainBraking(quiet)
	}
}

// mustAct tells whether a signal's magnet acts at any speed, by the aspect that the model has seen.
func (m *Model) mustAct(magnet line.Magnet) bool {
	aspect := m.route.aspects[magnet.Signal]
	return aspect != "" && magnet.LiveAt(aspect) && !magnet.SparesAt(aspect, 1) && !m.setup.Line.SharesMast(magnet.Signal)
}

// runsUninfluenced tells whether the PZB shows one steady blue lamp, and nothing else.
func runsUninfluenced(lamps *panel.Lamps) bool {
	return slices.Contains(lamps[panel.LampPZB55:panel.LampPZB85+1], panel.On) && !showsFunction(lamps) && lamps[panel.LampPZB1000] == panel.Off
}

// explainBraking looks for the cause of a braking that has just begun.
func (m *Model) explainBraking(quiet bool) {
	o, v := &m.odd, &m.seen
	behind := m.setup.Line.MagnetsBetween(v.Position-explainsUpTo, v.Position)
	accountedFor := slices.ContainsFunc(behind, func(magnet line.Magnet) bool {
		return !magnet.Switched || m.route.aspects[magnet.Signal] != line.Proceed || v.Orders.Of(magnet) != ""
	})
	switch past := v.Position - o.clearAt.At; {
	case accountedFor || v.Controls.PZBIsolated || v.Speed > learntSpeeds[pzb.ProgrammeFor(v.TrainData.BrakePercent)].top:
	case o.clearAt.Hz == line.Hz2000 && past < atMainSignal:
		m.suspect(engine.MagnetLive2000, o.clearAt)
	case o.clearAt.Hz == line.Hz1000 && past < explainsUpTo && quiet:
		m.suspect(engine.MagnetLive, o.clearAt)
	case len(behind) == 0 && quiet:
		o.strays, o.strayKm = o.strays+1, m.setup.Line.Km(v.Position)
	}
}

// suspect notes the report of a magnet to the dispatcher (Ril 408.2651 1 (1)).
func (m *Model) suspect(fault engine.Fault, magnet line.Magnet) {
	m.odd.magnets = append(m.odd.magnets, assess.Report{To: assess.Dispatcher, About: fault, Km: m.setup.Line.Km(magnet.At), HasKm: true})
}

// planForOddities follows Ril 483.0101A05. It waits for a braking to be over, and for the call about it.
func (m *Model) planForOddities() []step {
	o, b := &m.odd, &m.belief
	pending := len(o.magnets) > 0 || o.dealt < o.strays
	m.agenda.holding = m.agenda.holding || m.owesOddity()
	switch {
	case pending && m.pzbBraking() && m.seen.Speed > 0:
		return nil
	case len(o.magnets) > 0:
		r := o.magnets[0]
		o.magnets = o.magnets[1:]
		return []step{{action: report, report: r}}
	case o.dealt < o.strays:
		return m.planForStrayBraking()
	case o.awaitsCure && !m.pzbOut() && !slices.Contains(b.faults, engine.PZBUnit) && !m.shows(panel.FaultWaiting):
		fresh := newBelief(m.setup)
		o.awaitsCure, b.cap, b.fallenBack = false, fresh.cap, fresh.fallenBack
		return m.reports(engine.PZBUnit, m.setup.Line.Km(m.seen.Position))
	default:
		return nil
	}
}

// owesOddity tells whether a braking has left something to do before the train goes on.
func (m *Model) owesOddity() bool {
	return m.now.Speed == 0 && (len(m.odd.magnets) > 0 || m.odd.dealt < m.odd.strays)
}

func (m *Model) planForStrayBraking() []step {
	o := &m.odd
	switch o.dealt++; o.dealt {
	case 1:
		return m.reports(engine.PZBUnexplained, o.strayKm)
	case 2:
		return m.planRestart()
	default:
		m.belief.handled = append(m.belief.handled, engine.PZBUnit)
		return append(steps(isolatePZB), m.reports(engine.PZBUnit, o.strayKm)...)
	}
}

func (m *Model) planForFailedPZB() []step {
	plan := steps(stop)
	if m.odd.awaitsCure = true; m.setup.Vehicle.PZB.BrakesOnFailure && m.seen.Time > m.reaction+glance {
		plan = append(plan, callDispatcher)
	}
	return append(plan, m.planRestart()...)
}

// planRestart is measures 5 and 6. With the direction switch at 0, a ZUB 262 loses its test.
func (m *Model) planRestart() []step {
	m.belief.testDue = m.belief.testDue || m.setup.Vehicle.GNT.AsksForTest
	return steps(directionOff, mainOff, awaitRestart, mainOn, directionForward)
}

// toldLive tells whether an order has named a magnet as always live (Ril 483.0101 13 (13), (16) b).
func (m *Model) toldLive(magnet line.Magnet) bool {
	return m.seen.Orders.Of(magnet) == dispatch.AlwaysLive
}
