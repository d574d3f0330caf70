package driver

import (
	"cmp"
	"slices"
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
)

// belief is what the model takes to be so. It is set when a plan is made, not
// when it is carried out, so that a driver who leaves a step out does not notice.
type belief struct {
	powered, prepared, inDirection, testDue, isolated bool

	sinceTest bool           // the train has not moved since the last test
	atTest    []engine.Fault // what that test showed without a text
	darkUe    bool

	faults  []engine.Fault // those that the desk shows now
	tried   []engine.Fault // whose remedy it has tried
	handled []engine.Fault

	cap          units.Speed // or 0
	fallenBack   bool
	noCoils      bool
	transmitTold bool // the last transmission fault has been reported
	weakTold     bool // and so has the lack of Bremshundertstel
}

func newBelief(setup *engine.Setup) belief {
	b := belief{powered: !setup.Cold, inDirection: !setup.Cold, testDue: setup.Cold && setup.Vehicle.HasGNT()}
	if setup.Brakes.Percent < setup.Vehicle.TiltingNeeds { // annex 3 V
		b.cap, b.fallenBack = setup.Vehicle.WeakBrakesCap(), true
	}
	return b
}

// expectsUe tells whether Ü ought to light at a data point that admits.
func (b *belief) expectsUe(kind line.DataPointKind) bool {
	return !b.fallenBack && !b.isolated && (kind != line.Coil || !b.noCoils)
}

// named are the faults that a display names. A transmission fault is known by its course instead.
var named = [...]struct {
	message panel.Message
	fault   engine.Fault
}{
	{panel.GNTUnitFault, engine.GNTUnit}, {panel.OdometryFault, engine.Odometry}, {panel.NotReady, engine.NotReady},
	{panel.MVBFault, engine.MVB}, {panel.BaliseAntennaFault, engine.BaliseAntenna}, {panel.PZBUnitFault, engine.PZBUnit},
	{panel.PZBLinkFault, engine.PZBLink}, {panel.TiltFault, engine.Tilt}, {panel.MgBrakeFault, engine.MgBrake},
	{panel.DynamicBrakeFault, engine.DynamicBrake}, {panel.CoilAntennaFault, engine.CoilAntenna},
	{panel.BrakePercentLow, engine.BrakePercent}, {panel.TestExpired, engine.TestExpired}, {panel.TestOverdue, engine.TestOverdue},
}

// noteFaults lists the faults that the desk shows, and heeds their speeds at once.
func (m *Model) noteFaults() {
	b, s := &m.belief, &m.symptoms
	b.faults, b.sinceTest = b.faults[:0], b.sinceTest && m.now.Speed == 0
	if m.setup.Vehicle.Display.HasTexts() {
		for _, n := range named {
			b.note(m.shows(n.message), n.fault)
		}
	} else {
		m.noteByLamps()
	}
	b.faults = append(b.faults, b.atTest...)
	const longEnough = 4 * time.Second
	b.note(m.seen.Time-s.heldSince > longEnough && !slices.ContainsFunc(b.faults, m.holdsTrain), engine.BrakeStuck)
	b.note(s.lampWentOut, engine.GNTUnit)
	b.note(m.setup.Vehicle.Border.Fitted && m.setup.Line.Border == nil && m.pzbOut(), engine.PZBUnit)
	b.note(m.sees(panel.LampSifa, panel.Flash), engine.SifaFailed)
	b.note(m.seen.TimetableFailed, engine.TimetableFails)
	b.note(s.falseUe, engine.UeImplausible)
	b.note(m.seen.Controls.GNTIsolated && m.sees(panel.LampUe, panel.On), engine.UeStuck)

	for _, fault := range b.faults {
		m.heed(fault)
	}
}

func (b *belief) note(shown bool, fault engine.Fault) {
	if shown {
		b.faults = append(b.faults, fault)
	}
}

// noteByLamps reads a desk without texts.
func (m *Model) noteByLamps() {
	b, s, vehicle := &m.belief, &m.symptoms, m.setup.Vehicle
	held := m.sees(panel.LampS, panel.On)
	failed := engine.GNTUnit
	if _, has := vehicle.Faults[engine.NotReady]; has {
		failed = engine.NotReady // it looks the same, and has a remedy worth trying
	}
	b.note(held && m.sees(panel.LampGNT, panel.Flash), failed)
	b.note(held && m.sees(panel.LampGNT, panel.On) && (s.stopCurve || b.sinceTest) && !slices.Contains(b.atTest, engine.TestNoRefill) && !m.agenda.watch.running, engine.BaliseAntenna)
	b.note(m.pzbOut(), engine.PZBUnit)
	b.note(m.sees(panel.LampGStFault, panel.On), engine.Tilt)
	b.note(m.sees(panel.LampBrakeFault, panel.On) || s.unnamedFallback && vehicle.LateBrakeLamp, engine.MgBrake)
	b.note(m.displayDark(), engine.MVB)
	b.note(s.unnamedFallback && !vehicle.LateBrakeLamp, engine.PZBLink)
}

func (m *Model) pzbOut() bool {
	return m.sees(panel.LampPZB1000, panel.Flash) && m.sees(panel.LampPZB500, panel.Off) && !m.setup.Desk.PZBIsolated
}

func (m *Model) displayDark() bool {
	return m.setup.Vehicle.Display != engine.NoDisplay && m.seen.Controls.Battery && !m.seen.DisplayOn
}

func (m *Model) lampsNameAFallback() bool {
	return m.sees(panel.LampGStFault, panel.On) || m.sees(panel.LampBrakeFault, panel.On) ||
		m.sees(panel.LampPZB1000, panel.Flash) || m.displayDark() || m.seen.Controls.PZBOff
}

func (m *Model) holdsTrain(fault engine.Fault) bool {
	effect := m.setup.Vehicle.Faults[fault].Effect
	return effect == engine.StopsTrain || effect == engine.FailsBaliseAntenna || effect == engine.KeepsPipeVented
}

// heed takes on the top speed that the rules leave after a fault.
func (m *Model) heed(fault engine.Fault) {
	b, row := &m.belief, m.setup.Vehicle.Faults[fault]
	limit := row.Cap
	switch {
	case fault == engine.PZBLink && m.setup.Edition == engine.Edition2014:
		limit = 100
	case fault == engine.PZBLink || fault == engine.PZBUnit:
		limit = withoutPZB
	case fault == engine.SifaFailed:
		limit = withoutSifa
	case fault == engine.TimetableFails:
		limit = engine.SubstituteSpeed
	case fault == engine.BrakePercent:
		limit = cmp.Or(m.seen.Instruction.Speed, limit)
	}
	if limit != 0 && (b.cap == 0 || limit < b.cap) {
		b.cap = limit
	}
	b.fallenBack = b.fallenBack || row.Effect == engine.FallsBack || row.Effect == engine.FallsBackToPZBCap
	b.noCoils = b.noCoils || fault == engine.CoilAntenna
}
