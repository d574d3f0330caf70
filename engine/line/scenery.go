package line

import (
	"slices"
	"sort"

	"bogenschnell/engine/units"
)

// Scenery is how a line looks and sounds. Nothing in it is supervised or graded.
// Its lists are sorted by position, and no query allocates. The zero Scenery is
// one welded track through farmland, on level ground.
type Scenery struct {
	Seed        uint64 // for all that is left to chance, such as where trees and houses stand
	DoubleTrack bool   // the other track lies [TrackSpacing] to the left
	Electrified bool   // catenary hangs above every track
	Jointed     bool   // the rails have a joint every [RailLength]; otherwise they are welded

	SingleTrack []Span // where a line with DoubleTrack has only one
	NoCatenary  []Span // where an Electrified line is not

	Regions    []Region
	Structures []Structure    // they may touch, but never overlap each other or a station
	Crossings  []units.Length // the middle of each level crossing; all lie on level ground, outside stations
	Sites      []Site         // one for each of [Line.Stations], with the same index
}

// The measures of the track.
const (
	TrackSpacing  units.Length = 4.5 // from the middle of one track to that of the next
	RailLength    units.Length = 30
	PointsLength  units.Length = 50 // over which a branch moves out by [TrackSpacing]
	CrossingWidth units.Length = 8  // of the road
)

// Span is a part of the line.
type Span struct{ From, To units.Length }

// Contains tells whether a position lies within the span.
func (s Span) Contains(x units.Length) bool { return x >= s.From && x < s.To }

// Overlaps tells whether two spans share more than an end.
func (s Span) Overlaps(other Span) bool { return s.From < other.To && other.From < s.To }

func (s Span) widened(before, after units.Length) Span { return Span{s.From - before, s.To + after} }

// spanAt finds the one of some sorted spans that contains a position.
func spanAt(spans []Span, x units.Length) (span Span, found bool) {
	if i := sort.Search(len(spans), func(i int) bool { return spans[i].To > x }); i < len(spans) && spans[i].Contains(x) {
		return spans[i], true
	}
	return Span{}, false
}

// SecondTrack is 1 where the other track lies at its full spacing, and 0 where there is none. Between the two, it joins over points.
func (s *Scenery) SecondTrack(x units.Length) float64 {
	if !s.DoubleTrack {
		return 0
	}
	if single, found := spanAt(s.SingleTrack, x); found {
		return max(0, 1-float64(min(x-single.From, single.To-x)/PointsLength))
	}
	return 1
}

// CatenaryAt tells whether a position has catenary.
func (s *Scenery) CatenaryAt(x units.Length) bool {
	_, bare := spanAt(s.NoCatenary, x)
	return s.Electrified && !bare
}

// Side is a side of the track as the driver sees it. As a number it is the sign of an offset to the right.
type Side int

// The two sides.
const (
	Left  Side = -1
	Right Side = 1
)

// Landscape is the character of the country beside the line.
type Landscape string

// The landscapes.
const (
	Farmland Landscape = "farmland" // fields, hedges and farms, nearly flat
	Heath    Landscape = "heath"    // sand, heather, juniper and pines, flat
	Moor     Landscape = "moor"     // reeds, pools and birches, flat to the horizon
	Forest   Landscape = "forest"   // tall conifers close to the track
	Valley   Landscape = "valley"   // meadows and broadleaves along a river, between slopes
	Hills    Landscape = "hills"    // pasture, rock and woods, with high ridges
)

// Landscapes lists every landscape.
func Landscapes() []Landscape { return []Landscape{Farmland, Heath, Moor, Forest, Valley, Hills} }

// Region gives the landscape from a position on. The first also holds for all that lies before it.
type Region struct {
	At        units.Length
	Landscape Landscape
}

// LandscapeAt is the landscape around a position.
func (s *Scenery) LandscapeAt(x units.Length) Landscape {
	if len(s.Regions) == 0 {
		return Farmland
	}
	return s.Regions[max(0, sort.Search(len(s.Regions), func(i int) bool { return s.Regions[i].At > x })-1)].Landscape
}

// StructureKind is what carries or covers the track where it leaves level ground.
type StructureKind string

// The kinds of structure. On a Bridge the line crosses a river or a hollow.
const (
	Cutting    StructureKind = "cutting"
	Embankment StructureKind = "embankment"
	Bridge     StructureKind = "bridge"
	Tunnel     StructureKind = "tunnel"
)

// StructureKinds lists every kind.
func StructureKinds() []StructureKind { return []StructureKind{Cutting, Embankment, Bridge, Tunnel} }

// Structure is a stretch of cutting, embankment, bridge or tunnel.
type Structure struct {
	Span
	Kind StructureKind
	// Height is how far the ground lies above the rails at a cutting or tunnel,
	// and below them at an embankment or bridge. It is always positive.
	Height units.Length
}

// StructuresBetween lists the structures that reach into the stretch from one position to the other.
func (s *Scenery) StructuresBetween(from, to units.Length) []Structure {
	all := s.Structures
	all = all[sort.Search(len(all), func(i int) bool { return all[i].To > from }):]
	return all[:sort.Search(len(all), func(i int) bool { return all[i].From > to })]
}

// StructureAt is the structure at a position. On level ground its Kind is empty.
func (s *Scenery) StructureAt(x units.Length) Structure {
	if found := s.StructuresBetween(x, x); len(found) > 0 {
		return found[0]
	}
	return Structure{}
}

// CrossingsBetween lists the level crossings from one position up to, but without, the other.
func (s *Scenery) CrossingsBetween(from, to units.Length) []units.Length {
	first, _ := slices.BinarySearch(s.Crossings, from)
	count, _ := slices.BinarySearch(s.Crossings[first:], to)
	return s.Crossings[first : first+count]
}

// Site is the ground plan of a station.
type Site struct {
	Station
	Platform Span
	Side     Side // of the platform and the building; on double track always [Right]

	// Points are none at a Haltepunkt, and where the next station leaves no room. Otherwise they are
	// two, one beyond each end of the platform. On single track a loop runs from the first to the
	// second. On double track each is a crossover to the other track.
	Points []Points
}

// Points is a turnout in the train's own track. The train always takes the straight road.
type Points struct {
	Span        // [PointsLength] long
	Side   Side // to which the branch lies, which is away from the platform
	Facing bool // the branch leaves at From; otherwise it joins at To
}

// Extent is the platform with the points.
func (s *Site) Extent() Span {
	if len(s.Points) == 0 {
		return s.Platform
	}
	return Span{s.Points[0].From, s.Points[len(s.Points)-1].To}
}

// SitesBetween lists the stations that reach into the stretch from one position to the other.
func (s *Scenery) SitesBetween(from, to units.Length) []Site {
	all := s.Sites
	all = all[sort.Search(len(all), func(i int) bool { return all[i].Extent().To > from }):]
	return all[:sort.Search(len(all), func(i int) bool { return all[i].Extent().From > to })]
}

// WithCatenary is the line itself if it is electrified throughout, and otherwise a copy that is.
func (l *Line) WithCatenary() *Line {
	if l.Scenery.Electrified && l.Scenery.NoCatenary == nil {
		return l
	}
	c := *l
	c.Scenery.Electrified, c.Scenery.NoCatenary = true, nil
	return &c
}
