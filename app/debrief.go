package app

import (
	"cmp"
	"image/color"
	"io"
	"strconv"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"bogenschnell/app/internal/chart"
	"bogenschnell/app/internal/kit"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/cab/paint"
	"bogenschnell/internal/library"
	"bogenschnell/internal/record"
	"bogenschnell/internal/report"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
)

// leadTime is how long before a mistake the trainee takes over again.
const leadTime = 20 * time.Second

// debrief shows a run as it was recorded, whether just now or years ago.
type debrief struct {
	*ui
	run      *record.Run
	scenario *lessons.Scenario
	back     func() // nil for home
	final    bool   // it was driven for a class, so nothing starts from here

	played *record.Playback // nil until it is needed
}

func verdictColour(passed bool) color.NRGBA {
	if passed {
		return look.Green
	}
	return paint.RGB(0xff9a92)
}

func (d *debrief) content() chart.Content {
	return chart.Content{Setup: &d.scenario.Setup, T: d.T, Trace: d.run.Trace, Findings: d.run.Result().Findings, Incidents: d.run.Incidents, Lanes: true}
}

func (d *debrief) show() {
	b, result := kit.NewBoard(), d.run.Result()
	b.Header(d.run.Title.In(d.T.Language()), report.Conditions(&d.run.Summary, d.T)+" · "+report.Variant(&d.scenario.Setup, d.T))
	b.Label(look.At(1046, 0, 304, 44), d.run.Trainee+" · "+d.T.T("debrief.time", text.String("time", report.Clock(result.Duration))), look.Style{Size: 14, Colour: look.Muted}.Right())
	d.putScore(b, &result)
	d.putSummary(b, &result)
	d.putAnswers(b, look.At(12, 176, 1342, 94), &result)
	b.Panel(look.At(12, 278, 1342, 238))
	chart.Add(b, look.At(20, 280, 1326, 234), d.content())
	b.Panel(look.At(12, 524, 1342, 182))
	taken := d.putNotices(b, look.At(30, 528, 1310, 60))
	list := d.findings(&result)
	b.Put(list, look.At(22, 528+taken, 1326, 174-taken))

	choices := d.choices(&result)
	choices[0].Chosen = true
	buttons := d.Row(b, look.At(12, 714, 1342, 44), choices...)
	d.Show(kit.Screen{Content: b.Object, Focus: buttons[0], Keys: kit.Keys{fyne.KeyEscape: d.goBack}, Scroll: list})
}

func (d *debrief) goBack() { d.returnTo(d.back) }

// choices has the likeliest first.
func (d *debrief) choices(result *assess.Result) (choices []kit.Choice) {
	leave := d.choice(map[bool]string{false: "button.back", true: "button.home"}[d.back == nil], d.goBack)
	looks := []kit.Choice{d.choice("debrief.replay", d.showReplay), d.choice("debrief.pdf", d.savePDF)}
	if d.final {
		return append([]kit.Choice{leave}, looks...)
	}
	again, next := d.choice("debrief.again", func() { d.practise(d.exercise(), d.back) }), d.choice("debrief.next", d.following(d.run.Lesson))
	if d.run.Mode == record.Exam {
		next, again = d.choice("exam.another", d.showExamBriefing), d.choice("exam.practise", kit.If(d.run.Lesson != "", func() { d.openLesson(d.run.Lesson) }))
	}
	var retry kit.Choice
	if cause := result.FirstCause(); cause != nil && !report.Crawled(cause) && (!d.run.UnderEarlierRules() || d.canDriveOn()) {
		retry = d.choice("debrief.retry", func() { d.driveFrom(result.Findings[0].Time - leadTime) })
	}
	order := []kit.Choice{again, retry, next}
	if result.Passed {
		order = []kit.Choice{next, again, retry}
	}
	for _, c := range order {
		if c.Do != nil {
			choices = append(choices, c)
		}
	}
	model := d.choice("debrief.model", func() { d.watch(d.scenario, d.run.Recording.Seed(), d.show) })
	return append(choices, looks[0], model, looks[1], leave)
}

// exercise is today's version of a lesson, and any other scenario as it was driven.
func (d *debrief) exercise() exercise {
	e := exercise{id: d.run.Lesson, Scenario: d.scenario}
	if _, builtIn := lessons.Source(d.scenario.ID); builtIn {
		current, _ := lessons.Open(d.scenario.ID, d.run.Variant) // nil if that variant is on offer no more
		e.Scenario = cmp.Or(current, e.Scenario)
	}
	return e
}

func (d *debrief) playback() *record.Playback {
	if d.played == nil {
		d.played = d.run.Playback(d.scenario)
	}
	return d.played
}

// canDriveOn holds if the inputs still lead to the run that was stored.
func (d *debrief) canDriveOn() bool { return d.playback().Exact }

// driveFrom hands the desk over at a moment of the run.
func (d *debrief) driveFrom(moment time.Duration) {
	if !d.canDriveOn() {
		d.Tell(d.T.T("debrief.retry"), d.T.T("debrief.inexact"))
		return
	}
	run := lessons.NewReplay(d.scenario, d.run.Recording).Seek(min(moment, d.run.Duration-time.Second))
	d.drive(outing{id: d.run.Lesson, run: run, manner: practising, rewound: true, back: d.back})
}

