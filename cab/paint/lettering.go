package paint

import (
	"image/color"
	"math"
	"sync"

	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"

	"bogenschnell/assets"
)

const (
	glyphUnits = 1024 // to the em, for loading outlines
	capHeight  = 0.73 // of the font, in em
	curveSteps = 4
)

// glyph is the outline of a letter, in em.
type glyph struct {
	outlines [][]Point
	advance  float64
}

var (
	typeface = sync.OnceValue(func() *sfnt.Font {
		f, err := sfnt.Parse(assets.BoldFont)
		if err != nil {
			panic(err) // the font is built in, and tested
		}
		return f
	})
	glyphs      = map[rune]glyph{}
	glyphsMutex sync.Mutex
)

// glyphOf gives a blank for a letter that the font lacks.
func glyphOf(r rune) glyph {
	glyphsMutex.Lock()
	defer glyphsMutex.Unlock()
	g, known := glyphs[r]
	if known {
		return g
	}
	var buffer sfnt.Buffer
	index, _ := typeface().GlyphIndex(&buffer, r)
	advance, _ := typeface().GlyphAdvance(&buffer, index, fixed.I(glyphUnits), font.HintingNone)
	segments, _ := typeface().LoadGlyph(&buffer, index, fixed.I(glyphUnits), nil)
	g = glyph{flatten(segments), inEm(advance)}
	glyphs[r] = g
	return g
}

func inEm(v fixed.Int26_6) float64 { return float64(v) / float64(fixed.I(glyphUnits)) }

func flatten(segments sfnt.Segments) [][]Point {
	var outlines [][]Point
	for _, s := range segments {
		if s.Op == sfnt.SegmentOpMoveTo {
			outlines = append(outlines, []Point{{inEm(s.Args[0].X), inEm(s.Args[0].Y)}})
			continue
		}
		outline := &outlines[len(outlines)-1]
		controls := []Point{(*outline)[len(*outline)-1]}
		for _, arg := range s.Args[:s.Op-sfnt.SegmentOpMoveTo] {
			controls = append(controls, Point{inEm(arg.X), inEm(arg.Y)})
		}
		steps := curveSteps
		if s.Op == sfnt.SegmentOpLineTo {
			steps = 1
		}
		for i := 1; i <= steps; i++ {
			*outline = append(*outline, bezier(controls, float64(i)/float64(steps)))
		}
	}
	return outlines
}

func bezier(controls []Point, t float64) Point {
	if len(controls) == 1 {
		return controls[0]
	}
	a, b := bezier(controls[:len(controls)-1], t), bezier(controls[1:], t)
	return Point{a.X + (b.X-a.X)*t, a.Y + (b.Y-a.Y)*t}
}

// TextWidth is the width of a text at a font size.
func TextWidth(s string, size float64) float64 {
	width := 0.0
	for _, r := range s {
		width += glyphOf(r).advance
	}
	return width * size
}

// Text writes around a centre, turned clockwise by an angle.
func (p *Painter) Text(c color.NRGBA, s string, centre Point, size, angle float64) {
	sin, cos := math.Sincos(angle)
	pen := -TextWidth(s, 1) / 2
	for _, r := range s {
		g := glyphOf(r)
		for _, outline := range g.outlines {
			for _, q := range outline {
				x, y := (pen+q.X)*size, (q.Y+capHeight/2)*size
				p.Add(Point{centre.X + x*cos - y*sin, centre.Y + x*sin + y*cos})
			}
			p.Close()
		}
		pen += g.advance
	}
	p.Fill(c)
}

// Letter gives the outlines of a letter and its width, for a font size of 1. They start at x = 0,
// have the foot of a capital at y = 0, and must not be changed.
func Letter(r rune) (outlines [][]Point, width float64) {
	g := glyphOf(r)
	return g.outlines, g.advance
}
