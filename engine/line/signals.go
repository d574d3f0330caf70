package line

import (
	"cmp"
	"slices"

	"bogenschnell/engine/units"
)

// SlowSpeed is the limit behind a signal that shows [Slow] without a Zs 3, or that is passed at stop.
const SlowSpeed units.Speed = 40

// magnet500Distance is how far ahead of its main signal the 500 Hz magnet lies.
const magnet500Distance units.Length = 250

// LongestStation is how far an exit signal can be from the entry signal or the platform of its station.
const LongestStation units.Length = 2000

// SignalKind is what a main signal is used for. It decides where a lower speed ends.
type SignalKind string

// The kinds, with their names in the timetable. The empty one counts as Junction.
const (
	Entry    SignalKind = "entry"    // Esig
	Exit     SignalKind = "exit"     // Asig
	Block    SignalKind = "block"    // Sbk, on the open line and without points
	Junction SignalKind = "junction" // Bksig, ahead of points on the open line
)

// SignalKinds lists every kind.
func SignalKinds() []SignalKind { return []SignalKind{Entry, Exit, Block, Junction} }

// Signal is a main signal with its distant signal.
type Signal struct {
	Name      string
	At        units.Length
	DistantAt units.Length
	SlowUntil units.Length // the end of the points that it covers
	Ks        bool         // of the Ks system; otherwise H/V

	Kind     SignalKind
	Zs3      units.Speed  // what its Zs 3 shows with [Slow]; 0 without one
	Repeater units.Length // how far ahead of it the distant signal is repeated; 0 if it is not
	Assumed  bool         // it was laid out by a rule, and comes from no record of the real line
}

// SlowSpeed is the speed that the signal allows with [Slow].
func (s Signal) SlowSpeed() units.Speed { return cmp.Or(s.Zs3, SlowSpeed) }

// Post is the mast of a main or a distant signal.
type Post struct {
	At       units.Length
	Signal   int // its index in [Line.Signals]
	Distant  bool
	Repeater bool `json:",omitempty"` // of the distant signal, and so Distant too
	Shared   bool `json:",omitempty"` // a distant signal on the mast of the main signal before
}

// SignalNamed finds the index of a signal, or gives -1.
func (l *Line) SignalNamed(name string) int {
	return slices.IndexFunc(l.Signals, func(s Signal) bool { return s.Name == name })
}

// HasAssumedSignals tells whether any signal is [Signal.Assumed].
func (l *Line) HasAssumedSignals() bool {
	return slices.ContainsFunc(l.Signals, func(s Signal) bool { return s.Assumed })
}

// SharesMast tells whether a signal's distant signal is on the mast of the main signal before it.
// It is dark while that one is at stop (Ril 301.0003 2 (9)).
func (l *Line) SharesMast(signal int) bool {
	return signal > 0 && signal < len(l.Signals) && l.Signals[signal].DistantAt == l.Signals[signal-1].At
}

// ExitSignal is the index of the exit signal on which a train leaves a station, or -1.
func (l *Line) ExitSignal(station Station) int {
	i := slices.IndexFunc(l.Signals, func(s Signal) bool { return s.At > station.At })
	if i < 0 || station.Halt || l.Signals[i].Kind != Exit || l.Signals[i].At > station.At+LongestStation {
		return -1
	}
	return i
}

// SpecialUntil is where the speed of a train that has passed a signal at stop ends: behind an
// entry signal at the exit signal, and otherwise with the points (Ril 408.2455 4 (1)).
func (l *Line) SpecialUntil(signal int) units.Length {
	s := &l.Signals[signal]
	if next := signal + 1; s.Kind == Entry && next < len(l.Signals) && l.Signals[next].Kind == Exit && l.Signals[next].At-s.At <= LongestStation {
		return l.Signals[next].At
	}
	return s.SlowUntil
}

// laySignals gives each signal its masts and magnets.
func (l *Line) laySignals() {
	for i, s := range l.Signals {
		l.Posts = append(l.Posts, Post{At: s.DistantAt, Signal: i, Distant: true, Shared: l.SharesMast(i)}, Post{At: s.At, Signal: i})
		if s.Repeater > 0 {
			l.Posts = append(l.Posts, Post{At: s.At - s.Repeater, Signal: i, Distant: true, Repeater: true})
		}
		l.Magnets = append(l.Magnets,
			Magnet{At: s.DistantAt, Hz: Hz1000, Switched: true, Signal: i, Zs3: s.Zs3},
			Magnet{At: s.At - magnet500Distance, Hz: Hz500, Switched: true, Signal: i, Zs3: s.Zs3},
			Magnet{At: s.At, Hz: Hz2000, Switched: true, Signal: i})
	}
	slices.SortStableFunc(l.Posts, func(a, b Post) int { return cmp.Compare(a.At, b.At) })
}
