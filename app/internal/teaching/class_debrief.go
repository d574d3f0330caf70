package teaching

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"slices"
	"strings"

	"bogenschnell/app/internal/cabrun"
	"bogenschnell/app/internal/chart"
	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/parts"
	"bogenschnell/app/internal/picker"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/internal/classroom/grade"
	"bogenschnell/internal/record"
	"bogenschnell/internal/report"
	"bogenschnell/lessons"
)

// mostCurves is more than a chart can tell apart.
const mostCurves = 60

// curveColours has those first that differ most.
var curveColours = []look.Shade{
	kit.Colours.Link, kit.Shade(0xd97400, 0xf0a73a), kit.Colours.Good, kit.Shade(0xc9349a, 0xf58fd0), kit.Shade(0x0b9fb8, 0x5fd4e8), kit.Colours.Text,
	kit.Shade(0xd8352b, 0xff6b61), kit.Shade(0x7fa817, 0xb5dc5a), kit.Shade(0x8a4fd8, 0xc79bff), kit.Shade(0x7a4a21, 0xc9a27e),
	kit.Shade(0x8a939f, 0x858d99), kit.Shade(0xb39700, 0xffe14d),
}

// colourOf is the same on every chart of the class: trainees get theirs in the order of their first result.
func (d *classDebrief) colourOf(trainee string) look.Shade {
	var earlier []string
	for _, r := range d.state.Results {
		if r.Trainee == trainee {
			break
		}
		if !slices.Contains(earlier, r.Trainee) {
			earlier = append(earlier, r.Trainee)
		}
	}
	return curveColours[len(earlier)%len(curveColours)]
}

// classDebrief is all runs of one task on one chart, with the most common mistakes.
type classDebrief struct {
	*class
	task   string
	traces map[string]runTrace // by the id of the run
}

type runTrace struct {
	samples   []lessons.Sample
	setup     *engine.Setup
	incidents []engine.Incident
}

func (c *class) showDebrief() { (&classDebrief{class: c, traces: map[string]runTrace{}}).show() }

// taskOf is the same for the runs that belong on one chart.
func taskOf(r *grade.Result) string { return fmt.Sprint(r.Assignment, r.Item, r.Task.In(text.German)) }

func (d *classDebrief) taskName(r *grade.Result) string {
	title := r.Task.In(d.T.Language())
	if r.Assignment == 0 {
		return d.T.T("class.from-home", text.String("title", title))
	}
	return fmt.Sprintf("%d.%d · %s", r.Assignment, r.Item+1, title)
}

func (d *classDebrief) show() {
	all := d.state.Results
	if len(all) > 0 {
		d.task = cmp.Or(d.task, taskOf(&all[len(all)-1]))
	}
	results := slices.DeleteFunc(slices.Clone(all), func(r grade.Result) bool { return taskOf(&r) != d.task })
	slices.SortStableFunc(results, func(a, b grade.Result) int { return cmp.Or(b.Score-a.Score, strings.Compare(a.ID, b.ID)) })
	b := kit.NewBoard()
	b.Header(d.T.T("class.debrief"), "")
	b.Label(look.At(820, 6, 534, 32), strings.TrimPrefix(d.state.Group+" · ", " · ")+report.Moment(d.state.Started, d.T), kit.Aside.Right())
	b.Panel(look.At(12, 56, 1000, 380))
	if len(results) == 0 {
		b.Label(look.At(12, 220, 1000, 40), d.T.T("class.no-results"), look.Style{Size: 18, Ink: kit.Colours.Muted}.Centred())
	} else {
		d.Opener(b, look.At(240, 6, 560, 32), "", d.taskName(&results[0]), d.pickTask).Name = d.T.T("class.assign.what")
		d.putResults(b, results, d.putChart(b, results))
	}
	d.putMistakes(b, results)

	back, over := d.showRoom, d.Area.class != d.class
	if over {
		back = d.afterwards
	}
	names := d.Choice("class.hide-names", func() {
		d.anonymous = !d.anonymous
		d.Redraw(d.show)
	})
	names.Chosen = d.anonymous
	choices := []kit.Choice{d.Choice("button.back", back), names,
		d.Choice("class.take-in", kit.If(!over, func() { d.takeInRuns(d.show) })), d.Choice("class.export", kit.If(len(all) > 0, d.askToExport))}
	if len(results) > 0 && results[0].Exam != nil {
		choices = slices.Insert(choices, 1, d.MainChoice("blueprint.verdicts", func() { d.showVerdicts(&results[0]) }))
	}
	buttons := d.Row(b, look.At(12, 714, 1342, 44), choices...)
	d.showScreen(kit.Screen{Content: b.Object, Focus: buttons[0]}, back, func() {
		if len(d.state.Results) != len(all) && !d.Covered() {
			d.Redraw(d.show)
		}
	})
}

