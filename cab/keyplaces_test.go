package cab

import (
	"testing"

	"fyne.io/fyne/v2"

	"bogenschnell/assets/text"
)

func keyAt(name fyne.KeyName, windowsScanCode int) *fyne.KeyEvent {
	return &fyne.KeyEvent{Name: name, Physical: fyne.HardwareKey{ScanCode: windowsScanCode + scanCodeOffset}}
}

func TestAKeyWithoutALatinLetterGoesByItsPlace(t *testing.T) {
	for key, c := range map[string]struct {
		event *fyne.KeyEvent
		want  fyne.KeyName
	}{
		"Russian ц": {keyAt("", 0x11), "W"}, "Russian ф": {keyAt("", 0x1e), "A"}, "Russian ь": {keyAt("", 0x32), "M"},
		"Greek ;": {keyAt(";", 0x10), "Q"}, "Hebrew '": {keyAt("'", 0x11), "W"},
		"German z": {keyAt("Z", 0x15), "Z"}, "French ,": {keyAt(",", 0x32), ","}, "Dvorak '": {keyAt("'", 0x10), "'"},
	} {
		if got := KeyOf(c.event); got != c.want {
			t.Errorf("%s: got %q", key, got)
		}
	}
	if umlaut := KeyOf(keyAt("", 0x27)); umlaut[0] != '#' {
		t.Errorf("Ö is %q", umlaut)
	}
}

func TestAKeyThatWasAssignedByItsPlaceKeepsItsAction(t *testing.T) {
	t.Cleanup(func() { AssignAll(nil) })
	AssignAll(map[string][]string{string(BrakeUp): {"#25 Ц"}})
	if got := actionFor(KeyOf(&fyne.KeyEvent{Physical: fyne.HardwareKey{ScanCode: 25}})); got != BrakeUp {
		t.Errorf("got %q", got)
	}
}

type typedForm struct{ typed string }

func (*typedForm) KeyDown(fyne.KeyName) bool { return false }
func (f *typedForm) TypedRune(r rune)        { f.typed += string(r) }

func TestTheDeskAndAFormWorkUnderACyrillicLayout(t *testing.T) {
	s, form := newSeat(t, "612", text.German), &typedForm{}
	s.SetDialog(form)
	for _, key := range []struct {
		event *fyne.KeyEvent
		typed rune
	}{{keyAt("1", 0x02), '1'}, {keyAt("", 0x33), 'б'}, {keyAt("5", 0x06), '5'}, {keyAt("", 0x11), 'ц'}} {
		s.KeyDown(key.event)
		s.TypedRune(key.typed)
		s.KeyUp(key.event)
	}
	if power := s.Controls().Power; power != 0.1 || len(s.hands.held) > 0 || form.typed != "1,5ц" {
		t.Errorf("power %v, held %v, typed %q", power, s.hands.held, form.typed)
	}
}
