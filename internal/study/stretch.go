package study

import (
	"math"
	"slices"
	"time"

	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
	"bogenschnell/lessons"
)

// The measures of an exam's run.
const (
	examLength      units.Length = 8000
	coldLength      units.Length = 3500
	runUp           units.Length = 400  // to the data point that admits the train
	earliestFault   units.Length = 1000 // from the start
	latestFault     units.Length = 3500
	aroundBorder    units.Length = 2500
	startBelow      units.Speed  = 10
	slowSignalOneIn              = 3
	// timeToAct is how long before the end a fault must show, so that all its duties fall due.
	timeToAct = 65 * time.Second
)

// stretch is where an exam is driven.
type stretch struct {
	id                string
	line              *line.Line
	start, end, fault units.Length
	speed             units.Speed
	slowSignal        string
}

func (e *examiner) stretch(lesson *lessons.Scenario) stretch {
	var all []stretch
	tilting := lessons.Vehicle(e.variant.Vehicle).HasGNT()
	for _, id := range lessons.LineIDs() {
		switch l := lessons.BuiltInLine(id); {
		case tilting:
			all = append(all, e.stretchesWithGNT(id, l)...)
		case l.Border != nil && (lesson == nil || lesson.Setup.Line.Border == nil || lesson.Setup.Line.Border.Entering == l.Border.Entering):
			all = append(all, stretch{id: id, line: l, start: l.Border.At - aroundBorder, end: l.Border.At + aroundBorder + 1000})
		}
	}
	s := all[e.random.IntN(len(all))]
	s.fault = s.start + earliestFault + (latestFault-earliestFault)*units.Length(e.random.Float64())
	s.speed = s.line.RS.Lowest(s.start-runUp, s.start+earliestFault) - startBelow
	i := slices.IndexFunc(s.line.Signals, func(signal line.Signal) bool { return signal.DistantAt > s.start+earliestFault && signal.At < s.end })
	if e.random.IntN(slowSignalOneIn) == 0 && i >= 0 {
		s.slowSignal = s.line.Signals[i].Name
	}
	return s
}

// stretchesWithGNT start just ahead of a data point that admits the train.
func (e *examiner) stretchesWithGNT(id string, l *line.Line) (all []stretch) {
	length := examLength
	if e.cold {
		length = coldLength
	}
	for _, p := range l.DataPoints {
		start := units.Length(math.Floor(float64(p.At-runUp)/100) * 100)
		if p.Admits() && start >= 0 && start+length <= l.Length() {
			all = append(all, stretch{id: id, line: l, start: start, end: start + length})
		}
	}
	return all
}
