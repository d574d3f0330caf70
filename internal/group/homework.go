package group

import (
	"slices"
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

// MostTasks is more than the longest course has.
const MostTasks = 200

// Sound tells whether one that was read from a file can be shown and judged.
func (h *Homework) Sound() bool {
	unknownMode := func(t Task) bool { return t.Mode != record.Exam && (t.Mode != record.Practice || h.Exam != nil) }
	return h.ID != "" && !h.Due.Start().IsZero() && len(h.Tasks) > 0 && len(h.Tasks) <= MostTasks &&
		!slices.ContainsFunc(h.Tasks, unknownMode) && (h.Exam == nil || h.Exam.Sound() && h.Exam.Runs == len(h.Tasks))
}

// IsLate tells whether a moment is after the day on which it is due.
func (h *Homework) IsLate(moment time.Time) bool { return DayOf(moment) > h.Due }

// Attempt is a run that a trainee began for a task of a homework.
type Attempt struct {
	Item int    `json:"item"`
	Run  string `json:"run"` // its id; empty if it never ended
}
