package authoring_test

import (
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/shell"
	"bogenschnell/app/internal/uitest"
	"bogenschnell/assets/text"
)

const sheet = "Buchfahrplan Süd\r\n\r\nKM;2a;2b;Betriebsstelle\r\n20,0;100;120;Ahausen\r\n16+500;80;100;\r\n15,5;100;120;\r\n12;;;Bedorf\r\n"

func TestAnExerciseIsBuiltOnAnImportedLineAndHandedToATrainee(t *testing.T) {
	u := uitest.NewUser(t, shell.Options{})
	u.Tap("Strecken", "Strecke einlesen")
	u.ChooseFile(u.Write("falsch.csv", "km;2a\n1;8o\n2;\n"))
	u.Sees("falsch.csv Zeile 2:")
	u.Tap("Schließen", "Strecke einlesen")
	u.ChooseFile(u.Write("Süd.csv", sheet))
	u.Sees("km 20,0 bis 12,0", "Betriebsstellen: 2")
	u.Tap("Übernehmen und Szenario bauen")
	u.Fill("Titel", "Bogen: „nass“")
	u.Tap("Auftrag")
	u.Fill("Text", "Fahren Sie nach Bedorf.")
	clickLane(u, "Ereignisse", 0.25)
	u.Tap("Neigetechnik gestört", "Oder …", "Sifa gestört", "Mg-Bremse gestört", "Hinzufügen (2)", "Sifa gestört  ×")
	u.Sees("Eine von 2 Störungen", "km 18")
	drag(u, "1", 1.0/8)
	u.Sees("km 17")
	u.Fill("km bis", "25")
	u.Sees("Ereignis 1: ", "25")
	u.Tap("Speichern")
	u.Sees("Beheben Sie zuerst")
	u.Tap("Schließen")
	u.Fill("km bis", "16,8")
	u.Tap("Neues Ereignis …", "Schienen nass", "Wann?", "Schneller als")
	u.Fill("über km/h", "150")
	u.Tap("Testen")
	u.Sees("davon bestanden: 12", "Ereignis 2 bleibt in 12 von 12 Fahrten aus")
	u.Tap("Schließen", "Wann?", "Nach einem Ereignis")
	u.Fill("Verzögerung, s", "10")
	u.Tap("Entfernen")
	u.Missing("Schienen nass")
	u.Press(kit.KeyUndo)
	u.Sees("Schienen nass nach Ereignis 1 + 10 s", "Keine Probleme")
	u.Tap("Testen")
	u.Sees("Test bestanden")
	u.Tap("Schließen", "Probefahrt")
	u.DriveWell()
	u.Tap("Zurück", "Schließen")
	u.Sees("Änderungen speichern?")
	u.Tap("Weiter bearbeiten", "Weitergeben")
	file := u.ChooseFile(filepath.Join(t.TempDir(), "bogen.yaml"))
	u.Tap("Schließen", "Schließen", "Speichern")
	u.Tap("Strecken")
	u.Sees("Süd km 20,0 bis 12,0")
	u.Tap("Szenarien")
	if u.Sees("Bogen: „nass“"); len(u.Runs()) > 0 || !strings.Contains(u.Read(file), "  - {id: e1, km: [17, 16.8], fault: [tilt, mg-brake]}\n") {
		t.Fatalf("%d runs are stored, and the file holds\n%s", len(u.Runs()), u.Read(file))
	}

	u.Tap("Neuer Kurs")
	u.Fill("Titel", "Tag 1")
	u.Tap("Übungen hinzufügen …", "Ausfall der Neigetechnik", "Bogen: „nass“", "Hinzufügen (2)", "↑", "Speichern", "Lektionen")
	u.Sees("Kurs: Tag 1 1 Bogen: „nass“", "2 Ausfall der Neigetechnik")
	uitest.Find(u, func(b *kit.Button) bool { return b.Name == "Bogen: „nass“" })[0].Tapped(nil)
	u.Press(fyne.KeyReturn)
	u.DriveWell()
	u.Tap("Nächste Lektion")
	u.Sees("Ausfall der Neigetechnik", "Ihr Auftrag")

	trainee := uitest.NewUser(t, shell.Options{})
	trainee.Tap("Datei öffnen …")
	trainee.ChooseFile(file)
	trainee.Sees("Fahren Sie nach Bedorf.")
	trainee.Tap("In den Katalog übernehmen", "Üben  ↵")
	trainee.DriveWell()
	trainee.Tap("Zur Übersicht")
	trainee.Sees("Eigene Szenarien 1 Bogen: „nass“", "Bestanden · 100")
}

