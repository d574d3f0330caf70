package pen

import (
	"image"
	"image/color"
	"strings"

	"fyne.io/fyne/v2"

	"bogenschnell/cab/look"
)

const (
	capHeight = 0.73 // of the font, in em
	leading   = 1.22 // from one line to the next, in em
)

// Type is how words are set. They never shrink: what does not fit its box ends in "…".
type Type struct {
	Size         float32
	Colour       color.NRGBA
	Bold, Italic bool
	Align        fyne.TextAlign
}

// Centred is the type in the middle of its box.
func (t Type) Centred() Type {
	t.Align = fyne.TextAlignCenter
	return t
}

// Right is the type at the right of its box.
func (t Type) Right() Type {
	t.Align = fyne.TextAlignTrailing
	return t
}

// In is the type in another colour.
func (t Type) In(c color.NRGBA) Type {
	t.Colour = c
	return t
}

// Width is what the words take in one line.
func (t Type) Width(words string) float32 {
	return t.Size * typefaceOf(t.Bold).set(words, func(rune, float32) {})
}

// Height is what the words take when they are wrapped to a width.
func (t Type) Height(words string, width float32) float32 {
	return float32(len(t.lines(words, width, len(words)+1))) * t.Size * leading
}

// lines shortens a word that is longer than a line, rather than break it at a wrong place.
func (t Type) lines(words string, width float32, most int) (lines []string) {
	fits := func(line string) bool { return t.Width(line) <= width }
	for paragraph := range strings.SplitSeq(words, "\n") {
		if !fits(paragraph) {
			for word := range strings.FieldsFuncSeq(paragraph, func(r rune) bool { return r == ' ' || r == '-' }) {
				paragraph = strings.Replace(paragraph, word, look.BreakLines(word, 1, fits)[0], 1)
			}
		}
		lines = append(lines, look.BreakLines(paragraph, max(1, most-len(lines)), fits)...)
	}
	return lines
}

// Text writes in as many lines as the box holds, around its middle.
func (p Pen) Text(b look.Box, words string, t Type) { p.write(b, words, t, 0.5) }

// Prose writes from the top of the box.
func (p Pen) Prose(b look.Box, words string, t Type) { p.write(b, words, t, 0) }

// Word writes around a point, and takes the room that it needs.
func (p Pen) Word(centre Point, words string, t Type) {
	p.writeLine(look.At(centre.X, centre.Y, 0, 0), words, t.Centred())
}

// write leaves a share of the spare height above the lines.
func (p Pen) write(b look.Box, words string, t Type, above float32) {
	if words == "" || !p.Reaches(Inset(b, -t.Size/2)) {
		return
	}
	pitch := t.Size * leading
	lines := t.lines(words, b.W, int(b.H/pitch+0.1))
	top := b.Y + (b.H-pitch*float32(len(lines)))*above
	for i, line := range lines {
		p.writeLine(look.At(b.X, top+pitch*float32(i), b.W, pitch), line, t)
	}
}

func (p Pen) writeLine(b look.Box, words string, t Type) {
	if p.read != nil {
		p.read(words)
		return
	}
	b = p.pixels(b)
	face, size := typefaceOf(t.Bold), t.Size*p.unit()
	spare := b.W - t.Width(words)*p.unit()
	left := b.X + [...]float32{fyne.TextAlignLeading: 0, fyne.TextAlignCenter: spare / 2, fyne.TextAlignTrailing: spare}[t.Align]
	baseline := round(b.Y + b.H/2 + size*capHeight/2)
	face.set(words, func(letter rune, at float32) {
		x := left + at*size
		if p.clip(look.At(x-size/4, baseline-1.1*size, 1.7*size, 1.5*size)).Empty() {
			return
		}
		quarters := floor(4*x + 0.5)
		p.stamp(face.mask(glyph{letter, size, t.Italic, quarters & 3}), image.Pt(quarters>>2, int(baseline)), t.Colour)
	})
}

func (p Pen) stamp(mask *image.Alpha, at image.Point, c color.NRGBA) {
	area := mask.Rect.Add(at).Intersect(p.image.Rect)
	for y := area.Min.Y; y < area.Max.Y; y++ {
		row := p.image.Pix[p.image.PixOffset(area.Min.X, y):]
		for x, cover := range mask.Pix[mask.PixOffset(area.Min.X-at.X, y-at.Y):][:area.Dx()] {
			if cover != 0 {
				blend(row[4*x:], c, uint32(cover)*uint32(c.A)/0xff)
			}
		}
	}
}
