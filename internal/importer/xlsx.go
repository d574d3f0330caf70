package importer

import (
	"bytes"
	"slices"
	"strconv"

	"github.com/xuri/excelize/v2"

	"bogenschnell/assets/text"
	"bogenschnell/internal/yamlfile"
)

// worksheet is one sheet of a workbook.
type worksheet struct {
	book   *excelize.File
	name   string
	rows   []row
	header int // an index of rows
	known  int // how well that names the columns
}

func (j *job) readXLSX(data []byte) (d *draft) {
	if !j.checkArchive(data) {
		return nil
	}
	defer func() {
		// The library panics on some malformed workbooks.
		if recover() != nil {
			j.complain(0, "import.damaged")
			d = nil
		}
	}()
	const limit = mostUnpackedMegabytes << 20 // for both, so that nothing goes to temporary files
	book, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{UnzipSizeLimit: limit, UnzipXMLSizeLimit: limit})
	if err != nil {
		j.complain(0, "import.damaged")
		return nil
	}
	defer func() { _ = book.Close() }() // it was only read
	w := j.chooseWorksheet(book)
	if w == nil || !j.fits(w.rows, w.header) {
		return nil
	}
	hidden, err := w.inspect()
	if err != nil {
		j.complain(0, "import.damaged")
		return nil
	}
	if hidden != nil {
		j.note(text.M("import.note.hidden-rows", text.String("rows", listed(hidden))))
	}
	return j.readSheet(w.rows[w.header], w.rows[w.header+1:])
}

// chooseWorksheet takes the only visible one with a header or, of several, the one that was open when the file was saved.
func (j *job) chooseWorksheet(book *excelize.File) *worksheet {
	names, active := book.GetSheetList(), book.GetSheetName(book.GetActiveSheetIndex())
	if len(names) == 0 || len(names) > mostWorksheets {
		j.complain(0, map[bool]string{true: "import.unknown-format", false: "import.workbook-too-large"}[len(names) == 0])
		return nil
	}
	best := &worksheet{}
	var complete, others []string
	for _, name := range names {
		w, err := readWorksheet(book, name)
		if err != nil {
			j.complain(0, "import.damaged")
			return nil
		}
		if len(w.rows) > 0 {
			others = append(others, name)
		}
		if visible, _ := book.GetSheetVisible(name); !visible {
			continue
		}
		if w.known > len(columns) {
			complete = append(complete, name)
		}
		if w.known > len(columns) && name == active || best.known <= len(columns) && w.known > best.known {
			best = w
		}
	}
	others = slices.DeleteFunc(others, func(name string) bool { return name == best.name })
	switch name := text.String("name", yamlfile.Excerpt(best.name)); {
	case best.known == 0:
		j.complain(0, "import.no-header")
		return nil
	case len(complete) > 1 && best.name != active:
		j.complain(0, "import.which-sheet", text.String("names", listed(complete)))
		return nil
	case len(complete) > 1:
		j.note(text.M("import.note.active-sheet", name, text.String("others", listed(others))))
	case len(others) > 0:
		j.note(text.M("import.note.sheet", name, text.String("others", listed(others))))
	}
	return best
}

// readWorksheet takes the values as they are stored, not as their formats round them.
func readWorksheet(book *excelize.File, name string) (*worksheet, error) {
	w := &worksheet{book: book, name: name}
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
			cells[i].text = yamlfile.Plain(value[:min(len(value), longestCell)])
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
	formats := map[int]numberFormat{}
	for at := w.header + 1; at < len(w.rows); at++ {
		r := &w.rows[at]
		if visible, _ := w.book.GetRowVisible(w.name, r.number); !visible {
			hidden = append(hidden, strconv.Itoa(r.number))
		}
		for _, i := range indices {
			if i < len(r.cells) {
				if err := w.inspectCell(&r.cells[i], columnLetters(i)+strconv.Itoa(r.number), formats); err != nil {
					return nil, err
				}
			}
		}
	}
	return hidden, w.markMerges()
}

func (w *worksheet) inspectCell(c *cell, name string, formats map[int]numberFormat) error {
	kind, err := w.book.GetCellType(w.name, name)
	if err != nil {
		return err
	}
	switch {
	case kind == excelize.CellTypeDate:
		c.flaw = "import.date"
	case kind == excelize.CellTypeBool && c.text != "":
		c.text, err = w.book.GetCellValue(w.name, name)
	case kind != excelize.CellTypeUnset && kind != excelize.CellTypeNumber:
	case c.text == "":
		if formula, _ := w.book.GetCellFormula(w.name, name); formula != "" {
			c.flaw = "import.formula"
		}
	default:
		c.numeric = true
		style, _ := w.book.GetCellStyle(w.name, name)
		if _, known := formats[style]; !known {
			formats[style] = formatOfStyle(w.book, style)
		}
		if f := formats[style]; f != plainFormat {
			c.flaw = flaws[f]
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
