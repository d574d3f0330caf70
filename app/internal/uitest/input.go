package uitest

import (
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"

	"bogenschnell/app/internal/kit"
)

func (u User) pressEvent(e *fyne.KeyEvent) {
	if focused, ok := u.pane.Window.Canvas().Focused().(desktop.Keyable); ok {
		focused.KeyDown(e)
		focused.KeyUp(e)
	} else {
		u.pane.KeyDown(e.Name)
	}
	u.Pass(40 * time.Millisecond)
}

// Press presses and releases keys, with a moment after each.
func (u User) Press(keys ...fyne.KeyName) {
	for _, key := range keys {
		u.pressEvent(&fyne.KeyEvent{Name: key})
	}
}

// Repeat presses one key several times.
func (u User) Repeat(key fyne.KeyName, times int) {
	u.Press(slices.Repeat([]fyne.KeyName{key}, times)...)
}

// Tap clicks buttons by their names.
func (u User) Tap(names ...string) {
	u.Helper()
	for _, name := range names {
		b := u.Button(name)
		if b.Disabled() {
			u.Fatalf("%q is greyed out: %s", name, u.Shown())
		}
		b.Tapped(nil)
	}
}

// Fill types in place of what a field holds.
func (u User) Fill(name, words string) {
	u.Helper()
	found := Find(u, func(f *kit.Field) bool { return f.Name == name })
	if found == nil {
		u.Fatalf("no field %q: %s", name, u.Shown())
	}
	u.pane.Focus(found[0])
	found[0].SetText("")
	test.Type(found[0], words)
}

// ChooseFile answers the file dialog.
func (u User) ChooseFile(path string) string {
	u.Helper()
	u.Fill(u.T.T("files.name"), path)
	u.Press(fyne.KeyReturn)
	return path
}

// Type types letters at whatever has the keyboard.
func (u User) Type(words string) {
	for _, r := range words {
		u.pane.Window.Canvas().Focused().TypedRune(r)
	}
}
