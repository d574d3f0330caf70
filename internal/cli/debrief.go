package cli

import (
	"fmt"
	"io"
	"strconv"
	"strings"

	"bogenschnell/assets/text"
	"bogenschnell/internal/checkride"
	"bogenschnell/internal/report"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
)

// printDebrief prints what the debrief screen shows, less the chart.
func (p *program) printDebrief(s *lessons.Scenario, r *assess.Result) error {
	if s.CheckRide {
		return p.printDebriefWith(s, r, p.areaVerdicts(s, r))
	}
	var answers strings.Builder
	for _, a := range report.Answers(r, s.Skill, p.t) {
		fmt.Fprintf(&answers, "%-3s %s %s\n", a.Sign, a.Question, a.Word)
		if a.Skill != "" {
			answers.WriteString(wrap(a.Skill, "    "))
		}
		if a.Answer != assess.Yes {
			answers.WriteString(wrap(a.Reason, "    "))
		}
	}
	return p.printDebriefWith(s, r, answers.String())
}

func (p *program) areaVerdicts(s *lessons.Scenario, r *assess.Result) string {
	var lines strings.Builder
	for _, v := range report.AreaVerdicts(r, s, p.t) {
		if fmt.Fprintf(&lines, "%-3s %s: %s\n", v.Sign, v.Area, v.Word); v.Lessons != nil {
			lines.WriteString(wrap(v.Reason, "    "))
			lines.WriteString(wrap(p.t.T("ride.practise", text.String("lessons", report.LessonTitles(v.Lessons, ", ", p.t))), "    "))
		}
	}
	lines.WriteString("\n" + p.t.T("ride.events") + "\n")
	for _, e := range checkride.Events(s) {
		lines.WriteString(wrap(report.Km(s.Setup.Line.Km(e.From), p.t)+" · "+e.Lesson.Title.In(p.t.Language()), "    "))
	}
	return lines.String()
}

// printDebriefWith takes the lines that answer the four questions, or that stand in their place.
func (p *program) printDebriefWith(s *lessons.Scenario, r *assess.Result, answers string) error {
	t := p.t
	var page strings.Builder
	fmt.Fprintf(&page, "%s\n%s\n\n%s\n",
		t.T("debrief.title", text.Own("title", s.Title)), report.Variant(&s.Setup, t),
		report.Score(r, t))
	if cause := r.FirstCause(); cause != nil {
		page.WriteString(wrap(t.T("debrief.lead", text.String("what", t.Say(cause.What))), ""))
	}
	page.WriteString("\n" + answers)
	entry := func(mark string, f *assess.Finding) {
		where := wrap(report.Place(f, t)+" · "+report.Clock(f.Time)+" · "+t.Say(f.Rule), "    ")
		fmt.Fprintf(&page, "\n%-3s %s%s%s", mark, strings.TrimLeft(where, " "),
			wrap(report.Headline(f, t), "    "), wrap(t.Say(f.Advice), "    "))
	}
	for i := range r.Findings {
		entry(strconv.Itoa(i+1)+".", &r.Findings[i])
	}
	for i := range r.Merits {
		entry("✓", &r.Merits[i])
	}
	for _, paragraph := range s.Explanation {
		page.WriteString("\n" + wrap(paragraph.In(t.Language()), ""))
	}
	for _, note := range report.Notes(s, t) {
		page.WriteString("\n" + wrap(note, ""))
	}
	page.WriteString("\n" + wrap(t.T("app.disclaimer"), ""))
	_, err := io.WriteString(p.Out, page.String())
	return err
}

// wrap breaks a paragraph into indented lines that fit a terminal.
func wrap(paragraph, indent string) string {
	const columns = 79
	lines := []string{indent}
	for word := range strings.FieldsSeq(paragraph) {
		switch last := &lines[len(lines)-1]; {
		case *last == indent:
			*last += word
		case len([]rune(*last+word)) < columns:
			*last += " " + word
		default:
			lines = append(lines, indent+word)
		}
	}
	return strings.Join(lines, "\n") + "\n"
}
