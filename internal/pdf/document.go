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
}

// New starts a document with its title. The footnote stands on every page, beside the page's number.
func New(title, footnote string) *Document {
	d := &Document{pdf: fpdf.New("P", "mm", "A4", "")}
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
		p.CellFormat(10, smallSize*lineHeight, strconv.Itoa(p.PageNo()), "", 0, "R", false, 0, "")
		p.SetX(margin)
		p.MultiCell(d.width-12, smallSize*lineHeight, printable(footnote), "", "L", false)
	})
	p.AddPage()
	d.write(title, style{size: 17, bold: true}, 2)
	return d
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
}

// Write ends the document.
func (d *Document) Write(w io.Writer) error { return d.pdf.Output(w) }
