package assess

import (
	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/lessons/situation"
)

// Goal is something that a lesson asks the driver to bring about. While it
// asks for a warning or a forced braking, setting that off costs nothing.
type Goal struct {
	When      situation.Condition
	Text      text.Local
	Paragraph string // of Ril 483.0301; may be empty
}

var gntInterventions = panel.SetOf(situation.Warning, situation.ServiceBrake, situation.EmergencyBrake)

type goalJudge struct {
	goals []Goal
	met   []bool
	when  []moment
}

func newGoalJudge(goals []Goal) goalJudge {
	return goalJudge{goals, make([]bool, len(goals)), make([]moment, len(goals))}
}

func (j *goalJudge) observe(s *engine.Snapshot, h *situation.History) {
	for i := range j.goals {
		if !j.met[i] && j.goals[i].When.Holds(h) {
			j.met[i], j.when[i] = true, at(s)
		}
	}
}

// assigned is the situations that the open goals ask for.
func (j *goalJudge) assigned() (open situation.Set) {
	for i := range j.goals {
		if !j.met[i] {
			open |= j.goals[i].When.While
		}
	}
	return open
}

func (j *goalJudge) write(log *findingLog, s *engine.Snapshot) {
	for i, goal := range j.goals {
		var f *Finding
		switch {
		case j.met[i]:
			f = log.merit(goalMet, j.when[i], text.Own("goal", goal.Text))
		case log.ended(s):
			f = log.fault(goalMissed, Critical, at(s), text.Own("goal", goal.Text))
		default:
			continue
		}
		if goal.Paragraph != "" {
			f.Rule = paragraph(goal.Paragraph)
		}
	}
}

// GoalMet tells whether the goal with this index has been met.
func (a *Assessor) GoalMet(index int) bool { return a.goals.met[index] }
