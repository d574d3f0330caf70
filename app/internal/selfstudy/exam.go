package selfstudy

import (
	"bogenschnell/app/internal/cabrun"
	"bogenschnell/app/internal/kit"
	"bogenschnell/internal/study"
	"bogenschnell/lessons"
)

// ShowExamBriefing draws an exam for the chosen vehicle.
func (a *Area) ShowExamBriefing() { a.ShowExamOn(a.Variant()) }

// ShowExamOn draws an exam, and shows its briefing.
func (a *Area) ShowExamOn(v lessons.Variant) {
	seed := a.Seed()
	s, lesson, err := study.Exam(v, seed)
	if a.Refused(err) {
		return
	}
	start := a.MainChoice("exam.start", func() {
		a.Routes.Drive(cabrun.Request{Run: lessons.NewRun(s, seed), Mode: cabrun.Exam, Lesson: lesson})
	})
	var show func()
	show = func() {
		a.Routes.Brief(cabrun.Briefing{Scenario: s, Mode: cabrun.Exam, Choices: []kit.Choice{start}}, a.Choice("button.home", a.ShowHome), show)
	}
	show()
}
