// Package referee gives a second opinion on a run, against which tests check the assessor.
//
// It shares no code with the assessor, and reads only the snapshots, the reports and the line. It rules
// only on what is clear: each threshold of the grading standard has a margin on both sides, and a run
// that falls within a margin is [Unclear]. It knows nothing of a lesson's goals, of the radio's
// registration, of the timetable view, or of the details of the procedures at a border.
package referee

import (
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/units"
)

// glance is the time between two looks at all that changes slowly, which keeps [Referee.See] cheap.
const glance = 200 * time.Millisecond

// Briefing is what the lesson told the trainee.
type Briefing struct {
	Skill string // "speed", "pzb", "fault" and "driving" have rules of their own

	AsksForGNTIntervention, AsksForPZBBraking, AsksForBorderBraking bool
}

// Referee watches one run.
type Referee struct {
	findings
	setup    *engine.Setup
	briefing Briefing

	last     *engine.Snapshot
	glanceAt time.Duration
	movement
	signals  signals
	speeds   speeds
	brakings brakings
	switches switches
	faults   faults
	reports  reports
	calls    calls
	duties   []duty
	ordered  bool // to isolate the GNT
}

// findings is the ruling so far.
type findings = Ruling

// New makes the referee of a run that starts with this setup.
func New(setup *engine.Setup, briefing Briefing) *Referee {
	r := &Referee{setup: setup, briefing: briefing, signals: newSignals(setup), speeds: newSpeeds(setup)}
	r.movement = movement{furthest: setup.Start, stoodAt: setup.Start, stood: longAgo, briskAt: setup.Start, restrictedAt: longAgo}
	r.switches = switches{gnt: setup.Desk.GNTIsolated, pzb: setup.Desk.PZBIsolated}
	r.brakings = brakings{fault: longAgo, changed: longAgo, pzbBegan: longAgo}
	r.reports = reports{lastTrue: longAgo, lastPlausible: longAgo, lastUpheld: longAgo, falseTo: map[string]bool{}}
	if setup.Brakes.TooWeak() { // The PZB counts as failed, but stays on (exemption 02).
		r.oweReports(duty{incident: noIncident, firm: true}, engine.Incident{Fault: engine.PZBUnit, Standing: true})
	}
	return r
}

// longAgo is the time of what has not happened yet.
const longAgo = -24 * time.Hour

// See takes the snapshot of each step. It must stay unchanged until the next step.
func (r *Referee) See(s *engine.Snapshot) {
	r.last = s
	if s.Speed == 0 {
		r.stood, r.stoodAt = s.Time, s.Position
		r.switches.noteRemedies(s)
	}
	r.noteTurns(s)
	r.watchBrakings(s)
	if s.Position > r.signals.nextAt {
		r.passSignal(s)
	}
	if len(s.Influences) > 0 {
		r.meetRestriction(s)
	}
	if elapsed := s.Time - r.glanceAt; elapsed >= glance || s.Done {
		r.glanceAt = s.Time
		r.noteIncidents(s)
		r.watchSignals(s)
		r.watchSpeed(s, elapsed)
		r.watchCalls(s)
		r.watchMovement(s, elapsed)
		r.watchSwitches(s, elapsed)
		r.watchDuties(s, elapsed)
	}
	if told := &s.Told; told.About != "" {
		r.Hear(Report{To: recipients[told.To], About: string(told.About), Km: float64(told.Km), HasKm: true})
	}
}

// sinceStop is how far the train has come since it last stood, or since the start.
func (r *Referee) sinceStop(s *engine.Snapshot) units.Length { return s.Position - r.stoodAt }

// lasting counts up while a condition holds, and starts again when it does not.
func lasting(total *time.Duration, holds bool, elapsed time.Duration) time.Duration {
	if *total += elapsed; !holds {
		*total = 0
	}
	return *total
}
