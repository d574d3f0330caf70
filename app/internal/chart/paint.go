package chart

import (
	"image/color"
	"math"
	"slices"

	"bogenschnell/cab/paint"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
	"bogenschnell/lessons"
)

func (c *painter) paintGrid() {
	l := c.Setup.Line
	c.write(c.muted, c.T.T("unit.kmh"), c.left-24*c.unit, 14*c.unit)
	for speed := units.Speed(0); speed <= c.highest; speed += 40 {
		from := c.at(c.From, speed)
		c.Stroke(c.grid, c.unit, from, c.at(c.To, speed))
		c.write(c.muted, c.T.Number(float64(speed), 0), from.X-22*c.unit, from.Y)
	}

	low, high := min(l.Km(c.From), l.Km(c.To)), max(l.Km(c.From), l.Km(c.To))
	steps := []line.Km{0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100, 200, 500}
	step := steps[max(0, slices.IndexFunc(steps, func(step line.Km) bool {
		return (c.right-c.left)*float64(step/(high-low)) >= 56*c.unit
	}))]
	y := c.bottom + 15*c.unit
	c.write(c.muted, c.T.T("unit.km"), c.left-28*c.unit, y)
	for i := math.Ceil(float64(low/step) - 1e-6); line.Km(i)*step <= high+1e-6; i++ {
		km := line.Km(i) * step
		foot := c.at(l.Position(km), 0)
		c.Stroke(c.muted, c.unit, foot, paint.Point{X: foot.X, Y: foot.Y + 4*c.unit})
		c.write(c.muted, c.T.Number(float64(km), 1), foot.X, y)
	}
}

// paintProfile tells the two columns apart by the length of their dashes too.
func (c *painter) paintProfile(profile line.Profile, colour color.NRGBA, dash float64) {
	steps := profile.Between(c.From, c.To)
	var points []paint.Point
	for i, step := range steps {
		end := c.To
		if i+1 < len(steps) {
			end = steps[i+1].At
		}
		points = append(points, c.at(step.At, step.Value), c.at(end, step.Value))
	}
	c.Dashes(colour, 1.6*c.unit, dash*c.unit, points...)
}

