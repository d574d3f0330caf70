package timetable

import (
	"image/color"
	"math"
	"slices"
	"sort"

	"bogenschnell/assets/text"
	"bogenschnell/cab/internal/pen"
	"bogenschnell/cab/look"
	"bogenschnell/cab/paint"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
)

// The size of the sheet, in design units.
const (
	Width  = 380
	Height = headHeight + rowCount*rowHeight

	headHeight, rowHeight, rowCount = 18, 24, 9
	// trainRow is the row, from the bottom, that shows the train's place. The one below it is the last that was passed.
	trainRow = 1
)

// The sheet is black on white, like the printed one, so that "white on black" means the same on both.
var (
	paper     = paint.RGB(0xd5dade)
	idlePaper = paint.RGB(0xc2c8ce)
	headPaper = paint.RGB(0xaab3bd)
	rule      = paint.RGB(0xa3abb5)
	black     = paint.RGB(0x0c0f14)
	grey      = paint.RGB(0x4d5663)
	blue      = paint.RGB(0x1c4fb0)
)

// Timetable is that of one run. Like the real screen, it is read from the bottom up.
type Timetable struct {
	line       *line.Line
	translator *text.Translator
	rows       []row
	tilting    bool // otherwise the columns are not split
	timed      bool // otherwise there is no column 5
}

// New lays out the line of a run.
func New(setup *engine.Setup, t *text.Translator) *Timetable {
	return &Timetable{setup.Line, t, rowsOf(setup, t), setup.Vehicle.HasGNT(), len(setup.Schedule.Times) > 0}
}

// Passage is the part of the timetable that is shown. It changes only when a row is passed, or with the view.
type Passage struct {
	next int // the first row ahead
	view panel.Column
}

// PassageAt is what is shown at a position.
func (tt *Timetable) PassageAt(x units.Length, view panel.Column) Passage {
	return Passage{sort.Search(len(tt.rows), func(i int) bool { return tt.rows[i].at > x }), view}
}

// column is a strip of the sheet.
type column struct{ x, width float32 }

func (c column) at(y, height float32) look.Box { return look.At(c.x, y, c.width, height) }

// pair is a kilometre column with its speed column.
type pair struct {
	km, speed column
	suffix    string // of their numbers: a, b or none
	chosen    bool
}

// columns are 1 and 2, then 3a, 3b, 4 and 5. The pair that the driver has chosen is the wider.
type columns struct {
	pairs                        []pair
	text, km, arrival, departure column
}

func (tt *Timetable) columns(view panel.Column) (c columns) {
	c.pairs = []pair{{chosen: true}}
	if tt.tilting {
		c.pairs = []pair{{suffix: "a", chosen: view != panel.Column2b}, {suffix: "b", chosen: view == panel.Column2b}}
	}
	var x float32
	take := func(width float32) column {
		x += width
		return column{x - width, width}
	}
	for i := range c.pairs {
		if p := &c.pairs[i]; p.chosen {
			p.km, p.speed = take(42), take(44)
		} else {
			p.km, p.speed = take(36), take(28)
		}
	}
	if tt.timed {
		c.text, c.km, c.arrival, c.departure = take(Width-x-112), take(42), take(35), take(35)
	} else {
		c.text, c.km, c.arrival = take(Width-x-78), take(44), take(34)
	}
	return c
}

func rowTop(fromBottom int) float32 { return Height - rowHeight*float32(fromBottom+1) }

// Draw shows all but the train's own row, with the sheet's corner at 0, 0.
func (tt *Timetable) Draw(p pen.Pen, shown Passage) {
	c := tt.columns(shown.view)
	p.Rect(look.At(0, 0, Width, Height), paper)
	for _, pair := range c.pairs {
		if !pair.chosen {
			p.Rect(look.At(pair.km.x, 0, pair.km.width+pair.speed.width, Height), idlePaper)
		}
	}
	tt.drawHead(p, c)
	for i := range rowCount {
		p.Rect(look.At(0, rowTop(i), Width, 0.5), paint.Faded(rule, 0.6))
	}
	for _, edge := range []column{c.pairs[0].speed, c.pairs[len(c.pairs)-1].km, c.pairs[len(c.pairs)-1].speed, c.text, c.km, c.arrival, c.departure} {
		if edge.x > 0 {
			p.Rect(look.At(edge.x, headHeight, 0.5, Height-headHeight), rule)
		}
	}
	if shown.next > 0 {
		tt.drawRow(p, c, rowTop(trainRow-1), shown.next-1)
	}
	for i, index := range tt.ahead(shown.next) {
		tt.drawRow(p, c, rowTop(trainRow+1+i), index)
	}
}

