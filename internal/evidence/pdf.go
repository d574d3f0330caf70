package evidence

import (
	"archive/zip"
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"bogenschnell/assets/text"
	"bogenschnell/internal/group"
	"bogenschnell/internal/library"
	"bogenschnell/internal/pdf"
	"bogenschnell/internal/record"
	"bogenschnell/internal/report"
	"bogenschnell/internal/version"
)

// footnote names whom a page is about, so that a loose one can be told.
func (e *Evidence) footnote(about string) string {
	return about + " · " + e.date(e.made) + " · " + e.t.T("record.version", text.String("version", version.Number)) + "\n" + e.t.T("app.disclaimer")
}

func (e *Evidence) column(key string, share float64) pdf.Column {
	return pdf.Column{Head: e.t.T("evidence." + key), Share: share}
}

// WriteMemberPDF writes one document in which each member begins on a new page.
func (e *Evidence) WriteMemberPDF(w io.Writer) error { return e.writeMembers(w, e.members) }

// WriteMemberZip writes a zip file with a PDF for each member.
func (e *Evidence) WriteMemberZip(w io.Writer) error {
	archive, taken := zip.NewWriter(w), map[string]bool{}
	for i, m := range e.members {
		name := cmp.Or(library.FileName(m.Member.Name), e.t.T("class.nameless"))
		for n, plain := 2, name; taken[strings.ToLower(name)]; n++ {
			name = fmt.Sprintf("%s (%d)", plain, n)
		}
		taken[strings.ToLower(name)] = true
		entry, err := archive.CreateHeader(&zip.FileHeader{Name: name + ".pdf", Modified: e.made, Method: zip.Deflate})
		if err == nil {
			err = e.writeMembers(entry, e.members[i:i+1])
		}
		if err != nil {
			return errors.Join(err, archive.Close())
		}
	}
	return archive.Close()
}

func (e *Evidence) writeMembers(w io.Writer, members []member) error {
	if len(members) == 0 {
		return &Error{"no-members", e.table.Group.Name}
	}
	title := e.t.T("evidence.title")
	d := pdf.New(title, e.footnote(members[0].Member.Name))
	for i := range members {
		if i > 0 {
			d.NewPart(title, e.footnote(members[i].Member.Name))
		}
		e.addMember(d, &members[i])
	}
	return d.Write(w)
}

func (e *Evidence) addMember(d *pdf.Document, m *member) {
	facts := [][2]string{{e.t.T("evidence.name"), m.Member.Name}}
	if m.Member.Login != "" {
		facts = append(facts, [2]string{e.t.T("evidence.login"), m.Member.Login})
	}
	d.Facts(append(facts, e.facts()...))
	d.Heading(e.standing(m))
	var rows [][]string
	for i, c := range e.table.Group.Plan {
		row := []string{e.title(c), e.outcome(m.Cells[i].Outcome()), "", ""}
		if runs := m.shown(c); runs != nil {
			last := runs[len(runs)-1]
			row[2], row[3] = e.date(last.Finished), strconv.Itoa(last.Score)
		}
		rows = append(rows, row)
	}
	d.Table([]pdf.Column{e.column("planned-case", 88), e.column("result", 48), e.column("date", 23), e.column("points", 15)}, rows)
	e.addExams(d, []member{*m})
	d.Note(e.t.T("evidence.how"))
	d.Signatures(e.t.T("record.sign.place"), e.t.T("evidence.sign.member"), e.t.T("evidence.sign.instructor"))
	e.addRuns(d, e.t.T("evidence.all-runs"), m)
}

// addExams has a table for each exam. Sittings with the same title and terms share one.
func (e *Evidence) addExams(d *pdf.Document, members []member) {
	var exams []group.Exam
	rows := map[group.Exam][][]string{}
	for _, m := range members {
		for _, v := range m.exams {
			if rows[v.Exam] == nil {
				exams = append(exams, v.Exam)
			}
			rows[v.Exam] = append(rows[v.Exam], []string{m.Member.Name, v.Word(e.t), v.Reason(e.t), e.date(v.Finished)})
		}
	}
	for _, x := range exams {
		d.Heading(x.Title)
		d.Note(x.Terms(e.t))
		d.Table([]pdf.Column{e.column("name", 46), e.column("result", 42), e.column("runs", 65), e.column("date", 21)}, rows[x])
	}
}

