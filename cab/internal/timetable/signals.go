package timetable

import (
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

// How far ahead of a station's platform, and how far behind it, a signal is taken to belong to the station.
const entryReach, exitReach units.Length = 1500, 700

// useOf goes by the signal's name if that begins with a use, and otherwise by the stations around it.
func useOf(l *line.Line, index int) use {
	signal := l.Signals[index]
	if first, _, _ := strings.Cut(signal.Name, " "); distants[use(first)] != "" {
		return use(first)
	}
	previous := -entryReach
	if index > 0 {
		previous = l.Signals[index-1].At
	}
	for _, station := range l.Stations {
		switch ahead := station.At - signal.At; {
		case station.Halt || ahead > entryReach || ahead < -exitReach:
		case ahead <= 0 && previous < station.At:
			return exit
		case ahead > 0 && index > 0 && station.At-previous <= entryReach && slices.Contains([]use{entry, intermediate}, useOf(l, index-1)):
			return intermediate
		case ahead > 0:
			return entry
		}
	}
	return block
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
		// The sign ends the points of an exit or a junction (5 (2) x). A run is graded by the end of any signal's points.
		end := remark{gloss: t.T("timetable.points-end")}
		throughStation := slices.ContainsFunc(l.Stations, func(s line.Station) bool { return !s.Halt && s.At > signal.At && s.At < signal.SlowUntil })
		if use == exit || use == junction || throughStation {
			end.words = "¥"
		}
		r.add(min(signal.SlowUntil, l.Length()), end)
	}
}
