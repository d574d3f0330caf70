package scene

import (
	"math"
	"sort"

	"bogenschnell/cab/internal/raster"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
)

// The nodes of a cross-section, counted outwards from the middle of the train's own track.
const (
	ownTrack = iota
	betweenTracks
	outerTrack
	shoulder
	ballastFoot
	pathEdge
	ditch
	midSlope
	slopeTop
	firstField
	outermost = firstField + len(fieldEdges) - 1
)

const (
	trackSpacing = float64(line.TrackSpacing)
	ballastTop   = -0.2
	pathLevel    = -0.65
	pathWidth    = 3.3 // from the middle of the outer track
)

// node is a corner of the ground.
type node struct {
	right, up float64
	dryness   float64
	place     vec
	pixel     raster.Point
	tint      tint
}

// section is a cut across the line.
type section struct {
	at, distance float64
	frame
	surroundings
	branch          float64 // how far to the right a loop or crossover lies, or 0
	other           float64 // likewise the second track
	grass, dryGrass colour
	nodes           [2*outermost + 1]node
}

// node is one on the left (side 0) or on the right (side 1).
func (c *section) node(side, n int) *node { return &c.nodes[outermost+(2*side-1)*n] }

// heightAt is the height of the ground so far to the right.
func (c *section) heightAt(right float64) float64 {
	side := btoi(right > 0)
	for n := pathEdge; ; n++ {
		if a, b := c.node(side, n), c.node(side, n+1); n+1 == outermost || math.Abs(right) < math.Abs(b.right) {
			return lerp(a.up, b.up, raster.Clamp((right-a.right)/(b.right-a.right)))
		}
	}
}

// slice is the part of the line between the near and the far section. It lies wholly within or outside each of these.
type slice struct {
	structure line.Structure
	site      *line.Site // may be nil
	platform  bool
	road      bool
	river     bool
	joined    bool // the next slice goes on much as it is, so that its far end is no skyline
	plot      int
	hills     [2][2]hillside // at the start and the end of the plot, on both sides
}

// sliceLength grows with the distance. Slices end at its multiples, so that they stay in place as the train moves.
func sliceLength(distance float64) float64 {
	switch {
	case distance < 32:
		return 4
	case distance < 80:
		return 8
	case distance < 170:
		return 16
	case distance < 350:
		return 32
	}
	return plotLength
}

func (s *Scene) paintSlices() {
	c, breaks := &s.camera, s.relief.breaks
	end := c.position + min(furthest*s.air.detail, max(1.25*s.air.visibility, signsFadeBy*float64(s.sight.Lights)))
	from := c.position + nearest
	breaks = breaks[sort.SearchFloat64s(breaks, from):]
	standing := s.standingFrom(from)

	s.slice.plot = math.MinInt
	s.enterPlot(from)
	s.cut(&s.far, from, 0)
	for from < end {
		length := sliceLength(from - c.position)
		to := min(end, (math.Floor(from/length)+1)*length)
		for len(breaks) > 0 && breaks[0] <= from {
			breaks = breaks[1:]
		}
		if s.slice.joined = math.Mod(to, plotLength) != 0 && to < end; len(breaks) > 0 && breaks[0] <= to {
			to, s.slice.joined = breaks[0], false
		}
		s.enterSlice((from + to) / 2)
		sheltered := s.far.sheltered
		if s.slice.structure.Kind == line.Tunnel {
			sheltered += to - from
		}
		s.near = s.far
		s.cut(&s.far, to, sheltered)

		s.paintEntrance()
		standing.paintSlice(s)
		s.paintGround()
		from = to
	}
}

func (s *Scene) enterPlot(x float64) {
	l := &s.slice
	index, _ := plotAt(x)
	if index == l.plot {
		return
	}
	for side := range sides {
		if l.hills[0][side] = l.hills[1][side]; index != l.plot+1 {
			l.hills[0][side] = s.relief.hillside(index, side)
		}
		l.hills[1][side] = s.relief.hillside(index+1, side)
	}
	l.plot = index
}

func (s *Scene) enterSlice(middle float64) {
	l, scenery, x := &s.slice, &s.line.Scenery, units.Length(middle)
	s.enterPlot(middle)
	l.structure, l.site = scenery.StructureAt(x), nil
	if sites := scenery.SitesBetween(x, x); len(sites) > 0 {
		l.site = &sites[0]
	}
	l.platform = l.site != nil && l.site.Platform.Contains(x)
	l.road = len(scenery.CrossingsBetween(x-line.CrossingWidth/2, x+line.CrossingWidth/2)) > 0
	l.river = l.structure.Kind == line.Bridge && riverUnder(l.structure).Contains(x)
}

