package osmline_test

import (
	"cmp"
	"fmt"
	"html"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"bogenschnell/internal/osmfile"
	"bogenschnell/internal/osmline"
)

// A sketch is an extract in short. Its line runs north, and its places are metres from km 10. Each row is one of:
//
//	track FROM TO TAGS   a way, drawn in that direction, with ref=1000, maxspeed=120 and catenary unless the tags differ
//	at PLACE TAGS        a node, on the track if one lies there
//	bend RADIUS          the line curves from 1000 m to 2000 m, to the right unless the radius is negative
//	unmarked             no milestones, which else stand every 500 m
//
// A place such as 500/-4 lies 4 m to the left. In a tag, rs: is railway:signal:, _ in a value is a space, and the value - leaves it out.
type sketch struct {
	nodes    map[spot]map[string]string
	tracks   []sketchedTrack
	radius   float64
	unmarked bool
}

type spot struct{ along, right int }

type sketchedTrack struct {
	from, to spot
	tags     map[string]string
}

func spotOf(word string) spot {
	along, right, _ := strings.Cut(word, "/")
	a, _ := strconv.Atoi(along)
	r, _ := strconv.Atoi(right)
	return spot{a % 30_000, r % 1000}
}

func withTags(tags map[string]string, words []string) map[string]string {
	for _, word := range words {
		key, value, _ := strings.Cut(strings.Replace(word, "rs:", "railway:signal:", 1), "=")
		if tags[key] = value; key == "name" || key == "ref" {
			tags[key] = strings.ReplaceAll(value, "_", " ")
		}
		if value == "-" {
			delete(tags, key)
		}
	}
	return tags
}

func parseSketch(rows string) *sketch {
	s := &sketch{nodes: map[spot]map[string]string{}}
	for row := range strings.Lines(rows) {
		switch w := append(strings.Fields(row), "", "", ""); w[0] {
		case "track":
			tags := map[string]string{"railway": "rail", "ref": "1000", "maxspeed": "120", "electrified": "contact_line"}
			s.tracks = append(s.tracks, sketchedTrack{spotOf(w[1]), spotOf(w[2]), withTags(tags, w[3:])})
		case "at":
			s.nodes[spotOf(w[1])] = withTags(map[string]string{}, w[2:])
		case "bend":
			s.radius = float64(spotOf(w[1]).along)
		case "unmarked":
			s.unmarked = true
		}
	}
	return s
}

// degrees uses the lengths of a degree at 50° north.
func (s *sketch) degrees(p spot) (lat, lon float64) {
	north, east, angle := float64(p.along), 0.0, 0.0
	if s.radius != 0 && p.along > 1000 {
		angle = min(north-1000, 1000) / s.radius
		beyond := max(0, north-2000)
		north, east = 1000+s.radius*math.Sin(angle)+beyond*math.Cos(angle), s.radius*(1-math.Cos(angle))+beyond*math.Sin(angle)
	}
	return 50 + (north-float64(p.right)*math.Sin(angle))/111_229, 11 + (east+float64(p.right)*math.Cos(angle))/71_696
}

func (s *sketch) spotsOf(t sketchedTrack) []spot {
	spots := []spot{t.from}
	for step, p := cmp.Compare(t.to.along, t.from.along), t.from; p.right == t.to.right && p != t.to; {
		if p.along += step; p != t.to && (p.along%50 == 0 || s.nodes[p] != nil) {
			spots = append(spots, p)
		}
	}
	return append(spots, t.to)
}

func (s *sketch) xml() string {
	var ways, nodes strings.Builder
	writeTags := func(to *strings.Builder, tags map[string]string) {
		for _, key := range slices.Sorted(maps.Keys(tags)) {
			fmt.Fprintf(to, `<tag k="%s" v="%s"/>`, html.EscapeString(key), html.EscapeString(tags[key]))
		}
	}
	id := func(p spot) int { return p.along*2000 + p.right }
	all := maps.Clone(s.nodes)
	for i, t := range s.tracks {
		fmt.Fprintf(&ways, `<way id="%d">`, i+1)
		for _, p := range s.spotsOf(t) {
			if fmt.Fprintf(&ways, `<nd ref="%d"/>`, id(p)); all[p] == nil {
				if all[p] = map[string]string{}; p.along%500 == 0 && !s.unmarked {
					all[p] = map[string]string{"railway": "milestone", "railway:position": fmt.Sprint(10 + float64(p.along)/1000)}
				}
			}
		}
		writeTags(&ways, t.tags)
		ways.WriteString("</way>\n")
	}
	for _, p := range slices.SortedFunc(maps.Keys(all), func(a, b spot) int { return id(a) - id(b) }) {
		lat, lon := s.degrees(p)
		fmt.Fprintf(&nodes, `<node id="%d" lat="%.7f" lon="%.7f">`, id(p), lat, lon)
		writeTags(&nodes, all[p])
		nodes.WriteString("</node>\n")
	}
	return "<osm>\n" + nodes.String() + ways.String() + "</osm>"
}

func mapOf(t *testing.T, rows string) (*osmline.Map, error) {
	source := parseSketch(rows).xml()
	railways, err := osmfile.Parse(t.Context(), strings.NewReader(source), int64(len(source)), func(float64) {})
	if err != nil {
		return nil, err
	}
	return osmline.New("a.osm", railways)
}

func piecesOf(t *testing.T, rows string) []*osmline.Piece {
	t.Helper()
	m, err := mapOf(t, rows)
	if err != nil {
		t.Fatal(err)
	}
	pieces, err := m.Trace(t.Context(), m.Lines[0])
	if err != nil {
		t.Fatal(err)
	}
	return pieces
}
