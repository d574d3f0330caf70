// Package shell is what every screen stands in: the window, its theme and bar, the notices, the person who trains
// and the database. It knows no area.
package shell

import (
	"io"
	"math/rand/v2"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/kit"
	"bogenschnell/assets/text"
	"bogenschnell/audio"
	"bogenschnell/cab"
	"bogenschnell/cab/look"
	"bogenschnell/internal/library"
	"bogenschnell/internal/record"
	"bogenschnell/internal/store"
	"bogenschnell/lessons"
)

// ProductName heads the window.
const ProductName = "Bogenschnell"

// Options is app.Options, which explains the fields.
type Options struct {
	Language   text.Language
	DataFolder string
	Messages   io.Writer
	Scenario   *lessons.Scenario
	Seed       *uint64
	Trainee    string
	Exam       *lessons.Variant
	File       string
}

// Shell is what all areas share.
type Shell struct {
	*kit.Pane
	App        fyne.App
	Options    Options
	Navigation Navigation
	Speaker    *audio.Speaker

	Settings store.Settings
	DB       *store.DB
	Person   store.Person // who trains; without a name until that is known
	Library  library.Library

	currentEntry *kit.Button // of the side bar that is being built
	theme        look.Theme
	unsaved      []*record.Run // that the database has refused so far
	notices      []string      // to be shown once, on the next screen with room for them
	soundNotice  string        // the key of one more, which only the latest news of the sound is worth
}

// New makes the window, which is not shown yet, and opens the settings and the database.
func New(a fyne.App, options Options) *Shell {
	sh := &Shell{App: a, Options: options, Library: library.Library(options.DataFolder)}
	settings, err := store.LoadSettings(options.DataFolder)
	sh.Settings = settings
	sh.startTheme(WindowSize(settings))
	sh.Pane = kit.NewPane(a, ProductName, WindowSize(settings), text.In(options.Language))
	if err != nil {
		sh.noticeSettings("app.settings-unreadable", err)
	}
	sh.OnResize = sh.scaleTheme
	sh.Window.CenterOnScreen()
	sh.Window.SetMaster()
	sh.Window.SetFullScreen(settings.FullScreen)
	cab.AssignAll(settings.Keys)
	sh.OpenStore()
	return sh
}

// Seed is that of the options, or else a new one.
func (sh *Shell) Seed() uint64 {
	if sh.Options.Seed != nil {
		return *sh.Options.Seed
	}
	return rand.Uint64()
}
