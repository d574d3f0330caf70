package grade

import (
	"bogenschnell/internal/group"
	"bogenschnell/internal/record"
)

// HandIn is what the store keeps of a result besides its run.
func (r *Result) HandIn(occasion group.Occasion) group.HandIn {
	h := group.HandIn{Occasion: occasion, Assignment: r.Assignment, Item: r.Item, Task: r.Task, Claimed: r.Claimed, Void: r.Marks.Left(), Exam: r.Exam}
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
	r.Assignment, r.Item, r.Task, r.Exam = h.Assignment, h.Item, h.Task, h.Exam
	return r
}

// Verdict judges one trainee's results for an assignment. It reports false unless they belong to an exam by blueprint.
func Verdict(results []Result, trainee string, assignment int) (group.Verdict, bool) {
	var entries []group.Entry
	for _, r := range results {
		if r.Trainee == trainee && r.Assignment == assignment && r.Exam != nil {
			entries = append(entries, group.Entry{Summary: r.Summary, HandIn: r.HandIn("")})
		}
	}
	if entries == nil {
		return group.Verdict{}, false
	}
	return entries[0].HandIn.Exam.Judge(entries), true
}
