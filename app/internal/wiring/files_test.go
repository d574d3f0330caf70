package wiring_test

import (
	"path/filepath"
	"testing"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/shell"
	"bogenschnell/app/internal/uitest"
	"bogenschnell/assets/text"
)

const (
	scenario = "{format: 1, title: Abendfahrt, vehicle: 612, line: heide}"
	course   = "{format: 1, title: Montag, lessons: [tilt]}"
)

func TestADroppedFileOpensAsWhatItIs(t *testing.T) {
	u := uitest.NewUser(t, shell.Options{})
	u.DropFiles(u.Write("a #1.yaml", scenario))
	u.Sees("Abendfahrt", "Ihr Auftrag")
	u.DropFiles(u.Write("b.yaml", "{format: 1, name: Talbahn, from_km: 0, to_km: 5, speeds: [{km: 0, rs: 60}]}"))
	u.Sees("Talbahn", u.T.T("import.preview"))
	u.DropFiles(u.Write("Bergbahn.csv", "km;2a;2b\n0;80;100\n5;80;100\n"))
	u.Sees("Bergbahn", u.T.T("import.preview"))

	outside := u.Write("c.yaml", course)
	u.DropFiles(outside)
	u.Sees("Ausfall der Neigetechnik")
	u.Tap(u.T.T("button.save"))
	if courses := u.Library.Courses(); len(courses) != 1 || u.Read(outside) != course {
		t.Errorf("the library has %v", courses)
	}

	u.DropFiles(filepath.FromSlash("../../../internal/store/testdata/1/export.bogenschnell"))
	for u.Covered() {
		u.Press(fyne.KeyReturn)
	}
	if len(u.Runs()) == 0 {
		t.Errorf("no run was taken in: %s", u.Shown())
	}
}

func TestAFileThatCannotBeOpenedIsNamed(t *testing.T) {
	u := uitest.NewUser(t, shell.Options{})
	u.DropFiles(u.Write("Brief.txt", "Liebe Anna"))
	u.Sees("Brief.txt", "kann Bogenschnell nicht öffnen")
	u.DropFiles(u.Write("kaputt.yaml", "format: 1\nvehicle: 999"))
	u.Sees("kaputt.yaml", "999")
	u.DropFiles(u.Write("a.yaml", scenario), u.Write("b.yaml", scenario))
	u.Sees("nur eine Datei")
}

func TestTheFileOfTheCommandLineOpensEvenOnTheFirstStart(t *testing.T) {
	file := uitest.User{TB: t}.Write("a.yaml", scenario)
	uitest.FirstStart(t, shell.Options{File: file}).Sees("Abendfahrt", "Ihr Auftrag")
}

func TestADropNeverEndsARun(t *testing.T) {
	u := uitest.OpenLesson(t, "tilt", text.German)
	u.Press(fyne.KeyReturn)
	d, file := u.Drive(), u.Write("a.yaml", scenario)
	u.DropFiles(file)
	u.Press(fyne.KeySpace)
	if u.Sees("a.yaml lässt sich erst nach der Fahrt öffnen"); u.Drive() != d || !d.Running() {
		t.Fatal("the run has stopped")
	}
	u.Press(fyne.KeyEscape)
	u.DropFiles(file)
	u.Sees("a.yaml lässt sich erst nach der Fahrt öffnen")
	if u.Press(fyne.KeyEscape, fyne.KeyEscape); u.Drive() != d || !d.Running() {
		t.Fatal("the run does not go on")
	}
}

func TestADropAsksAboutUnsavedWork(t *testing.T) {
	u := uitest.NewUser(t, shell.Options{})
	file := u.Write("a.yaml", scenario)
	for _, edit := range []func(){u.Authoring.NewScenario, func() { u.DropFiles(u.Write("c.yaml", course)) }} {
		edit()
		u.Fill(u.T.T("editor.name"), "Neu")
		u.DropFiles(file)
		u.Tap(u.T.T("button.save"))
		u.Sees("Abendfahrt", "Ihr Auftrag")
	}
	if len(u.Library.Scenarios()) != 1 || len(u.Library.Courses()) != 1 || u.Authoring.Editing() {
		t.Error("work was lost, or the editor is still open")
	}
}
