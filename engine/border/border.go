// Package border is the on-board unit that switches between the PZB and a foreign
// train protection system at a border. Paragraphs are those of the instruction
// "ETCS-basierte Transition" of 2010; section 4 mirrors section 3.
package border

import (
	"time"

	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
)

// acknowledgeWithin runs from the switch-over (3.2.1.1).
const acknowledgeWithin = 5 * time.Second

// The figures that the instruction does not give.
const (
	// CoherenceDistance is how far behind the switch-over the coherence is checked.
	CoherenceDistance units.Length = 700
	resetTime                      = 10 * time.Second
	tractionTime                   = 8 * time.Second // to change the traction over
)

// Spec is what differs between vehicles. The zero Spec has no such unit.
type Spec struct {
	Fitted bool
	// TGV has KVB, which shows nothing, a country switch, and the coherence check.
	TGV bool
}

// System is a train protection system.
type System uint8

// The two systems of a vehicle.
const (
	PZB System = iota
	Foreign
)

func (s System) String() string { return [...]string{"pzb", "foreign"}[s] }

// SystemFor is the system of the one network or the other.
func SystemFor(abroad bool) System {
	if abroad {
		return Foreign
	}
	return PZB
}

// Other is the system of the other side.
func (s System) Other() System { return 1 - s }

// Country is the position of the country switch that goes with the system.
func (s System) Country() panel.Country { return [...]panel.Country{panel.Germany, panel.France}[s] }

// Isolated tells whether the system's Störschalter is at "AUS".
func (s System) Isolated(c *panel.Controls) bool {
	return s == PZB && c.PZBIsolated || s == Foreign && c.ForeignIsolated
}

// Off tells whether the system's main switch is at "AUS".
func (s System) Off(c *panel.Controls) bool {
	return s == PZB && c.PZBOff || s == Foreign && c.ForeignOff
}

// Trouble is something that goes wrong with a transition.
type Trouble uint8

// Those from AnnouncingFaulty to NoSwitch are defects, which are put in from
// outside. The others follow from the desk.
const (
	NoTrouble         Trouble = iota
	AnnouncingFaulty          // 3.2.1.1
	AnnouncingMissing         // 3.2.1.2
	ExecutingFaulty           // 3.2.2.1
	ExecutingMissing          // 3.2.2.2
	SwitchFails               // 3.2.3
	NoSwitch                  // 3.2.4
	NotAcknowledged           // 3.2.3
	CountryWrong              // 3.2.5
	NewIsolated               // 3.2.6: the system that takes over
	OldIsolated               // 3.2.7: the one that hands over
	NewOff                    // 4.2.8
	TooFast                   // never arises: the isolated PZB itself supervises the speed of 4.2.6
)

func (t Trouble) String() string {
	return [...]string{"none", "announcing-faulty", "announcing-missing", "executing-faulty", "executing-missing", "switch-fails",
		"no-switch", "not-acknowledged", "country-wrong", "new-isolated", "old-isolated", "new-off", "too-fast"}[t]
}

// Input is what the unit senses during one tick.
type Input struct {
	Time     time.Duration
	Position units.Length
	Speed    units.Speed
	Controls *panel.Controls
	Pressed  panel.Set[panel.Key]
	Defects  panel.Set[Trouble]
	Lasting  bool // a defect also defeats the switch-over by hand
}

// Status is the unit's state after a tick.
type Status struct {
	Active System
	// Braking is why the unit brakes. Each braking
	// runs to a stop, and is released there: NotAcknowledged by the
	// acknowledgement, NewOff by a reset, and the rest by the release key or a reset.
	Braking Trouble
	Arose   panel.Set[Trouble] // in this tick

	Announced    bool // the display names the coming transition
	AwaitsAck    bool
	CoherenceDue bool // the place of the check lies ahead
	Refused      bool // the last switch-over by hand failed
	Resetting    bool
	NoTraction   bool // it is being changed over
}
