// Package chart draws speed over distance: a line's timetable, and the runs over it.
package chart

import (
	"image"
	"image/color"
	"math"
	"slices"

	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/cab/paint"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
)

// Curve is one of many runs.
type Curve struct {
	Trace     []lessons.Sample
	Incidents []engine.Incident
	Colour    look.Shade
	Bold      bool
}

// Content is what a chart shows. Only Setup and T are needed.
type Content struct {
	Setup    *engine.Setup
	T        *text.Translator
	From, To units.Length // the run's own stretch if both are 0

	Trackside bool
	Aspects   []line.Aspect // of its signals

	Trace     []lessons.Sample
	Ahead     []lessons.Sample // with the supervised speed
	Findings  []assess.Finding
	Incidents []engine.Incident
	Plans     []Plan
	Lanes     bool // of the lamps, below the chart

	Model  []lessons.Sample
	Curves []Curve
}

// The margins of the plot, in design units.
const marginLeft, marginRight, marginTop, marginBottom = 50, 22, 42, 26

type painter struct {
	paint.Painter
	Content
	palette
	opaque bool // it paints its own ground

	unit                     float64 // pixels to a design unit
	left, right, top, bottom float64 // of the plot
	highest                  units.Speed
}

func (c *painter) set(content Content) {
	if c.Content, c.highest = content, 60; c.From == 0 && c.To == 0 {
		c.From, c.To = c.Setup.Start, c.Setup.End
	}
	for _, step := range c.Setup.Line.ES.Between(c.Setup.Start, c.Setup.End) {
		c.highest = max(c.highest, step.Value)
	}
	for _, curve := range append(slices.Clone(c.Curves), Curve{Trace: c.Trace}) {
		for i := range curve.Trace {
			c.highest = max(c.highest, curve.Trace[i].Speed)
		}
	}
	const fastest = 420
	c.highest = units.Speed(math.Ceil(float64(min(fastest, c.highest)+5)/20)) * 20
}

// paint fills so many pixels with a chart that was designed for a size.
func (c *painter) paint(width, height int, designWidth, designHeight float64) image.Image {
	c.Begin(width, height)
	c.Clear()
	across := float64(width) / designWidth
	c.unit = min(across, float64(height)/designHeight)
	c.left, c.right = marginLeft*across, float64(width)-marginRight*across
	c.top, c.bottom = marginTop*c.unit, float64(height)-marginBottom*c.unit
	if c.Lanes {
		c.bottom -= lampLanesHeight * c.unit
	}
	if c.opaque {
		c.Rect(c.ground, paint.Point{}, paint.Point{X: float64(width), Y: float64(height)})
	}
	c.paintGrid()
	c.paintProfile(c.Setup.Line.RS, c.muted, 3)
	if c.Setup.Vehicle.HasGNT() {
		c.paintProfile(c.Setup.Line.ES, c.es, 7)
	}
	c.paintPlaces()
	c.paintTemporary()
	if c.Trackside {
		c.paintTrackside()
	}
	c.paintSpeeds(c.Model, c.model, 2.2, driven)
	for _, curve := range c.Curves {
		c.paintSpeeds(curve.Trace, c.of(curve.Colour), map[bool]float64{false: 1.6, true: 4.4}[curve.Bold], driven)
	}
	c.paintCurveFaults()
	if c.Trace != nil {
		c.paintRecord()
	}
	c.paintPlans()
	c.paintLegend()
	return c.Image
}

// Picture is a chart for paper.
func Picture(content Content) image.Image {
	const width, height, sharpness = 860, 360, 2.5
	c := &painter{palette: onPaper, opaque: true}
	c.set(content)
	return c.paint(width*sharpness, height*sharpness, width, height)
}

func (c *painter) share(position units.Length) float64 {
	return min(1, max(0, float64((position-c.From)/(c.To-c.From))))
}

func (c *painter) x(position units.Length) float64 {
	return c.left + (c.right-c.left)*c.share(position)
}

func (c *painter) at(position units.Length, speed units.Speed) paint.Point {
	return paint.Point{X: c.x(position), Y: c.bottom - (c.bottom-c.top)*float64(speed/c.highest)}
}

func (c *painter) write(colour color.NRGBA, words string, x, y float64) {
	c.Text(colour, words, paint.Point{X: x, Y: y}, 12*c.unit, 0)
}
