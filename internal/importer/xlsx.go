package importer

import (
	"bytes"
	"slices"

	"github.com/xuri/excelize/v2"

	"bogenschnell/assets/text"
	"bogenschnell/internal/yamlfile"
)

// The first bytes of a workbook, and of one that is old or has a password.
const zipSignature, oldExcelSignature = "PK\x03\x04", "\xd0\xcf\x11\xe0"

// withWorkbook calls read only for a workbook that is sound and within the limits.
func (j *job) withWorkbook(data []byte, read func(*excelize.File, *census)) {
	census := j.checkArchive(data)
	if census == nil {
		return
	}
	defer func() {
		// The library panics on some malformed workbooks.
		if recover() != nil {
			j.complain(0, "import.damaged")
		}
	}()
	const limit = mostUnpackedMegabytes << 20 // for both, so that nothing goes to temporary files
	book, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{UnzipSizeLimit: limit, UnzipXMLSizeLimit: limit})
	if err != nil {
		j.complain(0, "import.damaged")
		return
	}
	defer func() { _ = book.Close() }() // it was only read
	read(book, census)
}

func (j *job) readXLSX(data []byte) (d *draft) {
	j.withWorkbook(data, func(book *excelize.File, c *census) { d = j.readWorkbook(book, c) })
	return d
}

func (j *job) readWorkbook(book *excelize.File, census *census) *draft {
	w := j.chooseWorksheet(book)
	if w == nil || !j.fits(w.rows, w.header) {
		return nil
	}
	w.uncalculated = census.uncalculated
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
	if len(names) == 0 {
		j.complain(0, "import.damaged")
		return nil
	}
	best, allowance := &worksheet{}, mostUnpackedMegabytes<<20
	var complete, others []string
	for _, name := range names {
		w, err := readWorksheet(book, name, &allowance)
		if err != nil {
			j.complain(0, problemOfWorkbook(err))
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
