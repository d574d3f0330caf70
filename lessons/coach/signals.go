package coach

import (
	"cmp"

	"bogenschnell/engine"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
)

// onDistantSignals points out a repeater or a Zs 3v that asks for Wachsam, though no magnet may act there (Ril 483.0101 13 (10)).
func (c *Coach) onDistantSignals(s *engine.Snapshot) Advice {
	const wachsamBelow units.Speed = 100
	for _, seen := range s.Signals.All() {
		warns := seen.Aspect == line.Stop || seen.Aspect == line.Slow && c.setup.Line.Signals[seen.Signal].SlowSpeed() < wachsamBelow
		switch {
		case !seen.Distant || !warns || s.Speed == 0 || !s.PZB.Active || seen.At > s.Position+magnetNotice:
		case !seen.Repeater:
			return Advice{key: "wachsam-at-signal"}
		case seen.At < s.Position+leeway:
			return Advice{key: "wachsam-at-repeater"}
		}
	}
	return Advice{}
}

// onRoute speaks of the departure, of a signal once its distant signal is in sight, of an order's speed, and of the next stop.
func (c *Coach) onRoute(s *engine.Snapshot) Advice {
	l := c.setup.Line
	if c.assessor.SignalReportDue() && (s.Speed == 0 || !s.PZB.Supervising && !stopInSight(s)) {
		return Advice{key: "signal-report"}
	}
	if exit, waits := c.assessor.AwaitsDeparture(s); waits {
		return Advice{key: "departure-wait", name: l.Signals[exit].Name}
	}
	for i := range l.Signals {
		signal := &l.Signals[i]
		unlit := l.SharesMast(i) && s.Position < signal.At-s.Sight().Lights && s.Aspects[i-1] == line.Stop
		if s.Position < signal.DistantAt-s.Sight().Lights || s.Position > signal.At || s.Orders.LetPass(i) || unlit {
			continue
		}
		if a := c.onSignal(s, i); a.key != "" {
			return a
		}
	}
	if stop, due := c.assessor.NextStop(); due && mustBrake(s, stop.At, 0) {
		return Advice{key: "station-stop", name: stop.Name, km: l.Km(stop.At)}
	}
	return cmp.Or(c.onOrderedSpeeds(s), c.onDepartureTime(s))
}

func stopInSight(s *engine.Snapshot) bool {
	main, seen := s.Signals.NextMain()
	return seen && main.Aspect == line.Stop
}

func (c *Coach) onSignal(s *engine.Snapshot, i int) Advice {
	const before500 units.Length = 450
	l := c.setup.Line
	signal := &l.Signals[i]
	a, distance := Advice{name: signal.Name, km: l.Km(signal.At)}, signal.At-s.Position
	switch aspect, picture := s.Aspects[i], s.Pictures[i]; {
	case aspect == line.Slow && s.Speed > signal.SlowSpeed():
		a.key, a.speed = "signal-slow", signal.SlowSpeed()
	case aspect != line.Stop:
	case picture == line.DistantDark:
		a.key = "distant-dark"
	case s.Speed == 0 && distance < leeway && !s.MayPass(i):
		a.key = "signal-wait"
	case distance < before500 && s.Lamps[panel.LampPZB500] == panel.Off && s.PZB.Supervising:
		a.key, a.speed = "signal-500", s.PZB.At500-pzbMargin
	case s.MayPass(i):
		a.key = "signal-" + string(s.SubstituteAt(i))
	case picture.Defective() && distance <= s.Sight().Lights:
		a.key = "signal-doubtful"
	default:
		a.key = "signal-stop"
	}
	return a
}

func (c *Coach) onOrderedSpeeds(s *engine.Snapshot) Advice {
	for i := range s.Orders.AtHand {
		o := &s.Orders.AtHand[i]
		a := Advice{key: "order-ahead", speed: o.Speed, km: c.setup.Line.Km(o.From)}
		if o.Number == dispatch.OnSight {
			a.key, a.speed = "sight-ahead", min(line.SlowSpeed, cmp.Or(o.Speed, line.SlowSpeed))
		}
		if o.InForce() && a.speed > 0 && o.From > s.Position && s.Speed > a.speed && mustBrake(s, o.From, a.speed) {
			return a
		}
	}
	return Advice{}
}

// onDepartureTime keeps the train at a platform until its time has come.
func (c *Coach) onDepartureTime(s *engine.Snapshot) Advice {
	for i := range c.setup.Schedule.Times {
		times := &c.setup.Schedule.Times[i]
		if platform := times.Station.Platform(); s.Speed == 0 && s.Clock < times.Depart && s.Position >= platform.From && s.Position <= platform.To {
			return Advice{key: "departure-time", name: times.Station.Name}
		}
	}
	return Advice{}
}
