package preferences_test

import (
	"fmt"
	"path/filepath"
	"testing"
	"time"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/catalogue"
	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/preferences"
	"bogenschnell/app/internal/shell"
	"bogenschnell/app/internal/uitest"
	"bogenschnell/assets/text"
	"bogenschnell/engine/panel"
)

func TestAWindowSizeThatFitsNoMonitorIsNotOnOffer(t *testing.T) {
	u := uitest.NewUser(t, shell.Options{})
	u.FakeFrame().WorkArea = fyne.NewSize(1920, 1040)
	u.Tap("Einstellungen")
	if u.Button("150 %").Disabled() || !u.Button("200 %").Disabled() { // 1824 by 1026, and 2432 by 1368
		t.Error("want 150 % and not 200 %")
	}
}

func TestPeopleShareAComputerAndTakeTheirDataAlong(t *testing.T) {
	u := uitest.OpenLesson(t, "tilt", text.German)
	u.Press(fyne.KeyReturn)
	u.DriveWell()
	u.Tap("Zur Übersicht", "Wer übt?", "Exportieren …")
	file := u.ChooseFile(filepath.Join(t.TempDir(), "Anna.bogenschnell"))
	u.Sees("Exportierte Fahrten: 1")
	u.Tap("Schließen", "Neue Person")
	u.Fill("Ihr Name oder ein Pseudonym", " anna")
	u.Tap("English", "Skip the guided drive")
	u.Sees("has that name already")
	u.Fill("Your name or a pseudonym", "Zoë")
	u.Tap("Skip the guided drive")
	u.Sees("Zoë", fmt.Sprintf("0 of %d lessons passed", len(catalogue.Course(u.Shell))))

	u = uitest.FirstStart(t, shell.Options{DataFolder: u.Options.DataFolder})
	u.Tap("Anna")
	u.Sees(fmt.Sprint("1 von ", len(catalogue.Course(u.Shell))))
	u.Tap("Wer übt?")
	uitest.Find(u, func(b *kit.Button) bool { return b.Name == "Löschen …" })[0].Tapped(nil)
	u.Press(fyne.KeyReturn) // which cancels
	uitest.Find(u, func(b *kit.Button) bool { return b.Name == "Löschen …" })[0].Tapped(nil)
	if u.Tap("Endgültig löschen"); len(u.Runs()) > 0 || len(u.People()) != 1 || u.Person.Name != "Zoë" {
		t.Fatalf("left are %v", u.People())
	}

	elsewhere := uitest.FirstStart(t, shell.Options{})
	elsewhere.Tap("Export einlesen …")
	elsewhere.ChooseFile(file)
	elsewhere.Sees("Davon neu: 1")
	elsewhere.Tap("Schließen", "Anna")
	elsewhere.Sees(fmt.Sprint("1 von ", len(catalogue.Course(u.Shell))))
}

func TestTheRunningNoiseIsTurnedDownByItself(t *testing.T) {
	u := uitest.NewUser(t, shell.Options{})
	u.Tap("Einstellungen")
	u.Press(fyne.KeyDown, fyne.KeyReturn, fyne.KeyReturn)
	u = uitest.NewUser(t, u.Options)
	u.Tap("Einstellungen")
	u.Sees("Lautstärke: 100 %", "Fahr- und Tastengeräusche: 80 %")
}

func TestKeysAreAssignedOnAGermanKeyboardAndRemembered(t *testing.T) {
	u := uitest.NewUser(t, shell.Options{})
	u.Tap("Einstellungen")
	u.Press(fyne.KeyReturn) // the volume's "Leiser"
	u.Tap("125 %", "Wachsam")
	u.Press(fyne.KeyReturn)
	u.Sees("fest vergeben")
	umlaut := &fyne.KeyEvent{Physical: fyne.HardwareKey{ScanCode: 47}}
	catcher := u.Window.Canvas().Focused().(*preferences.KeyCatcher)
	catcher.KeyDown(umlaut)
	catcher.TypedRune('ö')
	catcher.KeyUp(umlaut)
	u.Tap("Mehr Leistung")
	u.Press("D")
	u.Sees("Wachsam Ö / Bild↓", "Mehr Leistung D", "Stärker bremsen W")

	u = uitest.NewUser(t, u.Options)
	u.Study.OpenLesson("pzb-1000")
	u.Sees("(Taste Ö)")
	u.Press(fyne.KeyReturn, "D")
	u.Drive().Cab().KeyDown(umlaut)
	u.Pass(time.Second)
	if c := u.Drive().Run().Snapshot().Controls; !c.Keys.Has(panel.KeyWachsam) || c.Power != 0.1 || u.Volume() != 90 || u.Window.Canvas().Size().Width != 1520 {
		t.Errorf("got %+v at %d %%, %v", c, u.Volume(), u.Window.Canvas().Size())
	}
}
