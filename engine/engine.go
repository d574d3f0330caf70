package engine

import (
	"slices"
	"time"

	"bogenschnell/engine/border"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/gnt"
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/pzb"
	"bogenschnell/engine/radio"
	"bogenschnell/engine/sifa"
	"bogenschnell/engine/train"
	"bogenschnell/engine/units"
)

// usualEvents is the room kept for faults and magnets, so that a step allocates nothing.
const usualEvents = 8

// Engine wires the systems of one train together.
type Engine struct {
	setup      Setup
	train      *train.Train
	gnt        *gnt.Unit
	pzb        *pzb.Unit
	sifa       sifa.Device
	border     *border.Unit
	radio      *radio.Unit
	faults     faults
	display    display
	pzbBraking pzbBraking
	calls      dispatch.Unit
	dispatcher dispatcher

	nextDataPoint, nextMagnet, nextPost int
	magnets                             []line.Frequency // those that acted in this step
	callUntil                           time.Duration    // of the radio call that brings an order
	slipUntil                           time.Duration
	speedHeld                           bool
	pzbMended                           bool // since the last step
	timekeeper                          timekeeper
	tiltAim                             units.Angle

	atTerminus time.Duration // for how long the train has stood there

	snapshot Snapshot
}

// New starts a run.
func New(setup Setup) *Engine {
	e := &Engine{
		setup:   setup,
		train:   train.New(setup.Vehicle.Dynamics, setup.Start, setup.Speed),
		gnt:     gnt.New(setup.Vehicle.GNT, !setup.Cold),
		pzb:     pzb.New(setup.Vehicle.PZB, !setup.Cold),
		border:  border.New(setup.Vehicle.Border, setup.Line, setup.Start, setup.Controls().Country),
		faults:  faults{active: make([]activeFault, 0, usualEvents), silent: make(map[int]Fault, usualEvents)},
		magnets: make([]line.Frequency, 0, usualEvents),
	}
	e.radio = radio.New(&e.setup.Radio)
	s := &e.snapshot
	s.Controls, s.TrainData, s.RearCab = setup.Controls(), setup.Controls().TrainData, setup.Desk.RearCab
	s.Incidents, s.Influences = make([]Incident, 0, usualEvents), make([]line.Magnet, 0, usualEvents)
	s.Aspects = slices.Repeat([]line.Aspect{line.Proceed}, len(setup.Line.Signals))
	s.Pictures = slices.Clone(s.Aspects)
	s.Weather, s.WetRail = setup.Weather.Settled(), setup.Rain
	e.findTrackside()
	e.react(0)
	return e
}

// Snapshot is the present state. Each step overwrites it; copy it to keep it.
func (e *Engine) Snapshot() *Snapshot { return &e.snapshot }

// PermittedAhead is the GNT's supervision curve at a place ahead, by what it knows now. It is 0 while that is off.
func (e *Engine) PermittedAhead(x units.Length) units.Speed { return e.gnt.PermittedAhead(x) }

// HoldSpeed imposes a speed, whatever traction and brakes do, as on a test bench.
func (e *Engine) HoldSpeed(speed units.Speed) {
	e.speedHeld = true
	e.train.Impose(speed)
	e.snapshot.Speed, e.snapshot.OnBench = speed, true
}

// FreeSpeed ends [Engine.HoldSpeed].
func (e *Engine) FreeSpeed() { e.speedHeld = false }

// Step advances by one tick with the controls as given. Once the run is done,
// time stands still.
func (e *Engine) Step(c panel.Controls) {
	s := &e.snapshot
	if s.Done {
		return
	}
	s.Time += units.Tick
	e.setup.Vehicle.dropAbsent(&c)
	e.applyRemedies(&s.Controls, &c)
	s.Pressed = c.Keys &^ s.Controls.Keys
	s.Pressed.AddIf(c.SifaPedal == panel.PedalDown && s.Controls.SifaPedal != panel.PedalDown, panel.KeySifa)
	s.Controls = c

	e.handOverOrders()
	from, demand := e.train.Position(), e.demand()
	s.Effort = demand.Effort()
	if e.speedHeld {
		e.train.StepOnBench(demand)
	} else {
		e.train.Step(demand, e.setup.Line.Gradients.At(from-e.setup.TrainLength()/2))
	}
	moved := e.train.Position() - from
	e.passTrackside(moved)
	e.react(max(moved, -moved))
	e.tiltBody()
}

