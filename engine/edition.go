package engine

import "bogenschnell/engine/units"

// Edition is the year of an edition of Ril 483.0301.
type Edition int

// The editions.
const (
	Edition2014 Edition = 2014
	Edition2025 Edition = 2025
)

// Editions lists the editions, the current one first.
func Editions() []Edition { return []Edition{Edition2025, Edition2014} }

// HasCoils tells whether lines still have track coils. They went out of use at the end of 2021.
func (e Edition) HasCoils() bool { return e == Edition2014 }

// capWithoutPZB is what the GNT supervises when the PZB is out (2014: annex 2 XI; 2025: 3 (1)).
func (e Edition) capWithoutPZB() units.Speed {
	if e == Edition2014 {
		return 100
	}
	return 50
}

// Covers tells whether the edition has rules for a vehicle. That of 2025 is for the ZUB 262 alone (2).
func (e Edition) Covers(v *Vehicle) bool { return e.HasCoils() || v.GNT.ReadsBalises || !v.HasGNT() }
