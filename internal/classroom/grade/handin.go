package grade

import (
	"bogenschnell/internal/group"
	"bogenschnell/internal/record"
)

// HandIn is what the store keeps of a result besides its run.
func (r *Result) HandIn(occasion group.Occasion) group.HandIn {
	h := group.HandIn{Occasion: occasion, Assignment: r.Assignment, Item: r.Item, Task: r.Task, Claimed: r.Claimed, Void: r.Marks.Left()}
	for _, m := range r.Marks {
		h.Marks = append(h.Marks, string(m))
	}
	return h
}

// MarksOf are those that a stored run came with.
func MarksOf(h group.HandIn) (marks Marks) {
	for _, m := range h.Marks {
		marks = append(marks, Mark(m))
	}
	return marks
}

// Kept is the result that a stored run was when it came.
func Kept(run *record.Run, h group.HandIn) Result {
	r := resultOf(run, h.Claimed, MarksOf(h))
	r.Assignment, r.Item, r.Task = h.Assignment, h.Item, h.Task
	return r
}
