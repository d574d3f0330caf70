package checkride

import (
	"slices"
	"time"

	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
)

const (
	// preparation is the time from taking the cold cab over to the departure.
	preparation = 75 * time.Second
	dwell       = time.Minute

	// The train that the timetable reckons with.
	speedingUp  units.Acceleration = 0.45
	slowingDown units.Acceleration = 0.5
)

// stopTimes count from the departure at the origin.
type stopTimes struct{ arrive, depart time.Duration }

// times are whole minutes, as a timetable prints them.
func (r *route) times() (all [legs]stopTimes) {
	var left time.Duration
	for i := range r.legs {
		arrive := left + r.runningTime(&r.legs[i]).Round(time.Minute)
		left = arrive + dwell
		all[i] = stopTimes{arrive, left}
	}
	return all
}

// runningTime goes by column 2b, the temporary restriction and the entry signal.
func (r *route) runningTime(l *leg) (total time.Duration) {
	const step units.Length = 50
	speeds := make([]units.Speed, int((l.to.at-l.from)/step)+1)
	for i := 1; i < len(speeds)-1; i++ {
		speeds[i] = min(r.allowedAt(l, l.from+step*units.Length(i)), speeds[i-1].After(speedingUp, step))
	}
	for i := len(speeds) - 2; i >= 0; i-- {
		speeds[i] = min(speeds[i], speeds[i+1].After(slowingDown, step))
		total += time.Duration(float64(step/((speeds[i]+speeds[i+1])/2).Covers(time.Second)) * float64(time.Second))
	}
	return total
}

func (r *route) allowedAt(l *leg, x units.Length) (allowed units.Speed) {
	for _, s := range slices.Backward(r.speeds) {
		if allowed = s.es; s.at <= x {
			break
		}
	}
	if t := r.temporary; x >= t.From && x <= t.To {
		allowed = t.Speed
	}
	if entry := l.to.entry; entry.aspect == line.Slow && x >= entry.at {
		allowed = max(line.SlowSpeed, entry.zs3)
	}
	return allowed
}
