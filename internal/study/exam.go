package study

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
)

const (
	// One run in healthyOneIn has no fault, and one in coldOneIn starts with a parked vehicle.
	healthyOneIn = 4
	coldOneIn    = 4
	// placesTried is how many stretches are tried for one case before the next is drawn.
	placesTried = 8
)

// Exam draws a run from a seed: a stretch of a built-in line, and on it the
// faults of one lesson of the course, or none. Neither the title nor the stretch
// tells which. It gives the id of that lesson too. The model driver has passed
// the run with this seed, and has met the faults.
func Exam(v lessons.Variant, seed uint64) (*lessons.Scenario, string, error) {
	course, err := lessons.Course(v)
	if err != nil {
		return nil, "", err
	}
	e := examiner{v, seed, rand.New(rand.NewPCG(seed, 1)), false}
	e.cold = len(course) > 0 && lessons.Vehicle(v.Vehicle).HasGNT() && e.random.IntN(coldOneIn) == 0
	cases := e.cases(course)
	if e.random.IntN(healthyOneIn) == 0 {
		cases = nil
	}
	for _, id := range cases {
		lesson, err := lessons.Open(id, v)
		if err != nil {
			return nil, "", err
		}
		if s := e.place(lesson); s != nil {
			return s, id, nil
		}
	}
	if len(course) > 0 {
		if s := e.place(nil); s != nil {
			return s, "", nil
		}
	}
	return nil, "", errors.New("no exam for " + fmt.Sprint(v))
}

type examiner struct {
	variant lessons.Variant
	seed    uint64
	random  *rand.Rand
	cold    bool
}

// faultsOf leaves out those of the radio that show only when it is registered anew.
func faultsOf(s *lessons.Scenario) []lessons.Event {
	return slices.DeleteFunc(slices.Clone(s.Events), func(e lessons.Event) bool {
		return e.Fault == "" || e.Fault.OfRadio() && e.Fault != engine.NumberDropped
	})
}

// cases gives the first lesson for each set of faults, in a random order.
func (e *examiner) cases(course []*lessons.Scenario) (ids []string) {
	seen := map[string]bool{}
	for _, s := range course {
		faults := faultsOf(s)
		signature := fmt.Sprint(s.Setup.Line.Abroad(0))
		for _, f := range faults {
			signature += fmt.Sprintf("%v %v %v", f.Fault, f.Curable, f.Lamps)
		}
		if len(faults) > 0 && (s.Setup.Speed == 0) == e.cold && !seen[signature] {
			seen[signature], ids = true, append(ids, s.ID)
		}
	}
	e.random.Shuffle(len(ids), func(i, j int) { ids[i], ids[j] = ids[j], ids[i] })
	return ids
}

// place finds a stretch for the faults of a lesson, or for none if that is nil.
func (e *examiner) place(lesson *lessons.Scenario) *lessons.Scenario {
	var faults []lessons.Event
	if lesson != nil {
		faults = faultsOf(lesson)
	}
	for range placesTried {
		s, err := lessons.Parse("exam.yaml", e.write(e.stretch(lesson), faults), e.variant)
		if err == nil && e.isFair(s, faults) {
			return s
		}
	}
	return nil
}

func (e *examiner) write(on stretch, faults []lessons.Event) []byte {
	var file strings.Builder
	fmt.Fprintf(&file, "format: 1\ntitle: {de: %q, en: %q}\nvehicle: %s\nedition: %d\ntrain: \"%d\"\nline: %s\nend: {km: %.1f}\n",
		text.In(text.German).T("exam.title"), text.In(text.English).T("exam.title"),
		e.variant.Vehicle, e.variant.Edition, 4000+e.random.IntN(1000), on.id, on.line.Km(on.end))
	if e.cold {
		fmt.Fprintf(&file, "start: {km: %.1f, state: cold}\nevents:\n", on.line.Km(on.start))
	} else {
		fmt.Fprintf(&file, "start: {km: %.1f, speed: %.0f}\nevents:\n", on.line.Km(on.start), on.speed)
	}
	if on.slowSignal != "" {
		fmt.Fprintf(&file, "  - {time: 0, signal: %q, aspect: slow}\n", on.slowSignal)
	}
	for _, f := range faults {
		trigger := fmt.Sprintf("km: %.2f", on.line.Km(on.fault))
		if e.cold || on.line.Border != nil && !f.Fault.OfRadio() {
			trigger = "time: 0"
		}
		fmt.Fprintf(&file, "  - {%s, fault: %s, curable: %t", trigger, f.Fault, f.Curable)
		if len(f.Lamps) > 0 {
			fmt.Fprintf(&file, ", lamp: %s", f.Lamps[e.random.IntN(len(f.Lamps))])
		}
		file.WriteString("}\n")
	}
	return []byte(file.String())
}

func (e *examiner) isFair(s *lessons.Scenario, faults []lessons.Event) bool {
	run := lessons.NewRun(s, e.seed)
	if run.Finish(run.ModelDriver()).Score < assess.FullScore {
		return false
	}
	end := run.Snapshot()
	return !slices.ContainsFunc(faults, func(f lessons.Event) bool {
		return !slices.ContainsFunc(end.Incidents, func(i engine.Incident) bool {
			return i.Fault == f.Fault && (i.Shown || i.Fault.OfRadio()) && end.Time-i.Time > timeToAct
		})
	})
}