func (d *classDebrief) pickTask() {
	var entries []picker.Entry[string]
	runs := map[string]int{}
	for _, r := range d.state.Results {
		task := taskOf(&r)
		if runs[task]++; runs[task] == 1 {
			entries = append(entries, picker.Entry[string]{Name: d.taskName(&r), Value: task})
		}
	}
	for i, e := range entries {
		entries[i].About = d.T.T("picker.about.task", text.Count("count", runs[e.Value]))
	}
	picker.One(d.Pane, d.T.T("picker.title.task"), entries, func(task string) {
		d.task = task
		d.show()
	})
}

func (d *classDebrief) traceOf(id string) runTrace {
	if _, known := d.traces[id]; !known {
		d.traces[id] = runTrace{}
		if r, err := d.DB.Run(id); err == nil { // its row tells of a failure when it is opened
			if s, err := r.Files.Open(); err == nil {
				d.traces[id] = runTrace{r.Trace, &s.Setup, r.Incidents}
			}
		}
	}
	return d.traces[id]
}

// putChart lays runs on different stretches over each other from their starts. It gives a way to bring one curve out.
func (d *classDebrief) putChart(b *look.Board, results []grade.Result) (highlight func(int)) {
	content, alike := chart.Content{T: d.T}, true
	bare := engine.Setup{Line: &line.Line{To: 1}}
	for _, r := range results[:min(len(results), mostCurves)] {
		if setup := d.traceOf(r.ID).setup; setup != nil {
			content.Setup = cmp.Or(content.Setup, setup)
			alike = alike && setup.Line.Name == content.Setup.Line.Name && setup.Start == content.Setup.Start && setup.End == content.Setup.End
			bare.Vehicle, bare.End = setup.Vehicle, max(bare.End, setup.End-setup.Start)
		}
	}
	if content.Setup == nil {
		return func(int) {}
	}
	for _, r := range results[:min(len(results), mostCurves)] {
		t := d.traceOf(r.ID)
		samples, incidents := slices.Clone(t.samples), slices.Clone(t.incidents)
		for j := 0; !alike && j < len(incidents); j++ {
			incidents[j].Place -= t.setup.Start
		}
		for j := 0; !alike && j < len(samples); j++ {
			samples[j].Position -= t.setup.Start
		}
		content.Curves = append(content.Curves, chart.Curve{Trace: samples, Incidents: incidents, Colour: d.colourOf(r.Trainee)})
	}
	if !alike {
		content.Setup = &bare
		b.Label(look.At(80, 62, 700, 22), d.T.T("class.stretches"), kit.Aside)
	}
	c := chart.Add(b, look.At(18, 60, 988, 372), content)
	return func(i int) {
		if bold := content; i < len(content.Curves) {
			bold.Curves = append(slices.Clone(content.Curves), content.Curves[i])
			bold.Curves[len(content.Curves)].Bold = true
			c.Set(bold)
		}
	}
}

