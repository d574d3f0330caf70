package driver

import (
	"time"

	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
)

const (
	// alongPlatform is how far beyond the middle of a platform it stops.
	alongPlatform = line.PlatformLength/2 - 25
	// nearEnough is how short of its mark it may stop.
	nearEnough units.Length = 15
	dwell                   = 12 * time.Second
)

// route is what the model knows of signals and stops.
type route struct {
	aspects    []line.Aspect // as last seen or announced; empty if never
	nextSignal int           // the first whose points the train has not left
	nextMain   int           // the first that it has not seen pass
	signalMemory

	nextStop int
	departAt time.Duration
	sifaAt   time.Duration

	station    units.Length // where it is to stop for a fault
	forStation bool
}

func (m *Model) heedStops(w *wish) {
	r, v := &m.route, m.now
	if r.forStation {
		m.stopAt(w, r.station)
	}
	if v.Time < r.departAt {
		w.atMost(0)
	}
	if r.nextStop == len(m.setup.Stops) {
		return
	}
	mark := m.setup.Stops[r.nextStop].At + alongPlatform
	if m.stopAt(w, mark); v.Speed == 0 && v.Position > mark-line.PlatformLength/2 {
		m.arrive(m.setup.Stops[r.nextStop], dwell)
		r.nextStop++
	}
}

func (m *Model) stopAt(w *wish, mark units.Length) {
	if m.approach(w, mark, 0); m.now.Position > mark-nearEnough {
		w.atMost(0)
	}
}

// reachStation drives to the next Bahnhof at which it can stop, or stops at once
// if there is none. It reports whether the train stands there.
func (m *Model) reachStation() bool {
	r, v := &m.route, m.now
	if !r.forStation {
		r.forStation, r.station, m.agenda.holding = true, v.Position, false
		for _, station := range m.setup.Line.Stations {
			if !station.Halt && station.At+alongPlatform >= v.Position+v.Speed.BrakingDistance(0, usualBraking) {
				r.station = station.At + alongPlatform
				break
			}
		}
	}
	if v.Speed > 0 || v.Position < r.station-line.PlatformLength {
		return false
	}
	r.forStation, m.agenda.holding = false, true
	return true
}
