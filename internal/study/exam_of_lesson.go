package study

import (
	"slices"

	"bogenschnell/engine/panel"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
	"bogenschnell/lessons/situation"
)

// stretchesSearched is enough to come upon a parked train, or either way across the border.
const stretchesSearched = 12

// ExamOf is a run that tests the case of one lesson. Where an exam's stretch can have the lesson's faults, it is drawn as [Exam]
// draws it. Otherwise it is the lesson itself, to be driven without its title, briefing and hints.
func ExamOf(lesson string, v lessons.Variant, seed uint64) (*lessons.Scenario, error) {
	e := newExaminer(v, seed)
	course, err := lessons.Course(v)
	if err != nil {
		return nil, err
	}
	if !slices.ContainsFunc(course, func(s *lessons.Scenario) bool { return s.ID == lesson }) {
		return nil, e.failure()
	}
	for searched, tried := 0, 0; searched < stretchesSearched && tried < stretchesTried; searched++ {
		on := drawStretch(v, e.forStretch)
		cases, err := casesOn(on, v, course)
		if err != nil {
			return nil, err
		}
		if i := slices.IndexFunc(cases, func(c examCase) bool { return c.lesson == lesson }); i >= 0 && crossesAlike(lesson, v, on) {
			if s, err := e.place(&cases[i], on); s != nil || err != nil {
				return s, err
			}
			tried++
		}
	}
	return lessonIn(lesson, v)
}

// crossesAlike tells whether a stretch takes the border in the direction of a lesson, if that has one.
func crossesAlike(lesson string, v lessons.Variant, on *stretch) bool {
	s, err := lessonIn(lesson, v)
	if err != nil {
		return false
	}
	border := s.Setup.Line.Border
	return border == nil || on.border != nil && on.border.Entering == border.Entering
}

// onPurpose is what no good driver brings about unless he is told to.
var onPurpose = panel.SetOf(
	situation.Warning, situation.ServiceBrake, situation.EmergencyBrake, situation.ForcedBraking, situation.PZBBrake,
	situation.PZBRestrictive, situation.AckMissed, situation.CoherenceBrake, situation.RearCab,
)

// StagedGoals lists the goals that an exam must show, since they ask for something that the driver does on purpose.
// The other goals follow from the rules, and would give the fault away.
func StagedGoals(s *lessons.Scenario) []assess.Goal {
	return slices.DeleteFunc(slices.Clone(s.Goals), func(g assess.Goal) bool {
		return (g.When.While|g.When.Unless&panel.SetOf(situation.RearCab))&onPurpose == 0
	})
}
