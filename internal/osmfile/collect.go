package osmfile

import (
	"math"
	"slices"
	"strings"

	"github.com/paulmach/osm"

	"bogenschnell/assets/text"
	"bogenschnell/internal/yamlfile"
)

// collector keeps what belongs to railways. It copies all that it keeps, since the readers reuse their objects.
type collector struct {
	*Railways
	stop func(error)

	trackByID map[osm.WayID]int
	pending   [][]wayNode  // the nodes of each track, until they are linked
	nodeIDs   []osm.NodeID // sorted, and with the same indices as Nodes
	cursor    int          // in nodeIDs, where the last node was looked up

	words                  map[string]string
	nodes, tags, wordBytes int
}

// wayNode has a place if the file gives one with the way, as Overpass does for `out geom`.
type wayNode struct {
	id       osm.NodeID
	lat, lon float64
}

func newCollector(stop func(error)) *collector {
	return &collector{Railways: &Railways{Names: map[string]string{}}, stop: stop, trackByID: map[osm.WayID]int{}, words: map[string]string{}}
}

// hasRoom ends the reading once a limit has been passed.
func (c *collector) hasRoom() bool {
	room := len(c.Tracks) <= mostTracks && c.nodes <= mostNodes && c.tags <= mostTags && c.wordBytes <= mostWordBytes
	if !room {
		c.stop(refusalOf(text.M("problem.osm.too-many", text.Count("tracks", mostTracks), text.Count("nodes", mostNodes))))
	}
	return room
}

var usedKeys = []string{"railway", "ref", "name", "service", "electrified", "tracks", "passenger_lines", "tunnel", "bridge", "incline", "station", "public_transport"}

func isUsed(key string) bool {
	return slices.Contains(usedKeys, key) || strings.HasPrefix(key, "railway:") || strings.HasPrefix(key, "maxspeed")
}

func (c *collector) keep(tags osm.Tags) (kept osm.Tags) {
	const mostOnOne = 200
	for _, tag := range tags {
		if isUsed(tag.Key) && len(kept) < mostOnOne {
			kept = append(kept, osm.Tag{Key: c.word(tag.Key), Value: c.word(tag.Value)})
		}
	}
	c.tags += len(kept)
	return slices.Clone(kept)
}

// word is a key or value as plain text of a bounded length. Equal ones share their memory.
func (c *collector) word(raw string) string {
	const longest, overhead = 200, 48 // bytes
	raw = raw[:min(len(raw), longest)]
	word, known := c.words[raw]
	if !known {
		word = strings.Clone(yamlfile.Plain(strings.ToValidUTF8(raw, "")))
		c.words[strings.Clone(raw)] = word
		c.wordBytes += len(raw) + overhead
	}
	return word
}

func (c *collector) addWay(w *osm.Way) {
	if w.Tags.Find("railway") != "rail" || len(w.Nodes) < 2 || !c.hasRoom() {
		return
	}
	if _, twice := c.trackByID[w.ID]; twice {
		return
	}
	nodes := make([]wayNode, len(w.Nodes))
	for i, n := range w.Nodes {
		nodes[i] = wayNode{n.ID, n.Lat, n.Lon}
	}
	c.trackByID[w.ID] = len(c.Tracks)
	c.Tracks, c.pending, c.nodes = append(c.Tracks, Track{Tags: c.keep(w.Tags)}), append(c.pending, nodes), c.nodes+len(nodes)
}

// addRelation takes the name of a line, and hands its number to those of its tracks that have none.
func (c *collector) addRelation(r *osm.Relation) {
	route, ref := r.Tags.Find("route"), r.Tags.Find("ref")
	if route != "tracks" && route != "railway" || ref == "" || !c.hasRoom() {
		return
	}
	if ref = c.word(ref); ref == "" {
		return
	}
	if route == "tracks" || c.Names[ref] == "" {
		c.Names[ref] = c.word(r.Tags.Find("name"))
	}
	if route != "tracks" { // `railway` also stands for the tables of the public timetable
		return
	}
	for _, member := range r.Members {
		if i, known := c.trackByID[osm.WayID(member.Ref)]; known && member.Type == osm.TypeWay && c.Tracks[i].Tags.Find("ref") == "" {
			c.Tracks[i].Tags = append(osm.Tags{{Key: "ref", Value: ref}}, c.Tracks[i].Tags...)
		}
	}
}

// linkTracks gives each node of a track its index.
func (c *collector) linkTracks() {
	c.nodeIDs = make([]osm.NodeID, 0, c.nodes)
	for _, nodes := range c.pending {
		for _, n := range nodes {
			c.nodeIDs = append(c.nodeIDs, n.id)
		}
	}
	slices.Sort(c.nodeIDs)
	c.nodeIDs = slices.Compact(c.nodeIDs)
	c.Nodes = make([]Node, len(c.nodeIDs), len(c.nodeIDs)+len(c.nodeIDs)/16)
	for t, nodes := range c.pending {
		c.Tracks[t].Nodes = make([]int32, len(nodes))
		for i, n := range nodes {
			index, _ := slices.BinarySearch(c.nodeIDs, n.id)
			c.Tracks[t].Nodes[i] = int32(index)
			c.Nodes[index].place(n.lat, n.lon)
		}
	}
	c.pending, c.trackByID = nil, nil
}

// place takes only a place where a railway can be. A node without one reads as 0, 0.
func (n *Node) place(lat, lon float64) {
	if math.Abs(lat) <= 80 && math.Abs(lon) <= 180 && (lat != 0 || lon != 0) {
		n.Lat, n.Lon, n.Found = lat, lon, true
	}
}

// indexOf is quick for a node that falls between the same two ids as the one before, as most do in a sorted file.
func (c *collector) indexOf(id osm.NodeID) (int, bool) {
	ids, i := c.nodeIDs, c.cursor
	if i > 0 && ids[i-1] >= id || i < len(ids) && ids[i] < id {
		c.cursor, _ = slices.BinarySearch(ids, id)
	}
	return c.cursor, c.cursor < len(ids) && ids[c.cursor] == id
}

var besideTheTrack = []string{"station", "halt", "milestone"}

func (c *collector) addNode(n *osm.Node) {
	i, onTrack := c.indexOf(n.ID)
	if !onTrack && !slices.Contains(besideTheTrack, n.Tags.Find("railway")) || !c.hasRoom() {
		return
	}
	if !onTrack {
		i, c.Nodes, c.nodes = len(c.Nodes), append(c.Nodes, Node{}), c.nodes+1
	}
	if c.Nodes[i].place(n.Lat, n.Lon); len(n.Tags) > 0 { // Overpass may give a node again, without its tags
		c.Nodes[i].Tags = c.keep(n.Tags)
	}
}
