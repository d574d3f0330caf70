package line

import (
	"cmp"
	"math"
	"slices"

	"bogenschnell/engine/units"
)

// SceneryPlan is what a line's author has said about its scenery. Whatever is
// zero or nil follows from the seed; an empty list that is not nil means none.
type SceneryPlan struct {
	Seed                              uint64 // 0 takes it from the line's name and kilometres
	DoubleTrack, Electrified, Jointed *bool
	SingleTrack, NoCatenary           []Span

	Regions    []Region
	Structures []Structure // a Height of 0 follows from the seed
	Crossings  []units.Length
	Sites      []SitePlan // by the index of the station
}

// SitePlan is what has been said about a station.
type SitePlan struct {
	Side   Side
	Points Span // from the tip of the first points to that of the last
}

// dice gives the same numbers for the same seed on every machine and in every release (SplitMix64).
type dice uint64

// Each part of the scenery has dice of its own, so that stating one part leaves the others as they were.
const (
	trackDice dice = (iota + 1) << 56
	regionDice
	siteDice
	structureDice
	crossingDice
)

// roll gives a number from 0 up to, but without, 1.
func (d *dice) roll() float64 {
	*d += 0x9e3779b97f4a7c15
	z := uint64(*d)
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return float64((z^z>>31)>>11) / (1 << 53)
}

// between gives whole metres.
func (d *dice) between(least, most units.Length) units.Length {
	return least + units.Length(math.Round(d.roll()*float64(most-least)))
}

func pick[T Landscape | StructureKind | Side](d *dice, choices ...T) T {
	return choices[int(d.roll()*float64(len(choices)))]
}

// ownSeed does not change when speeds or signals are edited.
func (l *Line) ownSeed() uint64 {
	seed := uint64(l.Length()) + uint64(int64(l.From*1000))<<24
	for _, letter := range l.Name {
		seed = seed*31 + uint64(letter)
	}
	return seed
}

func (l *Line) layScenery(plan *SceneryPlan) {
	s := &l.Scenery
	*s = Scenery{Seed: cmp.Or(plan.Seed, l.ownSeed()), Regions: plan.Regions, Crossings: plan.Crossings, Structures: slices.Clone(plan.Structures)}
	seed := dice(s.Seed)
	l.layTrack(plan, seed^trackDice)
	if len(s.Regions) == 0 {
		l.layRegions(seed ^ regionDice)
	}
	l.laySites(plan.Sites, seed^siteDice)
	if s.Structures == nil {
		l.layStructures(seed ^ structureDice)
	} else {
		l.giveHeights(seed ^ structureDice)
	}
	if s.Crossings == nil {
		l.layCrossings(seed ^ crossingDice)
	}
}

// layTrack makes a fast line a main line, and a slow one a branch.
func (l *Line) layTrack(plan *SceneryPlan, d dice) {
	const branch, secondary, main units.Speed = 80, 120, 160
	s, top := &l.Scenery, l.RS.highest(0, l.Length())
	settle := func(stated *bool, certain, possible bool, chance float64) bool {
		lucky := d.roll() < chance
		if stated != nil {
			return *stated
		}
		return certain || possible && lucky
	}
	room := !slices.ContainsFunc(plan.Sites, func(site SitePlan) bool { return site.Side == Left })
	s.DoubleTrack = settle(plan.DoubleTrack, room && top > secondary, room && top > branch, 0.5)
	s.Electrified = settle(plan.Electrified, top > main || l.Border != nil, s.DoubleTrack, 0.6)
	s.Jointed = settle(plan.Jointed, top <= branch, top < secondary && !s.DoubleTrack, 0.4)
	s.SingleTrack, s.NoCatenary = l.beyondEnds(plan.SingleTrack), l.beyondEnds(plan.NoCatenary)
}

// beyondEnds lets the spans that touch an end of the line go on as far as one can see from there.
func (l *Line) beyondEnds(spans []Span) []Span {
	const outOfSight units.Length = 10_000
	spans = slices.Clone(spans)
	if n := len(spans); n > 0 {
		if spans[0].From <= 0 {
			spans[0].From = -outOfSight
		}
		if spans[n-1].To >= l.Length() {
			spans[n-1].To += outOfSight
		}
	}
	return spans
}

// layRegions puts hills where the line is steep, and a valley where it winds. The rest is one kind of lowland, with woods.
func (l *Line) layRegions(d dice) {
	const (
		steep   units.Permille = 10
		winding                = 1.0 / 700
	)
	s, lowland := &l.Scenery, pick(&d, Farmland, Farmland, Heath, Moor)
	for from, to := units.Length(0), units.Length(0); from < l.Length(); from = to {
		to = from + d.between(2000, 4500)
		var landscape Landscape
		switch {
		case max(l.Gradients.highest(from, to), -l.Gradients.Lowest(from, to)) >= steep:
			landscape = pick(&d, Hills, Hills, Forest)
		case max(l.curvature.highest(from, to), -l.curvature.Lowest(from, to)) >= winding:
			landscape = pick(&d, Valley, Valley, Forest, Hills, Farmland)
		default:
			landscape = pick(&d, lowland, lowland, lowland, Farmland, Forest)
		}
		if n := len(s.Regions); n == 0 || s.Regions[n-1].Landscape != landscape {
			s.Regions = append(s.Regions, Region{from, landscape})
		}
	}
}
