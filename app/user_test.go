package app

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"

	"bogenschnell/app/internal/kit"
	"bogenschnell/assets/text"
	"bogenschnell/cab"
	"bogenschnell/engine/panel"
	"bogenschnell/internal/record"
	"bogenschnell/lessons"
)

// user works the real screens in a test window.
type user struct {
	testing.TB
	*ui
	pane   *kit.Pane   // the window that they look at
	posted chan func() // what is to be done on the window's goroutine
}

// firstStart is whoever opens the app, with or without a name.
func firstStart(tb testing.TB, options Options) user {
	if options.DataFolder == "" {
		options.DataFolder = tb.TempDir()
	}
	if options.Seed == nil {
		options.Seed = new(uint64(1))
	}
	a := fyne.CurrentApp()
	if a == nil || len(a.Driver().AllWindows()) < 2 {
		a = test.NewApp()
	}
	u := user{tb, newUI(a, options), nil, make(chan func(), 1000)}
	u.pane, u.listenAt, u.post = u.Pane, "127.0.0.1:0", func(do func()) { u.posted <- do }
	tb.Cleanup(func() {
		if u.shutDown(); slices.Contains(a.Driver().AllWindows(), u.Window) {
			u.Window.Close()
		}
		cab.AssignAll(nil)
	})
	u.start()
	return u
}

func newUser(tb testing.TB, options Options) user {
	if options.Trainee == "" {
		options.Trainee = "Anna"
	}
	return firstStart(tb, options)
}

func openLesson(t *testing.T, id string, language text.Language) user {
	s, err := lessons.Open(id, lessons.Variant{})
	if err != nil {
		t.Fatal(err)
	}
	return newUser(t, Options{Scenario: s, Language: language})
}

func (u user) atConsole() user {
	u.pane = u.console.Pane
	return u
}

func (u user) pressEvent(e *fyne.KeyEvent) {
	if focused, ok := u.pane.Window.Canvas().Focused().(desktop.Keyable); ok {
		focused.KeyDown(e)
		focused.KeyUp(e)
	} else {
		u.pane.KeyDown(e.Name)
	}
	u.pass(40 * time.Millisecond)
}

func (u user) press(keys ...fyne.KeyName) {
	for _, key := range keys {
		u.pressEvent(&fyne.KeyEvent{Name: key})
	}
}

func (u user) repeat(key fyne.KeyName, times int) {
	u.press(slices.Repeat([]fyne.KeyName{key}, times)...)
}

// pass lets time go by in the cab.
func (u user) pass(d time.Duration) {
	for ; d > 0 && u.driving != nil; d -= 200 * time.Millisecond {
		u.driving.ticker.Frame(min(d, 200*time.Millisecond))
	}
}

// objects lists what can be seen of something.
func objects(o fyne.CanvasObject) (all []fyne.CanvasObject) {
	if o == nil || !o.Visible() {
		return nil
	}
	var children []fyne.CanvasObject
	switch o := o.(type) {
	case *fyne.Container:
		children = o.Objects
	case *kit.Button:
		if !o.Contents().Visible() {
			o.Board.Reveal(true) // as if scrolled to
		}
		children = []fyne.CanvasObject{o.Contents()}
	case fyne.Widget:
		children = test.WidgetRenderer(o).Objects()
	}
	for _, child := range children {
		all = append(all, objects(child)...)
	}
	return append(all, o)
}

func find[T fyne.CanvasObject](u user, match func(T) bool) (found []T) {
	for _, o := range objects(u.pane.Top()) {
		if t, ok := o.(T); ok && match(t) {
			found = append(found, t)
		}
	}
	return found
}

// button takes the last of its name, since the bar at the top comes first.
func (u user) button(name string) *kit.Button {
	u.Helper()
	found := find(u, func(b *kit.Button) bool { return b.Name == name })
	if found == nil {
		u.Fatalf("no button %q: %s", name, u.shown())
	}
	return found[len(found)-1]
}

func (u user) tap(names ...string) {
	u.Helper()
	for _, name := range names {
		b := u.button(name)
		if b.Disabled() {
			u.Fatalf("%q is greyed out: %s", name, u.shown())
		}
		b.Tapped(nil)
	}
}

// fill types in place of what a field holds.
func (u user) fill(name, words string) {
	u.Helper()
	found := find(u, func(f *kit.Field) bool { return f.Name == name })
	if found == nil {
		u.Fatalf("no field %q: %s", name, u.shown())
	}
	u.pane.Focus(found[0])
	found[0].SetText("")
	test.Type(found[0], words)
}

// chooseFile answers the file dialog.
func (u user) chooseFile(path string) string {
	u.Helper()
	u.fill(u.T.T("files.name"), path)
	u.press(fyne.KeyReturn)
	return path
}

func (u user) write(name, content string) string {
	path := filepath.Join(u.TempDir(), name)
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		u.Fatal(err)
	}
	return path
}

func (u user) read(path string) string {
	u.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		u.Fatal(err)
	}
	return string(data)
}

func (u user) shown() string {
	var words []string
	for _, t := range find(u, func(*canvas.Text) bool { return true }) {
		words = append(words, t.Text)
	}
	return strings.Join(strings.Fields(strings.Join(words, " ")), " ")
}

// sees also fails on a text that lacks a translation or a value, or has been cut short.
func (u user) sees(phrases ...string) {
	u.Helper()
	shown := u.shown()
	for _, phrase := range phrases {
		if !strings.Contains(shown, phrase) {
			u.Fatalf("%q is not on the screen: %s", phrase, shown)
		}
	}
	if strings.ContainsAny(shown, "⟦{<") {
		u.Fatalf("a text is incomplete: %s", shown)
	}
	for _, cut := range find(u, func(t *canvas.Text) bool {
		return strings.HasSuffix(t.Text, "…") && !strings.HasSuffix(t.Text, " …") && !strings.Contains(t.Text, os.TempDir())
	}) {
		u.Errorf("a text is cut short: %s", cut.Text)
	}
}

func (u user) missing(phrases ...string) {
	u.Helper()
	for _, phrase := range phrases {
		if shown := u.shown(); strings.Contains(shown, phrase) {
			u.Fatalf("%q is on the screen: %s", phrase, shown)
		}
	}
}

func (u user) waitFor(what string, done func() bool) {
	u.Helper()
	for range 5000 {
		if done() {
			return
		}
		u.pass(200 * time.Millisecond)
	}
	u.Fatalf("%s never came: %s", what, u.shown())
}

func (u user) waitForLamp(lamp panel.Lamp, light panel.Light) {
	u.Helper()
	u.waitFor(lamp.String(), func() bool { return u.driving.run.Snapshot().Lamps[lamp] == light })
}

func (u user) arrived() bool { return u.driving == nil }

// driveWell has the model driver take the run to its end.
func (u user) driveWell() {
	u.Helper()
	d := u.driving
	d.run.Finish(d.run.ModelDriver())
	u.waitFor("the end", u.arrived)
}

func (u user) speed() float64 { return float64(u.driving.run.Snapshot().Speed) }

func (u user) runs() []record.Summary {
	runs, err := u.db.Runs("")
	if err != nil {
		u.Fatal(err)
	}
	return runs
}
