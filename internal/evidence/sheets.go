package evidence

import (
	"io"
	"strconv"

	"bogenschnell/assets/text"
	"bogenschnell/internal/group"
	"bogenschnell/internal/sheet"
)

// WriteCSV writes the table, with the semicolons that German Excel wants. Each row carries the facts, so that files can be joined.
func (e *Evidence) WriteCSV(w io.Writer) error {
	rows := e.overview()
	for _, fact := range e.facts() {
		rows[0] = append(rows[0], sheet.Words(fact[0]))
		for i := 1; i < len(rows); i++ {
			rows[i] = append(rows[i], e.factCell(fact))
		}
	}
	return sheet.CSV{Separator: ";"}.Write(w, rows)
}

// factCell lets the edition and the day be a number and a date, so that they get no apostrophe.
func (e *Evidence) factCell(fact [2]string) sheet.Cell {
	switch fact[0] {
	case e.t.T("evidence.made"):
		return sheet.Day(e.made)
	case e.t.T("evidence.edition"):
		return numberIfItIsOne(fact[1])
	default:
		return sheet.Words(fact[1])
	}
}

func numberIfItIsOne(words string) sheet.Cell {
	if n, err := strconv.Atoi(words); err == nil {
		return sheet.Count(n)
	}
	return sheet.Words(words)
}

// WriteXLSX writes the table, every run, the exams and the facts, each on a sheet of its own.
func (e *Evidence) WriteXLSX(w io.Writer) error {
	facts := sheet.Table{e.head("fact", "value")}
	for _, fact := range append(e.facts(), [2]string{e.t.T("evidence.reading"), e.t.T("evidence.how")}, [2]string{e.t.T("evidence.notice"), e.t.T("app.disclaimer")}) {
		facts = append(facts, []sheet.Cell{sheet.Words(fact[0]), sheet.Words(fact[1])})
	}
	return sheet.WriteXLSX(w,
		sheet.Worksheet{Name: e.t.T("class.export.overview"), Rows: e.overview()}, sheet.Worksheet{Name: e.t.T("class.export.runs"), Rows: e.runs()},
		sheet.Worksheet{Name: e.t.T("evidence.exams"), Rows: e.exams()}, sheet.Worksheet{Name: e.t.T("evidence.facts"), Rows: facts})
}

func (e *Evidence) head(keys ...string) (row []sheet.Cell) {
	for _, key := range keys {
		row = append(row, sheet.Words(e.t.T("evidence."+key)))
	}
	return row
}

// fills are those of the table on the screen.
var fills = map[group.Outcome]string{group.Shown: "D9F2E3", group.Practised: "FDF0C8", group.Failed: "FDE0DE"}

// overview has the day of the latest pass without hints, or else the outcome. The plan's cases come first.
func (e *Evidence) overview() sheet.Table {
	head := e.head("name", "login", "fulfilled-on", "shown", "required")
	for i, c := range e.table.Cases {
		title := e.title(c)
		if i >= len(e.table.Group.Plan) {
			title = e.t.T("evidence.beyond", text.String("title", title))
		}
		head = append(head, sheet.Words(title))
	}
	rows := sheet.Table{head}
	for _, m := range e.members {
		moment, _ := e.fulfilled(&m)
		row := []sheet.Cell{sheet.Words(m.Member.Name), sheet.Words(m.Member.Login), sheet.Day(moment), sheet.Count(e.shownCount(&m)), sheet.Count(len(e.table.Group.Plan))}
		for _, cell := range m.Cells {
			c := sheet.Words(e.outcome(cell.Outcome()))
			if cell.Outcome() == group.Shown {
				c = sheet.Day(cell[group.Shown].Latest)
			}
			c.Fill = fills[cell.Outcome()]
			row = append(row, c)
		}
		rows = append(rows, row)
	}
	return rows
}

func (e *Evidence) runs() sheet.Table {
	rows := sheet.Table{e.head("name", "date", "tested", "result", "points", "remarks", "vehicle", "edition", "version", "id")}
	for _, m := range e.members {
		for i := range m.runs {
			r := &m.runs[i]
			vehicle, edition := e.vehicleAndEdition(r.Variant)
			rows = append(rows, []sheet.Cell{
				sheet.Words(m.Member.Name), sheet.Day(r.Finished), sheet.Words(e.casesOf(r)), sheet.Words(e.outcome(r.Outcome(group.Tested{}))), sheet.Count(r.Score),
				sheet.Words(e.remarks(r)), sheet.Words(vehicle), numberIfItIsOne(edition), sheet.Words(r.Version), sheet.Words(r.ID),
			})
		}
	}
	return rows
}

func (e *Evidence) exams() sheet.Table {
	rows := sheet.Table{e.head("name", "exam", "date", "result", "runs", "driven", "passed", "must-pass", "mean", "pass-mark")}
	for _, m := range e.members {
		for _, v := range m.exams {
			rows = append(rows, []sheet.Cell{
				sheet.Words(m.Member.Name), sheet.Words(v.Title), sheet.Day(v.Finished), sheet.Words(v.Word(e.t)),
				sheet.Count(v.Runs), sheet.Count(v.Driven), sheet.Count(v.Passed), sheet.Count(v.MustPass), sheet.Count(v.Mean), sheet.Count(v.PassMark),
			})
		}
	}
	return rows
}
