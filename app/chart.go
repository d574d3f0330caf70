package app

import (
	"image"
	"image/color"
	"math"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"

	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/cab/paint"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
)

var (
	supervisedRed = paint.RGB(0xff6b61)
	limitViolet   = paint.RGB(0xc79bff)
)

// record is a finished run, as the chart shows it.
type record struct {
	trace     []lessons.Sample
	findings  []assess.Finding
	incidents []engine.Incident
}

// chart is speed over distance: the timetable alone, or with the record of a run.
type chart struct {
	paint.Painter
	setup  *engine.Setup
	record *record
	t      *text.Translator
	raster *canvas.Raster

	unit                     float64 // pixels to a design unit
	left, right, top, bottom float64 // of the plot
	highest                  units.Speed
}

func newChart(setup *engine.Setup, r *record, t *text.Translator) fyne.CanvasObject {
	c := &chart{setup: setup, record: r, t: t}
	for _, step := range setup.Line.ES.Between(setup.Start, setup.End) {
		c.highest = max(c.highest, step.Value)
	}
	if r != nil {
		for _, sample := range r.trace {
			c.highest = max(c.highest, sample.Speed)
		}
	}
	c.highest = units.Speed(math.Ceil(float64(c.highest+5)/20)) * 20
	c.raster = canvas.NewRaster(c.paint)
	return c.raster
}

func (c *chart) paint(width, height int) image.Image {
	c.Begin(width, height)
	c.Clear()
	c.unit = float64(look.Scale()) * float64(width) / float64(max(1, c.raster.Size().Width))
	c.left, c.right = 50*c.unit, float64(width)-22*c.unit
	c.top, c.bottom = 42*c.unit, float64(height)-26*c.unit
	if c.record != nil {
		c.bottom -= lampLanesHeight * c.unit
	}
	c.paintGrid()
	c.paintProfile(c.setup.Line.RS, look.Muted, 3)
	if c.setup.Vehicle.HasGNT() {
		c.paintProfile(c.setup.Line.ES, look.Blue, 7)
	}
	c.paintPlaces()
	c.paintTemporary()
	if c.record != nil {
		c.paintRecord()
	}
	c.paintLegend()
	return c.Image
}

func (c *chart) x(position units.Length) float64 {
	share := float64((position - c.setup.Start) / (c.setup.End - c.setup.Start))
	return c.left + (c.right-c.left)*min(1, max(0, share))
}

func (c *chart) at(position units.Length, speed units.Speed) paint.Point {
	return paint.Point{X: c.x(position), Y: c.bottom - (c.bottom-c.top)*float64(speed/c.highest)}
}

func (c *chart) write(colour color.NRGBA, words string, x, y float64) {
	c.Text(colour, words, paint.Point{X: x, Y: y}, 12*c.unit, 0)
}

func (c *chart) paintGrid() {
	s, l := c.setup, c.setup.Line
	c.write(look.Muted, c.t.T("unit.kmh"), c.left-24*c.unit, 14*c.unit)
	for speed := units.Speed(0); speed <= c.highest; speed += 40 {
		from := c.at(s.Start, speed)
		c.Stroke(look.Raised, c.unit, from, c.at(s.End, speed))
		c.write(look.Muted, c.t.Number(float64(speed), 0), from.X-22*c.unit, from.Y)
	}

	low, high := min(l.Km(s.Start), l.Km(s.End)), max(l.Km(s.Start), l.Km(s.End))
	steps := []line.Km{0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100, 200, 500}
	step := steps[max(0, slices.IndexFunc(steps, func(step line.Km) bool {
		return (c.right-c.left)*float64(step/(high-low)) >= 56*c.unit
	}))]
	y := c.bottom + 15*c.unit
	c.write(look.Muted, c.t.T("unit.km"), c.left-28*c.unit, y)
	for i := math.Ceil(float64(low/step) - 1e-6); line.Km(i)*step <= high+1e-6; i++ {
		km := line.Km(i) * step
		foot := c.at(l.Position(km), 0)
		c.Stroke(look.Faint, c.unit, foot, paint.Point{X: foot.X, Y: foot.Y + 4*c.unit})
		c.write(look.Muted, c.t.Number(float64(km), 1), foot.X, y)
	}
}

