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
	"bogenschnell/internal/report"
	"bogenschnell/internal/study"
	"bogenschnell/lessons"
)

// ShowHome lists the lessons, beside what comes next.
func (a *Area) ShowHome() {
	b, standings := a.NewSection("lessons"), a.Standings()
	b.Panel(look.At(12, 56, 444, 700))
	parts.PutCover(a.Shell, b, look.At(28, 72, 412, 150))
	next := a.putNext(b, 28, 234, standings)
	a.Row(b, look.At(28, 396, 412, 42), a.Choice("home.exam", a.ShowExamBriefing))
	parts.PutVariant(a.Shell, b, 28, 476, a.Variant(), func(v lessons.Variant) { parts.ChooseVariant(a.Shell, v, a.ShowHome) })
	a.Row(b, look.At(28, 628, 412, 38),
		a.Choice("home.open", func() { a.AskOpen(a.T.T("home.open.title"), catalogue.ScenarioEndings, a.OpenFile) }),
		a.Choice("home.help", func() { help.Show(a.Shell, a.Variant(), a.ShowHome) }))
	kit.Lines(b, look.At(28, 686, 412, 60), a.T.T("app.disclaimer"), kit.Aside)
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
	b.Panel(look.At(468, 56, 886, 700))
	b.Label(look.At(488, 68, 400, 32), a.T.T("home.lessons"), kit.Title)
	b.Label(look.At(800, 68, 534, 32), a.T.T("home.how"), kit.Aside.Right())
	top := 108 + a.PutNotices(b, look.At(488, 104, 854, 100))
	builtIn := catalogue.Chapters(a.Shell)
	course := catalogue.ExercisesOf(builtIn)
	kit.List(b, look.At(484, top, 862, 744-top), func(b *look.Board) (y float32) {
		number := 0
		for _, c := range append(catalogue.OwnChapters(a.Shell), builtIn...) {
			b.Label(look.At(4, y+6, 800, 26), c.Title, look.Style{Size: 15, Bold: true, Ink: kit.Colours.Link})
			y += 36
			for i, e := range c.Exercises {
				sequence, shown := c.Exercises, i+1
				if !c.Own {
					number++
					sequence, shown = course, number
				}
				card := a.Card(b, look.At(0, y, 846, 62), e.Title.In(a.T.Language()), func() { a.open(e, sequence) })
				a.drawCard(card.Board, shown, e, a.standingIn(e, standings))
				if y += 70; e.ID == a.opened {
					last = card
				}
			}
		}
		return y + 8 + kit.Lines(b, look.At(4, y+4, 840, 60), a.T.T("home.other-courses"), kit.Aside)
	})
	return last
}

// standingIn heeds that a file has a vehicle of its own.
func (a *Area) standingIn(e catalogue.Exercise, standings study.Standings) study.Standing {
	if e.Path != "" && e.Variant() != a.Variant() {
		standings, _ = a.DB.Standings(a.Trainee(), e.Variant()) // a failure has been noticed with the others
	}
	return standings[e.ID]
}

func (a *Area) drawCard(b *look.Board, number int, e catalogue.Exercise, s study.Standing) {
	b.Label(look.At(8, 0, 52, 62), strconv.Itoa(number), look.Style{Size: 24, Bold: true, Ink: kit.Colours.Link}.Centred())
	b.Label(look.At(68, 7, 520, 26), e.Title.In(a.T.Language()), look.Style{Size: 17, Bold: true})
	b.Label(look.At(68, 33, 764, 22), cmp.Or(e.Summary.In(a.T.Language()), report.Class(e.Variant(), a.T)+" · "+e.Setup.Line.Name), look.Style{Size: 14, Ink: kit.Colours.Muted})
	note, style := a.T.T("home.length", text.Number("km", (e.Setup.End-e.Setup.Start)/1000, 1)), look.Style{Size: 14, Ink: kit.Colours.Muted}
	if s.Runs > 0 {
		note, style.Bold, style.Ink = a.T.T("level."+string(s.Level()))+" · "+strconv.Itoa(s.Score), true, parts.VerdictColour(s.Box > 0)
	}
	if s.PredatesChange(e.Scenario) {
		note = a.T.T("home.changed", text.String("standing", note))
	}
	b.Label(look.At(590, 7, 240, 26), note, style.Right())
}
