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
	"bogenschnell/engine/panel"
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
	Chapter  Chapter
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

// Chapter is a part of the course.
type Chapter string

// Chapters lists the parts of the course in their order.
func Chapters() []Chapter {
	return []Chapter{"running", "pzb", "start-faults", "transmission", "vehicle-faults", "exemption", "leaving", "entering", "radio"}
}

// Event is an injection that waits for its moment. It is triggered once, when the
// time has come, the train has reached the place and the condition holds.
type Event struct {
	engine.Injection
	Lamps    []panel.Lamp // the run's seed picks the injection's lamp from these
	Time     time.Duration
	From, To units.Length // and the place between these
	When     situation.Condition
	Delay    time.Duration // from the trigger to the injection
}
