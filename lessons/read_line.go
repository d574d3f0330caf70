package lessons

import (
	"cmp"
	"math"
	"slices"

	"bogenschnell/assets/text"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
	"bogenschnell/internal/yamlfile"
)

// places reads kilometres on a line. Without a line, as when its ends were
// unreadable, it checks only that they are numbers.
type places struct{ line *line.Line }

func (p places) read(n *yamlfile.Node) units.Length {
	km := line.Km(n.Km())
	if p.line == nil || !n.Valid() {
		return 0
	}
	x := p.line.Position(km)
	if x < 0 || x > p.line.Length() {
		n.Complain("km-off-line", text.Number("from", p.line.From, -1), text.Number("to", p.line.To, -1))
	}
	return x
}

// each reads a list of entries that have a km and further keys, in the order of travel.
func (p places) each(list *yamlfile.Node, keys []string, read func(units.Length, yamlfile.Map)) {
	previous, most := units.Length(math.Inf(-1)), yamlfile.MostPlaces
	if slices.Contains(keys, "name") {
		most = yamlfile.MostNamed
	}
	for _, item := range list.ListOf(most) {
		m := item.Map(append([]string{"km"}, keys...)...)
		km := m.Need("km")
		x := p.read(km)
		if p.line != nil && km.Valid() {
			if x <= previous {
				km.Complain("km-out-of-order", kmOf(p.line, "previous", previous))
			}
			previous = x
		}
		read(x, m)
	}
}

// kmOf is a position as a kilometre for a message, to the metre.
func kmOf(l *line.Line, name string, x units.Length) text.Arg {
	return text.Number(name, math.Round(float64(l.Km(x))*1000)/1000, -1)
}

// readLine gives nil if the line has problems. It only checks the temporary restrictions, since a scenario may bring its own.
func readLine(n *yamlfile.Node, log *yamlfile.Log) *line.Line {
	before := log.Count()
	m := n.Map("format", "name", "from_km", "to_km", "speeds", "es_derived", "gradients", "curves", "stations", "datapoints",
		"magnets", "signals", "speed_boards", "border", "radio", "scenery", "temporary", "gnt", "attribution", "route_knowledge", "notes")
	readFormat(m.Get("format"))
	from, to := m.Need("from_km"), m.Need("to_km")
	l := &line.Line{
		Name: m.Get("name").Text(),
		From: line.Km(from.Km()),
		To:   line.Km(to.Km()),
	}
	if km := l.Length() / 1000; from.Valid() && (km < yamlfile.ShortestLineKm || km > yamlfile.LongestLineKm) {
		to.Complain("line-length", text.Number("shortest", yamlfile.ShortestLineKm, -1), text.Number("longest", float64(yamlfile.LongestLineKm), 0))
	}
	var p places
	if from.Valid() && to.Valid() {
		p.line = l
	}

	readSpeeds(l, p, m.Need("speeds"))
	l.ESDerived = m.Get("es_derived").Bool()
	readAlignment(l, p, m)
	stations := readStations(l, p, m.Get("stations"))
	readSignals(l, p, m.Get("signals"))
	p.readTemporary(m.Get("temporary"))
	l.Border, l.Radio = readBorder(p, m.Get("border")), readCoverage(p, m.Get("radio"))
	if !m.Get("speed_boards").Is("lf6") {
		l.BoardStyle = yamlfile.Choice(m.Get("speed_boards"), "lf6", line.Lf4DV301, line.Lf4DS301)
	}
	layout := line.Layout{DataPoints: m.Get("datapoints").Is("auto"), Magnets: m.Get("magnets").Is("auto")}
	layout.Scenery = readScenery(p, m.Get("scenery"), stations)
	readSource(l, p, m)
	if l.Equipped = p.stretches(m.Get("gnt")); !layout.DataPoints {
		m.Get("gnt").Complain("gnt-needs-auto")
		readDataPoints(l, p, m.Get("datapoints"))
	}
	if !layout.Magnets {
		readMagnets(l, p, m.Get("magnets"))
	}
	if n == nil || log.Count() > before {
		return nil
	}
	l.Complete(layout)
	return l
}

