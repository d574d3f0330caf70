package teaching_test

import (
	"reflect"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/picker"
	"bogenschnell/app/internal/shell"
	"bogenschnell/app/internal/uitest"
	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/lessons"
)

func TestWhatTheConsoleInjectsIsGradedReplayedAndSaved(t *testing.T) {
	u := uitest.NewUser(t, shell.Options{})
	u.Tap("Unterricht", "Ausbilderpult")
	c := u.AtConsole()
	c.Sees("Gerade läuft keine Fahrt")
	c.Tap("Übung wählen …", "Aufnahme und Geschwindigkeitswechsel")
	u.Press(fyne.KeyReturn)
	u.Drive().Cab().FocusLost() // to the console, which does not pause the run
	u.WaitForLamp(panel.LampUe, panel.On)
	c.Press("U")
	u.Pass(time.Second)
	c.Sees("aufgenommen, Spalte 2b", "140 km/h · Profil")
	if s := u.Drive().Run().Snapshot(); s.Controls.Timetable != panel.Column2b || u.Drive().Run().PermittedAhead(5000) != 100 {
		t.Fatalf("the key did not reach the cab, or the curve does not end at column 2b")
	}

	c.Tap("Bei km", "Neigetechnik gestört")
	c.Sees("Bitte Kilometer eingeben")
	c.Fill("Bei km", "0,1")
	c.Tap("Neigetechnik gestört")
	c.Sees("liegt nicht vor dem Zug")
	c.Fill("Bei km", "6+500")
	c.Tap("MVB ausgefallen")
	c.Sees("km 6,5: MVB ausgefallen")
	c.Tap("Verwerfen", "Nächster Datenpunkt", "Datenpunkt fehlt", "Sofort", "Schienen nass", "Signal A 1: Langsamfahrt")
	u.WaitForLamp(panel.LampUe, panel.Flash)
	u.Pass(time.Second)
	c.Sees("Bremskurve auf 0", "Schienen nass", "Noch offen")
	if !u.Drive().Run().Snapshot().WetRail {
		t.Error("it does not rain")
	}

	c.Tap("Behebbar", "GNT nicht bereit")
	u.Pass(time.Second)
	c.Sees("hält den Zug fest", "GNT nicht bereit (behebbar) Aufheben")
	c.Tap("Aufheben", "Pause")
	paused := u.Drive().Run().Snapshot().Time
	u.Pass(time.Second)
	u.Sees("Der Ausbilder hat die Fahrt angehalten")
	c.Tap("Zurückspringen …")
	uitest.Find(c, func(b *kit.Button) bool { return strings.HasSuffix(b.Name, "vor „GNT nicht bereit (behebbar)“") })[0].Tapped(nil)
	if s := u.Drive().Run().Snapshot(); s.Time != paused-6*time.Second || s.HasHad(engine.NotReady) || !s.WetRail {
		t.Fatalf("it went back from %v to %v", paused, s.Time)
	}
	c.Tap("Weiter")
	u.WaitForLamp(panel.LampS, panel.Flash) // nobody brakes
	u.Pass(time.Second)
	c.Sees("(schwer, −15)", "Noch offen: Meldung an die betriebsleitende Stelle")
	run := u.Drive().Run()
	u.Press(fyne.KeyEscape)
	u.Tap("Abbrechen und auswerten")
	u.Sees("Übung, zurückgesetzt", "Datenpunkt fehlt Eingriff des Ausbilders")
	u.Missing("Meldung an die betriebsleitende Stelle") // a run that is broken off is not charged with what was still open
	stored, err := u.DB.Run(u.Runs()[0].ID)
	if err != nil {
		t.Fatal(err)
	}
	if replay, err := stored.Replay(); err != nil || !reflect.DeepEqual(replay.Seek(time.Hour).Snapshot(), run.Snapshot()) {
		t.Error("the replay differs", err)
	}

	c.Tap("Letzte Fahrt als Szenario …", "Speichern")
	saved := u.Library.Scenarios()[0]
	again := lessons.NewRun(saved.Scenario, 9)
	if again.Finish(again.ModelDriver()); saved.Title.In("de") != "Aufnahme und Geschwindigkeitswechsel mit Eingriffen" ||
		again.Snapshot().Incidents[0].Place != run.Snapshot().Incidents[0].Place || !again.Snapshot().WetRail {
		t.Errorf("got\n%s", u.Read(saved.Path))
	}
}

func TestTheConsolesKilometreFieldHandsTheCabsKeysOn(t *testing.T) {
	u := uitest.OpenLesson(t, "tilt", text.German)
	u.Press(fyne.KeyReturn)
	u.Teaching.OpenConsole()
	t.Cleanup(u.Teaching.ConsolePane().Window.Close)
	field := uitest.Find(u.AtConsole(), func(f *kit.Field) bool { return f.Numeric })[0]
	field.KeyDown(&fyne.KeyEvent{Name: fyne.KeyD})
	field.TypedRune('d')
	field.TypedRune('7')
	if u.Pass(time.Second); u.Drive().Run().Snapshot().Controls.Brake == 0 || field.Text != "7" {
		t.Errorf("the brake is at %v, and the field has %q", u.Drive().Run().Snapshot().Controls.Brake, field.Text)
	}
}

func TestTheConsolesSearchBorrowsTheKeyboardFromTheCab(t *testing.T) {
	u := uitest.OpenLesson(t, "tilt", text.German)
	u.Press(fyne.KeyReturn)
	u.Teaching.OpenConsole()
	t.Cleanup(u.Teaching.ConsolePane().Window.Close)
	c := u.AtConsole()
	u.Teaching.ConsolePane().Focus(uitest.Find(c, func(*picker.Search) bool { return true })[0])
	c.Sees("erreichen die Tasten den Führerraum nicht")
	c.Press(fyne.KeyD)
	if c.Type("nass"); u.Drive().Run().Snapshot().Controls.Brake != 0 {
		t.Error("a letter of the search has braked")
	}
	c.Press(fyne.KeyReturn, fyne.KeyD)
	c.Sees("Eingegeben: Schienen nass")
	if u.Pass(time.Second); u.Drive().Run().Snapshot().Controls.Brake == 0 {
		t.Error("the cab did not get its keys back")
	}
	u.Teaching.ConsolePane().Focus(uitest.Find(c, func(*picker.Search) bool { return true })[0])
	c.Press(fyne.KeyEscape)
	c.Sees("Datenpunkt fehlt", "Pause")
	c.Missing("erreichen die Tasten")
}
