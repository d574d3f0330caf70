package engine

import (
	"bogenschnell/engine/gnt"
	"bogenschnell/engine/panel"
)

// diagnoses are the faults that the display names for as long as they last.
var diagnoses = map[Fault]panel.Message{
	NotReady: panel.NotReady, Tilt: panel.TiltFault, MgBrake: panel.MgBrakeFault, DynamicBrake: panel.DynamicBrakeFault,
	MVB: panel.MVBFault, Odometry: panel.OdometryFault, GNTUnit: panel.GNTUnitFault,
	PZBUnit: panel.PZBUnitFault, PZBLink: panel.PZBLinkFault,
	TestExpired: panel.TestExpired, TestOverdue: panel.TestOverdue, SifaFailed: panel.SifaFault, BrakePercent: panel.BrakePercentLow,
}

// display is the memory of the diagnosis display.
type display struct {
	calledUp panel.Set[panel.Message] // the fault messages that "St" has fetched
}

// fillDisplay lets a display without GNT texts go dark when the MVB fails (annex 2 VIII).
func (e *Engine) fillDisplay() {
	s, kind := &e.snapshot, e.setup.Vehicle.Display
	s.DisplayOn = s.Controls.Battery && kind != NoDisplay && (kind.HasTexts() || e.faults.find(MVB) == nil)
	s.Messages = 0
	switch {
	case !s.DisplayOn:
	case kind == TransitionDisplay:
		s.Messages = e.border.Messages(&s.Controls)
	case kind.HasTexts():
		s.Messages = e.faultMessages() | e.statusMessages()
	}
}

// faultMessages are the diagnoses. On the 612 each waits for the key "St" (annex 2,
// preliminary note 3), that of a release curve comes only after the Freitaste or
// the stop (annex 2 V), and a failed test has none (3 (8)).
func (e *Engine) faultMessages() panel.Set[panel.Message] {
	s, stKey := &e.snapshot, e.setup.Vehicle.Display == StKeyDisplay
	g := &s.GNT
	var due panel.Set[panel.Message]
	for i := range e.faults.active {
		a := &e.faults.active[i]
		message, named := diagnoses[a.Fault]
		due.AddIf(named && (a.Effect != StopsTrain || a.recorded || g.Found.Failed) && (!a.agesTest() || a.recorded), message)
	}
	told := !stKey || !g.ReleaseCurve
	due.AddIf(g.TransmissionLost && told, panel.TransmissionFault)
	due.AddIf(g.Found.CoilAntenna && told, panel.CoilAntennaFault)
	due.AddIf(g.Found.BaliseAntenna, panel.BaliseAntennaFault)
	due.AddIf(g.Found.TestFails && !stKey, panel.TestFailed)

	if !stKey || s.Pressed.Has(panel.KeySt) {
		e.display.calledUp = due
	}
	e.display.calledUp &= due
	shown := e.display.calledUp
	shown.AddIf(shown != due, panel.FaultWaiting)
	return shown
}

// statusMessages tell of the Störschalter and, on a display with softkeys,
// stand in for the lamps that accompany the function test (3 (6) and (8)).
func (e *Engine) statusMessages() panel.Set[panel.Message] {
	s := &e.snapshot
	var m panel.Set[panel.Message]
	m.AddIf(s.Controls.GNTIsolated, panel.GNTIsolated)
	m.AddIf(s.Controls.PZBIsolated, panel.PZBIsolated)
	m.AddIf(s.GNT.TestRefused && s.Speed == 0 && !e.brakesReadyForTest(), panel.TestRefused)
	if g := &s.GNT; e.setup.Vehicle.Display == SoftkeyDisplay && !g.Found.Failed {
		m.AddIf(g.Phase == gnt.TestDue && !g.Found.TestFails, panel.TestDue)
		m.AddIf(g.Phase == gnt.Testing, panel.TestRunning)
		m.AddIf(g.Phase == gnt.AwaitingConfirmation, panel.TestFinished)
	}
	return m
}
