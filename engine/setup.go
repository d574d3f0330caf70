// Package engine simulates one train on one line, in fixed steps of 20 ms.
//
// It has no I/O, clock, goroutine or display language: the same [Setup] and the
// same controls give the same run.
package engine

import (
	"time"

	"bogenschnell/engine/gnt"
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/pzb"
	"bogenschnell/engine/train"
	"bogenschnell/engine/units"
)

// Setup is the situation in which a run starts.
type Setup struct {
	Line      *line.Line
	Vehicle   *Vehicle
	Units     int // coupled, at least 1
	Edition   Edition
	Programme pzb.Programme
	Sifa      bool

	Start, End units.Length
	Speed      units.Speed
	Cold       bool // battery off and direction 0; otherwise switched on and tested
}

// TrainLength is the length of all units together.
func (s *Setup) TrainLength() units.Length { return s.Vehicle.Length * units.Length(s.Units) }

// Controls is how the driver finds the desk.
func (s *Setup) Controls() panel.Controls {
	c := panel.Controls{Direction: panel.Direction0, GNTBreaker: true, Timetable: panel.Column2a}
	if !s.Cold {
		c.Battery, c.Direction = true, panel.DirectionV
	}
	return c
}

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

// Vehicle is one unit of a class. Coupled units each bring their own power,
// brakes and resistance, so only the length grows with their number.
type Vehicle struct {
	Class     string // such as "612"
	Name      string
	Equipment string // such as "ZUB 262"
	Length    units.Length
	MaxUnits  int

	Dynamics      train.Spec
	GNT           gnt.Spec // without the train length
	WachsamWindow time.Duration

	Lamps  panel.Set[panel.Lamp]
	StKey  bool // fault messages wait for the display key "St"; otherwise the display has softkeys
	Faults map[Fault]FaultRow
}