func readSpeeds(l *line.Line, p places, list *yamlfile.Node) {
	p.each(list, []string{"rs", "es"}, func(x units.Length, m yamlfile.Map) {
		if len(l.RS) == 0 && x != 0 {
			m.Get("km").Complain("first-speed", text.Number("from", l.From, -1))
		}
		rs := readSpeed(m.Need("rs"))
		es := cmp.Or(readSpeed(m.Get("es")), rs)
		if es < rs {
			m.Get("es").Complain("es-below-rs", text.Number("rs", rs, -1))
		}
		l.RS, l.ES = l.RS.Append(x, rs), l.ES.Append(x, es)
	})
	if len(l.RS) == 0 {
		list.Complain("value-missing")
	}
}

func readAlignment(l *line.Line, p places, file yamlfile.Map) {
	p.each(file.Get("gradients"), []string{"permille"}, func(x units.Length, m yamlfile.Map) {
		if len(l.Gradients) == 0 && x > 0 {
			l.Gradients = l.Gradients.Append(0, 0)
		}
		l.Gradients = l.Gradients.Append(x, units.Permille(m.Need("permille").Number(-yamlfile.SteepestPermille, yamlfile.SteepestPermille)))
	})
	p.each(file.Get("curves"), []string{"radius"}, func(x units.Length, m yamlfile.Map) {
		radius := m.Need("radius").Number(-yamlfile.WidestRadius, yamlfile.WidestRadius)
		if radius != 0 && math.Abs(radius) < yamlfile.TightestRadius {
			m.Get("radius").Complain("radius", text.Number("tightest", float64(yamlfile.TightestRadius), 0))
		}
		l.Curves = append(l.Curves, line.Curve{At: x, Radius: units.Length(radius)})
	})
}

// readStations gives their entries, in which the scenery has keys of its own.
func readStations(l *line.Line, p places, list *yamlfile.Node) (entries []yamlfile.Map) {
	p.each(list, []string{"name", "halt", "platform", "points_km", "arrive", "depart"}, func(x units.Length, m yamlfile.Map) {
		readClock(m.Get("arrive")) // the times are for the editor, which copies them into a scenario
		readClock(m.Get("depart"))
		entries = append(entries, m)
		l.Stations = append(l.Stations, line.Station{At: x, Name: m.Need("name").Text(), Halt: m.Get("halt").Bool()})
	})
	return entries
}

// readDataPoints also checks that each point reaches the next one, since a gap
// would look like a fault that nobody asked for.
func readDataPoints(l *line.Line, p places, list *yamlfile.Node) {
	var previous *yamlfile.Node
	reach := func(x units.Length, problem string) {
		if n := len(l.DataPoints); n > 0 && !l.DataPoints[n-1].Last && x-l.DataPoints[n-1].At > line.TelegramRange {
			previous.Complain(problem, text.Number("range", line.TelegramRange, 0))
		}
	}
	p.each(list, []string{"kind", "last"}, func(x units.Length, m yamlfile.Map) {
		if m.Get("km").Valid() {
			reach(x, "datapoint-gap")
		}
		previous = m.Get("km")
		kind := cmp.Or(yamlfile.Choice(m.Get("kind"), line.Group, line.Single, line.Coil), line.Group)
		l.DataPoints = append(l.DataPoints, line.DataPoint{At: x, Kind: kind, Last: m.Get("last").Bool()})
	})
	if p.line != nil {
		reach(l.Length(), "datapoint-no-last")
	}
}

// readMagnets takes magnets in any order, as two can lie at one place.
func readMagnets(l *line.Line, p places, list *yamlfile.Node) {
	for _, item := range list.ListOf(yamlfile.MostPlaces) {
		m := item.Map("km", "hz", "permanent_restriction", "above")
		l.Magnets = append(l.Magnets, line.Magnet{
			At:                   p.read(m.Need("km")),
			Hz:                   yamlfile.Choice(m.Need("hz"), line.Hz500, line.Hz1000, line.Hz2000),
			PermanentRestriction: m.Get("permanent_restriction").Bool(),
			ActsAbove:            readSpeed(m.Get("above")),
		})
	}
	slices.SortStableFunc(l.Magnets, func(a, b line.Magnet) int { return cmp.Compare(a.At, b.At) })
}
