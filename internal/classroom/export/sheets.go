package export

import (
	"io"

	"bogenschnell/internal/sheet"
)

// writeCSV has the semicolons that German Excel wants, unless it is for Moodle. A dash is Moodle's sign for no grade.
func (b book) writeCSV(w io.Writer) error {
	return sheet.CSV{Separator: map[bool]string{false: ";", true: ","}[b.ForMoodle], Blank: "-", ForImport: b.ForMoodle}.Write(w, b.grades())
}

func (b book) writeXLSX(w io.Writer) error {
	sheets := []sheet.Worksheet{{Name: b.t.T("class.export.overview"), Rows: b.grades()}, {Name: b.t.T("class.export.runs"), Rows: b.runs()}}
	if !b.PassFail {
		sheets = append(sheets, sheet.Worksheet{Name: b.t.T("class.export.mistakes"), Rows: b.findings()}, sheet.Worksheet{Name: b.t.T("class.export.common"), Rows: b.mistakes()})
	}
	return sheet.WriteXLSX(w, sheets...)
}
