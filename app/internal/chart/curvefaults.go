package chart

import (
	"image/color"
	"sort"

	"bogenschnell/cab/paint"
	"bogenschnell/engine"
	"bogenschnell/internal/report"
)

// paintCurveFaults puts a diamond on each curve where its run first met a fault. It names each fault once, at the first of them.
func (c *painter) paintCurveFaults() {
	type label struct {
		words string
		at    paint.Point
	}
	var labels []label
	named := map[string]int{}
	for _, curve := range c.Curves {
		met := map[engine.Fault]bool{}
		for _, incident := range curve.Incidents {
			if met[incident.Fault] || len(curve.Trace) == 0 {
				continue
			}
			met[incident.Fault] = true
			then := sort.Search(len(curve.Trace)-1, func(i int) bool { return curve.Trace[i].Time >= incident.Time })
			at, words := c.at(incident.Place, curve.Trace[then].Speed), report.FaultName(incident.Fault, c.T)
			c.diamond(c.ink, at, 8.5)
			c.diamond(c.of(curve.Colour), at, 6.5)
			if i, known := named[words]; !known {
				named[words], labels = len(labels), append(labels, label{words, at})
			} else if at.X < labels[i].at.X {
				labels[i].at = at
			}
		}
	}
	const mostLabels = 6 // the list beside the chart names the rest
	for i, l := range labels[:min(len(labels), mostLabels)] {
		y, half := c.bottom-float64(14+17*i)*c.unit, paint.TextWidth(l.words, 12*c.unit)/2+4*c.unit
		x := min(l.at.X+half, c.right-half)
		c.Dashes(c.ink, c.unit, 2*c.unit, l.at, paint.Point{X: l.at.X, Y: c.bottom})
		c.Rect(c.lane, paint.Point{X: x - half + c.unit, Y: y - 8*c.unit}, paint.Point{X: x + half, Y: y + 8*c.unit})
		c.write(c.ink, l.words, x, y)
	}
}

func (c *painter) diamond(colour color.NRGBA, at paint.Point, radius float64) {
	r := radius * c.unit
	c.Polygon(colour, paint.Point{X: at.X - r, Y: at.Y}, paint.Point{X: at.X, Y: at.Y - r}, paint.Point{X: at.X + r, Y: at.Y}, paint.Point{X: at.X, Y: at.Y + r})
}
