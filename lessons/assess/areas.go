package assess

import (
	"slices"
	"strings"
)

// Area is a field of a driver's work, for which a check ride gives a verdict of its own.
type Area string

// The areas. A finding about the task as a whole, such as breaking off, lies in OfTheTask, which gets no verdict.
const (
	OfGNT           Area = "gnt"
	OfPZB           Area = "pzb" // with the Sifa, and the change of system at a border
	OfSignals       Area = "signals"
	OfCommunication Area = "communication"
	OfTheTask       Area = "task"
)

// Areas lists those that get a verdict, in their order.
func Areas() []Area { return []Area{OfGNT, OfPZB, OfSignals, OfCommunication} }

// areasByRulebook goes by the key of a paragraph's wording.
var areasByRulebook = map[string]Area{
	"rule.paragraph": OfGNT, "rule.annex": OfGNT, "rule.annex-for-operator": OfGNT, "rule.company": OfGNT,
	"rule.pzb": OfPZB, "rule.pzb-annex": OfPZB, "rule.magnet": OfPZB,
	"rule.exemption": OfPZB, "rule.sifa": OfPZB, "rule.transition": OfPZB, "rule.task": OfPZB,
	"rule.signals": OfSignals, "rule.signal-book": OfSignals, "rule.timetable": OfSignals, "rule.operating": OfSignals,
	"rule.radio": OfCommunication,
}

// areasByWord outrank the rulebook. The first that has a part of a kind's name decides.
var areasByWord = []struct {
	area  Area
	words []string
}{
	{OfTheTask, []string{"goal", "end-not-reached"}},
	{OfCommunication, []string{"report", "call", "consent", "consult", "silent", "no-instruction", "read-back", "place", "error", "told", "diagnosis", "stop-order"}},
	{OfSignals, []string{"too-slow", "overspeed-board", "overspeed-top", "overspeed-temporary"}},
}

// area follows from a kind's name or else from its rulebook, so a new kind has one without being listed.
// Column 2a is a matter of the GNT once a fault has shown.
func (k kind) area(afterFault bool) Area {
	if k.name == overspeed2a.name && !afterFault {
		return OfSignals
	}
	has := func(word string) bool { return strings.Contains(k.name, word) }
	for _, by := range areasByWord {
		if slices.ContainsFunc(by.words, has) {
			return by.area
		}
	}
	if area, known := areasByRulebook[k.in2014.Key]; known {
		return area
	}
	return OfSignals
}

// Verdict is how a run stands in one area.
type Verdict struct {
	// Answer is No if the area's findings alone would fail the run, and NotAsked if it has none in a run that was broken off.
	Answer   Answer
	Findings []Finding // the heaviest first
	Lost     int       // points
}

// Verdict judges an area by its findings.
func (r *Result) Verdict(area Area) Verdict {
	v := Verdict{Answer: Yes}
	for _, f := range r.Findings {
		if f.Area == area {
			v.Findings, v.Lost = append(v.Findings, f), v.Lost+f.Severity.Points()
		}
	}
	slices.SortStableFunc(v.Findings, func(a, b Finding) int { return b.Severity.Points() - a.Severity.Points() })
	switch {
	case v.Lost > FullScore-PassScore:
		v.Answer = No
	case v.Lost > 0:
		v.Answer = Mostly
	case slices.ContainsFunc(r.Findings, func(f Finding) bool { return f.Kind == endNotReached.name }):
		v.Answer = NotAsked
	}
	return v
}
