package report

import (
	"strings"

	"bogenschnell/assets/text"
	"bogenschnell/internal/checkride"
	"bogenschnell/internal/pdf"
	"bogenschnell/internal/record"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
)

// AreaVerdict is how a check ride went in one area, in words.
type AreaVerdict struct {
	assess.Answer
	Area, Sign, Word string
	Tally            string // of mistakes and points
	Reason           string // the heaviest finding, or what went well
	Lessons          []*lessons.Scenario
}

// AreaVerdicts words the four verdicts of a check ride, each with the lessons that answer its weakness.
// Without the scenario there are no lessons.
func AreaVerdicts(r *assess.Result, s *lessons.Scenario, t *text.Translator) (all []AreaVerdict) {
	for _, area := range assess.Areas() {
		v := r.Verdict(area)
		words := AreaVerdict{Answer: v.Answer, Area: t.T("area." + string(area)), Sign: signs[v.Answer], Word: t.T("area.verdict." + string(v.Answer))}
		switch v.Answer {
		case assess.Yes:
			words.Reason = t.T("area." + string(area) + ".yes")
		case assess.NotAsked:
			words.Reason = t.T("area.broken-off")
		default:
			words.Reason = t.Say(v.Findings[0].What)
			words.Tally = t.T("area.tally", text.Count("findings", len(v.Findings)), text.Count("points", v.Lost))
		}
		if s != nil {
			words.Lessons = checkride.NextLessons(s, v.Findings)
		}
		all = append(all, words)
	}
	return all
}

// LessonTitles joins the titles of some lessons.
func LessonTitles(some []*lessons.Scenario, separator string, t *text.Translator) string {
	var titles []string
	for _, lesson := range some {
		titles = append(titles, t.T("ride.lesson", text.Own("title", lesson.Title)))
	}
	return strings.Join(titles, separator)
}

// EventsMet lists the events of a check ride, as far as the train got.
func EventsMet(r *record.Run, s *lessons.Scenario) (met []checkride.Event) {
	for _, e := range checkride.Events(s) {
		if e.From <= r.Trace[len(r.Trace)-1].Position {
			met = append(met, e)
		}
	}
	return met
}

// addAreas is the part of a check ride's record that other runs lack.
func addAreas(d *pdf.Document, r *record.Run, result *assess.Result, t *text.Translator) {
	s, _ := r.Files.Open() // without it, the verdicts will do
	var rows [][]string
	for _, v := range AreaVerdicts(result, s, t) {
		rows = append(rows, []string{v.Area, strings.TrimSuffix(v.Word+"\n"+v.Tally, "\n"), v.Reason, LessonTitles(v.Lessons, "; ", t)})
	}
	d.Table([]pdf.Column{
		{Head: t.T("area.head"), Share: 32}, {Head: t.T("area.verdict"), Share: 38}, {Head: t.T("record.reason"), Share: 58}, {Head: t.T("area.next"), Share: 46},
	}, rows)
	if s == nil {
		return
	}
	rows = nil
	for _, e := range EventsMet(r, s) {
		rows = append(rows, []string{Km(s.Setup.Line.Km(e.From), t), Clock(r.Reached(e.From)), e.Lesson.Title.In(t.Language())})
	}
	if rows != nil {
		d.Table([]pdf.Column{{Head: t.T("record.place"), Share: 19}, {Head: t.T("record.time"), Share: 13}, {Head: t.T("ride.events"), Share: 142}}, rows)
	}
}
