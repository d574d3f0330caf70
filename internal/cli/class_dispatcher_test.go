package cli

import (
	"strings"
	"testing"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/radio"
	"bogenschnell/internal/classroom/host"
	"bogenschnell/internal/report"
	"bogenschnell/lessons"
)

func seatIn(t *testing.T, lesson string) host.SeatState {
	t.Helper()
	s, err := lessons.Open(lesson, lessons.Variant{})
	if err != nil {
		t.Fatal(err)
	}
	return host.SeatState{Scenario: s}
}

// The line of pzb-1000 runs from km 40 to km 60.
func TestTheClassCommandGivesOrdersAndActsAsTheDispatcher(t *testing.T) {
	p, seats := &program{t: text.In(text.English)}, []host.SeatState{{}, seatIn(t, "pzb-1000")}
	parse := func(keys string, seats []host.SeatState) (engine.Injection, error) {
		r, err := p.readRequest([]byte(`{"do": "inject", ` + keys + `}`))
		if err != nil {
			t.Fatal(err)
		}
		return p.injectionOf(r, seats)
	}
	for keys, want := range map[string]engine.Injection{
		`"dispatcher": "take-seat"`:             {Dispatcher: dispatch.TakeSeat},
		`"order": "pass-signal"`:                {Order: engine.PassSignal},
		`"order": "dead-magnet", "at_km": 43.5`: {Order: engine.MagnetIsDead, Terms: dispatch.Terms{From: 3500}},
		`"order": "speed", "speed": 60, "from_km": 48, "to_km": 47, "reason": 20, "by": "digital", "error": "train"`: {
			Order: engine.KeepToSpeed, Terms: dispatch.Terms{Speed: 60, From: 7000, To: 8000, Reason: 20, By: dispatch.Digital, Flaw: dispatch.WrongTrain},
		},
	} {
		if got, err := parse(keys, seats); err != nil || got != want {
			t.Errorf("%s gives %+v, %v", keys, got, err)
		}
	}
	for keys, want := range map[string]string{
		`"dispatcher": "sing"`: "take-seat", `"order": "go-on", "by": "post"`: "dictation", `"order": "go-on", "at_km": 44`: "at_km",
		`"order": "on-sight", "from_km": 44`: "to_km", `"order": "live-magnet", "at_km": 61`: "60", `"fault": "tilt", "speed": 60`: "order",
	} {
		if _, err := parse(keys, seats); err == nil || !strings.Contains(report.Error(err, p.t), want) {
			t.Errorf("%s gives %v", keys, err)
		}
	}
	if _, err := parse(`"order": "live-magnet", "at_km": 44`, append(seats, seatIn(t, "tilt"))); err == nil {
		t.Error("one kilometre is taken for two lines")
	}
}

func TestTheClassStateHasTheReportThatWaits(t *testing.T) {
	seat := seatIn(t, "pzb-1000")
	run := lessons.NewRun(seat.Scenario, 1)
	run.Inject(engine.Injection{Dispatcher: dispatch.TakeSeat})
	for _, c := range []dispatch.Command{
		{Verb: dispatch.Dial, Party: radio.Dispatcher}, {Verb: dispatch.PickTopic, Pick: "pzb"}, {Verb: dispatch.PickSeen, Pick: "pzb-braking"},
		{Verb: dispatch.Locate, Km: 42}, {Verb: dispatch.Right},
	} {
		for run.Talk(c); run.Snapshot().Call.Stage == dispatch.Waiting; {
			run.Step(run.Snapshot().Controls)
		}
	}
	seat.Status.Observe(run, false)
	if c := classCallOf(&seat, text.In(text.German)); !c.Unanswered || !strings.Contains(c.Said[0], "Ich habe eine PZB-Zwangsbremsung erhalten") {
		t.Errorf("got %+v", c)
	}
}
