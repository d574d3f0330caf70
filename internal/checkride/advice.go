package checkride

import (
	"slices"
	"strings"

	"bogenschnell/engine/units"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
)

// Event is one of the events that a ride holds.
type Event struct {
	Lesson *lessons.Scenario // that teaches it
	From   units.Length      // where it is set off
}

// Events lists those of a scenario's events that have the id of a lesson, in the order of the file.
func Events(s *lessons.Scenario) (all []Event) {
	course, _ := lessons.Course(s.Variant()) // the lessons are built in, and tested
	for _, e := range s.Events {
		if lesson := find(course, e.Name); lesson != nil {
			all = append(all, Event{lesson, max(e.From, s.Setup.Start)})
		}
	}
	return all
}

// routineLessons teach what every ride asks for. The first entry whose words begin the kind of a finding decides.
var routineLessons = []struct {
	kinds   []string
	lessons []string
}{
	{[]string{"test-missing", "test-unconfirmed", "gnt-off", "timetable-view"}, []string{"switch-on"}},
	{[]string{"overspeed-rear", "wrong-length"}, []string{"train-length"}},
	{[]string{"overspeed-2b", "late-braking", "overspeed-top"}, []string{"restriction"}},
	{[]string{"over-limit"}, []string{"overspeed"}},
	{[]string{"overspeed-temporary"}, []string{"hidden"}},
	{[]string{"overspeed-board"}, []string{"suppression"}},
	{[]string{"wachsam-missed", "key-held", "pzb-too-close"}, []string{"pzb-1000"}},
	{[]string{"pzb-braking"}, []string{"pzb-1000", "pzb-500"}},
	{[]string{"pzb-release", "release-"}, []string{"pzb-release"}},
	{[]string{"pzb-wiped"}, []string{"pzb-restrictive"}},
	{[]string{"pzb-inactive", "wrong-cab"}, []string{"pzb-start"}},
	{[]string{"no-consent"}, []string{"braking-open-line"}},
	{[]string{"signal-passed", "signal-risked"}, []string{"pzb-500"}},
	{[]string{"departed-at-stop", "overspeed-departure", "overspeed-signal", "stop-missed"}, []string{"departure"}},
	{[]string{"read-back-confirmed", "place-implausible"}, []string{"braking-open-line"}},
	{[]string{"test-conditions"}, []string{"test-conditions"}},
	{[]string{"wrong-programme", "programme-too-low", "wrong-brake-percent"}, []string{"lower-programme"}},
	{[]string{"sifa-braking"}, []string{"sifa"}},
}

// basicLessons are for a finding that no other lesson answers.
var basicLessons = map[assess.Area]string{
	assess.OfGNT: "restriction", assess.OfPZB: "pzb-1000", assess.OfSignals: "hidden", assess.OfCommunication: "wait-at-signal",
}

// NextLessons turns the findings of an area into at most two lessons, for the heaviest first.
func NextLessons(s *lessons.Scenario, findings []assess.Finding) (next []*lessons.Scenario) {
	const most = 2
	course, _ := lessons.Course(s.Variant())
	drawn := Events(s)
	for i := range findings {
		for _, id := range lessonsFor(&findings[i], drawn) {
			if lesson := find(course, id); lesson != nil && len(next) < most && !slices.Contains(next, lesson) {
				next = append(next, lesson)
			}
		}
	}
	return next
}

// lessonsFor puts a finding that is no matter of routine down to the last event before it that can have led to it.
func lessonsFor(f *assess.Finding, drawn []Event) []string {
	for _, routine := range routineLessons {
		if slices.ContainsFunc(routine.kinds, func(kind string) bool { return strings.HasPrefix(f.Kind, kind) }) {
			return routine.lessons
		}
	}
	// An event's own mistakes lie within reach of it. Only a system that has failed stays so.
	const reach units.Length = 5000
	for _, e := range slices.Backward(drawn) {
		i := slices.IndexFunc(events, func(known event) bool { return known.lesson == e.Lesson.ID })
		sameArea := i < 0 || events[i].area == f.Area
		near := f.Position < e.From+reach
		if f.Position >= e.From && (sameArea && (near || i < 0 || events[i].endsGNT) || near && f.Area == assess.OfCommunication) {
			return []string{e.Lesson.ID}
		}
	}
	return []string{basicLessons[f.Area]}
}
