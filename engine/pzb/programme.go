// Package pzb is the on-board unit of the PZB 90, after Ril 483.0101 of 14.12.2025,
// whose paragraphs the comments name. docs/fidelity.md lists what is assumed.
package pzb

import (
	"time"

	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
)

// Programme is the supervision programme (Zugart).
type Programme string

// The upper, middle and lower programme.
const (
	O Programme = "O"
	M Programme = "M"
	U Programme = "U"
)

// ProgrammeFor is the programme that goes with a train's Bremshundertstel (annex A04).
func ProgrammeFor(brakePercent int) Programme {
	switch {
	case brakePercent >= 111:
		return O
	case brakePercent >= 66:
		return M
	default:
		return U
	}
}

// Above tells whether p allows more than another programme.
func (p Programme) Above(other Programme) bool {
	return p.figures().hz1000.from > other.figures().hz1000.from
}

// ramp is a speed that falls evenly.
type ramp struct{ from, to units.Speed }

func (r ramp) at(fraction float64) units.Speed {
	return r.from + (r.to-r.from)*units.Speed(min(1, fraction))
}

// figures are the numbers of one programme.
type figures struct {
	lamp           panel.Lamp
	hz1000         ramp // in time; it starts at the top speed
	hz1000Time     time.Duration
	hz500          ramp // over hz500Ramp, as are the next two
	restrictive500 ramp
	switchOver500  ramp
}

func (p Programme) figures() figures {
	switch p {
	case M:
		return figures{panel.LampPZB70, ramp{125, 70}, 29 * time.Second, ramp{50, 35}, ramp{25, 25}, ramp{10, 10}}
	case U:
		return figures{panel.LampPZB55, ramp{105, 55}, 38 * time.Second, ramp{40, 25}, ramp{25, 25}, ramp{10, 10}}
	default:
		return figures{panel.LampPZB85, ramp{165, 85}, 23 * time.Second, ramp{65, 45}, ramp{45, 25}, ramp{30, 10}}
	}
}

// The numbers that all programmes share.
const (
	topSpeedMargin   units.Speed = 4 // from the warning to the brake
	overVehicleSpeed units.Speed = 5
	startShowsAbove  units.Speed = 5
	restrictive1000  units.Speed = 45
	switchOver1000   units.Speed = 10
	befehlSpeed      units.Speed = 45

	hz1000Length     units.Length = 1250
	hz1000Locked     units.Length = 700
	hz500Length      units.Length = 250
	hz500Ramp        units.Length = 153
	hz500ShortLength units.Length = 200 // if it became restrictive within hz500Early
	hz500Early       units.Length = 100
	hair             units.Length = 1e-6 // outweighs a rounding error

	restrictiveAfter = 15 * time.Second
	hz1000Delay      = 2500 * time.Millisecond // before the curve starts to fall
	endOf500Horn     = time.Second
	lampTest         = 2 * time.Second
	yellowBlank      = 500 * time.Millisecond
)
