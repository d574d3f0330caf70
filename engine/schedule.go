package engine

import (
	"cmp"
	"time"

	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
)

// Schedule is the times of the timetable. They count from a midnight, and may be above 24 h.
type Schedule struct {
	Start time.Duration // what the clock shows as the run starts
	Times []StationTimes
}

// StationTimes is a row of the timetable's columns 4 and 5. A time that is not given is 0.
// At a station without a stop, Depart is the time of passing.
type StationTimes struct {
	Station        line.Station
	Arrive, Depart time.Duration
}

// At gives the times at a station, which are 0 if it has none.
func (s *Schedule) At(station line.Station) StationTimes {
	for _, times := range s.Times {
		if times.Station == station {
			return times
		}
	}
	return StationTimes{Station: station}
}

// TimeOfDay puts a time of the schedule or of [View.Clock] into a form that can be printed.
func TimeOfDay(t time.Duration) time.Time { return time.Time{}.Add(t) }

// timekeeper follows the train from one station of the schedule to the next.
type timekeeper struct {
	next     int
	arrived  bool          // the train has stood at that one
	measured time.Duration // the delay at the last one
}

// keepTime measures the delay at each station. Between two it grows once the train is overdue at the next.
func (e *Engine) keepTime() {
	const overrun units.Length = 20
	s, k, schedule := &e.snapshot, &e.timekeeper, &e.setup.Schedule
	if s.Clock = schedule.Start + s.Time; k.next == len(schedule.Times) {
		return
	}
	times := &schedule.Times[k.next]
	switch platform := times.Station.Platform(); {
	case s.Position > platform.To+overrun:
		if !k.arrived {
			s.Delay = s.Clock - cmp.Or(times.Depart, times.Arrive)
		}
		*k = timekeeper{next: k.next + 1, measured: s.Delay}
	case s.Speed == 0 && s.Position >= platform.From:
		if times.Depart != 0 {
			s.Delay = max(0, s.Clock-times.Depart)
		} else if !k.arrived {
			s.Delay = s.Clock - times.Arrive
		}
		k.arrived = true
	case !k.arrived:
		s.Delay = max(k.measured, s.Clock-cmp.Or(times.Arrive, times.Depart))
	}
}
