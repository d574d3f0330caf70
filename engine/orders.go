package engine

import (
	"time"

	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/units"
)

// callTime is how long the radio rings for an order that asks nothing of the driver.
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
	o := dispatch.Order{Speed: t.Speed, From: t.From, To: t.To, Reason: t.Reason, By: t.By}
	switch kind {
	case IsolateGNT:
		s.Orders.IsolateGNT = true
		s.Orders.Latest, e.callUntil = kind, s.Time+callTime
		return
	case PassSignal:
		ahead := e.signalAhead()
		if ahead < 0 {
			return
		}
		o.Number, o.Signal = dispatch.PassSignal, e.setup.Line.Signals[ahead].Name
	case GoOn:
		o.Number = dispatch.GoOn
	case KeepToSpeed:
		o.Number = dispatch.Restriction
	case DriveOnSight:
		o.Number = dispatch.OnSight
	case MagnetIsLive:
		o.Number, o.Magnet = dispatch.Further, dispatch.AlwaysLive
	case MagnetIsDead:
		o.Number, o.Magnet = dispatch.Further, dispatch.Dead
	}
	e.due.Add(o)
}

// signalAhead is the index of the next main signal, or -1.
func (e *Engine) signalAhead() int {
	for i := range e.setup.Line.Signals {
		if e.setup.Line.Signals[i].At >= e.snapshot.Position {
			return i
		}
	}
	return -1
}

// stepOrders hands over what is due, and crosses through what has been carried out.
func (e *Engine) stepOrders() {
	s := &e.snapshot
	for i := 0; s.Speed == 0 && i < len(e.due) && e.due[i].Number != 0; i++ {
		o := e.due[i]
		e.due[i] = dispatch.Order{}
		o.Train, o.Place.Km, o.Serial, o.Valid, o.Time = e.setup.Radio.Train, e.setup.Line.Km(s.Position), 1, true, s.Time
		e.takeOrder(o)
	}
	for i := range s.Orders.AtHand {
		if o := &s.Orders.AtHand[i]; o.InForce() && s.Position > e.endOf(o) {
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
		o.From = s.Position
	case dispatch.Restriction:
		s.Orders.Latest = KeepToSpeed
	case dispatch.OnSight:
		s.Orders.Latest = DriveOnSight
	case dispatch.Further:
		if s.Orders.Latest = MagnetIsLive; o.Magnet == dispatch.Dead {
			s.Orders.Latest = MagnetIsDead
		}
	}
	if s.Orders.AtHand.Add(o); o.By == dispatch.Handed {
		e.callUntil = s.Time + callTime
	}
}
