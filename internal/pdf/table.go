package pdf

import "strings"

// Column is the head of a column, and its share of the width.
type Column struct {
	Head  string
	Share float64
}

const (
	tableSize   = 9
	cellPadding = 1.3
	// mostCellLines keeps a row within a page.
	mostCellLines = 45
)

// Table adds rows under a head, which is repeated on each page. In a cell with
// several paragraphs, the first is bold.
func (d *Document) Table(columns []Column, rows [][]string) {
	var total float64
	for _, c := range columns {
		total += c.Share
	}
	widths, heads := make([]float64, len(columns)), make([]string, len(columns))
	for i, c := range columns {
		widths[i], heads[i] = d.width*c.Share/total, c.Head
	}
	head := d.layRow(widths, heads, true)
	for i, cells := range rows {
		r := d.layRow(widths, cells, false)
		needed := r.height
		if i == 0 {
			needed += head.height
		}
		if d.makeRoom(needed) || i == 0 {
			d.drawRow(head)
		}
		d.drawRow(r)
	}
	d.pdf.Ln(2)
}

type cellLine struct {
	words string
	bold  bool
}

type row struct {
	widths []float64
	cells  [][]cellLine
	height float64
	isHead bool
}

func (d *Document) layRow(widths []float64, cells []string, isHead bool) row {
	r := row{widths: widths, cells: make([][]cellLine, len(widths)), isHead: isHead}
	for i, cell := range cells[:min(len(cells), len(widths))] {
		paragraphs := strings.Split(printable(cell), "\n")
		for j, paragraph := range paragraphs {
			bold := isHead || j == 0 && len(paragraphs) > 1
			d.use(style{size: tableSize, bold: bold})
			for _, words := range d.pdf.SplitText(paragraph, widths[i]) {
				r.cells[i] = append(r.cells[i], cellLine{words, bold})
			}
		}
		if len(r.cells[i]) > mostCellLines {
			r.cells[i] = append(r.cells[i][:mostCellLines], cellLine{words: "…"})
		}
		r.height = max(r.height, float64(max(1, len(r.cells[i])))*tableSize*lineHeight+2*cellPadding)
	}
	return r
}

func (d *Document) drawRow(r row) {
	p, x, top := d.pdf, float64(margin), d.pdf.GetY()
	if r.isHead {
		p.SetFillColor(232, 235, 239)
		p.Rect(margin, top, d.width, r.height, "F")
	}
	for i, lines := range r.cells {
		for j, l := range lines {
			d.use(style{size: tableSize, bold: l.bold})
			p.SetXY(x, top+cellPadding+float64(j)*tableSize*lineHeight)
			p.CellFormat(r.widths[i], tableSize*lineHeight, l.words, "", 0, "L", false, 0, "")
		}
		x += r.widths[i]
	}
	p.SetDrawColor(200, 205, 212)
	p.Line(margin, top+r.height, margin+d.width, top+r.height)
	p.SetXY(margin, top+r.height)
}
