package engine

import (
	"math"

	"bogenschnell/engine/units"
)

// MostTilt is how far the body can tilt against its bogies.
const MostTilt units.Angle = 8 * math.Pi / 180

// How the body follows a curve. All are assumptions.
const (
	tiltsAbove units.Speed        = 70  // below, the body stays upright
	tiltsFully units.Speed        = 90  // from here on, the speed holds nothing back
	tiltsFrom  units.Acceleration = 0.4 // sideways, in the plane; the cant alone takes up that much
	fullTiltAt units.Acceleration = 2.6

	fastestTilt = MostTilt / 2 * units.Angle(units.Tick) / 1e9 // in a tick; from upright to the stop takes 2 s
	tiltEasing  = 0.08                                         // the share of what is left that a tick makes up
	// aimEvery spares the search for the curve in most steps.
	aimEvery = 5 * units.Tick
)

// tiltBody moves the body one tick towards the angle that suits curve and speed, or upright without the tilting system.
func (e *Engine) tiltBody() {
	s := &e.snapshot
	if s.Time%aimEvery == 0 {
		e.tiltAim = 0
		if s.BodyTilts && s.Speed > tiltsAbove {
			e.tiltAim = tiltFor(s.Speed, e.setup.Line.Curvature(s.Position))
		}
	}
	const settled units.Angle = 1e-5
	if left := e.tiltAim - s.BodyTilt; left > settled || left < -settled {
		s.BodyTilt += min(fastestTilt, max(-fastestTilt, left*tiltEasing))
	} else {
		s.BodyTilt = e.tiltAim
	}
}

func tiltFor(speed units.Speed, curvature float64) units.Angle {
	v := speed.MetresPerSecond()
	sideways := units.Acceleration(v * v * math.Abs(curvature))
	share := min(1, max(0, float64((sideways-tiltsFrom)/(fullTiltAt-tiltsFrom)))) * min(1, float64((speed-tiltsAbove)/(tiltsFully-tiltsAbove)))
	return MostTilt * units.Angle(math.Copysign(share, curvature))
}
