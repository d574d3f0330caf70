package importer

import (
	"bogenschnell/assets/text"
	"bogenschnell/internal/yamlfile"
)

// readTuple reads a list of so many values. If it is none, they are all absent.
func readTuple(n *yamlfile.Node, width int) []*yamlfile.Node {
	cells := n.List()
	if len(cells) != width {
		n.Complain("import.row-width", text.Number("width", float64(width), 0))
		return make([]*yamlfile.Node, width)
	}
	return cells
}

// optionalName reads a name that may be absent, empty or something else.
func optionalName(n *yamlfile.Node) string {
	if !n.IsText() {
		return ""
	}
	name := []rune(yamlfile.Plain(n.Text()))
	return string(name[:min(len(name), longestName)])
}

// order checks that positions follow each other.
type order struct {
	sense    float64 // 1 for rising, -1 for falling, 0 until the second position tells
	previous float64
	begun    bool
}

// read gives the kilometre of a position in some unit.
func (o *order) read(n *yamlfile.Node, kmPerUnit float64) float64 {
	km := toMillimetre(n.Number(-yamlfile.FurthestKm/kmPerUnit, yamlfile.FurthestKm/kmPerUnit) * kmPerUnit)
	if !n.Valid() {
		return o.previous
	}
	if o.begun && o.sense == 0 {
		o.sense = sign(km - o.previous)
	}
	if o.begun && (km-o.previous)*o.sense <= 0 {
		n.Complain("import.position-order")
	}
	o.previous, o.begun = km, true
	return km
}

func sign(v float64) float64 {
	switch {
	case v < 0:
		return -1
	case v > 0:
		return 1
	default:
		return 0
	}
}
