package driving_test

import (
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"bogenschnell/app/internal/uitest"
	"bogenschnell/assets/text"
	"bogenschnell/engine/panel"
)

func TestAFaultIsReportedOnTheMove(t *testing.T) {
	u := uitest.OpenLesson(t, "transmission", text.English)
	u.Press(fyne.KeyReturn)
	u.WaitForLamp(panel.LampUe, panel.On)
	u.Press("U")
	u.WaitForLamp(panel.LampUe, panel.Flash)
	run := u.Drive().Run()
	km := u.T.Number(float64(run.Scenario().Setup.Line.Km(run.Snapshot().Incidents[0].Place)), 1)
	u.Sees("a transmission fault at km "+km, "Sound: Buzzer, intermittent")

	// The desk goes on working during the call.
	u.Press("M")
	say(u, "2")
	u.Sees("What is it about?")
	u.Repeat("D", 8)
	u.WaitFor("68 km/h", func() bool { return u.Speed() < 68 })
	u.Press("E", "U")
	u.Repeat("A", 8)
	say(u, "112")
	test.Type(u.Window.Canvas().Focused(), km+"9")
	u.Press(fyne.KeyBackspace, fyne.KeyReturn)
	listen(u)
	u.Sees("Kilometre " + km)
	if say(u, "1"); run.Snapshot().Controls.Emergency {
		t.Error("Backspace in the kilometre applied the emergency brake")
	}

	u.Press("M")
	say(u, "3112\n1")
	u.WaitForLamp(panel.LampUe, panel.On)
	u.Press("U", "W")
	u.WaitFor("the end", u.Arrived)
	u.Sees("100 / 100 Passed", "You told your operator.", "Ril 483.0301, 6 (3) b")
}

func TestAForcedBrakingIsExplainedAndThenGraded(t *testing.T) {
	u := uitest.OpenLesson(t, "restriction", text.German)
	u.Press(fyne.KeyReturn)
	u.WaitForLamp(panel.LampUe, panel.On)
	u.Press("U")
	u.Repeat("W", 10)
	u.WaitForLamp(panel.LampS, panel.Flash)
	u.Sees("GNT-Zwangsbetriebsbremsung", "Sie fuhren", "löst von selbst", "Gesperrt: Hebel auf 0")
	u.WaitForLamp(panel.LampS, panel.Off)
	u.Sees("wenn der Fahrhebel auf null war")
	u.Press(fyne.KeyEscape)
	u.Tap("Abbrechen und auswerten")
	u.Sees("20 / 100 Nicht bestanden", "(kritisch: Fehler im Lernziel, −40)", "Fahrt nicht zu Ende geführt")

	u.Tap("Musterfahrt ansehen")
	u.Sees("Musterfahrt")
	u.WaitFor("a remark", func() bool { return strings.Contains(u.Shown(), "Fahrplan „für GNT“ aufgerufen") })
	u.WaitFor("the end", u.Arrived)
	u.Sees("20 / 100")
}

func TestTimeStandsStillInAPauseInTheHelpAndWithoutFocus(t *testing.T) {
	u := uitest.OpenLesson(t, "tilt", text.German)
	u.Press(fyne.KeyReturn)
	d := u.Drive()
	for name, stop := range map[string]func(){
		"pause": func() { u.Press(fyne.KeyEscape) }, "help": func() { u.Press(fyne.KeyF1) }, "focus": d.Cab().FocusLost,
	} {
		stop()
		before := d.Run().Snapshot().Time
		if d.Frame(time.Second); d.Run().Snapshot().Time != before {
			t.Errorf("%s: time went on", name)
		}
		if u.Press(fyne.KeyEscape); d.Run().Snapshot().Time == before {
			t.Errorf("%s: time did not resume", name)
		}
	}
}

