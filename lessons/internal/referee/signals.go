package referee

import (
	"cmp"
	"math"
	"slices"
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
)

// signals follows the next main signal, and the speeds behind those that have been passed.
type signals struct {
	next      int
	nextAt    units.Length
	aspect    line.Aspect
	surprised bool // the next signal fell back when its distant signal could no longer warn
	ordered   bool // to pass a signal
	released  bool // from a PZB function

	stretches []stretch
	slowUntil units.Length // the end of the last
	defect    bool         // a dark or doubtful signal has been in sight
}

// stretch is a speed that a signal or an order sets.
type stretch struct {
	from, to   units.Length
	speed      units.Speed
	clear      bool // a signal that fell back leaves it open to argument
	frontOnly  bool
	endsAtStop bool
}

func (g *signals) add(s stretch) {
	if !slices.Contains(g.stretches, s) {
		g.stretches, g.slowUntil = append(g.stretches, s), max(g.slowUntil, s.to)
	}
}

// beyond is the stretch behind a signal that is passed on an order, Zs 1 or Zs 7 (Ril 408.2455 4 (1)).
func beyond(signal line.Signal) stretch {
	return stretch{from: signal.At, to: signal.SlowUntil, speed: line.SlowSpeed, clear: true, frontOnly: signal.Kind == line.Block}
}

func newSignals(setup *engine.Setup) signals {
	g := signals{slowUntil: units.Length(math.Inf(-1))}
	g.findNext(setup.Line, setup.Start)
	return g
}

func (g *signals) findNext(l *line.Line, x units.Length) {
	g.next, g.nextAt, g.aspect = -1, units.Length(math.Inf(1)), ""
	for i, signal := range l.Signals {
		if signal.At >= x && signal.At < g.nextAt {
			g.next, g.nextAt = i, signal.At
		}
	}
}

func (r *Referee) watchSignals(s *engine.Snapshot) {
	g := &r.signals
	g.defect = g.defect || slices.ContainsFunc(s.Signals.All(), func(seen engine.SeenSignal) bool { return seen.Picture.Defective() })
	if g.next < 0 {
		return
	}
	aspect, distant := s.Aspects[g.next], r.setup.Line.Signals[g.next].DistantAt
	if aspect != g.aspect && (aspect == line.Stop || aspect == line.Slow && g.aspect != line.Stop) {
		g.surprised = g.aspect != "" && s.Time > time.Second && s.Position > distant-100
	}
	r.doubtIf(g.aspect == line.Stop && aspect != line.Stop && s.Speed.BrakingDistance(0, 1) > g.nextAt-s.Position, "came fast at a signal that cleared just in time")
	g.aspect, g.surprised = aspect, g.surprised && s.Speed > 0 && s.Position > distant-100
	if s.PZB.Released && !g.released && s.Position > distant {
		r.doubtIf(aspect == line.Stop || g.nextAt-s.Position > engine.SightDistance, "released the PZB without a clear signal in sight")
	}
	ordered := s.Orders.LetPass(g.next) || s.Pictures[g.next].LetsPass()
	r.doubtIf(ordered && !g.ordered && s.Speed > 0, "was moving when the order to pass came")
	g.released, g.ordered = s.PZB.Released, ordered
}

func (r *Referee) passSignal(s *engine.Snapshot) {
	r.watchSignals(s)
	g, l := &r.signals, r.setup.Line
	signal := l.Signals[g.next]
	behind := beyond(signal)
	if g.aspect == line.Slow {
		behind.speed, behind.clear, behind.endsAtStop = cmp.Or(signal.Zs3, line.SlowSpeed), !g.surprised, signal.Kind == line.Entry
	}
	if g.aspect == line.Stop {
		r.offenceIf(!g.ordered && !g.surprised, PassedSignalAtStop)
		r.doubtIf(!g.ordered || r.sinceStop(s) > engine.SightDistance, "passed a signal at stop without stopping for an order")
		r.doubtIf(behind.frontOnly && l.SharesMast(g.next+1), "passed a signal at stop that should have announced the next")
		behind.clear = g.ordered
	}
	if g.aspect != line.Proceed {
		g.add(behind)
	}
	zs7 := s.Pictures[g.next] == line.Zs7
	if g.findNext(l, s.Position); zs7 {
		g.add(stretch{from: signal.At, to: g.nextAt + beyondOnSight, speed: line.SlowSpeed, clear: true, frontOnly: true})
	}
}

// beyondOnSight is how far driving on sight goes on behind the main signal that ends it (Ril 408.2561 1 (3)).
const beyondOnSight units.Length = 400

func (r *Referee) noteOrders(s *engine.Snapshot) {
	g, signals := &r.signals, r.setup.Line.Signals
	if o := &s.Orders; o.MayPass && s.Speed == 0 && s.Position > signals[o.Signal].At {
		g.add(beyond(signals[o.Signal]))
	}
	for i := range s.Orders.AtHand {
		o := &s.Orders.AtHand[i]
		if o.InForce() && o.Speed > 0 {
			g.add(stretch{from: o.From, to: o.To, speed: o.Speed, clear: true})
		}
		if o.InForce() && o.Number == dispatch.OnSight {
			onSight := stretch{from: o.From, to: o.To, speed: line.SlowSpeed, clear: true, frontOnly: true}
			if slices.ContainsFunc(signals, func(signal line.Signal) bool { return distance(signal.At, o.To) < 1 }) {
				onSight.to += beyondOnSight
			}
			g.add(onSight)
		}
	}
}

// signalLimits ends a speed leniently with any stop or the front of the train, and strictly with a booked stop or its rear.
func (r *Referee) signalLimits(s *engine.Snapshot) (lenient, strict units.Speed) {
	const aGlance units.Length = 12
	r.noteOrders(s)
	g, x := &r.signals, s.Position
	lenient, strict = line.Unrestricted, line.Unrestricted
	for _, at := range g.stretches {
		rear := x - r.setup.TrainLength()
		if at.frontOnly {
			rear = x - aGlance
		}
		if at.clear && x >= at.from && x < at.to && (!at.endsAtStop || r.stoodAt < at.from) {
			lenient = min(lenient, at.speed)
		}
		if stopped := at.endsAtStop && r.stopsMade > 0 && r.setup.Stops[r.stopsMade-1].At > at.from; x >= at.from && rear < at.to && !stopped {
			strict = min(strict, at.speed)
		}
	}
	if g.next >= 0 && g.aspect != line.Proceed && r.stood > longAgo { // the speed of an exit signal holds from the departure on
		if exit := r.setup.Line.Signals[g.next]; exit.Kind == line.Exit && exit.At-r.stoodAt < engine.SightDistance {
			strict = min(strict, map[bool]units.Speed{false: line.SlowSpeed, true: cmp.Or(exit.Zs3, line.SlowSpeed)}[g.aspect == line.Slow])
		}
	}
	return lenient, strict
}
