package driving_test

import (
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"bogenschnell/app/internal/driving"
	"bogenschnell/app/internal/uitest"
	"bogenschnell/assets/text"
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/radio"
)

func waitForKm(u uitest.User, km line.Km) {
	u.Helper()
	run := u.Drive().Run()
	u.WaitFor("the place", func() bool { return run.Snapshot().Position >= run.Scenario().Setup.Line.Position(km) })
}

// click taps the item of the open form that has this lettering. It turns through the form's tabs to find it.
func click(u uitest.User, words string) {
	u.Helper()
	for _, item := range u.Drive().FormPage().Items {
		if item.OnTapped != nil && item.Words == words {
			item.OnTapped()
			u.Drive().Advance(0)
			return
		}
	}
	u.Fatalf("nothing to click says %q: %s", words, u.Shown())
}

func TestABorderFaultIsHandledAtTheDesk(t *testing.T) {
	u := uitest.OpenLesson(t, "leave-fails", text.German)
	u.Press(fyne.KeyReturn)
	s := u.Drive().Run().Snapshot()
	waitForKm(u, 14.25)
	u.Sees("Übergang zu STM Fremdnetz", "Transition quittieren", "Quittieren Sie jetzt die Transition (Taste K)")
	u.Press("K")
	waitForKm(u, 15.01)
	u.Sees("Transitionsstörung", "Das Umschalten der Zugbeeinflussung ist fehlgeschlagen")
	u.WaitFor("the stop", func() bool { return u.Speed() == 0 })
	u.Sees("lösen Sie dann die Zwangsbremse (Taste J)")
	u.Press("J")
	u.Sees("Schalten Sie von Hand um (Taste H)")
	u.Press("H")
	if s.Lamps[panel.LampPZBB] != panel.Off || s.Lamps[panel.LampForeign] != panel.On {
		t.Fatal("the system has not changed")
	}
	u.Sees("Melden Sie der Betriebszentrale: Zwangsbremsung bei Umschaltung, km 15,0")
	report(u, "Betriebszentrale (betriebsleitende Stelle)", "Transition", "Zwangsbremsung beim Umschalten", "Zug angehalten")
	u.Sees("Fahren Sie nach Fahrplan weiter.")
	say(u, "1")
	u.Repeat("W", 3)
	u.WaitFor("the end", u.Arrived)
	u.Sees("100 / 100 Bestanden", "Von Hand umgeschaltet", "Handlungsanweisung Transition, 3.2.3")
}

func TestATakenNumberIsForcedFreeAtTheRadio(t *testing.T) {
	u := uitest.OpenLesson(t, "radio-force", text.English)
	u.Press(fyne.KeyReturn, "W")
	r := &u.Drive().Run().Snapshot().Radio
	settle := func() {
		u.WaitFor("the network", func() bool { return r.Notice != radio.Registering && r.Link != radio.Calling })
	}
	waitForKm(u, 1.5)
	u.Sees("2 24617 01", "Not registered", "Register at the radio now (key Y")
	u.Press("Y", fyne.KeyDown, fyne.KeyReturn)
	settle()
	u.Press(fyne.KeyReturn) // a second Return must not register again
	u.Sees("Number already taken", "Call the subscriber who has the number")
	click(u, "Call the holder of this number")
	settle()
	u.Sees("The subscriber cannot be reached.")
	click(u, "Call the Betriebszentrale")
	settle()
	click(u, "“Taken, and nobody answers.”")
	u.Sees("its holder does not answer", "Register twice in a row.")
	click(u, "Hang up")
	for range 2 {
		click(u, "Register")
		settle()
	}
	u.Sees("Registered", "The previous holder has been deregistered.")
	u.Press(fyne.KeyEscape)
	u.WaitFor("the end", u.Arrived)
	u.Sees("100 / 100 Passed", "Forced the holder off after asking", "Ril 481.0205Z02, 1 (3) 1")
}

func TestANumberIsTypedByKeysAndByMouse(t *testing.T) {
	u := uitest.OpenLesson(t, "radio-banker", text.German)
	u.Press(fyne.KeyReturn, "Y")
	click(u, "Nummer")
	click(u, "Eingeben")
	u.Sees("Nummer unvollständig.")
	test.Type(u.Window.Canvas().Focused(), "524097")
	u.Press(fyne.KeyBackspace)
	click(u, "1")
	u.Press(fyne.KeyTab)
	test.Type(u.Window.Canvas().Focused(), "05")
	u.Press(fyne.KeyReturn)
	u.Sees("2 52401 05")
	if s := u.Drive().Run().Snapshot(); s.Controls.Emergency || s.Radio.Entered != (radio.Number{Train: 52401, Function: 5}) {
		t.Errorf("entered %v, with the emergency brake %v", s.Radio.Entered, s.Controls.Emergency)
	}
}

func TestASecondClickAtTheRadioEndsNothing(t *testing.T) {
	for _, pair := range [][2]string{{"register", "deregister"}, {"answer", "hang-up"}, {"add-dispatcher", "hang-up"}, {"say-ask-conference", "hang-up"}} {
		if driving.ChoiceSlots[pair[0]] == driving.ChoiceSlots[pair[1]] {
			t.Errorf("%s takes the place of %s", pair[1], pair[0])
		}
	}
	for _, s := range []radio.Status{
		{Link: radio.Idle, Role: radio.AsBanker, Entered: radio.Number{Train: 1, Function: 1}},
		{Link: radio.Idle, Role: radio.AsBanker, Notice: radio.Registered},
		{Link: radio.Ringing},
		{Link: radio.Talking, Role: radio.AsBanked, Parties: panel.SetOf(radio.Partner)},
		{Link: radio.Talking, Parties: panel.SetOf(radio.Partner)},
		{Link: radio.Talking, Parties: panel.SetOf(radio.Holder)},
		{Link: radio.Talking, Parties: panel.SetOf(radio.Control)},
	} {
		taken := map[int]bool{driving.ChoiceSlots[""]: s.Link == radio.Idle}
		for _, c := range s.Choices() {
			slot, placed := driving.ChoiceSlots[c.Name()]
			if !placed || taken[slot] {
				t.Errorf("%s has no place of its own", c.Name())
			}
			taken[slot] = true
		}
	}
}
