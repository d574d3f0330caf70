package osmline

import (
	"math"
	"strings"

	"bogenschnell/assets/text"
	"bogenschnell/internal/yamlfile"
)

const (
	headingStep      = 20    // m between the places at which the heading is measured
	headingTolerance = 0.012 // radians by which the curves may stray from it; less would follow the mapper's hand
	widestCurve      = 10_000
	tightestCurve    = 100
)

// bearingsOf gives the heading along a polyline whose points lie on smooth curves. A chord is parallel to
// its arc at the middle, and a long one is a straight. Points that lie close together would only add noise.
func bearingsOf(l *polyline) (bearings graph) {
	const shortestChord, longestHalfChord = 40, 80
	for from, to := 0, 1; to < len(l.points); to++ {
		length := l.along[to] - l.along[from]
		if length < shortestChord && (to+1 < len(l.points) || bearings != nil) {
			continue
		}
		heading := l.points[from].heading(l.points[to])
		if n := len(bearings); n > 0 {
			heading = bearings[n-1].value + turn(bearings[n-1].value, heading)
		}
		half := min(length/2, longestHalfChord)
		bearings, from = append(bearings, knot{l.along[from] + half, heading}, knot{l.along[to] - half, heading}), to
	}
	return bearings
}

// takeCurves fits arcs to the route. Along an arc the heading changes evenly, so it is the
// graph of the heading that is simplified, after Douglas and Peucker.
func (s *section) takeCurves() {
	headings, bearings := make([]float64, (s.length()+headingStep-1)/headingStep+1), bearingsOf(s.shape)
	for i := range headings {
		headings[i] = bearings.at(s.along(s.from + i*headingStep))
	}
	var fit func(first, last int)
	fit = func(first, last int) {
		const fewestSteps, mostSteps = 3, 1000
		slope := (headings[last] - headings[first]) / float64(last-first)
		split, worst := 0, headingTolerance
		if last-first > mostSteps { // which keeps the work in proportion to the length
			split, worst = (first+last)/2, math.Inf(1)
		}
		for i := first + fewestSteps; i <= last-fewestSteps; i++ {
			if off := math.Abs(headings[i] - headings[first] - slope*float64(i-first)); off > worst {
				split, worst = i, off
			}
		}
		if split > 0 {
			fit(first, split)
			fit(split, last)
			return
		}
		s.curves = extend(s.curves, stretch[int]{span{s.from + first*headingStep, s.from + last*headingStep}, radiusOf(slope / headingStep)})
	}
	fit(0, len(headings)-1)
}

func radiusOf(curvature float64) int {
	if math.Abs(curvature) < 1.0/widestCurve {
		return 0
	}
	return int(math.Copysign(max(tightestCurve, math.Round(1/math.Abs(curvature)/10)*10), curvature))
}

// sharpest is the greatest curvature in a span.
func (s *section) sharpest(in span) (curvature float64) {
	for _, c := range cut(s.curves, in) {
		if c.value != 0 {
			curvature = max(curvature, 1/math.Abs(float64(c.value)))
		}
	}
	return curvature
}

// takeGradients reads `incline`, which few lines have.
func (s *section) takeGradients() {
	type incline struct {
		permille float64
		known    bool
	}
	mapped := cut(stretchesOf(s.course, func(st *step) incline {
		value, scale := st.tags.Find("incline"), 0.0
		if strings.HasSuffix(value, "%") {
			scale = 10
		} else if strings.HasSuffix(value, "‰") {
			scale = 1
		}
		number, ok := yamlfile.ParseNumber(strings.TrimRight(value, " %‰"))
		if st.direction == "backward" {
			number = -number
		}
		if !ok || scale == 0 || math.Abs(number*scale) > yamlfile.SteepestPermille {
			return incline{}
		}
		return incline{number * scale, true}
	}), s.span)
	s.noteEach(where(mapped, incline{}), text.M("osm.note.level"))
	for _, m := range mapped {
		s.gradients = extend(s.gradients, stretch[float64]{m.span, m.value.permille})
	}
}
