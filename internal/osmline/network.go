package osmline

import (
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/paulmach/osm"

	"bogenschnell/internal/osmfile"
)

const (
	longestSegment = 20_000 // m; a longer one leads to a misplaced node
	widestTrackGap = 200    // m between two ends of a line's track that are joined
	mostLooseEnds  = 100    // that are looked at around one, which bounds the work on a heap of fragments
)

// network is all tracks of a file, as the straight segments between their nodes.
type network struct {
	*osmfile.Railways
	points   []point // of the nodes
	segments []segment
	ofLine   map[string][]int32 // the segments with each line number
	tagged   []int32            // the nodes that have tags

	legs     []leg   // ordered by the node that they leave
	firstLeg []int32 // of each node, in legs
}

// segment points the way that its track was drawn.
type segment struct {
	from, to, track int32
	filled          bool // it joins two tracks that do not meet in the file
}

// leg is a segment in one direction of travel: twice its index, plus one against the way that it was drawn.
type leg int32

func (l leg) segment() int32 { return int32(l / 2) }
func (l leg) forward() bool  { return l%2 == 0 }
func (l leg) reversed() leg  { return l ^ 1 }

func refsOf(tags osm.Tags) (refs []string) {
	for ref := range strings.SplitSeq(tags.Find("ref"), ";") {
		if ref = strings.TrimSpace(ref); ref != "" && !slices.Contains(refs, ref) {
			refs = append(refs, ref)
		}
	}
	const most = 4
	return refs[:min(len(refs), most)]
}

func newNetwork(r *osmfile.Railways) *network {
	n := &network{Railways: r, points: make([]point, len(r.Nodes)), ofLine: map[string][]int32{}}
	for i, node := range r.Nodes {
		if n.points[i] = project(node.Lat, node.Lon); node.Found && len(node.Tags) > 0 {
			n.tagged = append(n.tagged, int32(i))
		}
	}
	for t, track := range r.Tracks {
		refs := refsOf(track.Tags)
		for i, to := range track.Nodes[1:] {
			from := track.Nodes[i]
			if from != to && r.Nodes[from].Found && r.Nodes[to].Found && n.points[from].distance(n.points[to]) <= longestSegment {
				n.add(segment{from: from, to: to, track: int32(t)}, refs...)
			}
		}
	}
	n.link()
	for _, ref := range slices.Sorted(maps.Keys(n.ofLine)) {
		n.fillGaps(ref)
	}
	n.link()
	return n
}

func (n *network) add(s segment, refs ...string) {
	for _, ref := range refs {
		n.ofLine[ref] = append(n.ofLine[ref], int32(len(n.segments)))
	}
	n.segments = append(n.segments, s)
}

func (n *network) link() {
	n.firstLeg, n.legs = make([]int32, len(n.Nodes)+1), make([]leg, 2*len(n.segments))
	for l := range leg(len(n.legs)) {
		n.firstLeg[n.start(l)]++
	}
	for i := range n.Nodes {
		n.firstLeg[i+1] += n.firstLeg[i]
	}
	for l := range leg(len(n.legs)) {
		n.firstLeg[n.start(l)]--
		n.legs[n.firstLeg[n.start(l)]] = l
	}
}

func (n *network) leaving(node int32) []leg { return n.legs[n.firstLeg[node]:n.firstLeg[node+1]] }

func (n *network) start(l leg) int32 {
	if l.forward() {
		return n.segments[l.segment()].from
	}
	return n.segments[l.segment()].to
}

func (n *network) end(l leg) int32         { return n.start(l.reversed()) }
func (n *network) ends(l leg) (a, b point) { return n.points[n.start(l)], n.points[n.end(l)] }
func (n *network) tagsOf(l leg) osm.Tags   { return n.Tracks[n.segments[l.segment()].track].Tags }

func (n *network) length(l leg) float64 {
	a, b := n.ends(l)
	return a.distance(b)
}

func (n *network) heading(l leg) float64 {
	a, b := n.ends(l)
	return a.heading(b)
}

// fillGaps joins each loose end of a line's track to the nearest one that faces it.
func (n *network) fillGaps(ref string) {
	const inLine = 20 * math.Pi / 180
	var loose []leg
	index := grid{}
	for _, s := range n.ofLine[ref] {
		for _, l := range []leg{leg(2 * s), leg(2*s + 1)} {
			if end := n.end(l); len(n.leaving(end)) == 1 && n.Nodes[end].Tags.Find("railway") != "buffer_stop" {
				index.add(int32(len(loose)), n.points[end], n.points[end])
				loose = append(loose, l)
			}
		}
	}
	partners := make([]int32, len(loose))
	for i, l := range loose {
		here, nearest := n.points[n.end(l)], float64(widestTrackGap)
		partners[i] = -1
		left := mostLooseEnds
		for j := range index.near(here, widestTrackGap) {
			if left--; left < 0 {
				break
			}
			there := n.points[n.end(loose[j])]
			d := here.distance(there)
			facing := math.Abs(turn(n.heading(l), n.heading(loose[j].reversed()))) < inLine
			if facing && d < nearest && loose[j] != l.reversed() && (d < shortLeg || math.Abs(turn(n.heading(l), here.heading(there))) < inLine) {
				partners[i], nearest = j, d
			}
		}
	}
	for i, j := range partners {
		if int(j) > i && int(partners[j]) == i {
			l := loose[i]
			s := segment{from: n.end(l), to: n.end(loose[j]), track: n.segments[l.segment()].track, filled: true}
			if !l.forward() {
				s.from, s.to = s.to, s.from
			}
			n.add(s, ref)
		}
	}
}
