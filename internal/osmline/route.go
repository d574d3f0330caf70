package osmline

import (
	"container/heap"
	"context"
	"math"
	"slices"
)

// What a metre of track costs in the search for a route, where one of the line's regular track costs 1.
const (
	costOfWrongTrack = 1.5
	costOfSiding     = 2
	costOfShortfall  = 3 // for each metre by which a route falls short of an end of the line
	costOfOtherLine  = 5
)

const (
	sharpestTurn   = 50 * math.Pi / 180 // more at one node would be a change of direction
	shortLeg       = 1.0                // m, below which a leg has no heading to speak of
	longestDetour  = 3000               // m on tracks without the line's number
	besideTheLine  = 150                // m, within which a track is part of the same route
	nearTheEnd     = 2000               // m, within which a route may begin or end
	shortestPiece  = 1000               // m, unless it is the only one
	mostPieces     = 20
	mostPieceSeeds = 200
)

// router finds routes along one line.
type router struct {
	*network
	ctx    context.Context
	ref    string
	onLine map[int32]bool // by segment
	index  grid           // of the line's segments
	beside map[int32]sides
}

// sides tells where a further track of the line lies.
type sides struct{ left, right bool }

func (n *network) routerFor(ctx context.Context, ref string) *router {
	r := &router{network: n, ctx: ctx, ref: ref, onLine: map[int32]bool{}, index: grid{}, beside: map[int32]sides{}}
	for _, s := range n.ofLine[ref] {
		a, b := n.ends(leg(2 * s))
		r.onLine[s] = true
		r.index.add(s, a, b)
	}
	return r
}

func (r *router) middle(l leg) point {
	a, b := r.ends(l)
	return a.towards(b, 0.5)
}

func (r *router) sidesOf(l leg) sides {
	const nearest, furthest, parallel = 2.5, 20, 0.15
	found, known := r.beside[l.segment()]
	if drawn := l &^ 1; !known {
		middle, heading := r.middle(drawn), r.heading(drawn)
		for s := range r.index.near(middle, furthest) {
			a, b := r.ends(leg(2 * s))
			share, _ := middle.against(a, b)
			_, right := a.towards(b, share).against(r.ends(drawn))
			if share >= 0 && share <= 1 && math.Abs(right) >= nearest && math.Abs(right) <= furthest &&
				math.Abs(math.Sin(a.heading(b)-heading)) < parallel && r.tagsOf(leg(2*s)).Find("service") == "" {
				found = sides{found.left || right < 0, found.right || right > 0}
			}
		}
		r.beside[l.segment()] = found
	}
	if !l.forward() {
		return sides{found.right, found.left}
	}
	return found
}

// directionOf is the word by which tags mean the direction of a leg.
func directionOf(l leg) string {
	if l.forward() {
		return "forward"
	}
	return "backward"
}

// onWrongTrack goes by the tag, and without one has trains keep to the right.
func (r *router) onWrongTrack(l leg) bool {
	if regular := r.tagsOf(l).Find("railway:preferred_direction"); regular == "forward" || regular == "backward" {
		return regular != directionOf(l)
	}
	return r.sidesOf(l) == sides{right: true}
}

func (r *router) cost(l leg) float64 {
	switch {
	case !r.onLine[l.segment()]:
		return costOfOtherLine * r.length(l)
	case r.tagsOf(l).Find("service") != "":
		return costOfSiding * r.length(l)
	case r.onWrongTrack(l):
		return costOfWrongTrack * r.length(l)
	default:
		return r.length(l)
	}
}

// arrival is the cheapest way that is known to the end of a leg.
type arrival struct {
	leg      leg
	previous *arrival
	cost     float64
	heading  float64
	gained   float64 // metres on the line
	detour   float64 // metres since it was left
}

func (a *arrival) route() (legs []leg) {
	for ; a != nil; a = a.previous {
		legs = append(legs, a.leg)
	}
	slices.Reverse(legs)
	return legs
}

type arrivals []*arrival

func (q arrivals) Len() int           { return len(q) }
func (q arrivals) Less(i, j int) bool { return q[i].cost < q[j].cost }
func (q arrivals) Swap(i, j int)      { q[i], q[j] = q[j], q[i] }
func (q *arrivals) Push(a any)        { *q = append(*q, a.(*arrival)) } //nolint:forbidigo // container/heap asks for it

func (q *arrivals) Pop() any { //nolint:forbidigo // likewise
	last := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	return last
}

func (r *router) depart(l leg, cost float64) *arrival {
	return &arrival{leg: l, cost: cost + r.cost(l), heading: r.heading(l), gained: r.length(l)}
}

