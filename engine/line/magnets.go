package line

import (
	"sort"

	"bogenschnell/engine/units"
)

// Frequency is the tuning of a PZB magnet, in Hz.
type Frequency int

// The three frequencies of the PZB.
const (
	Hz500  Frequency = 500
	Hz1000 Frequency = 1000
	Hz2000 Frequency = 2000
)

// Magnet is a PZB track magnet.
type Magnet struct {
	At                   units.Length
	Hz                   Frequency
	PermanentRestriction bool        // the GNT suppresses it under ES
	ActsAbove            units.Speed // a slower train passes unaffected

	Switched bool // by the signal with the index Signal; otherwise it is always live
	Signal   int
}

// LiveAt tells whether a switched magnet acts while its signal shows an aspect.
func (m Magnet) LiveAt(a Aspect) bool { return a == Stop || a == Slow && m.Hz == Hz1000 }

// MagnetsBetween lists the magnets from one position up to another.
func (l *Line) MagnetsBetween(from, to units.Length) []Magnet {
	first := sort.Search(len(l.Magnets), func(i int) bool { return l.Magnets[i].At >= from })
	end := first
	for end < len(l.Magnets) && l.Magnets[end].At <= to {
		end++
	}
	return l.Magnets[first:end]
}

// layMagnets secures each announcement of 70 km/h or less with a 1000 Hz magnet.
// For 80 and 90 km/h the magnet acts only above 95 and 105 km/h (Ril 483.0101A01, 3).
func layMagnets(boards []Board) []Magnet {
	var magnets []Magnet
	for _, b := range boards {
		if !b.Kind.Announces() || b.Speed >= 100 {
			continue
		}
		m := Magnet{At: b.At, Hz: Hz1000, PermanentRestriction: b.Kind != Lf1}
		switch {
		case b.Speed >= 90:
			m.ActsAbove = 105
		case b.Speed >= 80:
			m.ActsAbove = 95
		}
		magnets = append(magnets, m)
	}
	return magnets
}
