package app

import (
	"image/color"
	"io"
	"strconv"
	"time"

	"bogenschnell/app/internal/kit"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/cab/paint"
	"bogenschnell/internal/library"
	"bogenschnell/internal/record"
	"bogenschnell/internal/report"
	"bogenschnell/internal/study"
)

const (
	historyPage = 9
	// readyAfter is how many exams in a row show that someone is ready.
	readyAfter = 5
)

// Each level has a sign as well as a colour.
var levelLooks = map[study.Level]struct {
	sign string
	fill color.NRGBA
}{
	study.New: {"○", look.Raised}, study.Shaky: {"!", paint.RGB(0x8c3029)}, study.Passed: {"✓", paint.RGB(0x2c5443)},
	study.Firm: {"✓✓", paint.RGB(0x22734a)}, study.Mastered: {"★", paint.RGB(0x15914f)},
}

func (u *ui) showProgress() { u.showProgressAt(0) }

func (u *ui) showProgressAt(page int) {
	b, standings := u.newSection("progress"), u.standings()
	b.Panel(look.At(12, 56, 886, 700))
	b.Label(look.At(32, 68, 500, 32), u.T.T("progress.map"), kit.Title)
	b.Label(look.At(500, 68, 378, 32), report.Class(u.variant(), u.T), kit.Aside.Right())
	u.putMap(b, standings)
	u.putExams(b)
	u.Button(b, look.At(598, 696, 280, 44), u.T.T("progress.record"), u.saveTrainingRecord)

	b.Panel(look.At(910, 56, 444, 182))
	next := u.putNext(b, 926, 70, standings)
	u.putHistory(b, page)
	u.putNotices(b, look.At(32, 626, 846, 40))
	u.showSection(b, kit.Screen{Focus: next}, u.showProgress)
}

func (u *ui) putMap(b *look.Board, standings study.Standings) {
	const pitch, perRow = 60, 14
	chapters, now := u.chapters(), time.Now()
	course := exercisesOf(chapters)
	title, detail := b.Label(look.At(32, 576, 846, 24), u.T.T("progress.point"), kit.Bold), b.Label(look.At(32, 600, 846, 22), "", kit.Aside)
	kit.List(b, look.At(32, 102, 860, 446), func(b *look.Board) (y float32) {
		number := 0
		for _, c := range chapters {
			b.Label(look.At(0, y, 800, 20), c.title, look.Style{Size: 13, Colour: look.LightBlue})
			for i, e := range c.exercises {
				number++
				s, looks := standings[e.id], levelLooks[standings[e.id].Level()]
				name := strconv.Itoa(number) + " · " + e.Title.In(u.T.Language())
				tile := u.Card(b, look.At(float32(i%perRow)*pitch, y+21+float32(i/perRow)*42, pitch-5, 37), name, func() { u.open(e, course) }).Filled(looks.fill)
				tile.Board.Label(look.At(4, 0, 22, 37), strconv.Itoa(number), look.Style{Size: 13}.Centred())
				tile.Board.Label(look.At(26, 0, 26, 37), looks.sign, look.Style{Size: 14, Bold: true}.Centred())
				if s.IsDue(now) || s.PredatesChange(e.Scenario) {
					tile.Board.Disc(49, 6, 4, look.Yellow)
				}
				tile.OnAttention = func() {
					title.Set(name)
					detail.Set(u.standingWords(s, e, now))
				}
			}
			y += 21 + 42*float32((len(c.exercises)+perRow-1)/perRow)
		}
		return y
	})
	x := float32(32)
	for _, level := range study.Levels() {
		b.Rect(look.At(x, 552, 30, 20), levelLooks[level].fill, 4)
		b.Label(look.At(x, 552, 30, 20), levelLooks[level].sign, look.Style{Size: 12, Bold: true}.Centred())
		b.Label(look.At(x+36, 552, 110, 20), u.T.T("level."+string(level)), kit.Aside)
		x += 148
	}
	b.Disc(x+6, 562, 4, look.Yellow)
	b.Label(look.At(x+16, 552, 90, 20), u.T.T("progress.due"), kit.Aside)
}

