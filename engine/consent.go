package engine

import (
	"slices"

	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/line"
	"bogenschnell/engine/pzb"
	"bogenschnell/engine/radio"
	"bogenschnell/engine/units"
)

// atSignal is how close behind a main signal a braking must begin to count as being at that signal.
const atSignal units.Length = 30

// pzbBraking is what the dispatcher can establish about the last PZB braking to a stop, or the last signal passed at stop.
type pzbBraking struct {
	on       bool
	happened bool
	failure  bool // the PZB braked because it had failed
	overran  bool // a signal at stop was passed
	stood    bool // the train has, since
	atSignal bool
}

func (e *Engine) notePZBBraking() {
	s, b := &e.snapshot, &e.pzbBraking
	cause := s.PZB.Braking
	on := cause != pzb.NoBraking && cause != pzb.TopSpeed || s.PZB.RollingOut
	if on && !b.on {
		*b = pzbBraking{happened: true, failure: cause == pzb.Failure, overran: b.overran && s.AwaitsConsent, atSignal: cause == pzb.Magnet2000 || slices.ContainsFunc(e.setup.Line.Signals, func(signal line.Signal) bool {
			return s.Position >= signal.At && s.Position <= signal.At+atSignal
		})}
		s.AwaitsConsent, e.calls.Call.InVain, s.Call.InVain = true, false, false
	}
	b.on, b.stood, s.BrakedAtSignal = on, b.stood || s.Speed == 0, b.atSignal || b.overran
}

// notePassing has the train wait for an order once it has passed a signal at stop without one (Ril 408.2531).
func (e *Engine) notePassing(post line.Post) {
	s, b := &e.snapshot, &e.pzbBraking
	if !post.Distant && s.Aspects[post.Signal] == line.Stop && !s.MayPass(post.Signal) {
		b.happened, b.overran, b.stood, s.AwaitsConsent = b.on, true, false, true
	}
}

// asksForConsent tells whether a report is the one that the dispatcher needs. With no braking to speak of, that of the stop will do,
// and where the PZB braked because it had failed, that of the failure.
func (e *Engine) asksForConsent(to radio.Party, about Fault) bool {
	b, awaits := &e.pzbBraking, e.snapshot.AwaitsConsent
	return about == PZBBraking || awaits && (about == Standstill && !b.happened || about == PZBUnit && b.failure && to == radio.Dispatcher)
}

// answerToBraking lets the train go on once it has stopped: after a braking at or beyond a main signal
// on an order, and elsewhere on the dispatcher's word (Ril 408.2651 3 (1)).
func (e *Engine) answerToBraking(to radio.Party) radio.Phrase {
	s, b := &e.snapshot, &e.pzbBraking
	switch {
	case !b.happened && !b.overran || to == radio.Operator:
		return radio.Understood
	case to != radio.Dispatcher && s.AwaitsConsent:
		return radio.AskDispatcher
	case to != radio.Dispatcher:
		return radio.Understood
	case !b.stood:
		return radio.StopFirst
	}
	switch byOrder := b.atSignal || b.overran; {
	case s.AwaitsConsent && e.dispatcher.holds:
		return radio.Phrase(dispatch.StayPut)
	case s.AwaitsConsent && byOrder:
		e.order(GoOn, dispatch.Terms{By: dispatch.Dictated})
		return radio.OrderToGoOn
	case byOrder:
		return radio.Understood
	default:
		return radio.Consent
	}
}

// orderToGoOn makes the last main signal behind the train one that is passed on an order, unless there is an order for a later one.
func (e *Engine) orderToGoOn() {
	s := &e.snapshot
	for i, signal := range e.setup.Line.Signals {
		if signal.At <= s.Position && (!s.Orders.MayPass || s.Orders.Signal < i) {
			s.Orders.MayPass, s.Orders.Signal = true, i
		}
	}
}
