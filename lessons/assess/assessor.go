// Package assess grades what the driver did against what the driver could see.
//
// It knows the procedure of each fault, so a fault that is injected on the spur
// of the moment is graded like one in a lesson. It works out the speeds that
// the rules allow by itself, and does not take them from the equipment.
package assess

import (
	"bogenschnell/engine"
	"bogenschnell/lessons/situation"
)

// Assessor watches one run. Each of its judges looks after one kind of duty.
type Assessor struct {
	book      book
	goals     goalJudge
	speed     speedJudge
	readiness readinessJudge
	keys      keyJudge
	timetable timetableJudge
	forced    forcedJudge
	reports   reportJudge
}

// New starts grading a run.
func New(setup *engine.Setup, goals []Goal) *Assessor {
	return &Assessor{book: newBook(setup), goals: newGoalJudge(goals), speed: newSpeedJudge(setup)}
}

// Observe takes in the state after each step, and the one at the start.
func (a *Assessor) Observe(s *engine.Snapshot, h *situation.History) {
	a.speed.observe(&a.book, s, a.goals.wantsOverspeed())
	a.goals.observe(s, h)
	a.readiness.observe(&a.book, s)
	a.keys.observe(&a.book, s)
	a.timetable.observe(&a.book, s)
	a.forced.observe(&a.book, s)
}

// Result grades the run as if it ended with this snapshot. It changes nothing,
// so the run can go on.
func (a *Assessor) Result(s *engine.Snapshot) Result {
	b := a.book.clone()
	a.speed.episode.write(&b)
	a.reports.write(&b, s)
	a.goals.write(&b, s)
	if !s.Done {
		b.fault(endNotReached, Critical, at(s), b.km("end", b.setup.End))
	}
	return b.result(s)
}
