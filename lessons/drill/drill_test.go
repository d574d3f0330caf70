package drill_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/lessons"
	"bogenschnell/lessons/drill"
)

// decks are kept, since making one drives most of a course.
var decks = map[lessons.Variant]*drill.Deck{}

func deck(t *testing.T, class string, edition engine.Edition) *drill.Deck {
	v := lessons.Variant{Vehicle: class, Edition: edition}
	if decks[v] == nil {
		d, err := drill.NewDeck(v)
		if err != nil {
			t.Fatal(err)
		}
		decks[v] = d
	}
	return decks[v]
}

func find(t *testing.T, d *drill.Deck, id string) *drill.Case {
	i := slices.IndexFunc(d.Cases, func(c *drill.Case) bool { return c.ID == id })
	if i < 0 {
		t.Fatalf("no case %s", id)
	}
	return d.Cases[i]
}

func names(steps []drill.Step) string {
	return strings.NewReplacer(" 0}", "", "{", "", "}", "", "[", "", "]", "").Replace(fmt.Sprint(steps))
}

func TestTheAnswersAreThoseOfTheRulebook(t *testing.T) {
	for _, c := range []struct {
		class          string
		edition        engine.Edition
		id, right, not string
	}{
		{"612", 2014, "datapoint-missing", "release 70 report-operations", "isolate"},                      // annex 2 V
		{"612", 2025, "datapoint-missing", "release 70 report-operations report-operator", "isolate"},      // 6 (3) b
		{"612", 2014, "balise-antenna at-test", "breaker-cycle repeat-test isolate report-operations", ""}, // annex 2 III
		{"610", 2014, "gnt-unit", "stop direction-off isolate report-operations", "frei"},                  // annex 1 II
		{"411", 2014, "dynamic-brake", "fall-back report-operations keep-to 150", "isolate"},               // annex 3 V
		{"411", 2014, "pzb-link", "fall-back report-operations keep-to 100", "isolate-pzb"},                // annex 3 IX.2
	} {
		p := find(t, deck(t, c.class, c.edition), c.id).Procedure()
		if got := names(p.Steps()); got != c.right || c.not != "" && !slices.Contains(p.Wrong, drill.Step{Name: c.not}) {
			t.Errorf("%s %s: %s, and not %s", c.class, c.id, got, names(p.Wrong))
		}
	}
}

func TestAnyOrderThatTheRulesAllowIsAccepted(t *testing.T) {
	brake, isolate, report, stop := drill.Step{Name: "fall-back"}, drill.Step{Name: "isolate"}, drill.Step{Name: "report"}, drill.Step{Name: "stop"}
	held := drill.Procedure{InOrder: []drill.Step{stop, isolate}, AnyTime: []drill.Step{report}}
	fallback := drill.Procedure{InOrder: []drill.Step{brake}, AnyTime: []drill.Step{report}}
	for _, c := range []struct {
		p     drill.Procedure
		steps []drill.Step
		want  bool
	}{
		{held, []drill.Step{stop, isolate, report}, true}, {held, []drill.Step{stop, report, isolate}, true},
		{held, []drill.Step{isolate, stop, report}, false}, {held, []drill.Step{stop, isolate}, false}, {held, nil, false},
		{fallback, []drill.Step{brake, report}, true}, {fallback, []drill.Step{report, brake}, false}, {fallback, []drill.Step{brake, report, isolate}, false},
	} {
		if c.p.Accepts(c.steps) != c.want {
			t.Errorf("%s: want %t", names(c.steps), c.want)
		}
	}
}

