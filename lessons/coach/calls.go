package coach

import (
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/line"
)

// askAfter is how long a train stands at a signal before the coach has its driver ask why.
const askAfter = 45 * time.Second

// onEmergency answers an emergency call, which goes before all else.
func (c *Coach) onEmergency(s *engine.Snapshot) Advice {
	switch {
	case s.Call.Emergency == dispatch.StopOrder && s.Speed > 0:
		return Advice{key: "call.stop-order"}
	case s.Call.Emergency == dispatch.Alert && s.Speed > line.SlowSpeed:
		return Advice{key: "call.alert"}
	default:
		return Advice{}
	}
}

// onDialogue leads through the steps of a call that the screen does not explain by itself. It never tells whether the other side has erred.
func (c *Coach) onDialogue(s *engine.Snapshot) Advice {
	switch call := &s.Call; call.Stage {
	case dispatch.Ringing, dispatch.Checking, dispatch.Instructed, dispatch.Preparing, dispatch.GettingReady, dispatch.Dictating,
		dispatch.Closing, dispatch.Reading, dispatch.Deliberating:
		return Advice{key: "call." + string(call.Stage)}
	case dispatch.Waiting, dispatch.Deciding:
		if s.Speed == 0 {
			return Advice{key: "call.listen"}
		}
	case dispatch.Idle:
		if call.Code != 0 && s.Speed == 0 {
			return Advice{key: "call.fetch"}
		}
	}
	return Advice{}
}

// onPicking says which observation stands for a fault, to a driver who is looking for one.
func (c *Coach) onPicking(s *engine.Snapshot, fault engine.Fault) Advice {
	topic, seen := c.setup.Vehicle.ObservationOf(fault)
	if seen == "" || s.Call.Stage != dispatch.AskTopic && s.Call.Stage != dispatch.AskSeen {
		return Advice{}
	}
	return Advice{key: "call.pick", topic: topic, seen: seen}
}

// onCallsDue has the dispatcher called, and the train wait for him.
func (c *Coach) onCallsDue(s *engine.Snapshot) Advice {
	call := &s.Call
	switch due := c.assessor.CallDue(); {
	case due != "":
		return Advice{key: "call." + string(due)}
	case call.Detained:
		return Advice{key: "call.detained"}
	case call.MustWait:
		return Advice{key: "call.must-wait"}
	case call.Rejected:
		return Advice{key: "call.order-rejected"}
	case s.ForcedBraking():
		return Advice{}
	case c.assessor.MayGoOnUnheard():
		return Advice{key: "call.on-sight"}
	case c.assessor.ConsentDue(s) && call.InVain:
		return Advice{key: "call.try-again"}
	case c.assessor.StandsUnreported(s) > askAfter && heldBySignal(s):
		return Advice{key: "call.ask"}
	default:
		return Advice{}
	}
}

func heldBySignal(s *engine.Snapshot) bool {
	main, seen := s.Signals.NextMain()
	return seen && s.Speed == 0 && main.Aspect == line.Stop && !s.MayPass(main.Signal)
}
