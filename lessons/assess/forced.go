package assess

import (
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/pzb"
	"bogenschnell/lessons/internal/rules"
)

const (
	// noTimeToReact is how soon after Ü goes out, or a signal drops, a magnet comes too suddenly for Wachsam.
	noTimeToReact = 2 * time.Second
	// influenceLasts covers the Wachsam window and the curve of any programme.
	influenceLasts = 40 * time.Second
)

// brakingParagraphs are those of Ril 483.0101 that a driver went against, by the cause of the braking.
var brakingParagraphs = map[pzb.Cause]string{
	pzb.NoWachsam: "13 (10)", pzb.TooFast: "13 (4)", pzb.Magnet2000: "13 (16)", pzb.ForbiddenRelease: "13 (19)", pzb.TopSpeed: "13 (23)",
}

// forcedJudge grades the forced brakings of the PZB and the Sifa.
type forcedJudge struct {
	before    pzb.Status
	sifa      bool
	hasBraked bool // the PZB, at any time

	// Until these times, a braking is not the driver's doing.
	anyExcused, speedExcused time.Duration
	awaitsWachsam            bool
}

func (j *forcedJudge) observe(log *findingLog, s *engine.Snapshot, limit *ruleLimit, signals *signalJudge, assigned, releasedWrongly bool) {
	j.noteInfluences(s, limit, signals)
	cause, was := s.PZB.Braking, j.before.Braking
	switch {
	case cause == pzb.NoBraking || was != pzb.NoBraking:
	case j.before.RollingOut && len(s.Influences) == 0:
		log.braking(pzbBraking, at(s), text.Nested("cause", "braking.pzb.reapplied"), rightWay("reapplied")).Rule = pzbParagraph("13 (22)")
	case j.notTheDrivers(s), cause == pzb.TooFast && signals.late.excuses(s), cause == pzb.Magnet2000 && signals.overrun >= 0, cause == pzb.NoWachsam && assigned:
	case cause == pzb.IsolatedOnTheMove, cause == pzb.ForbiddenRelease && releasedWrongly, signals.passed && signals.passedAt.time == s.Time:
		log.brakings++ // it is graded as what led to it
	default:
		log.braking(pzbBraking, at(s), text.Nested("cause", "braking.pzb."+cause.String(),
			text.Number("speed", s.Speed, 0), text.Number("limit", s.PZB.Limit, 0)), rightWay(cause.String())).Rule = pzbParagraph(brakingParagraphs[cause])
	}
	if j.awaitsWachsam && (s.Controls.Keys.Has(panel.KeyWachsam) || cause != pzb.NoBraking) {
		if j.awaitsWachsam = false; cause == pzb.NoBraking {
			log.merit(acknowledged, at(s))
		}
	}
	if s.SifaBrake && !j.sifa {
		log.braking(sifaBraking, at(s))
	}
	j.before, j.sifa, j.hasBraked = s.PZB, s.SifaBrake, j.hasBraked || cause != pzb.NoBraking
}

func rightWay(cause string) text.Arg { return text.Nested("right", "finding.pzb-braking."+cause) }

func (j *forcedJudge) noteInfluences(s *engine.Snapshot, limit *ruleLimit, signals *signalJudge) {
	if s.Speed == 0 { // a surprise ends with the stop
		j.anyExcused, j.speedExcused = 0, 0
	}
	for _, m := range s.Influences {
		j.awaitsWachsam = j.awaitsWachsam || m.Hz == line.Hz1000 && s.PZB.Active
		switch {
		case m.Switched && (signals.surprises(m, s) || surprisesByFault(m, s)), m.PermanentRestriction && s.Time-limit.tightenedAt < noTimeToReact:
			j.anyExcused = s.Time + influenceLasts
		case m.PermanentRestriction && limit.inGrace: // the train came at the speed of ES
			j.speedExcused = s.Time + influenceLasts
		}
	}
}

// notTheDrivers tells whether the braking that begins was caused by a fault, a surprise or the scenario's starting speed.
func (j *forcedJudge) notTheDrivers(s *engine.Snapshot) bool {
	cause := s.PZB.Braking
	return cause == pzb.Failure || cause == pzb.Unexplained || s.Time < j.anyExcused || cause == pzb.TooFast && s.Time < j.speedExcused && (s.Controls.Brake > 0 || s.Controls.Emergency) ||
		cause == pzb.TopSpeed && s.Time <= rules.Reaction && s.Controls.Power == 0
}

// excuses tells whether the function that the PZB supervises came as a surprise.
func (j *forcedJudge) excuses(s *engine.Snapshot) bool {
	return s.Time < max(j.anyExcused, j.speedExcused)
}
