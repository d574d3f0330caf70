// Package selfstudy is what a trainee does alone: the lessons, progress, exams, drills, the reference, free driving
// and the guided drive.
package selfstudy

import (
	"bogenschnell/app/internal/cabrun"
	"bogenschnell/app/internal/catalogue"
	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/shell"
	"bogenschnell/lessons"
	"bogenschnell/lessons/drill"
)

// Routes is where this area leads.
type Routes struct {
	Drive    func(cabrun.Request)
	Briefing func(catalogue.Exercise)
	Brief    func(with cabrun.Briefing, back kit.Choice, again func())
	OpenRun  func(id string, back func())
	Debrief  func(cabrun.Debrief)
	// OpenFile opens a file as whatever it is.
	OpenFile func(path string)
}

// Area remembers where in a course the trainee is.
type Area struct {
	*shell.Shell
	Routes Routes

	sequence []catalogue.Exercise // the course that the last exercise was opened from
	opened   string               // the id of that exercise
	unfolded map[string]bool      // by the id of a chapter's first lesson, where the trainee has chosen

	deck        *drill.Deck // nil until it is needed
	deckVariant lessons.Variant
}
