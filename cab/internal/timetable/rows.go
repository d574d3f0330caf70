// Package timetable lays a line out as a Buchfahrplan, and draws it. Paragraphs are those of Ril 408.2341A01.
package timetable

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/border"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
)

// speed is an entry in column 2a or 2b, with its kilometre in 1a or 1b. The zero speed is none.
type speed struct {
	value   units.Speed
	inverse bool // no signal shows it (4 (3))
}

// symbol is a sign that is drawn in column 3a.
type symbol int

const (
	noSymbol  symbol = iota
	shortened        // the braking distance is more than 5 % short (5 (2) i)
	gntBegins        // 5 (2) q
	gntEnds
	tunnelBegins // 5 (2) r
	tunnelEnds
)

// remark is an entry in column 3a, with its kilometre in 3b.
type remark struct {
	words   string
	gloss   string // explains a sign to a learner
	symbol  symbol
	station bool
	stop    bool // column 4 orders one (7 (3))

	arrive, depart time.Duration // columns 4 and 5; 0 for none
}

// row is one line of the timetable.
type row struct {
	at     units.Length
	speeds [2]speed // in columns a and b
	remark
	sawteeth    int  // the lines from here on (5 (2) o)
	slopeBegins bool // their number changes here, which has its kilometre in 3b (3 (3) f)
}

// rowsOf lists the rows in the order of travel. Each remark has one of its own.
func rowsOf(setup *engine.Setup, t *text.Translator) (rows []row) {
	l := setup.Line
	first := map[units.Length]row{}
	profiles := []line.Profile{l.RS}
	if setup.Vehicle.HasGNT() {
		profiles = append(profiles, l.ES)
	}
	for column, profile := range profiles {
		for _, step := range profile {
			r := first[step.At]
			r.speeds[column] = speed{step.Value, !signalled(l, step)}
			first[step.At] = r
		}
	}
	before := 0
	for _, step := range l.Gradients {
		if now := sawteethFor(step.Value); now != before {
			r := first[step.At]
			r.slopeBegins, before = true, now
			first[step.At] = r
		}
	}
	remarks := remarksOf(setup, t)
	for at := range first {
		if remarks[at] == nil {
			remarks[at] = []remark{{}}
		}
	}
	for _, at := range slices.Sorted(maps.Keys(remarks)) {
		r := first[at]
		for _, remark := range remarks[at] {
			r.at, r.remark, r.sawteeth = at, remark, sawteethFor(l.Gradients.At(at))
			rows, r = append(rows, r), row{}
		}
	}
	return rows
}

// signalled tells whether a board shows this very speed where it begins. The board for a line's first speed stands before the line.
func signalled(l *line.Line, step line.Step[units.Speed]) bool {
	if step.At == l.RS[0].At {
		return step.Value == l.RS[0].Value
	}
	return slices.ContainsFunc(l.Boards, func(b line.Board) bool {
		return b.At == step.At && b.Speed == step.Value && (b.Kind == line.Lf7 || b.Kind == line.Lf5)
	})
}

func sawteethFor(gradient units.Permille) int {
	switch steepness := math.Abs(float64(gradient)); {
	case steepness > 20:
		return 2
	case steepness > 10:
		return 1
	default:
		return 0
	}
}

// remarks are those at each place.
type remarks map[units.Length][]remark

func (r remarks) add(at units.Length, entry remark) { r[at] = append(r[at], entry) }

func remarksOf(setup *engine.Setup, t *text.Translator) remarks {
	l, r := setup.Line, remarks{}
	for _, station := range l.Stations {
		times := setup.Schedule.At(station)
		r.add(station.At, remark{words: station.Name, station: true, stop: slices.Contains(setup.Stops, station), arrive: times.Arrive, depart: times.Depart})
	}
	r.addSignals(l, t)
	r.addGNT(l, t)
	for _, s := range l.Scenery.Structures {
		if s.Kind == line.Tunnel {
			r.add(s.From, remark{symbol: tunnelBegins, gloss: t.T("timetable.tunnel-start")})
			r.add(s.To, remark{symbol: tunnelEnds, gloss: t.T("timetable.tunnel-end")})
		}
	}
	for _, b := range l.Boards { // a trainee has no La beside the timetable
		if key := map[line.BoardKind]string{line.Lf2: "timetable.lf2", line.Lf3: "timetable.lf3"}[b.Kind]; key != "" {
			r.add(b.At, remark{words: t.T(key, text.String("board", string(b.Kind)), text.Number("speed", b.Speed, -1))})
		}
	}
	r.addBorderAndRadio(setup, t)
	r.add(cmp.Or(setup.End, l.Length()), remark{gloss: t.T("timetable.finish")})
	return r
}

func (r remarks) addGNT(l *line.Line, t *text.Translator) {
	inGNT := false
	for _, p := range l.DataPoints {
		switch {
		case p.Last:
			inGNT = false
			r.add(p.At, remark{symbol: gntEnds, gloss: t.T("timetable.gnt-end")})
		case p.Admits() && !inGNT:
			inGNT = true
			r.add(p.At, remark{symbol: gntBegins, gloss: t.T("timetable.gnt-start")})
		}
	}
}

func (r remarks) addBorderAndRadio(setup *engine.Setup, t *text.Translator) {
	l := setup.Line
	if b := l.Border; b != nil {
		r.add(b.AnnouncedAt, remark{words: t.T("timetable.announcing-group")})
		r.add(b.At, remark{words: t.T("timetable.executing-group")})
		if check := b.At + border.CoherenceDistance; setup.Vehicle.Border.TGV && check < l.Length() {
			r.add(check, remark{words: t.T("timetable.coherence")})
		}
	}
	if l.Radio.Begins { // 5 (2) u
		r.add(l.Radio.From, remark{words: t.T("timetable.radio-start")})
	}
	if l.Radio.Ends {
		r.add(l.Radio.To, remark{words: t.T("timetable.radio-end")})
	}
	if setup.Radio.Role != "" {
		r.add(setup.Radio.BankingUntil, remark{words: t.T("timetable.banking-end")})
	}
}
