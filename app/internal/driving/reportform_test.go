package driving_test

import (
	"testing"
	"time"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/cabrun"
	"bogenschnell/app/internal/uitest"
	"bogenschnell/assets/text"
	"bogenschnell/engine/radio"
	"bogenschnell/lessons"
)

// brakedByThePZB lets the train run over a 1000 Hz magnet unacknowledged.
func brakedByThePZB(t *testing.T, m cabrun.Mode) uitest.User {
	u := uitest.OpenLesson(t, "pzb-1000", text.German)
	u.StartDrive(cabrun.Request{Run: lessons.NewRun(u.Options.Scenario, 1), Mode: m})
	u.WaitFor("the braking", func() bool { return u.Drive().Run().Snapshot().AwaitsConsent })
	return u
}

func report(u uitest.User, to, about string) {
	u.Helper()
	u.Press("M")
	click(u, to)
	click(u, about)
	u.Press(fyne.KeyReturn)
}

func TestOnlyTheDispatcherLetsAStandingTrainGoOn(t *testing.T) {
	u := brakedByThePZB(t, cabrun.Practice)
	report(u, "Fahrdienstleiter", "PZB-Zwangsbremsung")
	u.Sees("Fahrdienstleiter: „Melden Sie sich wieder, sobald der Zug steht.“")
	u.WaitFor("the stop", func() bool { return u.Speed() == 0 })
	report(u, "Betriebsleitende Stelle", "PZB-Zwangsbremsung")
	u.Sees("Betriebsleitende Stelle: „Verstanden. Für die Weiterfahrt brauchen Sie die Zustimmung des Fahrdienstleiters.“")
	u.Press("M")
	u.Sees("Zustimmung des Fdl einholen.")
	u.Press(fyne.KeyLeft, fyne.KeyReturn)
	u.Sees("Fahrdienstleiter: „Die Zwangsbremsung war nicht an einem Hauptsignal. Ich stimme der Weiterfahrt zu.“")
}

func TestAfterABrakingAtAMainSignalTheDispatcherGivesAnOrder(t *testing.T) {
	u := uitest.OpenLesson(t, "tilt", text.German)
	u.Study.OpenFile(u.Write("signal.yaml", "{format: 1, vehicle: 612, line: heide, start: {km: 44.4, speed: 30}, events: [{time: 0, signal: A, aspect: stop}]}"))
	u.Press(fyne.KeyReturn)
	u.WaitFor("the stop", func() bool { return u.Speed() == 0 })
	report(u, "Fahrdienstleiter", "PZB-Zwangsbremsung")
	u.Sees("Fahrdienstleiter: „Das war am Hauptsignal. Sie erhalten Befehl 2 und dürfen mit höchstens 40 km/h weiterfahren.“")
}

func TestTheReportFormGivesNothingAwayInAnExam(t *testing.T) {
	u := brakedByThePZB(t, cabrun.Exam)
	u.Press("M")
	u.Missing("Zustimmung")
	if recipient, subject := u.Drive().ReportForm().Chosen(); recipient != 0 || subject != -1 {
		t.Errorf("it has chosen recipient %d and subject %d", recipient, subject)
	}
}

func TestACallToTheDispatcherLeadsToTheReportForm(t *testing.T) {
	u := uitest.OpenLesson(t, "leave", text.German)
	u.Press(fyne.KeyReturn, "Y")
	r := &u.Drive().Run().Snapshot().Radio
	click(u, "Fahrdienstleiter anrufen")
	u.WaitFor("the answer", func() bool { return r.Link == radio.Talking })
	u.Sees("Fahrdienstleiter: „Ich höre.“", "mit dem Meldeformular")
	u.Missing("Legen Sie jetzt auf")
	click(u, "Meldung an den Fahrdienstleiter …")
	click(u, "Außerplanmäßiger Halt")
	u.Press(fyne.KeyReturn)
	if u.Sees("Fahrdienstleiter: „Verstanden. Außerplanmäßiger Halt"); r.Link != radio.Idle {
		t.Error("the call is still up")
	}
}

func TestAFaultKeepsItsPlaceAndAStopTakesThePresentOne(t *testing.T) {
	u := uitest.OpenLesson(t, "tilt", text.German)
	u.Press(fyne.KeyReturn)
	f := u.Drive().ReportForm()
	report(u, "Betriebsleitende Stelle", "Neigetechnik gestört")
	first := f.Km()
	u.Pass(20 * time.Second)
	u.Press("M")
	if click(u, "Außerplanmäßiger Halt"); f.Km() == first {
		t.Errorf("the stop is at km %s too", first)
	}
	if click(u, "Neigetechnik gestört"); f.Km() != first {
		t.Errorf("the fault has moved from km %s to %s", first, f.Km())
	}
	f.TypedRune('7')
	if click(u, "PZB-Zwangsbremsung"); f.Km() != "7" {
		t.Errorf("what was typed became %s", f.Km())
	}
}
