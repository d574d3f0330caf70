// Package lessons loads scenarios, holds the catalogue of lessons, and runs them.
//
// A [Run] is the one loop that the window, the model driver and the drive
// protocol share. They differ only in where the controls come from and in who
// sets the pace.
package lessons

import (
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/assess"
	"bogenschnell/lessons/coach"
	"bogenschnell/lessons/situation"
)

// Variant is a vehicle class and an edition to run a scenario with.
type Variant struct {
	Vehicle string         `json:"vehicle"`
	Edition engine.Edition `json:"edition"`
}

// Scenario is an exercise in one variant. A lesson is a scenario with teaching
// text and goals.
type Scenario struct {
	ID       string // of a built-in lesson; empty for a file
	Title    text.Local
	Summary  text.Local
	Covers   []string  // the ids of the cases that it teaches
	Variants []Variant // those that its author offers
	Train    string    // the train's name in the timetable

	Setup  engine.Setup
	Events []Event

	Briefing    []text.Local
	Explanation []text.Local // for the debrief
	Hints       []coach.Hint
	Goals       []assess.Goal
}

// Variant is the variant that the scenario was loaded in.
func (s *Scenario) Variant() Variant { return Variant{s.Setup.Vehicle.Class, s.Setup.Edition} }

// Event is a fault that waits for its moment. It occurs once, when the time has
// come, the train has reached the place and the condition holds.
type Event struct {
	Fault    engine.Fault
	Time     time.Duration
	From, To units.Length // the run's seed picks the place between these
	When     situation.Condition
}
