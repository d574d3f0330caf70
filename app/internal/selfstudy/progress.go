package selfstudy

import (
	"io"
	"strconv"
	"strings"
	"time"

	"bogenschnell/app/internal/catalogue"
	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/parts"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/internal/library"
	"bogenschnell/internal/report"
	"bogenschnell/internal/study"
)

const (
	historyPage = 8
	// readyAfter is how many exams in a row show that someone is ready.
	readyAfter = 5
)

// Each level has a sign as well as a colour.
var levelLooks = map[study.Level]struct {
	sign string
	fill look.Shade
}{
	study.New: {"○", kit.Colours.Raised}, study.Shaky: {"!", kit.Colours.BadFill}, study.Passed: {"✓", parts.PassedFill},
	study.Firm: {"✓✓", kit.Shade(0xa9e2c0, 0x22603f)}, study.Mastered: {"★", kit.Shade(0x74d09b, 0x147341)},
}

// ShowProgress has the map of the lessons, the exams and the history.
func (a *Area) ShowProgress() { a.showProgressAt(0) }

func (a *Area) showProgressAt(page int) {
	b, standings := a.NewSection("progress"), a.Standings()
	kit.PageTitle(b, a.T.T("section.progress"), report.Class(a.Variant(), a.T))
	b.Panel(look.At(212, 84, 682, 668))
	b.Label(look.At(232, 94, 500, 32), a.T.T("progress.map"), kit.Title)
	a.putMap(b, standings)
	a.putExams(b)
	a.Button(b, look.At(1070, 24, 280, 40), a.T.T("progress.record"), a.saveTrainingRecord)

	b.Panel(look.At(906, 84, 444, 182))
	next := a.putNext(b, 922, 98, standings)
	a.putHistory(b, page)
	a.PutNotices(b, look.At(232, 634, 646, 38))
	a.ShowSection(b, kit.Screen{Focus: next}, a.ShowProgress)
}

func (a *Area) putMap(b *look.Board, standings study.Standings) {
	const perRow, pitch, rowPitch = 3, 216, 54
	chapters, now := catalogue.Chapters(a.Shell), time.Now()
	course := catalogue.ExercisesOf(chapters)
	title, detail := b.Label(look.At(232, 576, 646, 22), a.T.T("progress.point"), kit.Bold), b.Label(look.At(232, 598, 646, 34), "", kit.Aside)
	kit.List(b, look.At(232, 128, 658, 416), func(b *look.Board) (y float32) {
		number := 0
		for _, c := range chapters {
			b.Label(look.At(0, y, 640, 20), c.Title, look.Style{Size: 13, Ink: kit.Colours.Link})
			for i, e := range c.Exercises {
				number++
				s, name := standings[e.ID], strconv.Itoa(number)+" · "+e.Title.In(a.T.Language())
				box := look.At(float32(i%perRow)*pitch, y+23+float32(i/perRow)*rowPitch, pitch-6, rowPitch-5)
				tile := a.Card(b, box, name, func() { a.open(e, course) }).Filled(levelLooks[s.Level()].fill)
				drawTile(tile.Board, box, name, s.Level(), s.IsDue(now) || s.PredatesChange(e.Scenario))
				tile.OnAttention = func() {
					title.Set(name)
					detail.Set(a.standingWords(s, e, now))
				}
			}
			y += 27 + rowPitch*float32((len(c.Exercises)+perRow-1)/perRow)
		}
		return y
	})
	x := float32(232)
	for _, level := range study.Levels() {
		b.Rect(look.At(x, 552, 30, 20), levelLooks[level].fill, 4)
		b.Label(look.At(x, 552, 30, 20), levelLooks[level].sign, look.Style{Size: 12, Bold: true}.Centred())
		b.Label(look.At(x+36, 552, 110, 20), a.T.T("level."+string(level)), kit.Aside)
		x += 50 + kit.Width(a.T.T("level."+string(level)), kit.Aside)
	}
	b.Disc(x+6, 562, 4, kit.Colours.Highlight)
	b.Label(look.At(x+16, 552, 90, 20), a.T.T("progress.due"), kit.Aside)
}

