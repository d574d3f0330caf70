package importer

import (
	"math"
	"regexp"
	"strings"

	"bogenschnell/assets/text"
	"bogenschnell/internal/yamlfile"
)

// The limits of a sheet.
const (
	mostRows      = yamlfile.MostPlaces
	mostColumns   = 256
	mostCells     = 500_000
	lastHeaderRow = 100 // of those that are not empty
	longestName   = 100
	longestCell   = 500 // bytes that are looked at
)

// row is a row of a sheet that is not empty.
type row struct {
	number int
	cells  []cell
}

type cell struct {
	text    string
	numeric bool   // a workbook holds it as a number, so a point in it is a decimal point
	joined  bool   // merged with the cell to its left
	days    string // what a workbook stores for a date or a time
	flaw    string // the problem that keeps it from being read as a number
}

func (r row) cell(index int) cell {
	if index < len(r.cells) {
		return r.cells[index]
	}
	return cell{}
}

func (l layout) cell(r row, c column) cell {
	if !l.has(c) {
		return cell{}
	}
	return r.cell(l[c])
}

func (c cell) empty() bool { return c.text == "" && c.flaw == "" }

const month = `(jan|feb|mär|mrz|mar|apr|mai|may|jun|jul|aug|sep|okt|oct|nov|dez|dec)\pL*\.?`

var (
	// What a spreadsheet makes of 12.4 when it takes it for the 12th of April.
	date          = regexp.MustCompile(`^(\d{1,2}[. -]+` + month + `([ -]+\d+)?|` + month + `[ -]+\d+|\d{1,2}[./]\d{1,2}[./](\d\d|\d{4})?|\d{4}-\d\d-\d\d)([ t][\d:]+z?)?$`)
	groupedPoints = regexp.MustCompile(`^[-+]?\d{1,3}(\.\d{3})+,\d+$`)
	groupedCommas = regexp.MustCompile(`^[-+]?\d{1,3}(,\d{3})+\.\d+$`)
	groupedSpaces = regexp.MustCompile(`^[-+]?\d{1,3}([ '’]\d{3})+([.,]\d+)?$`)
	maybeGrouped  = regexp.MustCompile(`^[-+]?[1-9]\d{0,2}([.,])\d{3}$`)
)

// bare is the cell's number without its unit, and without separators that can only be for thousands.
func (c cell) bare(of column) string {
	s := strings.TrimPrefix(strings.ToLower(c.text), "'")
	if of.holdsKm() {
		s = strings.TrimPrefix(s, "km")
	}
	for _, unit := range unitsOf[of] {
		s = strings.TrimSuffix(s, unit)
	}
	s = strings.TrimSpace(strings.TrimPrefix(s, "±"))
	switch {
	case groupedPoints.MatchString(s):
		return strings.ReplaceAll(s, ".", "")
	case groupedCommas.MatchString(s):
		return strings.ReplaceAll(s, ",", "")
	case groupedSpaces.MatchString(s):
		return strings.NewReplacer(" ", "", "'", "", "’", "").Replace(s)
	}
	return s
}

var bounds = map[column][2]float64{
	kmColumn:       {-yamlfile.FurthestKm, yamlfile.FurthestKm},
	rsColumn:       {yamlfile.LowestSpeed, yamlfile.HighestSpeed},
	esColumn:       {yamlfile.LowestSpeed, yamlfile.HighestSpeed},
	gradientColumn: {-yamlfile.SteepestPermille, yamlfile.SteepestPermille},
	radiusColumn:   {-yamlfile.WidestRadius, yamlfile.WidestRadius},
	laColumn:       {yamlfile.LowestSpeed, yamlfile.HighestSpeed},
	laEndColumn:    {-yamlfile.FurthestKm, yamlfile.FurthestKm},
}

func (c column) holdsKm() bool { return c == kmColumn || c == laEndColumn }

// number reads a cell that is not empty, or complains.
func (s *sheet) number(r row, of column) (v float64, ok bool) {
	c := s.layout.cell(r, of)
	if of == esColumn && c.joined && s.layout[rsColumn] == s.layout[esColumn]-1 {
		c = s.layout.cell(r, rsColumn)
	}
	if c.empty() {
		return 0, false
	}
	bare, parse := c.bare(of), yamlfile.ParseNumber
	if of.holdsKm() {
		parse = yamlfile.ParseKm
	}
	v, ok = parse(bare)
	problem := c.flaw
	switch lowest, highest := bounds[of][0], bounds[of][1]; {
	case problem != "":
	case !ok:
		problem = whyNoNumber(bare, of)
	case of.holdsKm() && !c.numeric && s.ambiguous(bare):
		problem = "import.thousands"
	case v < lowest || v > highest:
		problem = "import.out-of-range"
	case of == radiusColumn && v != 0 && math.Abs(v) < yamlfile.TightestRadius:
		problem = "import.radius"
	default:
		return toMillimetre(v), true
	}
	s.complain(r.number, problem, text.String("column", string(of)), text.String("value", yamlfile.Excerpt(c.text)),
		text.Number("lowest", bounds[of][0], -1), text.Number("highest", bounds[of][1], -1), text.Number("tightest", float64(yamlfile.TightestRadius), 0))
	return 0, false
}

func whyNoNumber(bare string, of column) string {
	switch {
	case date.MatchString(bare):
		return "import.date"
	case strings.Trim(bare, "-–—") == "" && of != kmColumn:
		return "import.dash"
	case of.holdsKm():
		return "import.not-km"
	default:
		return "import.not-number"
	}
}

// ambiguous tells whether a kilometre such as 1.234 has the sign that is not
// the decimal sign of other kilometres in the sheet.
func (s *sheet) ambiguous(bare string) bool {
	parts := maybeGrouped.FindStringSubmatch(bare)
	return parts != nil && (parts[1] == "." && s.kmCommas || parts[1] == "," && s.kmPoints)
}

func (s *sheet) findDecimalSigns(rows []row) {
	for _, r := range rows {
		if c := s.layout.cell(r, kmColumn); !c.numeric {
			bare := c.bare(kmColumn)
			if _, ok := yamlfile.ParseNumber(bare); ok {
				s.kmCommas = s.kmCommas || strings.Contains(bare, ",")
				s.kmPoints = s.kmPoints || strings.Contains(bare, ".") && !maybeGrouped.MatchString(bare)
			}
		}
	}
}
