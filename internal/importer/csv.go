package importer

import (
	"encoding/csv"
	"regexp"
	"slices"
	"strings"

	"bogenschnell/assets/text"
	"bogenschnell/internal/yamlfile"
)

const separators = ";\t,|"

// separatorHint is the first line by which Excel is told the separator.
var separatorHint = regexp.MustCompile(`(?i)^"?sep=([ -~\t])"?[;,\t]*\n`)

func (j *job) readCSV(source string) *draft {
	source = withoutEmptyEnd(source)
	candidates := separators
	if hint := separatorHint.FindStringSubmatch(source); hint != nil {
		candidates, source = hint[1]+separators, source[len(hint[0])-1:]
	}
	separator := findSeparator(source, candidates)
	if strings.Count(source, string(separator)) > mostCells {
		j.complain(0, "import.too-many-cells", text.Number("most", float64(mostCells), 0))
		return nil
	}
	rows := splitCSV(source, separator, lastHeaderRow+mostRows+1)
	at, known := findHeader(rows)
	switch {
	case known == 0:
		j.complain(0, "import.no-header")
		return nil
	case !j.fits(rows, at):
		return nil
	}
	header, rows := rows[at], rows[at+1:]
	rows = slices.DeleteFunc(rows, func(r row) bool { return !j.splitRightly(r, header, separator) })
	return j.readSheet(header, rows)
}

// withoutEmptyEnd drops the rows that once had content, which Excel saves as
// separators alone, and the Ctrl-Z that ends a file of DOS.
func withoutEmptyEnd(source string) string {
	source = strings.TrimRight(source, "\x1a")
	filled := len(strings.TrimRight(source, separators+" \n"))
	restOfRow, _, _ := strings.Cut(source[filled:], "\n")
	return source[:filled+len(restOfRow)]
}

// findSeparator takes the one that gives the best header.
func findSeparator(source, candidates string) rune {
	const startOfFile = 256 << 10
	best, bestKnown := rune(candidates[0]), 0
	for _, separator := range candidates {
		if _, known := findHeader(splitCSV(source[:min(len(source), startOfFile)], separator, lastHeaderRow)); known > bestKnown {
			best, bestKnown = separator, known
		}
	}
	return best
}

// splitCSV gives up to so many rows that are not empty.
func splitCSV(source string, separator rune, most int) (rows []row) {
	r := csv.NewReader(strings.NewReader(source))
	r.Comma, r.FieldsPerRecord, r.LazyQuotes, r.TrimLeadingSpace, r.ReuseRecord = separator, -1, true, separator > ' ', true
	swallowedRow := regexp.MustCompile(`\n(.*` + regexp.QuoteMeta(string(separator)) + `)? *[-+]?\d[\d.,+]* *(` + regexp.QuoteMeta(string(separator)) + `|$)`)
	for len(rows) < most {
		fields, err := r.Read()
		if err != nil { // with lazy quotes, only the end of the file or an unusable separator
			break
		}
		cells, filled := make([]cell, len(fields)), false
		for i, field := range fields {
			if cells[i].text = yamlfile.Plain(field); strings.Contains(field, "\n") && swallowedRow.MatchString(field) {
				cells[i].flaw = "import.open-quote"
			}
			filled = filled || cells[i].text != ""
		}
		if filled {
			line, _ := r.FieldPos(0)
			rows = append(rows, row{line, cells})
		}
	}
	return rows
}

// splitRightly refuses a row whose cells may have slipped: by a quotation mark
// that is never closed, or by decimal commas between commas.
func (j *job) splitRightly(r, header row, separator rune) bool {
	surplus := r.cells[min(len(r.cells), len(header.cells)):]
	switch {
	case slices.ContainsFunc(r.cells, func(c cell) bool { return c.flaw != "" }):
		j.complain(r.number, "import.open-quote")
	case comment.MatchString(r.cells[0].text):
		return true
	case separator == ',' && len(surplus) > 0:
		j.complain(r.number, "import.commas")
	case slices.ContainsFunc(surplus, func(c cell) bool { return !c.empty() }):
		j.complain(r.number, "import.too-many-fields")
	default:
		return true
	}
	return false
}

// fits checks the size of a sheet whose header has this index.
func (j *job) fits(rows []row, header int) bool {
	if len(rows)-header-1 > mostRows {
		j.complain(0, "import.too-many-rows", text.Number("most", float64(mostRows), 0))
		return false
	}
	for _, r := range rows {
		if slices.ContainsFunc(r.cells[min(len(r.cells), mostColumns):], func(c cell) bool { return !c.empty() }) {
			j.complain(r.number, "import.too-many-columns", text.Number("most", float64(mostColumns), 0))
			return false
		}
	}
	return true
}
