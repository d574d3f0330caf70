package app

import (
	"cmp"
	"strconv"
	"strings"
	"time"

	"bogenschnell/app/internal/kit"
	"bogenschnell/assets/text"
	"bogenschnell/cab"
	"bogenschnell/cab/look"
	"bogenschnell/engine"
	"bogenschnell/engine/units"
	"bogenschnell/internal/report"
	"bogenschnell/internal/study"
	"bogenschnell/lessons"
)

// showHome lists the lessons, beside what comes next.
func (u *ui) showHome() {
	b, standings := u.newSection("lessons"), u.standings()
	b.Panel(look.At(12, 56, 444, 700))
	u.putCover(b, look.At(28, 72, 412, 150))
	next := u.putNext(b, 28, 234, standings)
	u.Row(b, look.At(28, 396, 412, 42), u.choice("home.exam", u.showExamBriefing))
	u.putVariant(b, 28, 476, u.variant(), func(v lessons.Variant) { u.chooseVariant(v, u.showHome) })
	u.Row(b, look.At(28, 628, 412, 38),
		u.choice("home.open", func() { u.AskOpen(u.T.T("home.open.title"), scenarioEndings, u.openFile) }),
		u.choice("home.help", func() { u.showHelp(u.variant(), u.showHome) }))
	kit.Lines(b, look.At(28, 686, 412, 60), u.T.T("app.disclaimer"), kit.Aside)
	last := u.putLessons(b, standings)
	u.showSection(b, kit.Screen{Focus: cmp.Or(last, next)}, u.showHome)
	u.Focus(next) // with the list left at the exercise that was opened last
}

func (u *ui) chooseVariant(v lessons.Variant, show func()) {
	p := u.person
	p.Vehicle, p.Edition = v.Vehicle, v.Edition
	u.become(p)
	u.Redraw(show)
}

// putCover is a handsome curve.
func (u *ui) putCover(b *look.Board, box look.Box) {
	const place units.Length = 2215
	b.Put(cab.TrackPicture(&engine.Setup{Line: lessons.BuiltInLine("erlental"), Vehicle: lessons.Vehicle("612"), Units: 1}, place, u.T), box)
}

// putNext takes 412 by 150 units.
func (u *ui) putNext(b *look.Board, x, y float32, standings study.Standings) *kit.Button {
	course := u.course()
	lesson, reason := standings.Next(course, time.Now())
	title := u.T.T("exam.title")
	if lesson != nil {
		title = lesson.Title.In(u.T.Language())
	}
	passed := standings.Passed(course)
	b.Label(look.At(x, y, 412, 20), u.T.T("next.passed", count("passed", passed), count("lessons", len(course))), kit.Aside)
	b.Rect(look.At(x, y+24, 412, 8), look.Screen, 4)
	b.Rect(look.At(x, y+24, 412*float32(passed)/float32(len(course)), 8), look.Green, 4).Hidden = passed == 0
	b.Label(look.At(x, y+46, 412, 20), u.T.T("next."+string(reason)), look.Style{Size: 13, Colour: look.LightBlue})
	b.Label(look.At(x, y+67, 412, 28), title, kit.Title)
	return u.Button(b, look.At(x, y+104, 412, 48), u.T.T("next.button"), func() { u.startNext(lesson, reason) }).Primary()
}

