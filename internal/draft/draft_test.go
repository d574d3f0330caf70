package draft_test

import (
	"flag"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/internal/draft"
	"bogenschnell/internal/yamlfile"
	"bogenschnell/lessons"
)

func TestMain(m *testing.M) {
	_ = flag.Set("rapid.seed", "1")
	os.Exit(m.Run())
}

var br612 = lessons.Variant{Vehicle: "612", Edition: 2025}

func checked(t rapid.TB, d *draft.Draft) *lessons.Scenario {
	t.Helper()
	s, problems := d.Check()
	if problems != nil {
		t.Fatalf("%s\n%s", text.In(text.English).Say(problems[0].Cause), d.YAML())
	}
	return s
}

func TestEveryLessonComesThroughTheEditorUnchanged(t *testing.T) {
	catalogue, err := lessons.Catalogue()
	if err != nil {
		t.Fatal(err)
	}
	for _, listed := range catalogue {
		want, err := lessons.Open(listed.ID, listed.Variants[len(listed.Variants)-1])
		if err != nil {
			t.Fatal(err)
		}
		got := checked(t, draft.From(want))
		if !reflect.DeepEqual(got.Setup, want.Setup) || !reflect.DeepEqual(got.Events, want.Events) || !reflect.DeepEqual(got.Briefing, want.Briefing) ||
			!reflect.DeepEqual(got.Hints, want.Hints) || !reflect.DeepEqual(got.Goals, want.Goals) || !reflect.DeepEqual(got.Explanation, want.Explanation) {
			t.Errorf("%s has changed", listed.ID)
		}
	}
}

