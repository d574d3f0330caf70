package group

import (
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/internal/record"
)

// Occasion is the id of a class, or of another thing that runs are handed in for, such as a homework.
// It is random, so it is the same on every computer.
type Occasion string

// HandIn is how a run reached the instructor. It is zero for a run that was given to a group afterwards.
type HandIn struct {
	Occasion   Occasion   `json:"occasion,omitempty"`
	Assignment int        `json:"assignment,omitempty"` // of a class, from 1; 0 for a run from home
	Item       int        `json:"item,omitempty"`       // the index of its task
	Task       text.Local `json:"task,omitempty"`       // the title of that task
	Claimed    int        `json:"claimed,omitempty"`    // the score that came with it
	Marks      []string   `json:"marks,omitempty"`      // those of package grade
	Void       bool       `json:"void,omitempty"`       // the marks say that it is not what was asked for
	Exam       *Exam      `json:"exam,omitempty"`       // that it is a run of
}

// Entry is a stored run with all that is known about it. The whole run is in the store, under its ID.
type Entry struct {
	record.Summary
	HandIn HandIn
	Cases  []Tested
}

// Outcome is what one run says about one case, or what all of a member's runs say.
type Outcome int

// The outcomes. Their numbers are stored.
const (
	Open      Outcome = iota // there is no run
	Void                     // it left its assignment, or ran on the test bench
	Automatic                // no person drove it
	Failed
	Practised // passed with hints or after going back, or met without fault in a check ride that failed
	Shown     // passed by a person without hints; only this fulfils a plan
)

// Name is the outcome in one English word, as in the keys of its wordings.
func (o Outcome) Name() string {
	return [...]string{"open", "void", "automatic", "failed", "practised", "shown"}[o]
}

// Hints tells whether the coach was on.
func (e *Entry) Hints() bool { return e.Mode != record.Exam }

// Outcome is what the run says about one of its cases. The zero Tested gives that of the run as a whole.
func (e *Entry) Outcome(t Tested) Outcome {
	switch {
	case e.Driver != record.ByPerson:
		return Automatic
	case e.HandIn.Void || e.OnBench:
		return Void
	case !e.Passed && !t.Blameless:
		return Failed
	case !e.Passed || e.Hints() || e.Rewound:
		return Practised
	default:
		return Shown
	}
}

// Class is one class as it is kept. Its results are the entries with its ID as their occasion.
type Class struct {
	ID          Occasion     `json:"id"`
	Group       ID           `json:"-"` // 0 for none
	Started     time.Time    `json:"started"`
	Assignments []Assignment `json:"assignments"` // by their number, less one
	Trainees    []string     `json:"trainees"`    // who took part, in the order of joining
}

// Assignment is what a class was given to drive.
type Assignment struct {
	Title text.Local   `json:"title"`
	Items []text.Local `json:"items"` // the titles of its tasks
}
