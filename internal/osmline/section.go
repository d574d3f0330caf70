package osmline

import (
	"cmp"
	"math"
	"slices"

	"bogenschnell/assets/text"
	"bogenschnell/engine/line"
)

// overhang is how far, in metres, a line may reach beyond the track that the file has of it.
const overhang = 300

// section is the part of a course that becomes a line, and all that has been taken from it.
type section struct {
	*course
	span
	fromKm float64

	rs        []stretch[int] // of the whole course
	gnt       []span
	speeds    []stretch[columns]
	derived   bool
	curves    []stretch[int]
	gradients []stretch[float64]

	stations []station
	signals  []signal
	names    map[string]bool // of the signals

	structures    []stretch[line.StructureKind] // with gaps between them
	crossings     []int
	double, wired []stretch[bool]

	notes []note
}

// note is a guess, or something that was left out.
type note struct {
	span
	message text.Message
}

func newSection(c *course, part span, gnt GNT) *section {
	s := &section{course: c, span: part, fromKm: c.km(part.from), names: map[string]bool{}}
	s.note(part, text.M("osm.note.laid-out"))
	s.noteRoute()
	s.noteKilometres()
	s.takeSpeeds()
	s.takeGNT(gnt)
	s.takeCurves()
	s.takeGradients()
	signals := s.mainSignals()
	s.settleStations(signals)
	if s.takeSignals(signals); s.signals == nil {
		s.note(part, text.M("osm.note.no-signals"))
	}
	s.fitPlatforms()
	s.takeColumns()
	s.takeStructures()
	s.takeCrossings()
	s.takeTracks()
	s.takeCatenary()
	rank := func(n note) int { return map[bool]int{true: math.MinInt32, false: n.from}[n.span == part] }
	slices.SortStableFunc(s.notes, func(a, b note) int { return cmp.Compare(rank(a), rank(b)) })
	return s
}

func (s *section) contains(position int) bool { return position >= s.from && position <= s.to }

// kmAt is the kilometre in the line file, which counts on evenly across a jump.
func (s *section) kmAt(position int) float64 {
	return (math.Round(s.fromKm*1000) + float64(s.sense*(position-s.from))) / 1000
}

// note drops what lies outside the section.
func (s *section) note(at span, m text.Message) {
	if at.overlaps(s.span) || at.length() == 0 && s.contains(at.from) {
		s.notes = append(s.notes, note{at.within(s.span), m})
	}
}

func (s *section) noteEach(spans []span, m text.Message) {
	for _, at := range spans {
		s.note(at, m)
	}
}

func (s *section) noteRoute() {
	s.noteEach(where(stretchesOf(s.course, func(st *step) bool { return st.offLine }), true), text.M("osm.note.off-line"))
	s.noteEach(where(stretchesOf(s.course, func(st *step) bool { return st.wrongTrack }), true), text.M("osm.note.wrong-track"))
	for _, st := range s.steps {
		if st.filled {
			s.note(st.span, text.M("osm.note.track-gap"))
		}
	}
	const rounding = 10 // m, of a kilometre with two decimals
	for _, beyond := range []span{{s.from, s.extent().from}, {s.extent().to, s.to}} {
		if beyond.length() > rounding {
			s.note(beyond, text.M("osm.note.beyond-data"))
		}
	}
}

func (s *section) noteKilometres() {
	if s.unmarked {
		s.note(s.span, text.M("osm.note.unmarked"))
	}
	for _, m := range slices.CompactFunc(slices.Clone(s.rejects), func(a, b mark) bool { return a.km == b.km }) { // each track may have its own
		s.note(place(s.position(m.along)), text.M("osm.note.milestone", text.Number("km", m.km, -1)))
	}
	for _, c := range s.counts[1:] {
		if c.from > s.from {
			s.note(place(c.from), text.M("osm.note.km-jump", text.Number("km", s.km(c.from), 1)))
		}
	}
}
