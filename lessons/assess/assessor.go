// Package assess grades what the driver did against what the driver could see. It asks
// whether the run was safe, the skill shown, the duties done in time, and the report true.
//
// It knows the procedure of each fault, so a fault that is injected on the spur
// of the moment is graded like one in a lesson. It works out the speeds that
// the rules allow by itself, and does not take them from the equipment.
package assess

import (
	"slices"

	"bogenschnell/engine"
	"bogenschnell/lessons/internal/rules"
	"bogenschnell/lessons/situation"
)

// Assessor watches one run. Each of its judges looks after one kind of duty.
type Assessor struct {
	log   findingLog
	cases caseList

	goals     goalJudge
	signals   signalJudge
	stops     stopJudge
	departure departureJudge
	defects   defectJudge
	speed     speedJudge
	pace      paceJudge
	movement  movementJudge
	measures  measureJudge
	order     orderJudge
	readiness readinessJudge
	keys      keyJudge
	wachsam   wachsamJudge
	pzb       supervisionJudge
	wipes     wipeJudge
	restart   restartJudge
	blind     blindJudge
	timetable timetableJudge
	forced    forcedJudge
	reports   reportJudge
	calls     callJudge
	slowing   slowingJudge
	border    borderJudge
	radio     radioJudge
	banking   bankingJudge
}

// New starts grading a run.
func New(setup *engine.Setup, goals []Goal) *Assessor {
	judgedGoals := newGoalJudge(goals)
	return &Assessor{
		log: newFindingLog(setup), cases: newCaseList(setup), goals: judgedGoals,
		signals: newSignalJudge(setup), speed: newSpeedJudge(setup), pace: newPaceJudge(setup, judgedGoals.assigned()), movement: newMovementJudge(setup),
		measures: newMeasureJudge(setup), wachsam: newWachsamJudge(setup),
		border: borderJudge{controls: setup.Controls()}, radio: newRadioJudge(setup),
	}
}

// Waive switches a rule off. Only the proof of the grading can name one.
func (a *Assessor) Waive(rule rules.Rule) { a.log.waived.Add(rule) }

// Observe takes in the state after each step, and the one at the start.
func (a *Assessor) Observe(s *engine.Snapshot, h *situation.History) {
	log, assigned, limit := &a.log, a.goals.assigned(), &a.speed.limit
	a.cases.observe(log, s)
	a.signals.observe(log, s)
	a.stops.observe(log, s)
	a.signals.zones.observe(s, a.stops.atPlatform)
	a.signals.sight.observe(log.setup, s)
	a.departure.observe(log, s, a.stops.atPlatform)
	a.defects.observe(s)
	a.keys.observeTransition(log, s, &a.border)
	a.border.observe(log, s, assigned, a.told)
	a.Radio(s)
	limit.observe(log, s, &a.cases, a.lowestZone(s), a.border.unprotected(log.setup.Line, s))
	a.speed.observe(log, &a.cases, s, assigned&gntInterventions != 0)
	a.pace.observe(log, s, limit, &a.signals, &a.stops)
	a.keys.observe(log, s, &a.signals)
	a.forced.observe(log, s, limit, &a.signals, assigned.Has(situation.PZBBrake), a.keys.releasedWrongly)
	a.wachsam.observe(log, s, limit, &a.signals, assigned.Has(situation.PZBBrake))
	a.pzb.observe(log, s, &a.signals, a.forced.excuses(s) || a.signals.late.holds)
	a.wipes.observe(log, s)
	a.movement.observe(log, s, a.stops.atPlatform, a.signals.owesCall)
	a.observeCalls(s)
	a.goals.observe(s, h)
	a.cases.keepTime(log, s, limit.inGrace)
	a.restart.observe(log, &a.cases, s)
	a.blind.observe(log, &a.cases, s)
	a.measures.observe(log, &a.cases, s)
	a.order.observe(log, s)
	a.readiness.observe(log, &a.cases, s, a.measures.explained)
	a.timetable.observe(log, s, a.WantedView(&s.View))
}

// Result grades the run as if it ended with this snapshot. It changes nothing, so the run can go on.
// A run that is broken off is charged with that, but not with the duties that were still open.
func (a *Assessor) Result(s *engine.Snapshot) Result {
	log := a.log.clone()
	a.speed.episode.write(&log)
	a.pzb.writeCloseness(&log)
	a.measures.write(&log, &a.cases, s)
	a.blind.write(&log, &a.cases, s)
	a.order.write(&log, s)
	a.reports.write(&log, &a.cases, s)
	a.border.finish(&log, a.told)
	a.radio.write(&log, s)
	a.calls.write(&log, s)
	a.defects.write(&log, s)
	a.goals.write(&log, s)
	if !log.ended(s) && log.applies(rules.RunToTheEnd) {
		log.fault(endNotReached, Critical, at(s), log.km("end", log.setup.End))
	}
	return log.result(s)
}

// OpenDuties lists the measures and reports that the driver owes now, as the findings that they would become.
func (a *Assessor) OpenDuties(s *engine.Snapshot) []Finding {
	log := findingLog{setup: a.log.setup, demandsAll: true}
	a.measures.write(&log, &a.cases, s)
	a.order.write(&log, s)
	a.reports.write(&log, &a.cases, s)
	return slices.DeleteFunc(log.findings, func(f Finding) bool { return !f.Open() })
}
