package selfstudy

import (
	"slices"

	"bogenschnell/app/internal/catalogue"
	"bogenschnell/app/internal/kit"
	"bogenschnell/internal/study"
	"bogenschnell/lessons"
)

// open shows the briefing of one of a sequence of exercises.
func (a *Area) open(e catalogue.Exercise, sequence []catalogue.Exercise) {
	a.opened, a.sequence = e.ID, sequence
	a.Routes.Briefing(catalogue.InVariant(a.Shell, e))
}

// Open shows the briefing of an exercise that stands alone.
func (a *Area) Open(e catalogue.Exercise) { a.open(e, nil) }

// OpenLesson shows the briefing of a lesson of the course.
func (a *Area) OpenLesson(id string) {
	course := catalogue.ExercisesOf(catalogue.Chapters(a.Shell))
	if i := slices.IndexFunc(course, func(e catalogue.Exercise) bool { return e.ID == id }); i >= 0 {
		a.open(course[i], course)
	}
}

// Following opens what comes after an exercise in its course. It is nil at the end.
func (a *Area) Following(id string) func() {
	sequence := a.sequence
	if id != a.opened {
		sequence = catalogue.ExercisesOf(catalogue.Chapters(a.Shell))
	}
	i := slices.IndexFunc(sequence, func(e catalogue.Exercise) bool { return e.ID == id })
	return kit.If(i >= 0 && i+1 < len(sequence), func() { a.open(sequence[i+1], sequence) })
}

// OpenFile shows the briefing of a scenario file, or its problems.
func (a *Area) OpenFile(path string) {
	if s, err := lessons.Open(path, lessons.Variant{}); !a.HasProblems(err) {
		a.Open(catalogue.Exercise{Path: path, Scenario: s})
	}
}

// startNext opens what spaced repetition picks.
func (a *Area) startNext(lesson *lessons.Scenario, reason study.Reason) {
	if reason == study.ExamReady {
		a.ShowExamBriefing()
	} else {
		a.OpenLesson(lesson.ID)
	}
}