// paintPlaces marks the border's balise groups, and the ends of GSM-R and of the banking.
func (c *painter) paintPlaces() {
	s, l := c.Setup, c.Setup.Line
	mark := func(there bool, at units.Length, name string) {
		if foot := c.at(at, 0); there && at > c.From && at < c.To {
			c.Stroke(c.accent, 2*c.unit, foot, paint.Point{X: foot.X, Y: foot.Y - 10*c.unit})
			half := paint.TextWidth(c.T.T(name), 12*c.unit) / 2 // to the left, clear of a fault's line at the same place
			c.write(c.accent, c.T.T(name), max(c.left+half, foot.X-half-5*c.unit), foot.Y-12*c.unit)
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

func (c *painter) paintTemporary() {
	steps := c.Setup.Line.Temporary
	for i, step := range steps {
		if step.Value != line.Unrestricted && step.At < c.To && steps[i+1].At > c.From {
			from, to := c.at(step.At, step.Value), c.at(steps[i+1].At, step.Value)
			c.Stroke(c.limit, 3*c.unit, from, to)
			c.write(c.limit, c.T.T("chart.temporary"), (from.X+to.X)/2, from.Y+14*c.unit)
		}
	}
}

// paintTrackside marks the data points, and names the signals and stations where there is room.
func (c *painter) paintTrackside() {
	l := c.Setup.Line
	within := func(x units.Length) bool { return x >= c.From && x <= c.To }
	for _, p := range l.DataPoints {
		if foot := c.at(p.At, 0); within(p.At) && c.Setup.Vehicle.HasGNT() {
			c.Polygon(c.driven, paint.Point{X: foot.X - 4*c.unit, Y: foot.Y}, paint.Point{X: foot.X + 4*c.unit, Y: foot.Y}, paint.Point{X: foot.X, Y: foot.Y - 7*c.unit})
		}
	}
	name := func(x units.Length, words string, colour color.NRGBA, height float64, free *float64) {
		foot, half := c.at(x, 0), paint.TextWidth(words, 12*c.unit)/2
		if within(x) && foot.X-half > *free {
			c.Stroke(colour, 1.4*c.unit, foot, paint.Point{X: foot.X, Y: foot.Y - (height-8)*c.unit})
			at := paint.Point{X: max(c.left+half+2*c.unit, min(foot.X, c.right-half)), Y: foot.Y - height*c.unit}
			c.Rect(c.ground, paint.Point{X: at.X - half - 2*c.unit, Y: at.Y - 7*c.unit}, paint.Point{X: at.X + half + 2*c.unit, Y: at.Y + 7*c.unit})
			c.write(colour, words, at.X, at.Y)
			*free = at.X + half + 6*c.unit
		}
	}
	var signals, stations float64
	for i, s := range l.Signals {
		colour, words := c.muted, s.Name
		if s.Assumed {
			words += "*"
		}
		if i < len(c.Aspects) && c.Aspects[i] != line.Proceed {
			colour, words = c.supervised, words+": "+c.T.T("aspect."+string(c.Aspects[i]))
		}
		name(s.At, words, colour, 20, &signals)
	}
	for _, s := range l.Stations {
		name(s.At, s.Name, c.accent, 36, &stations)
	}
}

type key struct {
	name   string
	colour color.NRGBA
	dash   float64 // 0 for a mark, and below 0 for words alone
}

func (c *painter) keys() (keys []key) {
	const solid = 30
	add := func(shown bool, name string, colour color.NRGBA, dash float64) {
		if shown {
			keys = append(keys, key{c.T.T(name), colour, dash})
		}
	}
	l, tilts := c.Setup.Line, c.Setup.Vehicle.HasGNT()
	add(c.Trackside && l.HasAssumedSignals(), "chart.assumed", c.muted, -1)
	add(len(l.RS) > 0, "column.2a.name", c.muted, 3)
	add(len(l.ES) > 0 && tilts, nameOfColumn2b(l), c.es, 7)
	add(c.Trackside && tilts && len(l.DataPoints) > 0, "chart.datapoint", c.driven, 0)
	add(slices.ContainsFunc(c.Trace, func(s lessons.Sample) bool { return s.Limit > 0 }), "chart.limit", c.limit, solid)
	add(c.Trace != nil && tilts, "chart.supervised", c.supervised, solid)
	add(slices.ContainsFunc(c.Trace, func(s lessons.Sample) bool { return s.PZB > 0 }), "chart.pzb", c.pzb, solid)
	add(c.Model != nil, "drive.model", c.model, solid)
	add(c.Trace != nil, "chart.driven", c.driven, solid)
	return keys
}

func nameOfColumn2b(l *line.Line) string {
	switch {
	case l.ESDerived:
		return "chart.derived"
	case l.ESCapped:
		return "chart.capped"
	default:
		return "column.2b.name"
	}
}

func (c *painter) paintLegend() {
	x, y := c.right, 14*c.unit
	keys, room := c.keys(), c.right-c.left
	var needed float64
	for _, k := range keys {
		needed += paint.TextWidth(k.name, 12*c.unit) + 48*c.unit
	}
	defer func(unit float64) { c.unit = unit }(c.unit)
	c.unit *= min(1, room/max(1, needed)) // a long legend shrinks to fit
	for _, k := range keys {
		words := k.name
		width := paint.TextWidth(words, 12*c.unit)
		c.write(c.ink, words, x-width/2, y)
		x -= width + 8*c.unit
		switch {
		case k.dash < 0:
			x += 22 * c.unit
		case k.dash == 0:
			c.Polygon(k.colour, paint.Point{X: x - 10*c.unit, Y: y + 4*c.unit}, paint.Point{X: x, Y: y + 4*c.unit}, paint.Point{X: x - 5*c.unit, Y: y - 4*c.unit})
		default:
			c.Dashes(k.colour, 2.4*c.unit, k.dash*c.unit, paint.Point{X: x - 22*c.unit, Y: y}, paint.Point{X: x, Y: y})
		}
		x -= 40 * c.unit
	}
}
