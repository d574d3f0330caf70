package assess

import (
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/pzb"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/internal/rules"
)

// supervisionJudge grades the driving under a function of the PZB: the margin to
// its speed (Ril 483.0101 13 (4)), and the duty to release (13 (8), (14)).
type supervisionJudge struct {
	closeFor     time.Duration // within this function
	closeAt      moment
	speed, limit units.Speed

	dueFor        time.Duration // the release, in running time
	dueAt         moment
	releaseJudged bool
}

func (j *supervisionJudge) observe(log *findingLog, s *engine.Snapshot, signals *signalJudge, excused bool) {
	p := &s.PZB
	switch {
	case p.Braking != pzb.NoBraking: // the braking is the finding
		j.closeFor = 0
	case !p.Supervising:
		j.writeCloseness(log)
		j.closeFor = 0
	case s.Speed > p.Limit-rules.PZBMargin+rules.SpeedometerPlay && !excused:
		if j.closeFor += units.Tick; j.closeFor <= rules.PZBMarginTime {
			j.closeAt, j.speed, j.limit = at(s), s.Speed, p.Limit
		}
	case j.closeFor <= rules.PZBMarginTime:
		j.closeFor = 0
	}
	if !j.releaseJudged {
		j.awaitRelease(log, s, signals)
	}
}

func (j *supervisionJudge) writeCloseness(log *findingLog) {
	if j.closeFor > rules.PZBMarginTime {
		log.fault(pzbTooClose, Minor, j.closeAt, text.Number("speed", j.speed, 0), text.Number("limit", j.limit, 0))
	}
}

// awaitRelease writes once in a run, since leaving the release out endangers nobody.
func (j *supervisionJudge) awaitRelease(log *findingLog, s *engine.Snapshot, signals *signalJudge) {
	const lampsShowIt units.Speed = 5
	busy := s.ForcedBraking() || s.PZB.RollingOut || s.GNT.ReleaseCurve || s.GNT.StopCurve || s.GNT.Fallback
	switch {
	case !mustRelease(log.setup.Line, s, signals.known):
		j.dueFor = 0
	case s.Speed <= lampsShowIt || busy:
	case j.dueFor == 0:
		j.dueFor, j.dueAt = units.Tick, at(s)
	default:
		j.dueFor += units.Tick
	}
	if j.releaseJudged = j.dueFor > rules.ReleaseWithin; j.releaseJudged {
		log.fault(releaseMissed, Minor, j.dueAt).Rule = releaseRule(s.PZB.Starting)
	}
}
