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
type stopJudge struct {
	next       int
	atPlatform bool // the train still stands where it made the last
}

func (j *stopJudge) observe(log *findingLog, s *engine.Snapshot) {
	if j.atPlatform = j.atPlatform && s.Speed == 0; j.next == len(log.setup.Stops) {
		return
	}
	switch stop := &log.setup.Stops[j.next]; {
	case s.Position > stop.At+line.PlatformLength/2+overrun:
		log.fault(stopMissed, Major, at(s), text.String("station", stop.Name))
		j.next++
	case s.Speed == 0 && s.Position >= stop.At-line.PlatformLength/2:
		log.merit(stopMade, at(s), text.String("station", stop.Name))
		j.atPlatform = true
		j.next++
	}
}

// NextStop is the stop of the timetable that has yet to be made, if any.
func (a *Assessor) NextStop() (line.Station, bool) {
	return a.stops.ahead(a.log.setup)
}

func (j *stopJudge) ahead(setup *engine.Setup) (line.Station, bool) {
	if j.next < len(setup.Stops) {
		return setup.Stops[j.next], true
	}
	return line.Station{}, false
}
