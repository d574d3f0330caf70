package app

import (
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/test"

	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/radio"
)

func (u user) waitForKm(km line.Km) {
	u.Helper()
	run := u.driving.run
	u.waitFor("the place", func() bool { return run.Snapshot().Position >= run.Scenario().Setup.Line.Position(km) })
}

// click taps the chip of the open form that has this lettering.
func (u user) click(words string) {
	u.Helper()
	for _, o := range u.driving.openForm.board.Object.Objects {
		if chip, ok := o.(*look.Chip); ok && chip.Visible() && lettering(chip) == words {
			chip.Tapped(nil)
			u.driving.advance(0)
			return
		}
	}
	u.Fatalf("no chip %q: %s", words, u.shown())
}

func TestABorderFaultIsHandledAtTheDesk(t *testing.T) {
	u := openLesson(t, "leave-fails", text.German)
	u.press(fyne.KeyReturn)
	s := u.driving.run.Snapshot()
	u.waitForKm(14.25)
	u.sees("Übergang zu STM Fremdnetz", "Transition quittieren", "Quittieren Sie jetzt die Transition (Taste K)")
	u.press("K")
	u.waitForKm(15.01)
	u.sees("Transitionsstörung", "Das Umschalten der Zugbeeinflussung ist fehlgeschlagen")
	u.waitFor("the stop", func() bool { return u.speed() == 0 })
	u.sees("lösen Sie dann die Zwangsbremse (Taste J)")
	u.press("J")
	u.sees("Schalten Sie von Hand um (Taste H)")
	u.press("H")
	if s.Lamps[panel.LampPZBB] != panel.Off || s.Lamps[panel.LampForeign] != panel.On {
		t.Fatal("the system has not changed")
	}
	u.sees("Melden Sie der Betriebszentrale: Zwangsbremsung bei Umschaltung, km 15,0")
	u.press("M")
	u.click("Zwangsbremsung bei Umschaltung")
	u.press(fyne.KeyReturn)
	u.sees("Betriebszentrale: „Verstanden.", "Fahren Sie nach Fahrplan weiter.")
	u.repeat("W", 3)
	u.waitFor("the end", u.arrived)
	u.sees("100 / 100 Bestanden", "Von Hand umgeschaltet", "Handlungsanweisung Transition, 3.2.3")
}

func TestATakenNumberIsForcedFreeAtTheRadio(t *testing.T) {
	u := openLesson(t, "radio-force", text.English)
	u.press(fyne.KeyReturn, "W")
	r := &u.driving.run.Snapshot().Radio
	settle := func() {
		u.waitFor("the network", func() bool { return r.Notice != radio.Registering && r.Link != radio.Calling })
	}
	u.waitForKm(1.5)
	u.sees("2 24617 01", "Not registered", "Register at the radio now (key Y")
	u.press("Y", fyne.KeyDown, fyne.KeyReturn)
	settle()
	u.press(fyne.KeyReturn) // a second Return must not register again
	u.sees("Number already taken", "Call the subscriber who has the number")
	u.click("Call the holder of this number")
	settle()
	u.sees("The subscriber cannot be reached.")
	u.click("Call the Betriebszentrale")
	settle()
	u.click("“Taken, and nobody answers.”")
	u.sees("its holder does not answer", "Register twice in a row.")
	u.click("Hang up")
	for range 2 {
		u.click("Register")
		settle()
	}
	u.sees("Registered", "The previous holder has been deregistered.")
	u.press(fyne.KeyEscape)
	u.waitFor("the end", u.arrived)
	u.sees("100 / 100 Passed", "Forced the holder off after asking", "Ril 481.0205Z02, 1 (3) 1")
}

func TestANumberIsTypedByKeysAndByMouse(t *testing.T) {
	u := openLesson(t, "radio-banker", text.German)
	u.press(fyne.KeyReturn, "Y")
	u.click("Eingeben")
	u.sees("Nummer unvollständig.")
	test.Type(u.Window.Canvas().Focused(), "524097")
	u.press(fyne.KeyBackspace)
	u.click("1")
	u.press(fyne.KeyTab)
	test.Type(u.Window.Canvas().Focused(), "05")
	u.press(fyne.KeyReturn)
	u.sees("2 52401 05")
	if s := u.driving.run.Snapshot(); s.Controls.Emergency || s.Radio.Entered != (radio.Number{Train: 52401, Function: 5}) {
		t.Errorf("entered %v, with the emergency brake %v", s.Radio.Entered, s.Controls.Emergency)
	}
}

func lettering(chip *look.Chip) (words string) {
	for _, o := range chip.Board.Object.Objects {
		if t, ok := o.(*canvas.Text); ok {
			words = t.Text // the last, which follows that of its key
		}
	}
	return words
}

func TestASecondClickAtTheRadioEndsNothing(t *testing.T) {
	for _, pair := range [][2]string{{"register", "deregister"}, {"answer", "hang-up"}, {"add-dispatcher", "hang-up"}, {"say-ask-conference", "hang-up"}} {
		if slots[pair[0]] == slots[pair[1]] {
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
		taken := map[int]bool{slots[""]: s.Link == radio.Idle}
		for _, c := range s.Choices() {
			slot, placed := slots[c.Name()]
			if !placed || taken[slot] {
				t.Errorf("%s has no place of its own", c.Name())
			}
			taken[slot] = true
		}
	}
}
