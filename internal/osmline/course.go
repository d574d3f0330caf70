package osmline

import (
	"cmp"
	"math"
	"slices"

	"github.com/paulmach/osm"

	"bogenschnell/internal/yamlfile"
)

// course is a piece of a line in one direction of travel. Positions on it are whole metres.
type course struct {
	kilometrage
	shape    *polyline
	steps    []step
	things   []thing // on the route itself, in the order of travel
	stations []station
	// unmarked is set if the file does not tell the kilometres, or not which way they run.
	unmarked bool
}

// span runs from one position up to another.
type span struct{ from, to int }

func (s span) length() int          { return s.to - s.from }
func (s span) overlaps(o span) bool { return s.from < o.to && o.from < s.to }
func (s span) within(o span) span   { return span{max(s.from, o.from), min(s.to, o.to)} }
func place(position int) span       { return span{position, position} }

// step is a leg of a course.
type step struct {
	span
	tags      osm.Tags
	direction string // by which its tags mean the direction of travel

	offLine, wrongTrack, filled, doubleTrack bool
}

// directed reads a tag in its form for the direction of travel, if it has one.
func (s *step) directed(key string) string {
	return cmp.Or(s.tags.Find(key+":"+s.direction), s.tags.Find(key))
}

// thing is a node with tags.
type thing struct {
	at        int
	tags      osm.Tags
	direction string
}

// neighbour is a node with tags on or beside a route.
type neighbour struct {
	along   float64
	tags    osm.Tags
	onRoute bool
}

// neighbours leaves out what stands on the tracks of other lines.
func (r *router) neighbours(legs []leg, shape *polyline) (found []neighbour) {
	const nextTracks, forecourt = 40, 200 // m
	onRoute := map[int32]bool{r.start(legs[0]): true}
	for _, l := range legs {
		onRoute[r.end(l)] = true
	}
	ofOtherLine := func(l leg) bool { return !r.onLine[l.segment()] && r.tagsOf(l).Find("ref") != "" }
	for _, node := range r.tagged {
		tags, reach := r.Nodes[node].Tags, float64(nextTracks)
		if kind := tags.Find("railway"); kind == "station" || kind == "halt" {
			reach = forecourt
		}
		if along, near := shape.nearest(r.points[node], reach); near && (onRoute[node] || !slices.ContainsFunc(r.leaving(node), ofOtherLine)) {
			found = append(found, neighbour{along, tags, onRoute[node]})
		}
	}
	slices.SortStableFunc(found, func(a, b neighbour) int { return cmp.Compare(a.along, b.along) })
	return found
}

func marksAmong(neighbours []neighbour) (marks []mark) {
	const furthest = yamlfile.FurthestKm / 10
	for _, n := range neighbours {
		for _, key := range []string{"railway:position:exact", "railway:position"} {
			if km, ok := yamlfile.ParseKm(n.tags.Find(key)); ok && math.Abs(km) < furthest {
				marks = append(marks, mark{n.along, km})
				break
			}
		}
	}
	return marks
}

// courses gives both directions of a piece.
func (r *router) courses(spine []leg) (rising, falling *course) {
	shape := r.polylineOf(spine)
	marks := marksAmong(r.neighbours(spine, shape))
	sense := senseOf(marks)
	unmarked := sense == 0
	if sense = cmp.Or(sense, 1); len(marks) == 0 {
		marks = []mark{{shape.length() / 2, shape.length() / 2000}}
	}
	build := func(spine []leg, sense int) *course {
		legs := r.regular(spine)
		c := &course{shape: r.polylineOf(legs), unmarked: unmarked}
		var own []mark // those of the spine, so that both directions agree
		for _, m := range marks {
			if along, near := c.shape.nearest(shape.at(m.along), besideTheLine); near && along > 0 && along < c.shape.length() {
				own = append(own, mark{along, m.km})
			}
		}
		if own == nil {
			own = []mark{{marks[0].along, marks[0].km}}
			if math.Abs(turn(shape.headingAt(shape.length()/2), c.shape.headingAt(c.shape.length()/2))) > math.Pi/2 {
				own[0].along = c.shape.length() - marks[0].along
			}
		}
		slices.SortStableFunc(own, func(a, b mark) int { return cmp.Compare(a.along, b.along) })
		c.kilometrage = newKilometrage(own, sense)
		r.follow(c, legs)
		c.findStations(r.neighbours(legs, c.shape))
		return c
	}
	rising, falling = build(spine, sense), build(reversed(spine), -sense)
	if sense < 0 {
		return falling, rising
	}
	return rising, falling
}

func (r *router) follow(c *course, legs []leg) {
	for i, l := range legs {
		s := step{
			span: span{c.position(c.shape.along[i]), c.position(c.shape.along[i+1])}, tags: r.tagsOf(l), direction: directionOf(l),
			offLine: !r.onLine[l.segment()], filled: r.segments[l.segment()].filled, doubleTrack: r.sidesOf(l) != sides{},
		}
		s.wrongTrack = s.tags.Find("railway:preferred_direction") == directionOf(l.reversed())
		c.steps = append(c.steps, s)
		if tags := r.Nodes[r.end(l)].Tags; len(tags) > 0 {
			c.things = append(c.things, thing{s.to, tags, s.direction})
		}
	}
}

func (c *course) extent() span { return span{c.steps[0].from, c.steps[len(c.steps)-1].to} }

// has tells whether something of a kind, such as a switch, lies on the route within a span, and where the last one is.
func (c *course) has(kind string, in span) (last int, found bool) {
	for _, t := range c.thingsIn(in) {
		if t.tags.Find("railway") == kind {
			last, found = t.at, true
		}
	}
	return last, found
}

func (c *course) thingsIn(s span) []thing {
	at := func(t thing, position int) int { return cmp.Compare(t.at, position) }
	first, _ := slices.BinarySearchFunc(c.things, s.from, at)
	count, _ := slices.BinarySearchFunc(c.things[first:], s.to, at)
	return c.things[first : first+count]
}
