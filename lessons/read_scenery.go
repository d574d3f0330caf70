package lessons

import (
	"math"
	"slices"

	"bogenschnell/assets/text"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
	"bogenschnell/internal/yamlfile"
)

// sceneryReader reads what a line file says about the scenery, once its speeds and stations are known.
type sceneryReader struct {
	places
	plan line.SceneryPlan
}

// readScenery takes the entries of `stations` too, since they hold the platforms and points.
func readScenery(p places, n *yamlfile.Node, stations []yamlfile.Map) *line.SceneryPlan {
	r := sceneryReader{places: p}
	m := n.Map("seed", "landscape", "tracks", "single_track", "electrified", "no_catenary", "rails", "structures", "crossings")
	r.plan.Seed = uint64(m.Get("seed").Int(1, math.MaxInt32))
	r.plan.DoubleTrack = ifStated(m.Get("tracks"), m.Get("tracks").Int(1, 2) == 2)
	r.plan.Electrified = ifStated(m.Get("electrified"), m.Get("electrified").Bool())
	r.plan.Jointed = ifStated(m.Get("rails"), yamlfile.Choice(m.Get("rails"), "jointed", "welded") == "jointed")
	r.plan.SingleTrack, r.plan.NoCatenary = r.stretches(m.Get("single_track")), r.stretches(m.Get("no_catenary"))
	r.readRegions(m.Get("landscape"))
	for i, station := range stations {
		r.readSite(i, station)
	}
	if list := m.Get("structures"); list != nil && !list.Is("auto") {
		r.readStructures(list)
	}
	if list := m.Get("crossings"); list != nil && !list.Is("auto") {
		r.readCrossings(list)
	}
	return &r.plan
}

func ifStated(n *yamlfile.Node, value bool) *bool {
	if n == nil {
		return nil
	}
	return &value
}

// placed tells whether these kilometres could be read, so that they can be held against others.
func (r *sceneryReader) placed(kms ...*yamlfile.Node) bool {
	return r.line != nil && !slices.ContainsFunc(kms, func(km *yamlfile.Node) bool { return !km.Valid() })
}

func (r *sceneryReader) readRegions(n *yamlfile.Node) {
	if n != nil && !n.IsList() {
		r.plan.Regions = []line.Region{{Landscape: yamlfile.Choice(n, line.Landscapes()...)}}
		return
	}
	r.each(n, []string{"kind"}, func(x units.Length, m yamlfile.Map) {
		r.plan.Regions = append(r.plan.Regions, line.Region{At: x, Landscape: yamlfile.Choice(m.Need("kind"), line.Landscapes()...)})
	})
}

func (r *sceneryReader) readSite(station int, m yamlfile.Map) {
	side := m.Get("platform")
	site := line.SitePlan{Side: map[string]line.Side{"left": line.Left, "right": line.Right}[yamlfile.Choice(side, "left", "right")]}
	if double := r.plan.DoubleTrack; site.Side == line.Left && double != nil && *double {
		side.Complain("platform-on-track")
	}
	if points := m.Get("points_km"); points != nil {
		site.Points = r.readPoints(station, points, m.Get("km"))
	}
	r.plan.Sites = append(r.plan.Sites, site)
}

func (r *sceneryReader) readPoints(station int, n, stationKm *yamlfile.Node) (tips line.Span) {
	ends := n.OneOrMore()
	if len(ends) != 2 {
		n.Complain("points-not-two")
		return tips
	}
	a, b := r.read(ends[0]), r.read(ends[1])
	if !r.placed(stationKm, ends[0], ends[1]) {
		return tips
	}
	tips = line.Span{From: min(a, b), To: max(a, b)}
	stations := r.line.Stations
	platform := stations[station].Platform()
	switch from, to := platform.From-line.PointsLength, platform.To+line.PointsLength; {
	case stations[station].Halt:
		n.Complain("points-at-halt")
	case tips.From > from || tips.To < to:
		n.Complain("points-at-platform", kmOf(r.line, "from", from), kmOf(r.line, "to", to))
	case station > 0 && tips.From < r.ground(station-1).To:
		n.Complain("in-station", text.String("station", yamlfile.Excerpt(stations[station-1].Name)))
	case station+1 < len(stations) && tips.To > stations[station+1].Platform().From:
		n.Complain("in-station", text.String("station", yamlfile.Excerpt(stations[station+1].Name)))
	}
	return tips
}

// ground is the platform of a station that has been read, with the points that the file gives it.
func (r *sceneryReader) ground(station int) line.Span {
	if points := r.plan.Sites[station].Points; points != (line.Span{}) {
		return points
	}
	return r.line.Stations[station].Platform()
}

func (r *sceneryReader) keepOutOfStations(km *yamlfile.Node, s line.Span) {
	for i, station := range r.line.Stations {
		if r.ground(i).Overlaps(s) {
			km.Complain("in-station", text.String("station", yamlfile.Excerpt(station.Name)))
			return
		}
	}
}

func (r *sceneryReader) readStructures(list *yamlfile.Node) {
	const shortest, lowest, highest = 10, 2, 60
	r.plan.Structures = []line.Structure{}
	r.each(list, []string{"to_km", "kind", "height_m"}, func(from units.Length, m yamlfile.Map) {
		s := line.Structure{
			Span:   line.Span{From: from, To: r.read(m.Need("to_km"))},
			Kind:   yamlfile.Choice(m.Need("kind"), line.StructureKinds()...),
			Height: units.Length(m.Get("height_m").Number(lowest, highest)),
		}
		switch before := r.plan.Structures; {
		case !r.placed(m.Get("km"), m.Get("to_km")):
		case s.To < s.From+shortest:
			m.Get("to_km").Complain("structure-too-short", text.Count("shortest", shortest))
		case len(before) > 0 && s.From < before[len(before)-1].To:
			m.Get("km").Complain("structure-overlaps", kmOf(r.line, "previous", before[len(before)-1].To))
		default:
			r.keepOutOfStations(m.Get("km"), s.Span)
			r.plan.Structures = append(r.plan.Structures, s)
		}
	})
}

func (r *sceneryReader) readCrossings(list *yamlfile.Node) {
	r.plan.Crossings = []units.Length{}
	stated := line.Scenery{Structures: r.plan.Structures}
	r.each(list, nil, func(x units.Length, m yamlfile.Map) {
		km, road := m.Get("km"), line.Span{From: x - line.CrossingWidth/2, To: x + line.CrossingWidth/2}
		switch {
		case !r.placed(km):
		case r.line.RS.At(x) > line.FastestCrossing:
			km.Complain("crossing-too-fast", text.Number("speed", r.line.RS.At(x), 0), text.Number("most", line.FastestCrossing, 0))
		case len(stated.StructuresBetween(road.From, road.To)) > 0:
			km.Complain("crossing-not-level")
		default:
			r.keepOutOfStations(km, road)
		}
		r.plan.Crossings = append(r.plan.Crossings, x)
	})
}
