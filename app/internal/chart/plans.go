package chart

import (
	"cmp"
	"slices"

	"bogenschnell/assets/text"
	"bogenschnell/cab/paint"
	"bogenschnell/engine/units"
)

// Plan is something that is to happen at a place.
type Plan struct {
	At   units.Length
	Name string
}

// paintPlans puts a flag on each, in the first row that has room, and counts those beyond the chart's end.
func (c *painter) paintPlans() {
	const rowHeight = 19
	plans := slices.SortedFunc(slices.Values(c.Plans), func(a, b Plan) int { return cmp.Or(cmp.Compare(a.At, b.At), cmp.Compare(a.Name, b.Name)) })
	var free [5]float64
	flag := func(x float64, words string) (y float64) {
		width := paint.TextWidth(words, 12*c.unit) + 10*c.unit
		left := min(x, c.right-width)
		row := slices.IndexFunc(free[:], func(from float64) bool { return from <= left })
		if row < 0 {
			return c.top
		}
		y, free[row] = c.top+(rowHeight*float64(row)-6)*c.unit, left+width+4*c.unit
		c.Rect(paint.Mix(c.ground, c.limit, 0.2), paint.Point{X: left, Y: y - 8*c.unit}, paint.Point{X: left + width, Y: y + 8*c.unit})
		c.write(c.ink, words, left+width/2, y)
		return y - 8*c.unit
	}
	for i, plan := range plans {
		if plan.At > c.To {
			flag(c.right, c.T.T("chart.planned.beyond", text.Count("count", len(plans)-i)))
			return
		}
		if foot := c.at(plan.At, 0); plan.At >= c.From {
			top := flag(foot.X, c.T.T("chart.planned", text.String("what", plan.Name)))
			c.Dashes(c.limit, 1.6*c.unit, 4*c.unit, paint.Point{X: foot.X, Y: top}, foot)
		}
	}
}
