// Package sheet writes tables as CSV and XLSX, so that a spreadsheet never takes a user's text for a formula or a number.
package sheet

import (
	"io"
	"regexp"
	"strconv"
	"strings"
	"time"
)

// Kind is what a cell holds.
type Kind int

// A Text is text whatever it looks like. The words of a Number have a decimal point, and those of a Date are as 2026-12-31.
const (
	Text Kind = iota
	Number
	Date
)

// Cell is one field of a table.
type Cell struct {
	Words string
	Kind  Kind
	Fill  string // of a workbook's cell, as RRGGBB; empty for none
}

// Words makes a cell of text.
func Words(words string) Cell { return Cell{Words: words} }

// Count makes a cell of a whole number.
func Count(n int) Cell { return Cell{Words: strconv.Itoa(n), Kind: Number} }

// Day makes a cell of a moment's date by the local clock. It is empty for the zero time.
func Day(moment time.Time) Cell {
	if moment.IsZero() {
		return Cell{}
	}
	return Cell{Words: moment.Local().Format(time.DateOnly), Kind: Date}
}

// Table has its head as the first row. All rows have the same length.
type Table [][]Cell

// CSV is a dialect. The file has the byte order mark that Excel wants, and no line "sep=", which would make Excel ignore the mark.
type CSV struct {
	Separator string
	Blank     string // stands for an empty cell, except at the end of a row
	ForImport bool   // another program matches the texts, so only those that look like formulas are changed
}

var (
	// formula finds where a spreadsheet would begin one: at the start of a cell, also
	// of one that it makes by splitting at another separator than ours.
	formula = regexp.MustCompile(`(^|[,;\t\r\n])(["\s]*[=+\-@＝＋－＠])`)
	// value is a text that a spreadsheet would turn into a number, a date or a truth value.
	value = regexp.MustCompile(`(?i)^(\(?\d[\d.,:/ e%€$)-]*|true|false|wahr|falsch|(\d+\.? ?)?(jan|feb|m[aä]r|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz])\pL{0,6}[ .-]*\d+)$`)
)

// LooksLikeFormula tells whether a spreadsheet might calculate with some words.
func LooksLikeFormula(words string) bool { return formula.MatchString(words) }

// Write puts an apostrophe before a text that would be taken for something else.
func (d CSV) Write(w io.Writer, rows Table) error {
	var file strings.Builder
	file.WriteString("\uFEFF")
	for _, row := range rows {
		fields := make([]string, len(row))
		for i, c := range row {
			if fields[i] = formula.ReplaceAllString(c.Words, "$1'$2"); c.Kind == Text && !d.ForImport && value.MatchString(c.Words) {
				fields[i] = "'" + fields[i]
			}
			if c.Words == "" && i < len(row)-1 {
				fields[i] = d.Blank
			} else if strings.ContainsAny(c.Words, ",;\"\t\r\n") { // encoding/csv would leave a comma bare
				fields[i] = `"` + strings.ReplaceAll(fields[i], `"`, `""`) + `"`
			}
		}
		file.WriteString(strings.Join(fields, d.Separator) + "\r\n")
	}
	_, err := io.WriteString(w, file.String())
	return err
}