func (e *Evidence) addRuns(d *pdf.Document, heading string, m *member) {
	if len(m.runs) == 0 {
		return
	}
	var rows [][]string
	var summaries []record.Summary
	for i := range m.runs {
		r := &m.runs[i]
		summaries = append(summaries, r.Summary)
		remarks := e.remarks(r)
		if e.table.Group.Variant.Vehicle == "" {
			remarks = strings.TrimSuffix(report.Class(r.Variant, e.t)+", "+remarks, ", ")
		}
		rows = append(rows, []string{e.date(r.Finished), e.casesOf(r), e.outcome(r.Outcome(group.Tested{})), strconv.Itoa(r.Score), remarks, r.Version})
	}
	d.Heading(heading)
	d.Table([]pdf.Column{e.column("date", 21), e.column("tested", 52), e.column("result", 43), e.column("points", 14), e.column("remarks", 29), e.column("version", 15)}, rows)
	for _, source := range report.Sources(summaries, e.t) {
		d.Note(source)
	}
}

// WriteGroupPDF writes the table of members by case, the exams, and after the signatures every run.
func (e *Evidence) WriteGroupPDF(w io.Writer) error {
	t, plan := e.t, e.table.Group.Plan
	d := pdf.New(t.T("evidence.title.group"), e.footnote(e.table.Group.Name))
	d.Facts(e.facts())
	d.Heading(t.T("evidence.share", text.Count("fulfilled", e.table.Fulfilled()), text.Count("members", len(e.members))))
	const casesAcross = 9
	for first := 0; first < max(1, len(plan)); first += casesAcross {
		e.addMatrix(d, first, plan[first:min(len(plan), first+casesAcross)])
	}
	var legend []string
	for _, o := range []group.Outcome{group.Practised, group.Failed, group.Automatic, group.Void, group.Open} {
		if short := t.T("evidence.short." + o.Name()); short != e.outcome(o) {
			legend = append(legend, short+" = "+e.outcome(o))
		}
	}
	d.Note(t.T("evidence.legend", text.String("others", strings.Join(legend, "; "))))
	e.addExams(d, e.members)
	d.Note(t.T("evidence.how"))
	d.Signatures(t.T("record.sign.place"), t.T("evidence.sign.instructor"))
	if slices.ContainsFunc(e.members, func(m member) bool { return len(m.runs) > 0 }) {
		d.NewPage(t.T("evidence.annex"))
	}
	for i := range e.members {
		e.addRuns(d, e.members[i].Member.Name, &e.members[i])
	}
	return d.Write(w)
}

// addMatrix has some cases of the plan, from an index on. Their heads are numbers, since a title is wider than a date.
func (e *Evidence) addMatrix(d *pdf.Document, first int, cases []group.Case) {
	const caseShare = 13.4
	columns := []pdf.Column{e.column("name", 159-caseShare*float64(len(cases)))}
	var key [][2]string
	for i, c := range cases {
		columns, key = append(columns, pdf.Column{Head: strconv.Itoa(first + i + 1), Share: caseShare}), append(key, [2]string{strconv.Itoa(first + i + 1), e.title(c)})
	}
	layout := e.t.T("evidence.layout.day")
	if period := e.table.Period; period.From.Start().Year() != period.To.Start().Year() {
		layout += "\n2006"
	}
	var rows [][]string
	for _, m := range e.members {
		row := []string{m.Member.Name}
		for _, cell := range m.Cells[first : first+len(cases)] {
			if o := cell.Outcome(); o == group.Shown {
				row = append(row, cell[o].Latest.Local().Format(layout))
			} else {
				row = append(row, e.t.T("evidence.short."+o.Name()))
			}
		}
		plan := fmt.Sprintf("%d / %d", e.shownCount(&m), len(e.table.Group.Plan))
		if e.table.Fulfils(m.Row) {
			plan = e.t.T("evidence.met")
		}
		rows = append(rows, append(row, plan))
	}
	d.Key(key)
	d.Table(append(columns, e.column("plan", 15)), rows)
}