// cut works out the section at a place in the current plot.
func (s *Scene) cut(c *section, at, sheltered float64) {
	c.at, c.distance = at, at-s.camera.position
	c.frame, c.surroundings, c.branch = s.camera.frameAt(c.distance), s.surroundingsAt(at), s.branchAt(at)
	c.sheltered, c.other = sheltered, s.otherTrackAt(at)
	share := at/plotLength - float64(s.slice.plot)
	first, next := s.relief.plot(s.slice.plot), s.relief.plot(s.slice.plot+1)
	c.grass, c.dryGrass = first.grass.Mix(next.grass, share), first.dryGrass.Mix(next.dryGrass, share)

	ground, mound := s.relief.levelAt(at), s.moundAt(at)
	hollow := 1.0 // a road fills up all beside the ballast
	if x := units.Length(at); len(s.line.Scenery.CrossingsBetween(x-line.CrossingWidth*0.51, x+line.CrossingWidth*0.51)) > 0 {
		hollow = 0.15
	}
	for side, sign := range sides {
		track, from, to := max(0, sign*c.other, sign*c.branch), &s.slice.hills[0][side], &s.slice.hills[1][side]
		dryness := lerp(from.dryness[0], to.dryness[0], share)
		set := func(n int, out, up float64) { *c.node(side, n) = node{right: sign * out, up: up, dryness: dryness} }
		set(ownTrack, 0, ballastTop*hollow)
		set(betweenTracks, track/2, (ballastTop-0.04*track)*hollow)
		set(outerTrack, track, ballastTop*hollow)
		set(shoulder, track+1.65, ballastTop*hollow)
		set(ballastFoot, track+2.45, pathLevel*hollow)
		set(pathEdge, track+pathWidth, pathLevel*hollow)
		foot := (pathLevel - 0.25) * hollow
		out, run := track+pathWidth+0.9, 2+1.15*math.Abs(ground-levelGround)
		set(ditch, out, foot)
		set(midSlope, out+run*0.45, lerp(foot, ground, 0.55))
		out += run
		set(slopeTop, out, ground+mound)
		for i := range fieldEdges {
			out, dryness = max(out+4, lerp(from.right[i], to.right[i], share)), lerp(from.dryness[i], to.dryness[i], share)
			set(firstField+i, out, ground+mound*raster.Clamp(1.15-out/190)+lerp(from.up[i], to.up[i], share))
		}
	}
	s.lightSection(c)
}

func (s *Scene) lightSection(c *section) {
	open := c.surroundings
	open.daylight, open.sheltered = 1, c.sheltered*float64(btoi(c.daylight == 1))
	for i := range c.nodes {
		n, left, right, around := &c.nodes[i], &c.nodes[max(i-1, 0)], &c.nodes[min(i+1, len(c.nodes)-1)], &open
		if i >= outermost-pathEdge && i <= outermost+pathEdge {
			around = &c.surroundings
		}
		slope := (right.up - left.up) / (right.right - left.right + 0.5) // the sun stands on the left
		n.place = c.frame.at(n.right, n.up)
		n.pixel, n.tint = s.camera.pixel(n.place), s.tintAt(n.place, n.right, 0.5*slope/(1+max(-slope, 2.5*slope)), around)
	}
}

// outerTrack is how far the outermost track on one side lies from the train's own.
func (s *Scene) outerTrack(sign, at, branch float64) float64 {
	return max(0, sign*s.otherTrackAt(at), sign*branch)
}

// surroundingsAt tells how a place is lit. It does not know how much of the way there is sheltered.
func (s *Scene) surroundingsAt(at float64) surroundings {
	const daylightReach, lampsReach = 22.0, 16
	x, around := units.Length(at), surroundings{daylight: 1}
	if t := s.line.Scenery.StructureAt(x); t.Kind == line.Tunnel {
		around.daylight = 0.04 + 0.96*math.Exp(-float64(min(x-t.From, t.To-x))/daylightReach)
	}
	if s.air.darkness == 0 {
		return around
	}
	if sites := s.line.Scenery.SitesBetween(x-lampsReach, x+lampsReach); len(sites) > 0 {
		platform := sites[0].Platform
		within := raster.Clamp(1 + float64(min(x-platform.From, platform.To-x))/lampsReach)
		pools := raster.Clamp(2-(at-s.camera.position)/90) * math.Cos(2*math.Pi*(at-lampOffset)/lampSpacing)
		around.lamps, around.lampsAt = within*(0.62+0.36*pools), float64(sites[0].Side)*lampsOut
	}
	return around
}
