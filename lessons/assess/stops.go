package assess

import (
	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
)

// overrun is how far the front may stand beyond the end of the platform.
const overrun units.Length = 20

// stopJudge grades the stops of the timetable.
type stopJudge struct{ next int }

func (j *stopJudge) observe(b *book, s *engine.Snapshot) {
	if j.next == len(b.setup.Stops) {
		return
	}
	switch stop := &b.setup.Stops[j.next]; {
	case s.Position > stop.At+line.PlatformLength/2+overrun:
		b.fault(stopMissed, Major, at(s), text.String("station", stop.Name))
		j.next++
	case s.Speed == 0 && s.Position >= stop.At-line.PlatformLength/2:
		b.merit(stopMade, at(s), text.String("station", stop.Name))
		j.next++
	}
}

// NextStop is the stop of the timetable that has yet to be made, if any.
func (a *Assessor) NextStop() (line.Station, bool) {
	if stops := a.book.setup.Stops; a.stops.next < len(stops) {
		return stops[a.stops.next], true
	}
	return line.Station{}, false
}
