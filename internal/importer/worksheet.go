package importer

import (
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"bogenschnell/internal/yamlfile"
)

// worksheet is one sheet of a workbook.
type worksheet struct {
	book   *excelize.File
	name   string
	rows   []row
	header int // an index of rows
	known  int // how well that names the columns

	formats      map[int]numberFormat // by style
	formulas     int                  // found without a result
	uncalculated bool                 // the workbook has such formulas, so an empty text may be no result either
}

// readWorksheet takes the values as they are stored, not as their formats round them.
// Their bytes come off the allowance, since any number of cells can share one text.
func readWorksheet(book *excelize.File, name string, allowance *int) (*worksheet, error) {
	w := &worksheet{book: book, name: name, formats: map[int]numberFormat{}}
	rows, err := book.Rows(name)
	if err != nil {
		return nil, err
	}
	for number := 1; rows.Next(); number++ {
		values, err := rows.Columns(excelize.Options{RawCellValue: true})
		if err != nil {
			return nil, err
		}
		cells := make([]cell, len(values))
		for i, value := range values {
			if *allowance -= len(value); *allowance < 0 {
				return nil, errTooLarge
			}
			cells[i].text = strings.Clone(yamlfile.Plain(value[:min(len(value), longestCell)]))
		}
		if len(cells) > 0 {
			w.rows = append(w.rows, row{number, cells})
		}
	}
	w.header, w.known = findHeader(w.rows)
	return w, rows.Close()
}

// inspect finds out what the stored values under the known headings stand for. It lists the hidden rows.
func (w *worksheet) inspect() (hidden []string, err error) {
	var indices []int
	for i, c := range w.rows[w.header].cells {
		if of := readHeading(c.text).column; of != "" && len(indices) < len(columns) {
			indices = append(indices, i)
		}
	}
	for at := w.header + 1; at < len(w.rows); at++ {
		r := &w.rows[at]
		if visible, _ := w.book.GetRowVisible(w.name, r.number); !visible {
			hidden = append(hidden, strconv.Itoa(r.number))
		}
		for _, i := range indices {
			if i < len(r.cells) {
				if err := w.inspectCell(&r.cells[i], columnLetters(i)+strconv.Itoa(r.number)); err != nil {
					return nil, err
				}
			}
		}
	}
	return hidden, w.markMerges()
}

func (w *worksheet) inspectCell(c *cell, name string) error {
	kind, err := w.book.GetCellType(w.name, name)
	if err != nil {
		return err
	}
	switch isNumber := kind == excelize.CellTypeUnset || kind == excelize.CellTypeNumber; {
	case kind == excelize.CellTypeDate:
		c.flaw = "import.date"
	case kind == excelize.CellTypeBool && c.text != "":
		c.text, err = w.book.GetCellValue(w.name, name)
	case c.text == "" && (isNumber || w.uncalculated):
		const enough = 100 // to refuse the sheet; finding a shared formula takes a search of all cells
		if w.formulas >= enough {
			break
		}
		if formula, _ := w.book.GetCellFormula(w.name, name); formula != "" {
			c.flaw = "import.formula"
			w.formulas++
		}
	case isNumber:
		c.numeric = true
		style, _ := w.book.GetCellStyle(w.name, name)
		if _, known := w.formats[style]; !known {
			w.formats[style] = formatOfStyle(w.book, style)
		}
		if f := w.formats[style]; f != plainFormat {
			if c.flaw = flaws[f]; f == dateFormat {
				c.days = c.text
			}
			c.text, err = w.book.GetCellValue(w.name, name)
			c.text = yamlfile.Plain(c.text)
		}
	}
	return err
}

// markMerges marks the second cell of each merge across two columns: one speed for 2a and 2b.
func (w *worksheet) markMerges() error {
	merges, err := w.book.GetMergeCells(w.name, true)
	for _, m := range merges {
		left, top, _ := excelize.CellNameToCoordinates(m.GetStartAxis())
		right, _, _ := excelize.CellNameToCoordinates(m.GetEndAxis())
		at, found := slices.BinarySearchFunc(w.rows, top, func(r row, number int) int { return r.number - number })
		if found && right > left && left >= 1 && left <= len(w.rows[at].cells) {
			if r := &w.rows[at]; left == len(r.cells) {
				r.cells = append(r.cells, cell{joined: true})
			} else {
				r.cells[left] = cell{joined: true}
			}
		}
	}
	return err
}

func columnLetters(index int) string {
	letters, _ := excelize.ColumnNumberToName(index + 1) // a sheet has no more columns than Excel
	return letters
}
