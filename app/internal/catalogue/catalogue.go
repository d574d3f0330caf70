// Package catalogue lists what can be driven: the lessons for the chosen vehicle, and the user's scenarios, courses and lines.
package catalogue

import (
	"cmp"
	"slices"

	"bogenschnell/app/internal/shell"
	"bogenschnell/assets/text"
	"bogenschnell/internal/library"
	"bogenschnell/lessons"
)

// Exercise is a lesson, or a scenario from a file.
type Exercise struct {
	ID   string // under which progress is kept: a lesson's, or the name of a file in the library; else empty
	Path string // of the file
	*lessons.Scenario
}

// Chapter is exercises under a heading.
type Chapter struct {
	Title     string
	Exercises []Exercise
	Own       bool
}

// Course is the lessons for the chosen vehicle.
func Course(sh *shell.Shell) []*lessons.Scenario { return courseOf(sh.Variant()) }

func courseOf(v lessons.Variant) []*lessons.Scenario {
	course, err := lessons.Course(v)
	if err != nil {
		panic(err) // the lessons are built in, and tested
	}
	return course
}

// Chapters are those of the course for the chosen vehicle.
func Chapters(sh *shell.Shell) []Chapter { return ChaptersOf(sh, sh.Variant()) }

// ChaptersOf are those of the course for a variant.
func ChaptersOf(sh *shell.Shell, v lessons.Variant) (all []Chapter) {
	course := courseOf(v)
	for i, s := range course {
		if i == 0 || s.Chapter != course[i-1].Chapter {
			all = append(all, Chapter{Title: sh.T.T("chapter." + string(s.Chapter))})
		}
		last := &all[len(all)-1]
		last.Exercises = append(last.Exercises, Exercise{ID: s.ID, Scenario: s})
	}
	return all
}

// ExercisesOf lists the exercises of some chapters in their order.
func ExercisesOf(chapters []Chapter) (all []Exercise) {
	for _, c := range chapters {
		all = append(all, c.Exercises...)
	}
	return all
}

// OfLibrary is one of the user's own scenarios as an exercise.
func OfLibrary(s library.Scenario) Exercise { return Exercise{s.ID(), s.Path, s.Scenario} }

// OwnExercises leaves out the scenarios that do not load.
func OwnExercises(scenarios []library.Scenario) (all []Exercise) {
	for _, s := range scenarios {
		if s.Err == nil {
			all = append(all, OfLibrary(s))
		}
	}
	return all
}

// OwnChapters are the user's courses, and then all of their scenarios.
func OwnChapters(sh *shell.Shell) (all []Chapter) {
	own := OwnExercises(sh.Library.Scenarios())
	for _, c := range sh.Library.Courses() {
		if exercises := Resolve(c, own); c.Err == nil && exercises != nil {
			all = append(all, Chapter{sh.T.T("home.course", text.String("title", c.Title)), exercises, true})
		}
	}
	if own != nil {
		all = append(all, Chapter{sh.T.T("home.own"), own, true})
	}
	return all
}

// Resolve leaves out what a course names that is not there.
func Resolve(c library.Course, own []Exercise) (found []Exercise) {
	builtIn, _ := lessons.Catalogue() // see Course
	for _, id := range c.Items {
		if i := slices.IndexFunc(own, func(e Exercise) bool { return e.ID == id }); i >= 0 {
			found = append(found, own[i])
		} else if i := slices.IndexFunc(builtIn, func(s *lessons.Scenario) bool { return s.ID == id }); i >= 0 {
			found = append(found, Exercise{ID: id, Scenario: builtIn[i]})
		}
	}
	return found
}

// InVariant loads a lesson for the chosen vehicle and edition, or as near to them as it is offered. A file stays as it is.
func InVariant(sh *shell.Shell, e Exercise) Exercise {
	if v := sh.Variant(); e.Path == "" && e.Variant() != v {
		i := slices.IndexFunc(e.Variants, func(offered lessons.Variant) bool { return offered.Vehicle == v.Vehicle })
		if i >= 0 && !slices.Contains(e.Variants, v) {
			v = e.Variants[i]
		}
		s, _ := lessons.Open(e.ID, v) // nil if it is not offered for this vehicle
		e.Scenario = cmp.Or(s, e.Scenario)
	}
	return e
}

// ScenarioEndings are those of a scenario file.
var ScenarioEndings = []string{".yaml", ".yml"}

// Everything has the user's own scenarios ahead of the course.
func Everything(sh *shell.Shell) []Chapter {
	return append([]Chapter{{sh.T.T("home.own"), OwnExercises(sh.Library.Scenarios()), true}}, Chapters(sh)...)
}
