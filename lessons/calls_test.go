package lessons_test

import (
	"encoding/json"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/line"
	"bogenschnell/engine/radio"
	"bogenschnell/engine/units"
	"bogenschnell/internal/speech"
	"bogenschnell/lessons"
)

// TestEveryLessonCanBePassedInDialogues shows that the observations suffice for each report that a lesson needs.
func TestEveryLessonCanBePassedInDialogues(t *testing.T) {
	eachVariant(t, func(t *testing.T, s *lessons.Scenario) {
		if v := s.Variant(); v.Vehicle == "415" || v.Edition != s.Variants[0].Edition && v.Vehicle == "411" {
			return
		}
		run := lessons.NewRun(s, 0)
		model := run.ModelDriver()
		model.Speak()
		if result := run.Finish(model); result.Score != 100 {
			t.Errorf("%d points: %v", result.Score, describe(result))
		}
	})
}

func TestEverySubjectOfAVehicleHasAnObservationWithWords(t *testing.T) {
	for _, class := range lessons.VehicleClasses() {
		v := lessons.Vehicle(class)
		for fault := range v.Faults {
			if _, seen := v.ObservationOf(fault); seen == "" {
				t.Errorf("%s: %s cannot be reported", class, fault)
			}
		}
		for _, h := range v.CallMenu().Headings {
			if len(h.Observations) > 9 {
				t.Errorf("%s: a digit cannot pick among the %d under %s", class, len(h.Observations), h.Topic)
			}
			for _, o := range h.Observations {
				for _, language := range text.Languages() {
					if words := text.In(language); !words.Has("pick."+string(o)) || !words.Has("seen."+string(o)) || !words.Has("topic."+string(h.Topic)) {
						t.Errorf("%s lacks its words in %s", o, language)
					}
				}
			}
		}
	}
}

// muddle works the levers, the battery, the call and the dispatcher at random for a second.
func muddle(run *lessons.Run, r *rand.Rand) {
	s := run.Snapshot()
	c := s.Controls
	switch acts := append(dispatch.Acts(), dispatch.SeatActs()...); r.IntN(14) {
	case 0:
		run.Inject(engine.Injection{Dispatcher: acts[r.IntN(len(acts))]})
	case 1:
		run.Inject(engine.Injection{Order: engine.OrderKinds()[1+r.IntN(6)], Terms: dispatch.Terms{
			Speed: 60, From: s.Position + 500, To: s.Position + 900,
			By:   []dispatch.Way{dispatch.Handed, dispatch.Dictated, dispatch.Digital}[r.IntN(3)],
			Flaw: []dispatch.Flaw{"", dispatch.WrongTrain, dispatch.WrongPlace, dispatch.WrongSignal}[r.IntN(4)],
		}})
	case 2:
		c.Power, c.Brake, c.Battery = 0, 1, r.IntN(6) > 0
	case 3:
		c.Power, c.Brake, c.Battery = r.Float64(), float64(r.IntN(2)), true
	default:
		if choices := run.CallChoices(); len(choices) > 0 {
			choice := choices[r.IntN(max(1, len(choices)-r.IntN(2)))] // hanging up comes last
			if choice.NeedsKm() && r.IntN(5) == 0 {
				choice.Km += line.Km(r.IntN(9))
			}
			run.Talk(choice)
		}
	}
	for range time.Second / units.Tick {
		run.Step(c)
	}
}

// TestNoDialogueDeadEnds leaves a run in any muddle. A driver who then stands and does as he should gets every
// call finished, every order that was under way, and the dispatcher's consent.
func TestNoDialogueDeadEnds(t *testing.T) {
	s := open(t, "braking-at-signal")
	words, stages := speech.Words{Setup: &s.Setup, T: text.In(text.German)}, map[dispatch.Stage]bool{}
	for seed := range uint64(60) {
		run, r := lessons.NewRun(s, seed), rand.New(rand.NewPCG(seed, 1))
		now := run.Snapshot()
		for range 150 {
			said := now.Call.Said
			muddle(run, r)
			stages[now.Call.Stage] = true
			if now.Controls.Battery && now.Call.Stage != dispatch.Waiting && !now.Done && len(run.CallChoices()) == 0 {
				t.Fatalf("seed %d: nothing can be done in %q", seed, now.Call.Stage)
			}
			spoken := words.Prompt(&now.Call)
			for _, l := range now.Call.Since(said) {
				spoken += words.Line(l)
			}
			for _, choice := range run.CallChoices() {
				spoken += words.Choice(&now.Call, choice)
			}
			if incomplete(spoken) {
				t.Fatalf("seed %d: %s", seed, spoken)
			}
		}
		if settle(run); !now.Done && (now.Call.Stage != dispatch.Idle || now.Call.Code != 0 || now.Call.Rejected || now.Call.MustWait || now.AwaitsConsent) {
			t.Errorf("seed %d ends with %+v, consent awaited: %v", seed, now.Call, now.AwaitsConsent)
		}
		if seed < 3 {
			checkReplay(t, run)
		}
	}
	if len(stages) != 16 {
		t.Errorf("only these stages came up: %v", stages)
	}
}

