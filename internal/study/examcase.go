package study

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"sync"

	"bogenschnell/engine"
	"bogenschnell/engine/units"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
)

// examCase is the faults of one lesson.
type examCase struct {
	lesson string // empty for none
	skill  assess.Skill
	faults []lessons.Event
	parked bool // they are there before the vehicle is switched on
}

var healthy = examCase{skill: assess.Driving}

// caseOf leaves out the faults of the radio that show only when it is registered anew.
func caseOf(lesson *lessons.Scenario) examCase {
	faults := slices.DeleteFunc(slices.Clone(lesson.Events), func(e lessons.Event) bool {
		return e.Fault == "" || e.Clear || e.Fault.OfRadio() && e.Fault != engine.NumberDropped
	})
	return examCase{lesson.ID, lesson.Skill, faults, lesson.Setup.Cold}
}

// needsAMistake tells whether a fault would never show to one who drives well.
func (c *examCase) needsAMistake() bool {
	return slices.ContainsFunc(c.faults, func(f lessons.Event) bool {
		return f.Fault == engine.ServiceBrakeIneffective || f.Fault == engine.BrakeStuck
	})
}

func (c *examCase) signature() string {
	signature := fmt.Sprint(c.parked)
	for _, f := range c.faults {
		signature += fmt.Sprintf(" %s %t %d", f.Fault, f.Curable, f.Lamps)
	}
	return signature
}

// leftToTheCheckRide tells whether a lesson has only cases of the operating rules, which need more of a line than an exam's stretch has.
func leftToTheCheckRide(lesson *lessons.Scenario) bool {
	return len(lesson.Covers) > 0 && !slices.ContainsFunc(lesson.Covers, func(id string) bool { return !strings.HasPrefix(id, "O-") })
}

// casesOn gives one lesson for each set of faults: the first in the course, or
// the first that crosses the border the same way. Either way has the same faults.
func casesOn(on *stretch, v lessons.Variant, course []*lessons.Scenario) (cases []examCase, err error) {
	otherWay := map[string]bool{}
	for _, lesson := range course {
		if lesson.Chapter == lessons.Running || len(caseOf(lesson).faults) == 0 { // that chapter's faults serve other ends
			continue
		}
		if leftToTheCheckRide(lesson) {
			continue
		}
		if lesson, err = lessonIn(lesson.ID, v); err != nil {
			return nil, err
		}
		c, border := caseOf(lesson), lesson.Setup.Line.Border
		if len(c.faults) == 0 || c.needsAMistake() || c.parked && !on.cold {
			continue
		}
		otherWay[c.lesson] = border != nil && on.border != nil && border.Entering != on.border.Entering
		switch i := slices.IndexFunc(cases, func(taken examCase) bool { return taken.signature() == c.signature() }); {
		case i < 0:
			cases = append(cases, c)
		case otherWay[cases[i].lesson] && !otherWay[c.lesson]:
			cases[i] = c
		}
	}
	return cases, nil
}

// write adds the faults to the events of a scenario file.
func (c *examCase) write(file *strings.Builder, on *stretch, random *rand.Rand) {
	share := units.Length(random.Float64())
	within := func(s span) string { return "km: " + on.km(s.from+(s.to-s.from)*share) }
	for _, f := range c.faults {
		trigger := within(on.atSpeed)
		switch {
		case c.parked, c.needsAMistake(), on.border != nil && !f.Fault.OfRadio():
			trigger = "time: 0"
		case f.Fault == engine.UeImplausible:
			trigger = within(on.unadmitted)
		}
		fmt.Fprintf(file, "  - {%s, fault: %s, curable: %t", trigger, f.Fault, f.Curable)
		if len(f.Lamps) > 0 {
			fmt.Fprintf(file, ", lamp: %s", oneOf(random, f.Lamps...))
		}
		file.WriteString("}\n")
	}
}

type lessonVariant struct {
	id      string
	variant lessons.Variant
}

// opened keeps the built-in lessons, since reading them takes longer than the rest of a draw.
var opened = struct {
	sync.Mutex
	lessons map[lessonVariant]*lessons.Scenario
}{lessons: map[lessonVariant]*lessons.Scenario{}}

func lessonIn(id string, v lessons.Variant) (lesson *lessons.Scenario, err error) {
	opened.Lock()
	defer opened.Unlock()
	key := lessonVariant{id, v}
	if opened.lessons[key] == nil {
		opened.lessons[key], err = lessons.Open(id, v)
	}
	return opened.lessons[key], err
}