func (d *debrief) savePDF() {
	name := library.FileName(d.run.Title.In(d.T.Language())+" "+d.run.Trainee+" "+d.run.Finished.Local().Format(time.DateOnly)) + ".pdf"
	d.saveAs(d.T.T("debrief.pdf"), name, func(_ string, w io.Writer) error { return report.RunPDF(w, d.run, chart.Picture(d.content()), d.T) })
}

func (d *debrief) putScore(b *look.Board, r *assess.Result) {
	b.Panel(look.At(12, 52, 300, 116))
	b.Label(look.At(30, 54, 140, 70), strconv.Itoa(r.Score), look.Style{Size: 58, Bold: true, Colour: look.White}.Right())
	b.Label(look.At(178, 88, 110, 28), "/ "+strconv.Itoa(assess.FullScore), look.Style{Size: 20, Colour: look.Muted})
	pill := look.At(62, 126, 200, 32)
	b.Rect(pill, paint.Mix(look.Panel, map[bool]color.NRGBA{true: look.Green, false: look.Red}[r.Passed], 0.25), 16)
	b.Label(pill, report.Verdict(r, d.T), look.Style{Size: 16, Bold: true, Colour: verdictColour(r.Passed)}.Centred())
}

func (d *debrief) putSummary(b *look.Board, r *assess.Result) {
	caption, what, advice := d.T.T("debrief.main"), d.T.T("debrief.flawless"), d.T.T("debrief.flawless.advice")
	if cause := r.FirstCause(); cause != nil {
		what, advice = d.T.Say(cause.What), d.T.Say(cause.Advice)
	} else if r.Score < assess.FullScore {
		what, advice = d.T.T("class.export.void"), ""
	}
	if d.run.Mode == record.Exam {
		caption = d.T.T("exam.drew-nothing")
		if len(d.run.Incidents) > 0 {
			caption = d.T.T("exam.drew", text.String("fault", report.FaultName(d.run.Incidents[0].Fault, d.T)))
		}
	}
	b.Panel(look.At(320, 52, 1034, 116))
	b.Label(look.At(344, 57, 980, 18), caption, kit.Aside)
	b.Label(look.At(344, 74, 984, 30), what, look.Style{Size: 21, Bold: true})
	kit.Lines(b, look.At(344, 104, 994, 62), advice, look.Style{Size: 15, Colour: look.Muted})
}

// findings lists the mistakes, numbered as on the chart, then what the instructor
// did, what went well, and the lesson's explanation.
func (d *debrief) findings(r *assess.Result) *container.Scroll {
	var rows []fyne.CanvasObject
	for i := range r.Findings {
		rows = append(rows, d.findingRow(strconv.Itoa(i+1), &r.Findings[i]))
	}
	for _, i := range d.run.Interventions {
		rows = append(rows, debriefRow("→", look.LightBlue, report.Km(d.scenario.Setup.Line.Km(i.Position), d.T), i.Time,
			report.Injection(i.Injection, d.T), d.T.T("debrief.intervention"), ""))
	}
	for i := range r.Merits {
		rows = append(rows, d.findingRow("✓", &r.Merits[i]))
	}
	if len(d.scenario.Explanation) > 0 {
		words := kit.Prose(kit.Strong.Of(d.T.T("debrief.background")))
		for _, paragraph := range d.scenario.Explanation {
			words.Segments = append(words.Segments, kit.Muted.Of(d.lessonText(paragraph)))
		}
		rows = append(rows, kit.Cells{Widths: []float32{122, 0, 260}}.Of(kit.Prose(), words, kit.Prose()))
	}
	return kit.Column(rows...)
}

func (d *debrief) findingRow(mark string, f *assess.Finding) fyne.CanvasObject {
	return debriefRow(mark, chart.SeverityColour(f.Severity), report.Place(f, d.T), f.Time, report.Headline(f, d.T), d.T.Say(f.Advice), d.T.Say(f.Rule))
}

func debriefRow(mark string, colour color.NRGBA, place string, at time.Duration, what, why, rule string) fyne.CanvasObject {
	badge := look.NewRigidBoard(36, 48)
	putBadge(badge, 18, 24, mark, colour)
	return kit.Cells{Widths: []float32{36, 86, 0, 260}}.Of(badge.Object, kit.Prose(kit.Muted.Of(place), kit.Small.Of(report.Clock(at))),
		kit.Prose(kit.Strong.Of(what), kit.Muted.Of(why)), kit.Prose(kit.Cited.Of(rule)))
}

func putBadge(b *look.Board, x, y float32, mark string, colour color.NRGBA) {
	b.Rect(look.At(x-13, y-13, 26, 26), colour, 13)
	b.Label(look.At(x-13, y-13, 26, 26), mark, look.Style{Size: 14, Bold: true, Colour: look.Screen}.Centred())
}
