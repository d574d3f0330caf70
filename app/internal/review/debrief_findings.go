package review

import (
	"strconv"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"bogenschnell/app/internal/chart"
	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/parts"
	"bogenschnell/cab/look"
	"bogenschnell/internal/report"
	"bogenschnell/lessons/assess"
)

// findings lists the mistakes, numbered as on the chart, then what the instructor
// did, what went well, and the lesson's explanation.
func (d *debrief) findings(r *assess.Result) *container.Scroll {
	var rows []fyne.CanvasObject
	for i := range r.Findings {
		rows = append(rows, d.findingRow(strconv.Itoa(i+1), &r.Findings[i]))
	}
	rows = append(rows, d.eventRows()...)
	for _, i := range d.run.Interventions {
		rows = append(rows, debriefRow("→", kit.Colours.Link, report.Km(d.scenario.Setup.Line.Km(i.Position), d.T), i.Time,
			report.Injection(i.Injection, d.T), d.T.T("debrief.intervention"), ""))
	}
	for i := range r.Merits {
		rows = append(rows, d.findingRow("✓", &r.Merits[i]))
	}
	if len(d.scenario.Explanation) > 0 {
		words := kit.Prose(kit.Strong.Of(d.T.T("debrief.background")))
		for _, paragraph := range d.scenario.Explanation {
			words.Segments = append(words.Segments, kit.Muted.Of(parts.LessonText(d.Shell, paragraph)))
		}
		rows = append(rows, kit.Cells{Widths: []float32{122, 0, 260}}.Of(kit.Prose(), words, kit.Prose()))
	}
	return kit.Column(rows...)
}

func (d *debrief) findingRow(mark string, f *assess.Finding) fyne.CanvasObject {
	return debriefRow(mark, chart.SeverityColour(f.Severity), report.Place(f, d.T), f.Time, report.Headline(f, d.T), d.T.Say(f.Advice), d.T.Say(f.Rule))
}

func debriefRow(mark string, colour look.Shade, place string, at time.Duration, what, why, rule string) fyne.CanvasObject {
	badge := kit.Themed(look.NewRigidBoard(36, 48))
	parts.PutBadge(badge, 18, 24, mark, colour)
	return kit.Cells{Widths: []float32{36, 86, 0, 260}}.Of(badge.Object, kit.Prose(kit.Muted.Of(place), kit.Small.Of(report.Clock(at))),
		kit.Prose(kit.Strong.Of(what), kit.Muted.Of(why)), kit.Prose(kit.Cited.Of(rule)))
}
