package importer

import (
	"cmp"
	"strconv"

	"bogenschnell/assets/text"
)

// unreadable stands for a value that has been complained of, so that nothing more follows from it.
const unreadable = -1

// draft makes a line of the places. Each holds from its kilometre on, and the last ends the line.
func (s *sheet) draft(places []place) *draft {
	if len(places) == 0 {
		return nil
	}
	last := places[len(places)-1]
	d := &draft{from: places[0].km, to: last.km}
	s.addSpeeds(d, places[:len(places)-1])
	s.addStations(d, places)
	s.addSignals(d, places)
	s.addRestrictions(d, places)
	for i, p := range places {
		if permille, given := p.values[gradientColumn]; given && i < len(places)-1 {
			d.gradients = append(d.gradients, gradient{p.km, permille})
		}
		if radius, given := p.values[radiusColumn]; given && i < len(places)-1 {
			c := curve{km: p.km}
			if radius != 0 {
				c.start, c.end = 1/radius, 1/radius
			}
			d.curves = append(d.curves, c)
		}
	}
	if n := len(d.speeds); n > 0 {
		if end := d.speeds[n-1]; cmp.Or(last.values[rsColumn], end.rs) != end.rs || cmp.Or(last.values[esColumn], end.es) != end.es {
			s.note(text.M("import.note.last-row", text.Number("row", float64(last.row), 0), text.Number("km", last.km, -1)))
		}
	}
	return d
}

// addSpeeds lets an empty speed keep the one before. Until the first entry in column 2b, that equals 2a.
func (s *sheet) addSpeeds(d *draft, places []place) {
	var rs, es float64
	var kept []string
	for _, p := range places {
		newRS, newES := p.values[rsColumn], p.values[esColumn]
		if newRS == 0 && newES == 0 {
			continue
		}
		if newES == 0 && es > 0 && newRS < rs {
			kept = append(kept, strconv.Itoa(p.row))
		}
		rs, es = cmp.Or(newRS, rs), cmp.Or(newES, es)
		if es > 0 && es < rs {
			problem := "import.es-below-rs"
			if newES == 0 {
				problem = "import.kept-es-below-rs"
			}
			s.complain(p.row, problem, text.Number("rs", rs, -1), text.Number("es", es, -1))
		}
		d.speeds = append(d.speeds, speed{p.km, rs, cmp.Or(es, rs)})
	}
	d.hasES = es != 0
	if kept != nil {
		s.note(text.M("import.note.es-kept", text.String("rows", listed(kept))))
	}
}
