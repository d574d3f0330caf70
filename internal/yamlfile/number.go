package yamlfile

import (
	"math"
	"regexp"
	"strconv"
	"strings"

	"bogenschnell/assets/text"
)

var (
	signs = strings.NewReplacer(",", ".", "−", "-", "–", "-")
	// A place is written as kilometres plus metres, 12+400, or as hectometres plus metres, 12,4+56.
	plusMetres = regexp.MustCompile(`^(?:(\d{1,6}) ?\+ ?(\d{3}(?:\.\d+)?)|(\d{1,6}\.\d) ?\+ ?(0?\d{1,2}(?:\.\d+)?))$`)
)

// ParseNumber reads a finite decimal number with a point or a comma.
func ParseNumber(s string) (v float64, ok bool) {
	s = signs.Replace(s)
	if strings.Trim(s, "0123456789.+-eE") != "" || strings.ContainsAny(s, "_xX") {
		return 0, false
	}
	v, err := strconv.ParseFloat(s, 64)
	return v, err == nil
}

// ParseKm reads a kilometre: a number, or a place such as 12+400.
func ParseKm(s string) (km float64, ok bool) {
	parts := plusMetres.FindStringSubmatch(signs.Replace(s))
	if parts == nil {
		return ParseNumber(s)
	}
	km, _ = ParseNumber(parts[1] + parts[3])
	metres, _ := ParseNumber(parts[2] + parts[4])
	return math.Round(km*1e6+metres*1e3) / 1e6, true
}

// Number reads a number within bounds, with a decimal point or comma.
func (n *Node) Number(lowest, highest float64) float64 { return n.number(ParseNumber, lowest, highest) }

// Km reads a kilometre.
func (n *Node) Km() float64 { return n.number(ParseKm, -FurthestKm, FurthestKm) }

func (n *Node) number(parse func(string) (float64, bool), lowest, highest float64) float64 {
	s := n.Text()
	if s == "" {
		return 0
	}
	switch v, ok := parse(s); {
	case !ok:
		n.Complain("not-number")
	case v < lowest || v > highest:
		n.Complain("out-of-range", text.Number("lowest", lowest, -1), text.Number("highest", highest, -1))
	default:
		return v
	}
	return 0
}

// Int reads a whole number within bounds.
func (n *Node) Int(lowest, highest int) int {
	v := n.Number(float64(lowest), float64(highest))
	if v != math.Trunc(v) {
		n.Complain("not-whole")
	}
	return int(v)
}
