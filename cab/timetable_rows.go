package cab

import (
	"maps"
	"slices"
	"strings"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/border"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
)

// entry is one row of the timetable.
type entry struct {
	at           units.Length
	speedChanges bool
	remark       string
}

// entriesOf lists the rows in the order of travel.
func entriesOf(setup *engine.Setup, t *text.Translator) []entry {
	l := setup.Line
	changes, remarks := map[units.Length]bool{}, map[units.Length][]string{}
	for _, step := range slices.Concat(l.RS, l.ES) {
		changes[step.At], remarks[step.At] = true, nil
	}
	note := func(at units.Length, words string) { remarks[at] = append(remarks[at], words) }
	for _, station := range l.Stations {
		if slices.Contains(setup.Stops, station) {
			note(station.At, t.T("timetable.stop", text.String("station", station.Name)))
		} else {
			note(station.At, station.Name)
		}
	}
	for _, signal := range l.Signals {
		note(signal.DistantAt, t.T("timetable.distant", text.String("signal", signal.Name)))
		note(signal.At, t.T("timetable.main", text.String("signal", signal.Name)))
		note(min(signal.SlowUntil, l.Length()), t.T("timetable.points-end"))
	}
	inGNT := false
	for _, p := range l.DataPoints {
		switch {
		case p.Last:
			inGNT = false
			note(p.At, t.T("timetable.gnt-end"))
		case p.Admits() && !inGNT:
			inGNT = true
			note(p.At, t.T("timetable.gnt-start"))
		}
	}
	for _, b := range l.Boards {
		switch args := []text.Arg{text.String("board", string(b.Kind)), text.Number("speed", b.Speed, -1)}; {
		case b.Kind == line.Lf2 || b.Kind == line.Lf3:
			note(b.At, t.T("timetable."+strings.ReplaceAll(strings.ToLower(string(b.Kind)), " ", ""), args...))
		case b.Kind.Announces():
			note(b.At, t.T("timetable.announcing", args...))
		default:
			note(b.At, string(b.Kind))
		}
	}
	noteBorderAndRadio(setup, t, note)
	note(setup.End, t.T("timetable.finish"))

	var entries []entry
	for _, at := range slices.Sorted(maps.Keys(remarks)) {
		entries = append(entries, entry{at, changes[at], strings.Join(remarks[at], ", ")})
	}
	return entries
}

func noteBorderAndRadio(setup *engine.Setup, t *text.Translator, note func(units.Length, string)) {
	l := setup.Line
	if b := l.Border; b != nil {
		note(b.AnnouncedAt, t.T("timetable.announcing-group"))
		note(b.At, t.T("timetable.executing-group"))
		if check := b.At + border.CoherenceDistance; setup.Vehicle.Border.TGV && check < l.Length() {
			note(check, t.T("timetable.coherence"))
		}
	}
	if l.Radio.Begins {
		note(l.Radio.From, t.T("timetable.radio-start"))
	}
	if l.Radio.Ends {
		note(l.Radio.To, t.T("timetable.radio-end"))
	}
	if setup.Radio.Role != "" {
		note(setup.Radio.BankingUntil, t.T("timetable.banking-end"))
	}
}
