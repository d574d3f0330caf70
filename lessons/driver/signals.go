package driver

import (
	"slices"
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/assess"
)

const (
	// shortOfSignal is how far ahead of a signal at stop the model stops.
	shortOfSignal units.Length = 35
	// pastSignal is how far behind a block signal it keeps to the signal's speed.
	pastSignal units.Length = 10
	// beyondSignal is how far it stays on sight behind the main signal that ends that (Ril 408.2561 1 (3)).
	beyondSignal units.Length = 400
)

// signalMemory is what the model remembers of signals, besides their aspects.
type signalMemory struct {
	substitute engine.SeenSignal // the last Zs 1 or Zs 7, which holds even if it goes out
	mainSeen   units.Length      // the place of the furthest main signal that it has seen
	reported   units.Length      // and of the last dark or doubtful one that it has meant to report
	repeated   units.Length      // and of the last repeater that warned it

	stoppedAt    units.Length // for the last booked stop
	departing    bool         // it has stood in a Bahnhof, and the exit signal is still ahead
	atPlatform   bool         // and it has yet to set off from a booked stop
	exit         int
	onSightUntil units.Length
}

func (m *Model) readSignals() {
	r, signals := &m.route, m.setup.Line.Signals
	for _, seen := range m.seen.Signals.All() {
		m.noteSignal(seen)
	}
	for ; r.nextMain < len(signals) && signals[r.nextMain].At < m.seen.Position; r.nextMain++ {
		// Without the PZB, nothing else stops a train that has overrun a signal (Ril 408.2531).
		if r.aspects[r.nextMain] == line.Stop && !m.mayPass(r.nextMain) && !m.pzbBraking() {
			m.callAtStandstill(step{action: stop}, step{action: report, report: assess.Report{To: assess.Dispatcher, About: engine.Standstill}})
		}
	}
	if zs := r.substitute; zs.Picture == line.Zs7 && m.now.Position > zs.At && m.now.Position < zs.At+shortOfSignal {
		m.goOnSightToNextSignal()
	}
	for r.nextSignal < r.nextMain-2 && signals[r.nextSignal].SlowUntil+m.setup.TrainLength() < m.now.Position {
		r.nextSignal++
	}
}

func (m *Model) noteSignal(seen engine.SeenSignal) {
	r := &m.route
	r.aspects[seen.Signal] = seen.Aspect
	switch {
	case seen.Picture.LetsPass() && seen.Signal == r.nextMain:
		r.substitute = seen
	case seen.Signal == r.substitute.Signal && seen.Aspect != line.Stop:
		r.substitute = engine.SeenSignal{}
	}
	if !seen.Distant {
		r.mainSeen = max(r.mainSeen, seen.At)
	}
	if seen.Repeater && (seen.Aspect == line.Stop || seen.Aspect == line.Slow && m.setup.Line.Signals[seen.Signal].SlowSpeed() < wachsamBelow) {
		r.repeated = seen.At
	}
	// A main signal is reported once the train stands in front of it, and a distant signal at once (Ril 301.0002 7).
	if seen.Picture.Defective() && seen.At > r.reported && (seen.Distant || m.now.Speed == 0 || m.mayPass(seen.Signal)) {
		r.reported = seen.At
		m.adopt([]step{{action: report, report: assess.Report{To: assess.Dispatcher, About: engine.SignalFault, Km: m.setup.Line.Km(seen.At), HasKm: true}}})
	}
}

func (m *Model) mayPass(signal int) bool {
	return m.seen.Orders.LetPass(signal) || m.route.substitute.Picture != "" && m.route.substitute.Signal == signal
}

func (m *Model) heedSignals(w *wish) {
	l, r, x := m.setup.Line, &m.route, m.now.Position
	for i := r.nextSignal; i < len(l.Signals) && l.Signals[i].At < x+lookAhead; i++ {
		switch signal, aspect := &l.Signals[i], r.aspects[i]; {
		case aspect == line.Stop && !m.mayPass(i) && x < signal.At:
			m.stopAt(w, signal.At-shortOfSignal)
		case aspect == line.Stop && !m.mayPass(i) && i >= r.nextMain:
			w.atMost(0)
		case aspect == line.Stop || m.mayPass(i):
			unwarned := l.SharesMast(i+1) && r.mainSeen <= signal.At // Ril 408.2455 4 (4)
			if unwarned || !m.hasCleared(signal, l.SpecialUntil(i)) {
				m.approach(w, signal.At, line.SlowSpeed-allowance)
			}
		case aspect == line.Slow && !m.hasCleared(signal, signal.SlowUntil) && (signal.Kind != line.Entry || r.stoppedAt <= signal.At):
			m.approach(w, signal.At, signal.SlowSpeed()-allowance)
		}
	}
	m.heedExit(w)
	m.heedOrders(w)
}