// paintProfile tells the two columns apart by the length of their dashes too.
func (c *chart) paintProfile(profile line.Profile, colour color.NRGBA, dash float64) {
	steps := profile.Between(c.setup.Start, c.setup.End)
	var points []paint.Point
	for i, step := range steps {
		end := c.setup.End
		if i+1 < len(steps) {
			end = steps[i+1].At
		}
		points = append(points, c.at(step.At, step.Value), c.at(end, step.Value))
	}
	c.Dashes(colour, 1.6*c.unit, dash*c.unit, points...)
}

// paintPlaces marks the border's balise groups, and the ends of GSM-R and of the banking.
func (c *chart) paintPlaces() {
	s, l := c.setup, c.setup.Line
	mark := func(there bool, at units.Length, name string) {
		if foot := c.at(at, 0); there && at > s.Start && at < s.End {
			c.Stroke(look.LightBlue, 2*c.unit, foot, paint.Point{X: foot.X, Y: foot.Y - 10*c.unit})
			half := paint.TextWidth(c.t.T(name), 12*c.unit) / 2 // to the left, clear of a fault's line at the same place
			c.write(look.LightBlue, c.t.T(name), max(c.left+half, foot.X-half-5*c.unit), foot.Y-12*c.unit)
		}
	}
	if b := l.Border; b != nil {
		mark(true, b.AnnouncedAt, "chart.announcing-group")
		mark(true, b.At, "chart.executing-group")
	}
	mark(l.Radio.Begins, l.Radio.From, "timetable.radio-start")
	mark(l.Radio.Ends, l.Radio.To, "timetable.radio-end")
	mark(s.Radio.Role != "", s.Radio.BankingUntil, "timetable.banking-end")
}

func (c *chart) paintTemporary() {
	steps := c.setup.Line.Temporary
	for i, step := range steps {
		if step.Value != line.Unrestricted && step.At < c.setup.End && steps[i+1].At > c.setup.Start {
			from, to := c.at(step.At, step.Value), c.at(steps[i+1].At, step.Value)
			c.Stroke(limitViolet, 3*c.unit, from, to)
			c.write(limitViolet, c.t.T("chart.temporary"), (from.X+to.X)/2, from.Y+14*c.unit)
		}
	}
}

func (c *chart) paintLegend() {
	type key struct {
		name   string
		colour color.NRGBA
		dash   float64
	}
	keys := []key{{"column.2a.name", look.Muted, 3}, {"column.2b.name", look.Blue, 7}}
	if c.record != nil && slices.ContainsFunc(c.record.trace, func(s lessons.Sample) bool { return s.Limit > 0 }) {
		keys = append(keys, key{"chart.limit", limitViolet, 30})
	}
	if c.record != nil {
		keys = append(keys, key{"chart.supervised", supervisedRed, 30}, key{"chart.driven", look.Yellow, 30})
	}
	if !c.setup.Vehicle.HasGNT() {
		keys = slices.DeleteFunc(keys, func(k key) bool { return k.colour == look.Blue || k.colour == supervisedRed })
	}
	x, y := c.right, 14*c.unit
	for _, k := range keys {
		words := c.t.T(k.name)
		width := paint.TextWidth(words, 12*c.unit)
		c.write(look.Ink, words, x-width/2, y)
		x -= width + 8*c.unit
		c.Dashes(k.colour, 2.4*c.unit, k.dash*c.unit, paint.Point{X: x - 22*c.unit, Y: y}, paint.Point{X: x, Y: y})
		x -= 48 * c.unit
	}
}
