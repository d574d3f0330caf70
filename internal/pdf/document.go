// Package pdf sets simple A4 documents: headings, paragraphs, tables and pictures.
// All words are only ever text.
package pdf

import (
	"bytes"
	"image"
	"image/png"
	"io"
	"strconv"

	"codeberg.org/go-pdf/fpdf"
)

// The measures are in millimetres, and sizes of type in points.
const (
	margin     = 18
	footRoom   = 24
	bodySize   = 10
	smallSize  = 8
	lineHeight = 0.48 // for each point of size
)

// Document is being written, from the top down.
type Document struct {
	pdf   *fpdf.Fpdf
	width float64 // between the margins

	footnote  string
	firstPage int // of the part that is being written
}

// New starts a document with its title. The footnote stands on every page, beside the page's number.
func New(title, footnote string) *Document {
	d := &Document{pdf: fpdf.New("P", "mm", "A4", ""), footnote: footnote, firstPage: 1}
	p := d.pdf
	pageWidth, _ := p.GetPageSize()
	d.width = pageWidth - 2*margin
	p.SetMargins(margin, margin, margin)
	p.SetAutoPageBreak(true, footRoom)
	p.SetTitle(printable(title), true)
	p.SetCreator("Bogenschnell", true)
	addFonts(p)
	p.SetFooterFunc(func() {
		d.use(style{size: smallSize, muted: true})
		p.SetXY(margin+d.width-10, 4-footRoom)
		p.CellFormat(10, smallSize*lineHeight, strconv.Itoa(p.PageNo()-d.firstPage+1), "", 0, "R", false, 0, "")
		p.SetX(margin)
		p.MultiCell(d.width-12, smallSize*lineHeight, printable(d.footnote), "", "L", false)
	})
	d.NewPage(title)
	return d
}

// NewPage turns the page, and gives it a title.
func (d *Document) NewPage(title string) {
	d.pdf.AddPage()
	d.write(title, style{size: 17, bold: true}, 2)
}

// NewPart begins what could be a document of its own, with another footnote and pages that count from 1.
func (d *Document) NewPart(title, footnote string) {
	d.NewPage(title) // which ends the page before with the old one
	d.footnote, d.firstPage = footnote, d.pdf.PageNo()
}

// Facts adds pairs of a caption and a value. An empty value leaves a line to write on.
func (d *Document) Facts(facts [][2]string) {
	const captionWidth, height = 38, bodySize * lineHeight
	for _, fact := range facts {
		d.use(style{size: bodySize, muted: true})
		d.pdf.CellFormat(captionWidth, height, printable(fact[0]), "", 0, "L", false, 0, "")
		if d.use(style{size: bodySize}); fact[1] == "" {
			d.pdf.CellFormat(d.width/2, height, "", "B", 1, "L", false, 0, "")
		} else {
			d.pdf.MultiCell(d.width-captionWidth, height, printable(fact[1]), "", "L", false)
		}
	}
}

// Key explains the short heads of the table that follows, in two columns. It keeps to the page of that table's first rows.
func (d *Document) Key(entries [][2]string) {
	const signWidth, height, firstRows = 7, tableSize * lineHeight, 20
	rows, half := (len(entries)+1)/2, d.width/2
	d.makeRoom(float64(rows)*height + firstRows)
	top, bottom := d.pdf.GetY(), d.pdf.GetY()
	for i, entry := range entries {
		if i == rows {
			d.pdf.SetY(top)
		}
		d.pdf.SetX(margin + half*float64(i/rows))
		d.use(style{size: tableSize, bold: true})
		d.pdf.CellFormat(signWidth, height, printable(entry[0]), "", 0, "L", false, 0, "")
		d.use(style{size: tableSize})
		d.pdf.MultiCell(half-signWidth, height, printable(entry[1]), "", "L", false)
		bottom = max(bottom, d.pdf.GetY())
	}
	d.pdf.SetY(bottom + 2)
}

type style struct {
	size        float64
	bold, muted bool
}

func (d *Document) use(s style) {
	d.pdf.SetFont(fontFamily, map[bool]string{true: "B"}[s.bold], s.size)
	if d.pdf.SetTextColor(20, 23, 27); s.muted {
		d.pdf.SetTextColor(90, 98, 108)
	}
}

func (d *Document) write(words string, s style, after float64) {
	d.use(s)
	d.pdf.MultiCell(d.width, s.size*lineHeight, printable(words), "", "L", false)
	d.pdf.Ln(after)
}

// makeRoom turns the page unless so much room is left, and reports whether it did.
func (d *Document) makeRoom(height float64) bool {
	_, pageHeight := d.pdf.GetPageSize()
	turn := d.pdf.GetY()+height > pageHeight-footRoom
	if turn {
		d.pdf.AddPage()
	}
	return turn
}

// Heading starts a part.
func (d *Document) Heading(words string) {
	d.pdf.Ln(3)
	d.makeRoom(30)
	d.write(words, style{size: 12, bold: true}, 1)
}

// Paragraph adds plain text.
func (d *Document) Paragraph(words string) { d.write(words, style{size: bodySize}, 1.5) }

// Note adds small grey text.
func (d *Document) Note(words string) { d.write(words, style{size: smallSize + 1, muted: true}, 1.5) }

// Picture adds an image over the whole width.
func (d *Document) Picture(picture image.Image) {
	var encoded bytes.Buffer
	if err := png.Encode(&encoded, picture); err != nil {
		d.pdf.SetError(err)
		return
	}
	height := d.width * float64(picture.Bounds().Dy()) / float64(picture.Bounds().Dx())
	d.makeRoom(height)
	name, options := strconv.Itoa(d.pdf.PageNo())+" "+strconv.Itoa(int(d.pdf.GetY())), fpdf.ImageOptions{ImageType: "png"}
	d.pdf.RegisterImageOptionsReader(name, options, &encoded)
	d.pdf.ImageOptions(name, margin, 0, d.width, height, true, options, 0, "")
}

// Signatures adds a line to sign on for each caption, side by side.
func (d *Document) Signatures(captions ...string) {
	const above, gap = 20, 10
	d.makeRoom(above + 8)
	width, y := (d.width+gap)/float64(len(captions))-gap, d.pdf.GetY()+above
	d.use(style{size: smallSize, muted: true})
	d.pdf.SetDrawColor(20, 23, 27)
	for i, caption := range captions {
		x := margin + float64(i)*(width+gap)
		d.pdf.Line(x, y, x+width, y)
		d.pdf.SetXY(x, y+1)
		d.pdf.MultiCell(width, smallSize*lineHeight, printable(caption), "", "L", false)
	}
	d.pdf.SetXY(margin, y+10)
}

// Write ends the document.
func (d *Document) Write(w io.Writer) error { return d.pdf.Output(w) }