// hasCleared tells whether the train is past the end of a signal's speed: with its rear, or at a block signal with its front.
func (m *Model) hasCleared(signal *line.Signal, end units.Length) bool {
	if signal.Kind == line.Block {
		return m.now.Position > signal.At+pastSignal
	}
	return m.now.Position > end+m.setup.TrainLength()
}

// arrive begins a booked stop, which lasts until the time of departure at least.
func (m *Model) arrive(station line.Station, least time.Duration) {
	r, v := &m.route, m.now
	r.stoppedAt, r.atPlatform = v.Position, true
	r.departAt = v.Time + max(least, m.setup.Schedule.At(station).Depart-v.Clock)
}

// heedExit waits at the platform for the exit signal, whose speed holds from the departure on (Ril 408.2331 1; 408.2341 2 (6)).
func (m *Model) heedExit(w *wish) {
	l, r, v := m.setup.Line, &m.route, m.now
	if v.Speed == 0 {
		r.departing = false
		for _, station := range slices.Backward(l.Stations) {
			if platform := station.Platform(); platform.From <= v.Position {
				if r.exit = l.ExitSignal(station); v.Time == 0 && v.Position <= platform.To+nearEnough {
					m.arrive(station, 0)
				}
				r.departing = r.exit >= 0
				break
			}
		}
	}
	if r.departing = r.departing && v.Position <= l.Signals[r.exit].At; !r.departing {
		r.atPlatform = false
		return
	}
	main, seen := m.seen.Signals.NextMain()
	switch {
	case seen && main.Aspect == line.Stop && !m.mayPass(r.exit) && r.atPlatform:
		w.atMost(0)
	case !seen || main.Aspect == line.Stop:
		w.atMost(line.SlowSpeed - allowance)
	case main.Aspect == line.Slow:
		w.atMost(l.Signals[r.exit].SlowSpeed() - allowance)
	}
	r.atPlatform = r.atPlatform && v.Speed == 0
}

// heedOrders keeps to Befehl 5 and 6, and to any other duty to drive on sight.
func (m *Model) heedOrders(w *wish) {
	r, x := &m.route, m.now.Position
	for i := range m.seen.Orders.AtHand {
		o := &m.seen.Orders.AtHand[i]
		if !o.InForce() || o.Number != dispatch.Restriction && o.Number != dispatch.OnSight {
			continue
		}
		if o.Speed > 0 {
			m.approach(w, o.From, o.Speed-allowance)
		}
		if o.Number != dispatch.OnSight {
			continue
		}
		if m.approach(w, o.From, m.speedOnSight()); x >= o.From {
			r.onSightUntil = max(r.onSightUntil, o.To)
			if slices.ContainsFunc(m.setup.Line.Signals, func(s line.Signal) bool { return max(s.At-o.To, o.To-s.At) <= shortOfSignal }) {
				r.onSightUntil = max(r.onSightUntil, o.To+shortOfSignal+beyondSignal)
			}
		}
	}
	if zs := r.substitute; zs.Picture == line.Zs7 && x <= zs.At {
		m.approach(w, zs.At, m.speedOnSight())
	}
	if x < r.onSightUntil {
		w.atMost(m.speedOnSight())
	}
}

// goOnSightToNextSignal has the model drive on sight from here to the next main signal, and beyond it.
func (m *Model) goOnSightToNextSignal() {
	l, r := m.setup.Line, &m.route
	r.onSightUntil = l.Length()
	if i := slices.IndexFunc(l.Signals, func(s line.Signal) bool { return s.At > m.now.Position }); i >= 0 {
		r.onSightUntil = l.Signals[i].At + beyondSignal
	}
}

// speedOnSight lets it stop with usual braking within the distance at which it could read a board.
func (m *Model) speedOnSight() units.Speed {
	const slowest units.Speed = 10
	sight, speed := m.now.Weather.Sight(0).Boards, line.SlowSpeed-allowance
	for speed > slowest && speed.Covers(reactionTime+anticipation)+speed.BrakingDistance(0, usualBraking) > sight {
		speed--
	}
	return speed
}
