package gnt

import (
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
)

// faultGrace is how far a fault curve keeps the old permitted speed (closing
// note 1 of annexes 2 and 3).
const faultGrace units.Length = 100

// faultCurve lowers the permitted speed after a fault.
//
// As the release curve it runs to a stop after a data point was missed (annex
// 2 V, 3 III). The driver leaves it with the Freitaste at or below the release
// speed, or by stopping.
type faultCurve struct {
	running bool
	start   units.Length
	from    units.Speed
}

func (c faultCurve) at(x units.Length, deceleration units.Acceleration) units.Speed {
	return c.from.After(-deceleration, max(0, x-c.start-faultGrace))
}

func (c faultCurve) light(x units.Length) panel.Light {
	if x-c.start < faultGrace {
		return panel.On
	}
	return panel.Flash
}

// fallback leads down to RS and any cap (annex 2 VI, 3 IV). It ends by itself
// when the train is down to the new speed, and the unit stays healthy.
type fallback struct {
	faultCurve
	fromES bool // the restrictions of ES still bind while it runs
}

// noticeFaults starts and ends the fault curves. They start from the speed
// that was permitted in the tick before.
func (u *Unit) noticeFaults(in *Input) {
	curve := faultCurve{running: true, start: in.Position, from: u.status.Permitted}

	if tightened := u.restriction.With(in.Restriction) != u.restriction; tightened {
		if !u.fallback.running {
			u.fallback = fallback{curve, !u.restriction.RSOnly}
		}
		u.sound(noticeSignal, in.Time)
	}
	u.restriction = in.Restriction

	if u.expects && in.Position >= u.next+u.spec.MissingAfter {
		u.expects, u.lost, u.release = false, true, curve
		u.sound(transmissionSignal, in.Time)
	}
	freed := in.Pressed.Has(panel.KeyFrei) && in.Speed <= u.spec.ReleaseSpeed
	if u.release.running && (freed || in.Speed == 0) {
		u.release = faultCurve{}
		u.dismiss()
	}
}
