package app

import (
	"image/color"
	"slices"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/cab/paint"
	"bogenschnell/internal/report"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
)

func verdictColour(r *assess.Result) color.NRGBA {
	if r.Passed {
		return look.Green
	}
	return paint.RGB(0xff9a92)
}

func severityColour(s assess.Severity) color.NRGBA {
	switch s {
	case assess.Critical:
		return paint.RGB(0xf0564a)
	case assess.Major:
		return look.Amber
	case assess.Minor:
		return paint.RGB(0xc5ccd6)
	default:
		return look.Green
	}
}

func (u *ui) showDebrief(run *lessons.Run, seed uint64) {
	s, result := run.Scenario(), run.Result()
	b := look.NewBoard(look.DesignWidth, look.DesignHeight)
	b.Header(u.t.T("debrief.title", text.Own("title", s.Title)), report.Variant(&s.Setup, u.t))
	b.Label(look.At(1100, 0, 250, 44), u.t.T("debrief.time", text.String("time", report.Clock(result.Duration))),
		look.Style{Size: 14, Colour: look.Muted}.Right())
	u.putScore(b, &result)
	u.putSummary(b, &result)

	buttons := []*button{
		u.button(u.t.T("debrief.again"), func() { u.showDrive(s, u.seed(), nil) }),
		u.button(u.t.T("debrief.model"), func() { u.showDrive(s, seed, func() { u.showDebrief(run, seed) }) }),
		u.button(u.t.T("button.home"), u.showHome),
	}
	if next := nextLesson(s); next != nil {
		place := 1
		if result.Passed {
			place = 0
		}
		buttons = slices.Insert(buttons, place, u.button(u.t.T("debrief.next"), func() { u.openLesson(next.ID, s.Variant()) }))
	}
	buttons[0].primary()
	for i, button := range buttons {
		b.Put(button, look.At(348+212*float32(i), 162, 202, 34))
	}

	b.Panel(look.At(12, 218, 1342, 300))
	b.Put(newChart(&s.Setup, &record{run.Trace(), result.Findings, run.Snapshot().Incidents}, u.t), look.At(20, 224, 1326, 288))
	list := u.findings(s, &result)
	b.Panel(look.At(12, 530, 1342, 228))
	b.Put(list, look.At(22, 536, 1326, 216))
	u.show(screen{b.Object, buttons[0], map[fyne.KeyName]func(){fyne.KeyEscape: u.showHome}, list})
}

func nextLesson(s *lessons.Scenario) *lessons.Scenario {
	course, _ := lessons.Course(s.Variant()) // without a course there is no next lesson
	i := slices.IndexFunc(course, func(other *lessons.Scenario) bool { return other.ID == s.ID })
	if i < 0 || i+1 == len(course) {
		return nil
	}
	return course[i+1]
}

func (u *ui) putScore(b *look.Board, r *assess.Result) {
	b.Panel(look.At(12, 56, 300, 150))
	b.Label(look.At(30, 66, 140, 78), strconv.Itoa(r.Score), look.Style{Size: 64, Bold: true, Colour: look.White}.Right())
	b.Label(look.At(178, 106, 110, 28), "/ "+strconv.Itoa(assess.FullScore), look.Style{Size: 20, Colour: look.Muted})
	pill := look.At(62, 152, 200, 34)
	b.Rect(pill, paint.Mix(look.Panel, map[bool]color.NRGBA{true: look.Green, false: look.Red}[r.Passed], 0.25), 17)
	b.Label(pill, report.Verdict(r, u.t), look.Style{Size: 16, Bold: true, Colour: verdictColour(r)}.Centred())
}

func (u *ui) putSummary(b *look.Board, r *assess.Result) {
	what, advice := u.t.T("debrief.flawless"), u.t.T("debrief.flawless.advice")
	if worst := r.Worst(); worst != nil {
		what, advice = u.t.Say(worst.What), u.t.Say(worst.Advice)
	}
	b.Panel(look.At(324, 56, 1030, 150))
	b.Label(look.At(348, 63, 980, 18), u.t.T("debrief.main"), look.Style{Size: 13, Colour: look.Muted})
	b.Label(look.At(348, 81, 984, 30), what, look.Style{Size: 21, Bold: true})
	b.Put(prose(muted.of(advice)), look.At(340, 104, 1000, 56))
}

// findings lists the mistakes, numbered as on the chart, then what went well,
// then the lesson's explanation.
func (u *ui) findings(s *lessons.Scenario, r *assess.Result) *container.Scroll {
	var rows []fyne.CanvasObject
	for i := range r.Findings {
		rows = append(rows, u.findingRow(strconv.Itoa(i+1), &r.Findings[i]))
	}
	for i := range r.Merits {
		rows = append(rows, u.findingRow("✓", &r.Merits[i]))
	}
	if len(s.Explanation) > 0 {
		words := prose(strong.of(u.t.T("debrief.background")))
		for _, paragraph := range s.Explanation {
			words.Segments = append(words.Segments, muted.of(u.lessonText(paragraph)))
		}
		rows = append(rows, row(cells{widths: []float32{122, 0, 260}}, prose(), words, prose()))
	}
	return column(rows...)
}

func (u *ui) findingRow(mark string, f *assess.Finding) fyne.CanvasObject {
	badge := look.NewRigidBoard(36, 48)
	badge.Disc(18, 24, 13, severityColour(f.Severity))
	badge.Label(look.At(5, 11, 26, 26), mark, look.Style{Size: 14, Bold: true, Colour: look.Screen}.Centred())
	return row(cells{widths: []float32{36, 86, 0, 260}},
		badge.Object,
		prose(muted.of(report.Place(f, u.t)), small.of(report.Clock(f.Time))),
		prose(strong.of(report.Headline(f, u.t)), muted.of(u.t.Say(f.Advice))),
		prose(cited.of(u.t.Say(f.Rule))))
}
