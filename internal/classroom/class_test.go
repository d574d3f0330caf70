package classroom_test

import (
	"crypto/rand"
	"reflect"
	"slices"
	"strings"
	"testing"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/internal/classroom/grade"
	"bogenschnell/internal/classroom/host"
	"bogenschnell/internal/classroom/seat"
	"bogenschnell/internal/classroom/wire"
	"bogenschnell/internal/live"
	"bogenschnell/internal/record"
	"bogenschnell/lessons"
	"bogenschnell/lessons/driver"
)

var tiltFault = live.Command{Injection: engine.Injection{Fault: engine.Tilt}}

func TestACourseIsHeldStartedPausedAndHandedIn(t *testing.T) {
	t.Parallel()
	r := newRoom(t)
	entry := r.entry("Anna")
	anna := join(t, entry)
	if got := r.seat("Anna"); !got.Connected || got.Activity != host.Idle {
		t.Fatalf("after joining: %+v", got)
	}
	course := shortAssignment(t)
	course.Items, course.Held = append(course.Items, host.ItemOf(must(lessons.Open("tilt", lessons.Variant{}))(t), 3)), true
	r.assign(course)
	if nextTask(t, anna); !anna.State().Held || r.seat("Anna").Activity != host.Waiting || !r.State().Held {
		t.Fatal("the assignment is not held")
	}
	check(t, r.Start())
	eventually(t, "the start", func() bool { return !anna.State().Held })
	check(t, r.Pause())
	eventually(t, "the pause", func() bool { return anna.State().Paused })
	check(t, r.Start())
	eventually(t, "its end", func() bool { return !anna.State().Paused })

	for range course.Items {
		if receipt := deliver(t, anna, finished(r.begin(anna))); !receipt.Passed || len(receipt.Marks) > 0 {
			t.Errorf("receipt %+v", receipt)
		}
	}
	eventually(t, "the end", func() bool { return r.seat("Anna").Activity == host.Finished })
	results := r.State().Results
	if _, more := anna.State().Next(); more || len(results) != 2 || results[1].Lesson != "tilt" || results[1].Item != 1 || results[1].Trainee != "Anna" {
		t.Errorf("results %+v", results)
	}
	if atHost, atSeat := stored(t, r.config.Folder, "Anna"), stored(t, entry.Folder, "Anna"); len(atHost) != 2 || !reflect.DeepEqual(atHost, atSeat) {
		t.Errorf("stored %+v and %+v", atHost, atSeat)
	}
}

func TestAssignmentsReachWhomTheyAreFor(t *testing.T) {
	t.Parallel()
	r := newRoom(t)
	anna, ben := r.join("Anna"), r.join("Ben")
	forAll := r.assign(shortAssignment(t))
	exam := r.assign(host.Assignment{
		Items: []host.Item{{Draw: &lessons.Variant{Vehicle: "612", Edition: 2025}, Seed: 1}}, OwnSeeds: true,
		Seats: []string{r.seat("Anna").ID, r.seat("Ben").ID},
	})
	if late := nextTask(t, r.join("Cem")); late.Assignment != forAll || late.Seed != 7 || late.Mode != record.Practice {
		t.Errorf("the late joiner got %+v", late)
	}
	eventually(t, "the exam", func() bool { return anna.State().Assignment == exam && ben.State().Assignment == exam })
	a, b := nextTask(t, anna), nextTask(t, ben)
	if a.Seed == b.Seed || reflect.DeepEqual(a.Scenario.Files(), b.Scenario.Files()) || a.Mode != record.Exam {
		t.Errorf("the exams are %+v and %+v", a, b)
	}
	if receipt := deliver(t, anna, finished(r.begin(anna))); !receipt.Passed || len(receipt.Marks) > 0 {
		t.Errorf("Anna's receipt is %+v", receipt)
	}
	r.begin(ben)
	if receipt := deliver(t, ben, finished(ben.Begin(b))); !slices.Equal(receipt.Marks, grade.Marks{grade.Restarted}) {
		t.Errorf("Ben began twice, and got %+v", receipt)
	}
	if got := r.State().Results[0]; got.Mode != record.Exam || got.Lesson != a.Lesson {
		t.Errorf("result %+v", got.Summary)
	}
	if _, err := r.Assign(host.Assignment{}); wire.TroubleOf(err) != wire.BadAssignment {
		t.Errorf("an empty assignment gave %v", err)
	}
}

func TestAScenarioAndARunMayBeLargerThanAMessage(t *testing.T) {
	t.Parallel()
	r := newRoom(t)
	var large strings.Builder
	large.WriteString(shortRun)
	for large.Len() < 300<<10 {
		large.WriteString("# " + rand.Text() + rand.Text() + rand.Text() + "\n")
	}
	r.assign(host.Assignment{Items: []host.Item{host.ItemOf(scenario(t, large.String()), 1)}})
	anna := r.join("Anna")
	run := finished(r.begin(anna))
	if receipt := deliver(t, anna, run); !receipt.Passed || string(must(r.Run(run.ID))(t).Files.Scenario) != large.String() {
		t.Errorf("receipt %+v", receipt)
	}
}