// explore visits each leg of the line that a train can reach without reversing, the cheapest first.
// No segment is used in both directions, so that no route comes back by way of a loop.
func (r *router) explore(queue arrivals, visit func(*arrival)) {
	done := map[int32]bool{}
	for heap.Init(&queue); len(queue) > 0 && r.ctx.Err() == nil; {
		a := heap.Pop(&queue).(*arrival)
		if done[a.leg.segment()] {
			continue
		}
		if done[a.leg.segment()] = true; r.onLine[a.leg.segment()] {
			visit(a)
		}
		for _, l := range r.leaving(r.end(a.leg)) {
			if done[l.segment()] {
				continue
			}
			next := &arrival{leg: l, previous: a, cost: a.cost + r.cost(l), heading: a.heading, gained: a.gained}
			if r.length(l) >= shortLeg {
				next.heading = r.heading(l)
			}
			if r.onLine[l.segment()] {
				next.gained += r.length(l)
			} else {
				next.detour = a.detour + r.length(l)
			}
			if math.Abs(turn(a.heading, next.heading)) <= sharpestTurn && next.detour <= longestDetour {
				heap.Push(&queue, next)
			}
		}
	}
}

// longestThrough goes from a leg to the furthest end, and to and fro from there.
func (r *router) longestThrough(seed leg) []leg {
	const sweeps = 4
	best := r.depart(seed, 0)
	for range sweeps {
		furthest := r.depart(seed, 0)
		r.explore(arrivals{furthest}, func(a *arrival) {
			if a.gained > furthest.gained {
				furthest = a
			}
		})
		if seed = furthest.leg.reversed(); furthest.gained > best.gained {
			best = furthest
		}
	}
	return best.route()
}

func (r *router) polylineOf(legs []leg) *polyline {
	points := []point{r.points[r.start(legs[0])]}
	for _, l := range legs {
		points = append(points, r.points[r.end(l)])
	}
	return newPolyline(points)
}

// spines gives one route for each piece of the line that hangs together, the longest first.
func (r *router) spines() (spines [][]leg) {
	seeds := slices.Clone(r.ofLine[r.ref])
	slices.SortStableFunc(seeds, func(a, b int32) int { return int(r.length(leg(2*b))) - int(r.length(leg(2*a))) })
	var found [][]leg
	for len(seeds) > 0 && len(found) < mostPieceSeeds && r.ctx.Err() == nil {
		spine := r.longestThrough(leg(2 * seeds[0]))
		shape := r.polylineOf(spine)
		seeds = slices.DeleteFunc(seeds[1:], func(s int32) bool {
			_, near := shape.nearest(r.middle(leg(2*s)), besideTheLine)
			return near
		})
		found = append(found, spine)
	}
	slices.SortStableFunc(found, func(a, b []leg) int { return int(r.lengthOf(b)) - int(r.lengthOf(a)) })
	var shapes []*polyline
	for _, spine := range found {
		fresh := slices.DeleteFunc(slices.Clone(spine), func(l leg) bool {
			return slices.ContainsFunc(shapes, func(shape *polyline) bool {
				_, near := shape.nearest(r.middle(l), besideTheLine)
				return near
			})
		})
		if len(spines) == 0 || len(spines) < mostPieces && r.lengthOf(fresh) >= shortestPiece {
			spines, shapes = append(spines, spine), append(shapes, r.polylineOf(spine))
		}
	}
	return spines
}

func (r *router) lengthOf(legs []leg) (metres float64) {
	for _, l := range legs {
		metres += r.length(l)
	}
	return metres
}

// regular is the route from one end of a spine to the other that keeps to the regular track wherever it can.
func (r *router) regular(spine []leg) []leg {
	shape := r.polylineOf(spine)
	alongside := func(l leg, node int32) (along float64, is bool) {
		along, is = shape.nearest(r.points[node], besideTheLine)
		return along, is && math.Abs(turn(shape.headingAt(along), r.heading(l))) < sharpestTurn
	}
	var departures arrivals
	for _, s := range r.ofLine[r.ref] {
		for _, l := range []leg{leg(2 * s), leg(2*s + 1)} {
			if along, is := alongside(l, r.start(l)); is && along < min(nearTheEnd, shape.length()/3) {
				departures = append(departures, r.depart(l, costOfShortfall*along))
			}
		}
	}
	var best *arrival
	cheapest := math.Inf(1)
	r.explore(departures, func(a *arrival) {
		along, is := alongside(a.leg, r.end(a.leg))
		short := shape.length() - along
		if cost := a.cost + costOfShortfall*short; is && short < min(nearTheEnd, shape.length()/3) && cost < cheapest {
			best, cheapest = a, cost
		}
	})
	if best == nil {
		return spine
	}
	return best.route()
}

func reversed(legs []leg) []leg {
	back := make([]leg, len(legs))
	for i, l := range legs {
		back[len(legs)-1-i] = l.reversed()
	}
	return back
}
