package draft

import (
	"fmt"
	"math"
	"slices"

	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
)

// Add puts a plausible entry into a list, at a place if it needs one, and gives its index.
// The words name a station, and are the text of anything that has one.
func (d *Draft) Add(list Path, x units.Length, words string) int {
	e := entry("text", words)
	switch {
	case InOrderOfTravel(list):
		e = d.newAt(list, d.freePlace(list, max(0, min(d.Line().Length()-grain, OnGrain(x)))), words)
	case list == Desk:
		e = entry("cab", "front")
	case list == Hints || list == Goals:
		e = Tree{}.With("when", entry("while", "fault")).With("text", e.Get("text"))
	}
	return d.settle("", list, len(d.Entries(list)), e)
}

func (d *Draft) newAt(list Path, x units.Length, words string) Tree {
	l := d.Line()
	km := KmAt(l, x)
	switch list {
	case Signals:
		return signalEntry(l, nameSignal(d.names(Signals), kindAt(l, x), x))
	case Stations:
		return entry("km", km, "name", freeName(d.names(Stations), func(n int) string { return fmt.Sprint(words, " ", n) }))
	case Speeds:
		return entry("km", km, "rs", fmt.Sprint(l.RS.At(x)), "es", fmt.Sprint(max(l.RS.At(x), l.ES.At(x))))
	case DataPoints:
		first := len(l.DataPoints) == 0 && l.Length()-x > line.TelegramRange
		return suitedPoint(d.Variant(), entry("km", km, "kind", string(line.Group), "last", map[bool]string{true: "true"}[first]))
	case Temporary:
		speed := max(10, min(70, math.Floor(float64(l.RS.At(x))/10)*10-20))
		return entry("km", km, "to_km", d.endAfter(list, x, 500), "speed", fmt.Sprint(speed))
	case Equipped, SingleTrack, NoCatenary:
		return entry("km", km, "to_km", d.endAfter(list, x, 5000))
	case Structures:
		return entry("km", km, "to_km", d.endAfter(list, x, 200), "kind", string(line.Bridge))
	}
	return entry(append([]string{"km", km}, map[Path][]string{
		Magnets: {"hz", "1000"}, Gradients: {"permille", "0"}, Curves: {"radius", "0"}, Landscapes: {"kind", string(line.Forest)}, Notes: {"text", words},
	}[list]...)...)
}

// endAfter is the kilometre at which a new stretch ends: after its usual length, or short of the next.
func (d *Draft) endAfter(list Path, x, usual units.Length) string {
	end := min(x+usual, d.Line().Length())
	for _, e := range d.Entries(list) {
		if next, _, placed := d.Span(e); placed && next > x {
			end = min(end, next-1)
		}
	}
	return KmAt(d.Line(), end)
}

func (d *Draft) names(list Path) (names []string) {
	for _, e := range d.Entries(list) {
		names = append(names, e.Get("name").Text())
	}
	return names
}

func freeName(taken []string, numbered func(int) string) string {
	for n := 1; ; n++ {
		if name := numbered(n); !slices.Contains(taken, name) {
			return name
		}
	}
}
