// Package gnt is the on-board unit of the GNT, a ZUB 122 or ZUB 262, after Ril 483.0301.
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
	Voice        bool // speaks instead of sounding the Schnarre
	ConfirmTest  bool // the driver confirms the function test by softkey
	ReleaseSpeed units.Speed

	// What sets the ZUB 262 apart from the ZUB 122.
	ReadsBalises     bool
	AsksForTest      bool // and admits nothing without it (4 (4))
	AnnouncesUnderRS bool // 3 (13)
	FallbackFlashes  bool // Ü flashes during a fallback, instead of going dark

	CollectiveLamp    bool // "Störung/Prüfen" flashes for 10 s at a fallback (6 (3) d)
	FlashesIfIsolated bool // lamp GNT does (3 (8))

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
	Causes int         // how many things restrict; each new one is signalled
}

// With combines two restrictions: the more restrictive governs.
func (r Restriction) With(other Restriction) Restriction {
	r.RSOnly, r.Causes = r.RSOnly || other.RSOnly, r.Causes+other.Causes
	if r.Cap == 0 || other.Cap != 0 && other.Cap < r.Cap {
		r.Cap = other.Cap
	}
	return r
}

// Defects is what is wrong with the unit itself.
type Defects struct {
	Failed        bool // it brakes to a stop and holds the train
	BaliseAntenna bool // found by the test, or as soon as the train moves
	CoilAntenna   bool // likewise
	TestFails     bool
	BrakeSticks   bool // an emergency brake does not release
	NoRefill      bool // nor does that of the function test
}

// Input is what the unit senses during one tick.
type Input struct {
	Time        time.Duration
	Position    units.Length
	Speed       units.Speed
	TrainLength units.Length
	Powered     bool // battery and circuit breaker are on
	Isolated    bool
	Direction   panel.Direction
	CabChanged  bool
	Pressed     panel.Set[panel.Key] // the keys that went down in this tick
	Restriction Restriction
	Defects     Defects

	BrakesNotReady bool // for the function test (Ril 483.0300 4 (7) 2)
	TestExpires    bool // in this tick (4 (7) 1)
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

// ByTopSpeed includes a cap. The last three are the curves that follow a fault.
const (
	ByTopSpeed Basis = iota
	ByProfile
	ByBrakingCurve
	ByFallback
	ByReleaseCurve
	ByStopCurve
)

func (b Basis) String() string {
	return [...]string{"top-speed", "profile", "braking-curve", "fallback", "release-curve", "stop-curve"}[b]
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

	Fallback         bool        // a fallback curve runs
	ReleaseCurve     bool        // a release curve runs
	ReleaseSpeed     units.Speed // at or below which the Freitaste ends it
	StopCurve        bool        // a curve to a stop runs that cannot be released
	Held             bool        // a defect applies the emergency brake, until the unit is isolated
	TransmissionLost bool        // from a missed data point until the next admission
	TestRefused      bool        // the Prüftaste was last pressed while the brakes were not ready
	Found            Defects     // those that have come to light

	GNT, Ue, G, S, Test panel.Light
	Sounds              panel.Set[panel.Sound]
}
