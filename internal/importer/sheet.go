package importer

import (
	"cmp"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"bogenschnell/assets/text"
	"bogenschnell/internal/yamlfile"
)

// sheet reads the rows of a timetable sheet, from whichever kind of file.
type sheet struct {
	*job
	header             row
	layout             layout
	kmCommas, kmPoints bool // the decimal signs among its kilometres
}

// place is what a sheet says about one kilometre.
type place struct {
	row     int
	km      float64
	values  map[column]float64 // times are in seconds since midnight
	station string
	signal  string
	endsLa  bool
}

// readSheet takes the header and the rows below it.
func (j *job) readSheet(header row, rows []row) *draft {
	s := sheet{job: j, header: header, layout: j.readHeader(header)}
	if s.layout == nil {
		return nil
	}
	s.noteUnnamedColumns(rows)
	rows = s.dataRows(rows)
	if len(rows) < 2 {
		if j.log.Count() == 0 { // or else rows may have been refused already
			j.complain(header.number, "import.two-rows")
		}
		return nil
	}
	s.findDecimalSigns(rows)
	var places []place
	for _, r := range rows {
		if p, ok := s.readPlace(r); ok {
			places = append(places, p)
		}
	}
	if s.layout.cell(rows[0], rsColumn).empty() && (len(places) < 2 || places[0].km != places[1].km) {
		j.complain(rows[0].number, "import.first-speed")
	}
	return s.draft(s.inOrder(places))
}

func (s *sheet) noteUnnamedColumns(rows []row) {
	unnamed := map[int]bool{}
	for _, r := range rows {
		for i, c := range r.cells {
			if c.text != "" && s.header.cell(i).text == "" {
				unnamed[i] = true
			}
		}
	}
	var names []string
	for _, i := range slices.Sorted(maps.Keys(unnamed)) {
		names = append(names, columnLetters(i))
	}
	if names != nil {
		s.note(text.M("import.note.columns-unnamed", text.String("names", listed(names))))
	}
}

var (
	comment = regexp.MustCompile(`^# `)
	footer  = regexp.MustCompile(`^[*(]* ?\pL{4}`)
)

// dataRows leaves out a row of units, the header of a further page, and remarks.
// Words in place of a kilometre pass as a remark only below the table, lest a
// mistyped row be lost.
func (s *sheet) dataRows(rows []row) (data []row) {
	var remarks []string
	end := len(rows)
	for end > 0 && s.isRemark(rows[end-1], footer) {
		end--
	}
	for i, r := range rows {
		switch {
		case i >= end || s.isRemark(r, comment):
			remarks = append(remarks, strconv.Itoa(r.number))
		case !s.repeatsHeader(r) && !s.readUnits(r):
			data = append(data, r)
		}
	}
	if remarks != nil {
		s.note(text.M("import.note.remarks", text.String("rows", listed(remarks))))
	}
	return data
}

// isRemark tells whether a row has nothing in the known columns but such words under km.
func (s *sheet) isRemark(r row, words *regexp.Regexp) bool {
	for c, i := range s.layout {
		cell := r.cell(i)
		if !cell.empty() && (c != kmColumn || !words.MatchString(cell.text) || date.MatchString(cell.bare(c))) {
			return false
		}
	}
	return true
}

func (s *sheet) repeatsHeader(r row) bool {
	for _, i := range s.layout {
		if !strings.EqualFold(r.cell(i).text, s.header.cell(i).text) {
			return false
		}
	}
	return true
}

// readUnits tells whether the row holds only units, or rules such as ---, and checks the units.
func (s *sheet) readUnits(r row) bool {
	units := map[column][]string{}
	for c, i := range s.layout {
		words := slices.DeleteFunc(wordsOf(r.cell(i).text), func(word string) bool { return word == "in" })
		if r.cell(i).flaw != "" || len(words) == 0 && strings.Trim(r.cell(i).text, "-–—=_[]() ") != "" ||
			slices.ContainsFunc(words, func(word string) bool { return !isUnit(word) }) {
			return false
		}
		units[c] = words
	}
	for _, c := range columns {
		s.checkUnit(r.number, c, foreignUnit(c, units[c]))
	}
	return true
}

func (s *sheet) readPlace(r row) (p place, ok bool) {
	p = place{row: r.number, values: map[column]float64{}, station: s.name(r, stationColumn), signal: s.name(r, signalColumn)}
	p.endsLa = endOfLa.MatchString(s.layout.cell(r, laColumn).text)
	if s.layout.cell(r, kmColumn).empty() {
		s.complain(r.number, "import.km-missing")
	}
	p.km, ok = s.number(r, kmColumn)
	for _, c := range []column{rsColumn, esColumn, gradientColumn, radiusColumn, laColumn, laEndColumn} {
		if c == laColumn && p.endsLa || c == laEndColumn && isDash(s.layout.cell(r, c).text) {
			continue
		}
		if v, given := s.number(r, c); given {
			p.values[c] = v
		} else if !s.layout.cell(r, c).empty() {
			p.values[c] = unreadable
		}
	}
	for _, c := range []column{arriveColumn, departColumn} {
		if seconds, given := s.timeOfDay(r, c); given {
			p.values[c] = seconds
		}
	}
	return p, ok
}

func isDash(s string) bool { return s != "" && strings.Trim(s, "-–—") == "" }

// name is empty for a dash.
func (s *sheet) name(r row, of column) string {
	name := s.layout.cell(r, of).text
	if len([]rune(name)) > longestName {
		s.complain(r.number, "import.name-too-long", text.String("value", yamlfile.Excerpt(name)), text.Number("most", float64(longestName), 0))
	}
	if isDash(name) {
		return ""
	}
	return name
}

// inOrder checks that the kilometres keep to the direction that most of them
// take, and joins rows for the same kilometre.
func (s *sheet) inOrder(places []place) (joined []place) {
	var sense float64
	for i := 1; i < len(places); i++ {
		sense += sign(places[i].km - places[i-1].km)
	}
	if sense == 0 {
		sense = 1
	}
	for i, p := range places {
		switch {
		case i > 0 && p.km == places[i-1].km:
			if !joined[len(joined)-1].absorb(p) {
				s.complain(p.row, "import.km-twice", text.Number("km", p.km, -1), text.Number("row", float64(places[i-1].row), 0))
			}
			continue
		case i > 0 && (p.km-places[i-1].km)*sense < 0:
			s.complain(p.row, "import.km-order", text.Number("km", p.km, -1), text.Number("previous", places[i-1].km, -1))
		}
		joined = append(joined, p)
	}
	return joined
}

// absorb adds what another row says about the place, unless they contradict each other.
func (p *place) absorb(other place) bool {
	for c, v := range other.values {
		if own, given := p.values[c]; given && own != v {
			return false
		}
	}
	maps.Copy(p.values, other.values)
	p.station, p.signal, p.endsLa = cmp.Or(p.station, other.station), cmp.Or(p.signal, other.signal), p.endsLa || other.endsLa
	return cmp.Or(other.station, p.station) == p.station && cmp.Or(other.signal, p.signal) == p.signal
}
