package importer

import (
	"errors"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"bogenschnell/assets/text"
)

// Format is a kind of file that a template comes in. Its value is the file's ending.
type Format string

// The formats of a template.
const (
	XLSX Format = ".xlsx"
	CSV  Format = ".csv"
)

// FormatOf is the format that a file's name asks for, if it is one of them.
func FormatOf(path string) (f Format, ok bool) {
	f = Format(strings.ToLower(filepath.Ext(path)))
	return f, f == XLSX || f == CSV
}

// templateRows is an invented line that shows each way to fill a row.
var templateRows = [][]string{
	{"km", "2a (km/h)", "2b (km/h)", "Neigung (‰)", "Betriebsstelle", "Signal", "La (km/h)", "Ankunft", "Abfahrt"},
	{"10.0", "80", "80", "0", "Bf Adorf", "", "", "", "10:00"},
	{"10.8", "120", "150", "4.5", "", "", "", "", ""},
	{"13.4", "90", "110", "", "", "", "", "", ""},
	{"14.2", "110", "140", "-6", "", "", "", "", ""},
	{"15.5", "", "", "", "Hp Bebach", "", "", "10:04", "10:05"},
	{"16.2", "", "", "", "", "Sbk 7", "", "", ""},
	{"17.6", "70", "90", "0", "", "", "", "", ""},
	{"18.3", "120", "150", "", "", "", "", "", ""},
	{"19.2", "", "", "", "", "", "70", "", ""},
	{"19.6", "", "", "", "", "", "Ende", "", ""},
	{"21.0", "80", "80", "", "", "", "", "", ""},
	{"21.1", "", "", "", "", "Esig A", "", "", ""},
	{"21.7", "", "", "", "Bf Cestadt", "", "", "10:11", ""},
	{"21.9", "", "", "", "", "Asig N1", "", "", ""},
	{"22.0", "", "", "", "", "", "", "", ""},
}

// Template is a sheet to fill in. It has instructions above the header, and can be imported as it is.
func Template(format Format, t *text.Translator) ([]byte, error) {
	help := []string{t.T("import.template.title"), t.T("import.template.rows"), t.T("import.template.columns"), t.T("import.template.operation"), ""}
	if format == XLSX {
		return templateXLSX(help, t)
	}
	// German Excel needs the mark to take it for UTF-8, and semicolons and decimal commas.
	lines := help
	for _, cells := range templateRows {
		lines = append(lines, strings.ReplaceAll(strings.Join(cells, ";"), ".", ","))
	}
	return []byte("\ufeff" + strings.Join(lines, "\r\n") + "\r\n"), nil
}

func templateXLSX(help []string, t *text.Translator) ([]byte, error) {
	book, name := excelize.NewFile(), t.T("import.template.sheet")
	bold, boldErr := book.NewStyle(&excelize.Style{Font: &excelize.Font{Bold: true}})
	// In a column of text, Excel leaves 12.4 as it is and makes no date of it.
	const textFormat = 49
	km, kmErr := book.NewStyle(&excelize.Style{NumFmt: textFormat})
	errs := []error{boldErr, kmErr, book.SetSheetName(book.GetSheetName(0), name),
		book.SetColStyle(name, "A", km), book.SetColWidth(name, "A", "D", 13), book.SetColWidth(name, "E", "E", 30), book.SetColWidth(name, "F", "I", 13)}
	for i, words := range help {
		errs = append(errs, book.SetCellStr(name, "A"+strconv.Itoa(i+1), words))
	}
	header := len(help) + 1
	for i, cells := range templateRows {
		for column, value := range cells {
			at := columnLetters(column) + strconv.Itoa(header+i)
			switch v, err := strconv.ParseFloat(value, 64); {
			case err == nil && column == 0:
				errs = append(errs, book.SetCellStr(name, at, t.Number(v, 1)))
			case err == nil:
				errs = append(errs, book.SetCellFloat(name, at, v, -1, 64))
			case value != "":
				errs = append(errs, book.SetCellStr(name, at, value))
			}
		}
	}
	errs = append(errs, book.SetRowStyle(name, 1, 1, bold), book.SetRowStyle(name, header, header, bold))
	content, err := book.WriteToBuffer()
	if err = errors.Join(append(errs, err, book.Close())...); err != nil {
		return nil, err
	}
	return content.Bytes(), nil
}