func (d *classDebrief) putResults(b *look.Board, results []grade.Result, highlight func(int)) {
	passed := len(slices.DeleteFunc(slices.Clone(results), func(r grade.Result) bool { return !r.Passed || r.Marks.Left() }))
	b.Panel(look.At(1022, 56, 332, 648))
	b.Label(look.At(1036, 64, 304, 30), d.T.T("class.passed", text.Count("passed", passed), text.Count("runs", len(results))), kit.Title)
	kit.List(b, look.At(1034, 100, 318, 596), func(b *look.Board) (y float32) {
		for i, r := range results {
			cause, remarks := r.FirstCause(d.T), r.Remarks(d.T)
			if len(r.Faults) > 0 {
				cause = "◆ " + d.faultNames(r.Faults) + "\n" + cause
			}
			causeHeight, remarksHeight := noteHeight(cause), noteHeight(remarks)
			height := 34 + causeHeight + remarksHeight
			card := d.Card(b, look.At(0, y, 304, height), d.nameOf(r.Trainee), func() { d.openResult(r.ID) })
			card.OnAttention = func() { highlight(i) }
			card.Board.Rect(look.At(8, 15, 18, 4), d.colourOf(r.Trainee), 2)
			card.Board.Label(look.At(34, 0, 196, 34), card.Name, look.Style{Size: 14})
			card.Board.Label(look.At(230, 0, 64, 34), parts.ScoreMark(&r.Summary), look.Style{Size: 14, Bold: true, Ink: parts.VerdictColour(r.Passed && !r.Marks.Left())}.Right())
			kit.Lines(card.Board, look.At(34, 28, noteWidth, causeHeight), cause, look.Style{Size: noteSize, Ink: kit.Colours.Muted})
			kit.Lines(card.Board, look.At(34, 28+causeHeight, noteWidth, remarksHeight), remarks, look.Style{Size: noteSize, Ink: kit.Colours.Warning})
			y += height + 4
		}
		return y
	})
}

// The notes under a trainee's name.
const noteWidth, noteSize = 262, 12

func noteHeight(words string) float32 {
	if words == "" {
		return 0
	}
	return kit.Height(words, noteWidth, look.Style{Size: noteSize})
}

func (d *classDebrief) openResult(id string) {
	r, err := d.DB.Run(id)
	if d.Refused(err) {
		return
	}
	if s, err := r.Files.Open(); !d.HasProblems(err) {
		r.Trainee = d.nameOf(r.Trainee)
		d.Routes.Debrief(cabrun.Debrief{Record: r, Scenario: s, Ending: cabrun.Ending{Back: d.show}, Final: true})
	}
}

func (d *classDebrief) putMistakes(b *look.Board, results []grade.Result) {
	b.Panel(look.At(12, 446, 1000, 258))
	b.Label(look.At(28, 452, 600, 30), d.T.T("class.common"), kit.Title)
	mistakes := grade.Mistakes(results)
	if len(mistakes) == 0 && len(results) > 0 {
		b.Label(look.At(28, 490, 600, 24), d.T.T("class.flawless"), kit.Body)
	}
	kit.List(b, look.At(28, 488, 980, 210), func(b *look.Board) (y float32) {
		for _, m := range mistakes {
			y += 10 + d.putMistake(b, y, &m.Example, m.Runs, len(results))
		}
		return y
	})
}

// putMistake gives the height that it takes.
func (d *classDebrief) putMistake(b *look.Board, y float32, f *record.Finding, runs, all int) float32 {
	language, colour := d.T.Language(), chart.SeverityColour(f.Severity)
	if grade.Blameless(*f) {
		colour = kit.Colours.Link
	}
	b.Label(look.At(0, y, 90, 24), d.T.T("class.share", text.Count("runs", runs), text.Count("all", all)), kit.Bold)
	b.Rect(look.At(0, y+28, 84, 8), kit.Colours.Well, 4)
	b.Rect(look.At(0, y+28, 84*float32(runs)/float32(all), 8), colour, 4)
	what := 4 + kit.Lines(b, look.At(100, y+2, 640, 100), f.What.In(language)+" ("+grade.Weight(*f, d.T)+", "+report.Km(f.Km, d.T)+")", kit.Bold)
	rule := kit.Lines(b, look.At(744, y+3, 220, 100), f.Rule.In(language), look.Style{Size: 13, Ink: kit.Colours.Link}.Right())
	advice := kit.Lines(b, look.At(100, y+what, 640, 100), f.Advice.In(language), kit.Aside)
	return max(3+rule, what+advice)
}

// nameOf hides a name behind a number, which says nothing of who joined first. The tiles keep
// their names, or their places would give the numbers away.
func (d *classDebrief) nameOf(name string) string {
	if !d.anonymous {
		return name
	}
	var keys []string
	key := func(name string) string { return fmt.Sprintf("%x", sha256.Sum256([]byte(d.state.Code+name))) }
	for _, s := range d.state.Seats {
		keys = append(keys, key(s.Name))
	}
	for _, r := range d.state.Results {
		keys = append(keys, key(r.Trainee))
	}
	slices.Sort(keys)
	number, _ := slices.BinarySearch(slices.Compact(keys), key(name))
	return d.T.T("class.nameless-seat", text.Count("number", number+1))
}
