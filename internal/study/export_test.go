package study

import "bogenschnell/lessons"

// ExamWithDiscards is [Exam], and also gives why each draw on the way was thrown away.
func ExamWithDiscards(v lessons.Variant, seed uint64) (s *lessons.Scenario, lesson string, discarded []string, err error) {
	e := newExaminer(v, seed)
	s, lesson, err = e.draw()
	return s, lesson, e.discarded, err
}

// Faultless is the exam of a seed as it would be without a fault.
func Faultless(v lessons.Variant, seed uint64) (*lessons.Scenario, error) {
	e := newExaminer(v, seed)
	return e.scenario(&healthy, drawStretch(v, e.forStretch))
}
