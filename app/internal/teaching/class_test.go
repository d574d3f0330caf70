package teaching_test

import (
	"path/filepath"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/shell"
	"bogenschnell/app/internal/uitest"
	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/internal/record"
	"bogenschnell/lessons/assess"
)

// room is several computers, whose windows all run on the test's goroutine.
type room []uitest.User

func (r room) until(what string, done func() bool) {
	r[0].Helper()
	const patience = time.Minute // no measure of speed
	for deadline := time.Now().Add(patience); !done(); time.Sleep(10 * time.Millisecond) {
		for _, u := range r {
			u.RunPosted()
			u.Pass(20 * time.Millisecond)
		}
		if time.Now().After(deadline) {
			r[0].Fatalf("%s never came: %s", what, r[0].Shown())
		}
	}
}

func (r room) untilSeen(u uitest.User, phrase string) {
	r[0].Helper()
	append(room{u}, r...).until(phrase, func() bool { return strings.Contains(u.Shown(), phrase) })
	u.Sees()
}

func join(u uitest.User, address, code string) {
	u.Tap("Teilnehmen")
	u.Sees("Der Ausbilder sieht Ihren Namen")
	u.Fill("Adresse", address)
	u.Fill("Code", code)
	u.Press(fyne.KeyReturn)
}

func TestAClassFromTheFirstClickToTheExport(t *testing.T) {
	teacher, anna, bert := uitest.NewUser(t, shell.Options{Trainee: "Lehrer"}), uitest.NewUser(t, shell.Options{}), uitest.NewUser(t, shell.Options{Trainee: "=Şahin"})
	r := room{teacher, anna, bert}
	teacher.Tap("Unterricht", "Unterricht starten", "Unterricht starten")
	r.untilSeen(teacher, "Noch niemand da")
	address, code := teacher.Teaching.ClassState().Addresses[0], teacher.Teaching.ClassState().Code
	teacher.Sees(address, code)
	join(anna, address, "1234")
	r.untilSeen(anna, "Der Code ist falsch")
	anna.Tap("Schließen")
	for _, u := range r[1:] {
		join(u, address, strings.ToLower(code))
		r.untilSeen(u, "Die nächste Aufgabe erscheint")
	}
	r.untilSeen(teacher, "Plätze: 2")

	teacher.Tap("Aufgabe verteilen …", "Lektion oder Szenario …", "Aufnahme und Geschwindigkeitswechsel", "Verteilen")
	for _, u := range r[1:] {
		r.untilSeen(u, "für alle zugleich")
		u.Press(fyne.KeyReturn)
		u.Sees("Ihr Auftrag")
	}
	r.untilSeen(teacher, "Alle starten")
	teacher.Tap("Alle starten")
	r.until("the start", func() bool {
		return anna.Drive() != nil && bert.Drive() != nil && !teacher.Button("Eingreifen …").Disabled()
	})
	teacher.Sees("Aufgabe: Aufnahme und Geschwindigkeitswechsel", "Ohne Störung")
	teacher.Tap("Raum sperren", "Alle anhalten")
	teacher.Sees("Raum gesperrt · " + address + " · Code " + code)
	r.untilSeen(teacher, "Von Ihnen angehalten")
	r.untilSeen(bert, "angehalten")
	bert.Press(fyne.KeyEscape)
	bert.Sees("angehalten")
	teacher.Tap("Alle fortsetzen")
	r.untilSeen(bert, "Wachsam")

	teacher.Tap("=Şahin", "Eingreifen …", "Wegmessung gestört")
	r.untilSeen(teacher, "Übernommen: 1 von 1")
	teacher.Tap("Schließen")
	bert.WaitForLamp(panel.LampS, panel.On)
	r.untilSeen(teacher, "! Zwangsbremsung")
	r.untilSeen(teacher, "Wegmessung gestört")
	teacher.Tap("Führerraum zeigen")
	r.untilSeen(teacher, "Störung: mit Taste „St“")
	teacher.Sees("=Şahin BR 612")
	teacher.Press(fyne.KeyEscape)
	if anna.Drive().Run().Snapshot().HasHad(engine.Odometry) {
		t.Error("the fault reached a seat that was not selected")
	}

	anna.DriveWell()
	anna.Sees("100 / 100")
	anna.Missing("Noch einmal fahren")
	bert.Press(fyne.KeyEscape)
	bert.Tap("Abbrechen und auswerten", "Fahrt abbrechen", "Zurück")
	r.untilSeen(bert, "abgegeben · Nicht bestanden")
	r.untilSeen(teacher, "Auswertung (2)")
	teacher.Tap("Auswertung (2)")
	teacher.Sees("1 von 2 bestanden", "Anna ✓ 100", "◆ Wegmessung gestört", "Häufigste Fehler 1 von 2")
	teacher.Tap("Namen verbergen")
	teacher.Missing("Anna", "Şahin")

	home := uitest.OpenLesson(t, "tilt", text.German)
	home.Press(fyne.KeyReturn)
	home.DriveWell()
	home.Tap("Zur Übersicht", "Wer übt?", "Exportieren …")
	teacher.Tap("Fahrten von zu Hause einlesen …")
	teacher.ChooseFile(home.ChooseFile(filepath.Join(t.TempDir(), "Anna.bogenschnell")))
	r.untilSeen(teacher, "Neu übernommene Fahrten von Anna: 1")
	teacher.Tap("Schließen", "Ergebnisse exportieren …", "PDF, vollständig")
	teacher.InPDF(teacher.ChooseFile(filepath.Join(t.TempDir(), "Klasse.pdf")), "=Şahin", "Zu Hause: Ausfall")
	teacher.Tap("Schließen", "Ergebnisse exportieren …", teacher.T.T("class.export.pass-fail", text.String("format", "CSV für Moodle")))
	if sheet := teacher.Read(teacher.ChooseFile(filepath.Join(t.TempDir(), "Moodle.csv"))); !strings.Contains(sheet, "Anna,100") {
		t.Errorf("Moodle gets %s", sheet)
	}
	teacher.Tap("Schließen", "Zurück", "Platz entfernen …", "Entfernen")
	r.untilSeen(bert, "aus dem Unterricht entfernt")
	teacher.Tap("Aufgabe verteilen …", "Lektion oder Szenario …", "Verdeckte Überwachung", "Prüfung ohne Hinweise", "Verteilen")
	r.untilSeen(teacher, "Aufgabe: Prüfung")
	teacher.Tap("Störungen zeigen")
	teacher.Sees("Aufgabe: Verdeckte Überwachung")
	r.untilSeen(anna, "Ihr Auftrag") // though she was still reading her debrief
	teacher.Tap("Unterricht beenden", "Unterricht beenden")
	r.untilSeen(teacher, "Auswertung der Klasse")
	teacher.Press(fyne.KeyEscape)
	teacher.Tap("Früherer Unterricht")
	teacher.Press(fyne.KeyReturn)
	r.untilSeen(teacher, "Zu Hause: Ausfall der Neigetechnik")
	r.untilSeen(anna, "Der Unterricht ist beendet")
	if len(teacher.Runs()) != 3 || len(anna.Runs()) != 1 {
		t.Errorf("the instructor has %d runs, and Anna %d", len(teacher.Runs()), len(anna.Runs()))
	}
}

