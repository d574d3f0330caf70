package importer

import (
	"cmp"
	"maps"
	"regexp"
	"slices"
	"strings"

	"bogenschnell/assets/text"
	"bogenschnell/internal/yamlfile"
)

// column is a column of a timetable sheet, by its proper heading.
type column string

const (
	kmColumn       column = "km"
	rsColumn       column = "2a"
	esColumn       column = "2b"
	gradientColumn column = "Neigung"
	stationColumn  column = "Betriebsstelle"
	radiusColumn   column = "Radius"
	signalColumn   column = "Signal"
	laColumn       column = "La"
	laEndColumn    column = "La bis"
	arriveColumn   column = "Ankunft"
	departColumn   column = "Abfahrt"
)

var (
	lineColumns = []column{kmColumn, rsColumn, esColumn, gradientColumn, stationColumn, radiusColumn}
	// Of two that a heading fits, the later one counts.
	columns = append(slices.Clone(lineColumns), signalColumn, laEndColumn, laColumn, arriveColumn, departColumn)
)

// headings has the words that name each column.
var headings = map[column][]string{
	kmColumn:       {"km", "kilometer", "kilometre", "kilometrierung", "streckenkilometer", "streckenkm", "bahnkilometer"},
	rsColumn:       {"2a", "rs", "v2a", "regelgeschwindigkeit"},
	esColumn:       {"2b", "es", "v2b", "gnt", "neitech", "neigetechnik", "bogenschnell"},
	gradientColumn: {"neigung", "längsneigung", "streckenneigung", "steigung", "gradient", "gradiente"},
	stationColumn:  {"betriebsstelle", "betriebsstellen", "bst", "bahnhof", "station"},
	radiusColumn:   {"radius", "bogenradius", "halbmesser"},
	signalColumn:   {"signal", "signale", "hauptsignal", "hauptsignale", "signals"},
	laColumn:       {"la", "langsamfahrstelle", "langsamfahrstellen", "vorübergehende", "restriction"},
	laEndColumn:    {"la", "langsamfahrstelle", "restriction", "bis", "ende", "to"},
	arriveColumn:   {"an", "ank", "ankunft", "ankunftszeit", "arrival", "arrive"},
	departColumn:   {"ab", "abf", "abfahrt", "abfahrtszeit", "abfahrtzeit", "durchfahrt", "departure", "depart"},
}

// unitsOf has the units that each column can be in, in any of their spellings.
var unitsOf = map[column][]string{
	kmColumn:       {"km"},
	rsColumn:       {"km/h", "kmh", "kph"},
	esColumn:       {"km/h", "kmh", "kph"},
	gradientColumn: {"‰", "o/oo", "0/00", "%o", "mm/m", "promille", "permille"},
	radiusColumn:   {"m"},
	laColumn:       {"km/h", "kmh", "kph"},
	laEndColumn:    {"km"},
	arriveColumn:   {"uhr", "hh", "mm", "ss"},
	departColumn:   {"uhr", "hh", "mm", "ss"},
}

var (
	foreignUnits = []string{"%", "prozent", "percent", "mph", "m/s", "meter", "°", "grad"}
	speedWords   = []string{"v", "vmax", "vzul", "geschwindigkeit", "höchstgeschwindigkeit", "speed"}
	fillerWords  = []string{"spalte", "sp", "column", "profil", "in", "ab", "von", "from", "strecken", "bahn", "zul", "zulässige", "max"}

	headingWord = regexp.MustCompile(`km/h|m/s|mm/m|[o0]/[o0]{2}|%o|[‰%°]|[\pL\d]+`)
	spacedSpeed = regexp.MustCompile(`\b2[ .]([ab])\b`)
	nearlyES    = regexp.MustCompile(`^(2\pL|\db|b2|2bb)$`)
)

func isUnit(word string) bool {
	return slices.Contains(foreignUnits, word) || slices.ContainsFunc(columns, func(c column) bool { return slices.Contains(unitsOf[c], word) })
}

// heading is what a cell of the header says.
type heading struct {
	column column // "" if it is none of them
	unit   string // one that the column cannot be in
	rest   string // the words that are no unit or filler
	speed  bool   // it speaks of a speed
}

func wordsOf(s string) []string {
	return headingWord.FindAllString(spacedSpeed.ReplaceAllString(strings.ToLower(yamlfile.Excerpt(s)), "2$1"), -1)
}

