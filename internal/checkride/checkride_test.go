package checkride

import (
	"fmt"
	"reflect"
	"slices"
	"testing"
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/internal/proofsize"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
	"bogenschnell/lessons/driver"
)

// tiltingVariants are those that have check rides.
func tiltingVariants() (all []lessons.Variant) {
	for _, class := range lessons.VehicleClasses() {
		for _, edition := range lessons.EditionsFor(class) {
			if OfferedOn(class) {
				all = append(all, lessons.Variant{Vehicle: class, Edition: edition})
			}
		}
	}
	return all
}

// Draw has the model driver try each ride, so that one which is not thrown away has earned 100 points.
func TestDrawnCheckRides(t *testing.T) {
	t.Parallel()
	rides, first := proofsize.Of(4, 1000), int(proofsize.Seed())
	variants, drawn := tiltingVariants(), map[string]int{}
	for seed := first; seed < first+rides; seed++ {
		v := variants[seed%len(variants)]
		s, discarded, err := draw(v, uint64(seed))
		if err != nil || discarded != nil {
			t.Errorf("%v, seed %d: %v; thrown away: %q", v, seed, err, discarded)
			continue
		}
		if lessons.NewRun(s, uint64(seed)).Finish(driver.Idle{}).Passed {
			t.Errorf("%v, seed %d: passed with nobody at the desk", v, seed)
		}
		checkShape(t, fmt.Sprint(v, ", seed ", seed), s)
		for _, e := range Events(s) {
			drawn[e.Lesson.ID]++
		}
	}
	t.Log(rides, "rides drew", drawn)
}

func checkShape(t *testing.T, name string, s *lessons.Scenario) {
	setup, times := &s.Setup, s.Setup.Schedule.Times
	arrival := times[len(times)-1].Arrive
	if arrival-times[0].Depart < 20*time.Minute || arrival-setup.Schedule.Start > 30*time.Minute {
		t.Errorf("%s: by its timetable it takes %v", name, arrival-times[0].Depart)
	}
	has := func(match func(lessons.Event) bool) bool { return slices.ContainsFunc(s.Events, match) }
	if !setup.Cold || !setup.Terminates || len(setup.Stops) != legs || len(setup.Line.Temporary) == 0 ||
		!has(func(e lessons.Event) bool { return e.Aspect == line.Stop }) || !has(func(e lessons.Event) bool { return e.Rail != "" || e.Weather != engine.Weather{} }) {
		t.Errorf("%s: it lacks the cold cab, its stops, a temporary restriction, a signal at stop or weather", name)
	}
	if n := len(Events(s)); n < 2 || n > 4 || len(s.Briefing)+len(s.Hints)+len(s.Goals)+len(s.Summary) > 0 {
		t.Errorf("%s: it has %d events, or teaching text", name, n)
	}
}

func TestEveryRouteTakesTwentyToThirtyMinutesAndItsEventsFitTogether(t *testing.T) {
	variants, drawn := tiltingVariants(), map[*event]bool{}
	for seed := range uint64(1000) {
		on := drawRoute(diceOf(seed, routeStream))
		if took := on.times()[legs-1].arrive; took < 20*time.Minute || took+preparation > 30*time.Minute {
			t.Errorf("seed %d: %v by the timetable", seed, took)
		}
		course, _ := lessons.Course(variants[int(seed)%len(variants)])
		placed := drawEvents(course, on, diceOf(seed, eventStream))
		ofGNT, ended := 0, false
		for i, p := range placed {
			if drawn[p.event] = true; p.area == assess.OfGNT {
				ofGNT++
			}
			if ended && p.area == assess.OfGNT || i > 0 && placed[i-1].leg == p.leg {
				t.Errorf("seed %d: %s comes without a GNT, or on top of another event", seed, p.lesson)
			}
			ended = ended || p.endsGNT
		}
		if len(placed) < 2 || len(placed) > 4 || ofGNT == 0 {
			t.Errorf("seed %d: %d events, %d of the GNT", seed, len(placed), ofGNT)
		}
	}
	for i := range events {
		if !drawn[&events[i]] {
			t.Errorf("%s is never drawn", events[i].lesson)
		}
	}
}

func TestARideLooksTheSameWithoutItsEventsAndLoadsAgainFromItsFile(t *testing.T) {
	v, on := lessons.Variant{Vehicle: "411", Edition: 2025}, drawRoute(diceOf(3, routeStream))
	course, _ := lessons.Course(v)
	bare, errBare := scenario(v, on, nil)
	s, err := scenario(v, on, drawEvents(course, on, diceOf(3, eventStream)))
	if err != nil || errBare != nil {
		t.Fatal(err, errBare)
	}
	again, err := s.Files().Open()
	if err != nil || !reflect.DeepEqual(s.Setup, bare.Setup) || !reflect.DeepEqual(s.Events, again.Events) {
		t.Error("they differ", err)
	}
}

// BenchmarkDriveAgain goes back to moments that are spread over the second and over the last minute of a ride.
func BenchmarkDriveAgain(b *testing.B) {
	s, err := Draw(lessons.Variant{Vehicle: "612", Edition: 2025}, 1)
	if err != nil {
		b.Fatal(err)
	}
	run := lessons.NewRun(s, 1)
	run.KeepCheckpoints()
	run.Finish(run.ModelDriver())
	for _, from := range []time.Duration{time.Minute, run.Snapshot().Time.Truncate(time.Minute) - time.Minute} {
		b.Run(fmt.Sprint("after ", from), func(b *testing.B) {
			for i := 0; b.Loop(); i++ {
				run.Rewound(from + time.Duration(i%60)*time.Second + time.Second/2)
			}
		})
	}
}
