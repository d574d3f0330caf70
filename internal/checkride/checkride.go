// Package checkride draws the long run that prepares for the yearly check in the simulator, and says what to practise after it.
package checkride

import (
	"fmt"
	"strings"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
)

// Name stands for a check ride in place of a lesson or a file.
const Name = "check-ride"

// drawsTried bounds a draw. The route is laid out so that the first one will do.
const drawsTried = 4

// The route with its weather and the events come from separate streams of the seed, so that the one tells nothing of the other.
const (
	routeStream byte = 7
	eventStream byte = 9
)

// OfferedOn tells whether a class has check rides. Each holds an event of the GNT.
func OfferedOn(class string) bool {
	v := lessons.Vehicle(class)
	return v != nil && v.HasGNT()
}

// Draw gives the check ride of a seed. The model driver has full marks on it, and has met all of its events.
func Draw(v lessons.Variant, seed uint64) (*lessons.Scenario, error) {
	s, _, err := draw(v, seed)
	return s, err
}

// draw also says why each draw before the one that it gives was thrown away.
func draw(v lessons.Variant, seed uint64) (s *lessons.Scenario, discarded []string, err error) {
	course, err := lessons.Course(v)
	if err != nil {
		return nil, nil, err
	}
	on, forEvents := drawRoute(diceOf(seed, routeStream)), diceOf(seed, eventStream)
	for range drawsTried {
		if s, err = scenario(v, on, drawEvents(course, on, forEvents)); err != nil {
			return nil, discarded, err
		}
		flaw := flawOf(s, seed)
		if flaw == "" {
			return s, discarded, nil
		}
		discarded = append(discarded, flaw)
	}
	return nil, discarded, fmt.Errorf("no check ride for %v with seed %d: %s", v, seed, discarded[0])
}

func scenario(v lessons.Variant, on *route, events []placedEvent) (*lessons.Scenario, error) {
	var file strings.Builder
	title := func(l text.Language) string { return text.In(l).T("ride.title") }
	fmt.Fprintf(&file, "format: 1\ntitle: {de: %q, en: %q}\ncheck_ride: true\nskill: %s\nvehicle: %s\nedition: %d\n",
		title(text.German), title(text.English), assess.FaultDrill, v.Vehicle, v.Edition)
	on.write(&file, lessons.Vehicle(v.Vehicle))
	for _, e := range events {
		e.write(&file, on)
	}
	return lessons.Parse(Name+".yaml", []byte(file.String()), v)
}

// flawOf lets the model driver try a ride, and says what makes it unfair, if anything.
func flawOf(s *lessons.Scenario, seed uint64) string {
	run := lessons.NewRun(s, seed)
	result := run.Finish(run.ModelDriver())
	var drawn []string
	for _, e := range Events(s) {
		drawn = append(drawn, e.Lesson.ID)
	}
	if f := result.FirstCause(); f != nil {
		return fmt.Sprintf("%v: the model driver loses points for %s at km %.1f", drawn, f.Kind, f.Km)
	}
	for _, e := range run.Pending() {
		if e.Name != "" {
			return fmt.Sprintf("%v: %s never comes", drawn, e.Name)
		}
	}
	for _, e := range s.Events {
		if e.Fault != "" && !shows(e.Fault, run.Snapshot().Incidents) {
			return fmt.Sprintf("%v: %s never shows", drawn, e.Fault)
		}
	}
	return ""
}

func shows(f engine.Fault, incidents []engine.Incident) bool {
	for _, i := range incidents {
		if i.Fault == f && (i.Shown || f.OfRadio()) {
			return true
		}
	}
	return false
}
