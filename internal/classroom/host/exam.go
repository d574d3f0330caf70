package host

import (
	"bogenschnell/assets/text"
	"bogenschnell/internal/blueprint"
	"bogenschnell/internal/record"
	"bogenschnell/internal/study"
	"bogenschnell/lessons"
)

// ExamOf is the assignment of an exam by blueprint. Unless the seats get their own seeds, all drive what the blueprint draws from this one.
func ExamOf(b blueprint.Blueprint, seed uint64) Assignment {
	a := Assignment{Title: text.Local{text.German: b.Title}, Blueprint: &b}
	for range b.Exam().Runs {
		a.Items = append(a.Items, Item{Draw: &b.Variant, Seed: seed, Mode: record.Exam})
	}
	return a
}

type examKey struct {
	assignment, item int
	seed             uint64
}

type drawnExam struct {
	scenario *lessons.Scenario
	lesson   string
	seed     uint64 // to drive it with
	err      error
}

func (a *assignment) draw(item int, seed uint64) (exam drawnExam) {
	if a.Blueprint == nil {
		exam.scenario, exam.lesson, exam.err = study.Exam(*a.Plan[item].Draw, seed)
		exam.seed = seed
		return exam
	}
	run, err := a.Blueprint.Draw(seed, item)
	return drawnExam{run.Scenario, run.Lesson(), run.Seed, err}
}
