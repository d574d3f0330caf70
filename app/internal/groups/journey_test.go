package groups_test

import (
	"path/filepath"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/shell"
	"bogenschnell/app/internal/uitest"
)

const tilt = "Ausfall der Neigetechnik"

// awaitsCab waits for the class to start a trainee's run.
func awaitsCab(u uitest.User) {
	for deadline := time.Now().Add(time.Minute); u.Drive() == nil && time.Now().Before(deadline); time.Sleep(5 * time.Millisecond) {
		u.RunPosted()
	}
}

// afterLabel reads the words that follow a caption on the screen.
func afterLabel(u uitest.User, caption string) string {
	_, rest, _ := strings.Cut(u.Shown(), caption+" ")
	return strings.Fields(rest)[0]
}

func TestFromANewGroupThroughAClassAndHomeworkToTheEvidence(t *testing.T) {
	options, files := shell.Options{Trainee: "Lehrer", DataFolder: t.TempDir()}, t.TempDir()
	teacher, anna, bert := uitest.NewUser(t, options), uitest.NewUser(t, shell.Options{Trainee: "anni"}), uitest.NewUser(t, shell.Options{Trainee: "Bert"})
	makeGroup(teacher)
	holdClass(teacher, anna)

	teacher.ShutDown()
	teacher = uitest.NewUser(t, options)
	teacher.Tap("Gruppen")
	teacher.Sees("1 von 3 haben den Plan erfüllt", "Anna Müller ✓ ✓ ")
	teacher.Tap("Auswertung öffnen")
	awaits(teacher, "1 von 1 bestanden")
	teacher.Sees("1.1 · "+tilt, "Anna Müller ✓ 100")
	teacher.Tap("Zurück", "Hausaufgabe stellen", "Offene Fälle des Plans", "Übung mit Hinweisen", "Datei speichern …")
	out := teacher.ChooseFile(filepath.Join(files, "Woche 1.bsaufgabe"))
	teacher.Tap("Schließen")

	dropOn(bert, out)
	bert.Tap("Fahren 1")
	bert.Press(fyne.KeyReturn)
	bert.DriveWell()
	bert.Tap("Zurück", "Abgeben …", "B. Kaya")
	dropOn(teacher, bert.ChooseFile(filepath.Join(files, "Bert.bsabgabe")))
	awaits(teacher, "Eingelesene Dateien: 1 von 1")
	teacher.Tap("Schließen", "Teilnehmer", "Bert Kaya", "Zusammenführen mit …", "B. Kaya", "Bert Kaya", "Übersicht")
	teacher.Sees("1 von 2 haben den Plan erfüllt", "1 von 2 haben „Woche 1“ abgegeben", "Bert Kaya 0/1 nur geübt")
	teacher.Tap("Bert Kaya: " + tilt)
	teacher.Press(fyne.KeyReturn)
	teacher.Sees("Bert Kaya · Fahrzeit", "100 / 100")
	teacher.Tap("Zurück", "Schließen", "Nachweise …", "Alle Teilnehmer in einer PDF")
	pdf := teacher.ChooseFile(filepath.Join(files, "Nachweise.pdf"))
	awaits(teacher, "Gespeichert")
	teacher.InPDF(pdf, "Anna Müller", "Plan erfüllt am", "Bert Kaya", "Plan nicht erfüllt: 0 von 1", "Lehrer", tilt)

	teacher.Tap("Schließen", "Verwalten", "Als Datei speichern …")
	moved := teacher.ChooseFile(filepath.Join(files, "Herbst.bogenschnell"))
	awaits(teacher, "nicht verschlüsselt")
	deleteInTheHandsOf(uitest.NewUser(t, shell.Options{Trainee: "Kollegin"}), moved)
}

func makeGroup(teacher uitest.User) {
	teacher.Tap("Gruppen")
	teacher.Sees("Noch keine Gruppe", "Was über wen gespeichert ist")
	teacher.Tap("Neue Gruppe …")
	teacher.Fill("Name der Gruppe", "Herbst")
	teacher.Tap("Anlegen")
	teacher.App.Clipboard().SetContent("Anna Müller\r\nBert Kaya\r\n")
	teacher.Fill("Namen, einer je Zeile", "B. Kaya")
	teacher.Tap("Aus Zwischenablage", "Hinzufügen", "Plan", "Zeitraum")
	teacher.Fill("Letzter Tag", "31.2.2099")
	teacher.Tap("Speichern")
	teacher.Sees("„31.2.2099“ ist kein Datum")
	teacher.Fill("Letzter Tag", "28.2.2099")
	teacher.Tap("Speichern")
	g, err := teacher.DB.GroupNamed("Herbst")
	if err != nil {
		teacher.Fatal(err)
	}
	for _, c := range g.Plan {
		if c != "tilt" {
			teacher.Tap(c.Title(teacher.T))
		}
	}
	teacher.Sees("Verlangte Fälle: 1", "Teilnehmer: 3", "bis 28.02.2099")
}

func holdClass(teacher, anna uitest.User) {
	teacher.Tap("Übersicht", "Im Unterricht als Aufgabe stellen")
	awaits(teacher, "Alle starten")
	anna.Tap("Teilnehmen")
	anna.Fill("Adresse", afterLabel(teacher, "Adresse"))
	anna.Fill("Code", afterLabel(teacher, "Code"))
	anna.Press(fyne.KeyReturn)
	awaits(anna, "Wer sind Sie?")
	anna.Tap("Anna Müller")
	awaits(anna, "für alle zugleich")
	teacher.Tap("Alle starten")
	awaitsCab(anna)
	anna.DriveWell()
	awaits(teacher, "Auswertung (1)")
	teacher.Tap("Unterricht beenden", "Unterricht beenden")
	awaits(teacher, "Auswertung der Klasse")
	teacher.Tap("Zurück")
	teacher.Sees("war der letzte Unterricht; Fahrten: 1")
}

func deleteInTheHandsOf(colleague uitest.User, groupFile string) {
	dropOn(colleague, groupFile)
	awaits(colleague, "Teilnehmer: 2, Fahrten: 2")
	colleague.Tap("Schließen", "Teilnehmer", "Bert Kaya", "Teilnehmer löschen …", "Endgültig löschen")
	awaits(colleague, "Teilnehmer: 1")
	colleague.Tap("Verwalten", "Ältere Daten löschen …")
	colleague.Fill("Gelöscht wird, in allen Gruppen, was vor diesem Tag liegt", "1.1.2099")
	colleague.Tap("Weiter …", "Endgültig löschen")
	awaits(colleague, "Gelöschte Fahrten: 1")
	colleague.Tap("Schließen", "Übersicht")
	colleague.Sees("Anna Müller 0/1 offen", "Noch kein Unterricht")
	if file := colleague.Read(filepath.Join(colleague.Options.DataFolder, "results.db")); strings.Contains(file, "Kaya") {
		colleague.Error("the database still has the name")
	}
}
