package driving_test

import (
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/cabrun"
	"bogenschnell/app/internal/uitest"
	"bogenschnell/assets/text"
	"bogenschnell/cab/page"
	"bogenschnell/engine"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/radio"
	"bogenschnell/lessons"
)

func call(u uitest.User) *dispatch.Call { return &u.Drive().Run().Snapshot().Call }

// listen waits until the other side has spoken.
func listen(u uitest.User) {
	u.Helper()
	u.WaitFor("the answer", func() bool { return call(u).Stage != dispatch.Waiting })
}

// say presses digits, or Return for a new line, and listens after each.
func say(u uitest.User, keys string) {
	u.Helper()
	for _, key := range keys {
		if key == '\n' {
			u.Press(fyne.KeyReturn)
		} else {
			u.Type(string(key))
		}
		listen(u)
	}
}

// report clicks a report together, and confirms its read-back.
func report(u uitest.User, picks ...string) {
	u.Helper()
	u.Press("M")
	for _, pick := range append(picks, "Meldung sprechen", "„Richtig.“") {
		click(u, pick)
		listen(u)
	}
}

// brakedByThePZB lets the train run over a 1000 Hz magnet unacknowledged.
func brakedByThePZB(t *testing.T, m cabrun.Mode) uitest.User {
	u := uitest.OpenLesson(t, "pzb-1000", text.German)
	u.StartDrive(cabrun.Request{Run: lessons.NewRun(u.Options.Scenario, 1), Mode: m})
	u.WaitFor("the braking", func() bool { return u.Drive().Run().Snapshot().AwaitsConsent })
	return u
}

// atASignal stands in front of signal A at stop, and is given some orders.
func atASignal(t *testing.T, language text.Language, orders ...engine.Injection) uitest.User {
	u := uitest.OpenLesson(t, "tilt", language)
	u.Study.OpenFile(u.Write("signal.yaml", "{format: 1, vehicle: 612, line: heide, train: 4713, start: {km: 44.4, speed: 0}, events: [{time: 0, signal: A, aspect: stop}]}"))
	u.Press(fyne.KeyReturn)
	for _, order := range orders {
		u.Drive().Run().Inject(order)
	}
	u.Pass(time.Second)
	return u
}

// readBack is the digit of the read-back that has the form's own kilometre and Kennung.
func readBack(u uitest.User) string {
	return strconv.Itoa(1 + slices.Index(u.Drive().Run().CallChoices(), dispatch.Command{Verb: dispatch.ReadBack}))
}

func TestARoutineReportTakesSevenPressesAndUnderTenSeconds(t *testing.T) {
	u := uitest.OpenLesson(t, "tilt", text.German)
	u.Press(fyne.KeyReturn)
	s := u.Drive().Run().Snapshot()
	u.WaitFor("the fault", func() bool { return len(s.Incidents) > 0 })
	began, presses := s.Time, 1
	u.Press("M")
	for _, key := range []string{"2", "Fahrzeug", "1", "2", "\n", "1"} {
		u.Pass(time.Second) // for each press
		if presses++; len(key) > 1 {
			click(u, key)
		} else {
			say(u, key)
		}
	}
	if took := s.Time - began; !s.Reported || presses != 7 || took > 10*time.Second || u.Drive().FormOpen() {
		t.Errorf("reported: %v, with %d presses in %v: %s", s.Reported, presses, took, u.Shown())
	} else {
		t.Log(took)
	}
	u.Press(fyne.KeyEscape)
	u.Tap("Abbrechen und auswerten", "Gespräche")
	u.Sees("Gespräch: Betriebszentrale", "Die Neigetechnik wird als gestört angezeigt. Ich habe die Geschwindigkeit ermäßigt.", "Richtig.")
	u.Tap("Schließen", u.T.T("debrief.replay"))
	u.Sees("Gespräch: Betriebszentrale")
}

func TestASecondRecipientGetsTheLastReportWithOneKey(t *testing.T) {
	u := uitest.OpenLesson(t, "transmission", text.German)
	u.StartDrive(cabrun.Request{Run: lessons.NewRun(u.Options.Scenario, 1), Mode: cabrun.Exam})
	u.Press("M")
	say(u, "2112"+"78,5\n1")
	u.Press("M")
	say(u, "3")
	u.Sees("Wie zuvor: Ü blinkt, Bremskurve auf 0")
	say(u, "9\n")
	if want := (dispatch.Report{To: radio.Operator, Seen: "curve-to-zero", Did: engine.Slowed, Km: 78.5}); call(u).Last().Report != want {
		t.Errorf("%+v is read back", call(u).Last().Report)
	}
}

func TestOnlyTheDispatcherLetsAStandingTrainGoOn(t *testing.T) {
	u := brakedByThePZB(t, cabrun.Practice)
	u.WaitFor("the stop", func() bool { return u.Speed() == 0 })
	report(u, "Betriebszentrale (betriebsleitende Stelle)", "PZB", "PZB-Zwangsbremsung")
	u.Sees("Zustimmung des Fahrdienstleiters")
	say(u, "1")
	report(u, "Fahrdienstleiter", "PZB", "PZB-Zwangsbremsung")
	u.Sees("Ich stimme der Weiterfahrt zu.")
	if say(u, "1"); u.Drive().Run().Snapshot().AwaitsConsent {
		t.Error("the repeated consent does not hold")
	}
}

