// Package uitest works the real screens in a test window, by keys and clicks, for the tests of every area.
package uitest

import (
	"os"
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/shell"
	"bogenschnell/app/internal/wiring"
	"bogenschnell/assets/text"
	"bogenschnell/cab"
	"bogenschnell/lessons"
)

// User works the real screens in a test window.
type User struct {
	testing.TB
	*wiring.Rooms
	pane   *kit.Pane   // the window that they look at
	posted chan func() // what is to be done on the window's goroutine
}

// FirstStart is whoever opens the app, with or without a name.
func FirstStart(tb testing.TB, options shell.Options) User {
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
	u := User{tb, wiring.New(a, options), nil, make(chan func(), 1000)}
	u.pane, u.Teaching.ListenAt, u.Post = u.Pane, "127.0.0.1:0", func(do func()) { u.posted <- do }
	tb.Cleanup(func() {
		if u.ShutDown(); slices.Contains(a.Driver().AllWindows(), u.Window) {
			u.Window.Close()
		}
		cab.AssignAll(nil)
	})
	u.Start()
	return u
}

// NewUser has a name, and so starts at home.
func NewUser(tb testing.TB, options shell.Options) User {
	if options.Trainee == "" {
		options.Trainee = "Anna"
	}
	return FirstStart(tb, options)
}

// OpenLesson starts at the briefing of a lesson.
func OpenLesson(t *testing.T, id string, language text.Language) User {
	s, err := lessons.Open(id, lessons.Variant{})
	if err != nil {
		t.Fatal(err)
	}
	return NewUser(t, shell.Options{Scenario: s, Language: language})
}

// AtConsole is the same user, looking at the console.
func (u User) AtConsole() User {
	u.pane = u.Teaching.ConsolePane()
	return u
}

// RunPosted does what other goroutines have left for the window's.
func (u User) RunPosted() {
	for len(u.posted) > 0 {
		(<-u.posted)()
	}
}

// ReturningUser has the data folder of someone who trained with version 1.0.0.
func ReturningUser(t *testing.T, name string) User {
	folder := t.TempDir()
	if err := os.CopyFS(folder, os.DirFS("../../../internal/classroom/testdata/1.0.0")); err != nil {
		t.Fatal(err)
	}
	return NewUser(t, shell.Options{DataFolder: folder, Trainee: name})
}
