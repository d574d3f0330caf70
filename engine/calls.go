package engine

import (
	"slices"

	"bogenschnell/engine/border"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/radio"
	"bogenschnell/engine/units"
)

// The faults of the radio network. They can be injected on any vehicle, and are
// settled in a call rather than by a report.
const (
	NumberTaken      Fault = "number-taken"
	NumberDropped    Fault = "number-dropped"
	NumberUnknown    Fault = "number-unknown"
	DispatcherLeaves Fault = "dispatcher-leaves"
)

var radioTroubles = map[Fault]radio.Trouble{
	NumberTaken: radio.NumberTaken, NumberDropped: radio.NumberDropped,
	NumberUnknown: radio.TrainUnknown, DispatcherLeaves: radio.DispatcherLeaves,
}

// OfRadio tells whether the fault is one of the radio network.
func (f Fault) OfRadio() bool {
	_, found := radioTroubles[f]
	return found
}

// Radio works the cab radio, and reports whether the command could be given now.
func (e *Engine) Radio(c radio.Command) bool {
	s := &e.snapshot
	done := !s.Done && s.Controls.Battery && e.radio.Do(c)
	s.Radio = *e.radio.Status()
	return done
}

// Reaches tells whether a call to a party would get through: the radio has power, and the party is within reach.
func (e *Engine) Reaches(to radio.Party) bool {
	return e.snapshot.Controls.Battery && e.calls.Reaches(to)
}

// Report stands for a whole call done right: the report, its answer, and any order that the party
// has for a train that stands. It comes to nothing unless the call [Engine.Reaches] the party.
func (e *Engine) Report(to radio.Party, report radio.Line) {
	s := &e.snapshot
	if !e.Reaches(to) {
		e.calls.FailToReach(to)
		e.radio.Hear(radio.Line{From: radio.Network, Phrase: radio.NoAnswer})
		s.Radio, s.Call = *e.radio.Status(), e.calls.Call
		return
	}
	at, about := e.whereabouts(), Fault(report.About)
	whole, word := dispatch.Report{To: to, Km: at.Place.Km}, e.answer(to, about)
	if _, whole.Seen = e.setup.Vehicle.ObservationOf(about); about == Standstill && at.Place.Signal == "" {
		whole.Seen = ""
	}
	if whole.Seen == "" {
		whole.Seen = dispatch.Observation(about)
	}
	if report.HasKm {
		whole.Km = report.Km
	}
	e.calls.Whole(whole, word, at)
	for o := e.calls.Conclude(to, at); o != (dispatch.Outcome{}); o = e.calls.Conclude(to, at) {
		e.takeOutcome(o)
	}
	report.From, report.Phrase = radio.Driver, radio.Report
	e.radio.Hear(report)
	report.From, report.Phrase, report.Speed = to, radio.Phrase(word.Phrase), word.Speed
	e.radio.Hear(report)
	s.Radio, s.Call = *e.radio.Status(), e.calls.Call
}

// answer is what a party says to a report.
func (e *Engine) answer(to radio.Party, about Fault) dispatch.Word {
	s, w := &e.snapshot, dispatch.Word{From: to, Phrase: dispatch.Noted}
	if to == radio.Control && s.hasSeen(about) {
		s.Reported = true
	}
	if to == radio.Dispatcher && (about == SignalFault || about == Standstill) {
		e.orderPastDefect()
	}
	switch ofTheRun := about == Standstill || about.OfRunning(); {
	case e.asksForConsent(to, about):
		w.Phrase = dispatch.Phrase(e.answerToBraking(to))
	case ofTheRun && to == radio.Dispatcher:
		if w.Phrase = e.answerOnTheRun(about); w.Phrase == dispatch.MayGoOn && s.AwaitsConsent {
			w.Phrase = dispatch.Phrase(e.answerToBraking(to))
		}
	case about.OfRunning():
		w.Phrase = dispatch.TellDispatcher
	case ofTheRun || about == Withdrawal:
	case to == radio.Control && e.setup.Vehicle.Border.Fitted && (e.setup.Line.Border != nil || about.OfBorder()):
		phrase, speed := e.instruction(about)
		w.Phrase, w.Speed = dispatch.Phrase(phrase), speed
	}
	if to == radio.Control {
		if phrase, speed := e.instruct(about); phrase != "" {
			w.Phrase, w.Speed = dispatch.Phrase(phrase), speed
		}
	}
	return w
}

// instruction is how the Betriebszentrale has a train at a border go on. It takes the report
// on trust, so that its answer never tells the driver whether a guess was right.
func (e *Engine) instruction(about Fault) (radio.Phrase, units.Speed) {
	s, l := &e.snapshot, e.setup.Line
	here := border.SystemFor(l.Abroad(s.Position))
	other := here.Other()
	switch c := &s.Controls; {
	case here.Isolated(c) || here.Off(c):
		return radio.LeaveOffLimit, speedWithout(here)
	case s.Border.Active != here:
		return radio.SwitchOrLimit, speedWithout(here)
	case l.Border != nil && s.Position < l.Border.At && (other.Isolated(c) || other.Off(c)):
		return radio.LeaveOffAhead, speedWithout(other)
	case (about == PZBIsolated || about == ForeignIsolated) && other.Isolated(c):
		return radio.LeaveOff, 0
	default:
		return radio.GoOn, 0
	}
}

// CrossesLike tells whether a driver at a border could take the fault for another. The two faulty balise groups share
// one text (3.2.1.1, 3.2.2.1), and until the offset has run out a missing DP "TR" looks like no transition.
func (f Fault) CrossesLike(other Fault) bool {
	switch f {
	case AnnouncingFaulty, ExecutingFaulty:
		return other == AnnouncingFaulty || other == ExecutingFaulty
	case ExecutingMissing:
		return other == NoTransition
	default:
		return false
	}
}

// hasSeen tells whether a fault has happened, as far as the driver can tell.
func (s *Snapshot) hasSeen(f Fault) bool {
	return s.HasHad(f) || slices.ContainsFunc(s.Incidents, func(in Incident) bool { return in.Fault.CrossesLike(f) })
}

// speedWithout is what the Betriebszentrale allows a train without working
// protection: in Germany by exemption 02, and abroad by assumption.
func speedWithout(system border.System) units.Speed {
	return [...]units.Speed{border.PZB: 50, border.Foreign: 40}[system]
}
