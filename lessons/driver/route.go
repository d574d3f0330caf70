package driver

import (
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/assess"
)

const (
	// shortOfSignal is how far ahead of a signal at stop the model stops.
	shortOfSignal units.Length = 35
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

	nextStop int
	departAt time.Duration
	sifaAt   time.Duration

	station    units.Length // where it is to stop for a fault
	forStation bool
}

func (m *Model) readSignals() {
	for _, signal := range m.seen.Signals.All() {
		m.route.aspects[signal.Signal] = signal.Aspect
	}
	r, signals := &m.route, m.setup.Line.Signals
	for ; r.nextMain < len(signals) && signals[r.nextMain].At < m.seen.Position; r.nextMain++ {
		// Without the PZB, nothing else stops a train that has overrun a signal (Ril 408.2531).
		if r.aspects[r.nextMain] == line.Stop && !m.seen.Orders.LetPass(r.nextMain) && !m.pzbBraking() {
			m.callAtStandstill(step{action: stop}, step{action: report, report: assess.Report{To: assess.Dispatcher, About: engine.Standstill}})
		}
	}
	for r.nextSignal < len(signals) && signals[r.nextSignal].SlowUntil+m.setup.TrainLength() < m.now.Position {
		r.nextSignal++
	}
}

func (m *Model) heedSignals(w *wish) {
	signals, x := m.setup.Line.Signals, m.now.Position
	for i := m.route.nextSignal; i < len(signals) && signals[i].At < x+lookAhead; i++ {
		switch aspect := m.route.aspects[i]; {
		case aspect == line.Stop && !m.seen.Orders.LetPass(i) && x < signals[i].At:
			m.stopAt(w, signals[i].At-shortOfSignal)
		case aspect == line.Stop && !m.seen.Orders.LetPass(i) && i >= m.route.nextMain:
			w.atMost(0)
		case aspect == line.Stop || aspect == line.Slow || m.seen.Orders.LetPass(i):
			m.approach(w, signals[i].At, line.SlowSpeed-allowance)
		}
	}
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
		r.nextStop, r.departAt = r.nextStop+1, v.Time+dwell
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
