package timetable

import (
	"cmp"
	"slices"
	"strings"

	"bogenschnell/assets/text"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
)

// use is what a main signal is for, as the timetable abbreviates it (5 (2) a).
type use string

const (
	entry        use = "Esig"
	intermediate use = "Zsig"
	exit         use = "Asig"
	junction     use = "Bksig"
	block        use = "Sbk"
)

// distants are the abbreviations of their distant signals (5 (2) j).
var distants = map[use]string{entry: "Evsig", intermediate: "Zvsig", exit: "Avsig", junction: "Bkvsig", block: "Bkvsig"}

// useOf goes by the signal's name if that begins with a use, and otherwise by its kind. A second entry signal ahead of one platform is a Zsig.
func useOf(l *line.Line, index int) use {
	signal := &l.Signals[index]
	if first, _, _ := strings.Cut(signal.Name, " "); distants[use(first)] != "" {
		return use(first)
	}
	if signal.Kind == line.Entry && index > 0 {
		before := &l.Signals[index-1]
		between := func(s line.Station) bool { return s.At > before.At && s.At < signal.At }
		if before.Kind == line.Entry && signal.At-before.At <= line.LongestStation && !slices.ContainsFunc(l.Stations, between) {
			return intermediate
		}
	}
	return cmp.Or(map[line.SignalKind]use{line.Entry: entry, line.Exit: exit, line.Block: block}[signal.Kind], junction)
}

// brakingDistance is the regular distance from a distant signal to its main signal (assumed).
func brakingDistance(speed units.Speed) units.Length {
	if speed <= 100 {
		return 700
	}
	return 1000
}

func (r remarks) addSignals(l *line.Line, t *text.Translator) {
	for i, signal := range l.Signals {
		use := useOf(l, i)
		r.add(signal.At, remark{words: strings.TrimSpace(string(use) + " " + strings.TrimSpace(strings.TrimPrefix(signal.Name, string(use))))})
		if signal.At-signal.DistantAt < 0.95*brakingDistance(l.RS.At(signal.DistantAt)) {
			r.add(signal.DistantAt, remark{words: distants[use], symbol: shortened})
		}
		if signal.Kind == line.Block || i+1 < len(l.Signals) && signal.SlowUntil == l.Signals[i+1].At {
			continue // it has no points, or they end at the next signal
		}
		// The sign ends the points of an exit or a junction (5 (2) x). A run is graded by the end of any signal's points.
		end := remark{gloss: t.T("timetable.points-end")}
		throughStation := slices.ContainsFunc(l.Stations, func(s line.Station) bool { return !s.Halt && s.At > signal.At && s.At < signal.SlowUntil })
		if use == exit || use == junction || throughStation {
			end.words = "¥"
		}
		r.add(min(signal.SlowUntil, l.Length()), end)
	}
}
