package line

import (
	"cmp"
	"slices"

	"bogenschnell/engine/units"
)

// SlowSpeed is the limit behind a signal that shows [Slow], or that is passed on an order.
const SlowSpeed units.Speed = 40

// magnet500Distance is how far ahead of its main signal the 500 Hz magnet lies.
const magnet500Distance units.Length = 250

// Aspect is what a main signal shows, and its distant signal announces.
type Aspect string

// The aspects. In the H/V system they are Hp 1, Hp 2 and Hp 0.
const (
	Proceed Aspect = "proceed"
	Slow    Aspect = "slow"
	Stop    Aspect = "stop"
)

// Aspects lists every aspect.
func Aspects() []Aspect { return []Aspect{Proceed, Slow, Stop} }

// Signal is a main signal with its distant signal.
type Signal struct {
	Name      string
	At        units.Length
	DistantAt units.Length
	SlowUntil units.Length // the end of the points that it covers
	Ks        bool         // of the Ks system; otherwise H/V
}

// Post is the mast of a main or a distant signal.
type Post struct {
	At      units.Length
	Signal  int // its index in [Line.Signals]
	Distant bool
}

// SignalNamed finds the index of a signal, or gives -1.
func (l *Line) SignalNamed(name string) int {
	return slices.IndexFunc(l.Signals, func(s Signal) bool { return s.Name == name })
}

// laySignals gives each signal its masts and magnets.
func (l *Line) laySignals() {
	for i, s := range l.Signals {
		l.Posts = append(l.Posts, Post{s.DistantAt, i, true}, Post{s.At, i, false})
		l.Magnets = append(l.Magnets,
			Magnet{At: s.DistantAt, Hz: Hz1000, Switched: true, Signal: i},
			Magnet{At: s.At - magnet500Distance, Hz: Hz500, Switched: true, Signal: i},
			Magnet{At: s.At, Hz: Hz2000, Switched: true, Signal: i})
	}
	slices.SortStableFunc(l.Posts, func(a, b Post) int { return cmp.Compare(a.At, b.At) })
}
