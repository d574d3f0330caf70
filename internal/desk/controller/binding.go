package controller

import (
	"math"

	"bogenschnell/engine/panel"
	"bogenschnell/internal/desk/named"
)

// Function is what an input does: one of those below, or else the name of one of the cab's actions.
type Function string

// The functions that the keyboard lacks.
const (
	Power         Function = "power"
	Brake         Function = "brake"
	PowerAndBrake Function = "power-brake"
	SifaPedal     Function = "sifa-pedal"
)

// DirectionAt puts the direction switch into one position.
func DirectionAt(position panel.Direction) Function { return Function("direction-" + position) }

// Direction is the position that the function stands for, if it is such a one.
func (f Function) Direction() (panel.Direction, bool) {
	for _, position := range panel.Directions() {
		if f == DirectionAt(position) {
			return position, true
		}
	}
	return "", false
}

// IsLever holds for a function that needs an axis.
func (f Function) IsLever() bool { return f == Power || f == Brake || f == PowerAndBrake }

// CanFollow holds for a function that can follow a switch which stays where it is put.
func (f Function) CanFollow() bool {
	_, isDirection := f.Direction()
	return isDirection || named.Switch(f).Exists()
}

// Binding gives an input a function.
type Binding struct {
	Function Function `json:"function"`
	Input
	Inverted bool `json:"inverted,omitempty"`
	// Follows is for a switch: the function is on while the contact is closed. Otherwise each press turns it over.
	Follows bool `json:"follows,omitempty"`

	// The calibration of an axis is its values at rest and at the end of its travel. For [PowerAndBrake] that end is full power.
	Zero      float64 `json:"zero,omitempty"`
	Full      float64 `json:"full,omitempty"`
	FullBrake float64 `json:"full_brake,omitempty"`

	DeadZone  int  `json:"dead_zone,omitempty"` // in percent of the travel from Zero
	Notches   int  `json:"notches,omitempty"`   // beside zero; 0 for a stepless lever
	Emergency bool `json:"emergency,omitempty"` // is the notch after the full brake
}

// The bounds of a lever's settings.
const (
	WidestDeadZone = 40
	MostNotches    = 20
)

const (
	usualDeadZone, usualNotches = 4, 10
	// stepless is fine enough for the hand, and keeps the noise of a potentiometer out of the recording.
	stepless = 50
	// shortestTravel is a tenth of an axis.
	shortestTravel = 0.2
)

// Calibrated tells whether the ends lie far enough from Zero, and on different sides of it.
func (b Binding) Calibrated() bool {
	power, brake := b.Full-b.Zero, b.FullBrake-b.Zero
	return math.Abs(power) >= shortestTravel && (b.Function != PowerAndBrake || math.Abs(brake) >= shortestTravel && power*brake < 0)
}

// travel is 0 at Zero and 1 at Full. It is -1 at FullBrake.
func (b Binding) travel(value float64) float64 {
	share := min(1, (value-b.Zero)/(b.Full-b.Zero))
	switch {
	case b.Function != PowerAndBrake && b.Inverted:
		return 1 - max(0, share)
	case b.Function != PowerAndBrake:
		return max(0, share)
	case share < 0:
		share = -min(1, (value-b.Zero)/(b.FullBrake-b.Zero))
	}
	if b.Inverted {
		return -share
	}
	return share
}

// Position is where a bound input stands.
type Position struct {
	Closed bool // of all but a lever
	Notch  int  // of a lever; negative on the side of the brake
}

// Read needs the position before, since an axis changes its position only some way past the border between two.
func (b Binding) Read(d Device, before Position) Position {
	const closes, opens, holds = 0.6, 0.4, 0.7
	switch value, has := d.Read(b.Input); {
	case !has || b.IsAxis() && !b.Calibrated() || !b.IsAxis() && b.Function.IsLever():
		return Position{}
	case !b.IsAxis():
		return Position{Closed: value > 0 != b.Inverted}
	case !b.Function.IsLever():
		return Position{Closed: b.travel(value) > closes || before.Closed && b.travel(value) > opens}
	case math.Abs(b.place(value)-float64(before.Notch)) < holds:
		return before
	default:
		return Position{Notch: int(math.Round(b.place(value)))}
	}
}

// Steps is the number of notches from zero to full.
func (b Binding) Steps() int {
	if b.Notches <= 0 {
		return stepless
	}
	return min(MostNotches, b.Notches)
}

// emergencySteps gives the emergency brake about a tenth of the travel, or one notch if that is more.
func (b Binding) emergencySteps() int {
	if !b.Emergency {
		return 0
	}
	return max(1, b.Steps()/10)
}

// place is in notches, but not yet rounded.
func (b Binding) place(value float64) float64 {
	const slack = 0.02 // so that a worn lever still reaches its end
	travel, dead := b.travel(value), float64(min(WidestDeadZone, max(0, b.DeadZone)))/100
	share := min(1, max(0, math.Abs(travel)-dead)/(1-dead-slack))
	if travel < 0 || b.Function == Brake {
		return -share * float64(b.Steps()+b.emergencySteps())
	}
	return share * float64(b.Steps())
}

// Demand is what a lever asks for in a position.
func (b Binding) Demand(p Position) (power, brake float64, emergency bool) {
	share := float64(p.Notch) / float64(b.Steps())
	return max(0, share), min(1, max(0, -share)), b.Emergency && -p.Notch > b.Steps()+b.emergencySteps()/2
}
