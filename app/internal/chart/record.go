package chart

import (
	"image/color"
	"math"
	"sort"
	"strconv"
	"strings"

	"bogenschnell/app/internal/kit"
	"bogenschnell/cab"
	"bogenschnell/cab/paint"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
	"bogenschnell/lessons"
)

const (
	lampLane        = 19
	lampLanesHeight = 3*lampLane + 4
	markRadius      = 11
)

func (c *painter) paintRecord() {
	named := map[engine.Fault]bool{}
	for _, incident := range c.Incidents {
		if named[incident.Fault] || !incident.Shown || incident.Place < c.From || incident.Place > c.To {
			continue
		}
		named[incident.Fault] = true
		top := c.at(incident.Place, c.highest)
		c.Dashes(c.ink, c.unit, 2*c.unit, paint.Point{X: top.X, Y: top.Y - 2*c.unit}, c.at(incident.Place, 0))
		words := c.T.T("fault." + string(incident.Fault))
		half := paint.TextWidth(words, 12*c.unit) / 2
		c.write(c.ink, words, min(max(top.X, c.left+half), c.right-half), top.Y+float64(14*len(named)-24)*c.unit)
	}

	c.paintSpeeds(c.Trace, c.limit, 2, func(s *lessons.Sample) (units.Speed, bool) { return s.Limit, s.Limit > 0 })
	permitted := func(s *lessons.Sample) (units.Speed, bool) { return s.Permitted, s.Permitted > 0 }
	c.paintSpeeds(c.Trace, c.supervised, 2, permitted)
	c.paintSpeeds(c.Ahead, c.supervised, 2, permitted)
	c.paintPZB()
	c.paintSpeeds(c.Trace, c.driven, 2.6, driven)

	for i, l := range c.lanes() {
		if c.Lanes {
			c.paintLane(l, c.bottom+(30+lampLane*float64(i))*c.unit)
		}
	}
	c.paintMarks()
}

func driven(s *lessons.Sample) (units.Speed, bool) { return s.Speed, true }

// paintPZB names each stretch of its curve, so that the colour alone need not tell it from the GNT's.
func (c *painter) paintPZB() {
	var free float64
	c.eachStretch(c.Trace, func(s *lessons.Sample) (units.Speed, bool) { return s.PZB, s.PZB > 0 }, func(points []paint.Point) {
		c.Stroke(c.pzb, 2*c.unit, points...)
		words, end := c.T.T("chart.pzb.short"), points[len(points)-1]
		if half := paint.TextWidth(words, 12*c.unit) / 2; end.X > free {
			c.write(c.pzb, words, min(c.right-half, end.X+half+5*c.unit), end.Y-7*c.unit)
			free = end.X + 2*half + 8*c.unit
		}
	})
}

// paintSpeeds draws one speed of a trace, wherever there is one.
func (c *painter) paintSpeeds(trace []lessons.Sample, colour color.NRGBA, width float64, of func(*lessons.Sample) (units.Speed, bool)) {
	c.eachStretch(trace, of, func(points []paint.Point) { c.Stroke(colour, width*c.unit, points...) })
}

func (c *painter) eachStretch(trace []lessons.Sample, of func(*lessons.Sample) (units.Speed, bool), draw func([]paint.Point)) {
	var points []paint.Point
	for i := range trace {
		sample := &trace[i]
		speed, there := of(sample)
		if there = there && sample.Position >= c.From-1 && sample.Position <= c.To+5; there {
			points = append(points, c.at(sample.Position, min(speed, c.highest)))
		}
		if points != nil && (!there || i == len(trace)-1) {
			draw(points)
			points = nil
		}
	}
}

// lane is one strip below the chart.
type lane struct {
	name   string
	colour color.NRGBA
	light  func(*lessons.Sample) panel.Light
}

// lanes are those of the GNT, or on a run without it those of the radio or the PZB.
func (c *painter) lanes() (lanes []lane) {
	s := c.Setup
	lamps := []panel.Lamp{panel.LampUe, panel.LampG, panel.LampS}
	switch tilts := s.Vehicle.HasGNT() && len(s.Line.DataPoints) > 0; {
	case !tilts && (s.Line.Radio != line.Coverage{} || s.Radio.Role != ""):
		return []lane{
			{c.T.T("chart.registered"), c.model, func(s *lessons.Sample) panel.Light { return panel.OnIf(s.Radio.Registered) }},
			{c.T.T("chart.call"), c.es, func(s *lessons.Sample) panel.Light { return panel.OnIf(s.Radio.InCall) }},
			{c.T.T("chart.conference"), c.es, func(s *lessons.Sample) panel.Light { return panel.OnIf(s.Radio.Conference) }},
		}
	case !s.Vehicle.HasGNT():
		lamps = []panel.Lamp{panel.LampPZBB, panel.LampPZB85, panel.LampPZB1000}
	}
	for _, lamp := range lamps {
		name, _, _ := strings.Cut(cab.LampLabel(lamp, s.Vehicle, c.T), "\n")
		lanes = append(lanes, lane{name, cab.LampColour(lamp), func(s *lessons.Sample) panel.Light { return s.Lamps[lamp] }})
	}
	return lanes
}

// paintLane draws a steady light as a bar, and a flashing one as stripes.
func (c *painter) paintLane(l lane, top float64) {
	bottom, trace := top+13*c.unit, c.Trace
	c.write(c.ink, l.name, c.left-24*c.unit, (top+bottom)/2)
	c.Rect(c.lane, paint.Point{X: c.left, Y: top}, paint.Point{X: c.right, Y: bottom})

	for first, last := 0, 0; first < len(trace); first = last {
		light := l.light(&trace[first])
		for last < len(trace) && l.light(&trace[last]) == light {
			last++
		}
		from := math.Round(c.x(trace[first].Position))
		to := max(from+3*c.unit, c.x(trace[min(last, len(trace)-1)].Position))
		stripe := math.Round(4 * c.unit)
		if light == panel.On {
			stripe = to - from
		}
		for x := from; light != panel.Off && x < to; x += 2 * stripe {
			c.Rect(c.visible(l.colour), paint.Point{X: x, Y: top}, paint.Point{X: min(to, x+stripe), Y: bottom})
		}
	}
}

// paintMarks numbers the findings on the driven curve, and moves a mark aside if another is there.
func (c *painter) paintMarks() {
	trace, radius := c.Trace, markRadius*c.unit
	var taken []paint.Point
	for i, f := range c.Findings {
		then := sort.Search(len(trace)-1, func(j int) bool { return trace[j].Time >= f.Time })
		centre := c.at(f.Position, trace[then].Speed)
		shift := 2 * radius
		if centre.Y > (c.top+c.bottom)/2 {
			shift = -shift
		}
		for _, other := range taken {
			if math.Hypot(other.X-centre.X, other.Y-centre.Y) < 2*radius-1 {
				centre.Y = other.Y + shift
			}
		}
		taken = append(taken, centre)
		c.Disc(c.ground, centre, radius+2*c.unit)
		c.Disc(c.of(SeverityColour(f.Severity)), centre, radius)
		c.write(c.of(kit.Colours.OnMark), strconv.Itoa(i+1), centre.X, centre.Y)
	}
}
