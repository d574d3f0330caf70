package driver

import (
	"slices"
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/line"
	"bogenschnell/engine/radio"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/assess"
)

const (
	// askAfter is how long the model stands without word before it calls, and tryAgain how soon it does after a call in vain.
	askAfter, tryAgain = 45 * time.Second, 20 * time.Second
	// onSlipperyRail is the share of speed and deceleration that it uses once the wheels have slipped.
	onSlipperyRail = 0.75
)

var partyOf = map[assess.Recipient]radio.Party{assess.Operations: radio.Control, assess.Operator: radio.Operator, assess.Dispatcher: radio.Dispatcher}

// calls is what the model remembers of its dealings over the radio.
type calls struct {
	speaks  bool          // it builds each report in a dialogue, rather than sending it whole
	making  assess.Report // in the dialogue that is going on
	unsure  assess.Report // its last to the dispatcher, until that has got through
	lastAt  time.Duration // when it last called, was called, or moved
	triedAt time.Duration

	brakedAt           units.Length // where the last PZB braking began
	braking            bool
	creepTo            units.Length // the signal up to which it goes on without contact; 0 if it does not
	rejected, stopTold bool
	slipped, slipTold  bool
	alertAsked         bool
}

// Speak has the model build its reports in a dialogue, as a person does.
func (m *Model) Speak() { m.calls.speaks = true }

// send makes a report, or begins to.
func (m *Model) send(r assess.Report) Call {
	c := &m.calls
	if c.lastAt = m.now.Time; r.To == assess.Dispatcher {
		c.unsure, c.triedAt = r, m.now.Time
	}
	if _, seen := m.setup.Vehicle.ObservationOf(r.About); !c.speaks || seen == "" {
		m.busy(callTime)
		return Call{Report: &r}
	}
	c.making = r
	m.busy(0)
	return Call{Talk: dispatch.Command{Verb: dispatch.Dial, Party: partyOf[r.To]}}
}

func (m *Model) watchCalls() {
	c, v := &m.calls, &m.seen
	if m.pzbBraking() && !c.braking {
		c.brakedAt, c.creepTo = v.Position, 0
	}
	c.braking = m.pzbBraking()
	if v.SlipShown && !c.slipped {
		c.slipped, m.pace, m.braking = true, m.pace*onSlipperyRail, m.braking*onSlipperyRail
	}
	if m.now.Speed > 0 || m.now.Call.Stage != dispatch.Idle {
		c.lastAt = m.now.Time
	}
	if m.now.Call.Stage == dispatch.Idle && !m.now.Call.InVain && m.now.Time > c.triedAt {
		c.unsure, c.creepTo = assess.Report{}, 0
	}
	c.alertAsked = c.alertAsked && v.Call.Emergency == dispatch.Alert
}

// heedCalls keeps the train standing through a call, and does what was said in one.
func (m *Model) heedCalls(w *wish) {
	c, heard, now := &m.calls, &m.seen.Call, &m.now.Call
	inCall := now.Stage != dispatch.Idle || now.Code != 0 || c.rejected
	unheard := now.InVain && (c.unsure.About == engine.PZBBraking || c.unsure.About == engine.Standstill && m.now.Speed == 0)
	if unheard && c.creepTo == 0 && c.unsure.About == engine.PZBBraking {
		c.creepTo = m.limitWithoutContact()
	}
	switch {
	case heard.MustWait || heard.Detained || m.now.Speed == 0 && (now.MustWait || now.Detained || inCall):
		w.atMost(0)
	case c.creepTo != 0:
		w.atMost(m.speedOnSight())
		m.stopAt(w, c.creepTo-shortOfSignal)
	case unheard:
		w.atMost(0)
	case heard.Emergency == dispatch.Alert:
		w.atMost(m.speedOnSight())
	}
}

// limitWithoutContact is the next main signal, if the braking clearly came on the open line and away from one (Ril 408.2651 3 (2) a), or else 0.
func (m *Model) limitWithoutContact() units.Length {
	const clearOf units.Length = 100
	l, x := m.setup.Line, m.now.Position
	near := func(s line.Station) bool { return !s.Halt && max(s.At-x, x-s.At) < 2*line.PlatformLength }
	if slices.ContainsFunc(l.Stations, near) {
		return 0
	}
	for i, s := range l.Signals {
		switch {
		case s.At >= x:
			return s.At
		case max(s.At, l.SpecialUntil(i))+clearOf > m.calls.brakedAt:
			return 0
		}
	}
	return l.Length() + lookAhead
}

// workCalls takes the next turn in a call, or makes one that the run asks for. It reports whether that keeps the model from its agenda.
func (m *Model) workCalls() (Call, bool) {
	c, v := &m.calls, m.now
	if v.Call.Stage != dispatch.Idle || v.Call.Code != 0 && v.Speed == 0 {
		command := m.turn()
		if command.Verb != "" {
			m.busy(0)
		}
		return Call{Talk: command}, true
	}
	c.making = assess.Report{}
	if !v.Controls.Battery || m.symptoms.alarm || m.agenda.watch.running {
		return Call{}, false
	}
	if c.unsure.About != "" && v.Time > c.triedAt+tryAgain {
		return m.send(c.unsure), true
	}
	if about := m.dueToDispatcher(); about != "" && c.unsure.About == "" {
		return m.send(assess.Report{To: assess.Dispatcher, About: about}), true
	}
	return Call{}, false
}

