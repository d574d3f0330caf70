package osmline

import (
	"iter"
	"math"
	"sort"
)

// point is a place in Mercator's projection of the WGS 84 ellipsoid, which keeps angles true.
type point struct {
	x, y  float64
	scale float64 // metres to a unit, here
}

func project(latDegrees, lonDegrees float64) point {
	const radius, eccentricity = 6378137, 0.0818191908426
	sin, cos := math.Sincos(latDegrees * math.Pi / 180)
	return point{
		x:     radius * lonDegrees * math.Pi / 180,
		y:     radius * (math.Atanh(sin) - eccentricity*math.Atanh(eccentricity*sin)),
		scale: cos / math.Sqrt(1-eccentricity*eccentricity*sin*sin),
	}
}

func (p point) distance(q point) float64 {
	return math.Hypot(q.x-p.x, q.y-p.y) * (p.scale + q.scale) / 2
}

// heading is in radians from north, and grows to the right.
func (p point) heading(q point) float64 { return math.Atan2(q.x-p.x, q.y-p.y) }

func (p point) towards(q point, share float64) point {
	return point{p.x + (q.x-p.x)*share, p.y + (q.y-p.y)*share, p.scale + (q.scale-p.scale)*share}
}

// turn is the angle from one heading to another, within a half turn to either side.
func turn(from, to float64) float64 { return math.Remainder(to-from, 2*math.Pi) }

// against places a point beside the straight from a to b: at a share of the way, which may lie outside 0 to 1, and metres to the right.
func (p point) against(a, b point) (share, right float64) {
	dx, dy := b.x-a.x, b.y-a.y
	length := max(1e-9, math.Hypot(dx, dy))
	return ((p.x-a.x)*dx + (p.y-a.y)*dy) / length / length, ((p.x-a.x)*dy - (p.y-a.y)*dx) / length * p.scale
}

// grid finds the straights near a point.
type grid map[[2]int32][]int32

const cellUnits = 200

func cellOf(x, y float64) [2]int32 {
	return [2]int32{int32(math.Floor(x / cellUnits)), int32(math.Floor(y / cellUnits))}
}

func (g grid) add(id int32, a, b point) {
	steps := math.Ceil(math.Hypot(b.x-a.x, b.y-a.y)/cellUnits*2) + 1
	for i := 0.0; i <= steps; i++ {
		p := a.towards(b, i/steps)
		cell := cellOf(p.x, p.y)
		if ids := g[cell]; len(ids) == 0 || ids[len(ids)-1] != id {
			g[cell] = append(ids, id)
		}
	}
}

// near gives all within so many metres, perhaps more than once, and some others.
func (g grid) near(p point, metres float64) iter.Seq[int32] {
	return func(yield func(int32) bool) {
		reach := metres/p.scale + cellUnits/4
		low, high := cellOf(p.x-reach, p.y-reach), cellOf(p.x+reach, p.y+reach)
		for x := low[0]; x <= high[0]; x++ {
			for y := low[1]; y <= high[1]; y++ {
				for _, id := range g[[2]int32{x, y}] {
					if !yield(id) {
						return
					}
				}
			}
		}
	}
}

// polyline has at least two points.
type polyline struct {
	points []point
	along  []float64 // metres to each point
	index  grid
}

func newPolyline(points []point) *polyline {
	l := &polyline{points: points, along: make([]float64, len(points)), index: grid{}}
	for i := 1; i < len(points); i++ {
		l.along[i] = l.along[i-1] + points[i-1].distance(points[i])
		l.index.add(int32(i-1), points[i-1], points[i])
	}
	return l
}

func (l *polyline) length() float64 { return l.along[len(l.along)-1] }

// at goes straight on beyond the ends.
func (l *polyline) at(along float64) point {
	i := min(max(1, sort.SearchFloat64s(l.along, along)), len(l.along)-1)
	return l.points[i-1].towards(l.points[i], (along-l.along[i-1])/max(1e-9, l.along[i]-l.along[i-1]))
}

func (l *polyline) headingAt(along float64) float64 {
	const halfChord = 30
	along = max(0, min(along, l.length()))
	return l.at(max(0, along-halfChord)).heading(l.at(min(l.length(), along+halfChord)))
}

// nearest finds the place that is closest to a point, if that is within so many metres.
func (l *polyline) nearest(p point, metres float64) (along float64, found bool) {
	for i := range l.index.near(p, metres) {
		a, b := l.points[i], l.points[i+1]
		share, _ := p.against(a, b)
		share = max(0, min(share, 1))
		if d := p.distance(a.towards(b, share)); d <= metres {
			along, metres, found = l.along[i]+share*(l.along[i+1]-l.along[i]), d, true
		}
	}
	return along, found
}

// graph is a value along a route that changes evenly from knot to knot, and stays as it is beyond them. Without any, it is 0.
type graph []knot

type knot struct{ along, value float64 }

func (g graph) at(along float64) float64 {
	switch i := sort.Search(len(g), func(i int) bool { return g[i].along > along }); {
	case len(g) == 0:
		return 0
	case i == 0:
		return g[0].value
	case i == len(g):
		return g[i-1].value
	default:
		return g[i-1].value + (g[i].value-g[i-1].value)*(along-g[i-1].along)/(g[i].along-g[i-1].along)
	}
}
