package wiring_test

import (
	"os"
	"path/filepath"
	"slices"
	"testing"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/shell"
	"bogenschnell/app/internal/uitest"
	"bogenschnell/internal/store"
)

// quitWithoutStick closes the window in an exam, while the data folder is away.
func quitWithoutStick(t *testing.T) (u uitest.User, plugIn func()) {
	stick := filepath.Join(t.TempDir(), "stick")
	move := func(from, to string) {
		if err := os.Rename(from, to); err != nil {
			t.Fatal(err)
		}
	}
	u = uitest.NewUser(t, shell.Options{DataFolder: stick})
	u.Tap("Prüfung", "Prüfungsfahrt")
	u.Press(fyne.KeyReturn)
	move(stick, stick+".away")
	u.AskToQuit()
	u.Tap(u.T.T("pause.break-off.yes"))
	u.Sees("Fahrten von Anna", "konnten: 1.")
	return u, func() { move(stick+".away", stick) }
}

func expectOpen(u uitest.User, want bool) {
	u.Helper()
	if open := slices.Contains(u.App.Driver().AllWindows(), u.Window); open != want {
		u.Fatalf("the window is open: %v", open)
	}
}

func TestUnsavedRunsAreSavedElsewhereBeforeTheWindowCloses(t *testing.T) {
	u, _ := quitWithoutStick(t)
	blocked := filepath.Join(t.TempDir(), "gone", "Anna.bogenschnell")
	u.Tap("Als Datei speichern")
	u.ChooseFile(blocked)
	expectOpen(u, true)
	for u.Covered() {
		u.Press(fyne.KeyEscape)
	}
	u.AskToQuit()
	u.Tap("Als Datei speichern")
	e, err := store.OpenExport(u.ChooseFile(filepath.Join(t.TempDir(), "Anna.bogenschnell")))
	if err != nil {
		t.Fatal(err)
	}
	defer e.Close()
	expectOpen(u, false)
	if added, err := uitest.NewUser(t, shell.Options{}).DB.Import(e); added != 1 {
		t.Errorf("the file brings %d runs (%v)", added, err)
	}
}

func TestUnsavedRunsCanBeGivenUp(t *testing.T) {
	u, _ := quitWithoutStick(t)
	expectOpen(u, true)
	u.Tap("Fahrten verwerfen")
	expectOpen(u, false)
}

func TestNothingIsAskedOnceTheStickIsBack(t *testing.T) {
	u, plugIn := quitWithoutStick(t)
	u.Press(fyne.KeyEscape)
	plugIn()
	u.AskToQuit()
	if expectOpen(u, false); len(u.Runs()) != 1 {
		t.Errorf("stored are %v", u.Runs())
	}
}