func TestTheInstructorSeesStatusAndCab(t *testing.T) {
	t.Parallel()
	r := newRoom(t)
	tooFast := strings.NewReplacer("speed: 80", "speed: 130", "datapoints: auto", "signals: [{name: A, km: 11.5}]").Replace(shortRun)
	r.assign(host.Assignment{Items: []host.Item{host.ItemOf(scenario(t, tooFast), 1)}})
	anna := r.join("Anna")
	run := r.begin(anna)
	for run.Snapshot().Position < 400 { // with the distant signal in sight
		run.StepWith(driver.Idle{})
	}
	now := run.Snapshot()
	anna.Publish(run, true)
	r.Watch(r.seat("Anna").ID)
	eventually(t, "the view", func() bool { return r.Mirror().View == now.View && r.seat("Anna").Status.Paused })
	got := r.seat("Anna").Status
	if len(now.Signals.All()) == 0 || got.Speed != now.Speed || got.Lamps != now.Lamps || float64(got.Km)-10-float64(now.Position)/1000 > 1e-9 || !anna.State().Watched {
		t.Errorf("status %+v", got)
	}
	// That the end has not been reached is no mistake yet.
	if got.Mistakes != 1 || !strings.HasPrefix(got.Findings[0].What.In(text.German), "Zu schnell") {
		t.Errorf("findings %+v", got.Findings)
	}
	r.Watch("")
	eventually(t, "the end of the mirror", func() bool { return !anna.State().Watched })
}

func TestEachSeatAnswersACommand(t *testing.T) {
	t.Parallel()
	r := newRoom(t)
	r.assign(shortAssignment(t))
	anna, ben := r.join("Anna"), r.join("Ben")
	r.join("Cem")
	runs := map[*seat.Seat]*lessons.Run{anna: r.begin(anna), ben: r.begin(ben)}
	for model := runs[ben].ModelDriver(); runs[ben].Snapshot().Position < 700; {
		runs[ben].StepWith(model)
	}
	must(r.Inject(nil, live.Command{Injection: tiltFault.Injection, Trigger: live.AtKm, Km: 10.5}))(t)
	must(r.Inject([]string{r.seat("Ben").ID}, tiltFault))(t)
	answers := func(name string) (all []string) {
		for _, c := range r.seat(name).Commands {
			if c.Answered {
				all = append(all, c.Refusal.In(text.English))
			}
		}
		return all
	}
	eventually(t, "the answers", func() bool {
		for seat, run := range runs {
			seat.Apply(run)
		}
		return len(answers("Anna")) == 1 && len(answers("Ben")) == 2
	})
	if a, b, c := answers("Anna"), answers("Ben"), answers("Cem"); a[0] != "" || !strings.Contains(b[0], "10.7") || b[1] != "" || c[0] != "The seat is not driving." {
		t.Errorf("answers %q, %q, %q", a, b, c)
	}
	for seat, run := range runs {
		if record := finished(run); len(record.Interventions) != 1 || len(deliver(t, seat, record).Marks) > 0 {
			t.Errorf("%+v with %+v", seat.State().HandIns[0].Receipt, record.Interventions)
		}
	}
}

func TestTheHostGoesByItsOwnGradeAndNames(t *testing.T) {
	t.Parallel()
	r := newRoom(t)
	r.assign(shortAssignment(t))
	anna := r.join("Anna")
	run := r.begin(anna)
	must(r.Inject(nil, tiltFault))(t)
	eventually(t, "the answer", func() bool { anna.Apply(run); return r.seat("Anna").Commands[0].Answered })

	forged := record.Of(lessons.NewRun(run.Scenario(), 7), "Ben", record.Practice) // never moved: one critical finding
	forged.Score, forged.Passed, forged.Findings = 100, true, nil
	receipt := deliver(t, anna, forged)
	if want := (wire.Receipt{Score: 60, Marks: grade.Marks{grade.LeftOut, grade.Differs}}); !reflect.DeepEqual(receipt, want) {
		t.Errorf("receipt %+v", receipt)
	}
	if got := stored(t, r.config.Folder, "Anna"); len(got) != 1 || got[0].Score != 60 || got[0].Passed || r.State().Results[0].Claimed != 100 {
		t.Errorf("stored %+v", got)
	}
	ben := r.join("Ben")
	r.begin(ben)
	if receipt := deliver(t, ben, forged); !receipt.Rejected || len(r.State().Results) != 1 {
		t.Errorf("another seat's run got %+v", receipt)
	}
}

func TestRunsFromHomeAreGradedAgainAndTakenOnce(t *testing.T) {
	t.Parallel()
	r := newRoom(t)
	honest, forged := finished(lessons.NewRun(scenario(t, shortRun), 1)), record.Of(lessons.NewRun(scenario(t, shortRun), 1), "Ben", record.Practice)
	honest.Trainee, forged.Score = "Anna", 100
	first, second := must(r.TakeIn([]*record.Run{honest, forged, honest}))(t), must(r.TakeIn([]*record.Run{forged}))(t)
	got := r.State().Results
	if first != 2 || second != 0 || len(got[0].Marks) > 0 || !slices.Equal(got[1].Marks, grade.Marks{grade.Differs}) || stored(t, r.config.Folder, "Ben")[0].Score != 60 {
		t.Errorf("took %d and %d: %+v", first, second, got)
	}
}
