package assess

import (
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/internal/rules"
)

// defectJudge sees to it that the dispatcher is told of each dark or doubtful signal (Ril 301.0002 7 (2)).
// One report tells of all that have been seen so far.
type defectJudge struct {
	seenAny bool
	last    line.Post // that was seen so

	owed    bool
	first   line.Post // that has yet to be reported
	since   moment
	inSight time.Duration // how long it has been seen so
	running time.Duration
}

func (j *defectJudge) observe(s *engine.Snapshot) {
	for _, seen := range s.Signals.All() {
		if !seen.Picture.Defective() {
			continue
		}
		if !j.seenAny || seen.At > j.last.At {
			if j.seenAny, j.last = true, seen.Post; !j.owed {
				j.owed, j.first, j.since, j.inSight, j.running = true, seen.Post, at(s), 0, 0
			}
		}
		j.inSight += units.Tick
	}
	if j.owed && s.Speed > 0 {
		j.running += units.Tick
	}
}

// due leaves out what was seen too briefly to be sure of.
func (j *defectJudge) due() bool { return j.owed && j.inSight >= rules.Reaction }

func (j *defectJudge) hear(log *findingLog, r Report, s *engine.Snapshot) {
	if r.To != Dispatcher || r.About != engine.SignalFault || !j.owed {
		return
	}
	if j.due() && j.running > rules.DutyWithin && log.applies(rules.ReportInTime) {
		log.fault(signalReportLate, Major, at(s), j.name(log))
	} else {
		log.merit(signalReported, at(s), j.name(log))
	}
	j.owed = false
}

func (j *defectJudge) write(log *findingLog, s *engine.Snapshot) {
	if j.due() && log.hadTime(s, j.since.time, 2*rules.TimeForDuty) && log.applies(rules.ReportAtAll) {
		log.fault(signalUnreported, Critical, j.since, j.name(log))
	}
}

func (j *defectJudge) name(log *findingLog) text.Arg {
	key := map[bool]string{false: "finding.main-of", true: "finding.distant-of"}[j.first.Distant]
	return text.Nested("signal", key, text.String("name", log.setup.Line.Signals[j.first.Signal].Name))
}

// SignalReportDue tells whether a dark or doubtful signal has yet to be reported.
func (a *Assessor) SignalReportDue() bool { return a.defects.owed }
