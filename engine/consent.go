package engine

import (
	"slices"

	"bogenschnell/engine/line"
	"bogenschnell/engine/pzb"
	"bogenschnell/engine/radio"
	"bogenschnell/engine/units"
)

// atSignal is how close behind a main signal a braking must begin to count as being at that signal.
const atSignal units.Length = 30

// pzbBraking is what the dispatcher can establish about the last PZB braking to a stop.
type pzbBraking struct {
	on       bool
	happened bool
	stood    bool // the train has, since
	atSignal bool
}

func (e *Engine) notePZBBraking() {
	s, b := &e.snapshot, &e.pzbBraking
	cause := s.PZB.Braking
	on := cause != pzb.NoBraking && cause != pzb.TopSpeed || s.PZB.RollingOut
	if on && !b.on {
		*b = pzbBraking{happened: true, atSignal: cause == pzb.Magnet2000 || slices.ContainsFunc(e.setup.Line.Signals, func(signal line.Signal) bool {
			return s.Position >= signal.At && s.Position <= signal.At+atSignal
		})}
		s.AwaitsConsent = true
	}
	b.on, b.stood = on, b.stood || s.Speed == 0
}

// answerToBraking lets the train go on once it has stopped: after a braking at a main signal
// on an order, and elsewhere on the dispatcher's word (Ril 408.2651 3 (1)).
func (e *Engine) answerToBraking(to radio.Party) radio.Phrase {
	s, b := &e.snapshot, &e.pzbBraking
	switch {
	case !b.happened || to == radio.Operator:
		return radio.Understood
	case to != radio.Dispatcher && s.AwaitsConsent:
		return radio.AskDispatcher
	case to != radio.Dispatcher:
		return radio.Understood
	case !b.stood:
		return radio.StopFirst
	}
	if s.AwaitsConsent = false; b.atSignal {
		return radio.OrderToGoOn
	}
	return radio.Consent
}
