package engine

import (
	"bogenschnell/engine/gnt"
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/pzb"
	"bogenschnell/engine/sifa"
	"bogenschnell/engine/train"
	"bogenschnell/engine/units"
)

// usualEvents is the room kept for faults and magnets, so that a step allocates nothing.
const usualEvents = 8

// Engine wires the systems of one train together.
type Engine struct {
	setup   Setup
	train   *train.Train
	gnt     *gnt.Unit
	pzb     *pzb.Unit
	sifa    sifa.Device
	faults  faults
	display display

	nextDataPoint, nextMagnet int
	magnets                   []line.Frequency // those that acted in this step
	speedHeld                 bool

	snapshot Snapshot
}

// New starts a run.
func New(setup Setup) *Engine {
	spec := setup.Vehicle.GNT
	spec.TrainLength = setup.TrainLength()
	e := &Engine{
		setup:   setup,
		train:   train.New(setup.Vehicle.Dynamics, setup.Start, setup.Speed),
		gnt:     gnt.New(spec, !setup.Cold),
		pzb:     pzb.New(pzb.Spec{Programme: setup.Programme, WachsamWindow: setup.Vehicle.WachsamWindow}, !setup.Cold),
		faults:  faults{silent: make(map[int]Fault, usualEvents), incidents: make([]Incident, 0, usualEvents)},
		magnets: make([]line.Frequency, 0, usualEvents),
	}
	e.snapshot.Controls = setup.Controls()
	e.findTrackside()
	e.react(0)
	return e
}

// Snapshot is the present state. Each step overwrites it; copy it to keep it.
func (e *Engine) Snapshot() *Snapshot { return &e.snapshot }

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
	s.Pressed, s.Controls = c.Keys&^s.Controls.Keys, c

	from := e.train.Position()
	if e.speedHeld {
		e.train.StepOnBench(e.demand())
	} else {
		e.train.Step(e.demand(), e.setup.Line.Gradients.At(from-e.setup.TrainLength()/2))
	}
	moved := e.train.Position() - from
	e.passTrackside(moved)
	e.react(max(moved, -moved))
}

// demand merges the driver's levers with the forced brakings of the step before.
func (e *Engine) demand() train.Demand {
	s := &e.snapshot
	c := &s.Controls
	d := train.Demand{Brake: c.Brake}
	forcedService := s.GNT.Brake == gnt.ServiceBrake && !e.faults.serviceBrake
	forcedEmergency := s.GNT.Brake == gnt.EmergencyBrake || s.PZB.Braking != pzb.NoBraking || s.SifaBrake
	if forcedService {
		d.Brake = 1
	}
	d.Emergency = forcedEmergency || c.Emergency || !c.Battery && s.Speed > 0

	s.TractionLocked = (s.TractionLocked || forcedService || forcedEmergency) && c.Power > 0
	switch {
	case s.TractionLocked || !c.Battery:
	case c.Direction == panel.DirectionV:
		d.Power = c.Power
	case c.Direction == panel.DirectionR:
		d.Power = -c.Power
	}
	return d
}

// react lets every system respond to where the train now is, and fills the snapshot.
func (e *Engine) react(travelled units.Length) {
	s := &e.snapshot
	c := &s.Controls
	s.Position, s.Speed, s.BrakePipe = e.train.Position(), e.train.Speed(), e.train.BrakePipe()
	s.Done = s.Position >= e.setup.End

	e.gnt.Step(&gnt.Input{
		Time: s.Time, Position: s.Position, Speed: s.Speed,
		Powered:   c.Battery && c.GNTBreaker && !c.GNTIsolated,
		Direction: c.Direction, Pressed: s.Pressed, Restriction: e.restriction(),
	})
	pzbInput := pzb.Input{
		Time: s.Time, Travelled: travelled, Speed: s.Speed, Controls: c, Pressed: s.Pressed, Magnets: e.magnets,
	}
	e.pzb.Step(&pzbInput)
	e.sifa.Step(e.setup.Sifa && s.Speed > 0, s.Pressed.Has(panel.KeySifa) || !c.Battery)
	s.GNT, s.PZB, s.SifaBrake = e.gnt.Status(), e.pzb.Status(), e.sifa.Brake()

	e.recordShownFaults(c.Battery)
	s.Incidents = e.faults.incidents
	s.Lamps = panel.Lamps{}
	e.pzb.Light(&s.Lamps, &pzbInput)
	e.indicate()
}

// restriction is what the rest of the vehicle tells the GNT.
func (e *Engine) restriction() gnt.Restriction {
	r := gnt.Restriction{RSOnly: e.faults.tilt != ""}
	if e.snapshot.Controls.PZBIsolated {
		r = r.With(gnt.Restriction{RSOnly: true, Cap: e.setup.Edition.capWithoutPZB()})
	}
	return r
}
