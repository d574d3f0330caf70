package osmline

import (
	"math"
	"slices"
	"strings"

	"bogenschnell/assets/text"
	"bogenschnell/engine/line"
	"bogenschnell/internal/importer"
	"bogenschnell/internal/yamlfile"
)

const (
	unknown      = 0
	assumedSpeed = 80 // km/h, on a line for which the file has none at all
)

// speedOf reads km/h or mph, and gives unknown for all else.
func speedOf(value string) int {
	const kmInMile = 1.609344
	number, inMiles := strings.CutSuffix(strings.TrimSuffix(value, "km/h"), "mph")
	speed, ok := yamlfile.ParseNumber(strings.TrimSpace(number))
	if inMiles {
		speed *= kmInMile
	}
	if !ok || speed < yamlfile.LowestSpeed || speed > yamlfile.HighestSpeed {
		return unknown
	}
	return int(math.Round(speed))
}

// board is an Lf 5 or Lf 7 that faces the train.
type board struct{ at, speed int }

func (s *section) boards() (boards []board) {
	for _, t := range s.things {
		speed := speedOf(t.tags.Find(signalKey + "speed_limit:speed"))
		switch kind := t.signal("speed_limit"); {
		case !t.faces():
		case (kind == "lf7" || kind == "lf5") && speed != unknown:
			boards = append(boards, board{t.at, speed})
		case kind == "lf2" || kind == "lf1/2":
			s.note(place(t.at), text.M("osm.note.temporary"))
		}
	}
	return boards
}

// boardLeeway is how far a board may stand from the place where the track's speed changes.
const boardLeeway = 150

// takeSpeeds makes column 2a. The speed of the track counts, and a board only where the track has none.
func (s *section) takeSpeeds() {
	mapped := stretchesOf(s.course, func(st *step) int { return speedOf(st.directed("maxspeed")) })
	boards := s.boards()
	for i, m := range mapped {
		if m.value != unknown {
			s.rs = extend(s.rs, m)
			continue
		}
		var beside []int
		for _, other := range mapped[max(0, i-1):min(len(mapped), i+2)] {
			if other.value != unknown {
				beside = append(beside, other.value)
			}
		}
		fill, why := stretch[int]{m.span, assumedSpeed}, "osm.note.speed-assumed"
		if beside != nil {
			fill.value, why = slices.Min(beside), "osm.note.speed-gap"
		}
		for _, b := range boards {
			if b.at >= m.from-boardLeeway && b.at < m.to-boardLeeway {
				s.fillSpeed(stretch[int]{span{fill.from, b.at}, fill.value}, why)
				fill, why = stretch[int]{span{max(b.at, m.from), m.to}, b.speed}, "osm.note.speed-from-board"
			}
		}
		s.fillSpeed(fill, why)
	}
	s.levelPeaks()
	for _, b := range boards {
		near := cut(s.rs, span{b.at, b.at + 2*boardLeeway})
		if where(near, b.speed) == nil {
			s.note(place(b.at), text.M("osm.note.board-differs", text.Count("board", b.speed), text.Count("speed", near[len(near)-1].value)))
		}
	}
}

// levelPeaks takes out a higher speed that holds for so short a way that it can only be a slip of the mapper's.
func (s *section) levelPeaks() {
	const shortest = 100
	for i := 1; i+1 < len(s.rs); i++ {
		if peak, beside := &s.rs[i], max(s.rs[i-1].value, s.rs[i+1].value); peak.length() < shortest && peak.value > beside {
			s.note(peak.span, text.M("osm.note.speed-peak", text.Count("mapped", peak.value), text.Count("speed", beside)))
			peak.value = beside
		}
	}
	s.rs = joined(s.rs)
}

func (s *section) fillSpeed(fill stretch[int], why string) {
	if fill.length() > 0 {
		s.rs = extend(s.rs, fill)
		s.note(fill.span, text.M(why, text.Count("speed", fill.value)))
	}
}

// answer is what a tag says to a question of yes or no.
type answer int

const (
	unsaid answer = iota
	yes
	no
)

func answerOf(value string) answer {
	switch value {
	case "":
		return unsaid
	case "no", "none":
		return no
	default:
		return yes
	}
}

