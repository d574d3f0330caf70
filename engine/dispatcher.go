package engine

import (
	"math"
	"slices"
	"time"

	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/line"
	"bogenschnell/engine/radio"
	"bogenschnell/engine/units"
)

// inFront is how close a train stands to a main signal for that to be its place.
const inFront units.Length = 400

// dispatcher is what the Fahrdienstleiter has in mind.
type dispatcher struct {
	holds      bool  // he consents to nothing
	forgot     bool  // to clear the signal ahead
	unanswered Fault // the subject of the report that waits for an instructor
}

// Whereabouts is what a driver in this view knows of his train.
func (s *Setup) Whereabouts(v *View) dispatch.Whereabouts {
	const leeway, toSayIt = 0.3, 20 * time.Second
	at := dispatch.Whereabouts{
		Time: v.Time, Train: s.Radio.Train, Standing: v.Speed == 0, Powered: v.Controls.Battery,
		Leeway: leeway + line.Km(v.Speed.Covers(toSayIt)/1000),
	}
	at.Place.Km = hectometre(s.Line.Km(v.Position))
	if i := s.signalAhead(v.Position); at.Standing && i >= 0 && s.Line.Signals[i].At < v.Position+inFront {
		at.Place.Signal = s.Line.Signals[i].Name
	}
	return at
}

func hectometre(km line.Km) line.Km { return line.Km(math.Round(float64(km)*10) / 10) }

// signalAhead is the index of the next main signal, or -1.
func (s *Setup) signalAhead(x units.Length) int {
	return slices.IndexFunc(s.Line.Signals, func(signal line.Signal) bool { return signal.At >= x })
}

// CallChoices lists what the driver can do in a call now, or to begin one. A radio without power offers nothing.
func (s *Setup) CallChoices(v *View) []dispatch.Command {
	if !v.Controls.Battery {
		return nil
	}
	return v.Call.Choices(s.Vehicle.CallMenu(), s.Whereabouts(v))
}

func (e *Engine) whereabouts() dispatch.Whereabouts { return e.setup.Whereabouts(&e.snapshot.View) }

// Talk does one of the [Setup.CallChoices], and reports whether it was one.
func (e *Engine) Talk(c dispatch.Command) bool {
	s := &e.snapshot
	offered := func(choice dispatch.Command) bool {
		choice.Km, choice.Code = c.Km, c.Code
		return choice == c
	}
	if s.Done || !slices.ContainsFunc(e.setup.CallChoices(&s.View), offered) {
		return false
	}
	if e.calls.Do(c, e.whereabouts()); c.Verb == dispatch.PickSeen {
		o, place := observationNamed(dispatch.Observation(c.Pick)), s.Position
		for _, in := range s.Incidents {
			if in.Shown {
				place = in.Place
			}
		}
		e.calls.Shape(o.bare, o.placed, hectometre(e.setup.Line.Km(place)))
	}
	s.Call = e.calls.Call
	return true
}

// stepCalls lets the others speak.
func (e *Engine) stepCalls() {
	s := &e.snapshot
	s.Told, s.Lapse, s.Caught = Told{}, "", false
	if e.crossThrough(); e.calls.Quiet() {
		return
	}
	e.calls.DropPassed(s.Position)
	o := e.calls.Step(e.whereabouts())
	s.Lapse, s.Caught = o.Lapse, o.Caught
	if r := o.Report; r.Seen != "" {
		if s.Told = e.interpret(r); e.calls.Call.Unanswered && r.To == radio.Dispatcher {
			e.dispatcher.unanswered = s.Told.About
		} else {
			e.calls.Reply(e.answer(r.To, s.Told.About), e.whereabouts())
		}
	}
	e.takeOutcome(o)
}

// handOverOrders comes before the train moves, so that one which sets off in the very step of an order does not escape it.
func (e *Engine) handOverOrders() {
	for e.snapshot.Speed == 0 && e.calls.HasOrder() {
		o := e.calls.HandOver(e.whereabouts())
		if !o.Order.Valid {
			return
		}
		e.takeOutcome(o)
	}
}

