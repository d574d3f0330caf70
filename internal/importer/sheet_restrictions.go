package importer

import (
	"regexp"

	"bogenschnell/assets/text"
)

// endOfLa is what ends a temporary restriction in its column.
var endOfLa = regexp.MustCompile(`(?i)^((la[ -]?)?ende?|e|lf ?3|0|[-–—]+)$`)

// addRestrictions lets each run from its row to the kilometre under "La bis", or else to the row that ends it or has another speed.
func (s *sheet) addRestrictions(d *draft, places []place) {
	const gap = 0.001 // km; one must end before the next begins
	sense := sign(d.to - d.from)
	var open *place // the row of the last one, while its end is not known
	for i, p := range places {
		speed, begins := p.values[laColumn]
		end, bounded := p.values[laEndColumn]
		if open != nil && begins && speed == open.values[laColumn] && !bounded && !p.endsLa {
			continue
		}
		if open != nil && (begins || p.endsLa) {
			d.temporary[len(d.temporary)-1].toKm, open = p.km, nil
		}
		switch n := len(d.temporary); {
		case bounded && !begins:
			s.complain(p.row, "import.la-without-speed")
		case !begins || speed == unreadable || bounded && end == unreadable && s.log.Count() > 0:
		case bounded && ((end-p.km)*sense <= 0 || (end-d.to)*sense > 0):
			s.complain(p.row, "import.la-end", text.Number("km", p.km, -1), text.Number("end", end, -1))
		case n > 0 && (p.km-d.temporary[n-1].toKm)*sense < 0:
			s.complain(p.row, "import.la-overlaps", text.Number("end", d.temporary[n-1].toKm, -1))
		default:
			if n > 0 && p.km == d.temporary[n-1].toKm {
				d.temporary[n-1].toKm -= gap * sense
			}
			if d.temporary = append(d.temporary, restriction{p.km, end, speed}); !bounded {
				open = &places[i]
			}
		}
	}
	if open != nil && s.log.Count() == 0 { // or else its end may have been unreadable
		s.complain(open.row, "import.la-open", text.Number("km", open.km, -1))
	}
}