func gntOf(st *step) answer {
	for _, a := range []answer{answerOf(st.tags.Find("railway:gnt")), answerOf(st.tags.Find("railway:tilting"))} {
		if a != unsaid {
			return a
		}
	}
	if speedOf(st.directed("maxspeed:tilting")) != unknown {
		return yes
	}
	return unsaid
}

// takeGNT finds the stretches with GNT.
func (s *section) takeGNT(wanted GNT) {
	const widestGap, shortest = 2000, 500
	mapped := stretchesOf(s.course, gntOf)
	var gaps, short []span
	for i := 1; i+1 < len(mapped); i++ {
		if m := &mapped[i]; m.value == unsaid && m.length() <= widestGap && mapped[i-1].value == yes && mapped[i+1].value == yes {
			m.value, gaps = yes, append(gaps, m.span)
		}
	}
	for _, equipped := range where(cut(joined(mapped), s.span), yes) {
		if equipped.length() >= shortest {
			s.gnt = append(s.gnt, equipped)
		} else {
			short = append(short, equipped)
		}
	}
	if everywhere := wanted == GNTEverywhere; everywhere || s.gnt == nil && wanted == GNTMappedOrEverywhere {
		s.note(s.span, text.M(map[bool]string{false: "osm.note.gnt-unmapped", true: "osm.note.gnt-everywhere"}[everywhere]))
		s.gnt = []span{s.span}
		return
	}
	if s.gnt == nil {
		s.note(s.span, text.M("osm.note.gnt-none"))
	}
	s.noteEach(gaps, text.M("osm.note.gnt-gap"))
	s.noteEach(short, text.M("osm.note.gnt-short"))
	s.noteEach(s.gnt, text.M("osm.note.gnt"))
}

// toDerive stands for a tilting speed that the file does not give.
const toDerive = -1

// tilting is column 2b as far as the file gives it, and never below column 2a.
func (s *section) tilting() (es []stretch[int]) {
	mapped := stretchesOf(s.course, func(st *step) int {
		if value := st.directed("maxspeed:tilting"); answerOf(value) == no || speedOf(value) != unknown {
			return speedOf(value)
		}
		return toDerive
	})
	for _, rs := range s.rs {
		for _, m := range cut(mapped, rs.span) {
			if m.value != toDerive {
				m.value = max(m.value, rs.value)
			}
			es = append(es, m) // never joined, so that each lies within one speed of column 2a
		}
	}
	return es
}

// columns is a row of the timetable.
type columns struct{ rs, es int }

// fastestRow is the most that a train may run without LZB. A higher column 2a would lie above 2b, which the GNT caps there.
const fastestRow = int(line.HighestES)

func (s *section) addRow(at span, row columns) {
	if row.rs > fastestRow {
		row = columns{fastestRow, fastestRow}
	}
	s.speeds = extend(s.speeds, stretch[columns]{at, row})
}

func (s *section) noteTooFast() {
	var tooFast []stretch[bool]
	for _, rs := range s.rs {
		tooFast = extend(tooFast, stretch[bool]{rs.span, rs.value > fastestRow})
	}
	s.noteEach(where(tooFast, true), text.M("osm.note.speed-capped", text.Count("speed", fastestRow)))
}

// takeColumns needs the curves and the signals, on which a derived column 2b rests.
func (s *section) takeColumns() {
	tilting, from := s.tilting(), s.from
	plain := func(until int) {
		for _, rs := range cut(s.rs, span{from, until}) {
			if rs.length() > 0 {
				s.addRow(rs.span, columns{rs.value, rs.value})
			}
		}
	}
	var derived []stretch[bool]
	for _, equipped := range s.gnt {
		plain(equipped.from)
		derived = append(derived, stretch[bool]{})
		for _, es := range cut(tilting, equipped) {
			rs := highest(s.rs, es.span)
			if derived = extend(derived, stretch[bool]{es.span, es.value == toDerive}); es.value == toDerive {
				es.value = max(rs, min(int(importer.DerivedES(float64(rs), s.sharpest(es.span))), s.signalledSpeed(es.span)))
			}
			s.addRow(es.span, columns{rs, es.value})
		}
		from = equipped.to
	}
	plain(s.to)
	s.noteTooFast()
	s.derived = where(derived, true) != nil
	s.noteEach(where(derived, true), text.M("osm.note.es-derived"))
}
