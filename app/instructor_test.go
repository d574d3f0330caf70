package app

import (
	"path/filepath"
	"reflect"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/chart"
	"bogenschnell/app/internal/kit"
	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/lessons"
)

const sheet = "Buchfahrplan Süd\r\n\r\nKM;2a;2b;Betriebsstelle\r\n20,0;100;120;Ahausen\r\n16+500;80;100;\r\n15,5;100;120;\r\n12;;;Bedorf\r\n"

// clickChart taps the diagram at a share of the run.
func (u user) clickChart(share float32) {
	c := find(u, func(*chart.Chart) bool { return true })[0]
	c.Tapped(&fyne.PointEvent{Position: c.Board.Point(50+share*(1330-72), 100)})
}

func TestAnExerciseIsBuiltOnAnImportedLineAndHandedToATrainee(t *testing.T) {
	u := newUser(t, Options{})
	u.tap("Ausbilder", "Strecke einlesen")
	u.chooseFile(u.write("falsch.csv", "km;2a\n1;8o\n2;\n"))
	u.sees("falsch.csv Zeile 2:")
	u.tap("Schließen", "Strecke einlesen")
	u.chooseFile(u.write("Süd.csv", sheet))
	u.sees("km 20,0 bis 12,0", "Betriebsstellen: 2")
	u.tap("Übernehmen und Szenario bauen")
	u.fill("Titel", "Bogen: „nass“")
	u.fill("Auftrag", "Fahren Sie nach Bedorf.")
	u.clickChart(0.25)
	u.tap("Neigetechnik gestört", "Oder …", "Mg-Bremse gestört")
	u.sees("Neigetechnik gestört oder Mg-Bremse gestört km 18")
	m := find(u, func(*mark) bool { return true })[0]
	m.Dragged(&fyne.DragEvent{Dragged: fyne.Delta{DX: m.board.Point((1330-72)/8.0, 0).X}})
	m.DragEnd()
	u.sees("km 17")
	u.fill("km bis", "25")
	u.sees("Ereignis 1: ", "25")
	u.tap("Speichern")
	u.sees("Beheben Sie zuerst")
	u.tap("Schließen")
	u.fill("km bis", "16,8")
	u.tap("Neues Ereignis …", "Schienen nass", "Wann?", "Schneller als")
	u.fill("km/h", "150")
	u.tap("Testen")
	u.sees("davon bestanden: 12", "Ereignis 2 bleibt in 12 von 12 Fahrten aus")
	u.tap("Schließen", "Wann?", "Nach einem Ereignis")
	u.fill("Verzögerung, s", "10")
	u.tap("Entfernen")
	u.missing("Schienen nass")
	u.press(kit.KeyUndo)
	u.sees("Schienen nass nach Ereignis 1 + 10 s", "Keine Probleme")
	u.tap("Testen")
	u.sees("Test bestanden")
	u.tap("Schließen", "Probefahrt")
	u.driveWell()
	u.tap("Zurück", "Schließen")
	u.sees("Änderungen speichern?")
	u.tap("Abbrechen", "Weitergeben")
	file := u.chooseFile(filepath.Join(t.TempDir(), "bogen.yaml"))
	u.tap("Schließen", "Schließen", "Speichern")
	if u.sees("Bogen: „nass“", "Süd km 20,0 bis 12,0"); len(u.runs()) > 0 || !strings.Contains(u.read(file), "  - {id: e1, km: [17, 16.8], fault: [tilt, mg-brake]}\n") {
		t.Fatalf("%d runs are stored, and the file holds\n%s", len(u.runs()), u.read(file))
	}

	u.tap("Neuer Kurs")
	u.fill("Titel", "Tag 1")
	u.tap("Übung hinzufügen …", "Ausfall der Neigetechnik", "Übung hinzufügen …", "Bogen: „nass“", "↑", "Speichern", "Lektionen")
	u.sees("Kurs: Tag 1 1 Bogen: „nass“", "2 Ausfall der Neigetechnik")
	find(u, func(b *kit.Button) bool { return b.Name == "Bogen: „nass“" })[0].Tapped(nil)
	u.press(fyne.KeyReturn)
	u.driveWell()
	u.tap("Nächste Lektion")
	u.sees("Ausfall der Neigetechnik", "Ihr Auftrag")

	trainee := newUser(t, Options{})
	trainee.tap("Szenario öffnen …")
	trainee.chooseFile(file)
	trainee.sees("Fahren Sie nach Bedorf.")
	trainee.tap("In den Katalog übernehmen", "Üben  ↵")
	trainee.driveWell()
	trainee.tap("Zur Übersicht")
	trainee.sees("Eigene Szenarien 1 Bogen: „nass“", "Bestanden · 100")
}

func TestALessonIsAdaptedAndClosingTheWindowAsksFirst(t *testing.T) {
	u := newUser(t, Options{Language: text.English})
	u.tap("Instructor", "Adapt a lesson", "Failure of the tilting system")
	u.sees("Without the tilting system", "km 70.6–69.8")
	u.tap("Vehicle", u.T.T("vehicle.189"))
	u.sees("Event 1: ", "189")
	u.tap("Undo", "Line", "Erlenau – Talheim – Hohenbrack", "Change the line")
	u.sees("No problems")
	u.missing("The lesson's hints")
	if u.askToQuit(); u.editor == nil {
		t.Fatal("the changes are gone")
	}
	if u.tap("Discard"); u.editor != nil || len(u.library.Scenarios()) > 0 {
		t.Error("they were not discarded")
	}
}

