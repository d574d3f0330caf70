package app_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/catalogue"
	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/shell"
	"bogenschnell/app/internal/uitest"
	"bogenschnell/assets/text"
	"bogenschnell/engine/panel"
	"bogenschnell/internal/store"
	"bogenschnell/lessons"
)

func TestANewcomerPassesTheFirstLessonByFollowingTheHints(t *testing.T) {
	u := uitest.NewUser(t, shell.Options{})
	u.Sees("Einschalten und Funktionsprüfung", "Ausfall der Neigetechnik", "weder von der DB")
	u.Tap("411")
	u.Study.ShowHome()
	u.Press(fyne.KeyReturn)
	u.Sees("Ihr Auftrag", "BR 411", "Softkey")
	u.Press(fyne.KeyReturn)
	u.Sees("Batterie ein (Taste B)")
	u.Press("B")
	u.Sees("nach V (Taste V)")
	u.Press("V", "V")
	u.Sees("Funktionsprüfung ist fällig", "GNT: Funktionsprüfung erforderlich")
	u.Press("T")
	u.WaitForLamp(panel.LampUe, panel.Off)
	u.Sees("Bestätigen Sie am Display")
	u.Press("O")
	u.Repeat("W", 10)
	u.WaitFor("38 km/h", func() bool { return u.Speed() > 38 })
	u.Repeat("S", 10)
	u.WaitForLamp(panel.LampUe, panel.On)
	u.Sees("„für GNT“ auf (Taste U)")
	u.Press("U")
	u.WaitFor("the end", u.Arrived)
	u.Sees("100 / 100 Bestanden", "Fehlerfrei gefahren", "Ril 483.0301, 4 (5)")
	u.Press(fyne.KeyReturn)
	u.Sees("Aufnahme und Geschwindigkeitswechsel", "Ihr Auftrag")
	u.Press(fyne.KeyEscape)
	u.Sees("Bestanden · 100")
}

func TestTheHelpIsCompleteForEachVehicleAndLanguage(t *testing.T) {
	for _, language := range text.Languages() {
		for _, class := range lessons.VehicleClasses() {
			u := uitest.NewUser(t, shell.Options{Language: language})
			u.Person.Vehicle = class
			u.Study.ShowHome()
			u.Press(fyne.KeyF1)
			for _, first := range []string{"help.lamp.pzb_85.name", "sound.pzb-horn", "help.signals.about", "action.frei", "help.term.gsmr.name"} {
				u.Sees(u.T.T(first))
				u.Press(fyne.KeyRight)
			}
		}
	}
}

