package app

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"bogenschnell/assets/text"
	"bogenschnell/engine/panel"
	"bogenschnell/internal/record"
	"bogenschnell/internal/store"
	"bogenschnell/lessons"
)

func TestANewcomerPassesTheFirstLessonByFollowingTheHints(t *testing.T) {
	u := newUser(t, Options{})
	u.sees("Einschalten und Funktionsprüfung", "Ausfall der Neigetechnik", "weder von der DB")
	u.tap("411")
	u.showHome()
	u.press(fyne.KeyReturn)
	u.sees("Ihr Auftrag", "BR 411", "Softkey")
	u.press(fyne.KeyReturn)
	u.sees("Batterie ein (Taste B)")
	u.press("B")
	u.sees("nach V (Taste V)")
	u.press("V", "V")
	u.sees("Funktionsprüfung ist fällig", "GNT: Funktionsprüfung erforderlich")
	u.press("T")
	u.waitForLamp(panel.LampUe, panel.Off)
	u.sees("Bestätigen Sie am Display")
	u.press("O")
	u.repeat("W", 10)
	u.waitFor("38 km/h", func() bool { return u.speed() > 38 })
	u.repeat("S", 10)
	u.waitForLamp(panel.LampUe, panel.On)
	u.sees("„für GNT“ auf (Taste U)")
	u.press("U")
	u.waitFor("the end", u.arrived)
	u.sees("100 / 100 Bestanden", "Fehlerfrei gefahren", "Ril 483.0301, 4 (5)")
	u.press(fyne.KeyReturn)
	u.sees("Aufnahme und Geschwindigkeitswechsel", "Ihr Auftrag")
	u.press(fyne.KeyEscape)
	u.sees("Bestanden · 100")
}

func TestAFaultIsReportedOnTheMove(t *testing.T) {
	u := openLesson(t, "transmission", text.English)
	u.press(fyne.KeyReturn)
	u.waitForLamp(panel.LampUe, panel.On)
	u.press("U")
	u.waitForLamp(panel.LampUe, panel.Flash)
	run := u.driving.run
	km := u.T.Number(float64(run.Scenario().Setup.Line.Km(run.Snapshot().Incidents[0].Place)), 1)
	u.sees("a transmission fault at km "+km, "Sound: Buzzer, intermittent")

	// The desk goes on working while the form is open.
	u.press("M", fyne.KeyReturn)
	u.sees("Please choose a subject.")
	u.repeat("D", 8)
	u.waitFor("68 km/h", func() bool { return u.speed() < 68 })
	u.press("E", "U")
	u.repeat("A", 8)
	u.press(fyne.KeyDown)
	test.Type(u.Window.Canvas().Focused(), km+"9")
	u.press(fyne.KeyBackspace, fyne.KeyReturn)
	u.sees("Operations control: “Understood. Transmission fault, kilometre " + km)
	if run.Snapshot().Controls.Emergency {
		t.Error("Backspace in the form applied the emergency brake")
	}

	u.press("M", fyne.KeyRight, fyne.KeyReturn)
	u.waitForLamp(panel.LampUe, panel.On)
	u.press("U", "W")
	u.waitFor("the end", u.arrived)
	u.sees("100 / 100 Passed", "You told your operator.", "Ril 483.0301, 6 (3) b")
}

func TestAForcedBrakingIsExplainedAndThenGraded(t *testing.T) {
	u := openLesson(t, "restriction", text.German)
	u.press(fyne.KeyReturn)
	u.waitForLamp(panel.LampUe, panel.On)
	u.press("U")
	u.repeat("W", 10)
	u.waitForLamp(panel.LampS, panel.Flash)
	u.sees("GNT-Zwangsbetriebsbremsung", "Sie fuhren", "löst von selbst", "Gesperrt: Hebel auf 0")
	u.waitForLamp(panel.LampS, panel.Off)
	u.sees("wenn der Fahrhebel auf null war")
	u.press(fyne.KeyEscape)
	u.tap("Abbrechen und auswerten")
	u.sees("20 / 100 Nicht bestanden", "(kritisch: Fehler im Lernziel, −40)", "Fahrt nicht zu Ende geführt")

	u.tap("Musterfahrt ansehen")
	u.sees("Musterfahrt")
	u.waitFor("a remark", func() bool { return strings.Contains(u.shown(), "Fahrplan „für GNT“ aufgerufen") })
	u.waitFor("the end", u.arrived)
	u.sees("20 / 100")
}

func TestTimeStandsStillInAPauseInTheHelpAndWithoutFocus(t *testing.T) {
	u := openLesson(t, "tilt", text.German)
	u.press(fyne.KeyReturn)
	d := u.driving
	for name, stop := range map[string]func(){
		"pause": func() { u.press(fyne.KeyEscape) }, "help": func() { u.press(fyne.KeyF1) }, "focus": d.cab.FocusLost,
	} {
		stop()
		before := d.run.Snapshot().Time
		if d.ticker.Frame(time.Second); d.run.Snapshot().Time != before {
			t.Errorf("%s: time went on", name)
		}
		if u.press(fyne.KeyEscape); d.run.Snapshot().Time == before {
			t.Errorf("%s: time did not resume", name)
		}
	}
}

