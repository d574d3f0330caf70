package teaching

import (
	"cmp"

	"bogenschnell/app/internal/catalogue"
	"bogenschnell/app/internal/examdialog"
	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/parts"
	"bogenschnell/app/internal/picker"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/internal/classroom/host"
	"bogenschnell/internal/record"
	"bogenschnell/internal/report"
	"bogenschnell/lessons"
)

// assignDialog is the dialog in which an assignment is put together.
type assignDialog struct {
	*class
	title     string
	exercises []catalogue.Exercise
	exams     int                // how many are drawn, in place of exercises
	blueprint *examdialog.Choice // in place of both

	asExam, ownSeeds, atOnce bool
}

func (c *class) askToAssign() { (&assignDialog{class: c}).open() }

func (a *assignDialog) again() {
	a.Close()
	a.open()
}

func (a *assignDialog) open() {
	d := a.NewDialog(a.T.T("class.assign.title")+" · "+a.whom(), 980, 470)
	b := d.Board
	choose := func(title string, exercises []catalogue.Exercise, exams int) func() {
		return func() {
			a.title, a.exercises, a.exams, a.blueprint = title, exercises, exams, nil
			a.again()
		}
	}
	kit.Caption(b, look.At(24, 86, 932, 42), a.T.T("class.assign.what"))
	first := a.Row(b, look.At(24, 86, 932, 42),
		a.Choice("class.assign.exercise", func() {
			catalogue.Pick(a.Shell, a.T.T("picker.title.exercise"), catalogue.Everything(a.Shell), func(e catalogue.Exercise) { choose(e.Title.In(a.T.Language()), []catalogue.Exercise{e}, 0)() })
		}),
		a.Choice("class.assign.course", func() {
			a.pickChapter(func(c *catalogue.Chapter) { choose(c.Title, c.Exercises, 0)() })
		}),
		a.Choice("class.assign.exam", func() {
			var choices []kit.Choice
			for _, n := range []int{1, 2, 3, 5} {
				choices = append(choices, kit.Choice{Label: a.T.T("class.assign.exams", text.Count("count", n)), Do: choose(a.T.T("exam.title"), nil, n)})
			}
			a.Pick(a.T.T("class.assign.exam"), choices...)
		}),
		a.Choice("blueprint.open", a.askForBlueprint))[0]
	chosen := a.T.T("class.assign.nothing")
	if a.title != "" {
		chosen = a.T.T("class.assign.chosen", text.String("title", a.title), text.Count("count", a.exams+len(a.exercises)))
	}
	if a.blueprint != nil {
		chosen = a.T.T("class.assign.chosen", text.String("title", a.title), text.Count("count", a.blueprint.Exam().Runs))
		b.Label(look.At(24, 206, 500, 26), report.Class(a.blueprint.Variant, a.T), kit.Bold)
		kit.Lines(b, look.At(24, 236, 480, 90), a.blueprint.Exam().Terms(a.T), kit.Body)
	} else {
		parts.PutVariant(a.Shell, b, 24, 210, a.Variant(), func(v lessons.Variant) { parts.ChooseVariant(a.Shell, v, a.again) })
	}
	b.Label(look.At(24, 136, 932, 34), chosen, look.Style{Size: 18, Bold: true, Ink: kit.Colours.Link})
	if a.exams == 0 && a.blueprint == nil {
		parts.PutEither(a.Shell, b, look.At(544, 210, 412, 40), "mode", &a.asExam, a.again)
	}
	parts.PutEither(a.Shell, b, look.At(544, 276, 412, 40), "seeds", &a.ownSeeds, a.again)
	parts.PutEither(a.Shell, b, look.At(544, 342, 412, 40), "start", &a.atOnce, a.again)
	send := a.Row(b, look.At(544, 406, 412, 44), a.MainChoice("class.assign.send", kit.If(a.title != "", a.send)), a.Choice("button.cancel", a.Close))[0]
	d.Open(map[bool]*kit.Button{true: first, false: send}[a.title == ""])
}

// askForBlueprint begins with the plan of the class's group, if it has one.
func (a *assignDialog) askForBlueprint() {
	g, _ := a.DB.GroupNamed(a.state.Group) // without one, the usual plan serves
	examdialog.Ask(a.Shell, *cmp.Or(a.blueprint, new(examdialog.Suggestion(a.Shell, a.Variant(), g.Plan))), func(chosen examdialog.Choice) {
		a.title, a.exercises, a.exams, a.blueprint = chosen.Title, nil, 0, &chosen
		a.again()
	})
}

func (a *assignDialog) pickChapter(picked func(*catalogue.Chapter)) {
	var entries []picker.Entry[*catalogue.Chapter]
	for _, c := range append(catalogue.OwnChapters(a.Shell), catalogue.Chapters(a.Shell)...) {
		group := a.T.T(map[bool]string{true: "picker.group.courses", false: "picker.group.chapters"}[c.Own])
		about := a.T.T("picker.about.chapter", text.Count("count", len(c.Exercises)), text.Own("first", c.Exercises[0].Title))
		entries = append(entries, picker.Entry[*catalogue.Chapter]{Group: group, Name: c.Title, About: about, Value: &c})
	}
	picker.One(a.Pane, a.T.T("picker.title.chapter"), entries, picked)
}

func (a *assignDialog) send() {
	given := host.Assignment{Title: text.Local{a.T.Language(): a.title}}
	if a.blueprint != nil {
		given = host.ExamOf(a.blueprint.Blueprint, a.blueprint.Seed)
	}
	given.Seats, given.OwnSeeds, given.Held = a.addressees(), a.ownSeeds, !a.atOnce
	for _, e := range a.exercises {
		item := host.ItemOf(catalogue.InVariant(a.Shell, e).Scenario, a.Seed())
		if item.Lesson = e.ID; a.asExam {
			item.Mode = record.Exam
		}
		given.Items = append(given.Items, item)
	}
	for i := range a.exams {
		given.Items = append(given.Items, host.Item{Draw: new(a.Variant()), Seed: a.Seed() + uint64(i)})
	}
	a.Close()
	a.Await(a.T.T("class.assign.sending"), func() func() {
		_, err := a.host.Assign(given)
		return a.order(func() error { return err })
	})
}
