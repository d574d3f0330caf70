package assess

import (
	"slices"
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/border"
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/lessons/internal/rules"
)

// Report is a driver's report of a fault.
type Report struct {
	To    Recipient
	About engine.Fault
	Km    line.Km
	HasKm bool
}

// sentReport is a report, with what the driver could see at that moment.
type sentReport struct {
	Report
	moment
	known           int // how many cases there were
	controls        panel.Controls
	ueStuck         bool // Ü had been lit despite the Störschalter
	pzbHasBraked    bool
	stops           bool // the train was stopping, stood, or had just set off
	withoutPZB      bool // the train was in Germany, and its PZB not at work
	signalFaulty    bool // a dark or doubtful signal had been in sight
	symptom, unseen bool // as in [engine.Told]
	ofTheRun        bool // it is true, if it is a report about the run
	withdrawn       bool
}

// reportJudge keeps the reports and grades them all at the end, since a
// mistaken one can still be put right.
type reportJudge struct{ sent []sentReport }

// Report takes in a report that is sent at the moment of the snapshot. One after the end of the run does not count.
func (a *Assessor) Report(r Report, s *engine.Snapshot) { a.hear(r, engine.Told{}, s) }

// hear takes in a report, with the dialogue in which it was built, if any.
func (a *Assessor) hear(r Report, told engine.Told, s *engine.Snapshot) {
	if s.Done && a.log.applies(rules.NothingAfterTheEnd) {
		return
	}
	a.defects.hear(&a.log, r, s)
	j := &a.reports
	if r.About == engine.Withdrawal {
		j.withdrawLast(r.To)
	}
	j.sent = append(j.sent, sentReport{
		Report: r, moment: at(s), ofTheRun: a.calls.hear(&a.log, r, s), symptom: told.Symptom, unseen: told.Unseen, known: len(a.cases.cases), controls: s.Controls,
		signalFaulty: a.defects.seenAny, ueStuck: s.HasHad(engine.UeStuck), pzbHasBraked: a.forced.hasBraked || a.border.hasBraked,
		withoutPZB: !a.log.setup.Line.Abroad(s.Position) && s.Border.Active != border.PZB,
		stops:      stopping(s) || s.ForcedBraking() || s.Time-a.movement.lastStood < rules.DutyWithin,
	})
	a.movement.reportedAt = j.lastUpheld()
}

// lastUpheld is when the last report to the dispatcher was made that still stands.
func (j *reportJudge) lastUpheld() time.Duration {
	for _, r := range slices.Backward(j.sent) {
		if !r.withdrawn && r.About != engine.Withdrawal && r.To == Dispatcher {
			return r.time
		}
	}
	return -time.Hour
}

// withdrawLast takes back what a recipient was told last, however often it was said.
func (j *reportJudge) withdrawLast(to Recipient) {
	var last engine.Fault
	for i, r := range slices.Backward(j.sent) {
		if r.To != to || r.withdrawn || r.About == engine.Withdrawal && last == "" {
			continue
		}
		if last != "" && r.About != last {
			return
		}
		last, j.sent[i].withdrawn = r.About, true
	}
}

// told tells whether operations have had the report of a fault that has happened.
func (a *Assessor) told(fault engine.Fault) bool {
	i := slices.IndexFunc(a.cases.cases, func(c faultCase) bool { return c.Fault == fault })
	return i >= 0 && a.reports.answered(&a.log, &a.cases, Operations, i)
}

// about weighs the report against the case with this index, whoever it went to.
func (r *sentReport) about(log *findingLog, l *caseList, index int) truth {
	if r.unseen || index >= r.known && !foundOff(&log.setup.Desk, r.About) {
		return untrue
	}
	t := l.cases[index].truthOf(log.setup, r)
	if t == exact && r.symptom && l.cases[index].namedIn(log.setup) {
		t = broad
	}
	if t == broad && !log.applies(rules.BroaderReportPasses) {
		return untrue
	}
	return t
}

// answers tells whether the report meets the duty to tell a recipient of a case.
func (r *sentReport) answers(log *findingLog, l *caseList, to Recipient, index int) bool {
	return (r.To == to || r.To == l.cases[index].firstRecipient(to)) && !r.withdrawn && r.about(log, l, index) != untrue && !l.cases[index].outdates(r)
}

func (j *reportJudge) answered(log *findingLog, l *caseList, to Recipient, index int) bool {
	return slices.ContainsFunc(j.sent, func(r sentReport) bool { return r.answers(log, l, to, index) })
}

func (j *reportJudge) write(log *findingLog, l *caseList, s *engine.Snapshot) {
	t := tally{log: log, list: l, snapshot: s, sent: j.sent, charged: map[engine.Fault]bool{}}
	for i := range l.cases {
		t.judgeCase(i)
	}
	first := len(log.findings)
	t.judgeFalseReports()
	for i := first; i < len(log.findings) && log.setup.Vehicle.Border.Fitted; i++ {
		log.findings[i].Rule = transitionRule(log.setup.Line, "")
	}
}
