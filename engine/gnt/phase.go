package gnt

import (
	"bogenschnell/engine/panel"
)

// Phase is how far the unit has come since it was switched on (section 4).
type Phase uint8

const (
	// Off supervises nothing. With power, it is left at standstill by turning
	// the direction switch to M or V. It is entered when the power goes, by the
	// Störschalter, or at standstill with the switch at 0.
	Off Phase = iota
	// TestDue admits nothing on a ZUB 262. The Prüftaste leaves it, at standstill in V with the brakes released.
	TestDue
	// Testing ends by itself. Moving, or leaving V, breaks it off.
	Testing
	// AwaitingConfirmation is left by the softkey. Moving voids the test.
	AwaitingConfirmation
	// Ready reads data points. The test can be repeated as from TestDue.
	Ready
)

func (u *Unit) advancePhase(in *Input) {
	standing := in.Speed == 0
	canTest := standing && in.Direction == panel.DirectionV && !in.Defects.Failed
	dead := !in.Powered || in.Isolated
	u.tested = u.tested && !dead && !in.CabChanged // 4 (6)
	switch {
	case dead || standing && in.Direction == panel.Direction0:
		u.phase = Off
	case u.phase == Off:
		if standing && in.Direction != panel.DirectionR {
			u.phase = TestDue
			if u.tested && !u.spec.AsksForTest {
				u.phase = Ready
			}
			u.advancePhase(in)
		}
	case u.phase == Testing:
		u.runTest(in, canTest)
	case in.TestExpires:
		u.phase, u.tested = TestDue, false
		u.dismiss()
	case canTest && in.Pressed.Has(panel.KeyTest):
		u.startTest(in)
	case u.phase == AwaitingConfirmation && !standing:
		u.phase = TestDue
	case u.phase == AwaitingConfirmation && in.Pressed.Has(panel.KeyConfirm):
		u.phase = Ready
	}
}

// startTest needs the brakes ready, but the annexes have a test repeated while the unit's own defect still vents the pipe.
func (u *Unit) startTest(in *Input) {
	if u.refused = in.BrakesNotReady && !u.holds(); !u.refused {
		u.phase, u.testStart, u.tested = Testing, in.Time, false
		u.dismiss()
	}
}

func (u *Unit) runTest(in *Input, canTest bool) {
	switch {
	case !canTest:
		u.phase = TestDue
	case in.Time-u.testStart < u.spec.TestDuration:
	default:
		u.endTest(in)
	}
}

// endTest gives the verdict (annex 2 I, III and IV; annex 3 I).
func (u *Unit) endTest(in *Input) {
	d := in.Defects
	u.found.TestFails, u.found.BaliseAntenna, u.found.CoilAntenna = d.TestFails, d.BaliseAntenna, d.CoilAntenna
	u.found.NoRefill = d.NoRefill
	switch {
	case d.BaliseAntenna:
		u.sound(emergencySignal, in.Time)
	case d.CoilAntenna:
		u.sound(noticeSignal, in.Time)
		u.ueFlashUntil = in.Time + briefFlash
	}
	switch {
	case d.TestFails:
		u.phase = TestDue
	case u.spec.ConfirmTest && !d.BaliseAntenna && !d.NoRefill:
		u.phase = AwaitingConfirmation
	default:
		u.phase, u.tested = Ready, true
	}
}

// showPhase asks for the test (4 (4)) and plays it (4 (5)): the lamps flash
// throughout, the second quarter vents the brake pipe, and the rest refills it.
func (u *Unit) showPhase(in *Input) {
	s := &u.status
	if u.phase == TestDue && in.Speed == 0 && u.spec.AsksForTest && !u.found.Failed {
		s.Ue = panel.Flash
	}
	if u.phase != Testing {
		return
	}
	s.GNT, s.Ue, s.G, s.S, s.Test = panel.Flash, panel.Flash, panel.Flash, panel.Flash, panel.On
	quarter := u.spec.TestDuration / 4
	venting := in.Time - u.testStart - quarter
	if venting >= 0 && (venting < quarter || in.Defects.NoRefill) {
		s.Brake = EmergencyBrake
	}
	if venting >= 0 && venting < quarter {
		u.sound(testSignal, u.testStart+quarter)
	}
}
