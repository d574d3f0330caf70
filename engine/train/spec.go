// Package train moves a train, taken as a point mass, under traction, running
// resistance, gradient and its air brake.
package train

import (
	"time"

	"bogenschnell/engine/units"
)

// Spec describes how a train runs.
type Spec struct {
	Mass           units.Mass
	RotatingFactor float64 // how much the rotating parts add to the inertia, such as 1.08
	Traction       Traction
	Resistance     Resistance
	ServiceBrake   units.Acceleration
	EmergencyBrake units.Acceleration
	BuildUp        time.Duration // from released to fully applied; 0 is at once
}

// Traction gives the most that a vehicle can pull at a speed.
type Traction interface {
	Force(units.Speed) units.Force
}

// PowerLimited is traction with a constant force up to the speed at which the
// power at the wheel runs out.
type PowerLimited struct {
	Starting units.Force
	AtWheel  units.Power
}

// Force implements [Traction].
func (p PowerLimited) Force(v units.Speed) units.Force {
	if v <= 0 {
		return p.Starting
	}
	return min(p.Starting, units.Force(float64(p.AtWheel)/v.MetresPerSecond()))
}

// Resistance is the running resistance A + B·u + C·u², with u the speed in
// units of 100 km/h.
type Resistance struct{ A, B, C units.Force }

func (r Resistance) at(v units.Speed) units.Force {
	u := units.Force(v / 100)
	return r.A + r.B*u + r.C*u*u
}
