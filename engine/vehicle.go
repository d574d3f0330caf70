package engine

import (
	"bogenschnell/engine/border"
	"bogenschnell/engine/gnt"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/pzb"
	"bogenschnell/engine/train"
	"bogenschnell/engine/units"
)

// Vehicle is one unit of a class. Coupled units each bring their own power,
// brakes and resistance, so only the length grows with their number.
type Vehicle struct {
	Class     string // such as "612"
	Name      string
	Equipment string // the GNT unit, such as "ZUB 262"; empty without one
	Length    units.Length
	MaxUnits  int
	Electric  bool // it draws its power from the catenary; otherwise it has diesel engines

	Dynamics train.Spec
	GNT      gnt.Spec // without a GNT, it holds only the top speed and the deceleration after a fault
	PZB      pzb.Spec
	Border   border.Spec

	LengthFromTrainData bool // the GNT does not count the coupled units
	BrakePercent        int  // with all brakes working
	TiltingNeeds        int  // Bremshundertstel; 0 if the GNT does not go by them

	Lamps         panel.Set[panel.Lamp]
	Labels        map[panel.Lamp]string // where a lamp's lettering is not the usual one
	LateBrakeLamp bool                  // it lights only with the second braking after a fault
	Display       Display
	DeskFamily    DeskFamily
	DeskColour    uint32 // as 0xRRGGBB
	Faults        map[Fault]FaultRow
}

// WeakBrakesCap is the top speed with fewer Bremshundertstel than TiltingNeeds.
func (v *Vehicle) WeakBrakesCap() units.Speed { return v.Faults[MgBrake].Cap }

// HasGNT tells whether the vehicle tilts.
func (v *Vehicle) HasGNT() bool { return v.Equipment != "" }

// DeskFamily is the kind of a vehicle's desk. It changes only the look.
type DeskFamily string

// A DialDesk has round gauges and a block of lamps. A ScreenDesk shows both on screens with softkeys.
// A MultiSystemDesk has one wide screen, and the keys for a transition.
const (
	DialDesk        DeskFamily = "dials"
	ScreenDesk      DeskFamily = "screens"
	MultiSystemDesk DeskFamily = "multi-system"
)

// Display is the kind of a vehicle's diagnosis display.
type Display string

// On a StKeyDisplay a fault message waits for the key "St". A SoftkeyDisplay
// also starts and confirms the function test. A TransitionDisplay is that of a
// vehicle for two networks.
const (
	NoDisplay         Display = "none"
	PlainDisplay      Display = "no-gnt-texts"
	StKeyDisplay      Display = "st-key"
	SoftkeyDisplay    Display = "softkeys"
	TransitionDisplay Display = "transition"
)

// HasTexts tells whether the display names a fault.
func (d Display) HasTexts() bool { return d != NoDisplay && d != PlainDisplay }