func TestAStallIsNotCaughtUp(t *testing.T) {
	u := uitest.OpenLesson(t, "tilt", text.German)
	u.Press(fyne.KeyReturn)
	d := u.Drive()
	before := d.Run().Snapshot().Time
	d.Frame(5 * time.Second)
	if got := d.Run().Snapshot().Time - before; got < 200*time.Millisecond || got > 300*time.Millisecond {
		t.Errorf("a stall of 5 s moved the run on by %v", got)
	}
}

func TestTrainDataAreEnteredFromTheBrakeSheetAtStandstill(t *testing.T) {
	u := uitest.OpenLesson(t, "lower-programme", text.German)
	u.Press(fyne.KeyReturn, "Z")
	u.Sees("Vorhandene Bremshundertstel 95", "170 Brh")
	test.Type(u.Window.Canvas().Focused(), "950")
	u.Press(fyne.KeyReturn)
	u.Sees("Möglich sind 1 bis 300 Brh")
	u.Press(fyne.KeyBackspace, fyne.KeyReturn)
	u.Sees("in Zugart M")
	u.WaitForLamp(panel.LampPZB70, panel.On)

	u.Press("W", "W", "W", "Z")
	u.WaitFor("moving", func() bool { return u.Speed() > 0 })
	u.Press(fyne.KeyReturn)
	u.Sees("nur im Stillstand")
}

func TestTheEmergencyBrakeHasAKeyWhileAFormIsOpen(t *testing.T) {
	u := uitest.OpenLesson(t, "tilt", text.German)
	u.Press(fyne.KeyReturn, fyne.KeyM, fyne.KeyHome)
	if u.Pass(time.Second); !u.Drive().Run().Snapshot().Controls.Emergency {
		t.Error("the emergency brake is not applied")
	}
}

func TestHelpFromThePauseLeadsBackToThePause(t *testing.T) {
	u := uitest.OpenLesson(t, "tilt", text.German)
	u.Press(fyne.KeyReturn, fyne.KeyEscape, fyne.KeyF1, fyne.KeyEscape)
	if u.Sees("Weiterfahren"); u.Drive().Running() {
		t.Error("the run goes on")
	}
}

func TestAKeyShowsInTheNextFrameAndGainsNoTime(t *testing.T) {
	u := uitest.OpenLesson(t, "tilt", text.German)
	u.Press(fyne.KeyReturn)
	d, began := u.Drive(), u.Drive().Run().Snapshot().Time
	for frame := range 100 { // of 5 ms
		d.Cab().KeyDown(&fyne.KeyEvent{Name: fyne.KeyD})
		d.Cab().KeyUp(&fyne.KeyEvent{Name: fyne.KeyD})
		if d.Frame(5 * time.Millisecond); frame == 0 && d.Run().Snapshot().Controls.Brake == 0 {
			t.Error("the first frame does not show the key")
		}
	}
	if ahead := d.Run().Snapshot().Time - began - 500*time.Millisecond; ahead < 0 || ahead > 20*time.Millisecond {
		t.Errorf("the run is %v ahead of the clock", ahead)
	}
}

func TestTheTimeLapseEndsInTheStepInWhichSomethingHappens(t *testing.T) {
	u := uitest.OpenLesson(t, "tilt", text.German)
	u.Press(fyne.KeyReturn)
	u.WaitForLamp(panel.LampUe, panel.On)
	u.Press("U")
	u.Pass(5 * time.Second)
	u.Sees("überwacht 150") // column 2b from km 72.4
	s := u.Drive().Run().Snapshot()
	for len(s.Incidents) == 0 {
		u.Press(fyne.KeyTab)
		for before := s.Time; u.Drive().InTimeLapse(); before = s.Time {
			if u.Pass(200 * time.Millisecond); u.Drive().InTimeLapse() && s.Time-before != 1600*time.Millisecond {
				t.Fatalf("200 ms became %v", s.Time-before)
			}
		}
	}
	if s.Time != s.Incidents[0].Time {
		t.Errorf("the fault came at %v, and it ran on to %v", s.Incidents[0].Time, s.Time)
	}
	u.Press(fyne.KeyTab)
	u.Sees("Kein Zeitraffer")
}