// putVariant takes 412 by 138 units, and a caption above them.
func (u *ui) putVariant(b *look.Board, x, y float32, v lessons.Variant, choose func(lessons.Variant)) {
	var vehicles, editions []kit.Choice
	for _, class := range lessons.VehicleClasses() {
		vehicles = append(vehicles, kit.Choice{Label: strings.ToUpper(class), Chosen: class == v.Vehicle, Do: func() {
			edition := v.Edition
			if len(lessons.EditionsFor(v.Vehicle)) == 1 { // nobody chose it
				edition = 0
			}
			choose(variantOf(class, edition))
		}})
	}
	for _, e := range lessons.EditionsFor(v.Vehicle) {
		editions = append(editions, kit.Choice{
			Label: u.T.T("edition." + strconv.Itoa(int(e))), Chosen: e == v.Edition, Do: func() { choose(variantOf(v.Vehicle, e)) },
		})
	}
	kit.Caption(b, look.At(x, y, 412, 40), u.T.T("vehicle."+v.Vehicle))
	u.Row(b, look.At(x, y, 412, 40), vehicles...)
	if lessons.Vehicle(v.Vehicle).HasGNT() {
		kit.Caption(b, look.At(x, y+78, 412, 40), u.T.T(map[bool]string{false: "home.edition", true: "home.edition.only"}[len(editions) == 1]))
		u.Row(b, look.At(x, y+78, 412, 40), editions...)
	}
	if report.OutOfService(v) {
		b.Label(look.At(x+1, y+120, 412, 18), u.T.T("note.out-of-service.short"), look.Style{Size: 12, Colour: look.Amber})
	}
}

// putLessons gives the card of the exercise that was opened last, or nil.
func (u *ui) putLessons(b *look.Board, standings study.Standings) (last *kit.Button) {
	b.Panel(look.At(468, 56, 886, 700))
	b.Label(look.At(488, 68, 400, 32), u.T.T("home.lessons"), kit.Title)
	b.Label(look.At(800, 68, 534, 32), u.T.T("home.how"), kit.Aside.Right())
	top := 108 + u.putNotices(b, look.At(488, 104, 854, 100))
	builtIn := u.chapters()
	course := exercisesOf(builtIn)
	kit.List(b, look.At(484, top, 862, 744-top), func(b *look.Board) (y float32) {
		number := 0
		for _, c := range append(u.ownChapters(), builtIn...) {
			b.Label(look.At(4, y+6, 800, 26), c.title, look.Style{Size: 15, Bold: true, Colour: look.LightBlue})
			y += 36
			for i, e := range c.exercises {
				sequence, shown := c.exercises, i+1
				if !c.own {
					number++
					sequence, shown = course, number
				}
				card := u.Card(b, look.At(0, y, 846, 62), e.Title.In(u.T.Language()), func() { u.open(e, sequence) })
				u.drawCard(card.Board, shown, e, u.standingIn(e, standings))
				if y += 70; e.id == u.opened {
					last = card
				}
			}
		}
		return y + 8 + kit.Lines(b, look.At(4, y+4, 840, 60), u.T.T("home.other-courses"), kit.Aside)
	})
	return last
}

// standingIn heeds that a file has a vehicle of its own.
func (u *ui) standingIn(e exercise, standings study.Standings) study.Standing {
	if e.path != "" && e.Variant() != u.variant() {
		standings, _ = u.db.Standings(u.trainee(), e.Variant()) // a failure has been noticed with the others
	}
	return standings[e.id]
}

func (u *ui) drawCard(b *look.Board, number int, e exercise, s study.Standing) {
	b.Label(look.At(8, 0, 52, 62), strconv.Itoa(number), look.Style{Size: 24, Bold: true, Colour: look.LightBlue}.Centred())
	b.Label(look.At(68, 7, 520, 26), e.Title.In(u.T.Language()), look.Style{Size: 17, Bold: true})
	b.Label(look.At(68, 33, 764, 22), cmp.Or(e.Summary.In(u.T.Language()), report.Class(e.Variant(), u.T)+" · "+e.Setup.Line.Name), look.Style{Size: 14, Colour: look.Muted})
	note, style := u.T.T("home.length", text.Number("km", (e.Setup.End-e.Setup.Start)/1000, 1)), look.Style{Size: 14, Colour: look.Muted}
	if s.Runs > 0 {
		note, style.Bold, style.Colour = u.T.T("level."+string(s.Level()))+" · "+strconv.Itoa(s.Score), true, verdictColour(s.Box > 0)
	}
	if s.PredatesChange(e.Scenario) {
		note = u.T.T("home.changed", text.String("standing", note))
	}
	b.Label(look.At(590, 7, 240, 26), note, style.Right())
}
