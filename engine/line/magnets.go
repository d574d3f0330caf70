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
	Zs3      units.Speed // of that signal
}

// LiveAt tells whether a switched magnet acts while its signal shows an aspect.
// With a Zs 3, the 1000 Hz magnet does so below 100 km/h, and the 500 Hz magnet up to 30 (Ril 483.0101A01, 3 and 4).
func (m Magnet) LiveAt(a Aspect) bool {
	if a != Slow {
		return a.Regular() == Stop
	}
	return m.Hz == Hz1000 && m.Zs3 < 100 || m.Hz == Hz500 && m.Zs3 > 0 && m.Zs3 <= 30
}

// SparesAt tells whether a live magnet lets a train pass unaffected, as it only checks the speed for a Zs 3v.
func (m Magnet) SparesAt(a Aspect, speed units.Speed) bool {
	return a == Slow && speed <= checkedSpeed(m.Zs3)
}

// checkedSpeed is the speed above which a 1000 Hz magnet acts where a speed is announced (Ril 483.0101A01, 3).
func checkedSpeed(announced units.Speed) units.Speed {
	switch {
	case announced >= 90:
		return 105
	case announced >= 80:
		return 95
	default:
		return 0
	}
}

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
		magnets = append(magnets, Magnet{At: b.At, Hz: Hz1000, PermanentRestriction: b.Kind != Lf1, ActsAbove: checkedSpeed(b.Speed)})
	}
	return magnets
}