func TestInAnExamTheTraineeGivesThePlace(t *testing.T) {
	u := brakedByThePZB(t, cabrun.Exam)
	u.WaitFor("the stop", func() bool { return u.Speed() == 0 })
	u.Press("M")
	say(u, "1")
	click(u, "PZB")
	say(u, "1\n")
	u.Sees("km _", "Bitte Kilometer eingeben.")
	say(u, "999\n")
	u.Sees("Prüfen Sie ihn", "km _")
	km := u.T.Number(float64(u.Options.Scenario.Setup.Line.Km(u.Drive().Run().Snapshot().Position)), 1)
	for _, key := range km {
		click(u, string(key))
	}
	say(u, "\n")
	u.Sees("Kilometer "+km, "Stimmt die Wiederholung?")
}

func TestADictatedOrderWithAnErrorIsCaughtAndThenStaysAtHand(t *testing.T) {
	u := atASignal(t, text.German, engine.Injection{Order: engine.PassSignal, Terms: dispatch.Terms{By: dispatch.Dictated, Flaw: dispatch.WrongTrain}})
	u.Sees("Anruf: Fahrdienstleiter")
	u.Press("M")
	listen(u)
	say(u, "1\n")
	u.Sees("Befehl 1: Vorbeifahrt am Signal", "A Zug 4733", "Zugnummer vier sieben drei drei")
	say(u, "4\n")
	u.Sees("A Zug 4713")
	say(u, readBack(u))
	s := u.Drive().Run().Snapshot()
	if u.Sees("Verfahren Befehlsübermittlung beendet"); s.Orders.MayPass {
		t.Error("the order holds before the last words are repeated")
	}
	if say(u, "1"); !s.Orders.MayPass || u.Drive().FormOpen() {
		t.Fatalf("the order does not hold: %s", u.Shown())
	}
	u.Sees("1.10 darf vorbeifahren", "-4713")
	u.Press("M")
	u.Type("5")
	u.Sees("gültig", "C Standort km 44,4", "Y Uhrzeit")
}

func TestADigitalOrderIsFetchedWithItsCode(t *testing.T) {
	u := atASignal(t, text.German, engine.Injection{Order: engine.PassSignal, Terms: dispatch.Terms{By: dispatch.Digital}})
	code := strconv.Itoa(call(u).Code)
	u.Sees("SMS: Code " + code)
	u.Press("M")
	say(u, "4111111\n")
	u.Sees("Zugriffscode ungültig", code)
	say(u, "4"+code+"\n")
	u.Sees("Digitaler Befehl", "A Zug 4713", "Als gelesen markieren")
	if say(u, "11"); !u.Drive().Run().Snapshot().Orders.MayPass {
		t.Errorf("the order does not hold: %s", u.Shown())
	}
}

func TestEachOrderFitsTheScreenWhileItIsDictatedAndAfterwards(t *testing.T) {
	for _, language := range text.Languages() {
		u := atASignal(t, language)
		for _, kind := range engine.OrderKinds()[1:] {
			from := u.Drive().Run().Snapshot().Position
			u.Drive().Run().Inject(engine.Injection{Order: kind, Terms: dispatch.Terms{By: dispatch.Dictated, Speed: 120, From: from + 100, To: from + 900, Reason: 33}})
			u.WaitFor("the ring", func() bool { return call(u).Stage == dispatch.Ringing })
			u.Press("M")
			listen(u)
			say(u, "1\n")
			paperIsClear(u)
			say(u, readBack(u))
			paperIsClear(u)
			say(u, "1")
			u.Press("M")
			say(u, "5")
			paperIsClear(u)
			u.Press(fyne.KeyEscape)
		}
	}
}

// paperIsClear fails if anything but its entries lies on the sheet.
func paperIsClear(u uitest.User) {
	u.Helper()
	u.Sees()
	items := u.Drive().FormPage().Items
	paper := items[slices.IndexFunc(items, func(i page.Item) bool { return i.Kind == page.Paper })]
	for _, item := range items {
		if item.Kind != page.Paper && item.Kind != page.Entry && item.Box.Y < paper.Box.Y+paper.Box.H {
			u.Errorf("%q lies on %q, by %v", item.Words, paper.Words, paper.Box.Y+paper.Box.H-item.Box.Y)
		}
	}
}

func TestAStopOrderDisplacesACallAndLeavesTheEmergencyBrakeItsKey(t *testing.T) {
	u := uitest.OpenLesson(t, "tilt", text.German)
	u.Press(fyne.KeyReturn, "M")
	say(u, "2")
	u.Press(fyne.KeyBackspace)
	u.Drive().Run().Inject(engine.Injection{Dispatcher: dispatch.OrderStop})
	u.Pass(time.Second)
	if u.Sees("Nothaltauftrag", "sofort anhalten"); u.Drive().FormOpen() || !u.Drive().Run().Snapshot().Controls.Emergency {
		t.Error("the call is still open, or it has taken Backspace")
	}
}

func TestACallFromTheRadioLeadsOnToAReport(t *testing.T) {
	u := uitest.OpenLesson(t, "leave", text.German)
	u.Press(fyne.KeyReturn, "Y")
	r := &u.Drive().Run().Snapshot().Radio
	click(u, "Fahrdienstleiter anrufen")
	u.WaitFor("the answer", func() bool { return r.Link == radio.Talking })
	click(u, "Meldung an den Fahrdienstleiter …")
	if listen(u); r.Link != radio.Idle || !strings.Contains(u.Shown(), "Worum geht es?") {
		t.Error(u.Shown())
	}
}
