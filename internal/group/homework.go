package group

import (
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/internal/record"
	"bogenschnell/lessons"
)

// Homework is tasks that members drive on their own computers. What comes back are the entries with its ID as their occasion.
type Homework struct {
	ID         Occasion  `json:"id"`
	Title      string    `json:"title"`
	Group      string    `json:"group"` // its name when the homework was set
	Instructor string    `json:"instructor,omitempty"`
	Set        time.Time `json:"set"`
	Due        Day       `json:"due"`
	Tasks      []Task    `json:"tasks"`
	// Exam is set if the tasks are one: each is then driven once, with its own seed. Other tasks can be repeated, with any seed.
	Exam *Exam `json:"exam,omitempty"`
	// Names are the members, for a trainee to pick their own. Only the file that goes out has them, and the trainee's copy.
	Names []string `json:"names,omitempty"`
}

// Task is one run of a homework.
type Task struct {
	Title  text.Local    `json:"title"` // the instructor's; a trainee sees it only where there are hints
	Lesson string        `json:"lesson,omitempty"`
	Mode   record.Mode   `json:"mode"`
	Seed   uint64        `json:"seed,string"`
	Files  lessons.Files `json:"files"`
}

// IsLate tells whether a moment is after the day on which it is due.
func (h *Homework) IsLate(moment time.Time) bool { return DayOf(moment) > h.Due }

// Attempt is a run that a trainee began for a task of a homework.
type Attempt struct {
	Item int    `json:"item"`
	Run  string `json:"run"` // its id; empty if it never ended
}
