package selfstudy

import (
	"cmp"
	"strconv"
	"time"

	"bogenschnell/app/internal/catalogue"
	"bogenschnell/app/internal/help"
	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/parts"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/internal/homework"
	"bogenschnell/internal/report"
	"bogenschnell/internal/study"
	"bogenschnell/lessons"
)

// ShowHome lists the lessons, beside what comes next.
func (a *Area) ShowHome() {
	b, standings := a.NewSection("lessons"), a.Standings()
	kit.PageTitle(b, a.T.T("section.lessons"), a.T.T("home.how"))
	a.PageActions(b,
		a.Choice("home.open", func() {
			a.AskOpen(a.T.T("homework.open.title"), append([]string{homework.Ending}, catalogue.ScenarioEndings...), a.Routes.OpenFile)
		}),
		a.Choice("home.help", func() { help.Show(a.Shell, a.Variant(), a.ShowHome) }))
	b.Panel(look.At(212, 84, 444, 396))
	parts.PutCover(a.Shell, b, look.At(228, 100, 412, 196))
	next := a.putNext(b, 228, 310, standings)
	b.Panel(look.At(212, 492, 444, 260))
	parts.PutVariant(a.Shell, b, 228, 528, a.Variant(), func(v lessons.Variant) { parts.ChooseVariant(a.Shell, v, a.ShowHome) })
	kit.Lines(b, look.At(228, 680, 412, 60), a.T.T("app.disclaimer"), kit.Aside)
	last := a.putLessons(b, standings)
	a.ShowSection(b, kit.Screen{Focus: cmp.Or(last, next)}, a.ShowHome)
	a.Focus(next) // with the list left at the exercise that was opened last
}

// putNext takes 412 by 150 units.
func (a *Area) putNext(b *look.Board, x, y float32, standings study.Standings) *kit.Button {
	course := catalogue.Course(a.Shell)
	lesson, reason := standings.Next(course, time.Now())
	title := a.T.T("exam.title")
	if lesson != nil {
		title = lesson.Title.In(a.T.Language())
	}
	passed := standings.Passed(course)
	b.Label(look.At(x, y, 412, 20), a.T.T("next.passed", text.Count("passed", passed), text.Count("lessons", len(course))), kit.Aside)
	b.Rect(look.At(x, y+24, 412, 8), kit.Colours.Well, 4)
	b.Rect(look.At(x, y+24, 412*float32(passed)/float32(len(course)), 8), kit.Colours.Good, 4).Hidden = passed == 0
	b.Label(look.At(x, y+46, 412, 20), a.T.T("next."+string(reason)), look.Style{Size: 13, Ink: kit.Colours.Link})
	b.Label(look.At(x, y+67, 412, 28), title, kit.Title)
	return a.Button(b, look.At(x, y+104, 412, 48), a.T.T("next.button"), func() { a.startNext(lesson, reason) }).Primary()
}

// putLessons gives the card of the exercise that was opened last, or nil.
func (a *Area) putLessons(b *look.Board, standings study.Standings) (last *kit.Button) {
	b.Panel(look.At(668, 84, 682, 668))
	homework := a.receivedHomework()
	top := 92 + a.PutNotices(b, look.At(688, 92, 654, 100))
	builtIn := catalogue.Chapters(a.Shell)
	course := catalogue.ExercisesOf(builtIn)
	kit.List(b, look.At(684, top, 664, 744-top), func(b *look.Board) (y float32) {
		number := 0
		y = a.putHomeworkCards(b, homework)
		for _, c := range append(catalogue.OwnChapters(a.Shell), builtIn...) {
			if c.Own {
				b.Label(look.At(4, y+6, 640, 26), c.Title, look.Style{Size: 15, Bold: true, Ink: kit.Colours.Link})
			}
			if y += 42; !c.Own && !a.putChapterHead(b, y-42, c, number == 0, standings) {
				number += len(c.Exercises)
				continue
			}
			for i, e := range c.Exercises {
				sequence, shown := c.Exercises, i+1
				if !c.Own {
					number++
					sequence, shown = course, number
				}
				card := a.Card(b, look.At(0, y, 650, 78), e.Title.In(a.T.Language()), func() { a.open(e, sequence) })
				standing := a.standingIn(e, standings)
				card.DrawWhenSeen(func(b *look.Board) { a.drawCard(b, shown, e, standing) })
				if y += 86; e.ID == a.opened {
					last = card
				}
			}
		}
		return y + 8 + kit.Lines(b, look.At(4, y+4, 640, 60), a.T.T("home.other-courses"), kit.Aside)
	})
	return last
}

