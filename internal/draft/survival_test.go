package draft_test

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
	"bogenschnell/internal/draft"
	"bogenschnell/lessons"
)

var lists = []draft.Path{
	draft.Events, draft.Temporary, draft.Desk, draft.Briefing, draft.Explanation, draft.Hints, draft.Goals, draft.Speeds, draft.Signals, draft.Stations,
	draft.DataPoints, draft.Magnets, draft.Gradients, draft.Curves, draft.Notes, draft.Landscapes, draft.Structures, draft.Crossings, draft.SingleTrack,
}

func opened(t rapid.TB, name string) *lessons.Scenario {
	t.Helper()
	s, err := lessons.Open(name, lessons.Variant{})
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// alike compares all that was read, but not the files.
func alike(a, b *lessons.Scenario) bool {
	va, vb := reflect.ValueOf(*a), reflect.ValueOf(*b)
	for i := range va.NumField() {
		if field := va.Type().Field(i); field.IsExported() && !reflect.DeepEqual(va.Field(i).Interface(), vb.Field(i).Interface()) {
			return false
		}
	}
	return true
}

// detour changes an entry and changes it back, without undoing.
func detour(r *rapid.T, d *draft.Draft) {
	list := rapid.SampledFrom(lists).Draw(r, "list")
	entries := d.Entries(list)
	if len(entries) == 0 || list == draft.DataPoints && d.Entries(draft.Equipped) != nil { // a list of them takes the place of the stretches
		return
	}
	i := rapid.IntRange(0, len(entries)-1).Draw(r, "entry")
	switch how := rapid.IntRange(0, 2).Draw(r, "how"); {
	case how == 0 && list != draft.Events && list != draft.DataPoints:
		d.Remove(list, d.Add(list, units.Length(rapid.IntRange(100, 12_000).Draw(r, "place")), "Neu"))
	case how == 1 && !entries[i].Get("name").Absent():
		for _, typed := range []string{"", "N", "A", "Neu", entries[i].Get("name").Text()} {
			d.Put(list.Entry(i).To("name"), typed)
		}
	case draft.InOrderOfTravel(list):
		for _, typed := range []string{"", "2", "29", "x", entries[i].Get("km").Text()} {
			i = d.SetKm(list, i, typed)
		}
	default:
		d.Swap(list, 0, i)
		d.Swap(list, 0, i)
	}
	d.EndGesture()
}

func TestWhatAFileHoldsSurvivesAPassThroughTheEditor(t *testing.T) {
	own := []*lessons.Scenario{opened(t, "testdata/everything.yaml")}
	for _, c := range []struct{ line, vehicle, edition string }{{"lindach", "610", "2014"}, {"moorbach", "612", "2025"}} {
		file := "{format: 1, title: A, vehicle: " + c.vehicle + ", edition: " + c.edition + ", line: " + c.line + "}"
		s, err := lessons.Parse("a.yaml", []byte(file), lessons.Variant{})
		if err != nil {
			t.Fatal(err)
		}
		own = append(own, own[0], s)
	}
	quickly(t, 25, func(r *rapid.T) {
		want := own[rapid.IntRange(0, len(own)-1).Draw(r, "file")]
		d := draft.From(want)
		for range rapid.IntRange(0, 2).Draw(r, "detours") {
			detour(r, d)
		}
		if !alike(checked(r, d), want) {
			r.Fatalf("it has become\n%s", d.YAML())
		}
		for d.CanUndo() {
			d.Undo()
		}
		if d.Changed() {
			r.Fatalf("undoing leaves\n%s", d.YAML())
		}
	})
}

func TestWhatNamesASignalOrAStationFollowsIt(t *testing.T) {
	d := draft.New("A", br612, draft.BuiltInLine("lindach"))
	d.SetAspectAtStart("F", line.Stop)
	d.SetStop(d.Line().Stations[1], true)
	d.SetTime(d.Line().Stations[1], "arrive", "0:02") // 5.6 km from the start
	d.Put("line.signals.#2.name", "G")
	d.Put("line.stations.#1.name", "Bf Neu")
	if at := d.Move(draft.Signals, 2, 2000); at != 3 { // from km 23, past the exit signal at km 23.8
		t.Errorf("it is entry %d", at)
	}
	const want = `stops: [Bf Neu]
clock: "23:58"
times:
  - {station: Bf Neu, arrive: "0:02"}
events:
  - {time: 0, signal: G, aspect: stop}
  - {when: {while: standstill, km: [24, 25]}, delay: 20, signal: G, aspect: proceed}
line:
`
	if checked(t, d); !strings.Contains(string(d.YAML()), want) {
		t.Errorf("got\n%s", d.YAML())
	}
	d.Remove(draft.Signals, 3)
	d.Remove(draft.Stations, 1)
	if s := checked(t, d); s.Events != nil || s.Setup.Stops != nil || s.Setup.Schedule.Times != nil || len(lessons.BuiltInLine("lindach").Signals) != 8 {
		t.Errorf("got\n%s", d.YAML())
	}
}

func TestAStopAtTheEndOfALineLengthensItAndTakesTheLinesTimes(t *testing.T) {
	d := draft.New("A", br612, draft.OwnLine([]byte(`{from_km: 9, to_km: 4, speeds: [{km: 9, rs: 80}],
stations: [{km: 9, name: A, arrive: "9:50", depart: "10:00"}, {km: 7, name: B, depart: "10:02"}, {km: 4, name: C, arrive: "10:05"}]}`)))
	d.AdoptTimes()
	d.Put("times.#0.arrive")
	s := checked(t, d).Setup
	if len(s.Stops) != 1 || s.Stops[0].Name != "C" || s.End != 5250 || len(s.Schedule.Times) != 3 || engine.TimeOfDay(s.Schedule.Start).Format("15:04") != "10:00" {
		t.Errorf("got\n%s", d.YAML())
	}
}

func TestEachHabitAndOrderOfTheDispatcherGivesARunThatCanBePassed(t *testing.T) {
	d := draft.New("A", br612, draft.BuiltInLine("lindach"))
	d.Set("21.5", "end", "km")
	d.AddEventAt(engine.Injection{Fault: engine.PZBUnexplained}, 200)
	d.AddEventAt(engine.Injection{Order: engine.KeepToSpeed}, 0)
	before := string(d.YAML())
	d.SetHabit("hold", true)
	d.SetHabit("mishear", true)
	if trial := draft.Try(checked(t, d)); !trial.Fine() || len(d.Events()) != 5 {
		t.Errorf("got %+v from\n%s", trial, d.YAML())
	}
	d.SetHabit("hold", false)
	if d.SetHabit("mishear", false); string(d.YAML()) != before {
		t.Errorf("got\n%s", d.YAML())
	}
	d.SetTrigger(1, "time", "km", "18")
	d.Move(draft.Events, 1, 1000) // to where the train never stands again; the order's own limits stay
	if got := d.Events()[1].Inline(); got != "{km: 19, order: speed, speed: 60, from_km: 19.5, to_km: 20.3}" {
		t.Errorf("got %s", got)
	}
	if trial := draft.Try(checked(t, d)); !slices.Equal(trial.Unseen, []int{0, 1}) {
		t.Errorf("got %+v", trial)
	}
}
