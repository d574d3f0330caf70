package teaching_test

import (
	"reflect"
	"testing"
	"time"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/shell"
	"bogenschnell/app/internal/uitest"
	"bogenschnell/assets/text"
	"bogenschnell/engine/dispatch"
)

// reportALongStop goes as far as the driver's "Richtig".
func reportALongStop(u uitest.User) {
	run := u.Drive().Run()
	listen := func() { u.WaitFor("the answer", func() bool { return run.Snapshot().Call.Stage != dispatch.Waiting }) }
	u.Press("M")
	u.Type("1")
	listen()
	for _, pick := range []string{"running", "long-stop"} {
		for i, c := range run.CallChoices() {
			if c.Pick == pick {
				u.Type(string(rune('1' + i)))
			}
		}
	}
	u.Press(fyne.KeyReturn)
	listen()
	u.Type("1")
	listen()
	u.Pass(time.Second)
}

func TestTheInstructorAnswersAsDispatcherAndGivesAnOrder(t *testing.T) {
	u := uitest.OpenLesson(t, "tilt", text.German)
	u.Study.OpenFile(u.Write("stand.yaml", "{format: 1, vehicle: 612, line: heide, start: {km: 44.4, speed: 0}}"))
	u.Press(fyne.KeyReturn)
	u.Teaching.OpenConsole()
	c, run := u.AtConsole(), u.Drive().Run()
	c.Tap("Fahrdienstleiter …", "Fahrdienstleiter übernehmen")
	reportALongStop(u)
	u.Sees("Bitte warten.")
	c.Sees("Eine Meldung wartet auf Ihre Antwort.", "Der Zug steht außerplanmäßig")
	c.Tap("Befehl 5: Geschwindigkeit", "Befehl erteilen")
	c.Sees("„Von km“ braucht einen Kilometer")
	c.Fill("Von km", "44,5")
	c.Fill("Bis km", "45")
	c.Tap("Befehl erteilen")
	c.Sees("Befehl 5 braucht eine Geschwindigkeit")
	c.Fill("km/h", "30")
	c.Tap("Befehl erteilen")
	u.Pass(time.Second)
	u.Sees("Verfahren Befehlsübermittlung vorbereiten.")
	u.Type("1")
	u.Pass(time.Second)
	u.Press(fyne.KeyReturn)
	u.Pass(time.Second)
	u.Sees("Geschwindigkeitsbeschränkung 30 km/h im Bf Schnuckenau von km 44,5 bis km 45,0")
	c.Sees("Auftrag x.41 ankreuzen")
	c.Tap("Schließen")
	c.Sees("Fahrdienstleiter …")

	if u.Teaching.ConsolePane().Window.Close(); run.Snapshot().Call.Attended {
		t.Error("reports wait for a console that is closed")
	}
	u.Tap("Abbrechen und auswerten")
	stored, err := u.DB.Run(u.Runs()[0].ID)
	if err != nil {
		t.Fatal(err)
	}
	if replay, err := stored.Replay(); err != nil || !reflect.DeepEqual(replay.Seek(time.Hour).Snapshot(), run.Snapshot()) {
		t.Error("the replay differs", err)
	}
}

func TestTheInstructorIsTheDispatcherOfAClass(t *testing.T) {
	teacher, anna := uitest.NewUser(t, shell.Options{Trainee: "Lehrer"}), uitest.NewUser(t, shell.Options{})
	r := room{teacher, anna}
	teacher.Tap("Unterricht", "Unterricht starten", "Unterricht starten")
	r.untilSeen(teacher, "Noch niemand da")
	join(anna, teacher.Teaching.ClassState().Addresses[0], teacher.Teaching.ClassState().Code)
	r.untilSeen(teacher, "Plätze: 1")
	teacher.Tap("Aufgabe verteilen …", "Lektion oder Szenario …", "Aufnahme und Geschwindigkeitswechsel", "Verteilen")
	r.untilSeen(anna, "für alle zugleich")
	r.untilSeen(teacher, "Alle starten")
	teacher.Tap("Alle starten")
	r.until("the start", func() bool { return anna.Drive() != nil && !teacher.Button("Fahrdienstleiter …").Disabled() })

	teacher.Tap("Fahrdienstleiter …", "Fahrdienstleiter übernehmen")
	r.untilSeen(teacher, "Sie sind der Fahrdienstleiter.")
	teacher.Tap("Schließen")
	reportALongStop(anna)
	r.untilSeen(teacher, "? wartet auf den Fahrdienstleiter")
	teacher.Tap("Fahrdienstleiter …")
	teacher.Sees("Fahrdienstleiter · Anna", "Der Zug steht außerplanmäßig")
	teacher.Tap("Der Weiterfahrt zustimmen")
	r.untilSeen(anna, "Ich stimme der Weiterfahrt zu.")
	teacher.Tap("Schließen")

	anna.Press(fyne.KeyEscape)
	anna.Tap("Abbrechen und auswerten", "Fahrt abbrechen")
	r.until("the run", func() bool { return len(teacher.Teaching.ClassState().Results) > 0 })
	if marks := teacher.Teaching.ClassState().Results[0].Marks; len(marks) > 0 {
		t.Errorf("the host's replay gives the marks %v", marks)
	}
}
