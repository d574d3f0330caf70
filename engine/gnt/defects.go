package gnt

import (
	"time"

	"bogenschnell/engine/panel"
)

// briefFlash is how long Ü flashes where the annexes say "kurzzeitig".
const briefFlash = 2 * time.Second

// forgetMended drops what a remedy has ended. All else that was found outlasts a restart.
func (u *Unit) forgetMended(d Defects) {
	f := &u.found
	f.Failed, f.TestFails, f.BrakeSticks = f.Failed && d.Failed, f.TestFails && d.TestFails, f.BrakeSticks && d.BrakeSticks
	f.BaliseAntenna, f.CoilAntenna = f.BaliseAntenna && d.BaliseAntenna, f.CoilAntenna && d.CoilAntenna
	f.NoRefill = f.NoRefill && d.NoRefill
}

// noticeDefects finds what shows without a test.
func (u *Unit) noticeDefects(in *Input) {
	d, moving := in.Defects, in.Speed > 0
	if d.Failed && !u.found.Failed {
		u.found.Failed = true
		u.sound(emergencySignal, in.Time)
	}
	if d.BaliseAntenna && !u.found.BaliseAntenna && moving {
		u.found.BaliseAntenna, u.ueFlashUntil = true, in.Time+briefFlash
		u.expects, u.stop = false, u.curveFromHere(in)
		u.sound(transmissionSignal, in.Time)
	}
	if d.CoilAntenna && !u.found.CoilAntenna && moving {
		if u.found.CoilAntenna = true; u.admitted && !u.release.running && !u.stop.running {
			u.startReleaseCurve(in)
		} else {
			u.sound(noticeSignal, in.Time)
		}
	}
	if !moving {
		u.stop = faultCurve{}
	}
	if u.holds() {
		u.fallback, u.release, u.stop, u.brake = fallback{}, faultCurve{}, faultCurve{}, NoBrake
		u.dismiss()
	}
}

// holds tells whether a defect keeps the emergency brake on. Only the
// Störschalter, or a remedy that works, ends that.
func (u *Unit) holds() bool {
	f := &u.found
	return f.Failed || f.BrakeSticks || f.NoRefill || f.BaliseAntenna && !u.stop.running
}

func (u *Unit) showDefects(in *Input) {
	s := &u.status
	if u.holds() {
		s.Held, s.Brake, s.Warning = true, EmergencyBrake, false
		s.Ue, s.G, s.S = panel.Off, panel.Off, panel.On
	}
	if u.found.Failed {
		s.GNT = panel.Flash
	} else if in.Time < u.ueFlashUntil && !s.Held && !s.Tilting {
		s.Ue = panel.Flash
	}
	if u.spec.CollectiveLamp && in.Time < u.collectiveUntil {
		s.Test = panel.Flash
	}
}
