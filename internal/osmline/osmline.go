// Package osmline makes lines from OpenStreetMap data. docs/openstreetmap.md says what it takes and what it guesses.
//
// A [Map] lists the lines of a file. Tracing one gives its pieces, each with a course for either direction:
// the route on the regular track, and its kilometres. A section of a course becomes a line file.
package osmline

import (
	"cmp"
	"context"
	"errors"
	"maps"
	"math"
	"slices"

	"bogenschnell/assets/text"
	"bogenschnell/internal/importer"
	"bogenschnell/internal/osmfile"
	"bogenschnell/internal/yamlfile"
	"bogenschnell/lessons"
)

// Map is the railways of a file.
type Map struct {
	// Lines has at least one, and is ordered by number.
	Lines []Line

	file    string
	network *network
}

// Line is what can be said of a line before it is traced.
type Line struct {
	Ref, Name string
	TrackKm   float64 // of all its tracks together
}

// Read is [osmfile.Read], and then lists the lines.
func Read(ctx context.Context, path string, progress func(done float64)) (*Map, error) {
	railways, err := osmfile.Read(ctx, path, progress)
	if err != nil {
		return nil, err
	}
	return New(path, railways)
}

// New lists the lines among some railways. The name of their file serves for messages.
// Like all errors of this package, its error is [lessons.Problems].
func New(file string, railways *osmfile.Railways) (*Map, error) {
	m := &Map{file: file, network: newNetwork(railways)}
	for ref, segments := range m.network.ofLine {
		l, named := Line{Ref: ref}, map[string]float64{} // km by name
		for _, s := range segments {
			km := m.network.length(leg(2*s)) / 1000
			if name := m.network.tagsOf(leg(2 * s)).Find("name"); name != "" && name != ref {
				named[name] += km
			}
			l.TrackKm += km
		}
		for _, name := range slices.Sorted(maps.Keys(named)) {
			if named[name] > named[l.Name] {
				l.Name = name
			}
		}
		if l.Name = cmp.Or(railways.Names[ref], l.Name); l.TrackKm >= yamlfile.ShortestLineKm {
			m.Lines = append(m.Lines, l)
		}
	}
	if m.Lines == nil {
		return nil, m.refuse(text.M("problem.osm.no-lines"))
	}
	slices.SortFunc(m.Lines, func(a, b Line) int { return cmp.Or(cmp.Compare(len(a.Ref), len(b.Ref)), cmp.Compare(a.Ref, b.Ref)) })
	return m, nil
}

func (m *Map) refuse(cause text.Message) error { return lessons.Problems{{File: m.file, Cause: cause}} }

// Piece is a part of a line that a train can run along from end to end.
type Piece struct {
	Line
	FromKm, ToKm float64
	Stations     []Station // by rising kilometres

	source          *Map
	rising, falling *course
}

// Station is a place at which a section can begin or end.
type Station struct {
	Name string
	Km   float64
}

// Trace gives the pieces of a line, the longest first. There is one, unless the file lacks some of its track.
func (m *Map) Trace(ctx context.Context, l Line) (pieces []*Piece, err error) {
	const mostTrackKm = 5 * yamlfile.LongestLineKm
	if l.TrackKm > mostTrackKm {
		return nil, m.refuse(text.M("problem.osm.line-too-long", text.String("ref", l.Ref), text.Count("most", mostTrackKm)))
	}
	r := m.network.routerFor(ctx, l.Ref)
	for _, spine := range r.spines() {
		p := &Piece{Line: l, source: m}
		p.rising, p.falling = r.courses(spine)
		up, down := p.rising.extent(), p.falling.extent()
		p.FromKm, p.ToKm = max(p.rising.km(up.from), p.falling.km(down.to)), min(p.rising.km(up.to), p.falling.km(down.from))
		for _, s := range p.rising.stations {
			p.Stations = append(p.Stations, Station{s.name, p.rising.km(s.at)})
		}
		pieces = append(pieces, p)
	}
	return pieces, ctx.Err()
}

