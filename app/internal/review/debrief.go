package review

import (
	"cmp"
	"io"
	"strconv"
	"time"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/cabrun"
	"bogenschnell/app/internal/chart"
	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/parts"
	"bogenschnell/app/internal/shell"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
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
	*Area
	run      *record.Run
	scenario *lessons.Scenario
	ending   cabrun.Ending
	final    bool // nothing starts from here

	played *record.Playback // nil until it is needed
}

// ShowDebrief shows how a run went.
func (a *Area) ShowDebrief(of cabrun.Debrief) { a.newDebrief(of).show() }

func (a *Area) newDebrief(of cabrun.Debrief) *debrief {
	d := &debrief{Area: a, run: of.Record, scenario: of.Scenario, ending: of.Ending, final: of.Final}
	if of.Driven != nil {
		d.played = of.Record.PlaybackOf(of.Driven)
	}
	return d
}

func (d *debrief) content() chart.Content {
	return chart.Content{Setup: &d.scenario.Setup, T: d.T, Trace: d.run.Trace, Findings: d.run.Result().Findings, Incidents: d.run.Incidents, Lanes: true}
}

func (d *debrief) show() {
	b, result := kit.NewBoard(), d.run.Result()
	b.Header(d.run.Title.In(d.T.Language()), report.Conditions(&d.run.Summary, d.T)+" · "+report.Variant(&d.scenario.Setup, d.T))
	b.Label(look.At(1046, 0, 304, 44), d.run.Trainee+" · "+d.T.T("debrief.time", text.String("time", report.Clock(result.Duration))), look.Style{Size: 14, Ink: kit.Colours.Muted}.Right())
	d.putScore(b, &result)
	d.putSummary(b, &result)
	var lower float32 // than after a lesson, the chart and the list begin
	if d.run.CheckRide && d.run.HasAnswers() {
		lower = 42
		d.putAreas(b, look.At(12, 176, 1342, 112+lower), &result)
	} else {
		d.putAnswers(b, look.At(12, 176, 1342, 112), &result)
	}
	b.Panel(look.At(12, 296+lower, 1342, 220-lower/2))
	content := d.content()
	content.Lanes = lower == 0 // they would leave the speeds too little room
	chart.Add(b, look.At(20, 298+lower, 1326, 216-lower/2), content)
	b.Panel(look.At(12, 524+lower/2, 1342, 182-lower/2))
	taken := lower/2 + d.PutNotices(b, look.At(30, 528+lower/2, 1310, 60))
	list := d.findings(&result)
	b.Put(list, look.At(22, 528+taken, 1326, 174-taken))

	choices := d.choices(&result)
	choices[0].Chosen = true
	buttons := d.Row(b, look.At(12, 714, 1342, 44), choices...)
	d.Button(b, look.At(1048, 56, 120, 24), d.T.T("calls.title"), d.showCalls)
	d.Button(b, look.At(1176, 56, 170, 24), d.T.T("rules.link"), d.Routes.Grading)
	d.Show(kit.Screen{Content: b.Object, Focus: buttons[0], Keys: kit.Keys{fyne.KeyEscape: d.goBack}, Scroll: list})
}

func (d *debrief) goBack() { d.ReturnTo(d.ending.Back) }