func drawTile(b *look.Board, box look.Box, name string, level study.Level, due bool) {
	b.Label(look.At(4, 0, 28, box.H), levelLooks[level].sign, look.Style{Size: 14, Bold: true}.Centred())
	b.Label(look.At(34, 1, box.W-48, box.H-2), name, look.Style{Size: 13})
	if due {
		b.Disc(box.W-8, 8, 4, kit.Colours.Highlight)
	}
}

func (a *Area) standingWords(s study.Standing, e catalogue.Exercise, now time.Time) string {
	if s.Runs == 0 {
		return a.T.T("progress.untried")
	}
	due := a.T.T("progress.due-on", text.String("date", report.Date(s.Due, a.T)))
	if s.PredatesChange(e.Scenario) {
		due = a.T.T("progress.changed")
	} else if s.IsDue(now) {
		due = a.T.T("progress.due")
	}
	return a.T.T("progress.standing", text.Nested("level", "level."+string(s.Level())), text.Count("runs", s.Runs), text.Count("score", s.Score),
		text.String("date", report.Date(s.Last, a.T)), text.String("due", due))
}

func (a *Area) putExams(b *look.Board) {
	exams, err := a.DB.Exams(a.Trainee(), a.Variant(), readyAfter)
	a.Failed(err)
	passed := 0
	for i := range readyAfter {
		box, fill, sign := look.At(232+40*float32(i), 710, 34, 30), kit.Colours.Well, ""
		if j := len(exams) - 1 - i; j >= 0 && exams[j].Passed {
			passed, fill, sign = passed+1, levelLooks[study.Firm].fill, "✓"
		} else if j >= 0 {
			fill, sign = levelLooks[study.Shaky].fill, "!"
		}
		b.Rect(box, fill, 5)
		b.Label(box, sign, kit.Bold.Centred())
	}
	b.Rect(look.At(232, 674, 642, 1), kit.Colours.Edge, 0)
	b.Label(look.At(232, 682, 500, 22), a.T.T("progress.exams"), kit.Bold)
	kit.Lines(b, look.At(440, 706, 436, 38), a.T.T(map[bool]string{false: "progress.not-ready", true: "progress.ready"}[passed == readyAfter]), kit.Aside)
}

func (a *Area) putHistory(b *look.Board, page int) {
	runs, err := a.DB.History(a.Trainee(), page*historyPage, historyPage+1)
	a.Failed(err)
	b.Panel(look.At(906, 278, 444, 474))
	b.Label(look.At(922, 290, 200, 30), a.T.T("progress.history"), kit.Title)
	turn := func(to int) func() { return func() { a.Redraw(func() { a.showProgressAt(to) }) } }
	a.Row(b, look.At(1144, 290, 190, 30), a.Choice("progress.newer", kit.If(page > 0, turn(page-1))), a.Choice("progress.older", kit.If(len(runs) > historyPage, turn(page+1))))
	if len(runs) == 0 {
		kit.Lines(b, look.At(922, 332, 412, 60), a.T.T("progress.no-runs"), kit.Aside)
	}
	for i, r := range runs[:min(len(runs), historyPage)] {
		card := a.Card(b, look.At(922, 332+51*float32(i), 412, 46), r.Title.In(a.T.Language()), func() { a.Routes.OpenRun(r.ID, turn(page)) })
		card.Board.Label(look.At(10, 3, 330, 21), r.Title.In(a.T.Language()), look.Style{Size: 14, Bold: true})
		card.Board.Label(look.At(10, 24, 392, 18), report.Moment(r.Finished, a.T)+" · "+strings.ToUpper(r.Variant.Vehicle)+" · "+report.Conditions(&r, a.T), look.Style{Size: 12, Ink: kit.Colours.Muted})
		card.Board.Label(look.At(340, 3, 62, 21), parts.ScoreMark(&r), look.Style{Size: 15, Bold: true, Ink: parts.VerdictColour(r.Passed)}.Right())
	}
}

func (a *Area) saveTrainingRecord() {
	name := library.FileName(a.T.T("record.training")+" "+a.Trainee()) + ".pdf"
	a.SaveAs(a.T.T("record.training"), name, func(_ string, w io.Writer) error {
		runs, err := a.DB.Runs(a.Trainee())
		if err != nil {
			return err
		}
		return report.TrainingPDF(w, a.Trainee(), runs, time.Now(), a.T)
	})
}
