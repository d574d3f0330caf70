package engine

import (
	"time"

	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/line"
	"bogenschnell/engine/radio"
	"bogenschnell/engine/units"
)

// callTime is how long the radio rings for a spoken order.
const callTime = 2 * time.Second

// Order is a kind of instruction from the dispatcher. [Injection.Terms] has its details.
type Order string

// IsolateGNT is spoken, and holds at once. The others are written orders, which wait for the train to stand.
const (
	IsolateGNT   Order = "isolate-gnt"
	PassSignal   Order = "pass-signal" // Befehl 1, for the next main signal ahead
	GoOn         Order = "go-on"       // Befehl 2
	KeepToSpeed  Order = "speed"       // Befehl 5
	DriveOnSight Order = "on-sight"    // Befehl 6
	MagnetIsLive Order = "live-magnet" // Befehl 95 with 95.53
	MagnetIsDead Order = "dead-magnet" // Befehl 95 with 95.54
)

// OrderKinds lists them all.
func OrderKinds() []Order {
	return []Order{IsolateGNT, PassSignal, GoOn, KeepToSpeed, DriveOnSight, MagnetIsLive, MagnetIsDead}
}

// Orders is what the dispatcher has ordered.
type Orders struct {
	Latest     Order
	IsolateGNT bool
	MayPass    bool // the signal with the index Signal, at stop, by Befehl 1 or 2
	Signal     int
	AtHand     dispatch.Orders `json:",omitzero"` // the forms
}

// LetPass tells whether there is an order to pass the signal with this index.
func (o Orders) LetPass(signal int) bool { return o.MayPass && o.Signal == signal }

// refusesOrder tells why the terms do not make an order of this kind.
func (s *Setup) refusesOrder(kind Order, t dispatch.Terms) Refusal {
	const fastest = 400
	stretch := kind == KeepToSpeed || kind == DriveOnSight
	switch {
	case stretch && t.To <= t.From, kind == KeepToSpeed && t.Speed <= 0, t.Speed < 0, t.Speed > fastest, t.Reason < 0:
		return OrderIncomplete
	case t.Flaw != "" && t.By == dispatch.Handed, t.Flaw == dispatch.WrongSignal && kind != PassSignal:
		return FlawDoesNotFit
	default:
		return ""
	}
}

// order has the dispatcher give an order: a written one as soon as the train stands (Ril 408.2411 2.2).
func (e *Engine) order(kind Order, t dispatch.Terms) {
	s := &e.snapshot
	signals, ahead := e.setup.Line.Signals, e.setup.signalAhead(s.Position)
	o, until := dispatch.Order{Speed: t.Speed, From: t.From, To: t.To, Reason: t.Reason, By: t.By}, max(t.From, t.To)
	switch kind {
	case IsolateGNT:
		s.Orders.IsolateGNT = true
		s.Orders.Latest, e.callUntil = kind, s.Time+callTime
		return
	case PassSignal:
		if ahead < 0 {
			return
		}
		o.Number, o.Signal, until = dispatch.PassSignal, signals[ahead].Name, signals[ahead].At
	case GoOn:
		o.Number, o.From, until = dispatch.GoOn, s.Position, e.setup.End
		if behind := e.signalBehind(); behind >= 0 {
			o.Signal, o.From = signals[behind].Name, signals[behind].At
		}
	case KeepToSpeed:
		o.Number = dispatch.Restriction
	case DriveOnSight:
		o.Number = dispatch.OnSight
	case MagnetIsLive:
		o.Number, o.Magnet, o.Signal = dispatch.Further, dispatch.AlwaysLive, e.setup.mainSignalAt(t.From)
	case MagnetIsDead:
		o.Number, o.Magnet, o.Signal = dispatch.Further, dispatch.Dead, e.setup.mainSignalAt(t.From)
	}
	if e.calls.Issue(o, until, t.Flaw, otherSignal(signals, ahead)) && e.calls.Call.Unanswered {
		e.calls.Reply(dispatch.Word{From: radio.Dispatcher, Phrase: dispatch.Noted}, e.whereabouts())
		s.Call = e.calls.Call
	}
}

// mainSignalAt names the main signal whose magnet a Befehl 95 means, or is empty (Ril 408.2411A01, 95.52).
func (s *Setup) mainSignalAt(x units.Length) string {
	if i := s.signalAhead(x - namedWithin); i >= 0 && s.Line.Signals[i].At <= x+namedWithin {
		return s.Line.Signals[i].Name
	}
	return ""
}

// orderPastDefect has the dispatcher give Befehl 1 for a dark or doubtful main signal in sight (Ril 301.0002 8 (1) a).
func (e *Engine) orderPastDefect() {
	s := &e.snapshot
	if main, seen := s.Signals.NextMain(); seen && main.Picture.Defective() && !s.MayPass(main.Signal) && !e.calls.HasOrder() {
		e.calls.Issue(dispatch.Order{Number: dispatch.PassSignal, Signal: e.setup.Line.Signals[main.Signal].Name, By: dispatch.Dictated}, main.At, "", "")
	}
}

// otherSignal is the name that a dispatcher could mistake that of a signal for.
func otherSignal(signals []line.Signal, i int) string {
	switch {
	case i < 0:
		return ""
	case i+1 < len(signals):
		return signals[i+1].Name
	case i > 0:
		return signals[i-1].Name
	default:
		return signals[i].Name + "1"
	}
}

// signalBehind is the index of the last main signal that the front has passed, or -1.
func (e *Engine) signalBehind() int {
	if ahead := e.setup.signalAhead(e.snapshot.Position); ahead >= 0 {
		return ahead - 1
	}
	return len(e.setup.Line.Signals) - 1
}

// crossThrough marks the orders that have been carried out (Ril 408.2411 2.5).
func (e *Engine) crossThrough() {
	s := &e.snapshot
	for i := range s.Orders.AtHand {
		if o := &s.Orders.AtHand[i]; o.InForce() && s.Speed > 0 && s.Position > e.endOf(o) {
			o.Done = true
		}
	}
}

// endOf is where the front is once an order has been carried out.
func (e *Engine) endOf(o *dispatch.Order) units.Length {
	return max(o.From, o.To) + e.setup.TrainLength()
}

// takeOrder lets an order that has become valid take effect.
func (e *Engine) takeOrder(o dispatch.Order) {
	s := &e.snapshot
	switch o.Number {
	case dispatch.PassSignal:
		i := e.setup.Line.SignalNamed(o.Signal)
		s.Orders.MayPass, s.Orders.Signal, s.Orders.Latest = true, i, PassSignal
		o.From = e.setup.Line.Signals[i].At
	case dispatch.GoOn:
		s.AwaitsConsent = false
		e.orderToGoOn()
	case dispatch.Revocation:
		o.Done = true
	case dispatch.Restriction:
		s.Orders.Latest = KeepToSpeed
	case dispatch.OnSight:
		s.Orders.Latest = DriveOnSight
	case dispatch.Further:
		if s.Orders.Latest = MagnetIsLive; o.Magnet == dispatch.Dead {
			s.Orders.Latest = MagnetIsDead
		}
	}
	s.Orders.AtHand.Add(o)
}
