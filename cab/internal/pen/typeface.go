package pen

import (
	"image"
	"math"
	"sync"

	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"golang.org/x/image/vector"

	"bogenschnell/assets"
)

const (
	// em is the size at which the font is read.
	em = fixed.Int26_6(1024 << 6)
	// slant is how far italics lean for their height: 12 degrees.
	slant = 0.21
	// mostMaskBytes bounds the pictures of letters that are kept, since each size of the window has its own.
	mostMaskBytes = 1 << 20
)

// glyph is a letter as it falls on the pixels.
type glyph struct {
	letter   rune
	size     float32
	italic   bool
	quarters int // of a pixel, to the right
}

// spacing is a letter's distance from the one before, and its own width, in em.
type spacing struct{ kerning, advance float32 }

// typeface is a font with what has been worked out from it.
type typeface struct {
	font *sfnt.Font

	mutex     sync.Mutex
	buffer    sfnt.Buffer
	pairs     map[[2]rune]spacing
	masks     map[glyph]*image.Alpha
	maskBytes int
}

var regular, bold = loadTypeface(assets.RegularFont), loadTypeface(assets.BoldFont)

func loadTypeface(file []byte) func() *typeface {
	return sync.OnceValue(func() *typeface {
		f, err := sfnt.Parse(file)
		if err != nil {
			panic(err) // the font is built in, and tested
		}
		return &typeface{font: f, pairs: map[[2]rune]spacing{}, masks: map[glyph]*image.Alpha{}}
	})
}

func typefaceOf(isBold bool) *typeface {
	if isBold {
		return bold()
	}
	return regular()
}

// set tells where each letter begins, and gives the whole width, in em. Only within put may mask be called.
func (t *typeface) set(words string, put func(letter rune, at float32)) (width float32) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	var before rune
	for _, letter := range words {
		s := t.spacingOf(before, letter)
		put(letter, width+s.kerning)
		width, before = width+s.kerning+s.advance, letter
	}
	return width
}

// index gives the font's empty box for a letter that it lacks.
func (t *typeface) index(letter rune) sfnt.GlyphIndex {
	index, _ := t.font.GlyphIndex(&t.buffer, letter)
	return index
}

func (t *typeface) spacingOf(before, letter rune) spacing {
	s, known := t.pairs[[2]rune{before, letter}]
	if !known {
		kerning, _ := t.font.Kern(&t.buffer, t.index(before), t.index(letter), em, font.HintingNone) // most pairs have none
		advance, _ := t.font.GlyphAdvance(&t.buffer, t.index(letter), em, font.HintingNone)
		s = spacing{float32(kerning) / float32(em), float32(advance) / float32(em)}
		t.pairs[[2]rune{before, letter}] = s
	}
	return s
}

// mask is how much of each pixel a glyph covers. Its 0, 0 is where the letter begins on the baseline.
func (t *typeface) mask(g glyph) *image.Alpha {
	mask, known := t.masks[g]
	if !known {
		segments, _ := t.font.LoadGlyph(&t.buffer, t.index(g.letter), em, nil)
		mask = g.rasterize(segments)
		if t.maskBytes += len(mask.Pix) + 128; t.maskBytes > mostMaskBytes {
			clear(t.masks)
			t.maskBytes = 0
		}
		t.masks[g] = mask
	}
	return mask
}

func (g glyph) pixel(q fixed.Point26_6) Point {
	at := Point{float32(q.X)*g.size/float32(em) + float32(g.quarters)/4, float32(q.Y) * g.size / float32(em)}
	if g.italic {
		at.X -= slant * (at.Y + g.size*capHeight/2)
	}
	return at
}

func (g glyph) rasterize(segments sfnt.Segments) *image.Alpha {
	outline := segments.Bounds()
	left, right := g.pixel(fixed.Point26_6{X: outline.Min.X, Y: outline.Max.Y}), g.pixel(fixed.Point26_6{X: outline.Max.X, Y: outline.Min.Y})
	mask := image.NewAlpha(image.Rect(floor(left.X), floor(right.Y), floor(right.X)+1, floor(left.Y)+1))
	r := vector.NewRasterizer(mask.Rect.Dx(), mask.Rect.Dy())
	for _, s := range segments {
		var q [3]Point
		for i, arg := range s.Args {
			q[i] = g.pixel(arg).Plus(-float32(mask.Rect.Min.X), -float32(mask.Rect.Min.Y))
		}
		switch s.Op {
		case sfnt.SegmentOpMoveTo:
			r.MoveTo(q[0].X, q[0].Y)
		case sfnt.SegmentOpLineTo:
			r.LineTo(q[0].X, q[0].Y)
		case sfnt.SegmentOpQuadTo:
			r.QuadTo(q[0].X, q[0].Y, q[1].X, q[1].Y)
		case sfnt.SegmentOpCubeTo:
			r.CubeTo(q[0].X, q[0].Y, q[1].X, q[1].Y, q[2].X, q[2].Y)
		}
	}
	r.Draw(mask, mask.Rect, image.Opaque, image.Point{})
	for i, cover := range mask.Pix {
		mask.Pix[i] = fuller[cover]
	}
	return mask
}

// fuller strengthens partly covered pixels, without which thin strokes look faint.
var fuller = func() (table [256]uint8) {
	for i := range table {
		table[i] = uint8(255*math.Pow(float64(i)/255, 0.8) + 0.5)
	}
	return table
}()
