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

// ReportDue gives the first report that the driver still owes.
func (a *Assessor) ReportDue(s *engine.Snapshot) (Recipient, engine.Incident, bool) {
	for i, incident := range s.Incidents {
		for _, to := range [...]Recipient{Operations, Operator} {
			answers := func(r sentReport) bool { return r.answers(to, i, incident) }
			if incident.Shown && procedures[incident.Fault].requires(to, a.book.setup.Edition) &&
				!slices.ContainsFunc(a.reports.sent, answers) {
				return to, incident, true
			}
		}
	}
	return "", engine.Incident{}, false
}

func (r sentReport) answers(to Recipient, index int, incident engine.Incident) bool {
	return r.To == to && index < r.known && describes(r.About, incident.Fault)
}

// tally is one grading of all reports.
type tally struct {
	*book
	snapshot *engine.Snapshot
	sent     []sentReport
	used     []bool
}

func (j *reportJudge) write(b *book, s *engine.Snapshot) {
	t := tally{b, s, j.sent, make([]bool, len(j.sent))}
	for i := range s.Incidents {
		for _, to := range Recipients() {
			t.judgeDuty(to, i)
		}
	}
	t.judgeRest()
}

// judgeDuty grades what one recipient was told about one incident. Telling the
// operator of a real fault is never wrong, even where no rule asks for it.
func (t *tally) judgeDuty(to Recipient, index int) {
	incident := t.snapshot.Incidents[index]
	p := procedures[incident.Fault]
	args := []text.Arg{
		text.Nested("fault", "fault."+string(incident.Fault)), text.Nested("to", "recipient."+string(to)),
		t.km("place", incident.Place),
	}
	needsPlace := p.trackside && to == Operations && incident.Shown
	tooLate := t.snapshot.Done && t.snapshot.Time-incident.Time < timeToReport

	var f *Finding
	switch r, found := t.bestAnswer(to, index, needsPlace); {
	case !found && (!incident.Shown || tooLate || !p.requires(to, t.setup.Edition)):
		return
	case !found:
		f = t.judgeSilence(to, index, args)
	case needsPlace && !r.HasKm:
		f = t.fault(reportNoPlace, Major, r.moment, args...)
	case needsPlace && t.misplacement(r, incident) > placeTolerance:
		f = t.fault(reportPlace, Major, r.moment, append(args, text.Number("reported", r.Km, 1))...)
	default:
		f = t.merit(reported, r.moment, args...)
	}
	switch row := t.setup.Vehicle.Faults[incident.Fault].Annex; {
	case to == Operator && p.requires(to, t.setup.Edition):
		f.Rule = paragraph(p.operatorIn)
	case to == Operations && row != "":
		f.Rule = annex(row)
	}
}

// bestAnswer finds the report that counts: the first that is right, or else the
// last try. Tries with a wrong place that came before it were corrected, and cost nothing.
func (t *tally) bestAnswer(to Recipient, index int, needsPlace bool) (best sentReport, found bool) {
	incident := t.snapshot.Incidents[index]
	for i, r := range t.sent {
		if !r.answers(to, index, incident) {
			continue
		}
		best, found, t.used[i] = r, true, true
		if !needsPlace || t.misplacement(r, incident) <= placeTolerance {
			break
		}
	}
	return best, found
}

func (t *tally) misplacement(r sentReport, incident engine.Incident) line.Km {
	if !r.HasKm {
		return line.Km(math.Inf(1))
	}
	off := r.Km - t.setup.Line.Km(incident.Place)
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
	incident := t.snapshot.Incidents[index]
	return t.fault(reportMissing, Critical, moment{incident.Time, incident.Place}, args...)
}

func (t *tally) founded(r sentReport) bool {
	return slices.ContainsFunc(t.snapshot.Incidents[:r.known], func(i engine.Incident) bool { return describes(r.About, i.Fault) })
}

// judgeRest grades the reports that no duty called for.
func (t *tally) judgeRest() {
	var unfounded []sentReport
	for i, r := range t.sent {
		switch {
		case t.used[i]:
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
