package lessons

import (
	"cmp"
	"slices"
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/internal/yamlfile"
)

const day = 24 * time.Hour

// usualClocks are the times of day at which a run starts in each light, unless its file says otherwise.
var usualClocks = map[engine.Light]time.Duration{
	engine.Day: 10 * time.Hour, engine.Dusk: 18*time.Hour + 30*time.Minute, engine.Night: 22*time.Hour + 30*time.Minute,
}

// readSchedule needs the route and the weather.
func (r *scenarioReader) readSchedule(file yamlfile.Map) {
	s := &r.setup
	s.Schedule.Start = cmp.Or(readClock(file.Get("clock")), day+usualClocks[s.Weather.Settled().Light])
	if s.Line == nil {
		return
	}
	if file.Get("times") != nil {
		file.Need("clock")
	}
	ahead := slices.DeleteFunc(slices.Clone(s.Line.Stations), func(station line.Station) bool {
		return station.At+line.PlatformLength < s.Start || station.Platform().From > s.End
	})
	var latest time.Duration
	for _, item := range file.Get("times").ListOf(yamlfile.MostNamed) {
		m := item.Map("station", "arrive", "depart")
		if len(ahead) == 0 {
			item.Complain("no-station-left")
			return
		}
		names := make([]string, len(ahead))
		for i, station := range ahead {
			names[i] = station.Name
		}
		i := slices.Index(names, yamlfile.Choice(m.Need("station"), names...))
		times := engine.StationTimes{Arrive: r.readTime(m.Get("arrive"), &latest), Depart: r.readTime(m.Get("depart"), &latest)}
		if m.Get("arrive") == nil {
			m.Need("depart")
		}
		if i >= 0 {
			times.Station, ahead = ahead[i], ahead[i+1:]
			s.Schedule.Times = append(s.Schedule.Times, times)
		}
	}
}

// readTime takes a time of day as the one nearest to the start, so that a run can go through midnight.
func (r *scenarioReader) readTime(n *yamlfile.Node, latest *time.Duration) time.Duration {
	t := readClock(n)
	if t == 0 {
		return 0
	}
	if t += (r.setup.Schedule.Start - t).Round(day); t < *latest {
		n.Complain("time-out-of-order")
	}
	*latest = t
	return t
}

// readClock reads a time of day. It counts from the midnight before last, so that 0 can stand for none.
func readClock(n *yamlfile.Node) time.Duration {
	written := n.Text()
	if written == "" {
		return 0
	}
	for _, layout := range []string{"15:04", time.TimeOnly} {
		if t, err := time.Parse(layout, written); err == nil {
			return day + t.Sub(t.Truncate(day))
		}
	}
	n.Complain("not-clock")
	return 0
}