func TestTheInstructorIsToldOfRunsUnderTheEarlierRules(t *testing.T) {
	u := uitest.NewUser(t, shell.Options{Trainee: "Lehrer"})
	export, err := filepath.Abs("../../../internal/store/testdata/1/export.bogenschnell")
	if err != nil {
		t.Fatal(err)
	}
	u.Tap("Unterricht", "Unterricht starten", "Unterricht starten")
	room{u}.untilSeen(u, "Noch niemand da")
	u.Teaching.ShowClassDebrief()
	u.Tap("Fahrten von zu Hause einlesen …")
	u.ChooseFile(export)
	room{u}.untilSeen(u, "Davon aus Version 1.0.0")
	u.Tap("Schließen")
	u.Sees("Regeln der Version 1.0.0, nicht neu bewertet")
}

func TestACommonMistakeIsShownWithItsWholeSource(t *testing.T) {
	u, b := uitest.NewUser(t, shell.Options{}), kit.NewBoard()
	long := text.Local{text.German: strings.Repeat("Ril 483.0301, Anhang 2 VI; ", 4)}
	height := u.Teaching.PutMistake(b, 0, &record.Finding{Severity: assess.Minor, Rule: long, Advice: long}, 1, 2)
	u.Show(kit.Screen{Content: b.Object})
	if u.Sees("1 von 2"); height < 60 {
		t.Errorf("it takes only %v units", height)
	}
}

func TestCrawlingIsNotCalledCriticalAmongTheCommonMistakes(t *testing.T) {
	u, b := uitest.NewUser(t, shell.Options{}), kit.NewBoard()
	u.Teaching.PutMistake(b, 0, &record.Finding{Kind: "too-slow", Severity: assess.Critical}, 1, 2)
	u.Show(kit.Screen{Content: b.Object})
	u.Sees("kein Fehler, aber kein Nachweis")
	u.Missing("kritisch")
}
