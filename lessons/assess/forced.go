package assess

import (
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/pzb"
)

const (
	// noTimeToReact is how soon after Ü goes out a magnet comes too suddenly for Wachsam.
	noTimeToReact = 2 * time.Second
	// influenceLasts covers the Wachsam window and the curve of any programme.
	influenceLasts = 40 * time.Second
)

// forcedJudge grades the forced brakings of the PZB and the Sifa.
type forcedJudge struct {
	pzb, sifa bool
	yellow    bool // the lamp 1000 Hz was lit

	// Until these times, a braking is not the driver's doing.
	anyExcused, speedExcused time.Duration
}

func (j *forcedJudge) observe(b *book, s *engine.Snapshot, limit *ruleLimit, signals *signalJudge, assigned bool) {
	for _, m := range s.Influences {
		switch {
		case m.Switched && signals.surprises(m.Signal, s), m.PermanentRestriction && s.Time-limit.tightenedAt < noTimeToReact:
			j.anyExcused = s.Time + influenceLasts
		case m.PermanentRestriction && limit.inGrace: // the train came at the speed of ES
			j.speedExcused = s.Time + influenceLasts
		}
	}
	cause := s.PZB.Braking
	switch {
	case cause == pzb.NoBraking || j.pzb:
	case cause == pzb.Failure || s.Time < j.anyExcused || cause == pzb.TooFast && s.Time < j.speedExcused:
	case cause == pzb.NoWachsam && assigned:
	case cause == pzb.ForbiddenRelease, signals.passed && signals.passedAt.time == s.Time: // graded as what led to it
	default:
		b.fault(pzbBraking, Major, at(s), text.Nested("cause", "braking.pzb."+cause.String(),
			text.Number("speed", s.Speed, 0), text.Number("limit", s.PZB.Limit, 0)))
	}
	yellow := s.Lamps[panel.LampPZB1000] == panel.On
	if yellow && !j.yellow && !j.pzb {
		b.merit(acknowledged, at(s))
	}
	j.yellow = yellow
	if s.SifaBrake && !j.sifa {
		b.fault(sifaBraking, Major, at(s))
	}
	j.pzb, j.sifa = cause != pzb.NoBraking, s.SifaBrake
}
