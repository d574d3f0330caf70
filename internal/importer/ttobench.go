package importer

import (
	"maps"
	"math"
	"slices"
	"strconv"

	"bogenschnell/assets/text"
	"bogenschnell/internal/yamlfile"
)

// The units of TTOBench, as multiples of km, km/h and per mille.
var (
	lengthUnits = map[string]float64{"m": 0.001, "km": 1}
	speedUnits  = map[string]float64{"km/h": 1, "m/s": kmhPerMetreASecond}
	slopeUnits  = map[string]float64{"permil": 1}
)

// readTTOBench reads a track of TTOBench. It runs from the first stop to the last.
func (j *job) readTTOBench(root *yamlfile.Node) *draft {
	m := root.Map("metadata", "altitude", "stops", "speed limits", "gradients", "curvatures")
	d := &draft{name: optionalName(m.Get("metadata").Field("id"))}
	readStops(d, m.Need("stops"))
	if j.log.Count() > 0 {
		d.from, d.to = 0, math.Inf(1) // so that the rest is checked too
	}

	limits := readSeries(d, m.Need("speed limits"), "velocity")
	kmh := readUnit(limits.units.Need("velocity"), speedUnits)
	limits.each(func(km float64, values []*yamlfile.Node) {
		d.speeds = append(d.speeds, speed{km: km, rs: values[0].Number(yamlfile.LowestSpeed/kmh, yamlfile.HighestSpeed/kmh) * kmh})
	})
	if j.log.Count() == 0 && (len(d.speeds) == 0 || d.speeds[0].km != d.from) {
		m.Get("speed limits").Complain("first-speed", text.Number("from", d.from, -1))
	}

	slopes := readSeries(d, m.Get("gradients"), "slope")
	readUnit(slopes.units.Need("slope"), slopeUnits)
	slopes.each(func(km float64, values []*yamlfile.Node) {
		d.gradients = append(d.gradients, gradient{km, values[0].Number(-yamlfile.SteepestPermille, yamlfile.SteepestPermille)})
	})

	bends := readSeries(d, m.Get("curvatures"), "radius at start", "radius at end")
	start, end := readUnit(bends.units.Need("radius at start"), lengthUnits), readUnit(bends.units.Need("radius at end"), lengthUnits)
	bends.each(func(km float64, values []*yamlfile.Node) {
		d.curves = append(d.curves, curve{km, readCurvature(values[0], start*1000), readCurvature(values[1], end*1000)})
	})
	if limits.beyond+slopes.beyond+bends.beyond > 0 {
		j.note(text.M("import.note.beyond-end", text.Number("km", d.to, -1)))
	}
	return d
}

// readStops makes a Haltepunkt of each stop on the way. They have no names, so they get numbers.
func readStops(d *draft, n *yamlfile.Node) {
	m := n.Map("unit", "values")
	unit, stops := readUnit(m.Need("unit"), lengthUnits), m.Need("values").ListOf(yamlfile.MostNamed)
	if len(stops) < 2 {
		m.Get("values").Complain("import.two-places")
	}
	order := order{sense: 1}
	for i, stop := range stops {
		d.to = order.read(stop, unit)
		if i == 0 {
			d.from = d.to
		} else if i < len(stops)-1 {
			d.stations = append(d.stations, station{km: d.to, name: "Hp " + strconv.Itoa(i), halt: true})
		}
	}
}

// series is a list of rows, each a position and the values from there on.
type series struct {
	line   *draft
	units  yamlfile.Map
	rows   []*yamlfile.Node
	width  int
	beyond int // rows behind the end of the line
}

func readSeries(d *draft, n *yamlfile.Node, columns ...string) *series {
	m := n.Map("units", "values")
	return &series{line: d, units: m.Need("units").Map(append(columns, "position")...), rows: m.Need("values").ListOf(yamlfile.MostPlaces), width: 1 + len(columns)}
}

func (s *series) each(read func(km float64, values []*yamlfile.Node)) {
	unit, order := readUnit(s.units.Need("position"), lengthUnits), order{sense: 1}
	for _, row := range s.rows {
		cells := readTuple(row, s.width)
		switch km := order.read(cells[0], unit); {
		case km < s.line.from:
			cells[0].Complain("import.before-start", text.Number("from", s.line.from, -1))
		case km < s.line.to:
			read(km, cells[1:])
		case km > s.line.to:
			s.beyond++
		}
	}
}

// readUnit gives the smallest of the units if the node names none of them, so that reading can go on.
func readUnit(n *yamlfile.Node, units map[string]float64) float64 {
	if factor, known := units[yamlfile.Choice(n, slices.Sorted(maps.Keys(units))...)]; known {
		return factor
	}
	return slices.Min(slices.Collect(maps.Values(units)))
}

func readCurvature(n *yamlfile.Node, metres float64) float64 {
	if n.Is("infinity") || n.Is("-infinity") {
		return 0
	}
	radius := n.Number(-math.MaxFloat64, math.MaxFloat64) * metres
	if math.Abs(radius) < yamlfile.TightestRadius {
		n.Complain("import.radius", text.Number("tightest", float64(yamlfile.TightestRadius), 0))
		return 0
	}
	return 1 / radius
}
