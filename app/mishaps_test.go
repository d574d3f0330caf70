package app

import (
	"testing"
	"time"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/kit"
	"bogenschnell/assets/text"
)

func TestTheEmergencyBrakeHasAKeyWhileAFormIsOpen(t *testing.T) {
	u := openLesson(t, "tilt", text.German)
	u.press(fyne.KeyReturn, fyne.KeyM, fyne.KeyHome)
	if u.pass(time.Second); !u.driving.run.Snapshot().Controls.Emergency {
		t.Error("the emergency brake is not applied")
	}
}

func TestHelpFromThePauseLeadsBackToThePause(t *testing.T) {
	u := openLesson(t, "tilt", text.German)
	u.press(fyne.KeyReturn, fyne.KeyEscape, fyne.KeyF1, fyne.KeyEscape)
	if u.sees("Weiterfahren"); u.driving.ticker.Running() {
		t.Error("the run goes on")
	}
}

func TestARunThatIsBrokenOffIsNotHeadedByTheGoalsThatItMissed(t *testing.T) {
	u := openLesson(t, "switch-on", text.German)
	u.press(fyne.KeyReturn, fyne.KeyEscape)
	u.tap("Abbrechen und auswerten")
	u.sees("Das Wichtigste Fahrt nicht zu Ende geführt")
}

func TestAWindowSizeThatFitsNoMonitorIsNotOnOffer(t *testing.T) {
	u := newUser(t, Options{})
	u.monitor = func() fyne.Size { return fyne.NewSize(1920, 1040) }
	u.tap("Einstellungen")
	if u.button("150 %").Disabled() || !u.button("200 %").Disabled() { // 1824 by 1026, and 2432 by 1368
		t.Error("want 150 % and not 200 %")
	}
}

func TestTheEditorKeepsALessonOnItsLineAndNamesItsOwnFields(t *testing.T) {
	u := newUser(t, Options{})
	u.tap("Ausbilder", "Lektion abwandeln", "1000-Hz-Beeinflussung")
	before := string(u.editor.YAML())
	u.tap("Strecke")
	if u.press(fyne.KeyReturn); string(u.editor.YAML()) != before {
		t.Errorf("choosing the same line made it\n%s", u.editor.YAML())
	}
	u.fill("km/h zu Beginn", "80 km/h")
	u.sees("„km/h zu Beginn“ braucht eine Zahl")
}

func TestTheConsolesKilometreFieldHandsTheCabsKeysOn(t *testing.T) {
	u := openLesson(t, "tilt", text.German)
	u.press(fyne.KeyReturn)
	u.openConsole()
	t.Cleanup(u.console.Window.Close)
	field := find(u.atConsole(), func(f *kit.Field) bool { return f.Numeric })[0]
	field.KeyDown(&fyne.KeyEvent{Name: fyne.KeyD})
	field.TypedRune('d')
	field.TypedRune('7')
	if u.pass(time.Second); u.driving.run.Snapshot().Controls.Brake == 0 || field.Text != "7" {
		t.Errorf("the brake is at %v, and the field has %q", u.driving.run.Snapshot().Controls.Brake, field.Text)
	}
}

func TestAKeyShowsInTheNextFrameAndGainsNoTime(t *testing.T) {
	u := openLesson(t, "tilt", text.German)
	u.press(fyne.KeyReturn)
	d, began := u.driving, u.driving.run.Snapshot().Time
	for frame := range 100 { // of 5 ms
		d.cab.KeyDown(&fyne.KeyEvent{Name: fyne.KeyD})
		d.cab.KeyUp(&fyne.KeyEvent{Name: fyne.KeyD})
		if d.ticker.Frame(5 * time.Millisecond); frame == 0 && d.run.Snapshot().Controls.Brake == 0 {
			t.Error("the first frame does not show the key")
		}
	}
	if ahead := d.run.Snapshot().Time - began - 500*time.Millisecond; ahead < 0 || ahead > 20*time.Millisecond {
		t.Errorf("the run is %v ahead of the clock", ahead)
	}
}
