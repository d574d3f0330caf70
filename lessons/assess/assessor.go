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
	book  book
	cases caseList

	goals     goalJudge
	signals   signalJudge
	stops     stopJudge
	speed     speedJudge
	measures  measureJudge
	readiness readinessJudge
	keys      keyJudge
	timetable timetableJudge
	forced    forcedJudge
	reports   reportJudge
	border    borderJudge
	radio     radioJudge
	banking   bankingJudge
}

// New starts grading a run.
func New(setup *engine.Setup, goals []Goal) *Assessor {
	return &Assessor{
		book: newBook(setup), cases: newCaseList(), goals: newGoalJudge(goals),
		signals: newSignalJudge(setup), speed: newSpeedJudge(setup), measures: newMeasureJudge(setup),
		border: borderJudge{controls: setup.Controls()}, radio: newRadioJudge(setup),
	}
}

// Observe takes in the state after each step, and the one at the start.
func (a *Assessor) Observe(s *engine.Snapshot, h *situation.History) {
	b, assigned := &a.book, a.goals.assigned()
	a.cases.observe(b.setup, s)
	a.signals.observe(b, s)
	a.stops.observe(b, s)
	a.keys.observeTransition(b, s, &a.border)
	a.border.observe(b, s, assigned, a.told)
	a.Radio(s)
	a.speed.limit.observe(s, &a.cases, a.signals.slowUntil, a.border.unprotected(b.setup.Line, s))
	a.speed.observe(b, &a.cases, s, assigned&gntInterventions != 0)
	a.forced.observe(b, s, &a.speed.limit, &a.signals, assigned.Has(situation.PZBBrake))
	a.goals.observe(s, h)
	a.measures.observe(b, &a.cases, s)
	a.readiness.observe(b, &a.cases, s, a.measures.explained)
	a.keys.observe(b, s)
	a.timetable.observe(b, s, a.WantedView(&s.View))
}

// Result grades the run as if it ended with this snapshot. It changes nothing,
// so the run can go on.
func (a *Assessor) Result(s *engine.Snapshot) Result {
	b := a.book.clone()
	a.speed.episode.write(&b)
	a.measures.write(&b, &a.cases, s)
	a.reports.write(&b, &a.cases, s)
	a.border.finish(&b, a.told)
	a.radio.write(&b, s)
	a.goals.write(&b, s)
	if !s.Done && !b.setup.OpenEnd {
		b.fault(endNotReached, Critical, at(s), b.km("end", b.setup.End))
	}
	return b.result(s)
}