// choices has the likeliest first.
func (d *debrief) choices(result *assess.Result) (choices []kit.Choice) {
	leave := d.Choice(map[bool]string{false: "button.back", true: "button.home"}[d.ending.Back == nil], d.goBack)
	looks := []kit.Choice{d.Choice("debrief.replay", d.showReplay), d.Choice("debrief.pdf", d.savePDF)}
	if d.final {
		return append([]kit.Choice{leave}, looks...)
	}
	again, next := d.Choice("debrief.again", d.driveAgain), d.Choice("debrief.next", d.Routes.Following(d.run.Lesson))
	if d.run.CheckRide {
		next = d.Choice("ride.another", d.Routes.CheckRides)
	} else if d.run.Mode == record.Exam {
		next, again = d.Choice("exam.another", d.drawAnotherExam), d.Choice("exam.practise", kit.If(d.run.Lesson != "", func() { d.Routes.OpenLesson(d.run.Lesson) }))
	}
	var retry kit.Choice
	if cause := result.FirstCause(); cause != nil && !report.Crawled(cause) && (!d.run.UnderEarlierRules() || d.canDriveOn()) {
		retry = d.Choice("debrief.retry", func() { d.driveFrom(result.Findings[0].Time - leadTime) })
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
	model := d.Choice("debrief.model", func() { d.Routes.Drive(cabrun.ToWatch(d.scenario, d.run.Recording.Seed(), d.show)) })
	return append(choices, looks[0], model, looks[1], leave)
}

// drawAnotherExam stays on the vehicle and edition of this run, as far as they are on offer.
func (d *debrief) drawAnotherExam() {
	d.Routes.Exam(shell.VariantOf(d.run.Variant.Vehicle, d.run.Variant.Edition))
}

// driveAgain takes today's version of a lesson, and any other scenario as it was driven.
func (d *debrief) driveAgain() {
	s := d.scenario
	if _, builtIn := lessons.Source(s.ID); builtIn {
		current, _ := lessons.Open(s.ID, d.run.Variant) // nil if that variant is on offer no more
		s = cmp.Or(current, s)
	}
	d.Routes.Drive(cabrun.ToPractise(d.run.Lesson, s, d.Seed(), d.ending))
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
	run := d.playback().RunFrom(min(moment, d.run.Duration-time.Second))
	d.Routes.Drive(cabrun.Request{Run: run, Mode: cabrun.Practice, Lesson: d.run.Lesson, Rewound: true, Ending: d.ending})
}

func (d *debrief) savePDF() {
	name := library.FileName(d.run.Title.In(d.T.Language())+" "+d.run.Trainee+" "+d.run.Finished.Local().Format(time.DateOnly)) + ".pdf"
	d.SaveAs(d.T.T("debrief.pdf"), name, func(_ string, w io.Writer) error { return report.RunPDF(w, d.run, chart.Picture(d.content()), d.T) })
}

func (d *debrief) putScore(b *look.Board, r *assess.Result) {
	b.Panel(look.At(12, 52, 300, 116))
	b.Label(look.At(30, 54, 140, 70), strconv.Itoa(r.Score), look.Style{Size: 58, Bold: true, Ink: kit.Colours.Text}.Right())
	b.Label(look.At(178, 88, 110, 28), "/ "+strconv.Itoa(assess.FullScore), look.Style{Size: 20, Ink: kit.Colours.Muted})
	pill := look.At(62, 126, 200, 32)
	b.Rect(pill, kit.Colours.Panel.Mix(map[bool]look.Shade{true: kit.Colours.Good, false: kit.Colours.Bad}[r.Passed], 0.25), 16)
	b.Label(pill, report.Verdict(r, d.T), look.Style{Size: 16, Bold: true, Ink: parts.VerdictColour(r.Passed)}.Centred())
}

func (d *debrief) putSummary(b *look.Board, r *assess.Result) {
	caption, what, advice := d.T.T("debrief.main"), d.T.T("debrief.flawless"), d.T.T("debrief.flawless.advice")
	if cause := r.FirstCause(); cause != nil {
		what, advice = d.T.Say(cause.What), d.T.Say(cause.Advice)
	} else if r.Score < assess.FullScore {
		what, advice = d.T.T("class.export.void"), ""
	}
	if d.run.Mode == record.Exam && !d.run.CheckRide {
		caption = d.T.T("exam.drew-nothing")
		if len(d.run.Incidents) > 0 {
			caption = d.T.T("exam.drew", text.String("fault", report.FaultName(d.run.Incidents[0].Fault, d.T)))
		}
	}
	b.Panel(look.At(320, 52, 1034, 116))
	b.Label(look.At(344, 57, 696, 18), caption, kit.Aside)
	b.Label(look.At(344, 77, 984, 28), what, look.Style{Size: 21, Bold: true})
	kit.Lines(b, look.At(344, 104, 994, 62), advice, look.Style{Size: 15, Ink: kit.Colours.Muted})
}

// OpenRun shows the debrief of a stored run.
func (a *Area) OpenRun(id string, back func()) {
	r, err := a.DB.Run(id)
	if a.Refused(err) {
		return
	}
	if s, err := r.Files.Open(); !a.HasProblems(err) {
		a.ShowDebrief(cabrun.Debrief{Record: r, Scenario: s, Ending: cabrun.Ending{Back: back}})
	}
}
