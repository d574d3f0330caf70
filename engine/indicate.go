package engine

import (
	"bogenschnell/engine/gnt"
	"bogenschnell/engine/panel"
)

// indicate fills the lamps, sounds and messages that the PZB has not set.
func (e *Engine) indicate() {
	s := &e.snapshot
	c := &s.Controls
	s.BodyTilts = c.Battery && e.setup.Vehicle.HasGNT() && e.faults.find(Tilt) == nil && (c.Direction != panel.Direction0 || s.Speed > 0)
	e.lightLamps()

	if s.Sounds = s.GNT.Sounds; e.faults.has(SilencesGNT) {
		s.Sounds = 0
	}
	s.Sounds.AddIf(s.PZB.Horn, panel.PZBHorn)
	s.Sounds.AddIf(s.PZB.Warning && !s.PZB.Horn, panel.PZBHornIntermittent)
	s.Sounds.AddIf(e.sifa.Tone() || e.sifaSoundsFault(), panel.SifaTone)
	s.Sounds.AddIf(s.Time < e.callUntil || e.calls.Sounds(s.Time) || c.Battery && e.radio.Sounds(), panel.RadioCall)
	s.Sounds.AddIf(s.Border.AwaitsAck && c.Battery, panel.TransitionTone)

	e.fillDisplay()
	e.showSlip()
	e.showEquipment()
}

func (e *Engine) lightLamps() {
	s := &e.snapshot
	g, lamps, battery := &s.GNT, &s.Lamps, s.Controls.Battery
	lamps[panel.LampGNT], lamps[panel.LampTest] = g.GNT, g.Test
	lamps[panel.LampUe], lamps[panel.LampG], lamps[panel.LampS] = g.Ue, g.G, g.S
	lamps[panel.LampGStOn] = panel.OnIf(s.BodyTilts)
	lamps[panel.LampSifa] = panel.OnIf(e.sifa.Lamp())

	working := e.setup.Vehicle.Lamps
	for i := range e.faults.active {
		switch a := &e.faults.active[i]; {
		case a.Fault == Tilt:
			lamps[panel.LampGStFault] = panel.OnIf(battery)
		case a.Fault == MgBrake || a.Fault == DynamicBrake || a.Fault == BrakePercent:
			// Annex 1, note 1.
			if battery && (!e.setup.Vehicle.LateBrakeLamp || a.brakings >= 2) {
				lamps[panel.LampBrakeFault] = panel.On
			}
		case a.Effect == LightsUe && e.falseUe(), a.Effect == LightsUeIfIsolated && e.stuckUe():
			lamps[panel.LampUe] = panel.On
		case a.Effect == DisablesSifa && battery:
			lamps[panel.LampSifa] = panel.Flash
		case a.Effect == DarkensLamp:
			working &^= panel.SetOf(a.Lamp)
		}
	}
	for lamp := range lamps {
		if !working.Has(panel.Lamp(lamp)) {
			lamps[lamp] = panel.Off
		}
	}
}

// falseUe tells whether the fault ue-implausible would light Ü now.
func (e *Engine) falseUe() bool {
	g := &e.snapshot.GNT
	return g.Phase != gnt.Off && g.Ue == panel.Off && !g.Admitted && !g.Held && !g.StopCurve
}

// stuckUe tells whether the fault ue-stuck would light Ü now.
func (e *Engine) stuckUe() bool {
	c := &e.snapshot.Controls
	return c.Battery && c.GNTBreaker && c.GNTIsolated
}