func (u *ui) standingWords(s study.Standing, e exercise, now time.Time) string {
	if s.Runs == 0 {
		return u.T.T("progress.untried")
	}
	due := u.T.T("progress.due-on", text.String("date", report.Date(s.Due, u.T)))
	if s.PredatesChange(e.Scenario) {
		due = u.T.T("progress.changed")
	} else if s.IsDue(now) {
		due = u.T.T("progress.due")
	}
	return u.T.T("progress.standing", text.Nested("level", "level."+string(s.Level())), count("runs", s.Runs), count("score", s.Score),
		text.String("date", report.Date(s.Last, u.T)), text.String("due", due))
}

func (u *ui) putExams(b *look.Board) {
	exams, err := u.db.Exams(u.trainee(), u.variant(), readyAfter)
	u.failed(err)
	passed := 0
	for i := range readyAfter {
		box, fill, sign := look.At(32+40*float32(i), 706, 34, 30), look.Screen, ""
		if j := len(exams) - 1 - i; j >= 0 && exams[j].Passed {
			passed, fill, sign = passed+1, levelLooks[study.Firm].fill, "✓"
		} else if j >= 0 {
			fill, sign = levelLooks[study.Shaky].fill, "!"
		}
		b.Rect(box, fill, 5)
		b.Label(box, sign, kit.Bold.Centred())
	}
	b.Rect(look.At(32, 668, 846, 1), look.Edge, 0)
	b.Label(look.At(32, 678, 500, 22), u.T.T("progress.exams"), kit.Bold)
	kit.Lines(b, look.At(240, 703, 346, 38), u.T.T(map[bool]string{false: "progress.not-ready", true: "progress.ready"}[passed == readyAfter]), kit.Aside)
}

func (u *ui) putHistory(b *look.Board, page int) {
	runs, err := u.db.History(u.trainee(), page*historyPage, historyPage+1)
	u.failed(err)
	b.Panel(look.At(910, 250, 444, 506))
	b.Label(look.At(926, 260, 200, 30), u.T.T("progress.history"), kit.Title)
	turn := func(to int) func() { return func() { u.Redraw(func() { u.showProgressAt(to) }) } }
	u.Row(b, look.At(1148, 261, 190, 28), u.choice("progress.newer", kit.If(page > 0, turn(page-1))), u.choice("progress.older", kit.If(len(runs) > historyPage, turn(page+1))))
	if len(runs) == 0 {
		kit.Lines(b, look.At(926, 304, 412, 60), u.T.T("progress.no-runs"), kit.Aside)
	}
	for i, r := range runs[:min(len(runs), historyPage)] {
		card := u.Card(b, look.At(926, 298+50*float32(i), 412, 45), r.Title.In(u.T.Language()), func() { u.openRun(r.ID, turn(page)) })
		card.Board.Label(look.At(10, 3, 330, 21), r.Title.In(u.T.Language()), look.Style{Size: 14, Bold: true})
		card.Board.Label(look.At(10, 24, 392, 18), report.Moment(r.Finished, u.T)+" · "+r.Variant.Vehicle+" · "+report.Conditions(&r, u.T), look.Style{Size: 12, Colour: look.Muted})
		card.Board.Label(look.At(340, 3, 62, 21), scoreMark(&r), look.Style{Size: 15, Bold: true, Colour: verdictColour(r.Passed)}.Right())
	}
}

func scoreMark(r *record.Summary) string {
	return map[bool]string{true: "✓ ", false: "! "}[r.Passed] + strconv.Itoa(r.Score)
}

func (u *ui) openRun(id string, back func()) {
	r, err := u.db.Run(id)
	if u.refused(err) {
		return
	}
	if s, err := r.Files.Open(); !u.hasProblems(err) {
		(&debrief{ui: u, run: r, scenario: s, back: back}).show()
	}
}

func (u *ui) saveTrainingRecord() {
	name := library.FileName(u.T.T("record.training")+" "+u.trainee()) + ".pdf"
	u.saveAs(u.T.T("record.training"), name, func(_ string, w io.Writer) error {
		runs, err := u.db.Runs(u.trainee())
		if err != nil {
			return err
		}
		return report.TrainingPDF(w, u.trainee(), runs, time.Now(), u.T)
	})
}
