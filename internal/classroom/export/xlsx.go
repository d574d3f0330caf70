package export

import (
	"errors"
	"io"
	"strconv"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"
)

func (b book) writeXLSX(w io.Writer) (err error) {
	file := excelize.NewFile()
	defer func() { err = errors.Join(err, file.Close()) }()
	x := workbook{File: file}
	var errHead, errText error
	x.head, errHead = file.NewStyle(&excelize.Style{Font: &excelize.Font{Bold: true}, Alignment: &excelize.Alignment{WrapText: true, Vertical: "top"}})
	x.text, errText = file.NewStyle(&excelize.Style{NumFmt: textFormat})
	first := b.t.T("class.export.overview")
	err = errors.Join(errHead, errText, file.SetSheetName(file.GetSheetName(0), first), x.add(first, b.grades()), x.add(b.t.T("class.export.runs"), b.runs()))
	if !b.PassFail {
		err = errors.Join(err, x.add(b.t.T("class.export.mistakes"), b.findings()), x.add(b.t.T("class.export.common"), b.mistakes()))
	}
	if err != nil {
		return err
	}
	return file.Write(w)
}

// textFormat keeps a cell text even after it has been edited.
const textFormat = 49

type workbook struct {
	*excelize.File
	head, text int // styles
}

func (x workbook) add(sheet string, rows table) error {
	const narrowest, widestHead, widest = 8, 24, 70
	if _, err := x.NewSheet(sheet); err != nil {
		return err
	}
	for column := range rows[0] {
		letters, err := excelize.ColumnNumberToName(column + 1)
		width := min(widestHead, max(narrowest, utf8.RuneCountInString(rows[0][column].words)))
		for i, row := range rows {
			style := x.head
			if i > 0 {
				style, width = x.text, max(width, utf8.RuneCountInString(row[column].words))
			}
			err = errors.Join(err, x.set(sheet, letters+strconv.Itoa(i+1), row[column], style))
		}
		if err := errors.Join(err, x.SetColWidth(sheet, letters, letters, float64(min(widest, width)+2))); err != nil {
			return err
		}
	}
	return x.SetPanes(sheet, &excelize.Panes{Freeze: true, XSplit: 1, YSplit: 1, TopLeftCell: "B2", ActivePane: "bottomRight"})
}

func (x workbook) set(sheet, place string, c cell, style int) error {
	switch {
	case c.isNumber:
		value, err := strconv.ParseFloat(c.words, 64)
		return errors.Join(err, x.SetCellFloat(sheet, place, value, -1, 64))
	case c.words == "":
		return nil
	default:
		return errors.Join(x.SetCellStr(sheet, place, c.words), x.SetCellStyle(sheet, place, place, style))
	}
}
