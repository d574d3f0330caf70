package assess

import (
	"math"
	"slices"
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
)

const (
	// placeTolerance is how far off the reported kilometre may be.
	placeTolerance line.Km = 1.0005
	// timeToReport is how long before the end a fault must show for its report to be due.
	timeToReport = 30 * time.Second
	// atRandomFrom is the number of unfounded reports that fails a run.
	atRandomFrom = 3
)

// Report is a driver's report of a fault.
type Report struct {
	To    Recipient
	About engine.Fault
	Km    line.Km
	HasKm bool
}

type sentReport struct {
	Report
	moment
	known int // how many incidents had happened by then
}

// reportJudge keeps the reports and grades them all at the end, since a
// mistaken one can still be put right.
type reportJudge struct{ sent []sentReport }

// Report takes in a report that is sent at the moment of the snapshot.
func (a *Assessor) Report(r Report, s *engine.Snapshot) {
	a.reports.sent = append(a.reports.sent, sentReport{r, at(s), len(s.Incidents)})
}

// told tells whether operations have had the report of a fault that has happened.
func (a *Assessor) told(fault engine.Fault) bool {
	i := slices.IndexFunc(a.cases.cases, func(c faultCase) bool { return c.Fault == fault })
	return i >= 0 && a.reports.answered(a.book.setup, &a.cases, Operations, i)
}

func (r *sentReport) answers(setup *engine.Setup, l *caseList, to Recipient, index int) bool {
	return r.To == to && (index < r.known || foundOff(&setup.Desk, r.About)) && l.describes(setup, r.About, index) && !l.outdated(r)
}

func (j *reportJudge) answered(setup *engine.Setup, l *caseList, to Recipient, index int) bool {
	return slices.ContainsFunc(j.sent, func(r sentReport) bool { return r.answers(setup, l, to, index) })
}

// tally is one grading of all reports.
type tally struct {
	*book
	list     *caseList
	snapshot *engine.Snapshot
	sent     []sentReport
	used     []bool
}

func (j *reportJudge) write(b *book, l *caseList, s *engine.Snapshot) {
	t := tally{b, l, s, j.sent, make([]bool, len(j.sent))}
	for _, due := range []bool{true, false} {
		for i := range l.cases {
			for _, to := range Recipients() {
				if c := &l.cases[i]; due == (c.Shown && c.requires(to, b.setup.Edition)) {
					t.judge(to, i, due)
				}
			}
		}
	}
	first := len(b.findings)
	t.judgeRest()
	for i := first; i < len(b.findings) && b.setup.Vehicle.Border.Fitted; i++ {
		b.findings[i].Rule = transitionRule(b.setup.Line, "")
	}
}

// judge grades what one recipient was told about one case. Telling either of a
// real fault is never wrong, even where no rule asks for it.
func (t *tally) judge(to Recipient, index int, due bool) {
	c := &t.list.cases[index]
	recipient := "recipient." + string(to)
	if to == Operations && t.setup.Vehicle.Border.Fitted {
		recipient = "recipient.control"
	}
	args := []text.Arg{c.name(), text.Nested("to", recipient), t.km("place", c.Place)}
	needsPlace := to == Operations && (due && isTransmission(c.Fault) && !t.list.ofVehicle || isBalise(c.Fault))

	var f *Finding
	switch r, found := t.bestAnswer(to, index, due, needsPlace); {
	case !found && (!due || tooLate(t.snapshot, c.since.time, timeToReport+t.timeToSlow(c))):
		return
	case !found:
		f = t.judgeSilence(to, index, args)
	case r.About == engine.NoTransition: // transition 3.2.4 asks for no place
		f = t.merit(reported, r.moment, args...)
	case needsPlace && !r.HasKm:
		f = t.fault(reportNoPlace, Major, r.moment, args...)
	case needsPlace && t.misplacement(r, c) > placeTolerance:
		f = t.fault(reportPlace, Major, r.moment, append(args, text.Number("reported", r.Km, 1))...)
	default:
		f = t.merit(reported, r.moment, args...)
	}
	if to == Operations || t.setup.Vehicle.Border.Fitted {
		f.cite(t.setup, &c.Incident)
	} else if due {
		f.Rule = paragraph(c.operatorIn)
	}
}

// timeToSlow is added for a fault under way, since braking comes before reporting.
func (t *tally) timeToSlow(c *faultCase) time.Duration {
	if c.Standing {
		return 0
	}
	return timeToReport
}

// bestAnswer finds the report that counts: the first that is right, or else the
// last try. Tries with a wrong place that came before it were corrected, and
// cost nothing. One report can meet several duties that look alike.
func (t *tally) bestAnswer(to Recipient, index int, due, needsPlace bool) (best sentReport, found bool) {
	for _, reuse := range []bool{false, due} {
		for i, r := range t.sent {
			if t.used[i] && !reuse || !r.answers(t.setup, t.list, to, index) {
				continue
			}
			best, found, t.used[i] = r, true, true
			if !needsPlace || t.misplacement(r, &t.list.cases[index]) <= placeTolerance {
				break
			}
		}
		if found {
			break
		}
	}
	return best, found
}

func (t *tally) misplacement(r sentReport, c *faultCase) line.Km {
	if !r.HasKm {
		return line.Km(math.Inf(1))
	}
	off := r.Km - t.setup.Line.Km(c.Place)
	return max(off, -off)
}

// judgeSilence grades a duty that was not met. A report of the wrong fault and
// the lack of the right one are a single finding.
func (t *tally) judgeSilence(to Recipient, index int, args []text.Arg) *Finding {
	for i, r := range t.sent {
		if !t.used[i] && r.To == to && index < r.known && !t.founded(r) {
			t.used[i] = true
			return t.fault(reportWrong, Critical, r.moment, append(args, text.Nested("about", "fault."+string(r.About)))...)
		}
	}
	c := &t.list.cases[index]
	return t.fault(reportMissing, Critical, moment{c.Time, c.Place}, args...)
}

func (t *tally) founded(r sentReport) bool {
	for i := range min(r.known, len(t.list.cases)) {
		if t.list.describes(t.setup, r.About, i) {
			return true
		}
	}
	return false
}

// foundOff tells whether a report is about a switch that the driver found at "AUS".
func foundOff(d *engine.Desk, about engine.Fault) bool {
	return about == engine.PZBIsolated && d.PZBIsolated || about == engine.ForeignIsolated && d.ForeignIsolated ||
		about == engine.PZBOff && d.PZBOff || about == engine.ForeignOff && d.ForeignOff
}

// judgeRest grades the reports that no case called for.
func (t *tally) judgeRest() {
	var unfounded []sentReport
	for i, r := range t.sent {
		switch {
		case t.used[i] || t.list.outdated(&r):
		case r.About == engine.PZBUnit && (t.setup.Brakes.TooWeak() || t.setup.Desk.PZBIsolated): // it counts as failed
		case foundOff(&t.setup.Desk, r.About): // asking why is never wrong
		case t.founded(r):
			t.fault(reportRepeated, Minor, r.moment, text.Nested("about", "fault."+string(r.About)))
		default:
			unfounded = append(unfounded, r)
		}
	}
	if len(unfounded) >= atRandomFrom {
		t.fault(reportAtRandom, Critical, unfounded[0].moment, text.Number("count", float64(len(unfounded)), 0))
		return
	}
	for _, r := range unfounded {
		t.fault(reportNeedless, Minor, r.moment, text.Nested("about", "fault."+string(r.About)))
	}
}