func readHeading(s string) (h heading) {
	var names, units []string
	words := wordsOf(s)
	for _, word := range words {
		switch {
		case isUnit(word):
			units = append(units, word)
		case slices.Contains(speedWords, word):
			h.speed = true
		case !slices.Contains(fillerWords, word):
			names = append(names, word)
		}
	}
	if len(names) == 0 && !h.speed && slices.Contains(units, "km") {
		names = []string{"km"}
	} else if len(names) == 0 && !h.speed && slices.Contains(words, "ab") { // elsewhere it only means "from"
		names = []string{"ab"}
	}
	h.rest = strings.Join(names, " ")
	for _, c := range columns {
		if (len(names) > 1 || len(names) > 0 && c != laEndColumn) && !slices.ContainsFunc(names, func(name string) bool { return !slices.Contains(headings[c], name) }) {
			h.column, h.unit = c, foreignUnit(c, units)
		}
	}
	return h
}

func foreignUnit(c column, units []string) string {
	for _, unit := range units {
		if !slices.Contains(unitsOf[c], unit) {
			return unit
		}
	}
	return ""
}

// meant is the column that an unknown heading may be a slip for, or "".
func (h heading) meant() column {
	for _, c := range columns {
		name := yamlfile.Closest(h.rest, headings[c])
		longer := len(h.rest) - len(name) // "Vorsignal" and "Signalart" are columns of their own
		if len(h.rest) > 3 && name != "" && c != laEndColumn && (slices.Contains(lineColumns, c) || len(name) > 4 && max(longer, -longer) <= 1) {
			return c
		}
	}
	return ""
}

// findHeader gives the index of the row that names the most columns, and how
// many. A title above it may name one by chance.
func findHeader(rows []row) (index, known int) {
	for i, r := range rows[:min(len(rows), lastHeaderRow)] {
		found := map[column]bool{}
		for _, c := range r.cells {
			found[readHeading(c.text).column] = true
		}
		if delete(found, ""); len(found) > known {
			index, known = i, len(found)
		}
		if found[kmColumn] && found[rsColumn] {
			return i, len(columns) + len(found)
		}
	}
	return index, known
}

// layout has the index of each column that a sheet has.
type layout map[column]int

// readHeader gives nil if the rows below cannot be read.
func (j *job) readHeader(header row) layout {
	l, unknown := layout{}, map[int]heading{}
	for i, c := range header.cells {
		h := readHeading(c.text)
		_, twice := l[h.column]
		switch name := text.String("name", yamlfile.Excerpt(c.text)); {
		case c.text == "":
		case slices.Contains([]string{"bis", "to"}, h.rest):
			j.complain(header.number, "import.column-until", name)
		case h.column == "":
			unknown[i] = h
		case twice:
			j.complain(header.number, "import.column-twice", name, text.String("column", string(h.column)))
		default:
			l[h.column] = i
			j.checkUnit(header.number, h.column, h.unit)
		}
	}
	j.tellOfUnknown(header, l, unknown)
	if !l.has(kmColumn) || !l.has(rsColumn) {
		return nil
	}
	return l
}

func (j *job) checkUnit(row int, c column, unit string) {
	if unit != "" && unitsOf[c] != nil {
		j.complain(row, "import.unit", text.String("column", string(c)), text.String("unit", unit), text.String("wanted", unitsOf[c][0]))
	}
}

func (l layout) has(c column) bool { _, found := l[c]; return found }

// tellOfUnknown refuses a heading that looks meant for a column that is missing, and notes any other.
func (j *job) tellOfUnknown(header row, l layout, unknown map[int]heading) {
	var ignored []string
	suggested := map[column]bool{}
	for _, i := range slices.Sorted(maps.Keys(unknown)) {
		h, name := unknown[i], header.cells[i].text
		meant := h.meant()
		if h.speed || nearlyES.MatchString(h.rest) {
			if meant = esColumn; !l.has(rsColumn) && !suggested[rsColumn] {
				meant = rsColumn
			}
		}
		if meant == "" || l.has(meant) {
			ignored = append(ignored, name)
			continue
		}
		suggested[meant] = true
		j.complain(header.number, "import.column-misspelt", text.String("name", yamlfile.Excerpt(name)), text.String("meant", string(meant)))
	}
	for _, c := range []column{kmColumn, rsColumn} {
		if !l.has(c) && !suggested[c] {
			j.complain(header.number, "import.column-missing", text.String("column", string(c)), text.String("others", cmp.Or(listed(ignored), "–")))
		}
	}
	if len(ignored) > 0 {
		j.note(text.M("import.note.columns-ignored", text.String("names", listed(ignored))))
	}
}
