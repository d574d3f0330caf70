package line

import (
	"cmp"
	"sort"

	"bogenschnell/engine/units"
)

// Platform is where the station's platform lies.
func (s Station) Platform() Span { return Span{s.At - PlatformLength/2, s.At + PlatformLength/2} }

func (l *Line) laySites(stated []SitePlan, d dice) {
	s := &l.Scenery
	s.Sites = make([]Site, len(l.Stations))
	plans := make([]SitePlan, len(l.Stations))
	copy(plans, stated)
	for i, station := range l.Stations {
		site := &s.Sites[i]
		*site = Site{Station: station, Platform: station.Platform(), Side: cmp.Or(plans[i].Side, pick(&d, Right, Right, Left))}
		if s.DoubleTrack {
			site.Side = Right
		}
		tips := plans[i].Points
		if tips == (Span{}) {
			tips = l.fitPoints(i, plans, l.usualPoints(site.Platform))
		}
		if !station.Halt && tips.From+PointsLength <= site.Platform.From && tips.To-PointsLength >= site.Platform.To {
			site.Points = []Points{
				{Span{tips.From, tips.From + PointsLength}, -site.Side, true},
				{Span{tips.To - PointsLength, tips.To}, -site.Side, false},
			}
		}
	}
}

// usualPoints lie behind the entry signal and behind the exit signal, which are to cover them.
func (l *Line) usualPoints(platform Span) Span {
	const usual, behindSignal, exitWithin units.Length = 160, 40, 350
	tips := platform.widened(usual, usual)
	next := sort.Search(len(l.Signals), func(i int) bool { return l.Signals[i].At > platform.From-PointsLength-behindSignal })
	if next > 0 {
		tips.From = max(tips.From, l.Signals[next-1].At+behindSignal)
	}
	for _, signal := range l.Signals[next:] {
		if signal.At >= platform.To {
			if signal.At < platform.To+exitWithin {
				tips.To = max(tips.To, signal.At+behindSignal+PointsLength)
			}
			break
		}
	}
	return tips
}

// fitPoints draws the points of a station in, away from its neighbours and from what the author has placed.
func (l *Line) fitPoints(station int, plans []SitePlan, tips Span) Span {
	here := l.Stations[station].At
	keepOff := func(taken Span) {
		if taken.From+taken.To < 2*here {
			tips.From = max(tips.From, taken.To)
		} else {
			tips.To = min(tips.To, taken.From)
		}
	}
	for _, i := range [...]int{station - 1, station + 1} {
		if i >= 0 && i < len(l.Stations) {
			halfway := (here + l.Stations[i].At) / 2
			keepOff(cmp.Or(plans[i].Points, Span{halfway, halfway}))
		}
	}
	for _, structure := range l.Scenery.StructuresBetween(tips.From, tips.To) {
		keepOff(structure.Span)
	}
	for _, x := range l.Scenery.CrossingsBetween(tips.From-CrossingWidth, tips.To+CrossingWidth) {
		keepOff(Span{x - CrossingWidth, x + CrossingWidth})
	}
	return tips
}