// The 611 has no texts, so its lamps are all that tells faults apart (annex 2).
func TestFaultsThatLookAlikeAreNeverSetAgainstEachOther(t *testing.T) {
	d, random := deck(t, "611", 2014), rand.New(rand.NewPCG(1, 1))
	groups := [][]engine.Fault{
		{engine.MgBrake, engine.DynamicBrake}, {engine.GNTUnit, engine.Odometry, engine.NotReady}, {engine.DataPointMissing, engine.CoilAntenna},
	}
	for _, group := range groups {
		for _, fault := range group {
			c := find(t, d, string(fault))
			for range 40 {
				for _, other := range d.Choices(c, random) {
					if other != c && slices.Contains(group, other.Fault) {
						t.Fatalf("%s is set against %s", c.ID, other.ID)
					}
				}
			}
		}
	}
}

func TestEveryVehicleHasWordedQuestionsAndAPageForEachFault(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for _, class := range lessons.VehicleClasses() {
		editions := lessons.EditionsFor(class)
		d := deck(t, class, editions[len(editions)-1])
		for fault := range lessons.Vehicle(class).Faults {
			// A vehicle for two networks has its lessons at a border, and the faults of its PZB only elsewhere.
			if (fault.OfBorder() || lessons.Vehicle(class).HasGNT()) && fault != engine.ServiceBrakeIneffective && !slices.ContainsFunc(d.Cases, func(c *drill.Case) bool { return c.Fault == fault }) {
				t.Errorf("%s: no case for %s", class, fault)
			}
		}
		for _, c := range d.Cases {
			if c.Clip == nil {
				t.Fatalf("%s: no clip for %s", class, c.ID)
			}
			if !c.Asked {
				continue
			}
			p, choices := c.Procedure(), d.Choices(c, random)
			if len(choices) < 2 || !slices.Contains(choices, c) || !p.Accepts(p.Steps()) || len(p.Steps()) == 0 || len(p.Wrong) == 0 {
				t.Errorf("%s %s: %d choices, %+v", class, c.ID, len(choices), p)
			}
			offer := p.Offer(random)
			right := slices.DeleteFunc(slices.Clone(offer), func(s drill.Step) bool { return !slices.Contains(p.Steps(), s) })
			if len(offer) != 7 || len(right) != len(p.Steps()) || p.Accepts(offer) {
				t.Errorf("%s %s: it offers %s", class, c.ID, names(offer))
			}
			if slices.ContainsFunc(choices, func(other *drill.Case) bool { return other.Clip.Lesson.Setup.Cold != c.Clip.Lesson.Setup.Cold }) {
				t.Errorf("%s %s: the place rules a choice out", class, c.ID)
			}
			for _, step := range append(offer, p.Wrong...) {
				if words := text.In(text.German).Say(step.Words()); strings.Contains(words, "⟦") {
					t.Error(words)
				}
			}
		}
	}
}

func TestLampsAndSoundsHaveDemonstrations(t *testing.T) {
	d := deck(t, "411", 2025)
	for _, lamp := range lessons.Vehicle("411").Lamps.Members() {
		if c := d.LampClip(lamp); c == nil || c.At(0).Time >= c.Last().Time {
			t.Errorf("no clip for %s", lamp)
		}
	}
	for _, sound := range []panel.Sound{panel.VoiceGNT, panel.VoiceAchtungGNT, panel.PZBHorn, panel.SifaTone, panel.RadioCall} {
		if c := d.SoundClip(sound); c == nil || !c.Sounds().Has(sound) {
			t.Errorf("no clip for %s", sound)
		}
	}
}

// What is missing from a function test can only be seen in the whole of it, and a false Ü only as it lights.
func TestAClipBeginsBeforeThereIsAnythingToSee(t *testing.T) {
	d := deck(t, "612", 2025)
	for _, c := range d.Cases {
		if first := c.Clip.At(0); c.AtTest() && (first.Lamps[panel.LampG] != panel.Off || first.Sounds != 0) {
			t.Errorf("%s begins within the test", c.ID)
		}
	}
	if c := find(t, d, "ue-implausible").Clip; c.At(0).Lamps[panel.LampUe] != panel.Off || c.Last().Lamps[panel.LampUe] != panel.On {
		t.Error("Ü does not light within its clip")
	}
}
