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
	head  bool
	wraps bool
	kind  Kind
	fill  string
}

func (x workbook) style(l look) (id int, err error) {
	const asText, asLocalDate = 49, 14 // the first keeps a cell text even after it has been edited
	if id, known := x.styles[l]; known {
		return id, nil
	}
	s := &excelize.Style{
		NumFmt: map[Kind]int{Text: asText, Date: asLocalDate}[l.kind], Font: &excelize.Font{Family: "Calibri", Size: 11, Bold: l.head},
		Alignment: &excelize.Alignment{WrapText: l.wraps, Vertical: "top", Horizontal: "left"},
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
	lines := make([]int, len(s.Rows))
	for column := range s.Rows[0] {
		letters, err := excelize.ColumnNumberToName(column + 1)
		width := widthOf(s.Rows, column)
		for i, row := range s.Rows {
			c, needed := row[column], linesOf(row[column].Words, width)
			lines[i], err = max(lines[i], needed), errors.Join(err, x.set(s.Name, letters+strconv.Itoa(i+1), c, look{i == 0, i == 0 || needed > 1, c.Kind, c.Fill}))
		}
		const slack = 1.15 // for wide letters and bold ones
		if err := errors.Join(err, x.SetColWidth(s.Name, letters, letters, slack*float64(width)+2)); err != nil {
			return err
		}
	}
	for i, needed := range lines { // LibreOffice does not fit them by itself
		const lineHeight = 15
		if err := x.SetRowHeight(s.Name, i+1, min(excelize.MaxRowHeight, lineHeight*float64(needed))); err != nil {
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
func widthOf(rows Table, column int) int {
	const narrowest, widest = 10, 70
	width := narrowest
	for word := range strings.FieldsSeq(rows[0][column].Words) {
		width = max(width, utf8.RuneCountInString(word))
	}
	for _, row := range rows[1:] {
		width = max(width, utf8.RuneCountInString(row[column].Words))
	}
	return min(widest, width)
}

// linesOf counts the lines of some words in a column of so many letters.
func linesOf(words string, width int) int {
	lines, used := 1, -1
	for word := range strings.FieldsSeq(words) {
		length := utf8.RuneCountInString(word)
		if used += 1 + length; used > width {
			lines, used = lines+1, length
		}
	}
	return lines
}

func (x workbook) set(sheet, place string, c Cell, l look) (err error) {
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
	style, errStyle := x.style(l)
	return errors.Join(err, errStyle, x.SetCellStyle(sheet, place, place, style))
}