// dueToDispatcher is the report about the run that the model is about to make, if any.
func (m *Model) dueToDispatcher() engine.Fault {
	c, v := &m.calls, m.now
	stands, longSilence := v.Speed == 0, v.Time > c.lastAt+askAfter
	switch call := &v.Call; {
	case c.rejected:
		c.rejected = false
		return engine.OrderRejected
	case c.slipped && !c.slipTold:
		c.slipTold = true
		return engine.PoorAdhesion
	case call.Emergency == dispatch.Alert && !c.alertAsked && v.Speed <= line.SlowSpeed:
		c.alertAsked = true
		return engine.EmergencyHeard
	case !stands:
	case call.Detained && !c.stopTold:
		c.stopTold = true
		return engine.LongStop
	case call.Detained || len(m.agenda.steps) > 0:
	case call.MustWait && (c.stopTold || longSilence):
		c.stopTold = false
		return engine.ReadyToGoOn
	case longSilence && v.Time > m.route.departAt+askAfter && m.heldBySignal():
		return engine.Standstill
	}
	return ""
}

func (m *Model) heldBySignal() bool {
	main, seen := m.now.Signals.NextMain()
	return seen && main.Aspect == line.Stop && !m.mayPass(main.Signal)
}

// turn is what the model says next, if anything.
func (m *Model) turn() dispatch.Command {
	c, call := &m.calls, &m.now.Call
	choices := m.setup.CallChoices(m.now)
	want := m.verbFor(call)
	if call.Stage == dispatch.AskTopic || call.Stage == dispatch.AskSeen || call.Stage == dispatch.AskDid {
		return m.pick(call.Stage)
	}
	i := slices.IndexFunc(choices, func(choice dispatch.Command) bool { return choice.Verb == want && choice.Slip == "" })
	if i < 0 {
		return dispatch.Command{}
	}
	if c.rejected = c.rejected || want == dispatch.Reject; want == dispatch.Locate && call.Placed && c.making.HasKm {
		choices[i].Km = c.making.Km
	}
	return choices[i]
}

func (m *Model) verbFor(call *dispatch.Call) dispatch.Verb {
	switch stage := call.Stage; {
	case stage == dispatch.Checking && call.Last().Report != call.Draft:
		return dispatch.Wrong
	case stage == dispatch.Dictating && !m.fits(&call.Form):
		return dispatch.Object
	case stage == dispatch.Reading && !m.fits(&call.Form):
		return dispatch.Reject
	default:
		return usualVerbs[stage]
	}
}

var usualVerbs = map[dispatch.Stage]dispatch.Verb{
	dispatch.Idle: dispatch.Fetch, dispatch.Ringing: dispatch.Answer, dispatch.AskPlace: dispatch.Locate, dispatch.Checking: dispatch.Right,
	dispatch.Instructed: dispatch.Repeat, dispatch.Preparing: dispatch.Repeat, dispatch.GettingReady: dispatch.Ready,
	dispatch.Dictating: dispatch.ReadBack, dispatch.Closing: dispatch.Repeat, dispatch.Reading: dispatch.MarkRead, dispatch.Deliberating: dispatch.Acknowledge,
}

// pick builds the report that the model is making. With none in mind, it hangs up.
func (m *Model) pick(stage dispatch.Stage) dispatch.Command {
	v := m.now
	topic, seen := m.setup.Vehicle.ObservationOf(m.calls.making.About)
	did := engine.WentOn
	switch {
	case seen == "":
		return dispatch.Command{Verb: dispatch.HangUp}
	case stage == dispatch.AskTopic:
		return dispatch.Command{Verb: dispatch.PickTopic, Pick: string(topic)}
	case stage == dispatch.AskSeen:
		return dispatch.Command{Verb: dispatch.PickSeen, Pick: string(seen)}
	case v.Controls.PZBIsolated:
		did = engine.IsolatedPZB
	case v.Controls.GNTIsolated:
		did = engine.IsolatedGNT
	case v.Speed == 0:
		did = engine.Stopped
	case m.calls.slipped:
		did = engine.Slowed
	}
	return dispatch.Command{Verb: dispatch.PickDid, Pick: string(did)}
}

// fits tells whether an order is for this train, this place and the signal ahead (Ril 408.2411 2.5).
func (m *Model) fits(o *dispatch.Order) bool {
	at, signals := m.setup.Whereabouts(m.now), m.setup.Line.Signals
	ahead := slices.IndexFunc(signals, func(s line.Signal) bool { return s.At >= m.now.Position })
	return o.Train == at.Train && o.Place == at.Place && (o.Number != dispatch.PassSignal || ahead >= 0 && o.Signal == signals[ahead].Name)
}
