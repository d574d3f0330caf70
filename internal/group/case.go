package group

import (
	"cmp"
	"slices"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/internal/checkride"
	"bogenschnell/internal/record"
	"bogenschnell/lessons"
)

// Case is something that a driver can be asked to show: the id of the built-in lesson that teaches it, or one of the constants.
type Case string

const (
	// CheckRide is a check ride as a whole.
	CheckRide Case = "check-ride"
	// Other is a run that tests no case: an exam without a fault, a free drive, or an own exercise without a fault. No plan has it.
	Other Case = "other"
)

// Lesson is the built-in lesson of the case in its default variant, or nil.
func (c Case) Lesson() *lessons.Scenario {
	all, _ := lessons.Catalogue() // they are built in, and tested
	if i := slices.IndexFunc(all, func(s *lessons.Scenario) bool { return s.ID == string(c) }); i >= 0 {
		return all[i]
	}
	return nil
}

// Title words the case. One from a later version goes by its id.
func (c Case) Title(t *text.Translator) string {
	if c == CheckRide || c == Other {
		return t.T("group.case." + string(c))
	}
	if lesson := c.Lesson(); lesson != nil {
		return lesson.Title.In(t.Language())
	}
	return string(c)
}

// Cases lists what a plan for a variant can require, in the order of the course. The zero variant gives the cases of all.
func Cases(v lessons.Variant) (all []Case) {
	course, _ := lessons.Catalogue()
	for _, lesson := range course {
		if v == (lessons.Variant{}) || slices.Contains(lesson.Variants, v) {
			all = append(all, Case(lesson.ID))
		}
	}
	if v == (lessons.Variant{}) || checkride.OfferedOn(v.Vehicle) {
		all = append(all, CheckRide)
	}
	return all
}

// sortCases puts them in the order of the course, with [Other] last.
func sortCases(cases []Case) {
	places := map[Case]int{}
	for i, c := range append(Cases(lessons.Variant{}), Other) {
		places[c] = i
	}
	slices.SortFunc(cases, func(a, b Case) int { return cmp.Or(places[a]-places[b], cmp.Compare(a, b)) })
}

// UsualPlan is the core of the course and a check ride. A vehicle without a core has the first lesson of each chapter.
// The zero variant gives the plan of the default one.
func UsualPlan(v lessons.Variant) []Case {
	all, _ := lessons.Catalogue()
	v = cmp.Or(v, all[0].Variant())
	course, _ := lessons.Course(v)
	var plan []Case
	for i, lesson := range course {
		if lesson.Chapter == lessons.Core || course[0].Chapter != lessons.Core && (i == 0 || course[i-1].Chapter != lesson.Chapter) {
			plan = append(plan, Case(lesson.ID))
		}
	}
	if checkride.OfferedOn(v.Vehicle) {
		plan = append(plan, CheckRide)
	}
	return plan
}

// Tested is one case that a run tested.
type Tested struct {
	Case Case `json:"case"`
	// Blameless marks an event of a failed check ride that had no part in the failure.
	Blameless bool `json:"blameless,omitempty"`
}

// CasesOf lists what a run tested, the chief case first: its lesson, or a check ride with the events that it reached,
// and each fault that showed beyond those, as in an own exercise or from an instructor. It is never empty.
func CasesOf(r *record.Run) []Tested {
	var tested []Tested
	faults := r.Incidents
	switch {
	case r.CheckRide:
		tested, faults = append([]Tested{{Case: CheckRide}}, eventsOfRide(r)...), injectedFaults(r)
	case r.Lesson != "" && (r.Files.ID != "" || r.Mode == record.Practice || len(faults) > 0): // a drawn exam must have met its fault
		if _, builtIn := lessons.Source(r.Lesson); builtIn {
			tested, faults = []Tested{{Case: Case(r.Lesson)}}, injectedFaults(r)
		}
	}
	for _, fault := range faults {
		c := caseOfFault(fault, r.Variant)
		if c != "" && !slices.ContainsFunc(tested, func(t Tested) bool { return t.Case == c }) {
			tested = append(tested, Tested{Case: c})
		}
	}
	if len(tested) == 0 {
		return []Tested{{Case: Other}}
	}
	return tested
}

func injectedFaults(r *record.Run) []engine.Incident {
	return slices.DeleteFunc(slices.Clone(r.Incidents), func(met engine.Incident) bool {
		return !slices.ContainsFunc(r.Interventions, func(i lessons.Intervention) bool { return i.Fault == met.Fault })
	})
}

func eventsOfRide(r *record.Run) (tested []Tested) {
	s, err := r.Files.Open()
	if err != nil || len(r.Trace) == 0 {
		return nil
	}
	var blamed []*lessons.Scenario
	findings := r.Result().Findings
	for i := range findings {
		blamed = append(blamed, checkride.NextLessons(s, findings[i:i+1])...)
	}
	for _, e := range checkride.Events(s) {
		if e.From <= r.Trace[len(r.Trace)-1].Position {
			tested = append(tested, Tested{Case(e.Lesson.ID), !r.Passed && !slices.Contains(blamed, e.Lesson)})
		}
	}
	return tested
}

// caseOfFault finds the lesson that has this fault alone. It prefers one in which the fault, as here, comes
// before the start or on the way, and can be cured or not. It is empty if there is none, or the fault never showed.
func caseOfFault(met engine.Incident, v lessons.Variant) (found Case) {
	if !met.Shown {
		return ""
	}
	course, _ := lessons.Course(v)
	best := -1
	for _, lesson := range course {
		faults := slices.DeleteFunc(slices.Clone(lesson.Events), func(e lessons.Event) bool { return e.Fault == "" || e.Clear })
		if lesson.Chapter == lessons.Running || len(faults) == 0 || faults[len(faults)-1].Fault != met.Fault {
			continue
		}
		likeness := 0
		if lesson.Setup.Cold == met.AtTest {
			likeness += 2
		}
		if faults[len(faults)-1].Curable == (met.Curable || met.Cured) {
			likeness++
		}
		if likeness > best {
			found, best = Case(lesson.ID), likeness
		}
	}
	return found
}
