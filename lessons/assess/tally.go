package assess

import (
	"math"
	"slices"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/lessons/internal/rules"
)

// tally is one grading of all reports.
type tally struct {
	log      *findingLog
	list     *caseList
	snapshot *engine.Snapshot
	sent     []sentReport
	charged  map[engine.Fault]bool // the subjects of false reports that have their finding

	// One fault is charged once for each of these, though two may have been told.
	late, vague bool
}

// judgeCase grades what was told about one case. Telling anyone of a real fault is never wrong.
func (t *tally) judgeCase(index int) {
	c := &t.list.cases[index]
	t.late, t.vague = false, false
	for _, to := range [...]Recipient{Operations, Operator} {
		first := len(t.log.findings)
		due := c.Shown && c.requires(to, t.log.setup.Edition)
		t.judgeRecipient(to, index, due)
		for i := first; i < len(t.log.findings); i++ {
			t.cite(&t.log.findings[i], to, c, due)
		}
	}
}

func (t *tally) cite(f *Finding, to Recipient, c *faultCase, due bool) {
	switch setup := t.log.setup; {
	case c.Fault == engine.PZBUnit:
		f.Rule = pzbParagraph("15 (7)")
	case to == Operations || setup.Vehicle.Border.Fitted || c.operatorToo || c.ofThePZB():
		f.cite(setup, &c.Incident)
	case due:
		f.Rule = paragraph(c.operatorIn)
	}
}

func (t *tally) judgeRecipient(to Recipient, index int, due bool) {
	log, c := t.log, &t.list.cases[index]
	recipient := "recipient." + string(to)
	if to == Operations && log.setup.Vehicle.Border.Fitted {
		recipient = "recipient.control"
	}
	if c.firstRecipient(to) == Dispatcher {
		recipient = "recipient.operations-by-dispatcher"
	}
	args := []text.Arg{c.name(), text.Nested("to", recipient), log.km("place", c.Place)}
	var answers []sentReport
	for _, r := range t.sent {
		if r.answers(log, t.list, to, index) {
			answers = append(answers, r)
		}
	}
	if answers == nil {
		if due && log.applies(rules.ReportAtAll) {
			t.judgeOutstanding(to, index, args)
		}
		return
	}
	first := answers[0]
	if d := &c.deadline; due && d.missed && first.time >= d.missedAt {
		t.writeLate(d, first.moment, args)
	}
	written := len(log.findings)
	if due && c.namedIn(log.setup) && !t.vague && !slices.ContainsFunc(answers, func(r sentReport) bool { return r.about(log, t.list, index) == exact }) {
		t.vague = true
		log.fault(reportVague, Minor, first.moment, append(args, aboutOf(&first))...)
	}
	if to == Operations && c.needsPlace(due) {
		t.judgePlace(answers, c, args)
	}
	if len(log.findings) == written && (due || !c.followsOn) {
		log.merit(reported, first.moment, args...)
	}
}

// needsPlace tells whether the fault lies in the track, so that its report names the kilometre.
func (c *faultCase) needsPlace(due bool) bool {
	return due && isTransmission(c.Fault) && !c.ofVehicle || isBalise(c.Fault) || due && c.Fault.OfMagnet()
}

// judgeOutstanding grades a report that is due and has not come.
func (t *tally) judgeOutstanding(to Recipient, index int, args []text.Arg) {
	switch c := &t.list.cases[index]; {
	case c.leftTime(t.log, t.snapshot) || c.deadline.missed && t.log.ended(t.snapshot):
		t.judgeSilence(to, index, args)
	case c.deadline.missed: // the run was broken off, so it might still have come
		t.writeLate(&c.deadline, at(t.snapshot), args)
	}
}

func (t *tally) writeLate(d *deadline, m moment, args []text.Arg) {
	if !t.late {
		t.late = true
		t.log.fault(map[bool]kind{false: reportLate, true: reportUnderWay}[d.settingOff], Major, m, args...)
	}
}

// leftTime tells whether the run went on long enough after a fault for its report. Under way, braking comes first.
func (c *faultCase) leftTime(log *findingLog, s *engine.Snapshot) bool {
	if c.Standing {
		return log.hadTime(s, c.since.time, rules.TimeForDuty)
	}
	return log.hadTime(s, c.since.time, 2*rules.TimeForDuty)
}

