package line

import (
	"cmp"
	"sort"

	"bogenschnell/engine/units"
)

// FastestCrossing is the highest speed of a line that may have level crossings (EBO § 11 (2)).
const FastestCrossing units.Speed = 160

// What stays free around the things that a driver must see.
const (
	signalApproach units.Length = 500
	boardApproach  units.Length = 200
	besideMast     units.Length = 30
	aroundStation  units.Length = 120
)

// terrain is what a landscape asks of a railway.
type terrain struct {
	kinds      []StructureKind // each as often as it is likely
	structures units.Length    // the most from one to the next
	crossings  units.Length    // likewise
	height     units.Length    // the most
}

func (l Landscape) terrain() terrain { return terrains[l] }

var terrains = map[Landscape]terrain{
	Farmland: {[]StructureKind{Cutting, Embankment, Embankment, Bridge}, 2400, 2200, 5},
	Heath:    {[]StructureKind{Cutting, Cutting, Embankment}, 3500, 2600, 4},
	Moor:     {[]StructureKind{Embankment, Embankment, Bridge}, 2200, 3200, 3},
	Forest:   {[]StructureKind{Cutting, Cutting, Embankment, Bridge}, 1800, 4500, 7},
	Valley:   {[]StructureKind{Cutting, Embankment, Bridge, Bridge, Tunnel}, 1400, 3000, 8},
	Hills:    {[]StructureKind{Cutting, Cutting, Embankment, Bridge, Tunnel, Tunnel}, 1000, 5000, 12},
}

func (t terrain) drawHeight(d *dice) units.Length { return d.between(max(2, t.height/2), t.height) }

// lowestTunnel leaves ground above the portal.
const lowestTunnel units.Length = 10

// draw makes up a structure that begins at x. A tunnel lies between cuttings, and a bridge between embankments.
func (t terrain) draw(x units.Length, d *dice) []Structure {
	kind, height := pick(d, t.kinds...), t.drawHeight(d)
	var parts []Structure
	add := func(kind StructureKind, shortest, longest units.Length) {
		from := x
		x += d.between(shortest, longest)
		parts = append(parts, Structure{Span{from, x}, kind, height})
	}
	switch kind {
	case Tunnel:
		height = max(height, lowestTunnel)
		add(Cutting, 90, 160)
		add(Tunnel, 150, 600)
		add(Cutting, 90, 160)
	case Bridge:
		add(Embankment, 90, 200)
		add(Bridge, 30, 30+12*height)
		add(Embankment, 90, 200)
	default:
		add(kind, 250, 650)
	}
	return parts
}

func (l *Line) layStructures(d dice) {
	const leastGap, retry units.Length = 300, 150
	s := &l.Scenery
	for x := d.between(leastGap, 3*leastGap); x < l.Length(); {
		t := s.LandscapeAt(x).terrain()
		parts, fits := t.draw(x, &d), true
		for _, part := range parts {
			fits = fits && l.hasRoomFor(part)
		}
		if !fits {
			x += retry
			continue
		}
		s.Structures = append(s.Structures, parts...)
		x = parts[len(parts)-1].To + d.between(leastGap, t.structures)
	}
}

// giveHeights completes the structures that the author has placed. Those that touch, such as a tunnel and its cuttings, are of one height.
func (l *Line) giveHeights(d dice) {
	for rest := l.Scenery.Structures; len(rest) > 0; {
		count := 1
		for count < len(rest) && rest[count].From == rest[count-1].To && rest[count].Kind.sunken() == rest[0].Kind.sunken() {
			count++
		}
		drawn, stated := l.Scenery.LandscapeAt(rest[0].From).terrain().drawHeight(&d), units.Length(0)
		for _, part := range rest[:count] {
			if stated = max(stated, part.Height); part.Kind == Tunnel {
				drawn = max(drawn, lowestTunnel)
			}
		}
		for i := range rest[:count] {
			rest[i].Height = cmp.Or(rest[i].Height, stated, drawn)
			if rest[i].Kind == Tunnel {
				rest[i].Height = max(rest[i].Height, lowestTunnel)
			}
		}
		rest = rest[count:]
	}
}

func (k StructureKind) sunken() bool { return k == Cutting || k == Tunnel }

// hasRoomFor keeps a structure away from stations, and from where it would hide a signal or leave it no ground to stand on.
func (l *Line) hasRoomFor(part Structure) bool {
	s, around := &l.Scenery, part.widened(aroundStation, aroundStation)
	if part.To > l.Length() || len(s.SitesBetween(around.From, around.To)) > 0 || len(s.CrossingsBetween(around.From, around.To)) > 0 {
		return false
	}
	switch part.Kind {
	case Tunnel:
		return !l.hasPost(part.widened(besideMast, signalApproach)) && !l.hasBoard(part.widened(besideMast, boardApproach)) && !l.hasBorder(around)
	case Cutting:
		return !l.hasPost(part.widened(besideMast, signalApproach))
	case Bridge:
		return l.hasNoMast(part.Span)
	default:
		return true
	}
}

func (l *Line) hasNoMast(s Span) bool {
	s = s.widened(besideMast, besideMast)
	return !l.hasPost(s) && !l.hasBoard(s) && !l.hasBorder(s)
}

func (l *Line) hasPost(s Span) bool {
	i := sort.Search(len(l.Posts), func(i int) bool { return l.Posts[i].At >= s.From })
	return i < len(l.Posts) && l.Posts[i].At <= s.To
}

func (l *Line) hasBoard(s Span) bool {
	i := sort.Search(len(l.Boards), func(i int) bool { return l.Boards[i].At >= s.From })
	return i < len(l.Boards) && l.Boards[i].At <= s.To
}

func (l *Line) hasBorder(s Span) bool { return l.Border != nil && s.Contains(l.Border.At) }

func (l *Line) layCrossings(d dice) {
	const leastGap, retry units.Length = 700, 110
	s := &l.Scenery
	for x := d.between(leastGap, 3*leastGap); x < l.Length(); {
		if !l.hasRoomForCrossing(x) {
			x += retry
			continue
		}
		s.Crossings = append(s.Crossings, x)
		x += d.between(leastGap, s.LandscapeAt(x).terrain().crossings)
	}
}

// hasRoomForCrossing also keeps the road free of track equipment, and of a train that waits at a signal.
func (l *Line) hasRoomForCrossing(x units.Length) bool {
	const waitingTrain units.Length = 250
	s, road := &l.Scenery, Span{x, x}.widened(besideMast, besideMast)
	point := sort.Search(len(l.DataPoints), func(i int) bool { return l.DataPoints[i].At >= road.From })
	return l.RS.highest(road.From, road.To) <= FastestCrossing &&
		len(s.StructuresBetween(road.From, road.To)) == 0 && len(s.SitesBetween(road.From, road.To)) == 0 &&
		l.hasNoMast(road) && !l.hasPost(road.widened(0, waitingTrain)) && len(l.MagnetsBetween(road.From, road.To)) == 0 &&
		(point == len(l.DataPoints) || l.DataPoints[point].At > road.To)
}
