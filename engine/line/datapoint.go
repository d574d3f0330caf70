package line

import (
	"slices"

	"bogenschnell/engine/units"
)

// TelegramRange is how far ahead a data point describes the line (3 (3)).
const TelegramRange units.Length = 5100

// DataPointKind is the hardware of a data point.
type DataPointKind string

// A group is two balises; a coil is a Gleiskoppelspule.
const (
	Group  DataPointKind = "group"
	Single DataPointKind = "single"
	Coil   DataPointKind = "coil"
)

// DataPoint is a place where the track speaks to the GNT.
type DataPoint struct {
	At   units.Length
	Kind DataPointKind
	Last bool // it ends the GNT
}

// Admits tells whether a train can enter supervision here. A single balise
// only continues it (2014: 3 (11); 2025: 3 (9)).
func (p DataPoint) Admits() bool { return p.Kind != Single && !p.Last }

// WithDataPoints is a copy of the line in which the data points of some kinds are of another.
func (l *Line) WithDataPoints(kind DataPointKind, insteadOf ...DataPointKind) *Line {
	c := *l
	c.DataPoints = slices.Clone(l.DataPoints)
	for i, p := range c.DataPoints {
		if slices.Contains(insteadOf, p.Kind) {
			c.DataPoints[i].Kind = kind
		}
	}
	return &c
}

// Telegram is all that a data point tells a train.
type Telegram struct {
	DataPoint
	RS, ES    Profile
	Gradients Gradients
	Next      units.Length // the place of the next data point, if HasNext
	HasNext   bool
}

// Telegram is the content of the data point with index i.
func (l *Line) Telegram(i int) Telegram {
	p := l.DataPoints[i]
	end := p.At + TelegramRange
	t := Telegram{
		DataPoint: p,
		RS:        l.RS.Between(p.At, end),
		ES:        l.ES.Between(p.At, end),
		Gradients: l.Gradients.Between(p.At, end),
	}
	if !p.Last && i+1 < len(l.DataPoints) {
		t.Next, t.HasNext = l.DataPoints[i+1].At, true
	}
	return t
}

// DataPointType is the task of a data point (2014: 3 (11); 2025: 3 (9)).
type DataPointType string

// B1 supervises a restriction, B2 also suppresses a PZB magnet, and B3 admits,
// raises the speed or only keeps the supervision going.
const (
	B1 DataPointType = "B1"
	B2 DataPointType = "B2"
	B3 DataPointType = "B3"
)

// DataPointType classifies the data point with index i by what lies between it
// and the next one.
func (l *Line) DataPointType(i int) DataPointType {
	t := l.Telegram(i)
	if t.Last {
		return B3
	}
	end := t.At + TelegramRange
	if t.HasNext {
		end = t.Next
	}
	suppresses := func(m Magnet) bool { return m.PermanentRestriction && m.At > t.At && m.At <= end }
	switch {
	case slices.ContainsFunc(l.Magnets, suppresses):
		return B2
	case len(t.RS.Between(t.At, end).drops())+len(t.ES.Between(t.At, end).drops()) > 0:
		return B1
	default:
		return B3
	}
}

// esWithinGNT brings ES down to RS from each last data point up to the next
// one that admits.
func (l *Line) esWithinGNT() Profile {
	var places []units.Length
	for _, step := range slices.Concat(l.RS, l.ES) {
		places = append(places, step.At)
	}
	for _, p := range l.DataPoints {
		places = append(places, p.At)
	}
	slices.Sort(places)

	var es Profile
	ended, points := false, l.DataPoints
	for _, x := range slices.Compact(places) {
		for ; len(points) > 0 && points[0].At <= x; points = points[1:] {
			ended = points[0].Last || ended && !points[0].Admits()
		}
		if ended {
			es = es.Append(x, l.RS.At(x))
		} else {
			es = es.Append(x, l.ES.At(x))
		}
	}
	return es
}
