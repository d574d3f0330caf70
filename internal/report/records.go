package report

import (
	"image"
	"io"
	"slices"
	"strconv"
	"strings"
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/internal/pdf"
	"bogenschnell/internal/record"
	"bogenschnell/internal/version"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
)

func newDocument(title string, t *text.Translator) *pdf.Document {
	return pdf.New(title, t.T("app.disclaimer")+" "+t.T("record.version", text.String("version", version.Number)))
}

// RunPDF writes the record of one run, with a picture of its chart.
func RunPDF(w io.Writer, r *record.Run, chart image.Image, t *text.Translator) error {
	result := r.Result()
	d := newDocument(r.Title.In(t.Language()), t)
	d.Paragraph(t.T("record.run", text.String("name", r.Trainee), text.String("moment", Moment(r.Finished, t)),
		text.String("variant", Class(r.Variant, t)), text.String("conditions", Conditions(&r.Summary, t))))
	if source := Source(r.Source, t); source != "" {
		d.Note(source)
	}
	d.Heading(Score(&result, t))
	if cause := result.FirstCause(); cause != nil {
		d.Paragraph(t.T("debrief.lead", text.String("what", t.Say(cause.What))))
	}
	switch {
	case !r.HasAnswers():
		d.Paragraph(WhyNoAnswers(r, t))
	case r.CheckRide:
		addAreas(d, r, &result, t)
	default:
		addAnswers(d, Answers(&result, r.Skill, t), t)
	}
	d.Picture(chart)
	if len(r.Interventions) > 0 {
		d.Heading(t.T("debrief.interventions"))
		s, _ := r.Files.Open() // without the line, the times will do
		for _, i := range r.Interventions {
			words := Clock(i.Time) + " · "
			if s != nil {
				words += Km(s.Setup.Line.Km(i.Position), t) + " · "
			}
			d.Paragraph(words + Injection(i.Injection, t))
		}
	}
	addFindings(d, t.T("record.findings"), result.Findings, t)
	addFindings(d, t.T("record.merits"), result.Merits, t)
	if r.CheckRide && r.Mode == record.Exam {
		d.Signatures(t.T("record.sign.place"), t.T("record.sign.instructor"))
	}
	return d.Write(w)
}

func addAnswers(d *pdf.Document, answers []Answer, t *text.Translator) {
	var rows [][]string
	for _, a := range answers {
		rows = append(rows, []string{a.Question, a.Word, strings.TrimPrefix(a.Skill+"\n"+a.Reason, "\n")})
	}
	d.Table([]pdf.Column{{Head: t.T("record.question"), Share: 48}, {Head: t.T("record.answer"), Share: 26}, {Head: t.T("record.reason"), Share: 100}}, rows)
}

func addFindings(d *pdf.Document, heading string, findings []assess.Finding, t *text.Translator) {
	if len(findings) == 0 {
		return
	}
	var rows [][]string
	for i := range findings {
		f, mark := &findings[i], "+"
		if f.Severity != "" {
			mark = strconv.Itoa(i + 1)
		}
		rows = append(rows, []string{mark, Place(f, t), Clock(f.Time), Headline(f, t) + "\n" + t.Say(f.Advice), t.Say(f.Rule)})
	}
	d.Heading(heading)
	d.Table([]pdf.Column{
		{Head: "", Share: 7}, {Head: t.T("record.place"), Share: 19}, {Head: t.T("record.time"), Share: 13},
		{Head: t.T("record.what"), Share: 98}, {Head: t.T("record.rule"), Share: 37},
	}, rows)
}

// TrainingPDF writes the training record of a person from all their runs, the
// oldest first: for each vehicle and edition, the lessons and the exams that were passed.
func TrainingPDF(w io.Writer, name string, runs []record.Summary, now time.Time, t *text.Translator) error {
	d := newDocument(t.T("record.training"), t)
	d.Heading(name)
	d.Paragraph(t.T("record.as-of", text.String("date", Date(now, t)), text.Number("runs", float64(len(runs)), 0)))
	var variants []lessons.Variant
	for _, r := range runs {
		if r.Passed && !slices.Contains(variants, r.Variant) {
			variants = append(variants, r.Variant)
		}
	}
	if variants == nil {
		d.Paragraph(t.T("record.nothing"))
	}
	for _, v := range variants {
		addVariant(d, v, slices.DeleteFunc(slices.Clone(runs), func(r record.Summary) bool { return r.Variant != v }), t)
	}
	d.Note(t.T("record.how"))
	for _, source := range Sources(runs, t) {
		d.Note(source)
	}
	d.Signatures(t.T("record.sign.place"), t.T("record.sign.instructor"))
	return d.Write(w)
}

// weight ranks the passed runs of a lesson: one that a person drove in one go counts most.
func weight(r *record.Summary) int {
	switch {
	case r.Driver != record.ByPerson:
		return r.Score
	case r.Rewound:
		return 1000 + r.Score
	default:
		return 2000 + r.Score
	}
}

func addVariant(d *pdf.Document, v lessons.Variant, runs []record.Summary, t *text.Translator) {
	course, _ := lessons.Course(v) // without it the lessons stand in the order in which they were driven
	var best, exams []record.Summary
	taken := 0
	for _, r := range runs {
		i := slices.IndexFunc(best, func(b record.Summary) bool {
			return b.Lesson == r.Lesson && (r.Lesson != "" || b.Title.In("") == r.Title.In(""))
		})
		switch {
		case r.Mode == record.Exam:
			if taken++; r.Passed {
				exams = append(exams, r)
			}
		case !r.Passed:
		case i < 0:
			best = append(best, r)
		case weight(&r) > weight(&best[i]):
			best[i] = r
		}
	}
	place := func(r record.Summary) int {
		return (slices.IndexFunc(course, func(s *lessons.Scenario) bool { return s.ID == r.Lesson }) + len(course) + 1) % (len(course) + 1)
	}
	slices.SortStableFunc(best, func(a, b record.Summary) int { return place(a) - place(b) })
	own := slices.IndexFunc(append(slices.Clone(best), record.Summary{}), func(r record.Summary) bool { return place(r) == len(course) })

	d.Heading(Class(v, t))
	d.Paragraph(t.T("record.count", text.Number("passed", float64(own), 0), text.Number("lessons", float64(len(course)), 0),
		text.Number("exams", float64(len(exams)), 0), text.Number("taken", float64(taken), 0)))
	var rows [][]string
	for _, r := range append(best, exams...) {
		rows = append(rows, []string{r.Title.In(t.Language()), Date(r.Finished, t), strconv.Itoa(r.Score), Conditions(&r, t)})
	}
	d.Table([]pdf.Column{
		{Head: t.T("record.lesson"), Share: 90}, {Head: t.T("record.date"), Share: 23}, {Head: t.T("record.score"), Share: 15}, {Head: t.T("record.conditions"), Share: 46},
	}, rows)
}
