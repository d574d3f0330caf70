package sheet

import (
	"errors"
	"io"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"
)

// Worksheet is one table of a workbook.
type Worksheet struct {
	Name string
	Rows Table
}

// WriteXLSX writes a workbook whose heads and first columns stay in view. Each sheet prints one page wide.
func WriteXLSX(w io.Writer, sheets ...Worksheet) (err error) {
	x := workbook{excelize.NewFile(), map[look]int{}}
	defer func() { err = errors.Join(err, x.Close()) }()
	err = x.SetSheetName(x.GetSheetName(0), sheets[0].Name)
	for _, s := range sheets {
		err = errors.Join(err, x.add(s))
	}
	if err != nil {
		return err
	}
	return x.Write(w)
}

type workbook struct {
	*excelize.File
	styles map[look]int
}

// look is all that a cell's style depends on.
type look struct {
	head bool
	kind Kind
	fill string
}

func (x workbook) style(l look) (id int, err error) {
	const asText, asLocalDate = 49, 14 // the first keeps a cell text even after it has been edited
	if id, known := x.styles[l]; known {
		return id, nil
	}
	s := &excelize.Style{
		NumFmt: map[Kind]int{Text: asText, Date: asLocalDate}[l.kind], Font: &excelize.Font{Bold: l.head},
		Alignment: &excelize.Alignment{WrapText: true, Vertical: "top", Horizontal: map[bool]string{true: "left"}[l.kind == Date]},
	}
	if l.fill != "" {
		s.Fill = excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{l.fill}}
	}
	x.styles[l], err = x.NewStyle(s)
	return x.styles[l], err
}

func (x workbook) add(s Worksheet) error {
	if _, err := x.NewSheet(s.Name); err != nil {
		return err
	}
	for column := range s.Rows[0] {
		letters, err := excelize.ColumnNumberToName(column + 1)
		for i, row := range s.Rows {
			err = errors.Join(err, x.set(s.Name, letters+strconv.Itoa(i+1), row[column], i == 0))
		}
		if err := errors.Join(err, x.SetColWidth(s.Name, letters, letters, widthOf(s.Rows, column))); err != nil {
			return err
		}
	}
	const a4 = 9
	return errors.Join(
		x.SetPanes(s.Name, &excelize.Panes{Freeze: true, XSplit: 1, YSplit: 1, TopLeftCell: "B2", ActivePane: "bottomRight"}),
		x.SetSheetProps(s.Name, &excelize.SheetPropsOptions{FitToPage: new(true)}),
		x.SetPageLayout(s.Name, &excelize.PageLayoutOptions{Size: new(a4), Orientation: new("landscape"), FitToWidth: new(1), FitToHeight: new(0)}))
}

// widthOf lets a head wrap between its words.
func widthOf(rows Table, column int) float64 {
	const narrowest, widest = 10, 70
	width := narrowest
	for word := range strings.FieldsSeq(rows[0][column].Words) {
		width = max(width, utf8.RuneCountInString(word)+1)
	}
	for _, row := range rows[1:] {
		width = max(width, utf8.RuneCountInString(row[column].Words))
	}
	return float64(min(widest, width) + 2)
}

func (x workbook) set(sheet, place string, c Cell, head bool) (err error) {
	switch {
	case c.Words == "":
		return nil
	case c.Kind == Number:
		number, errNumber := strconv.ParseFloat(c.Words, 64)
		err = errors.Join(errNumber, x.SetCellFloat(sheet, place, number, -1, 64))
	case c.Kind == Date:
		day, errDay := time.Parse(time.DateOnly, c.Words)
		err = errors.Join(errDay, x.SetCellValue(sheet, place, day))
	default:
		err = x.SetCellStr(sheet, place, c.Words)
	}
	style, errStyle := x.style(look{head, c.Kind, c.Fill})
	return errors.Join(err, errStyle, x.SetCellStyle(sheet, place, place, style))
}
