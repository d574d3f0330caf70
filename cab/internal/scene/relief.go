package scene

import (
	"math"
	"slices"
	"sort"

	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
)

// The land is laid out in plots. It runs straight from the start of one to the next, so that it
// keeps its shape when a slice that has come closer is cut in two.
const (
	plotLength = 64.0
	// The plots go on beyond both ends of the line, by so many.
	plotsBefore, plotsAfter = 8, 32

	levelGround = -1.3
	tunnelCover = 10.5 // the least height of the ground at a portal
)

// fieldEdges are how far from the track one field ends and the next begins.
var fieldEdges = [...]float64{15, 26, 44, 72, 120, 195, 310, 500, 1000}

// hillShares is how much of the hills' height the ground has at each of them.
var hillShares = [len(fieldEdges)]float64{0, 0.004, 0.02, 0.06, 0.17, 0.38, 0.66, 0.95, 1.15}

// The river of a valley takes the place of this field.
const riverField = 1

// plot is a piece of the land on both sides of the line.
type plot struct {
	country          *country
	hills, mountains float64 // as in the country, but smoothed
	grass, dryGrass  colour
	wooded           [2]bool // close to the track, on the left and on the right
	settled          bool    // a station is near
	openWire         bool    // runs along it on poles, as on an old branch line
	river            line.Side
}

// level is the height of the ground beside the track, at a place where it bends.
type level struct{ at, height float64 }

// relief is the lie of the land along a line.
type relief struct {
	seed   int
	plots  []plot
	levels []level
	breaks []float64 // where a slice must end
}

func newRelief(l *line.Line, course *route) relief {
	r := relief{seed: int(l.Scenery.Seed%9973) * 1000, levels: levelsOf(l.Scenery.Structures)}
	r.plots = make([]plot, plotsBefore+int(float64(l.Length())/plotLength)+plotsAfter)
	for i := range r.plots {
		r.plots[i] = r.layPlot(l, course, i-plotsBefore)
	}
	for _, bend := range r.levels {
		r.breaks = append(r.breaks, bend.at)
	}
	add := func(span line.Span) { r.breaks = append(r.breaks, float64(span.From), float64(span.To)) }
	for _, structure := range l.Scenery.Structures {
		if add(structure.Span); structure.Kind == line.Bridge {
			add(riverUnder(structure))
		}
	}
	for _, x := range l.Scenery.Crossings {
		add(roadAt(x))
	}
	for _, site := range l.Scenery.Sites {
		add(site.Platform)
		for _, points := range site.Points {
			add(points.Span)
		}
	}
	slices.Sort(r.breaks)
	return r
}

func (r *relief) chance(cell, salt int) float64 { return chance(cell, r.seed+salt) }

func (r *relief) layPlot(l *line.Line, course *route, index int) plot {
	const blended, village = 5, 330
	scenery, x := &l.Scenery, units.Length(index)*plotLength
	p := plot{country: countries[scenery.LandscapeAt(x)], settled: len(scenery.SitesBetween(x-village/2, x+village/2)) > 0}
	for i := -blended; i <= blended; i++ {
		const share = 1.0 / (2*blended + 1)
		near, far := countries[scenery.LandscapeAt(x+units.Length(i)*plotLength)], countries[scenery.LandscapeAt(x+units.Length(3*i)*plotLength)]
		p.hills, p.mountains = p.hills+near.hills*share, p.mountains+far.mountains*share
		p.grass, p.dryGrass = p.grass.Plus(near.grass.Scaled(share)), p.dryGrass.Plus(near.dryGrass.Scaled(share))
	}
	p.openWire = !scenery.Electrified && !scenery.DoubleTrack && len(scenery.SitesBetween(x-plotLength, x+2*plotLength)) == 0
	for _, structure := range scenery.StructuresBetween(x, x+plotLength) {
		p.openWire = p.openWire && structure.Kind != line.Tunnel && structure.Kind != line.Bridge
	}
	for _, structure := range scenery.StructuresBetween(x-village, x+village) {
		if structure.Kind == line.Bridge { // its river needs a way through the hills
			p.hills *= ease(float64(max(structure.From-x, x-structure.To)-plotLength/2) / (village - plotLength/2))
		}
	}
	if p.country.river && !p.settled && len(scenery.StructuresBetween(x-plotLength, x+2*plotLength)) == 0 {
		p.river = line.Side(2*(r.seed/1000%2) - 1)
	}
	bend := bendToSignal(l, course, x) // no wood stands inside such a curve
	for i, side := range sides {
		luck := 0.8*r.chance((index+plotsBefore)/5, 1+i) + 0.2*r.chance(index, 3+i)
		p.wooded[i] = luck < p.country.nearWoods+0.05 && !p.settled && bend*side < 0.06 && float64(p.river) != side
	}
	return p
}

