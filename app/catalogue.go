package app

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"bogenschnell/app/internal/kit"
	"bogenschnell/assets/text"
	"bogenschnell/internal/library"
	"bogenschnell/internal/report"
	"bogenschnell/internal/study"
	"bogenschnell/lessons"
)

// exercise is a lesson, or a scenario from a file.
type exercise struct {
	id   string // under which progress is kept: a lesson's, or the name of a file in the library; else empty
	path string // of the file
	*lessons.Scenario
}

// chapter is exercises under a heading.
type chapter struct {
	title     string
	exercises []exercise
	own       bool
}

func (u *ui) course() []*lessons.Scenario {
	course, err := lessons.Course(u.variant())
	if err != nil {
		panic(err) // the lessons are built in, and tested
	}
	return course
}

// chapters are those of the course for the chosen vehicle.
func (u *ui) chapters() (all []chapter) {
	course := u.course()
	for i, s := range course {
		if i == 0 || s.Chapter != course[i-1].Chapter {
			all = append(all, chapter{title: u.T.T("chapter." + string(s.Chapter))})
		}
		last := &all[len(all)-1]
		last.exercises = append(last.exercises, exercise{id: s.ID, Scenario: s})
	}
	return all
}

func exercisesOf(chapters []chapter) (all []exercise) {
	for _, c := range chapters {
		all = append(all, c.exercises...)
	}
	return all
}

func ownExercises(scenarios []library.Scenario) (all []exercise) {
	for _, s := range scenarios {
		if s.Err == nil {
			all = append(all, exercise{s.ID(), s.Path, s.Scenario})
		}
	}
	return all
}

// ownChapters are the user's courses, and then all of their scenarios.
func (u *ui) ownChapters() (all []chapter) {
	own := ownExercises(u.library.Scenarios())
	for _, c := range u.library.Courses() {
		if exercises := resolve(c, own); c.Err == nil && exercises != nil {
			all = append(all, chapter{u.T.T("home.course", text.String("title", c.Title)), exercises, true})
		}
	}
	if own != nil {
		all = append(all, chapter{u.T.T("home.own"), own, true})
	}
	return all
}

// resolve leaves out what a course names that is not there.
func resolve(c library.Course, own []exercise) (found []exercise) {
	catalogue, _ := lessons.Catalogue() // see course
	for _, id := range c.Items {
		if i := slices.IndexFunc(own, func(e exercise) bool { return e.id == id }); i >= 0 {
			found = append(found, own[i])
		} else if i := slices.IndexFunc(catalogue, func(s *lessons.Scenario) bool { return s.ID == id }); i >= 0 {
			found = append(found, exercise{id: id, Scenario: catalogue[i]})
		}
	}
	return found
}

// inVariant loads a lesson for the chosen vehicle and edition, or as near to them as it is offered. A file stays as it is.
func (u *ui) inVariant(e exercise) exercise {
	if v := u.variant(); e.path == "" && e.Variant() != v {
		i := slices.IndexFunc(e.Variants, func(offered lessons.Variant) bool { return offered.Vehicle == v.Vehicle })
		if i >= 0 && !slices.Contains(e.Variants, v) {
			v = e.Variants[i]
		}
		s, _ := lessons.Open(e.id, v) // nil if it is not offered for this vehicle
		e.Scenario = cmp.Or(s, e.Scenario)
	}
	return e
}

// open shows the briefing of one of a sequence of exercises.
func (u *ui) open(e exercise, sequence []exercise) {
	u.opened, u.sequence = e.id, sequence
	u.showBriefing(u.inVariant(e))
}

func (u *ui) openLesson(id string) {
	course := exercisesOf(u.chapters())
	if i := slices.IndexFunc(course, func(e exercise) bool { return e.id == id }); i >= 0 {
		u.open(course[i], course)
	}
}

// following opens what comes after an exercise in its course. It is nil at the end.
func (u *ui) following(id string) func() {
	sequence := u.sequence
	if id != u.opened {
		sequence = exercisesOf(u.chapters())
	}
	i := slices.IndexFunc(sequence, func(e exercise) bool { return e.id == id })
	return kit.If(i >= 0 && i+1 < len(sequence), func() { u.open(sequence[i+1], sequence) })
}

var scenarioEndings = []string{".yaml", ".yml"}

func (u *ui) openFile(path string) {
	if s, err := lessons.Open(path, lessons.Variant{}); !u.hasProblems(err) {
		u.open(exercise{path: path, Scenario: s}, nil)
	}
}

// hasProblems lists what is wrong with a file, and reports whether anything is.
func (u *ui) hasProblems(err error) bool {
	if err == nil {
		return false
	}
	lines := []string{report.Error(err, u.T)}
	if problems, listed := errors.AsType[lessons.Problems](err); listed {
		lines = nil
		for i, p := range problems {
			if i == 0 || p.File != problems[i-1].File {
				lines = append(lines, p.File)
			}
			key := map[bool]string{true: "problems.in-line", false: "verbatim"}[p.Line > 0]
			lines = append(lines, "", u.T.T(key, count("line", p.Line), text.String("words", u.T.Say(p.Cause))))
		}
	}
	u.Tell(u.T.T("problems.title"), strings.Join(lines, "\n"))
	return true
}

// startNext opens what spaced repetition picks.
func (u *ui) startNext(lesson *lessons.Scenario, reason study.Reason) {
	if reason == study.ExamReady {
		u.showExamBriefing()
	} else {
		u.openLesson(lesson.ID)
	}
}

// pickExercise offers the exercises of some chapters.
func (u *ui) pickExercise(title string, chapters []chapter, picked func(exercise)) {
	var choices []kit.Choice
	for _, e := range exercisesOf(chapters) {
		choices = append(choices, kit.Choice{Label: e.Title.In(u.T.Language()), Do: func() { picked(u.inVariant(e)) }})
	}
	u.Pick(title, choices...)
}

// everyExercise has the user's own scenarios ahead of the course.
func (u *ui) everyExercise() []chapter {
	return append([]chapter{{exercises: ownExercises(u.library.Scenarios())}}, u.chapters()...)
}
