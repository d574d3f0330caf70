package engine

import (
	"bogenschnell/engine/gnt"
	"bogenschnell/engine/panel"
)

// display is the memory of the diagnosis display.
type display struct {
	calledUp panel.Set[panel.Message] // the fault messages that "St" has fetched
}

// indicate fills the lamps, sounds and messages that the PZB has not set.
func (e *Engine) indicate() {
	s := &e.snapshot
	c, g, lamps := &s.Controls, &s.GNT, &s.Lamps
	tiltFailed := e.faults.tilt != ""
	s.BodyTilts = c.Battery && !tiltFailed && (c.Direction != panel.Direction0 || s.Speed > 0)

	lamps[panel.LampGNT], lamps[panel.LampTest] = g.GNT, g.Test
	lamps[panel.LampUe], lamps[panel.LampG], lamps[panel.LampS] = g.Ue, g.G, g.S
	lamps[panel.LampGStOn] = panel.OnIf(s.BodyTilts)
	lamps[panel.LampGStFault] = panel.OnIf(c.Battery && tiltFailed)
	lamps[panel.LampSifa] = panel.OnIf(e.sifa.Lamp())
	for lamp := range lamps {
		if !e.setup.Vehicle.Lamps.Has(panel.Lamp(lamp)) {
			lamps[lamp] = panel.Off
		}
	}

	s.Sounds = g.Sounds
	s.Sounds.AddIf(s.PZB.Horn, panel.PZBHorn)
	s.Sounds.AddIf(e.sifa.Tone(), panel.SifaTone)

	s.Messages = 0
	if c.Battery {
		s.Messages = e.faultMessages() | e.statusMessages()
	}
}

// faultMessages are the diagnoses. On the 612 each waits for the key "St"
// (annex 2, preliminary note 3), and that of a transmission fault comes only
// after the Freitaste or the stop (annex 2 V).
func (e *Engine) faultMessages() panel.Set[panel.Message] {
	s, stKey := &e.snapshot, e.setup.Vehicle.StKey
	var due panel.Set[panel.Message]
	due.AddIf(e.faults.tilt != "", panel.TiltFault)
	due.AddIf(s.GNT.TransmissionLost && (!stKey || !s.GNT.ReleaseCurve), panel.TransmissionFault)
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
	if !e.setup.Vehicle.StKey {
		m.AddIf(s.GNT.Phase == gnt.TestDue, panel.TestDue)
		m.AddIf(s.GNT.Phase == gnt.Testing, panel.TestRunning)
		m.AddIf(s.GNT.Phase == gnt.AwaitingConfirmation, panel.TestFinished)
	}
	return m
}