// takeOutcome lets an instruction or an order take effect.
func (e *Engine) takeOutcome(o dispatch.Outcome) {
	s := &e.snapshot
	switch ahead := e.setup.signalAhead(s.Position); {
	case o.Order.Valid:
		e.takeOrder(o.Order)
	case o.Agreed == dispatch.Consents || o.Agreed == dispatch.MayGoOn:
		s.AwaitsConsent = s.AwaitsConsent && !e.pzbBraking.stood
	case o.Agreed == dispatch.SignalComes && ahead >= 0:
		e.dispatcher.forgot = false
		e.setSignal(ahead, line.Proceed)
	}
	s.Call = e.calls.Call
}

// answerOnTheRun is the dispatcher's answer to a report about the run.
func (e *Engine) answerOnTheRun(about Fault) dispatch.Phrase {
	switch emergency := e.calls.Call.Emergency; {
	case about == OrderRejected:
		return e.calls.HearOfRejection()
	case about == EmergencyHeard && emergency == dispatch.Alert && e.dispatcher.holds:
		return dispatch.KeepOnSight
	case about == EmergencyHeard && emergency != dispatch.StopOrder:
		return dispatch.NotConcerned
	case about == PoorAdhesion:
		return dispatch.Noted
	default:
		return e.answerToStop(about)
	}
}

// answerToStop follows Ril 408.2571 3 and 5 (2), and at a signal 408.2456 1 (1).
func (e *Engine) answerToStop(about Fault) dispatch.Phrase {
	s, mustWait := &e.snapshot, e.calls.Call.MustWait
	warned, atStop := e.stopAhead()
	switch {
	case s.Speed > 0 && (about == LongStop || mustWait):
		return dispatch.StopFirst
	case mustWait && e.dispatcher.holds:
		return dispatch.StayPut
	case about == LongStop && !atStop:
		return dispatch.CallBeforeOff
	case mustWait, about == ReadyToGoOn && !atStop:
		return dispatch.MayGoOn
	}
	switch s.Asked = s.Asked || atStop; {
	case warned && !atStop && about == Standstill && !s.AwaitsConsent:
		return dispatch.DrawUp
	case !atStop || e.calls.HasOrder():
		return dispatch.Noted
	case e.dispatcher.forgot:
		return dispatch.SignalComes
	default:
		return dispatch.SectionBusy
	}
}

// stopAhead tells whether the train stands behind the distant signal of a signal that holds it, and whether in front of that.
func (e *Engine) stopAhead() (warned, atStop bool) {
	s := &e.snapshot
	i := e.setup.signalAhead(s.Position)
	warned = s.Speed == 0 && i >= 0 && s.Aspects[i] == line.Stop && !s.MayPass(i) && e.setup.Line.Signals[i].DistantAt < s.Position
	return warned, warned && e.whereabouts().Place.Signal != ""
}

// act has the dispatcher do what a scenario or an instructor wants.
func (e *Engine) act(a dispatch.Act) {
	s, d, call := &e.snapshot, &e.dispatcher, &e.calls.Call
	reply := func(p dispatch.Phrase) {
		e.calls.Reply(dispatch.Word{From: radio.Dispatcher, Phrase: p}, e.whereabouts())
	}
	switch e.calls.Act(a, e.whereabouts()); a {
	case dispatch.AsUsual, dispatch.LeaveSeat:
		if d.holds = d.holds && a == dispatch.AsUsual; call.Unanswered {
			e.calls.Reply(e.answer(radio.Dispatcher, d.unanswered), e.whereabouts())
		}
	case dispatch.Hold:
		if d.holds = true; call.Unanswered && s.Speed == 0 {
			reply(dispatch.StayPut)
		} else if call.Unanswered {
			reply(dispatch.StopFirst)
		}
	case dispatch.Consent:
		switch d.holds = false; {
		case s.AwaitsConsent && (call.MustWait || call.Unanswered):
			reply(dispatch.Phrase(e.answerToBraking(radio.Dispatcher)))
		case call.MustWait || call.Unanswered:
			reply(dispatch.MayGoOn)
		}
	case dispatch.Forget:
		d.forgot = true
	}
	s.Call = *call
}
