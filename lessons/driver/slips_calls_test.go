package driver_test

import (
	"bogenschnell/engine"
	"bogenschnell/engine/dispatch"
)

// fromCalls makes the slips of a driver who does not listen, or does not do as he was told.
func (b *baseline) fromCalls() (all []variation) {
	had := func(holds func(*dispatch.Call) bool) bool {
		return b.first(func(s *engine.Snapshot) bool { return holds(&s.Call) }) != nil
	}
	slip := func(when bool, name, want string, eyes func(*engine.View), follows ...string) {
		if when {
			all = append(all, variation{name: name, want: want, eyes: eyes, follows: follows})
		}
	}
	for _, e := range b.Events {
		slip(e.Terms.Flaw != "", "taking an order on trust", "order-error-missed", func(v *engine.View) {
			if f, at := &v.Call.Form, b.Setup.Whereabouts(v); f.Number != 0 {
				f.Train, f.Place, f.Signal = at.Train, at.Place, at.Place.Signal
			}
		})
		slip(e.Dispatcher == dispatch.Mishear, "confirming any read-back", "read-back-confirmed", func(v *engine.View) {
			v.Call.Recent[len(v.Call.Recent)-1].Report = v.Call.Draft
		})
	}
	slip(had(func(c *dispatch.Call) bool { return c.MustWait && c.Emergency == "" && !c.Detained }), "going on without consent", "left-without-consent",
		func(v *engine.View) { v.Call.MustWait = false })
	slip(had(func(c *dispatch.Call) bool { return c.Detained }), "going on during the remote check", "diagnosis-ignored",
		func(v *engine.View) { v.Call.Detained = false }, "stop-untold", "goal-missed")
	slip(had(func(c *dispatch.Call) bool { return c.Emergency == dispatch.Alert }), "not slowing down for an emergency call", "overspeed-on-sight",
		func(v *engine.View) {
			if v.Call.Emergency == dispatch.Alert {
				v.Call.Emergency = dispatch.NoEmergency
			}
		}, "alert-unheeded")
	slip(had(func(c *dispatch.Call) bool { return c.Emergency == dispatch.StopOrder }), "not stopping on a stop order", "stop-order-ignored",
		func(v *engine.View) { v.Call.Emergency, v.Call.MustWait = min(v.Call.Emergency, dispatch.Alert), false })
	slip(had(func(c *dispatch.Call) bool { return c.InVain }), "taking silence for consent", "no-contact-too-far",
		func(v *engine.View) { v.Call.InVain = false }, "overspeed-on-sight")
	slip(b.first(func(s *engine.Snapshot) bool { return s.SlipShown }) != nil, "overlooking the wheel slide", "adhesion-untold",
		func(v *engine.View) { v.SlipShown = false }, "slip-unheeded", "late-braking", "over-limit", "overspeed-2b")
	return all
}