func TestTheTemplateCanBeImportedAsItIs(t *testing.T) {
	u := newUser(t, Options{})
	u.tap("Ausbilder", "Vorlage für ein Fahrplanblatt", "Für Excel (.xlsx)")
	file := u.chooseFile(filepath.Join(t.TempDir(), "Blatt.xlsx"))
	u.tap("Schließen", "Vorlage für ein Fahrplanblatt", "Für Excel (.xlsx)")
	u.chooseFile(file)
	u.sees("Datei ersetzen?")
	u.press(fyne.KeyEscape, fyne.KeyEscape)
	u.tap("Strecke einlesen", "Blatt.xlsx", "Strecke übernehmen", "Frei fahren")
	u.sees("Strecke Blatt km")
}

func TestWhatTheConsoleInjectsIsGradedReplayedAndSaved(t *testing.T) {
	u := newUser(t, Options{})
	u.tap("Ausbilder", "Ausbilderpult")
	c := u.atConsole()
	c.sees("Gerade läuft keine Fahrt")
	c.tap("Übung wählen …", "Aufnahme und Geschwindigkeitswechsel")
	u.press(fyne.KeyReturn)
	u.driving.cab.FocusLost() // to the console, which does not pause the run
	u.waitForLamp(panel.LampUe, panel.On)
	c.press("U")
	u.pass(time.Second)
	c.sees("aufgenommen, Spalte 2b", "140 km/h · Profil")
	if s := u.driving.run.Snapshot(); s.Controls.Timetable != panel.Column2b || u.driving.run.PermittedAhead(5000) != 100 {
		t.Fatalf("the key did not reach the cab, or the curve does not end at column 2b")
	}

	c.tap("Bei km", "Neigetechnik gestört")
	c.sees("Bitte Kilometer eingeben")
	c.fill("Bei km", "0,1")
	c.tap("Neigetechnik gestört")
	c.sees("liegt nicht vor dem Zug")
	c.fill("Bei km", "6+500")
	c.tap("MVB ausgefallen")
	c.sees("km 6,5: MVB ausgefallen")
	c.tap("Verwerfen", "Nächster Datenpunkt", "Datenpunkt fehlt", "Sofort", "Schienen nass", "Signal stellen …", "Signal A 1: Langsamfahrt")
	u.waitForLamp(panel.LampUe, panel.Flash)
	u.pass(time.Second)
	c.sees("Bremskurve auf 0", "Schienen nass", "Noch offen")
	u.sees("Schienen nass")

	c.tap("Behebbar", "GNT nicht bereit")
	u.pass(time.Second)
	c.sees("hält den Zug fest", "GNT nicht bereit (behebbar) Aufheben")
	c.tap("Aufheben", "Pause")
	paused := u.driving.run.Snapshot().Time
	u.pass(time.Second)
	u.sees("Der Ausbilder hat die Fahrt angehalten")
	c.tap("Zurückspringen …")
	find(c, func(b *kit.Button) bool { return strings.HasSuffix(b.Name, "vor „GNT nicht bereit (behebbar)“") })[0].Tapped(nil)
	if s := u.driving.run.Snapshot(); s.Time != paused-6*time.Second || s.HasHad(engine.NotReady) || !s.WetRail {
		t.Fatalf("it went back from %v to %v", paused, s.Time)
	}
	c.tap("Weiter")
	u.waitForLamp(panel.LampS, panel.Flash) // nobody brakes
	u.pass(time.Second)
	c.sees("(schwer, −15)", "Noch offen: Meldung an die betriebsleitende Stelle")
	run := u.driving.run
	u.press(fyne.KeyEscape)
	u.tap("Abbrechen und auswerten")
	u.sees("Übung, zurückgesetzt", "Datenpunkt fehlt Eingriff des Ausbilders")
	u.missing("Meldung an die betriebsleitende Stelle") // a run that is broken off is not charged with what was still open
	stored, err := u.db.Run(u.runs()[0].ID)
	if err != nil {
		t.Fatal(err)
	}
	if replay, err := stored.Replay(); err != nil || !reflect.DeepEqual(replay.Seek(time.Hour).Snapshot(), run.Snapshot()) {
		t.Error("the replay differs", err)
	}

	c.tap("Letzte Fahrt als Szenario …", "Speichern")
	saved := u.library.Scenarios()[0]
	again := lessons.NewRun(saved.Scenario, 9)
	if again.Finish(again.ModelDriver()); saved.Title.In("de") != "Aufnahme und Geschwindigkeitswechsel mit Eingriffen" ||
		again.Snapshot().Incidents[0].Place != run.Snapshot().Incidents[0].Place || !again.Snapshot().WetRail {
		t.Errorf("got\n%s", u.read(saved.Path))
	}
}
