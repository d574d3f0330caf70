package export

import (
	"io"
	"slices"
	"strings"

	"bogenschnell/assets/text"
	"bogenschnell/internal/classroom/grade"
	"bogenschnell/internal/pdf"
	"bogenschnell/internal/record"
	"bogenschnell/internal/report"
	"bogenschnell/internal/sheet"
	"bogenschnell/internal/version"
)

func (b book) writePDF(w io.Writer) error {
	const mostCommon = 10
	d := pdf.New(b.t.T("class.export.title"), b.t.T("app.disclaimer"))
	d.Paragraph(b.t.T("class.export.summary", text.String("date", b.Date.Format(b.t.T("class.export.time-layout"))),
		text.Number("trainees", float64(len(b.Trainees)), 0), text.Number("runs", float64(len(b.Results)), 0)))
	if verdicts := b.verdicts(); len(verdicts) > 1 {
		d.Heading(b.t.T("blueprint.verdicts"))
		b.addTable(d, verdicts, 1, 3)
	}
	d.Heading(b.t.T("class.export.runs"))
	if b.PassFail {
		b.addTable(d, b.runs(), 3.5, 4.2, 2.4, 2.8)
	} else {
		runs := b.runs()
		for i, row := range runs { // the marks go last
			runs[i] = []sheet.Cell{row[0], row[1], row[2], row[4], row[7], row[3]}
		}
		b.addTable(d, runs, 3.7, 3.7, 2.6, 1.3, 1.5, 2.8)
	}
	absent := slices.DeleteFunc(slices.Clone(b.Trainees), func(name string) bool {
		return slices.ContainsFunc(b.Results, func(r grade.Result) bool { return r.Trainee == name })
	})
	if len(absent) > 0 {
		d.Paragraph(b.t.T("class.export.absent", text.String("names", strings.Join(absent, "; "))))
	}
	d.Note(b.t.T("class.export.method"))
	var summaries []record.Summary
	for _, r := range b.Results {
		summaries = append(summaries, r.Summary)
	}
	for _, source := range report.Sources(summaries, b.t) {
		d.Note(source)
	}
	if slices.ContainsFunc(b.Results, func(r grade.Result) bool { return r.UnderEarlierRules() }) {
		d.Note(b.t.T("class.earlier-rules", text.String("version", version.EarlierRules)))
	}
	if common := b.mistakes(); !b.PassFail && len(common) > 1 {
		d.Heading(b.t.T("class.export.common"))
		b.addTable(d, common[:min(len(common), 1+mostCommon)], 5.7, 3.5, 1.8, 2, 1.3)
		d.Heading(b.t.T("class.export.mistakes"))
		b.addTable(d, b.findings(), 3.5, 2.8, 1.1, 1.8, 4.4, 2.4)
	}
	return d.Write(w)
}

func (b book) addTable(d *pdf.Document, rows sheet.Table, shares ...float64) {
	var columns []pdf.Column
	for i, share := range shares {
		columns = append(columns, pdf.Column{Head: rows[0][i].Words, Share: share})
	}
	var body [][]string
	for _, row := range rows[1:] {
		var line []string
		for _, c := range row {
			if c.Kind == sheet.Number && b.t.Language() == text.German {
				c.Words = strings.Replace(c.Words, ".", ",", 1)
			}
			line = append(line, c.Words)
		}
		body = append(body, line)
	}
	d.Table(columns, body)
}
