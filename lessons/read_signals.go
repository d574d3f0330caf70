package lessons

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"bogenschnell/assets/text"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
	"bogenschnell/internal/yamlfile"
)

const (
	shortestDistant, usualDistant, longestDistant = 400, 1000, 1500
	usualPoints, longestPoints                    = 300, 2000
	// repeaterClearance is the least distance from a repeater to its distant and its main signal.
	repeaterClearance = 100
)

// readSignals needs the line's stations.
func readSignals(l *line.Line, p places, list *yamlfile.Node) {
	pointsStated := false // of the signal before
	p.each(list, []string{"name", "kind", "system", "distant_m", "repeater_m", "points_m", "zs3", "assumed"}, func(x units.Length, m yamlfile.Map) {
		s := line.Signal{
			Name: m.Need("name").Text(), At: x,
			Ks:   yamlfile.Choice(m.Get("system"), "hv", "ks") == "ks",
			Kind: yamlfile.Choice(m.Get("kind"), line.SignalKinds()...),
			Zs3:  readZs3(m.Get("zs3")), Assumed: m.Get("assumed").Bool(),
		}
		if l.SignalNamed(s.Name) >= 0 {
			m.Get("name").Complain("signal-twice")
		}
		readDistant(&s, m, l.Signals)
		points := units.Length(m.Get("points_m").Number(10, longestPoints))
		if s.Kind == "" {
			s.Kind = likelyKind(l, &s, points > 0)
		}
		if s.SlowUntil = x + cmp.Or(points, usualPoints); s.Kind == line.Block {
			s.SlowUntil = x
			m.Get("points_m").Complain("key-does-not-fit")
		}
		if entry := entryBefore(l, x); entry != nil && s.Kind == line.Exit && !pointsStated {
			entry.SlowUntil = x // Ril 301.0002 5 (1)
		}
		l.Signals, pointsStated = append(l.Signals, s), points > 0
	})
}

// entryBefore is the signal that was read last, if that is an entry signal and near enough for one station.
func entryBefore(l *line.Line, x units.Length) *line.Signal {
	if n := len(l.Signals); n > 0 && l.Signals[n-1].Kind == line.Entry && x-l.Signals[n-1].At <= line.LongestStation {
		return &l.Signals[n-1]
	}
	return nil
}

// readDistant puts the distant signal of a stated exit signal on the mast of the entry signal, unless the file places it.
func readDistant(s *line.Signal, m yamlfile.Map, before []line.Signal) {
	distance := units.Length(m.Get("distant_m").Number(shortestDistant, longestDistant))
	s.DistantAt = s.At - cmp.Or(distance, usualDistant)
	if n := len(before); n > 0 {
		last := &before[n-1]
		apart := s.At - last.At
		ofOneStation := last.Kind == line.Entry && s.Kind == line.Exit && apart >= shortestDistant && apart <= longestDistant
		if distance == 0 && ofOneStation || math.Abs(float64(s.DistantAt-last.At)) < 0.01 {
			s.DistantAt = last.At
		}
	}
	s.Repeater = units.Length(m.Get("repeater_m").Number(repeaterClearance, float64(s.At-s.DistantAt)-repeaterClearance))
}

func readZs3(n *yamlfile.Node) units.Speed {
	const slowest, fastest, step = 20, 150, 10
	speed := n.Int(slowest, fastest)
	if speed%step != 0 {
		n.Complain("zs3-step", text.Number("step", float64(step), 0))
	}
	return units.Speed(speed)
}

// likelyKind goes by the signal's name, or else by the nearest Bahnhof.
func likelyKind(l *line.Line, s *line.Signal, hasPoints bool) line.SignalKind {
	const entryWithin, exitWithin units.Length = 1500, 600
	near := func(from, to units.Length) bool {
		return slices.ContainsFunc(l.Stations, func(station line.Station) bool { return !station.Halt && station.At > from && station.At < to })
	}
	switch name := strings.ToLower(s.Name); {
	case strings.HasPrefix(name, "sbk") && !hasPoints:
		return line.Block
	case strings.HasPrefix(name, "esig"):
		return line.Entry
	case strings.HasPrefix(name, "asig"), near(s.At-exitWithin, s.At):
		return line.Exit
	case near(s.At, s.At+entryWithin):
		return line.Entry
	default:
		return line.Junction
	}
}
