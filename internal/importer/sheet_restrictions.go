package importer

import (
	"regexp"

	"bogenschnell/assets/text"
)

// endOfLa is what ends a temporary restriction in its column.
var endOfLa = regexp.MustCompile(`(?i)^((la[ -]?)?ende?|e|lf ?3|0|[-–—]+)$`)

// addRestrictions lets each run from its row to the kilometre under "La bis", or else to the row that ends it or has another speed.
func (s *sheet) addRestrictions(d *draft, places []place) {
	var open *place // the row of the last one, while its end is not known
	for i, p := range places {
		speed, begins := p.values[laColumn]
		_, bounded := p.values[laEndColumn]
		if open != nil && begins && speed == open.values[laColumn] && !bounded && !p.endsLa {
			continue
		}
		if open != nil && (begins || p.endsLa) {
			d.temporary[len(d.temporary)-1].toKm, open = p.km, nil
		}
		if bounded && !begins {
			s.complain(p.row, "import.la-without-speed")
		} else if begins && s.beginRestriction(d, p) && !bounded {
			open = &places[i]
		}
	}
	if open != nil && s.log.Count() == 0 { // or else its end may have been unreadable
		s.complain(open.row, "import.la-open", text.Number("km", open.km, -1))
	}
}

// beginRestriction adds the one of a row, unless that has a problem.
func (s *sheet) beginRestriction(d *draft, p place) (added bool) {
	const gap = 0.001 // km; one must end before the next begins
	sense, speed := sign(d.to-d.from), p.values[laColumn]
	end, bounded := p.values[laEndColumn]
	switch n := len(d.temporary); {
	case speed == unreadable || end == unreadable && s.log.Count() > 0:
	case bounded && ((end-p.km)*sense <= 0 || (end-d.to)*sense > 0):
		s.complain(p.row, "import.la-end", text.Number("km", p.km, -1), text.Number("end", end, -1))
	case n > 0 && (p.km-d.temporary[n-1].toKm)*sense < 0:
		s.complain(p.row, "import.la-overlaps", text.Number("end", d.temporary[n-1].toKm, -1))
	default:
		if n > 0 && p.km == d.temporary[n-1].toKm {
			d.temporary[n-1].toKm -= gap * sense
		}
		d.temporary, added = append(d.temporary, restriction{p.km, end, speed}), true
	}
	return added
}