// ahead chooses the rows above the train's. Where remarks crowd, the further ones make way for the changes of speed that are near.
func (tt *Timetable) ahead(next int) (chosen []int) {
	const room, near = rowCount - trainRow - 1, 3000
	for i := next; i < len(tt.rows) && len(chosen) < room && tt.rows[i].at <= tt.rows[next].at+near; i++ {
		if tt.rows[i].speeds != [2]speed{} {
			chosen = append(chosen, i)
		}
	}
	for i := next; i < len(tt.rows) && len(chosen) < room; i++ {
		if !slices.Contains(chosen, i) {
			chosen = append(chosen, i)
		}
	}
	slices.Sort(chosen)
	return chosen
}

func (tt *Timetable) drawHead(p pen.Pen, c columns) {
	t, head := tt.translator, pen.Type{Size: 11, Colour: black}
	p.Rect(look.At(0, 0, Width, headHeight), headPaper)
	places, footnote := t.T("timetable.remarks"), ""
	if l := tt.line; tt.tilting && (l.ESDerived || l.ESCapped) {
		places, footnote = t.T(map[bool]string{true: "timetable.derived", false: "timetable.capped"}[l.ESDerived]), "*"
	}
	for _, pair := range c.pairs {
		style, kilometres, speeds := head.Centred(), "1"+pair.suffix, "2"+pair.suffix
		if style.Bold, style.Italic = pair.chosen, pair.suffix == "b"; style.Italic {
			speeds += footnote
		}
		if !tt.tilting {
			kilometres, speeds = t.T("unit.km"), t.T("unit.kmh")
		}
		p.Text(pair.km.at(0, headHeight), kilometres, style)
		p.Text(pair.speed.at(0, headHeight), speeds, style)
	}
	p.Text(look.At(c.text.x+5, 0, c.text.width-6, headHeight), places, head)
	p.Text(c.km.at(0, headHeight), t.T("unit.km"), head.Centred())
	p.Text(c.arrival.at(0, headHeight), t.T("timetable.arrival"), head.Centred())
	if tt.timed {
		p.Text(c.departure.at(0, headHeight), t.T("timetable.departure"), head.Centred())
	}
}

func (tt *Timetable) drawRow(p pen.Pen, c columns, y float32, index int) {
	if !p.Reaches(look.At(0, y, Width, rowHeight)) {
		return
	}
	r := &tt.rows[index]
	km := tt.kilometre(r.at)
	for i, pair := range c.pairs {
		if s := r.speeds[i]; s.value > 0 {
			tt.drawSpeed(p, pair, y, km, s)
		} else if r.symbol == shortened { // 3 (1) b
			p.Word(pen.Centre(pair.km.at(y, rowHeight)), km, pair.kmType())
		}
	}
	if r.remark != (remark{}) || r.slopeBegins {
		p.Word(pen.Centre(c.km.at(y, rowHeight)), km, pen.Type{Size: 12.5, Colour: black})
	}
	tt.drawTimes(p, c, y, &r.remark)
	drawRemark(p, look.At(c.text.x+5, y, c.text.width-8-5*float32(r.sawteeth), rowHeight), r.remark)
	drawSawteeth(p, c.text, y, r.sawteeth, black)
	if index > 0 {
		drawSawteeth(p, c.text, y+rowHeight/2, tt.rows[index-1].sawteeth, black)
	}
}

func (pair pair) kmType() pen.Type {
	if pair.chosen {
		return pen.Type{Size: 12.5, Colour: black, Italic: pair.suffix == "b"}
	}
	return pen.Type{Size: 11, Colour: grey, Italic: pair.suffix == "b"}
}

func (pair pair) speedType() pen.Type {
	t := pair.kmType()
	if t.Size = 12; pair.chosen {
		t.Size, t.Bold = 17.5, true
	}
	return t
}

// drawSpeed has the line of 4 (5) and (6) on the side from which the train comes. The kilometre is inverse with its speed (3 (1)).
func (tt *Timetable) drawSpeed(p pen.Pen, pair pair, y float32, km string, s speed) {
	kmType, speedType, width := pair.kmType(), pair.speedType(), pair.km.width+pair.speed.width
	p.Rect(look.At(pair.km.x, y+rowHeight-1, width, 1), kmType.Colour)
	if s.inverse {
		p.Rect(look.At(pair.km.x+1, y+2, width-1, rowHeight-2), kmType.Colour)
		kmType.Colour, speedType.Colour = look.White, look.White
	}
	p.Word(pen.Centre(pair.km.at(y+1, rowHeight-1)), km, kmType)
	p.Word(pen.Centre(pair.speed.at(y+1, rowHeight-1)), tt.translator.Number(float64(s.value), -1), speedType)
}

