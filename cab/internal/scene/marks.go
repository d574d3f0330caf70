package scene

import (
	"cmp"
	"math"
	"slices"
	"sort"
	"strconv"
	"strings"

	"bogenschnell/assets/text"
	"bogenschnell/cab/internal/signs"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
)

// mark is a signal or a board.
type mark struct {
	at      float64
	side    line.Side
	sign    signs.Sign
	binding bool                      // the driver must act on it, so nothing may hide it
	tag     string                    // the name of a board
	post    line.Post                 // of a signal
	aspects map[[2]line.Aspect]string // the name of each that a signal can show, with what it announces of the next
}

// beacons are how far ahead of a distant signal the Ne 3 with one, two and three stripes stand (Ril 301.1401 3 (6)).
var beacons = [...]units.Length{100, 175, 250}

// marksOf lists the marks of a line by position.
func marksOf(setup *engine.Setup, t *text.Translator) []mark {
	l := setup.Line
	marks := kilometreMarks(l)
	add := func(at units.Length, side line.Side, sign signs.Sign, binding bool) {
		marks = append(marks, mark{at: float64(at), side: side, sign: sign, binding: binding})
	}
	for _, b := range l.Boards {
		if add(b.At, line.Right, boardSign(b, l.BoardStyle, t), true); b.Kind.Announces() {
			marks[len(marks)-1].tag = string(b.Kind) // Lf 1 and Lf 6 look much alike, and only one of them is void under Ü
		}
	}
	for _, p := range l.Posts {
		if p.Shared {
			continue // it is part of the main signal's mark
		}
		if marks = append(marks, signalMark(l, p, t)); p.Distant && !p.Repeater && hasBeacons(l, p) {
			for i, before := range beacons {
				add(p.At-before, line.Right, signs.Sign{Kind: signs.Ne3, Stripes: i + 1}, true)
			}
		}
	}
	for _, stop := range setup.Stops {
		add(stop.Platform().To, line.Right, signs.Sign{Kind: signs.Ne5}, true)
	}
	for _, site := range l.Scenery.Sites {
		name := signs.Sign{Kind: signs.StationName, Text: strings.TrimPrefix(strings.TrimPrefix(site.Name, "Bf "), "Hp ")}
		for _, at := range [...]units.Length{site.Platform.From + 6, site.At - 12, site.Platform.To - 14} {
			add(at, site.Side, name, false)
		}
	}
	if l.Border != nil {
		add(l.Border.At, line.Left, signs.Sign{Kind: signs.StationName, Text: t.T("track.border")}, true)
	}
	if l.Radio.Begins {
		add(l.Radio.From, line.Right, signs.Sign{Kind: signs.RadioBegins, Text: "GSM-R"}, true)
	}
	add(setup.End, line.Right, signs.Sign{Kind: signs.Finish, Text: t.T("track.finish")}, true)
	slices.SortStableFunc(marks, func(a, b mark) int { return cmp.Compare(a.at, b.at) })
	return marks
}

var boardKinds = map[line.BoardKind]signs.Kind{
	line.Lf1: signs.Lf1, line.Lf2: signs.Lf2, line.Lf3: signs.Lf3, line.Lf4: signs.Lf4, line.Lf5: signs.Lf5Letter, line.Lf6: signs.Lf6, line.Lf7: signs.Lf7,
}

// boardSign shows a tenth of the speed, but the Lf 4 of DV 301 shows it whole (Ril 301.0501 10 (2)).
func boardSign(b line.Board, style line.BoardStyle, t *text.Translator) signs.Sign {
	sign := signs.Sign{Kind: boardKinds[b.Kind], Text: t.Number(float64(b.Speed)/10, -1)}
	switch {
	case style == line.Lf4DV301 && b.Kind == line.Lf4:
		sign.Text = t.Number(float64(b.Speed), -1)
	case style == line.Lf4DV301 && b.Kind == line.Lf5:
		sign.Kind = signs.Lf5Corners
	}
	return sign
}

// hasBeacons leaves them out within a station, and where a main signal stands among them (Ril 301.1401 3 (8)).
func hasBeacons(l *line.Line, distant line.Post) bool {
	from := distant.At - beacons[len(beacons)-1]
	return len(l.Scenery.SitesBetween(from, distant.At)) == 0 &&
		!slices.ContainsFunc(l.Signals, func(s line.Signal) bool { return s.At >= from && s.At <= distant.At })
}

// kilometreMarks stand every 200 m, with the kilometre above the hectometre.
func kilometreMarks(l *line.Line) []mark {
	var marks []mark
	for fifth := int(math.Ceil(float64(min(l.From, l.To)) * 5)); fifth <= int(math.Floor(float64(max(l.From, l.To))*5)); fifth++ {
		hectometres := 2 * max(fifth, -fifth)
		sign := signs.Sign{Kind: signs.Kilometre, Text: strconv.Itoa(hectometres / 10), Lower: strconv.Itoa(hectometres % 10)}
		if fifth < 0 {
			sign.Text = "−" + sign.Text
		}
		marks = append(marks, mark{at: float64(l.Position(line.Km(fifth) / 5)), side: line.Left, sign: sign})
	}
	return marks
}

func (s *Scene) marksFrom(x float64) []mark {
	return s.marks[sort.Search(len(s.marks), func(i int) bool { return s.marks[i].at >= x }):]
}
