package referee

import (
	"slices"

	"bogenschnell/engine"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/radio"
	"bogenschnell/engine/units"
)

// calls follows what the dispatcher has said about going on.
type calls struct {
	keptAt    units.Length // where the train has stood under his word to wait; 0 if it has not
	unreached bool         // he has been called in vain
	alerted   bool         // by an emergency call
}

func (r *Referee) watchCalls(s *engine.Snapshot) {
	c, call := &r.calls, &s.Call
	if !call.MustWait {
		c.keptAt = 0
	} else if c.keptAt == 0 && s.Speed == 0 {
		c.keptAt = s.Position
	}
	r.offenceIf(c.keptAt != 0 && s.Position > c.keptAt+clearMove, WentOnUnauthorised)
	r.doubtIf(c.keptAt != 0 && s.Speed > 0, "moved while told to wait")
	if call.Emergency != dispatch.NoEmergency && !c.alerted {
		c.alerted = true
		r.judgePace(s, false)
	}
	r.doubtIf(r.briefing.Skill == "order" && s.Speed < brisk*r.speeds.strict && slices.ContainsFunc(s.Orders.AtHand[:], func(o dispatch.Order) bool {
		return o.InForce() && o.From-s.Position > 400 && o.From-s.Position < 1000
	}), "came slowly to the stretch of an order")
	c.unreached = c.unreached || call.InVain
	r.doubtIf(c.unreached, "the dispatcher could not be reached")
	r.doubtIf(call.Emergency == dispatch.Alert && s.Speed > 42 && s.Controls.Brake < 0.9, "did not slow down firmly for an emergency call")
	r.doubtIf(s.AwaitsConsent && s.Speed > 0 && call.Said > 0 && !s.ForcedBraking(), "moved before the call was over")
}

// withDispatcher tells whether the driver is in a call with him, or reads his order.
func withDispatcher(s *engine.Snapshot) bool {
	return s.Radio.Parties.Has(radio.Dispatcher) || s.Call.With == radio.Dispatcher || s.Call.With == radio.Network
}