func TestALessonIsAdaptedAndClosingTheWindowAsksFirst(t *testing.T) {
	u := uitest.NewUser(t, shell.Options{Language: text.English})
	u.Tap("Scenarios", "Adapt a lesson", "Failure of the tilting system")
	u.Tap("Briefing")
	u.Sees("Without the tilting system", "The lesson's texts")
	u.Tap("Events")
	u.Sees("km 70.6–69.8")
	u.Tap("Run and weather", "Vehicle", u.T.T("vehicle.189"))
	u.Sees("Event 1: ", "189")
	u.Tap("Undo", "Line", "Erlenau – Talheim – Hohenbrack", "Change the line")
	u.Tap("Briefing")
	u.Sees("No problems")
	u.Missing("The lesson's texts")
	if u.AskToQuit(); !u.Authoring.Editing() {
		t.Fatal("the changes are gone")
	}
	if u.Tap("Discard"); u.Authoring.Editing() || len(u.Library.Scenarios()) > 0 {
		t.Error("they were not discarded")
	}
}

func TestTheTemplateCanBeImportedAsItIs(t *testing.T) {
	u := uitest.NewUser(t, shell.Options{})
	u.Tap("Strecken", "Vorlage für ein Fahrplanblatt", "Für Excel (.xlsx)")
	file := u.ChooseFile(filepath.Join(t.TempDir(), "Blatt.xlsx"))
	u.Tap("Schließen", "Vorlage für ein Fahrplanblatt", "Für Excel (.xlsx)")
	u.ChooseFile(file)
	u.Sees("Datei ersetzen?")
	u.Press(fyne.KeyEscape, fyne.KeyEscape)
	u.Tap("Strecke einlesen", "Blatt.xlsx", "Strecke übernehmen", "Frei fahren")
	u.Sees("Strecke Blatt km")
}

func TestTheEditorKeepsALessonOnItsLineAndNamesItsOwnFields(t *testing.T) {
	u := uitest.NewUser(t, shell.Options{})
	u.Tap("Szenarien", "Lektion abwandeln", "1000-Hz-Beeinflussung")
	before := string(u.Authoring.Draft().YAML())
	u.Tap("Strecke")
	if u.Press(fyne.KeyReturn); string(u.Authoring.Draft().YAML()) != before {
		t.Errorf("choosing the same line made it\n%s", u.Authoring.Draft().YAML())
	}
	u.Fill("km/h zu Beginn", "80 km/h")
	u.Sees("„km/h zu Beginn“ braucht eine Zahl")
	u.Tap("Signale", "Problem zeigen")
	if field, _ := u.Window.Canvas().Focused().(*kit.Field); field == nil || field.Text != "80 km/h" {
		t.Errorf("the keyboard is not with the faulty field: %s", u.Shown())
	}
}

func TestTheEditorSetsTheWeatherAndItsChanges(t *testing.T) {
	u := uitest.NewUser(t, shell.Options{})
	u.Tap("Szenarien", "Lektion abwandeln", "Restriktive Überwachung") //nolint:misspell // it is German
	u.Sees("Nebel, 900 m")
	u.Tap("Tageszeit", "Nacht", "Sichtweite", "Klare Sicht", "Regen, nasse Schienen", "Ereignisse", "Neues Ereignis …", "Nebel, 100 m")
	file := string(u.Authoring.Draft().YAML())
	if !strings.Contains(file, "light: night\nrain: true\n") || !strings.Contains(file, ", visibility_m: 100}") {
		t.Errorf("got\n%s", file)
	}
}
