package assess

import (
	"slices"
	"sort"

	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/internal/rules"
)

const (
	// cleanDataPoints is how many must be read after the new admission for a transmission fault to have been a single one.
	cleanDataPoints = 2
	// noticedWithin is how far behind a silent data point the GNT has noticed it.
	noticedWithin units.Length = 100
)

// transmissionSeries joins transmission faults that follow closely on one another, since only their
// course shows whether the track or the vehicle is at fault (6 (3) a; 2025: 6 (3) b).
type transmissionSeries struct {
	series     int // the index of its first case that showed, or -1
	unadmitted int
	earlier    bool // a series has ended before

	// doubtful is the last data point that could have admitted the train but for a release curve, or 0.
	doubtful int

	readmitted bool
	endsAt     units.Length
}

func (l *caseList) extendSeries(track *line.Line, s *engine.Snapshot, i int) {
	c := &l.cases[i]
	if !isTransmission(c.Fault) {
		return
	}
	if l.series < 0 && c.Shown {
		if l.series = i; l.earlier {
			c.isolation = mayIsolate // annex 2 V speaks of any repetition
		}
		return
	}
	c.reportOptional, c.followsOn = true, l.series >= 0
	if c.Unadmitted {
		l.unadmitted++
	} else if l.series >= 0 && !c.Shown && admitsAt(track, c.Place) {
		l.doubtful = i
	}
	switch {
	case l.series >= 0 && !l.cases[l.series].ofVehicle && (c.Shown || c.Unadmitted):
		first := &l.cases[l.series]
		first.ofVehicle, first.isolation, first.since, first.stopsAt, first.deadline = true, isolateStanding, at(s), easyStop(s), deadline{}
	case l.series >= 0 && s.Restriction.RSOnly, l.unadmitted > 1:
		c.isolation = mayIsolate // the signs are there, but Ü cannot confirm them
	}
}

func admitsAt(track *line.Line, place units.Length) bool {
	return slices.ContainsFunc(track.DataPoints, func(p line.DataPoint) bool { return p.At == place && p.Admits() })
}

// weighDoubtful allows the Störschalter if the curve ended just behind such a data point,
// since the driver cannot tell which came first, and so whether Ü should have lit.
func (l *caseList) weighDoubtful(s *engine.Snapshot) {
	if l.doubtful == 0 || s.GNT.ReleaseCurve {
		return
	}
	if c := &l.cases[l.doubtful]; s.Time-c.Time <= rules.Reaction {
		c.isolation = mayIsolate
	}
	l.doubtful = 0
}

// endSeries closes a series once the train has been admitted again, and has read further data points.
func (l *caseList) endSeries(track *line.Line, s *engine.Snapshot) {
	switch points := track.DataPoints; {
	case l.series < 0 || l.cases[l.series].ofVehicle || s.GNT.TransmissionLost:
	case !l.readmitted && s.GNT.Admitted:
		next := sort.Search(len(points), func(i int) bool { return points[i].At > s.Position })
		l.readmitted, l.endsAt = true, points[min(next+cleanDataPoints, len(points))-1].At+noticedWithin
	case l.readmitted && s.Position > l.endsAt:
		l.transmissionSeries = transmissionSeries{series: -1, earlier: true}
	}
}

// outdates tells whether a report spoke only of the track, before the fault turned out to be the vehicle's.
func (c *faultCase) outdates(r *sentReport) bool {
	return c.ofVehicle && r.About == engine.DataPointMissing && r.time < c.since.time
}
