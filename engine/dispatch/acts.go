package dispatch

import "bogenschnell/engine/radio"

// Act is something that a scenario or an instructor has the dispatcher do. It is made as an injection,
// as are orders and aspects. What he has to say outside a call, he rings the driver for.
type Act string

// The acts.
const (
	TakeSeat  Act = "take-seat" // from now on each report to the dispatcher is [Call.Unanswered] until an act or an order comes
	LeaveSeat Act = "leave-seat"
	AsUsual   Act = "as-usual" // answers the report that waits as the program would
	AskBack   Act = "ask-back" // "Bitte wiederholen": the driver builds the report again

	Consent Act = "consent" // to going on. It ends a Hold and a stop order, too
	Hold    Act = "hold"    // he refuses consent until then
	Forget  Act = "forget"  // he has forgotten the train, and clears the signal ahead when its driver asks
	Mishear Act = "mishear" // the next report is read back with a wrong kilometre

	EmergencyCall Act = "emergency-call" // and nothing follows it
	OrderStop     Act = "stop-order"     // an emergency call with a Nothaltauftrag
	AllClear      Act = "all-clear"      // the train is not concerned

	LoseContact    Act = "no-contact" // no call gets through to the dispatcher
	RestoreContact Act = "contact"

	// These two are the operator's: he keeps the train standing for a remote diagnosis, and lets it go.
	Detain  Act = "diagnosis"
	Dismiss Act = "diagnosis-over"
)

// Acts lists those that a scenario can hold.
func Acts() []Act {
	return []Act{Consent, Hold, Forget, Mishear, EmergencyCall, OrderStop, AllClear, LoseContact, RestoreContact, Detain, Dismiss}
}

// SeatActs lists those that only an instructor has.
func SeatActs() []Act { return []Act{TakeSeat, LeaveSeat, AsUsual, AskBack} }

// Act carries out those acts that need no knowledge of the line.
func (u *Unit) Act(a Act, at Whereabouts) {
	switch c := &u.Call; a {
	case TakeSeat, LeaveSeat:
		c.Attended = a == TakeSeat
	case AskBack:
		if c.Stage == Deciding {
			c.Stage, c.Topic, c.Draft, c.Unanswered = AskTopic, "", Report{To: c.With}, false
			u.say(PleaseRepeat)
		}
	case Mishear:
		u.mishears = true
	case EmergencyCall, OrderStop:
		u.raiseAlarm(a == OrderStop, at)
	case AllClear:
		if c.Emergency == Alert {
			u.Reply(Word{From: radio.Dispatcher, Phrase: NotConcerned}, at)
		}
	case LoseContact, RestoreContact:
		u.outOfContact = a == LoseContact
	case Detain:
		u.Tell(Word{From: radio.Operator, Phrase: Diagnosing})
	case Dismiss:
		u.Tell(Word{From: radio.Operator, Phrase: Diagnosed})
	}
}

// raiseAlarm displaces any other call (Ril 481.0205 5 (6)). A radio without power receives nothing.
func (u *Unit) raiseAlarm(stop bool, at Whereabouts) {
	c := &u.Call
	if !at.Powered {
		return
	}
	if c.Stage != Idle {
		u.end(at)
	}
	if u.toneUntil = at.Time + 2*toneTime; c.Emergency == NoEmergency {
		c.Emergency = Alert
		u.hear(Line{From: radio.Network, Phrase: AlertSounds})
	}
	if stop {
		c.Emergency, c.MustWait = StopOrder, true
		u.hear(Line{From: radio.Dispatcher, Phrase: Mayday})
	}
	for _, w := range u.words {
		if w.From == radio.Dispatcher { // a consent from before the danger is void
			u.forget(w)
		}
	}
}