func TestWhateverIsTypedStaysText(t *testing.T) {
	pieces := rapid.OneOf(rapid.String(), rapid.SampledFrom([]string{
		": ", " #", "null", "- ", "{a}", "'", `"`, `\`, "*x", "&y", "!!", "12,5", "1e3", "---", "Łukasz ", strings.Repeat("lang ", 30), "%", "|", ">",
	}))
	rapid.Check(t, func(r *rapid.T) {
		words := yamlfile.Plain(strings.Join(rapid.SliceOfN(pieces, 1, 6).Draw(r, "words"), ""))
		if words == "" {
			return
		}
		d := draft.New(words, br612, draft.BuiltInLine("erlental"))
		d.PutHalves(draft.Pair{Path: "briefing.#0.text", First: "de", Second: "en"}, words, words+"\n"+words)
		if s := checked(r, d); s.Title.In("de") != words || s.Briefing[0].In("de") != words || s.Briefing[0].In("en") != words+"\n"+words {
			r.Fatalf("got %q and %q from\n%s", s.Title, s.Briefing, d.YAML())
		}
	})
}

func TestTheFileReadsAsIfWrittenByHand(t *testing.T) {
	d := draft.New("Rampe: nass", br612, draft.OwnLine([]byte("format: 1\nfrom_km: 9\nto_km: 2\nspeeds:\n- km: 9\n  rs: 80\ndatapoints: auto\n")))
	d.Set("60", "start", "speed")
	first := d.AddEventAt(engine.Injection{Fault: engine.Tilt}, 2000)
	d.Put("events.#0.km", "7", "6.5")
	d.AddFaults(first, engine.Injection{Fault: engine.MgBrake})
	second := d.AddEventAt(engine.Injection{Rail: engine.WetRail}, 4000)
	d.SetTrigger(second, "km", "after", "0")
	d.Put("events.#1.delay", "20")
	const want = `format: 1
title: "Rampe: nass"
vehicle: 612
edition: 2025
start: {speed: 60}
events:
  - {id: e1, km: [7, 6.5], fault: [tilt, mg-brake]}
  - {after: e1, delay: 20, rail: wet}
line: {from_km: 9, to_km: 2, speeds: [{km: 9, rs: 80}], datapoints: auto}
`
	if checked(t, d); string(d.YAML()) != want {
		t.Errorf("got\n%s", d.YAML())
	}
	if d.Remove(draft.Events, first); d.Events()[0].Inline() != "{km: [7, 6.5], delay: 20, rail: wet}" {
		t.Errorf("the second is left as %s", d.Events()[0].Inline())
	}
}

func TestUndoTakesBackAWholeGestureAndSavingEndsTheChange(t *testing.T) {
	d := draft.New("A", br612, draft.BuiltInLine("erlental"))
	for _, typed := range []string{"N", "Ne", "Neu"} {
		d.Set(typed, "title")
	}
	d.AddEventAt(engine.Injection{Fault: engine.Tilt}, 16000)
	d.SetLine(draft.BuiltInLine("rabenwald")) // half way from km 84 to km 56
	if km := d.Events()[0].Get("km").Text(); km != "70" || !d.Changed() {
		t.Errorf("the event is at km %s", km)
	}
	for range 3 {
		d.Undo()
	}
	if d.Title("de") != "A" || d.CanUndo() || d.Changed() {
		t.Errorf("got %s", d.YAML())
	}
	d.Redo()
	path := filepath.Join(t.TempDir(), "neu.yaml")
	if err := d.Save(path); err != nil || d.Changed() || lessons.Check(path) != nil || d.Title("de") != "Neu" {
		t.Errorf("%v: %s", err, d.YAML())
	}
	if d.Set("B", "title"); d.Save(filepath.Join(path, "no", "folder")) == nil || !d.Changed() || d.CanRedo() {
		t.Error("a failed save counts as one")
	}
}

func TestProblemsAndWarningsNameTheirEvent(t *testing.T) {
	d := draft.New("A", br612, draft.BuiltInLine("erlental"))
	d.Set("8", "end", "km")
	d.AddEventAt(engine.Injection{Fault: engine.Tilt}, 3000)
	d.AddEventAt(engine.Injection{Fault: engine.UeStuck}, 100)
	d.Put("events.#1.km", "9")
	d.Set("9", "units")
	if _, problems := d.Check(); len(problems) != 2 || problems[0].Path != "units" || problems[1].Path != "events.#1.km" {
		t.Fatalf("got %+v", problems)
	}
	d.Set("", "units")
	d.Put("events.#1.km", "4", "5")
	d.SetTrigger(d.AddEventAt(engine.Injection{Fault: engine.MVB}, 1000), "km", "speed_above", "170")
	trial := draft.Try(checked(t, d))
	if trial.Fine() || trial.Passed != 12 || !reflect.DeepEqual(trial.Missed, []int{0, 0, 12}) || !reflect.DeepEqual(trial.Unseen, []int{0, 12, 0}) {
		t.Errorf("got %+v", trial)
	}
}

func TestWhatWasInjectedBecomesAScenarioWithTheSameFaults(t *testing.T) {
	d := draft.New("A", br612, draft.BuiltInLine("rabenwald"))
	d.Set("74", "end", "km")
	run := lessons.NewRun(checked(t, d), 1)
	run.Inject(engine.Injection{Rail: engine.WetRail})
	run.Plan(engine.Injection{Weather: engine.Weather{Light: engine.Dusk, Visibility: 250}}, 800)
	run.Plan(engine.Injection{Fault: engine.DataPointMissing}, run.Scenario().Setup.Line.DataPoints[2].At-3)
	run.Finish(run.ModelDriver())
	made, _ := run.Interventions()
	d = draft.From(run.Scenario())
	d.AddInterventions(made)
	again := lessons.NewRun(checked(t, d), 7)
	if again.Finish(again.ModelDriver()); len(run.Snapshot().Incidents) != 1 || !reflect.DeepEqual(again.Snapshot(), run.Snapshot()) {
		t.Errorf("it differs:\n%s", d.YAML())
	}
}

func TestALineKeepsItsSceneryInAScenario(t *testing.T) {
	file := []byte("from_km: 0\nto_km: 9\nspeeds: [{km: 0, rs: 80}]\nstations: [{km: 1, name: Au, platform: left, points_km: [0.7, 1.4]}]\n" +
		"scenery: {seed: 5, landscape: hills, tracks: 1, structures: [{km: 3, to_km: 3.4, kind: tunnel}], crossings: []}\n")
	want, err := lessons.ParseLine("", file)
	if err != nil {
		t.Fatal(err)
	}
	d := draft.From(checked(t, draft.New("A", br612, draft.OwnLine(file))))
	if got := checked(t, d).Setup.Line; !reflect.DeepEqual(got.Scenery, want.Scenery) {
		t.Errorf("got\n%s", d.YAML())
	}
}

func TestOnlyALongLineOfOnesOwnIsShortened(t *testing.T) {
	for to, want := range map[string]string{"45.72": "", "108": "41.81"} {
		d := draft.New("A", br612, draft.OwnLine([]byte("{from_km: 31.81, to_km: "+to+", speeds: [{km: 31.81, rs: 80}]}")))
		if d.Shorten(); d.Get("end", "km").Text() != want {
			t.Errorf("to km %s: it ends at %q", to, d.Get("end", "km").Text())
		}
	}
}
