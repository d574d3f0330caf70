package osmline

import (
	"slices"
	"strconv"

	"bogenschnell/assets/text"
	"bogenschnell/engine/line"
)

const shortestStructure = 10 // m, in a line file

func structureOf(st *step) line.StructureKind {
	switch tunnel := st.tags.Find("tunnel"); {
	case answerOf(tunnel) == yes && tunnel != "building_passage":
		return line.Tunnel
	case answerOf(st.tags.Find("bridge")) == yes:
		return line.Bridge
	default:
		return ""
	}
}

// takeStructures keeps tunnels and bridges out of the platforms, since the view cannot show both at one place.
func (s *section) takeStructures() {
	free := s.from // all before it is taken
	for _, m := range cut(stretchesOf(s.course, structureOf), s.span) {
		if m.value == "" {
			continue
		}
		rest := span{max(m.from, free), 0}
		rest.to = min(s.to, max(m.to, rest.from+shortestStructure))
		add := func(part span) {
			if part.length() >= shortestStructure {
				s.structures, free = append(s.structures, stretch[line.StructureKind]{part, m.value}), part.to
			}
		}
		for _, st := range s.stations {
			if platform := st.platform(); platform.overlaps(rest) {
				s.note(platform.within(rest), text.M("osm.note."+string(m.value)+"-at-platform"))
				add(span{rest.from, platform.from})
				rest.from = platform.to
			}
		}
		add(rest)
	}
}

// takeCrossings makes one of the several nodes that a wide road may have.
func (s *section) takeCrossings() {
	const oneRoad = 30
	previous := s.from - oneRoad
	for _, t := range s.thingsIn(s.span) {
		if t.tags.Find("railway") != "level_crossing" || t.at-previous < oneRoad {
			continue
		}
		previous = t.at
		road := span{t.at - int(line.CrossingWidth), t.at + int(line.CrossingWidth)}
		switch {
		case highest(s.rs, road) > int(line.FastestCrossing):
			s.note(place(t.at), text.M("osm.note.crossing-too-fast", text.Number("most", line.FastestCrossing, 0)))
		case slices.ContainsFunc(s.stations, func(st station) bool { return st.platform().overlaps(road) }),
			slices.ContainsFunc(s.structures, func(other stretch[line.StructureKind]) bool { return other.overlaps(road) }):
			s.note(place(t.at), text.M("osm.note.crossing-no-room"))
		default:
			s.crossings = append(s.crossings, t.at)
		}
	}
}

// takeTracks passes over the loop of a station on single track, and over a flyover on double track.
func (s *section) takeTracks() {
	const shortest = 2000
	s.double = cut(withoutShort(stretchesOf(s.course, func(st *step) bool {
		lines, _ := strconv.Atoi(st.tags.Find("passenger_lines"))
		tracks, _ := strconv.Atoi(st.tags.Find("tracks"))
		return lines != 1 && st.doubleTrack || max(lines, tracks) > 1
	}), shortest), s.span)
}

// takeCatenary fills a gap from the stretch before it, or else from the one after.
func (s *section) takeCatenary() {
	const shortest = 200
	mapped := stretchesOf(s.course, func(st *step) answer {
		if value := st.tags.Find("electrified"); value != "rail" && value != "4th_rail" {
			return answerOf(value)
		}
		return no
	})
	wired := len(mapped) > 1 && mapped[1].value == yes
	for _, m := range mapped {
		if m.value != unsaid {
			wired = m.value == yes
		} else {
			s.note(m.span, text.M(map[bool]string{false: "osm.note.catenary-none", true: "osm.note.catenary"}[wired]))
		}
		s.wired = extend(s.wired, stretch[bool]{m.span, wired})
	}
	s.wired = cut(withoutShort(s.wired, shortest), s.span)
}
