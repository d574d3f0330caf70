package selfstudy

import (
	"bogenschnell/app/internal/cabrun"
	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/parts"
	"bogenschnell/cab/look"
	"bogenschnell/internal/report"
	"bogenschnell/internal/study"
	"bogenschnell/lessons"
)

// ShowExam tells what an exam is like, and offers one.
func (a *Area) ShowExam() {
	b, reading := a.NewSection("exam"), look.Style{Size: 17}
	kit.PageTitle(b, a.T.T("section.exam"), report.Class(a.Variant(), a.T))
	b.Panel(look.At(212, 356, 682, 396))
	b.Label(look.At(236, 372, 634, 32), a.T.T("exam.how"), kit.Title)
	y := 428 + kit.Lines(b, look.At(236, 408, 634, 96), a.T.T("exam.briefing")+" "+a.T.T("exam.no-help"), reading)
	b.Label(look.At(236, y, 634, 32), a.T.T("exam.marks"), kit.Title)
	kit.Lines(b, look.At(236, y+36, 634, 96), a.T.T("exam.grading"), reading)
	start := a.Button(b, look.At(236, 680, 300, 52), a.T.T("home.exam"), a.ShowExamBriefing).Primary()
	a.putVehicle(b, a.ShowExam)
	a.PutNotices(b, look.At(922, 620, 424, 120))
	a.ShowSection(b, kit.Screen{Focus: start}, a.ShowExam)
}

// putVehicle is the picture above, and the panel at the right of, a page that offers something for the chosen vehicle.
func (a *Area) putVehicle(b *look.Board, show func()) {
	b.Panel(look.At(906, 356, 444, 396))
	b.Label(look.At(922, 372, 412, 32), a.T.T("exam.vehicle"), kit.Title)
	parts.PutVariant(a.Shell, b, 922, 436, a.Variant(), func(v lessons.Variant) { parts.ChooseVariant(a.Shell, v, show) })
	parts.PutCover(a.Shell, b, look.At(212, 84, 1138, 260))
}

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