// settle stops the train, has the dispatcher be there, and makes the calls that are open.
func settle(run *lessons.Run) {
	now := run.Snapshot()
	c := now.Controls
	c.Power, c.Brake, c.Battery = 0, 1, true
	run.Inject(engine.Injection{Dispatcher: dispatch.LeaveSeat})
	run.Inject(engine.Injection{Dispatcher: dispatch.RestoreContact})
	for turn := 0; turn < 200 || now.Speed > 0 && !now.Done; turn++ {
		call, wanted := &now.Call, []string{
			"answer", "fetch", "topic-running", "did-going-on", "place", "right", "repeat", "ready", "read-back", "mark-read", "acknowledge", "back",
		}
		switch {
		case now.Speed > 0:
			wanted = nil
		case call.Rejected:
			wanted = append([]string{"seen-order-rejected"}, append(wanted, "dial-"+radio.Dispatcher.String())...)
		case call.MustWait || now.AwaitsConsent:
			wanted = append([]string{"seen-ready-to-go-on"}, append(wanted, "dial-"+radio.Dispatcher.String())...)
		case call.Stage == dispatch.AskTopic || call.Stage == dispatch.AskSeen:
			wanted = []string{"hang-up"}
		}
		choices := run.CallChoices()
		for _, name := range wanted {
			if i := slices.IndexFunc(choices, func(c dispatch.Command) bool { return c.Name() == name }); i >= 0 {
				run.Talk(choices[i])
				break
			}
		}
		for range time.Second / units.Tick {
			run.Step(c)
		}
	}
}

func checkReplay(t *testing.T, run *lessons.Run) {
	var stored lessons.Recording
	data, _ := json.Marshal(run.Recording())
	if err := json.Unmarshal(data, &stored); err != nil {
		t.Fatal(err)
	}
	if again := lessons.NewReplay(run.Scenario(), stored).Seek(stored.Duration()); again.Snapshot().View != run.Snapshot().View {
		t.Errorf("the replay ends with %+v", again.Snapshot().Call)
	}
}

// TestAFormHasWhatItsGuideAsksFor follows Ril 408.2411A01. On the heide, signal A of Schnuckenau is at km 44.5, and its distant at 43.5.
func TestAFormHasWhatItsGuideAsksFor(t *testing.T) {
	s := open(t, "pzb-befehl")
	words, at := speech.Words{Setup: &s.Setup, T: text.In(text.German)}, s.Setup.Line.Position
	for want, in := range map[string]engine.Injection{
		"95.50 PZB am Esig A, Bf Schnuckenau": {Order: engine.MagnetIsLive, Terms: dispatch.Terms{From: at(44.5)}},
		"95.50 PZB in km 43,5":                {Order: engine.MagnetIsDead, Terms: dispatch.Terms{From: at(43.5)}},
		"x.41 Geschwindigkeitsbeschränkung 60 km/h zwischen Bf Schnuckenau und Bf Wacholderfeld von km 47,0 bis km 48,0": {
			Order: engine.KeepToSpeed, Terms: dispatch.Terms{Speed: 60, From: at(47), To: at(48)},
		},
		"6.40 Fahren auf Sicht im Bf Schnuckenau von km 44,9 bis km 45,1": {Order: engine.DriveOnSight, Terms: dispatch.Terms{From: at(44.9), To: at(45.1)}},
	} {
		run := lessons.NewRun(s, 1)
		run.Inject(in)
		now := run.Snapshot()
		for c := now.Controls; now.Orders.AtHand[0].Number == 0; run.Step(c) {
			c.Power, c.Brake = 0, 1
		}
		f := words.Form(now.Orders.AtHand[0])
		if got := f.Items[0].Label + " " + f.Items[0].Value; got != want {
			t.Errorf("got %q, want %q", got, want)
		}
		if !strings.HasSuffix(f.Head[1].Value, "Gleis Sandkrug West – Schnuckenau") || f.Head[3].Value != "1 von 1" {
			t.Errorf("the head is %v", f.Head)
		}
	}
}

// TestTheRadioKeepsToTheRulesOfSpeech follows Ril 408.0056 2.1 and 2.2.
func TestTheRadioKeepsToTheRulesOfSpeech(t *testing.T) {
	words := speech.Words{Setup: &open(t, "pzb-befehl").Setup, T: text.In(text.German)}
	for want, l := range map[string]radio.Line{
		"Fahrdienstleiter: „Ich wiederhole: Widerruf der letzten Meldung.“ Sie: „Richtig.“ Fahrdienstleiter: „Ende.“": {
			From: radio.Dispatcher, Phrase: radio.Understood, About: string(engine.Withdrawal), Km: 3, HasKm: true,
		},
		"Sie: „Hier ist Schiebetriebfahrzeug für Zug vier sieben vier eins. Bereit zum Nachschieben.“": {From: radio.Driver, Phrase: radio.ReadyToGo},
	} {
		if got := words.QuotedRadioLine(l); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
