package app

import (
	"bogenschnell/app/internal/kit"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/internal/classroom"
	"bogenschnell/internal/record"
	"bogenschnell/lessons"
)

// assigning is the dialog in which an assignment is put together.
type assigning struct {
	*class
	title     string
	exercises []exercise
	exams     int // how many are drawn, in place of exercises

	asExam, ownSeeds, atOnce bool
}

func (c *class) askToAssign() { (&assigning{class: c}).open() }

func (a *assigning) again() {
	a.Close()
	a.open()
}

func (a *assigning) open() {
	d := a.NewDialog(a.T.T("class.assign.title")+" · "+a.whom(), 900, 470)
	b := d.Board
	choose := func(title string, exercises []exercise, exams int) func() {
		return func() {
			a.title, a.exercises, a.exams = title, exercises, exams
			a.again()
		}
	}
	kit.Caption(b, look.At(24, 86, 852, 42), a.T.T("class.assign.what"))
	first := a.Row(b, look.At(24, 86, 852, 42),
		a.choice("class.assign.exercise", func() {
			a.pickExercise(a.T.T("class.assign.exercise"), a.everyExercise(), func(e exercise) { choose(e.Title.In(a.T.Language()), []exercise{e}, 0)() })
		}),
		a.choice("class.assign.course", func() {
			var choices []kit.Choice
			for _, c := range append(a.ownChapters(), a.chapters()...) {
				choices = append(choices, kit.Choice{Label: c.title, Do: choose(c.title, c.exercises, 0)})
			}
			a.Pick(a.T.T("class.assign.course"), choices...)
		}),
		a.choice("class.assign.exam", func() {
			var choices []kit.Choice
			for _, n := range []int{1, 2, 3, 5} {
				choices = append(choices, kit.Choice{Label: a.T.T("class.assign.exams", count("count", n)), Do: choose(a.T.T("exam.title"), nil, n)})
			}
			a.Pick(a.T.T("class.assign.exam"), choices...)
		}))[0]
	chosen := a.T.T("class.assign.nothing")
	if a.title != "" {
		chosen = a.T.T("class.assign.chosen", text.String("title", a.title), count("count", a.exams+len(a.exercises)))
	}
	b.Label(look.At(24, 136, 852, 34), chosen, look.Style{Size: 18, Bold: true, Colour: look.LightBlue})
	a.putVariant(b, 24, 210, a.variant(), func(v lessons.Variant) { a.chooseVariant(v, a.again) })
	if a.exams == 0 {
		a.putEither(b, look.At(464, 210, 412, 40), "mode", &a.asExam, a.again)
	}
	a.putEither(b, look.At(464, 276, 412, 40), "seeds", &a.ownSeeds, a.again)
	a.putEither(b, look.At(464, 342, 412, 40), "start", &a.atOnce, a.again)
	send := a.Row(b, look.At(464, 406, 412, 44), a.mainChoice("class.assign.send", kit.If(a.title != "", a.send)), a.choice("button.cancel", a.Close))[0]
	d.Open(map[bool]*kit.Button{true: first, false: send}[a.title == ""])
}

func (a *assigning) send() {
	given := classroom.Assignment{Title: text.Local{a.T.Language(): a.title}, Seats: a.addressees(), OwnSeeds: a.ownSeeds, Held: !a.atOnce}
	for _, e := range a.exercises {
		item := classroom.ItemOf(a.inVariant(e).Scenario, a.seed())
		if item.Lesson = e.id; a.asExam {
			item.Mode = record.Exam
		}
		given.Items = append(given.Items, item)
	}
	for i := range a.exams {
		given.Items = append(given.Items, classroom.Item{Draw: new(a.variant()), Seed: a.seed() + uint64(i)})
	}
	a.Close()
	a.await(a.T.T("class.assign.sending"), func() func() {
		_, err := a.host.Assign(given)
		return a.order(func() error { return err })
	})
}