// putChapterHead folds and unfolds a chapter, and tells whether its lessons show. At first those of the
// first chapter do, and those beside the lesson that was opened last.
func (a *Area) putChapterHead(b *look.Board, y float32, c catalogue.Chapter, first bool, standings study.Standings) bool {
	var all []*lessons.Scenario
	for _, e := range c.Exercises {
		all, first = append(all, e.Scenario), first || e.ID == a.opened
	}
	unfolded, chosen := a.unfolded[all[0].ID]
	unfolded = unfolded || first && !chosen
	head := a.Card(b, look.At(0, y, 650, 36), c.Title, func() {
		if a.unfolded == nil {
			a.unfolded = map[string]bool{}
		}
		a.unfolded[all[0].ID] = !unfolded
		a.Redraw(a.ShowHome)
	}).Flat(kit.Colours.Panel.Mix(kit.Colours.Link, 0.1))
	head.DrawWhenSeen(func(b *look.Board) {
		style := look.Style{Size: 15, Bold: true, Ink: kit.Colours.Link}
		b.Label(look.At(6, 0, 24, 36), map[bool]string{false: "+", true: "−"}[unfolded], style.Centred())
		b.Label(look.At(34, 0, 460, 36), c.Title, style)
		b.Label(look.At(494, 0, 144, 36), a.T.T("home.topic", text.Count("passed", standings.Passed(all)), text.Count("lessons", len(all))), kit.Aside.Right())
	})
	return unfolded
}

// standingIn heeds that a file has a vehicle of its own.
func (a *Area) standingIn(e catalogue.Exercise, standings study.Standings) study.Standing {
	if e.Path != "" && e.Variant() != a.Variant() {
		standings, _ = a.DB.Standings(a.Trainee(), e.Variant()) // a failure has been noticed with the others
	}
	return standings[e.ID]
}

func (a *Area) drawCard(b *look.Board, number int, e catalogue.Exercise, s study.Standing) {
	b.Label(look.At(4, 0, 52, 78), strconv.Itoa(number), look.Style{Size: 24, Bold: true, Ink: kit.Colours.Link}.Centred())
	note, style := a.T.T("home.length", text.Number("km", (e.Setup.End-e.Setup.Start)/1000, 1)), look.Style{Size: 14, Ink: kit.Colours.Muted}
	if s.Runs > 0 {
		note, style.Bold, style.Ink = a.T.T("level."+string(s.Level()))+" · "+strconv.Itoa(s.Score), true, parts.VerdictColour(s.Box > 0)
	}
	if s.PredatesChange(e.Scenario) {
		note = a.T.T("home.changed", text.String("standing", note))
	}
	width := kit.Width(note, style)
	b.Label(look.At(60, 2, 566-width, 36), e.Title.In(a.T.Language()), look.Style{Size: 16, Bold: true})
	kit.Lines(b, look.At(60, 34, 578, 40), cmp.Or(e.Summary.In(a.T.Language()), report.Class(e.Variant(), a.T)+" · "+e.Setup.Line.Name), look.Style{Size: 14, Ink: kit.Colours.Muted})
	b.Label(look.At(638-width, 7, width, 26), note, style.Right())
}
