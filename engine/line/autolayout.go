package line

import (
	"math"
	"slices"

	"bogenschnell/engine/units"
)

// The rules of `datapoints: auto`. All are assumptions.
const (
	endMargin    units.Length       = 500  // from each end of the line to its outermost point
	widestGap    units.Length       = 1500 // leaves every restriction known 3600 m ahead
	narrowestGap units.Length       = 600
	leadDistance units.Length       = 500 // from a point to the braking curve that it precedes
	layoutBrakes units.Acceleration = 0.7
	grid         units.Length       = 10
)

func layDataPoints(l *Line) (points []DataPoint) {
	stretches, ahead := l.Equipped, placesAheadOfRestrictions(l)
	if stretches == nil {
		stretches = []Span{{0, l.Length()}}
	}
	for _, stretch := range stretches {
		points = append(points, equip(stretch, ahead)...)
	}
	return points
}

// equip puts a group at the start of a stretch, ahead of each restriction and at
// the end, and fills the gaps with single balises and groups in turn.
func equip(stretch Span, aheadOfRestrictions []units.Length) []DataPoint {
	margin := min(endMargin, (stretch.To-stretch.From)/4)
	points := []DataPoint{{At: stretch.From + margin, Kind: Group}}
	end := stretch.To - margin
	for _, x := range aheadOfRestrictions {
		if x >= points[len(points)-1].At+narrowestGap && x <= end-narrowestGap {
			points = extendTo(points, x)
		}
	}
	points = extendTo(points, end)
	points[len(points)-1].Last = true
	return points
}

func placesAheadOfRestrictions(l *Line) []units.Length {
	var places []units.Length
	for _, profile := range []Profile{l.RS, l.ES} {
		for _, i := range profile.drops() {
			curve := profile[i-1].Value.BrakingDistance(profile[i].Value, layoutBrakes)
			places = append(places, onGrid(profile[i].At-curve-leadDistance))
		}
	}
	slices.Sort(places)
	return places
}

// extendTo adds a group at x, and evenly spaced points on the way there.
func extendTo(points []DataPoint, x units.Length) []DataPoint {
	from := points[len(points)-1].At
	parts := int(math.Ceil(float64((x - from) / (widestGap - grid))))
	for i := 1; i < parts; i++ {
		kind := Group
		if i%2 == 1 {
			kind = Single
		}
		points = append(points, DataPoint{At: onGrid(from + (x-from)*units.Length(i)/units.Length(parts)), Kind: kind})
	}
	return append(points, DataPoint{At: x, Kind: Group})
}

func onGrid(x units.Length) units.Length { return units.Length(math.Round(float64(x/grid))) * grid }
