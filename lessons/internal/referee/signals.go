package referee

import (
	"math"
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
)

// signals follows the next main signal, and the 40 km/h behind the last one.
type signals struct {
	next      int
	nextAt    units.Length
	aspect    line.Aspect
	surprised bool // the next signal fell back when its distant signal could no longer warn
	ordered   bool // to pass a signal
	released  bool // from a PZB function

	slowFrom, slowUntil units.Length
	slowIsClear         bool         // an order, or a signal that fell back, leaves the 40 km/h open to argument
	orderedUntil        units.Length // for a train that has stood beyond a signal with an order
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
	r.doubtIf(s.Orders.MayPass && !g.ordered && s.Speed > 0, "was moving when the order to pass came")
	g.released, g.ordered = s.PZB.Released, s.Orders.MayPass
}

func (r *Referee) passSignal(s *engine.Snapshot) {
	r.watchSignals(s)
	g := &r.signals
	if g.aspect != line.Proceed {
		g.slowFrom, g.slowUntil = g.nextAt, max(g.nextAt, r.setup.Line.Signals[g.next].SlowUntil)
		g.slowIsClear = g.aspect == line.Slow && !g.surprised
	}
	if g.aspect == line.Stop {
		ordered := s.Orders.MayPass && s.Orders.Signal == g.next
		r.offenceIf(!ordered && !g.surprised, PassedSignalAtStop)
		r.doubtIf(!ordered || r.sinceStop(s) > engine.SightDistance, "passed a signal at stop without stopping for an order")
	}
	g.findNext(r.setup.Line, s.Position)
}

// signalLimits ends the 40 km/h leniently with a stop or the front of the train, and strictly with its rear.
func (r *Referee) signalLimits(s *engine.Snapshot) (lenient, strict units.Speed) {
	g := &r.signals
	lenient, strict = line.Unrestricted, line.Unrestricted
	if g.slowIsClear && s.Position < g.slowUntil && r.stoodAt < g.slowFrom {
		lenient = line.SlowSpeed
	}
	if o := s.Orders; o.MayPass && s.Speed == 0 && s.Position > r.setup.Line.Signals[o.Signal].At {
		g.orderedUntil = r.setup.Line.Signals[o.Signal].SlowUntil
		g.slowUntil = max(g.slowUntil, g.orderedUntil)
	}
	if s.Position < g.orderedUntil {
		lenient = line.SlowSpeed
	}
	if s.Position-r.setup.TrainLength() < g.slowUntil {
		strict = line.SlowSpeed
	}
	return lenient, strict
}
