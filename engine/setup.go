// Package engine simulates one train on one line, in fixed steps of 20 ms.
//
// It has no I/O, clock, goroutine or display language: the same [Setup] and the
// same controls give the same run.
package engine

import (
	"cmp"

	"bogenschnell/engine/border"
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/radio"
	"bogenschnell/engine/units"
)

// Setup is the situation in which a run starts.
type Setup struct {
	Line     *line.Line
	Vehicle  *Vehicle
	Units    int // coupled, at least 1
	Edition  Edition
	Sifa     bool
	Brakes   BrakeSheet
	Radio    radio.Setup
	Stops    []line.Station // those at which the train is to stop
	Schedule Schedule

	Start, End units.Length
	OpenEnd    bool // the driver may stop short of the end
	Terminates bool // the run also ends once the train has stood at the last of its stops
	Speed      units.Speed
	Cold       bool // battery off and direction 0; otherwise switched on and tested
	Desk       Desk

	Weather Weather
	Rain    bool // the rail is wet from the start
}

// BrakeSheet is what the train's papers say about its brakes.
type BrakeSheet struct {
	Percent int // Bremshundertstel
	// Minimum is the least for which the PZB can be set, or 0. Below it the PZB
	// counts as failed, but stays on (exemption 02, 2).
	Minimum    int
	MinimumFor MinimumKind
}

// MinimumKind is what sets [BrakeSheet.Minimum].
type MinimumKind string

// With ForSubstituteData, the PZB runs on its stored data and takes no entry.
const (
	ForProgrammeU     MinimumKind = "programme-u"
	ForSubstituteData MinimumKind = "substitute-data"
	ForLZBData        MinimumKind = "lzb-data"
)

// TooWeak tells whether the brakes are below the minimum.
func (b BrakeSheet) TooWeak() bool { return b.Percent < b.Minimum }

// Desk is how the driver before left things. The zero Desk is in order.
type Desk struct {
	BreakerOff, GNTIsolated, PZBIsolated bool
	ForeignIsolated, PZBOff, ForeignOff  bool
	Braked                               bool            // the brake lever is at full service
	RearCab                              bool            // the driver sits at the wrong end
	TrainData                            panel.TrainData // a zero field holds the right value
}

// TrainLength is the length of all units together.
func (s *Setup) TrainLength() units.Length { return s.Vehicle.Length * units.Length(s.Units) }

// TrainData is what the brake sheet gives to enter.
func (s *Setup) TrainData() panel.TrainData {
	return panel.TrainData{BrakePercent: s.Brakes.Percent, Length: s.TrainLength()}
}

// BoardsVoidUnderUe tells whether the line's permanent speed boards stop
// applying while Ü is lit. The 2014 edition leaves out Lf 4 and Lf 5 of DS 301 (5 (1)).
func (s *Setup) BoardsVoidUnderUe() bool {
	return s.Edition != Edition2014 || s.Line.BoardStyle != line.Lf4DS301
}

// SpeedsUnderUe is the speeds that the timetable and the boards allow while Ü is lit.
func (s *Setup) SpeedsUnderUe() line.Profile {
	if s.BoardsVoidUnderUe() {
		return s.Line.ES
	}
	return s.Line.ESWithBoards()
}

// Controls is how the driver finds the desk.
func (s *Setup) Controls() panel.Controls {
	d, right := &s.Desk, s.TrainData()
	c := panel.Controls{
		Direction: panel.Direction0, Timetable: panel.Column2a,
		GNTBreaker: !d.BreakerOff, GNTIsolated: d.GNTIsolated, PZBIsolated: d.PZBIsolated,
		ForeignIsolated: d.ForeignIsolated, PZBOff: d.PZBOff, ForeignOff: d.ForeignOff,
		Country: border.SystemFor(s.Line.Abroad(s.Start)).Country(),
		TrainData: panel.TrainData{
			BrakePercent: cmp.Or(d.TrainData.BrakePercent, right.BrakePercent),
			Length:       cmp.Or(d.TrainData.Length, right.Length),
		},
	}
	if s.Brakes.MinimumFor == ForSubstituteData {
		c.TrainData.BrakePercent = s.Brakes.Minimum
	}
	if d.Braked {
		c.Brake = 1
	}
	if !s.Cold {
		c.Battery, c.Direction = true, panel.DirectionV
	}
	return c
}
