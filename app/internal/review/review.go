// Package review is what comes before and after a run: the briefing, the debrief and the replay.
package review

import (
	"bogenschnell/app/internal/cabrun"
	"bogenschnell/app/internal/catalogue"
	"bogenschnell/app/internal/shell"
	"bogenschnell/lessons"
)

// Routes is where this area leads.
type Routes struct {
	Drive      func(cabrun.Request)
	Open       func(catalogue.Exercise)
	OpenLesson func(id string)
	// Following gives the way to the exercise after this one, or nil.
	Following  func(id string) func()
	Exam       func(lessons.Variant)
	CheckRides func()
	// Grading lays the rules of the grading over the screen.
	Grading func()
}

// Area shows briefings and debriefs.
type Area struct {
	*shell.Shell
	Routes Routes
}