func TestChoicesAreRemembered(t *testing.T) {
	u := uitest.NewUser(t, shell.Options{})
	u.Tap("Einstellungen", "English", "Lessons", "2014")
	u.Sees("Switching on and the function test")
	if got, err := store.LoadSettings(u.Options.DataFolder); err != nil || got.Language != text.English || got.Edition != 2014 {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestDamagedSettingsAreReportedOnceAndKept(t *testing.T) {
	folder, damaged := t.TempDir(), `{"format": 99}`
	if err := os.WriteFile(store.SettingsPath(folder), []byte(damaged), 0o600); err != nil {
		t.Fatal(err)
	}
	u := uitest.NewUser(t, shell.Options{DataFolder: folder})
	u.Sees("ist nicht lesbar")
	if u.Study.ShowHome(); strings.Contains(u.Shown(), "ist nicht lesbar") {
		t.Error("it is said again")
	}
	u.Tap("2014")
	if kept, _ := os.ReadFile(store.SettingsPath(folder)); string(kept) != damaged {
		t.Errorf("the file now holds %s", kept)
	}
}

func followTheTour(u uitest.User) {
	u.Sees("1/12")
	u.Repeat("W", 10)
	u.WaitFor("step 3", func() bool { return strings.Contains(u.Shown(), "3/12") })
	u.Repeat("S", 10)
	u.Sees("4/12", "von unten nach oben")
	u.Pass(14 * time.Second)
	u.WaitForLamp(panel.LampUe, panel.On)
	u.Press("U", "Q", "E", "M", fyne.KeyEscape)
	u.Sees("10/12", "Halten Sie Taste D gedrückt")
	u.Repeat("D", 10)
	u.WaitFor("the stop", func() bool { return u.Speed() == 0 })
	u.Repeat("A", 10)
	if took := u.Drive().Run().Snapshot().Time; took > 90*time.Second {
		u.Errorf("without any reading it takes %v", took)
	}
	u.WaitFor("the end", u.Arrived)
}

func TestFromTheFirstStartToAPDF(t *testing.T) {
	u, folder := uitest.FirstStart(t, shell.Options{}), t.TempDir()
	u.Sees("Willkommen", "weder von der DB")
	u.Press(fyne.KeyReturn)
	u.Sees("Bitte geben Sie einen Namen ein")
	u.Fill("Ihr Name oder ein Pseudonym", "Łukasz Şahin")
	u.Tap("611", "2014", "Einführungsfahrt beginnen  ↵")
	followTheTour(u)
	u.Tap("Lektion öffnen")
	u.Sees("Einschalten und Funktionsprüfung", "BR 611", "(2014)")
	u.Press(fyne.KeyReturn)
	u.DriveWell()
	u.Sees("100 / 100 Bestanden")
	u.Tap("Als PDF speichern")
	u.InPDF(u.ChooseFile(filepath.Join(folder, "Fahrt Ü"))+".pdf", "Einschalten und Funktionsprüfung", "Łukasz Şahin", "100 von 100 Punkten", "Richtig gemacht", "weder von der DB")
	u.Tap("Schließen", "Nächste Lektion")
	u.Press(fyne.KeyReturn, fyne.KeyEscape)
	u.Tap("Abbrechen und auswerten", "Zur Übersicht")
	u.Sees("1 von", "weil es zuletzt nicht klappte", "Noch üben · ", "Bestanden · 100")

	u = uitest.FirstStart(t, shell.Options{DataFolder: u.Options.DataFolder}) // the next day
	u.Tap("Fortschritt")
	u.Sees("Łukasz Şahin", "BR 611 · Ril 483.0301 (2014)", "Aufnahme und Geschwindigkeitswechsel "+time.Now().Format("02.01.2006"), "✓ 100")
	u.Sees("Regelbetrieb", "· Ausfall der Neigetechnik") // on the map, though it was never driven
	u.Tap("Übungsnachweis als PDF …")
	u.InPDF(u.ChooseFile(filepath.Join(folder, "Nachweis.pdf")), "Łukasz Şahin", "BR 611 · Ril 483.0301 (2014)", "Bestandene Lektionen: 1 von",
		"Einschalten und Funktionsprüfung "+time.Now().Format("02.01.2006")+" 100 Übung", "Unterschrift")
	u.Tap("Schließen", "Weiter")
	u.Sees("Aufnahme und Geschwindigkeitswechsel", "Ihr Auftrag")
}

func TestWithADamagedDatabaseItSaysSoAndStillDrives(t *testing.T) {
	folder, junk := t.TempDir(), strings.Repeat("no database ", 20)
	if err := os.WriteFile(store.Path(folder), []byte(junk), 0o600); err != nil {
		t.Fatal(err)
	}
	u := uitest.NewUser(t, shell.Options{DataFolder: folder})
	u.Sees("results.db ist beschädigt", "Sie können fahren")
	u.Tap("Weiter", "Üben  ↵")
	u.DriveWell()
	u.Tap("Zur Übersicht")
	if u.Sees(fmt.Sprint("1 von ", len(catalogue.Course(u.Shell)))); u.Read(store.Path(folder)) != junk {
		t.Error("the file has changed")
	}
}

func TestARunThatCannotBeStoredIsTriedAgain(t *testing.T) {
	u := uitest.OpenLesson(t, "tilt", text.German)
	u.Press(fyne.KeyReturn)
	if err := u.DB.Close(); err != nil {
		t.Fatal(err)
	}
	u.DriveWell()
	u.Sees("noch nicht gespeichert", "100 / 100")
	u.OpenStore()
	u.Tap("Noch einmal fahren")
	if u.DriveWell(); len(u.Runs()) != 2 {
		t.Errorf("%d runs are stored", len(u.Runs()))
	}
}

// Each button and field must be in reach of Tab, and each text must fit.
func TestEverySectionWorksByKeysAloneInBothLanguagesAndAtBothSizes(t *testing.T) {
	for language, size := range map[text.Language]fyne.Size{text.German: {Width: 1280, Height: 720}, text.English: {Width: 3840, Height: 2160}} {
		u := uitest.NewUser(t, shell.Options{Language: language})
		u.Window.Resize(size)
		screens := []func(){u.Preferences.ShowWelcome, u.Preferences.ShowPeople, u.Study.ShowExamBriefing, u.Authoring.NewScenario, u.Teaching.ShowClass}
		screens = append(screens, u.Navigation.Settings)
		for _, group := range u.Navigation.Groups {
			for _, s := range group.Sections {
				screens = append(screens, s.Show)
			}
		}
		for i, show := range screens {
			show()
			u.Sees()
			reached := map[fyne.Focusable]bool{}
			for c := u.Window.Canvas(); !reached[c.Focused()]; c.FocusNext() {
				reached[c.Focused()] = true
			}
			for _, b := range uitest.Find(u, func(b *kit.Button) bool { return !b.Disabled() && !reached[b] }) {
				t.Errorf("%s, screen %d: Tab does not reach %q", language, i, b.Name)
			}
		}
	}
}