// bendToSignal is by how much the line turns to the right around a place, on its way to a signal close ahead.
func bendToSignal(l *line.Line, course *route, x units.Length) float64 {
	const ahead, behind = 420, 150
	next := sort.Search(len(l.Posts), func(i int) bool { return l.Posts[i].At > x })
	if next == len(l.Posts) || l.Posts[next].At > x+ahead {
		return 0
	}
	there, _ := course.turn(float64(l.Posts[next].At))
	before, _ := course.turn(float64(x - behind))
	return there - before
}

// sides are the signs of an offset to the left and to the right.
var sides = [2]float64{-1, 1}

func (r *relief) plot(index int) *plot {
	return &r.plots[min(max(index+plotsBefore, 0), len(r.plots)-1)]
}

// plotAt gives the plot that a place lies in, and how far into it.
func plotAt(x float64) (index int, share float64) {
	whole := math.Floor(x / plotLength)
	return int(whole), x/plotLength - whole
}

func (r *relief) mountainsAt(x float64) float64 {
	i, share := plotAt(x)
	return lerp(r.plot(i).mountains, r.plot(i+1).mountains, share)
}

// hillside is the fields' edges on one side, at the start of a plot.
type hillside struct{ right, up, dryness [len(fieldEdges)]float64 }

func (r *relief) hillside(index, side int) (h hillside) {
	p, x := r.plot(index), float64(index)
	broad := 0.15 + 1.05*wave(x/11, r.seed+10+side)
	for i, edge := range fieldEdges {
		salt := r.seed + 20 + 2*i + side
		h.right[i] = edge * (0.84 + 0.32*wave(x/3, salt))
		h.up[i] = p.hills * hillShares[i] * broad * (0.72 + 0.5*wave(x/4.5+0.3*float64(i), r.seed+12+side+2*(i/3)))
		h.dryness[i] = chance(index, salt+40)
	}
	if float64(p.river) == sides[side] {
		h.up[riverField], h.up[riverField+1] = -1, -1
	}
	return h
}

// levelsOf ramps the ground up to each structure and down again. Where two touch, it goes straight from one to the other.
func levelsOf(structures []line.Structure) []level {
	const longestRamp, approach, bank = 70.0, 45.0, 8.0
	heightOf := func(s line.Structure) float64 {
		switch s.Kind {
		case line.Tunnel:
			return max(tunnelCover, float64(s.Height))
		case line.Cutting:
			return float64(s.Height)
		default:
			return levelGround - float64(s.Height)
		}
	}
	levels := []level{{-1e6, levelGround}}
	add := func(at, height float64) {
		levels = append(levels, level{max(at, levels[len(levels)-1].at+0.5), height})
	}
	for i, s := range structures {
		from, to, height := float64(s.From), float64(s.To), heightOf(s)
		outside, inside := 0.0, min(longestRamp, (to-from)/2.5)
		switch s.Kind {
		case line.Tunnel:
			outside, inside = approach, 0
		case line.Bridge:
			inside = min(inside, bank)
		default:
		}
		if i == 0 || structures[i-1].To < s.From {
			add(from-outside, levelGround)
		}
		add(from+inside, height)
		add(to-inside, height)
		if i == len(structures)-1 || structures[i+1].From > s.To {
			add(to+outside, levelGround)
		}
	}
	return append(levels, level{1e9, levelGround})
}

// levelAt is the height of the ground beside the track.
func (r *relief) levelAt(x float64) float64 {
	i := min(max(sort.Search(len(r.levels), func(i int) bool { return r.levels[i].at > x }), 1), len(r.levels)-1)
	a, b := r.levels[i-1], r.levels[i]
	return lerp(a.height, b.height, (x-a.at)/(b.at-a.at))
}

func riverUnder(bridge line.Structure) line.Span {
	bank := (bridge.To - bridge.From) / 6
	return line.Span{From: bridge.From + bank, To: bridge.To - bank}
}

func roadAt(crossing units.Length) line.Span {
	return line.Span{From: crossing - line.CrossingWidth/2, To: crossing + line.CrossingWidth/2}
}

// cover is what a field is.
type cover uint8

const (
	crop cover = iota
	wood
	water
)

// field tells what lies between one of the [fieldEdges] and the next.
func (r *relief) field(index, side, field int) (cover, colour) {
	const nearFields, plotsToAField = 3, 3
	p := r.plot(index)
	cell, salt := (index+plotsBefore+field)/plotsToAField, 100+2*field+side
	switch {
	case field == riverField && float64(p.river) == sides[side] && r.plot(index+1).river == p.river:
		return water, colour{}
	case field <= nearFields && p.wooded[side], field >= nearFields+btoi(p.settled) && r.chance(cell, salt+20) < p.country.farWoods:
		return wood, p.grass.Mix(rgb(0x22331c), 0.35+0.35*p.country.farWoods)
	case field <= nearFields && !p.settled && r.chance(index, salt+40) < p.country.pools:
		return water, colour{}
	case field <= 1 && p.settled:
		return crop, p.grass
	}
	return crop, pick(p.country.fields, r.chance(cell, salt))
}

func btoi(b bool) int {
	if b {
		return 1
	}
	return 0
}
