package app

import (
	"path/filepath"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/panel"
)

// room is several computers, whose windows all run on the test's goroutine.
type room []user

func (r room) until(what string, done func() bool) {
	r[0].Helper()
	const patience = time.Minute // no measure of speed
	for deadline := time.Now().Add(patience); !done(); time.Sleep(10 * time.Millisecond) {
		for _, u := range r {
			for len(u.posted) > 0 {
				(<-u.posted)()
			}
			u.pass(20 * time.Millisecond)
		}
		if time.Now().After(deadline) {
			r[0].Fatalf("%s never came: %s", what, r[0].shown())
		}
	}
}

func (r room) untilSeen(u user, phrase string) {
	r[0].Helper()
	append(room{u}, r...).until(phrase, func() bool { return strings.Contains(u.shown(), phrase) })
	u.sees()
}

func (u user) join(address, code string) {
	u.tap("Unterricht")
	u.sees("Der Ausbilder sieht Ihren Namen")
	u.fill("Adresse", address)
	u.fill("Code", code)
	u.press(fyne.KeyReturn)
}

func TestAClassFromTheFirstClickToTheExport(t *testing.T) {
	teacher, anna, bert := newUser(t, Options{Trainee: "Lehrer"}), newUser(t, Options{}), newUser(t, Options{Trainee: "=Şahin"})
	r := room{teacher, anna, bert}
	teacher.tap("Ausbilder", "Unterricht starten", "Unterricht starten")
	r.untilSeen(teacher, "Noch niemand da")
	address, code := teacher.class.state.Addresses[0], teacher.class.state.Code
	teacher.sees(address, code)
	anna.join(address, "1234")
	r.untilSeen(anna, "Der Code ist falsch")
	anna.tap("Schließen")
	for _, u := range r[1:] {
		u.join(address, strings.ToLower(code))
		r.untilSeen(u, "Die nächste Aufgabe erscheint")
	}
	r.untilSeen(teacher, "Plätze: 2")

	teacher.tap("Aufgabe verteilen …", "Lektion oder Szenario …", "Aufnahme und Geschwindigkeitswechsel", "Verteilen")
	for _, u := range r[1:] {
		r.untilSeen(u, "für alle zugleich")
		u.press(fyne.KeyReturn)
		u.sees("Ihr Auftrag")
	}
	r.untilSeen(teacher, "Alle starten")
	teacher.tap("Alle starten")
	r.until("the start", func() bool {
		return anna.driving != nil && bert.driving != nil && !teacher.button("Eingreifen …").Disabled()
	})
	teacher.tap("Alle anhalten")
	r.untilSeen(bert, "angehalten")
	bert.press(fyne.KeyEscape)
	bert.sees("angehalten")
	teacher.tap("Alle weiter")
	r.untilSeen(bert, "Wachsam")

	teacher.tap("=Şahin", "Eingreifen …", "Wegmessung gestört")
	r.untilSeen(teacher, "Übernommen: 1 von 1")
	teacher.tap("Schließen")
	bert.waitForLamp(panel.LampS, panel.On)
	r.untilSeen(teacher, "! Zwangsbremsung")
	teacher.tap("Führerraum zeigen")
	r.untilSeen(teacher, "Störung: mit Taste „St“")
	teacher.sees("=Şahin BR 612")
	teacher.press(fyne.KeyEscape)
	if anna.driving.run.Snapshot().HasHad(engine.Odometry) {
		t.Error("the fault reached a seat that was not selected")
	}

	anna.driveWell()
	anna.sees("100 / 100")
	anna.missing("Noch einmal fahren")
	bert.press(fyne.KeyEscape)
	bert.tap("Abbrechen und auswerten", "Ja, abbrechen", "Zurück")
	r.untilSeen(bert, "abgegeben · Nicht bestanden")
	r.untilSeen(teacher, "Auswertung (2)")
	teacher.tap("Auswertung (2)")
	teacher.sees("1 von 2 bestanden", "Anna ✓ 100", "Häufigste Fehler 1 von 2")
	teacher.tap("Namen verbergen")
	teacher.missing("Anna", "Şahin")

	home := openLesson(t, "tilt", text.German)
	home.press(fyne.KeyReturn)
	home.driveWell()
	home.tap("Zur Übersicht", "Wer übt?", "Exportieren …")
	teacher.tap("Fahrten von zu Hause einlesen …")
	teacher.chooseFile(home.chooseFile(filepath.Join(t.TempDir(), "Anna.bogenschnell")))
	r.untilSeen(teacher, "Neu übernommene Fahrten von Anna: 1")
	teacher.tap("Schließen", "Ergebnisse exportieren …", "PDF, vollständig")
	teacher.inPDF(teacher.chooseFile(filepath.Join(t.TempDir(), "Klasse.pdf")), "=Şahin", "Zu Hause: Ausfall")
	teacher.tap("Schließen", "Zurück", "Platz entfernen …", "Entfernen")
	r.untilSeen(bert, "aus dem Unterricht entfernt")
	teacher.tap("Aufgabe verteilen …", "Lektion oder Szenario …", "Verdeckte Überwachung", "Verteilen")
	r.untilSeen(anna, "Ihr Auftrag") // though she was still reading her debrief
	teacher.tap("Unterricht beenden", "Unterricht beenden")
	r.untilSeen(teacher, "Auswertung der Klasse")
	teacher.press(fyne.KeyEscape)
	teacher.sees("später nicht mehr öffnen")
	r.untilSeen(anna, "Der Unterricht ist beendet")
	if len(teacher.runs()) != 3 || len(anna.runs()) != 1 {
		t.Errorf("the instructor has %d runs, and Anna %d", len(teacher.runs()), len(anna.runs()))
	}
}
