package draft

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
	"bogenschnell/internal/yamlfile"
)

// The rules by which signals are assumed. docs/lines.md states them.
const (
	entryAhead   units.Length = 600  // of the middle of a Bahnhof's platform
	exitBehind   units.Length = 190  // it
	usualDistant units.Length = 1000 // ahead of its main signal
	leastApart   units.Length = 1300 // two main signals, unless they are those of one Bahnhof
	longestBlock units.Length = 4000
	lineMargin   units.Length = 100 // from a mast to either end of the line
)

// plausibleSignals are those that a line lacks: an entry and an exit signal for each Bahnhof, and block signals between.
func plausibleSignals(l *line.Line) (added []line.Signal) {
	all := slices.Clone(l.Signals)
	var names []string
	for _, s := range all {
		names = append(names, s.Name)
	}
	fits := func(x units.Length) bool {
		return x >= usualDistant+lineMargin && x <= l.Length()-lineMargin &&
			!slices.ContainsFunc(all, func(s line.Signal) bool { return max(s.At-x, x-s.At) < leastApart })
	}
	add := func(kind line.SignalKind, x units.Length) {
		s := nameSignal(names, kind, x)
		s.Assumed = true
		all, added, names = append(all, s), append(added, s), append(names, s.Name)
	}
	for _, station := range l.Stations {
		entry, exit := OnGrain(station.At-entryAhead), OnGrain(station.At+exitBehind)
		hasEntry, hasExit := !station.Halt && fits(entry) && !atPlatform(l, entry), !station.Halt && fits(exit)
		if hasEntry {
			add(line.Entry, entry)
		}
		if hasExit {
			add(line.Exit, exit)
		}
	}
	bounds := []units.Length{0, l.Length()}
	for _, s := range all {
		bounds = append(bounds, s.At)
	}
	slices.Sort(bounds)
	for i := 1; i < len(bounds); i++ {
		gap := bounds[i] - bounds[i-1]
		blocks := units.Length(math.Ceil(float64(gap / longestBlock)))
		for n := units.Length(1); n < blocks; n++ {
			x := OnGrain(bounds[i-1] + gap*n/blocks)
			for atPlatform(l, x) {
				x += grain
			}
			if fits(x) {
				add(line.Block, x)
			}
		}
	}
	return added
}

// atPlatform tells whether a signal at a place would stand at a platform, or keep a waiting train in front of one.
func atPlatform(l *line.Line, x units.Length) bool {
	return slices.ContainsFunc(l.Stations, func(s line.Station) bool { return x > s.At-2*exitBehind && x < s.At+exitBehind })
}

// kindAt is what a signal at a place is likely to be for.
func kindAt(l *line.Line, x units.Length) line.SignalKind {
	for _, s := range l.Stations {
		switch {
		case s.Halt:
		case x > s.At && x < s.At+entryAhead:
			return line.Exit
		case x <= s.At && x > s.At-2*entryAhead:
			return line.Entry
		}
	}
	return line.Block
}

func nameSignal(taken []string, kind line.SignalKind, x units.Length) line.Signal {
	pattern := map[line.SignalKind]string{line.Entry: "Esig %dA", line.Exit: "Asig %dN", line.Block: "Sbk %d"}[kind]
	return line.Signal{Name: freeName(taken, func(n int) string { return fmt.Sprintf(pattern, n) }), At: x, Kind: kind}
}

func signalEntry(l *line.Line, s line.Signal) Tree {
	return entry("km", KmAt(l, s.At), "name", s.Name, "kind", string(s.Kind), "assumed", map[bool]string{true: "true"}[s.Assumed])
}

// LacksSignals tells whether there is room for assumed signals on a line.
func LacksSignals(l *line.Line) bool { return plausibleSignals(l) != nil }

// AssumeSignals adds plausible signals, marked as assumed. Those that the line has stay as they are.
func (d *Draft) AssumeSignals() {
	entries := d.Entries(Signals)
	for _, s := range plausibleSignals(d.Line()) {
		entries = append(entries, signalEntry(d.Line(), s))
	}
	slices.SortStableFunc(entries, func(a, b Tree) int {
		x, _ := d.Place(a.Get("km"))
		y, _ := d.Place(b.Get("km"))
		return cmp.Compare(x, y)
	})
	d.change("", d.withEntries(Signals, entries))
}

// WithAssumedSignals does that to the content of a line file that loads.
func WithAssumedSignals(file []byte) []byte {
	d := &Draft{root: Tree{}.With("line", OwnLine(file).tree)}
	d.AssumeSignals()
	return d.LineFile(d.At("line.name").Text())
}

// AspectAtStart is what an event has a signal show from the first moment, or else [line.Proceed].
func (d *Draft) AspectAtStart(name string) line.Aspect {
	for _, e := range slices.Backward(d.Events()) {
		if sameName(e.Get("signal"), name) && name != "" && atStart(e) {
			return line.Aspect(lowerText(e.Get("aspect")))
		}
	}
	return line.Proceed
}

// SetAspectAtStart replaces the event for that, and the one that clears the signal for a waiting train.
func (d *Draft) SetAspectAtStart(name string, aspect line.Aspect) {
	if aspect == d.AspectAtStart(name) {
		return
	}
	events := d.Events()
	for i := len(events) - 1; i >= 0; i-- {
		if e := events[i]; sameName(e.Get("signal"), name) && (atStart(e) || awaitsTrain(e)) {
			events = withoutEvent(events, i)
		}
	}
	if aspect != line.Proceed {
		events = d.withSequel(events, entry("time", "0"), engine.Injection{Signal: name, Aspect: aspect})
	}
	d.setEvents(events)
}

func awaitsTrain(e Tree) bool {
	return lowerText(e.Get("when", "while")) == "standstill" && !e.Get("when", "km").Absent()
}

// waitingFor is the stretch in which a train stands that waits for a signal: from its distant signal, or from the main signal before.
func (d *Draft) waitingFor(signals []Tree, index int) Tree {
	at, _ := d.Place(signals[index].Get("km"))
	from := max(0, at-usualDistant)
	if index > 0 {
		before, _ := d.Place(signals[index-1].Get("km"))
		from = min(at, max(from, before+grain))
	}
	return oneOrMore([]string{KmAt(d.Line(), from), KmAt(d.Line(), at)})
}

// withReleaseAt has the events that wait for a train to stand at a signal follow that to its new place.
func (d *Draft) withReleaseAt(root Tree, index int) Tree {
	signals, events := root.At(Signals).Items(), root.At(Events).Items()
	for i, e := range events {
		if sameName(e.Get("signal"), signals[index].Get("name").Text()) && awaitsTrain(e) {
			events[i] = e.Put("when.km", d.waitingFor(signals, index))
		}
	}
	return root.Put(Events, yamlfile.ListOf(events...))
}
