// Package rules has the figures by which a run is graded, and names the rules that
// use them. The rulebooks give no marks, so every figure here is an assumption.
package rules

import (
	"time"

	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
)

// The score, and what a finding costs.
const (
	FullScore    = 100
	PassScore    = 80
	CriticalCost = 40
	MajorCost    = 15
	MinorCost    = 5
)

// Was it safe?
const (
	// From this avoidable forced braking on, each is critical.
	CriticalBraking = 2

	// How far over the allowed speed is minor, major and critical.
	MinorOver    units.Speed = 3
	MajorOver    units.Speed = 6
	CriticalOver units.Speed = 10
	// CriticalOverStandIn holds for a limit that stands in for a failed protection.
	CriticalOverStandIn units.Speed = 6

	// How long a warning, or MinorOver, must last to be major and critical.
	MajorWarning    = 10 * time.Second
	CriticalWarning = 30 * time.Second
	// BarelyOver is minor once it has lasted for CriticalWarning.
	BarelyOver units.Speed = 1.5
	// Settling is how long a driver must be within the limits for a spell of speeding to end.
	Settling = 10 * time.Second

	// Reaction is the longest that a driver may take to respond to something unforeseen.
	Reaction = 4 * time.Second
	// BrakeWithin is how soon the brake must be on after an emergency call, or a distant signal that turns to caution.
	BrakeWithin = Reaction + time.Second
	// Once the wheels have slipped, a train may run for SlipHeededWithin at less than SlipReduction
	// under the allowed speed, or for good where no more than SlowEnoughToSlip is allowed.
	SlipHeededWithin             = 30 * time.Second
	SlipReduction    units.Speed = 5
	SlowEnoughToSlip units.Speed = 60
	// FirmBraking is the share of the full service brake that can be asked for at a signal that drops.
	FirmBraking = 0.8
	// A train at no more than SlowEnoughToGain is taken to gain GainAtFullPower while its driver reacts to such a signal.
	SlowEnoughToGain units.Speed = 60
	GainAtFullPower  units.Speed = 8

	// Creep is how far a train may move without authority before it counts.
	Creep units.Length = 3
	// DrawingUp is how fast it may draw up along a platform without having departed.
	DrawingUp units.Speed = 20
	// InactiveRunning is how far it may roll with the direction switch out of V.
	InactiveRunning units.Length = 50
	// UnreportedStand is how long it may stand under way without a word.
	UnreportedStand = 5 * time.Minute

	// PZBMargin is how far a train must stay below a speed that the PZB supervises,
	// and PZBMarginTime how long it may be closer. SpeedometerPlay is added in the driver's favour.
	PZBMargin       units.Speed = 5
	SpeedometerPlay units.Speed = 0.5
	PZBMarginTime               = 3 * time.Second
	// DoublePress is how soon a second press of the Freitaste counts as a bounce of the first.
	DoublePress = time.Second
)

// Was the skill shown?
const (
	// SlowShare is the share of the attainable speed below which a driver has not shown the skill.
	SlowShare = 0.5
	// The attainable speed is that of a driver who speeds up and slows down this gently.
	GentleAcceleration units.Acceleration = 0.15
	GentleBraking      units.Acceleration = 0.3
	// It rises briskly once the driver has settled on a speed, and after a stop in doubt whenever the driver is not gaining any.
	BriskAcceleration units.Acceleration = 0.7
	// WetShare is how much of that speed is expected on a wet rail.
	WetShare = 0.7
	// How far a driver must have run that slowly without braking: before a fault, before a restriction, or anywhere in a lesson on speeds.
	SlowBeforeFault units.Length = 50
	SlowApproach    units.Length = 400
	SlowStretch     units.Length = 1500
	// StopsInDoubt is how many stops without a visible cause excuse being slow afterwards.
	StopsInDoubt = 2
)

// Were the duties done in time?
const (
	// DutyWithin is the running time for a report or a measure, from when the speed is right and the fault can be told.
	DutyWithin = 3 * time.Minute
	// SettingOff is how far a train must have moved to have set off.
	SettingOff units.Length = 30
	// TimeForDuty is how long before the end of a run a duty must arise to be demanded. It is doubled under way.
	TimeForDuty = 30 * time.Second
	// An order is late once both have passed: OrderWithin, and OrderLeeway beyond the place of an easy stop.
	OrderWithin              = time.Minute
	OrderLeeway units.Length = 500
	// An easy stop is Thinking, and then EasyBraking.
	Thinking                       = 10 * time.Second
	EasyBraking units.Acceleration = 0.55
	// ReleaseWithin is the running time for a release that Ril 483.0101 makes a duty.
	ReleaseWithin = 15 * time.Second
	// ViewWithin is how long the wrong timetable view may stay up.
	ViewWithin = 15 * time.Second

	// The running times, and the way, for the duties at the radio.
	RegisterWithin                = 45 * time.Second
	SettleWithin                  = 2 * time.Minute
	DeregisterWithin              = 30 * time.Second
	NearRadioPoint   units.Length = 150
)

// Was the report true?
const (
	// PlaceTolerance is how far off a reported kilometre may be.
	PlaceTolerance line.Km = 1.0005
	// PlaceFalse is how far it may lie outside the way from the fault to the train before the report is a false one.
	PlaceFalse line.Km = 3
	// GuessesThatFail is how many different false reports fail a run, even if each is put right.
	GuessesThatFail = 3
)
