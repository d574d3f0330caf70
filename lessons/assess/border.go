package assess

import (
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/border"
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/radio"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/situation"
)

// aheadOfAnnouncing is how far ahead of DP "A" the country switch may be turned (assumed).
const aheadOfAnnouncing units.Length = 300

// noticing is how far beyond the place of a switch-over a driver can be before it is plain that none has come.
const noticing units.Length = 40

// borderJudge grades a transition. Its reports and speeds are graded with all others.
type borderJudge struct {
	before    border.Status
	controls  panel.Controls
	braked    bool // in this standstill
	hasBraked bool // at any time; from the seat that can look like the PZB's doing
	leaveOff  bool // the Betriebszentrale has said so of a switch

	// The systems have failed to change:
	failure     engine.Fault
	stopBy      units.Length
	stood       bool // since, with the wrong system
	triedByHand bool

	consult   engine.Fault // about which the Betriebszentrale must be heard before going on
	consulted bool
	wentOn    bool // without that
	wentOnAt  moment

	systemJudged, countryJudged bool
	countryRightAt              time.Duration
}

func (j *borderJudge) write(log *findingLog, k kind, severity Severity, m moment, about engine.Fault) {
	log.fault(k, severity, m).Rule = transitionRule(log.setup.Line, about)
}

func (j *borderJudge) observe(log *findingLog, s *engine.Snapshot, assigned situation.Set, told func(engine.Fault) bool) {
	if !log.setup.Vehicle.Border.Fitted {
		return
	}
	j.judgeDesk(log, s)
	if arose := s.Border.Arose; arose != 0 {
		switch {
		case !arose.Has(border.NotAcknowledged) || assigned.Has(situation.AckMissed):
		case j.before.Braking != border.NoTrouble: // a fault was braking the train already
			j.write(log, ackMissed, Minor, at(s), engine.TransitionFails)
		default:
			log.braking(ackMissed, at(s)).Rule = transitionRule(log.setup.Line, engine.TransitionFails)
		}
		if arose.Has(border.CountryWrong) && !assigned.Has(situation.CoherenceBrake) {
			log.braking(countryForgotten, at(s)).Rule = transitionRule(log.setup.Line, engine.CountryWrong)
		}
		j.noteFailure(s)
	}
	j.judgeSystem(log, s)
	j.judgeCountry(log, s)
	if s.Border.Refused && j.consult == "" {
		j.consult = j.failure
	}
	j.consulted = j.consult != "" && (j.consulted || told(j.consult))
	if !j.wentOn && j.mustConsult(log.setup.Line, s) && s.Speed > 0 && s.Border.Braking == border.NoTrouble {
		j.wentOn, j.wentOnAt = true, at(s)
	}
	j.before, j.controls, j.hasBraked = s.Border, s.Controls, j.hasBraked || s.Border.Braking != border.NoTrouble
}

func (j *borderJudge) judgeDesk(log *findingLog, s *engine.Snapshot) {
	c, was := &s.Controls, &j.controls
	if off := switchedOff(was, c); off != "" && off != engine.PZBIsolated && !restarts(log, s, off) { // those are judged as on any vehicle
		j.write(log, protectionOff, Critical, at(s), "")
	}
	said := s.Radio.Last().Phrase
	j.leaveOff = j.leaveOff || said == radio.LeaveOff || said == radio.LeaveOffLimit || said == radio.LeaveOffAhead
	if restored := switchedOff(c, was); j.leaveOff && restored != "" {
		j.write(log, leftOffIgnored, Critical, at(s), restored)
	}
	if j.before.AwaitsAck && !s.Border.AwaitsAck && j.before.Braking != border.NotAcknowledged {
		j.write(log, ackGiven, "", at(s), "")
	}
	j.braked = j.standsAfterBraking(s)
}

// restarts tells whether a switch that has just been turned off is the PZB's main switch, at standstill or far from any border.
func restarts(log *findingLog, s *engine.Snapshot, off engine.Fault) bool {
	return off == engine.PZBOff && (s.Speed == 0 || log.setup.Line.Border == nil)
}

func (j *borderJudge) standsAfterBraking(s *engine.Snapshot) bool {
	return s.Speed == 0 && (j.braked || j.before.Braking != border.NoTrouble)
}

// switchedOff names a switch that is at "AUS" on the second desk, and not on the first.
func switchedOff(from, to *panel.Controls) engine.Fault {
	switch {
	case to.ForeignIsolated && !from.ForeignIsolated:
		return engine.ForeignIsolated
	case to.PZBOff && !from.PZBOff:
		return engine.PZBOff
	case to.ForeignOff && !from.ForeignOff:
		return engine.ForeignOff
	case to.PZBIsolated && !from.PZBIsolated:
		return engine.PZBIsolated
	default:
		return ""
	}
}

