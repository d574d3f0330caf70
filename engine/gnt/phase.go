package gnt

import (
	"bogenschnell/engine/panel"
)

// Phase is how far the unit has come since it was switched on (section 4).
type Phase uint8

const (
	// Off supervises nothing. With power, it is left at standstill by turning
	// the direction switch to M or V. It is entered when the power goes, or at
	// standstill with the switch at 0, as in a change of cab (4 (6)).
	Off Phase = iota
	// TestDue admits nothing. The Prüftaste leaves it, at standstill in V.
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
	canTest := standing && in.Direction == panel.DirectionV
	switch {
	case !in.Powered || standing && in.Direction == panel.Direction0:
		u.phase = Off
	case u.phase == Off:
		if standing && in.Direction != panel.DirectionR {
			u.phase = TestDue
			u.advancePhase(in)
		}
	case u.phase == Testing:
		u.runTest(in, canTest)
	case canTest && in.Pressed.Has(panel.KeyTest):
		u.phase, u.testStart = Testing, in.Time
		u.dismiss()
	case u.phase == AwaitingConfirmation && !standing:
		u.phase = TestDue
	case u.phase == AwaitingConfirmation && in.Pressed.Has(panel.KeyConfirm):
		u.phase = Ready
	}
}

func (u *Unit) runTest(in *Input, canTest bool) {
	switch {
	case !canTest:
		u.phase = TestDue
	case in.Time-u.testStart < u.spec.TestDuration:
	case u.spec.ConfirmTest:
		u.phase = AwaitingConfirmation
	default:
		u.phase = Ready
	}
}

// showPhase asks for the test (4 (4)) and plays it (4 (5)): the lamps flash
// throughout, the second quarter vents the brake pipe, and the rest refills it.
func (u *Unit) showPhase(in *Input) {
	s := &u.status
	if u.phase == TestDue && in.Speed == 0 {
		s.Ue = panel.Flash
	}
	if u.phase != Testing {
		return
	}
	s.GNT, s.Ue, s.G, s.S, s.Test = panel.Flash, panel.Flash, panel.Flash, panel.Flash, panel.On
	quarter := u.spec.TestDuration / 4
	if venting := in.Time - u.testStart - quarter; venting >= 0 && venting < quarter {
		s.Brake = EmergencyBrake
		u.sound(testSignal, u.testStart+quarter)
	}
}
