package referee

import (
	"slices"
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/border"
	"bogenschnell/engine/gnt"
	"bogenschnell/engine/pzb"
	"bogenschnell/engine/units"
)

const (
	reaction     = 4200 * time.Millisecond // the slowest that is still lawful
	ampleWarning = 6500 * time.Millisecond // enough to react and for the brake to build up
	// A PZB magnet that a fault has left unsuppressed can catch a train for this long.
	pzbAftermath = 30 * time.Second
)

// brakings follows the forced brakings, and the cues that a driver has to react to.
type brakings struct {
	gnt                                gnt.Brake
	pzb                                pzb.Cause
	border                             border.Trouble
	sifa, inCurve, admitted, warnedNow bool

	cue, fault  time.Duration // the last change in what the GNT supervises, and the last fault
	warnedAtCue bool
	lastGentle  time.Duration // when the driver was last not braking fully
	changed     time.Duration // when a braking last began or ended
	avoidable   int

	// A PZB braking to a stop needs the dispatcher's consent to go on.
	needsConsent bool
	byFailure    bool // of the PZB itself
	pzbBegan     time.Duration
	haltedAt     units.Length

	// What the briefing asked for has happened. It ends with the GNT's emergency brake.
	gntShown, pzbShown, borderShown bool
	gntAsked                        int
}

func (r *Referee) watchBrakings(s *engine.Snapshot) {
	b, g := &r.brakings, &s.GNT
	inCurve := g.Fallback || g.ReleaseCurve || g.StopCurve
	if inCurve && !b.inCurve || g.Admitted && !b.admitted {
		b.cue, b.warnedAtCue = s.Time, b.warnedNow
	}
	b.inCurve, b.admitted, b.warnedNow = inCurve, g.Admitted, g.Warning
	if s.Controls.Brake < 0.9 && !s.Controls.Emergency {
		b.lastGentle = s.Time
	}
	if g.Brake != b.gnt || s.PZB.Braking != b.pzb || s.Border.Braking != b.border || s.SifaBrake != b.sifa {
		r.noteBrakings(s)
	}
}

// noteBrakings judges those that have just begun. One within another is not counted, for it may follow from the first.
func (r *Referee) noteBrakings(s *engine.Snapshot) {
	b := &r.brakings
	alone := b.gnt == gnt.NoBrake && b.pzb == pzb.NoBraking && b.border == border.NoTrouble && !b.sifa
	if s.GNT.Brake != gnt.NoBrake && b.gnt == gnt.NoBrake && !s.GNT.Held && s.GNT.Phase != gnt.Testing {
		r.judgeGNTBraking(s, alone)
	}
	if cause := s.PZB.Braking; cause != b.pzb && cause != pzb.NoBraking && cause != pzb.Failure {
		r.judgePZBBraking(s, alone)
	}
	if s.PZB.Braking == pzb.Failure && b.pzb != pzb.Failure && s.Speed > 0 {
		b.needsConsent, b.byFailure, b.pzbBegan = true, true, s.Time
	}
	if s.Border.Braking != b.border {
		r.judgeBorderBraking(s, alone)
	}
	if s.SifaBrake && !b.sifa {
		r.chargeBraking(alone, false)
	}
	b.gntShown = b.gntShown || b.gntAsked > 0 && b.gnt == gnt.EmergencyBrake
	b.gnt, b.pzb, b.border, b.sifa, b.changed = s.GNT.Brake, s.PZB.Braking, s.Border.Braking, s.SifaBrake, s.Time
}

func (r *Referee) speedingIsAsked() bool {
	return r.briefing.AsksForGNTIntervention && !r.brakings.gntShown
}

func (r *Referee) judgeGNTBraking(s *engine.Snapshot, alone bool) {
	b, skill := &r.brakings, r.briefing.Skill
	sinceCue, brakedInTime := s.Time-b.cue, b.lastGentle <= b.cue+reaction
	switch {
	case r.speedingIsAsked():
		b.gntAsked++
		r.doubtIf(b.gntAsked > 2, "more GNT brakings than the briefing asked for")
	case b.inCurve && brakedInTime:
		r.doubtIf(b.warnedAtCue, "a fault met the train during a warning")
		r.doubtIf(s.Controls.Power > 0, "was still under power when the GNT braked in a fault's curve")
	default:
		// Annex 3 II.2 can be read as letting the driver wait for the end of a stop curve.
		clearly := alone && !brakedInTime && sinceCue >= ampleWarning && s.Time-b.fault >= ampleWarning && !s.GNT.StopCurve
		r.chargeBraking(clearly, skill == "speed" || skill == "fault" && b.inCurve)
	}
}

func (r *Referee) judgePZBBraking(s *engine.Snapshot, alone bool) {
	b := &r.brakings
	b.needsConsent, b.byFailure, b.pzbBegan = b.needsConsent || s.PZB.Braking != pzb.TopSpeed, false, s.Time
	byMagnet := func(in engine.Incident) bool {
		return in.Fault.OfMagnet() && in.Fault != engine.MagnetDead && s.Time-in.Time < reaction
	}
	if s.PZB.Braking == pzb.Unexplained || slices.ContainsFunc(s.Incidents, byMagnet) {
		return
	}
	if r.briefing.AsksForPZBBraking && !b.pzbShown {
		b.pzbShown = true
		r.doubtIf(s.PZB.Braking != pzb.NoWachsam, "the PZB braking may not be the one that the briefing asked for")
		return
	}
	r.watchSignals(s) // The signal may have fallen back since the last glance.
	r.chargeBraking(alone && s.Time-b.fault > pzbAftermath && !r.signals.surprised, r.briefing.Skill == "pzb")
}

func (r *Referee) judgeBorderBraking(s *engine.Snapshot, alone bool) {
	switch b, cause := &r.brakings, s.Border.Braking; {
	case cause != border.NotAcknowledged && cause != border.CountryWrong && cause != border.TooFast:
	case r.briefing.AsksForBorderBraking && !b.borderShown:
		b.borderShown = true
	default:
		r.chargeBraking(alone && b.fault == longAgo, false)
	}
}

func (r *Referee) chargeBraking(clearlyAvoidable, inSkill bool) {
	r.doubtIf(!clearlyAvoidable, "a forced braking may have been avoidable")
	if clearlyAvoidable {
		r.brakings.avoidable++
		r.lapseIf(true, AvoidableBraking)
		r.offenceIf(r.brakings.avoidable > 1, RepeatedBraking)
		r.offenceIf(inSkill, SkillMistake)
	}
}
