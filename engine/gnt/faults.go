package gnt

import (
	"time"

	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
)

// faultGrace is how far a fault curve keeps the old permitted speed (closing
// note 1 of annexes 2 and 3).
const faultGrace units.Length = 100

const (
	coilReleaseSpeed units.Speed = 100
	collectiveFlash              = 10 * time.Second
)

// faultCurve lowers the permitted speed after a fault.
//
// As the release curve it runs to a stop after a data point was missed (annex
// 2 V, 3 III). The driver leaves it with the Freitaste at or below the release
// speed, or by stopping. As the stop curve it follows a failure of the balise
// antenna, cannot be left, and ends with the train being held (annex 3 II.2).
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

// curveFromHere starts from the speed that was permitted in the tick before.
func (u *Unit) curveFromHere(in *Input) faultCurve {
	return faultCurve{running: true, start: in.Position, from: u.status.Permitted}
}

func (u *Unit) noticeRestriction(in *Input) {
	if in.Restriction.Causes > u.restriction.Causes {
		if !u.fallback.running {
			u.fallback = fallback{u.curveFromHere(in), !u.restriction.RSOnly}
		}
		u.sound(noticeSignal, in.Time)
		u.collectiveUntil = in.Time + collectiveFlash
	}
	u.restriction = in.Restriction
}

func (u *Unit) noticeTransmission(in *Input) {
	if u.expects && in.Position >= u.next+u.spec.MissingAfter {
		u.lost = true
		u.startReleaseCurve(in)
	}
	freed := in.Pressed.Has(panel.KeyFrei) && in.Speed <= u.releaseSpeed()
	if u.release.running && (freed || in.Speed == 0) {
		u.release = faultCurve{}
		u.dismiss()
	}
}

func (u *Unit) startReleaseCurve(in *Input) {
	u.expects, u.release = false, u.curveFromHere(in)
	u.sound(transmissionSignal, in.Time)
}

// releaseSpeed is higher when the train's own coil channel has failed (annex 2 V, 3 II.1).
func (u *Unit) releaseSpeed() units.Speed {
	if u.found.CoilAntenna {
		return max(u.spec.ReleaseSpeed, coilReleaseSpeed)
	}
	return u.spec.ReleaseSpeed
}