// Choice is the section that is to become a line. Its kilometres fall for the other direction.
type Choice struct {
	FromKm, ToKm float64
	GNT          GNT
}

// GNT says where a section gets it.
type GNT int

// The ways to lay it out.
const (
	GNTMappedOrEverywhere GNT = iota // where the file has it, and throughout if that is nowhere
	GNTMapped
	GNTEverywhere
)

// Beyond is where a section ends so that it holds the whole platform of the station. The section's other end is given.
func (s Station) Beyond(otherKm float64) float64 {
	const margin = 0.16
	return math.Round((s.Km+math.Copysign(margin, s.Km-otherKm))*100) / 100
}

// find gives the course and the part of it that a choice means.
func (p *Piece) find(c Choice) (*course, span, bool) {
	course := p.rising
	if c.ToKm < c.FromKm {
		course = p.falling
	}
	if !(math.Abs(c.FromKm) < yamlfile.FurthestKm && math.Abs(c.ToKm) < yamlfile.FurthestKm) {
		return nil, span{}, false
	}
	first, last := course.extent().from-overhang, course.extent().to+overhang
	from, to := course.find(c.FromKm, first, last), course.find(c.ToKm, first, last)
	if from == nil || to == nil {
		return nil, span{}, false
	}
	return course, span{from[0], to[len(to)-1]}, true
}

// Has tells whether both ends of a choice lie on the piece.
func (p *Piece) Has(c Choice) bool {
	_, _, found := p.find(c)
	return found
}

// LacksGNT tells whether the file has none in a section of the piece.
func (p *Piece) LacksGNT(c Choice) bool {
	course, part, found := p.find(c)
	if !found {
		return false
	}
	s := &section{course: course, span: part}
	s.takeGNT(GNTMapped)
	return s.gnt == nil
}

// Import makes the line. All that was guessed or left out is in the line's own notes.
func (p *Piece) Import(c Choice) (*importer.Result, error) {
	course, part, found := p.find(c)
	ends := []text.Arg{text.Number("from", c.FromKm, -1), text.Number("to", c.ToKm, -1)}
	if !found {
		return nil, p.source.refuse(text.M("problem.osm.km-off-line", append(ends, text.String("ref", p.Ref),
			text.Number("first", p.FromKm, 1), text.Number("last", p.ToKm, 1))...))
	}
	if km := float64(part.length()) / 1000; km < yamlfile.ShortestLineKm || km > yamlfile.LongestLineKm {
		return nil, p.source.refuse(text.M("problem.osm.length", append(ends,
			text.Number("shortest", yamlfile.ShortestLineKm, -1), text.Count("longest", yamlfile.LongestLineKm))...))
	}
	s := newSection(course, part, c.GNT)
	source := s.yaml(p.nameOf(s))
	l, err := lessons.ParseLine(p.source.file, source)
	if problems, ok := errors.AsType[lessons.Problems](err); ok { // only a line that is too large as a whole
		return nil, p.source.refuse(text.M("problem.import.unloadable", text.Nested("cause", problems[0].Cause.Key, problems[0].Cause.Args...)))
	}
	result := &importer.Result{YAML: source, Line: l}
	if l.ESCapped {
		result.Notes = []text.Message{text.M("note.capped")}
	}
	return result, nil
}

// nameOf tells the two directions apart: by the stations at the ends, or else by the kilometres.
func (p *Piece) nameOf(s *section) string {
	const nearEnd = 1000
	if n := len(s.stations); n > 1 && s.stations[0].at < s.from+nearEnd && s.stations[n-1].at > s.to-nearEnd {
		return p.Ref + " " + s.stations[0].name + " – " + s.stations[n-1].name
	}
	whole := func(position int) string { return number(math.Round(s.kmAt(position))).Text() }
	return yamlfile.Plain(p.Ref + " " + p.Name + " km " + whole(s.from) + " – " + whole(s.to))
}
