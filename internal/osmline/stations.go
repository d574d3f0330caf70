package osmline

import (
	"slices"

	"bogenschnell/assets/text"
	"bogenschnell/engine/line"
)

const halfPlatform = int(line.PlatformLength / 2)

type station struct {
	at   int
	name string
	halt bool

	rank       int  // of the node that gave its place; the lowest is best
	kindStated bool // the file says whether it is a Haltepunkt
}

func (s station) platform() span { return span{s.at - halfPlatform, s.at + halfPlatform} }

// stationOf ranks a stop on the route above one on the next track, and that above a node that stands for the whole station.
func stationOf(n neighbour) (s station, is bool) {
	s.name = n.tags.Find("name")
	switch kind := n.tags.Find("railway"); {
	case slices.Contains([]string{"subway", "light_rail", "tram", "monorail", "funicular", "miniature"}, n.tags.Find("station")):
		return s, false
	case kind == "station" || kind == "halt":
		s.rank, s.halt, s.kindStated = 2, kind == "halt", true
	case kind != "stop" && n.tags.Find("public_transport") != "stop_position":
		return s, false
	case !n.onRoute:
		s.rank = 1
	}
	return s, true
}

// findStations makes one station of all nodes that lie close together, or share a name.
func (c *course) findStations(neighbours []neighbour) {
	const nearest, largest = 500, 2000
	for _, n := range neighbours {
		s, is := stationOf(n)
		if !is {
			continue
		}
		s.at = c.position(n.along)
		last := len(c.stations) - 1
		if last < 0 || s.at-c.stations[last].at >= nearest && (s.name != c.stations[last].name || s.at-c.stations[last].at >= largest) {
			c.stations = append(c.stations, s)
			continue
		}
		better, other := c.stations[last], s
		if s.rank < better.rank {
			better, other = s, better
		}
		if better.name == "" {
			better.name = other.name
		}
		if !better.kindStated {
			better.halt, better.kindStated = other.halt, other.kindStated
		}
		c.stations[last] = better
	}
	c.stations = slices.DeleteFunc(c.stations, func(s station) bool { return s.name == "" })
}

// settleStations tells a Bahnhof from a Haltepunkt where the file does not: by the signal that leads to it, or by points nearby.
func (s *section) settleStations(signals []signal) {
	const pointsWithin = 500
	s.stations = slices.Clone(s.course.stations)
	for i := range s.stations {
		st := &s.stations[i]
		if st.kindStated {
			continue
		}
		_, isBahnhof := s.has("switch", span{st.at - pointsWithin, st.at + pointsWithin})
		if next, _ := slices.BinarySearchFunc(signals, st.at, func(s signal, at int) int { return s.at - at }); next > 0 {
			before := signals[next-1]
			isBahnhof = isBahnhof || (before.function == "entry" || before.function == "intermediate") && st.at-before.at <= int(line.LongestStation)
		}
		st.halt = !isBahnhof
		s.note(place(st.at), text.M(map[bool]string{false: "osm.note.bahnhof", true: "osm.note.halt"}[st.halt], text.String("name", st.name)))
	}
}

// fitPlatforms moves each platform clear of the main signals, since a stop is often mapped at its end.
func (s *section) fitPlatforms() {
	const room = halfPlatform + 20
	for i := range s.stations {
		st := &s.stations[i]
		j := slices.IndexFunc(s.signals, func(signal signal) bool { return signal.at > st.at-room && signal.at < st.at+room })
		if j < 0 {
			continue
		}
		was := st.at
		if st.at = s.signals[j].at - room; s.signals[j].at < was {
			st.at = s.signals[j].at + room
		}
		s.note(place(st.at), text.M("osm.note.platform-moved", text.String("name", st.name), text.Count("metres", max(st.at-was, was-st.at))))
	}
	s.stations = slices.DeleteFunc(s.stations, func(st station) bool { return !s.contains(st.at) })
}
