package engine

import (
	"slices"

	"bogenschnell/engine/border"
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

// Report speaks the report of a fault over the radio, and has it answered.
func (e *Engine) Report(to radio.Party, report radio.Line) {
	s := &e.snapshot
	report.From, report.Phrase = radio.Driver, radio.Report
	answer, about := report, Fault(report.About)
	answer.From, answer.Phrase = to, radio.Understood
	if to == radio.Control && s.hasSeen(about) {
		s.Reported = true
	}
	switch {
	case e.asksForConsent(to, about):
		answer.Phrase = e.answerToBraking(to)
	case about == Standstill || about == Withdrawal:
	case to == radio.Control && e.setup.Vehicle.Border.Fitted:
		answer.Phrase, answer.Speed = e.instruction(about)
	}
	if to == radio.Control {
		if phrase, speed := e.instruct(about); phrase != "" {
			answer.Phrase, answer.Speed = phrase, speed
		}
	}
	e.radio.Hear(report)
	e.radio.Hear(answer)
	s.Radio = *e.radio.Status()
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