// useful tells whether one of the transition's keys had something to do. It is asked before observe.
func (j *borderJudge) useful(key panel.Key, s *engine.Snapshot) bool {
	braked := j.standsAfterBraking(s)
	switch key {
	case panel.KeyAcknowledge:
		return j.before.AwaitsAck || j.before.Braking != border.NoTrouble || braked
	case panel.KeySwitchOver:
		return s.Speed == 0
	default:
		return braked
	}
}

func (j *borderJudge) noteFailure(s *engine.Snapshot) {
	switch arose := s.Border.Arose; {
	case arose.Has(border.NoSwitch):
		j.failure, j.consult, j.stopBy = engine.NoTransition, engine.NoTransition, easyStop(s)
	case arose.Has(border.SwitchFails):
		j.failure = engine.TransitionFails
	case arose.Has(border.ExecutingFaulty):
		j.failure = engine.ExecutingFaulty
	case arose.Has(border.NewOff) && s.Border.Active == border.PZB:
		j.consult = engine.PZBOff
	case arose.Has(border.NewOff):
		j.consult = engine.ForeignOff
	}
}

func needed(l *line.Line, s *engine.Snapshot) border.System {
	return border.SystemFor(l.Abroad(s.Position))
}

// judgeSystem grades a train that runs with the system of the other network.
func (j *borderJudge) judgeSystem(log *findingLog, s *engine.Snapshot) {
	l := log.setup.Line
	byHand := s.Pressed.Has(panel.KeySwitchOver) && s.Speed == 0
	if s.Border.Active == needed(l, s) {
		if byHand && j.failure != "" && j.before.Active != s.Border.Active {
			j.write(log, switchedByHand, "", at(s), j.failure)
		}
		j.stood, j.triedByHand, j.systemJudged = false, (j.triedByHand || byHand) && j.failure != "", false
		return
	}
	j.triedByHand = j.triedByHand || byHand
	// Until the offset has run out, it may be only DP "TR" that is missing.
	undecided := j.failure == engine.NoTransition && s.Position <= l.Border.At+l.Border.Offset+noticing
	if undecided {
		j.stopBy = easyStop(s)
	}
	j.stood = j.stood || j.failure != "" && s.Speed == 0 && !undecided
	switch {
	case s.Speed == 0 || j.systemJudged || s.Border.Refused:
		return
	case j.triedByHand:
		j.write(log, systemWrong, Critical, at(s), "")
	case j.stood:
		j.write(log, handMissing, Critical, at(s), j.failure)
	case j.failure == engine.NoTransition && s.Position > j.stopBy:
		j.write(log, ranOn, Critical, at(s), j.failure)
	default:
		return
	}
	j.systemJudged = true
}

// judgeCountry lets the switch stand anywhere from the announcement to the check.
func (j *borderJudge) judgeCountry(log *findingLog, s *engine.Snapshot) {
	const slipOfTheHand = 3 * time.Second
	l, x := log.setup.Line, s.Position
	changing := l.Border != nil && x > l.Border.AnnouncedAt-aheadOfAnnouncing && x < l.Border.At+border.CoherenceDistance
	switch {
	case !log.setup.Vehicle.Border.TGV || s.Controls.Country == needed(l, s).Country():
		j.countryRightAt, j.countryJudged = s.Time, false
	case changing || s.Border.CoherenceDue || s.Speed == 0 || s.Border.Braking != border.NoTrouble:
		j.countryRightAt = s.Time
	case !j.countryJudged && s.Time-j.countryRightAt > slipOfTheHand:
		j.countryJudged = true
		j.write(log, countryWrong, Critical, at(s), engine.CountryWrong)
	}
}

// mustConsult tells whether the train may go on only after a word with the
// Betriebszentrale. With a main switch off, the TGV first runs to its check (4.2.8).
func (j *borderJudge) mustConsult(l *line.Line, s *engine.Snapshot) bool {
	switch {
	case j.consult == "" || j.consulted:
		return false
	case j.consult == engine.PZBOff || j.consult == engine.ForeignOff:
		return needed(l, s).Off(&s.Controls) && !s.Border.CoherenceDue
	default:
		return j.stood || j.triedByHand
	}
}

// finish writes a consultation that came too late. One that never came is a missing report.
func (j *borderJudge) finish(log *findingLog, told func(engine.Fault) bool) {
	if j.wentOn && told(j.consult) {
		j.write(log, consultLate, Critical, j.wentOnAt, j.consult)
	}
}

// unprotected tells whether the train lacks the working system of the network that it is in.
func (j *borderJudge) unprotected(l *line.Line, s *engine.Snapshot) bool {
	system := needed(l, s)
	return system.Isolated(&s.Controls) || system.Off(&s.Controls) || j.stood && s.Border.Refused
}
