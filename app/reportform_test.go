package app

import (
	"testing"
	"time"

	"fyne.io/fyne/v2"

	"bogenschnell/assets/text"
	"bogenschnell/engine/radio"
	"bogenschnell/lessons"
)

// brakedByThePZB lets the train run over a 1000 Hz magnet unacknowledged.
func brakedByThePZB(t *testing.T, m manner) user {
	u := openLesson(t, "pzb-1000", text.German)
	u.drive(outing{run: lessons.NewRun(u.options.Scenario, 1), manner: m})
	u.waitFor("the braking", func() bool { return u.driving.run.Snapshot().AwaitsConsent })
	return u
}

func (u user) report(to, about string) {
	u.Helper()
	u.press("M")
	u.click(to)
	u.click(about)
	u.press(fyne.KeyReturn)
}

func TestOnlyTheDispatcherLetsAStandingTrainGoOn(t *testing.T) {
	u := brakedByThePZB(t, practising)
	u.report("Fahrdienstleiter", "PZB-Zwangsbremsung")
	u.sees("Fahrdienstleiter: „Melden Sie sich wieder, sobald der Zug steht.“")
	u.waitFor("the stop", func() bool { return u.speed() == 0 })
	u.report("Betriebsleitende Stelle", "PZB-Zwangsbremsung")
	u.sees("Betriebsleitende Stelle: „Verstanden. Für die Weiterfahrt brauchen Sie die Zustimmung des Fahrdienstleiters.“")
	u.press("M")
	u.sees("Zustimmung des Fdl einholen.")
	u.press(fyne.KeyLeft, fyne.KeyReturn)
	u.sees("Fahrdienstleiter: „Die Zwangsbremsung war nicht an einem Hauptsignal. Ich stimme der Weiterfahrt zu.“")
}

func TestAfterABrakingAtAMainSignalTheDispatcherGivesAnOrder(t *testing.T) {
	u := openLesson(t, "tilt", text.German)
	u.openFile(u.write("signal.yaml", "{format: 1, vehicle: 612, line: heide, start: {km: 44.4, speed: 30}, events: [{time: 0, signal: A, aspect: stop}]}"))
	u.press(fyne.KeyReturn)
	u.waitFor("the stop", func() bool { return u.speed() == 0 })
	u.report("Fahrdienstleiter", "PZB-Zwangsbremsung")
	u.sees("Fahrdienstleiter: „Die Zwangsbremsung war am Hauptsignal. Sie erhalten Befehl 2 und dürfen weiterfahren.“")
}

func TestTheReportFormGivesNothingAwayInAnExam(t *testing.T) {
	u := brakedByThePZB(t, examined)
	u.press("M")
	u.missing("Zustimmung")
	if f := u.driving.reportForm; f.recipient != 0 || f.subject != -1 {
		t.Errorf("it has chosen recipient %d and subject %d", f.recipient, f.subject)
	}
}

func TestACallToTheDispatcherLeadsToTheReportForm(t *testing.T) {
	u := openLesson(t, "leave", text.German)
	u.press(fyne.KeyReturn, "Y")
	r := &u.driving.run.Snapshot().Radio
	u.click("Fahrdienstleiter anrufen")
	u.waitFor("the answer", func() bool { return r.Link == radio.Talking })
	u.sees("Fahrdienstleiter: „Ich höre.“", "mit dem Meldeformular")
	u.missing("Legen Sie jetzt auf")
	u.click("Meldung an den Fahrdienstleiter …")
	u.click("Außerplanmäßiger Halt")
	u.press(fyne.KeyReturn)
	if u.sees("Fahrdienstleiter: „Verstanden. Außerplanmäßiger Halt"); r.Link != radio.Idle {
		t.Error("the call is still up")
	}
}

func TestAFaultKeepsItsPlaceAndAStopTakesThePresentOne(t *testing.T) {
	u := openLesson(t, "tilt", text.German)
	u.press(fyne.KeyReturn)
	f := u.driving.reportForm
	u.report("Betriebsleitende Stelle", "Neigetechnik gestört")
	first := f.km.digits
	u.pass(20 * time.Second)
	u.press("M")
	if u.click("Außerplanmäßiger Halt"); f.km.digits == first {
		t.Errorf("the stop is at km %s too", first)
	}
	if u.click("Neigetechnik gestört"); f.km.digits != first {
		t.Errorf("the fault has moved from km %s to %s", first, f.km.digits)
	}
	f.TypedRune('7')
	if u.click("PZB-Zwangsbremsung"); f.km.digits != "7" {
		t.Errorf("what was typed became %s", f.km.digits)
	}
}