// judgePlace lets any one of the reports have the right kilometre. Transition 3.2.4 asks for none.
func (t *tally) judgePlace(answers []sentReport, c *faultCase, args []text.Arg) {
	right := func(r sentReport) bool {
		off := line.Km(math.Abs(float64(r.Km - t.log.setup.Line.Km(c.Place))))
		return r.About == engine.NoTransition || r.HasKm && off <= rules.PlaceTolerance
	}
	switch last := answers[len(answers)-1]; {
	case slices.ContainsFunc(answers, right):
	case last.HasKm:
		t.log.fault(reportPlace, t.weighPlace(&last, c), last.moment, append(args, text.Number("reported", last.Km, 1))...)
	default:
		t.log.fault(reportNoPlace, Major, last.moment, args...)
	}
}

// weighPlace tells a near miss, or the train's own place, from a kilometre that sends people somewhere else altogether.
func (t *tally) weighPlace(r *sentReport, c *faultCase) Severity {
	fault, train := t.log.setup.Line.Km(c.Place), t.log.setup.Line.Km(r.position)
	if r.Km < min(fault, train)-rules.PlaceFalse || r.Km > max(fault, train)+rules.PlaceFalse {
		return Critical
	}
	return Major
}

// judgeSilence grades a duty that was not met. A report of the wrong fault and
// the lack of the right one are a single finding.
func (t *tally) judgeSilence(to Recipient, index int, args []text.Arg) {
	for _, r := range t.sent {
		if (r.To == to || r.To == t.list.cases[index].firstRecipient(to)) && index < r.known && !r.withdrawn && !t.isTrue(&r) {
			t.charged[r.About] = true
			t.log.fault(reportWrong, Critical, r.moment, append(args, aboutOf(&r))...)
			return
		}
	}
	c := &t.list.cases[index]
	f := t.log.fault(reportMissing, Critical, moment{c.Time, c.Place}, args...)
	if isTransmission(c.Fault) && (c.ofVehicle || c.isolation >= isolate) {
		f.What, f.Advice = text.M("finding.report-missing.vehicle", args...), text.M("finding.report-missing.vehicle.advice", args...)
	}
}

func aboutOf(r *sentReport) text.Arg { return text.Nested("about", "fault."+string(r.About)) }

func (t *tally) isTrue(r *sentReport) bool {
	return r.trueOfTheDesk(t.log.setup) || t.fitsOneOf(r, len(t.list.cases))
}

// fitsOneOf tells whether a report is true of one of the first so many cases.
func (t *tally) fitsOneOf(r *sentReport, cases int) bool {
	for i := range cases {
		if r.about(t.log, t.list, i) != untrue {
			return true
		}
	}
	return false
}

// putRight tells whether a false report was withdrawn, or followed by the truth about what had happened by then.
func (t *tally) putRight(index int) bool {
	wrong := &t.sent[index]
	return wrong.withdrawn || slices.ContainsFunc(t.sent[index+1:], func(r sentReport) bool {
		return r.To == wrong.To && !r.withdrawn && t.fitsOneOf(&r, wrong.known)
	})
}

// judgeFalseReports writes one finding for each subject that was not so.
func (t *tally) judgeFalseReports() {
	var guesses []sentReport
	standing := map[engine.Fault]bool{} // by subject: somebody still believes it
	for i, r := range t.sent {
		if t.isTrue(&r) {
			continue
		}
		if _, seen := standing[r.About]; !seen {
			guesses = append(guesses, r)
		}
		standing[r.About] = standing[r.About] || !t.putRight(i)
	}
	if len(guesses) >= rules.GuessesThatFail && t.log.applies(rules.NoGuessing) {
		t.log.fault(reportAtRandom, Critical, guesses[0].moment, text.Number("count", float64(len(guesses)), 0))
		return
	}
	for _, r := range guesses {
		if t.charged[r.About] {
			continue
		}
		k, severity := reportNeedless, Minor
		if standing[r.About] && t.log.applies(rules.NoFalseReport) {
			k, severity = reportFalse, Critical
		}
		if f := t.log.fault(k, severity, r.moment, aboutOf(&r)); r.About == engine.PZBBraking {
			f.Rule = operatingRule("2651, 3 (1)")
		} else if r.About.OfMagnet() {
			f.Rule = operatingRule("2651, 1 (1)")
		}
	}
}
