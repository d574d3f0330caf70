package group

import (
	"fmt"
	"strings"
	"testing"

	"bogenschnell/engine"
	"bogenschnell/internal/checkride"
	"bogenschnell/internal/record"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
)

var br612 = lessons.Variant{Vehicle: "612", Edition: 2025}

func TestARunTestsItsLessonAndTheFaultsThatItMet(t *testing.T) {
	tilt, unit := engine.Incident{Fault: "tilt", Shown: true}, engine.Incident{Fault: "pzb-unit", Shown: true}
	curable, antenna := unit, engine.Incident{Fault: "balise-antenna", Shown: true, AtTest: true}
	curable.Curable = true
	for _, c := range []struct {
		about, lesson, builtIn string
		met                    []engine.Incident
		injected               engine.Fault
		want                   string
	}{
		{"a lesson whose fault only sets a scene", "hidden", "hidden", []engine.Incident{tilt}, "", "hidden"},
		{"a lesson with an instructor's fault", "hidden", "hidden", []engine.Incident{tilt, unit}, "pzb-unit", "hidden pzb-failure"},
		{"a drawn exam", "tilt", "", []engine.Incident{tilt}, "", "tilt"},
		{"a drawn exam that never met its fault", "tilt", "", nil, "", "other"},
		{"an own exercise", "mine.yaml", "", []engine.Incident{antenna, curable, tilt, tilt}, "", "balise-antenna-test pzb-restart tilt"},
		{"a fault that never showed", "", "", []engine.Incident{{Fault: "tilt"}}, "", "other"},
	} {
		r := &record.Run{Summary: record.Summary{Lesson: c.lesson, Mode: record.Exam, Variant: br612}, Files: lessons.Files{ID: c.builtIn}, Incidents: c.met}
		r.Interventions = []lessons.Intervention{{Injection: engine.Injection{Fault: c.injected}}}
		var got []string
		for _, tested := range CasesOf(r) {
			got = append(got, string(tested.Case))
		}
		if strings.Join(got, " ") != c.want {
			t.Errorf("%s tests %v, not %s", c.about, got, c.want)
		}
	}
}

func TestAFailedCheckRideCountsOnlyAgainstTheEventThatFailedIt(t *testing.T) {
	s, err := checkride.Draw(br612, 1)
	if err != nil {
		t.Fatal(err)
	}
	events := checkride.Events(s)
	r := record.Of(lessons.NewRun(s, 1), "A", record.Exam)
	r.Trace = []lessons.Sample{{Position: events[1].From}}
	r.Findings = []record.Finding{{Kind: "report-missing", Area: assess.OfCommunication, Position: events[1].From}}
	outcomes := func() (all string) {
		e := Entry{Summary: r.Summary}
		for _, tested := range CasesOf(r) {
			all += fmt.Sprintln(tested.Case, e.Outcome(tested).Name())
		}
		return all
	}
	const want = "check-ride %s\n%s %s\n%s %[1]s\n"
	if got := outcomes(); got != fmt.Sprintf(want, "failed", events[0].Lesson.ID, "practised", events[1].Lesson.ID) {
		t.Errorf("of %d events, it tests\n%s", len(events), got)
	}
	if r.Passed = true; outcomes() != fmt.Sprintf(want, "shown", events[0].Lesson.ID, "shown", events[1].Lesson.ID) {
		t.Errorf("passed, it tests\n%s", outcomes())
	}
	if r.Trace[0].Position--; len(CasesOf(r)) != 2 {
		t.Errorf("broken off before the second event, it tests\n%s", outcomes())
	}
}

func TestAGroupMadeLateInTheYearRunsThroughTheNext(t *testing.T) {
	for made, last := range map[Day]Day{"2026-10-31": "2026-12-31", "2026-11-01": "2027-12-31", "2026-12-21": "2027-12-31"} {
		g := New("A", br612, made.Start())
		if got := g.PeriodAt(made.Start()); got != (Period{"2026-01-01", last}) {
			t.Errorf("made on %s: %v", made, got)
		}
	}
}
