package engine

import (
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
	Equipment string // such as "ZUB 262"
	Length    units.Length
	MaxUnits  int

	Dynamics train.Spec
	GNT      gnt.Spec
	PZB      pzb.Spec

	LengthFromTrainData bool // the GNT does not count the coupled units
	BrakePercent        int  // with all brakes working
	TiltingNeeds        int  // Bremshundertstel, after a fault that costs some

	Lamps         panel.Set[panel.Lamp]
	Labels        map[panel.Lamp]string // where a lamp's lettering is not the usual one
	LateBrakeLamp bool                  // it lights only with the second braking after a fault
	Display       Display
	DeskColour    uint32 // as 0xRRGGBB
	Faults        map[Fault]FaultRow
}

// Display is the kind of a vehicle's diagnosis display.
type Display string

// On a StKeyDisplay a fault message waits for the key "St". A SoftkeyDisplay
// also starts and confirms the function test.
const (
	NoDisplay      Display = "none"
	PlainDisplay   Display = "no-gnt-texts"
	StKeyDisplay   Display = "st-key"
	SoftkeyDisplay Display = "softkeys"
)

// HasTexts tells whether the display names a fault.
func (d Display) HasTexts() bool { return d == StKeyDisplay || d == SoftkeyDisplay }
