package app

import (
	"bogenschnell/app/internal/kit"
	"bogenschnell/internal/study"
	"bogenschnell/lessons"
)

func (u *ui) showExamBriefing() { u.showExamOn(u.variant()) }

// showExamOn draws an exam, and shows its briefing.
func (u *ui) showExamOn(v lessons.Variant) {
	seed := u.seed()
	s, lesson, err := study.Exam(v, seed)
	if u.refused(err) {
		return
	}
	start := u.mainChoice("exam.start", func() { u.drive(outing{id: lesson, run: lessons.NewRun(s, seed), manner: examined}) })
	var show func()
	show = func() {
		u.brief(briefing{Scenario: s, manner: examined, choices: []kit.Choice{start}}, u.choice("button.home", u.showHome), show)
	}
	show()
}

// withoutTeaching is what may be shown of a lesson that is set as an exam: its briefing and goals name the fault and the measures.
func withoutTeaching(s *lessons.Scenario) *lessons.Scenario {
	bare := *s
	bare.Briefing, bare.Goals = nil, nil
	return &bare
}