// demand merges the driver's levers with the forced brakings of the step before.
func (e *Engine) demand() train.Demand {
	s := &e.snapshot
	c := &s.Controls
	d := train.Demand{Brake: c.Brake, Wet: s.WetRail}
	byGNT := s.GNT.Brake
	if byGNT != gnt.NoBrake && e.faults.has(DisablesBrakes) {
		byGNT = gnt.NoBrake
	}
	forcedService := byGNT == gnt.ServiceBrake && !e.faults.has(WeakensServiceBrake)
	forcedEmergency := byGNT == gnt.EmergencyBrake || s.PZB.Vents || s.SifaBrake || s.Border.Braking != border.NoTrouble
	if forcedService {
		d.Brake = 1
	}
	d.Emergency = forcedEmergency || c.Emergency || !c.Battery && s.Speed > 0

	s.TractionLocked = (s.TractionLocked || forcedService || forcedEmergency) && c.Power > 0
	switch {
	case s.TractionLocked || !c.Battery || s.Border.NoTraction || s.Border.Resetting || e.startLocked():
	case c.Direction == panel.DirectionV:
		d.Power = c.Power
	case c.Direction == panel.DirectionR:
		d.Power = -c.Power
	}
	if s.RearCab {
		d.Power = -d.Power
	}
	return d
}

// react lets every system respond to where the train now is, and fills the snapshot.
func (e *Engine) react(travelled units.Length) {
	s := &e.snapshot
	c := &s.Controls
	s.Position, s.Speed, s.BrakePipe = e.train.Position(), e.train.Speed(), e.train.BrakePipe()
	s.Done = s.Position >= e.setup.End || e.hasTerminated()

	cabChanged := e.workAtStandstill()
	s.Restriction = e.restriction()
	inCharge := s.Border.Active
	e.stepBorder()
	e.radio.Step(s.Time, s.Position)
	s.Radio = *e.radio.Status()
	e.stepCalls()

	e.gnt.Step(&gnt.Input{
		Time: s.Time, Position: s.Position, Speed: s.Speed, TrainLength: e.lengthForGNT(),
		Powered: c.Battery && c.GNTBreaker && e.setup.Vehicle.HasGNT(), Isolated: c.GNTIsolated, Direction: c.Direction, CabChanged: cabChanged,
		Pressed: s.Pressed, Restriction: s.Restriction, Defects: e.faults.defects(),
		BrakesNotReady: !e.brakesReadyForTest(), TestExpires: e.testExpires(),
	})
	pzbInput := pzb.Input{
		Time: s.Time, Travelled: travelled, Speed: s.Speed, Controls: c, Pressed: s.Pressed, Magnets: e.magnets,
		Programme: pzb.ProgrammeFor(s.TrainData.BrakePercent), Failed: e.faults.find(PZBUnit) != nil,
		Inactive: s.Border.Active != border.PZB || c.PZBOff, TakesOver: s.Border.Active != inCharge || e.pzbMended,
		Stray: e.brakesWithoutCause(),
	}
	e.pzbMended = false
	e.pzb.Step(&pzbInput)
	e.stepSifa()
	s.GNT, s.PZB, s.SifaBrake = e.gnt.Status(), e.pzb.Status(), e.sifa.Brake()

	s.Lamps = panel.Lamps{}
	e.pzb.Light(&s.Lamps, &pzbInput)
	e.border.Light(&s.Lamps, c)
	e.indicate()
	e.recordIncidents()
	e.notePZBBraking()
	e.sightSignals()
	e.keepTime()
}

func (e *Engine) stepSifa() {
	s := &e.snapshot
	watching := e.setup.Sifa && s.Speed > 0
	if watching && s.Controls.SifaPedal == panel.PedalUp {
		e.sifa.LetGo()
	}
	e.sifa.Step(watching, s.Pressed.Has(panel.KeySifa) || !s.Controls.Battery || e.faults.has(DisablesSifa))
}

// workAtStandstill does what can be done only then: train data are taken over,
// and with the direction switch at 0 the driver can change cabs.
func (e *Engine) workAtStandstill() (cabChanged bool) {
	s := &e.snapshot
	if s.Speed > 0 {
		return false
	}
	if e.setup.Brakes.MinimumFor != ForSubstituteData {
		s.TrainData = s.Controls.TrainData
	}
	cabChanged = s.Pressed.Has(panel.KeyChangeCab) && s.Controls.Direction == panel.Direction0
	s.RearCab = s.RearCab != cabChanged
	return cabChanged
}

// lengthForGNT comes from the coupled units, or from the train data (section 1).
func (e *Engine) lengthForGNT() units.Length {
	if e.setup.Vehicle.LengthFromTrainData {
		return e.snapshot.TrainData.Length
	}
	return e.setup.TrainLength()
}
