// Package gnt is the on-board unit of the GNT, a ZUB 262, after Ril 483.0301.
//
// Paragraphs are those of the 2014 edition, which alone has the annexes. The
// unit knows the line only from the telegrams that it has received.
package gnt

import (
	"time"

	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
)

// Spec is what differs between vehicles, and every number that the rulebook
// leaves open.
type Spec struct {
	TopSpeed     units.Speed
	TrainLength  units.Length
	Voice        bool // speaks instead of sounding the Schnarre
	ConfirmTest  bool // the driver confirms the function test by softkey
	ReleaseSpeed units.Speed

	CurveDeceleration units.Acceleration // to a restriction, on level track
	FaultDeceleration units.Acceleration
	MissingAfter      units.Length  // how far past a silent data point the unit notices
	TestDuration      time.Duration // of the function test
	TransmissionSound time.Duration // of the Schnarre at a transmission fault
}

// Restriction is what the vehicle allows the unit to grant (3 (9)).
type Restriction struct {
	RSOnly bool        // tilting is not allowed
	Cap    units.Speed // a lower top speed; 0 for none
}

// With combines two restrictions: the more restrictive governs.
func (r Restriction) With(other Restriction) Restriction {
	r.RSOnly = r.RSOnly || other.RSOnly
	if r.Cap == 0 || other.Cap != 0 && other.Cap < r.Cap {
		r.Cap = other.Cap
	}
	return r
}

// Input is what the unit senses during one tick.
type Input struct {
	Time        time.Duration
	Position    units.Length
	Speed       units.Speed
	Powered     bool // battery and circuit breaker on, Störschalter not turned
	Direction   panel.Direction
	Pressed     panel.Set[panel.Key] // the keys that went down in this tick
	Restriction Restriction
}

// Brake is a forced braking by the GNT.
type Brake uint8

// ServiceBrake is the GNT-Zwangsbetriebsbremsung, EmergencyBrake the GNT-Zwangsbremsung.
const (
	NoBrake Brake = iota
	ServiceBrake
	EmergencyBrake
)

func (b Brake) String() string { return [...]string{"none", "service", "emergency"}[b] }

// Basis is what sets the permitted speed.
type Basis uint8

// ByTopSpeed includes a cap. The last two are the curves that follow a fault.
const (
	ByTopSpeed Basis = iota
	ByProfile
	ByBrakingCurve
	ByFallback
	ByReleaseCurve
)

func (b Basis) String() string {
	return [...]string{"top-speed", "profile", "braking-curve", "fallback", "release-curve"}[b]
}

// Status is the unit's state after a tick.
type Status struct {
	Phase     Phase
	Admitted  bool        // it supervises a profile of the line
	Tilting   bool        // that profile is ES, and Ü is lit
	Permitted units.Speed // 0 while the unit is off
	Basis     Basis
	Target    units.Speed // what G asks the driver to slow to
	Warning   bool
	Brake     Brake

	Fallback         bool // a fallback curve runs
	ReleaseCurve     bool // a release curve runs
	TransmissionLost bool // from a missed data point until the next admission

	GNT, Ue, G, S, Test panel.Light
	Sounds              panel.Set[panel.Sound]
}