func (tt *Timetable) kilometre(at units.Length) string {
	km, decimals := float64(tt.line.Km(at)), 1
	if math.Mod(math.Round(km*100), 10) != 0 {
		decimals = 2
	}
	return tt.translator.Number(km, decimals)
}

func drawRemark(p pen.Pen, b look.Box, r remark) {
	pass := func(width float32) { b.X, b.W = b.X+width, b.W-width }
	if style := (pen.Type{Size: 13, Colour: black, Bold: r.station || r.gloss != ""}); r.words != "" {
		p.Text(b, r.words, style)
		pass(style.Width(r.words) + 5)
	}
	switch middle := (pen.Point{X: b.X, Y: b.Y + b.H/2}); r.symbol {
	case shortened:
		p.Line(black, 1.3, middle.Plus(0, -5), middle.Plus(11, -5), middle.Plus(5.5, 5), middle.Plus(0, -5))
	case gntBegins, gntEnds:
		sign := look.At(b.X, middle.Y-8, 34, 16)
		p.Framed(sign, 3, 1.2, pen.Flat(black), pen.Flat(paper))
		if p.Word(pen.Centre(sign), "GNT", pen.Type{Size: 11.5, Bold: true, Colour: black}); r.symbol == gntEnds {
			p.Line(paint.RGB(0xc4170c), 1.4, middle.Plus(-1, 9), middle.Plus(35, -9))
		}
		pass(sign.W + 6)
	case tunnelBegins: // the two portals open towards each other
		p.Arc(black, 1.6, middle.Plus(8, -4), 7, math.Pi/2, 3*math.Pi/2)
		pass(22)
	case tunnelEnds:
		p.Arc(black, 1.6, middle.Plus(8, 4), 7, -math.Pi/2, math.Pi/2)
		pass(22)
	case noSymbol:
	}
	p.Text(b, r.gloss, pen.Type{Size: 11.5, Colour: grey})
}

// drawSawteeth draws half a row of them, at the right of the text column.
func drawSawteeth(p pen.Pen, c column, y float32, count int, ink color.NRGBA) {
	const tooth = rowHeight / 4
	for i := range count {
		at := pen.Point{X: c.x + c.width - 3 - 5*float32(i), Y: y}
		p.Line(ink, 1.1, at, at.Plus(-3.5, tooth/2), at.Plus(0, tooth), at.Plus(-3.5, 1.5*tooth), at.Plus(0, 2*tooth))
	}
}

// TrainBox is the row of the train, on the sheet.
var TrainBox = look.At(0, rowTop(trainRow), Width, rowHeight)

// DrawTrain shows the train's kilometre, and the speeds that the timetable gives there.
func (tt *Timetable) DrawTrain(p pen.Pen, shown Passage, km float64) {
	c, y, at := tt.columns(shown.view), TrainBox.Y, tt.rows[max(0, shown.next-1)].at
	p.Rect(TrainBox, blue)
	for i, pair := range c.pairs {
		ink := look.LightBlue
		if pair.chosen {
			ink = look.White
		}
		value := [...]line.Profile{tt.line.RS, tt.line.ES}[i].At(at)
		p.Word(pen.Centre(pair.speed.at(y, rowHeight)), tt.translator.Number(float64(value), -1), pair.speedType().In(ink))
	}
	middle, style := pen.Point{X: c.text.x + 5, Y: y + rowHeight/2}, pen.Type{Size: 13, Bold: true, Colour: look.White}
	p.Polygon(look.White, middle.Plus(0, 5), middle.Plus(5.5, -6), middle.Plus(11, 5), middle.Plus(5.5, 2))
	p.Text(look.At(middle.X+17, y, 100, rowHeight), tt.translator.T("timetable.here"), style)
	p.Word(pen.Centre(c.km.at(y, rowHeight)), tt.translator.Number(km, 1), style)
	for _, half := range []float32{0, rowHeight / 2} {
		drawSawteeth(p, c.text, y+half, sawteethFor(tt.line.Gradients.At(at)), look.White)
	}
}