func TestAStallIsNotCaughtUp(t *testing.T) {
	u := openLesson(t, "tilt", text.German)
	u.press(fyne.KeyReturn)
	d := u.driving
	before := d.run.Snapshot().Time
	d.ticker.Frame(5 * time.Second)
	if got := d.run.Snapshot().Time - before; got < 200*time.Millisecond || got > 300*time.Millisecond {
		t.Errorf("a stall of 5 s moved the run on by %v", got)
	}
}

func TestTheHelpIsCompleteForEachVehicleAndLanguage(t *testing.T) {
	for _, language := range text.Languages() {
		for _, class := range lessons.VehicleClasses() {
			u := newUser(t, Options{Language: language})
			u.person.Vehicle = class
			u.showHome()
			u.press(fyne.KeyF1)
			for _, first := range []string{"help.lamp.pzb_85.name", "sound.pzb-horn", "action.frei", "help.term.gsmr.name"} {
				u.sees(u.T.T(first))
				u.press(fyne.KeyRight)
			}
		}
	}
}

func TestChoicesAreRemembered(t *testing.T) {
	u := newUser(t, Options{})
	u.tap("Einstellungen", "English", "Lessons", "2014")
	u.sees("Switching on and the function test")
	if got, err := store.LoadSettings(u.options.DataFolder); err != nil || got.Language != text.English || got.Edition != 2014 {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestDamagedSettingsAreReportedOnceAndKept(t *testing.T) {
	folder, damaged := t.TempDir(), `{"format": 99}`
	if err := os.WriteFile(store.SettingsPath(folder), []byte(damaged), 0o600); err != nil {
		t.Fatal(err)
	}
	u := newUser(t, Options{DataFolder: folder})
	u.sees("ist nicht lesbar")
	if u.showHome(); strings.Contains(u.shown(), "ist nicht lesbar") {
		t.Error("it is said again")
	}
	u.tap("2014")
	if kept, _ := os.ReadFile(store.SettingsPath(folder)); string(kept) != damaged {
		t.Errorf("the file now holds %s", kept)
	}
}

func TestABrokenFileListsItsProblems(t *testing.T) {
	path := filepath.Join(t.TempDir(), "broken.yaml")
	if err := os.WriteFile(path, []byte("format: 1\nvehicle: 612\nline: erlental\nunts: 2\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	u := newUser(t, Options{})
	u.openFile(path)
	u.sees("Zeile 4:", "Meinten Sie „units“?")
}

func TestTrainDataAreEnteredFromTheBrakeSheetAtStandstill(t *testing.T) {
	u := openLesson(t, "lower-programme", text.German)
	u.press(fyne.KeyReturn, "Z")
	u.sees("Vorhandene Bremshundertstel: 95", "170 Brh")
	test.Type(u.Window.Canvas().Focused(), "950")
	u.press(fyne.KeyReturn)
	u.sees("Möglich sind 1 bis 300 Brh")
	u.press(fyne.KeyBackspace, fyne.KeyReturn)
	u.sees("in Zugart M")
	u.waitForLamp(panel.LampPZB70, panel.On)

	u.press("W", "W", "W", "Z")
	u.waitFor("moving", func() bool { return u.speed() > 0 })
	u.press(fyne.KeyReturn)
	u.sees("nur im Stillstand")
}

func TestThe610HasItsOwnCourseLabelsAndEdition(t *testing.T) {
	u := newUser(t, Options{})
	u.tap("610")
	u.sees("GNT gestört, Richtungsschalter hilft")
	if shown := u.shown(); strings.Contains(shown, "2025 (gültig)") || strings.Contains(shown, "Wegmessung") {
		t.Errorf("it offers what the 610 lacks: %s", shown)
	}
	u.openLesson("cab-change")
	u.press(fyne.KeyReturn)
	u.sees("PDS", "ÜB", "kein Diagnosedisplay", "ZUB 122", "falschen Zugende")
	u.press("R", "R", "F", "V", "V")
	u.sees("Funktionsprüfung ist fällig")
}

func TestEveryLessonHasABriefingAndADebriefInBothLanguages(t *testing.T) {
	catalogue, err := lessons.Catalogue()
	if err != nil {
		t.Fatal(err)
	}
	for _, language := range text.Languages() {
		u := newUser(t, Options{Language: language})
		for _, s := range catalogue {
			u.showBriefing(exercise{Scenario: s})
			u.sees(s.Title.In(language))
			run := lessons.NewRun(s, 1)
			run.Finish(run.ModelDriver())
			(&debrief{ui: u.ui, run: record.Of(run, "A", record.Practice), scenario: s}).show()
			u.sees("100 / 100")
		}
	}
}
