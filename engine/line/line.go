// Package line describes a railway line in one direction of travel.
package line

import (
	"cmp"
	"math"
	"slices"

	"bogenschnell/engine/units"
)

// Km is a place as the trackside boards give it.
type Km float64

// Line is a stretch of track. Every list is sorted by position. A Line is not
// changed after [Line.Complete], so any number of runs can share it.
type Line struct {
	Name       string
	From, To   Km
	RS, ES     Profile // timetable columns 2a and 2b
	ESDerived  bool    // column 2b was worked out, not taken from a timetable
	ESCapped   bool    // column 2b was given with more than [HighestES]
	Temporary  Profile // empty on a line without temporary restrictions
	Gradients  Gradients
	Curves     []Curve
	Stations   []Station
	DataPoints []DataPoint
	Magnets    []Magnet
	BoardStyle BoardStyle
	Boards     []Board
	Signals    []Signal
	Posts      []Post
	Border     *Border // nil on a line without one
	Radio      Coverage
	Scenery    Scenery
	Equipped   []Span // where data points are laid out; nil for the whole line
	Source     Source
	Notes      []Note

	curvature Steps[float64] // of the course
}

// Curve gives the radius from a position on: positive to the right, negative
// to the left, 0 for straight track. It shapes only the view and the body's tilt.
type Curve struct {
	At     units.Length
	Radius units.Length
}

// PlatformLength is the length of every platform.
const PlatformLength units.Length = 220

// Station is the middle of a platform.
type Station struct {
	At   units.Length
	Name string
	Halt bool // a Haltepunkt, which is no Bahnhof
}

// Length is the distance from one end of the line to the other.
func (l *Line) Length() units.Length { return l.Position(l.To) }

// Position converts a kilometre to a position. It is rounded to the
// millimetre, so that km 10.3 lies exactly 300 m after km 10.
func (l *Line) Position(km Km) units.Length {
	return units.Length(math.Round(float64((km-l.From)*l.sense())*1e6) / 1e3)
}

// Km converts a position to a kilometre.
func (l *Line) Km(position units.Length) Km { return l.From + l.sense()*Km(position)/1000 }

func (l *Line) sense() Km {
	if l.To < l.From {
		return -1
	}
	return 1
}

// Layout says which equipment [Line.Complete] is to lay out.
type Layout struct {
	DataPoints bool
	Magnets    bool
	Scenery    *SceneryPlan // nil leaves it all to the line's seed
}

// Complete adds what follows from the speeds and signals: boards, masts and
// magnets, the equipment that the layout asks for, the end of the ES profile
// at a last data point, and the scenery.
func (l *Line) Complete(layout Layout) {
	l.capES()
	l.Boards = layBoards(l.RS, l.BoardStyle)
	if layout.Magnets {
		l.Magnets = layMagnets(l.Boards)
	}
	l.laySignals()
	l.sortTrackside()
	if layout.DataPoints {
		l.DataPoints = layDataPoints(l)
	}
	l.ES = l.esWithinGNT()
	l.layCurvature()
	l.layScenery(cmp.Or(layout.Scenery, &SceneryPlan{}))
}

// HighestES is the most that the GNT supervises in column 2b (Ril 483.0301 of 2014, 3 (1)).
const HighestES units.Speed = 160

func (l *Line) capES() {
	var capped Profile
	for _, step := range l.ES {
		l.ESCapped = l.ESCapped || step.Value > HighestES && step.Value > l.RS.At(step.At)
		capped = capped.Append(step.At, min(step.Value, HighestES))
	}
	l.ES = capped
}

// ESWithBoards is column 2b for a train on which the speed boards stay valid: within
// each restriction that a board signals, column 2a holds instead.
func (l *Line) ESWithBoards() (merged Profile) {
	places := make([]units.Length, 0, len(l.RS)+len(l.ES))
	for _, step := range slices.Concat(l.RS, l.ES) {
		places = append(places, step.At)
	}
	slices.Sort(places)
	for _, x := range slices.Compact(places) {
		speed := l.ES.At(x)
		if i := l.RS.index(x); i > 0 && l.RS[i].Value < l.RS[i-1].Value {
			speed = min(speed, l.RS[i].Value)
		}
		merged = merged.Append(x, speed)
	}
	return merged
}
