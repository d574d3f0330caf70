// Package lessons loads scenarios, holds the catalogue of lessons, and runs them.
//
// A [Run] is the one loop that the window, the model driver and the drive
// protocol share. They differ only in where the controls come from and in who
// sets the pace.
package lessons

import (
	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/lessons/assess"
	"bogenschnell/lessons/coach"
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
	Skill    assess.Skill // what a run is to show; may be empty
	Revision int          // goes up when a lesson changes so much that it is to be driven again; 0 at first
	Covers   []string     // the ids of the cases that it teaches
	Variants []Variant    // those that its author offers
	Train    string       // the train's name in the timetable

	CheckRide bool // it gets a verdict for each area, and can be interrupted in practice

	Setup  engine.Setup
	Events []Event

	Briefing    []text.Local
	Explanation []text.Local // for the debrief
	Hints       []coach.Hint
	Goals       []assess.Goal

	files Files
}

// Variant is the variant that the scenario was loaded in.
func (s *Scenario) Variant() Variant { return Variant{s.Setup.Vehicle.Class, s.Setup.Edition} }

// Chapter is a part of the course.
type Chapter string

// Core is what every driver of a tilting train needs; the other chapters are topics. The faults in Running only set a scene.
const (
	Core    Chapter = "core"
	Running Chapter = "running"
)

// Chapters lists the parts of the course in their order.
func Chapters() []Chapter {
	return []Chapter{
		Core, Running, "pzb", "signals", "dispatcher", "start-faults", "transmission", "vehicle-faults", "pzb-faults", "exemption", "leaving", "entering", "radio",
	}
}
