package groups_test

import (
	"path/filepath"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/storage"

	"bogenschnell/app/internal/shell"
	"bogenschnell/app/internal/uitest"
	"bogenschnell/internal/group"
)

// awaits waits for work in the background to bring a phrase to the screen.
func awaits(u uitest.User, phrase string) {
	u.Helper()
	const patience = time.Minute // no measure of speed
	for deadline := time.Now().Add(patience); !strings.Contains(u.Shown(), phrase) && time.Now().Before(deadline); time.Sleep(5 * time.Millisecond) {
		u.RunPosted()
	}
	u.Sees(phrase)
}

func dropOn(u uitest.User, paths ...string) {
	var files []fyne.URI
	for _, path := range paths {
		files = append(files, storage.NewFileURI(path))
	}
	u.Drop(fyne.Position{}, files)
}

func TestAnExamGoesOutAsHomeworkAndComesBackIntoTheEvidence(t *testing.T) {
	teacher, anna, folder := uitest.NewUser(t, shell.Options{Trainee: "Lehrer"}), uitest.NewUser(t, shell.Options{Trainee: "anni"}), t.TempDir()
	if err := teacher.DB.SaveGroup(&group.Group{Name: "Herbst", Variant: teacher.Variant(), Plan: []group.Case{"tilt"}}); err != nil {
		t.Fatal(err)
	}
	teacher.Tap("Gruppen")
	dropOn(teacher, teacher.Write("Liste.csv", "Nachname;Vorname\nMüller;Anna\nKaya;Şahin\n"))
	teacher.Tap("Hausaufgabe stellen", "Datei speichern …")
	teacher.Sees("mindestens eine Aufgabe")
	teacher.Tap("Prüfung nach Maß …", "Grenze anheben", "Vorschau")
	awaits(teacher, "1. Ausfall der Neigetechnik")
	teacher.Tap("Prüfung übernehmen", "Datei speichern …")
	awaits(teacher, "Hausaufgabe speichern")
	out := teacher.ChooseFile(filepath.Join(folder, "Woche 1.bsaufgabe"))
	teacher.Tap("Schließen")
	teacher.Sees("0 von 2 haben „Woche 1“ abgegeben")

	dropOn(anna, out)
	anna.Tap("Zur Übersicht", "Hausaufgabe: Woche 1")
	anna.Missing("Neigetechnik")
	anna.Tap("Fahren 1")
	anna.Missing("Neigetechnik")
	anna.Press(fyne.KeyReturn)
	anna.DriveWell()
	anna.Tap("Zurück")
	anna.Sees("Prüfung bestanden", "mindestens 85 Punkten")
	anna.Missing("Nochmal")
	anna.Tap("Abgeben …", "Anna Müller")
	back := anna.ChooseFile(filepath.Join(folder, "Anna.bsabgabe"))

	dropOn(teacher, teacher.Write("Foto.jpg", "no"), back, back)
	awaits(teacher, "Eingelesene Dateien: 2 von 3")
	teacher.Sees("Foto.jpg ist beschädigt oder keine", "Neue Fahrten: 1", "war schon eingelesen")
	teacher.Tap("Schließen")
	teacher.Sees("1 von 2 haben „Woche 1“ abgegeben", "Anna Müller ✓ Prüfung bestanden", "Şahin Kaya noch nicht abgegeben")
	teacher.Tap("Aufgaben und Termin …", "Termin ändern …")
	teacher.Fill("Fällig am", "31.2.2099")
	teacher.Tap("Speichern")
	teacher.Sees("„31.2.2099“ ist kein Datum")
	teacher.Fill("Fällig am", "28.2.2099")
	teacher.Tap("Speichern")
	teacher.Sees("Der Termin ist geändert", "außerhalb des Zeitraums")
	teacher.Tap("Schließen", "Nachweise …")
	teacher.Fill("Ausbilder, wie er im Nachweis steht", "Frau Roth")
	teacher.Tap("Alle Teilnehmer in einer PDF")
	paper := teacher.ChooseFile(filepath.Join(folder, "Nachweis.pdf"))
	awaits(teacher, "Ordner öffnen")
	teacher.InPDF(paper, "Ausbilder Frau Roth", "Fahrzeug BR 612", "Plan erfüllt am", "Prüfung bestanden", "Ausfall der Neigetechnik ohne Hinweise bestanden 100 zu Hause",
		"Name Şahin Kaya", "0 von 1 Fällen", "Unterschrift Ausbilder/in", "weder von der DB")
}
