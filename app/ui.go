package app

import (
	"math/rand/v2"
	"strings"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/kit"
	"bogenschnell/assets/text"
	"bogenschnell/audio"
	"bogenschnell/cab"
	"bogenschnell/cab/look"
	"bogenschnell/internal/library"
	"bogenschnell/internal/record"
	"bogenschnell/internal/report"
	"bogenschnell/internal/store"
	"bogenschnell/lessons/drill"
)

// openingSize is small enough for a 1366×768 laptop with its task bar.
var openingSize = fyne.NewSize(1216, 684)

// ui is what the screens share.
type ui struct {
	*kit.Pane
	app     fyne.App
	theme   look.Theme
	options Options
	speaker *audio.Speaker
	// post has a function called on the window's goroutine.
	post     func(func())
	monitor  func() fyne.Size // its room in pixels; may be nil
	listenAt string           // for a class; empty for the usual address

	settings store.Settings
	db       *store.DB
	person   store.Person  // who trains; without a name until that is known
	unsaved  []*record.Run // that the database has refused so far
	library  library.Library
	deck     *drill.Deck // of the person's variant, once it is needed

	notices  []string   // to be shown once, on the next screen with room for them
	sequence []exercise // the course that the last exercise was opened from
	opened   string     // the id of that exercise

	driving *drive   // the run under way; this and the rest may be nil
	console *console // its window is open
	editor  *editor  // it is open, perhaps behind a trial run
	seat    *seat
	class   *class
}

func newUI(a fyne.App, options Options) *ui {
	u := &ui{app: a, options: options, post: fyne.Do, library: library.Library(options.DataFolder)}
	settings, err := store.LoadSettings(options.DataFolder)
	u.settings, u.theme = settings, look.ThemeFor(windowSize(settings))
	a.Settings().SetTheme(u.theme)
	u.Pane = kit.NewPane(a, name, windowSize(settings), text.In(options.Language))
	if err != nil {
		u.noticeSettings("app.settings-unreadable", err)
	}
	u.OnResize = u.scaleTheme
	u.Window.CenterOnScreen()
	u.Window.SetMaster()
	u.Window.SetCloseIntercept(u.askToQuit)
	u.Window.SetFullScreen(settings.FullScreen)
	cab.AssignAll(settings.Keys)
	u.openStore()
	return u
}

func (u *ui) scaleTheme(size fyne.Size) {
	if theme := look.ThemeFor(size); theme != u.theme {
		u.theme = theme
		fyne.Do(func() { u.app.Settings().SetTheme(u.theme) })
	}
}

func (u *ui) start() {
	people := u.findPerson()
	switch {
	case u.options.Exam != nil:
		u.showExamOn(*u.options.Exam)
	case u.options.Scenario != nil:
		u.showBriefing(exercise{id: u.options.Scenario.ID, Scenario: u.options.Scenario})
	case u.person.Name == "" && people == 0:
		u.showWelcome()
	case u.options.Trainee == "" && people > 1:
		u.showPeople()
	default:
		u.showHome()
	}
}

// askToQuit is what closing the window does.
func (u *ui) askToQuit() {
	if full := u.Window.FullScreen(); full != u.settings.FullScreen {
		u.settings.FullScreen = full
		u.saveSettings()
	}
	d := u.driving
	if d != nil {
		d.pause()
	}
	switch {
	case u.editor != nil:
		u.editor.ifNothingIsLost(u.Window.Close)
	case d != nil && d.manner == examined && d.task == nil:
		d.askToBreakOff(u.Window.Close)
	default:
		u.Window.Close()
	}
}

// shutDown comes after the window has closed. An exam counts as broken off, and a class can be resumed.
func (u *ui) shutDown() {
	if d := u.driving; d != nil && d.manner == examined && d.task == nil {
		u.unsaved = append(u.unsaved, d.record())
	}
	u.saveRuns()
	if u.seat != nil {
		u.seat.close()
	}
	if u.class != nil {
		u.class.close()
	}
	_ = u.db.Close() // all is on the disk already
}

func (u *ui) seed() uint64 {
	if u.options.Seed != nil {
		return *u.options.Seed
	}
	return rand.Uint64()
}

func (u *ui) notice(words string) { u.notices = append(u.notices, words) }

// failed makes a notice of an error, and reports whether there is one.
func (u *ui) failed(err error) bool {
	if err != nil {
		u.notice(report.Error(err, u.T))
	}
	return err != nil
}

// refused shows an error at once, and reports whether there is one.
func (u *ui) refused(err error) bool {
	if err != nil {
		u.Tell(u.T.T("app.failed"), report.Error(err, u.T))
	}
	return err != nil
}

// putNotices shows the waiting notices, and forgets them. It gives the height that they take.
func (u *ui) putNotices(b *look.Board, box look.Box) float32 {
	words := strings.Join(u.notices, " ")
	if u.notices = nil; words == "" {
		return 0
	}
	box.H = min(box.H, kit.Height(words, box.W-kit.ScrollBar, kit.Alert)+2)
	kit.List(b, box, func(b *look.Board) float32 {
		return kit.Lines(b, look.At(0, 0, box.W-kit.ScrollBar, 1000), words, kit.Alert)
	})
	return box.H
}

// lessonText words a text of a lesson, with the names of the keys filled in.
func (u *ui) lessonText(words text.Local) string { return cab.WithKeys(words.In(u.T.Language()), u.T) }

// choice is a button with a wording.
func (u *ui) choice(key string, do func()) kit.Choice { return kit.Choice{Label: u.T.T(key), Do: do} }

// mainChoice is one that stands out.
func (u *ui) mainChoice(key string, do func()) kit.Choice {
	return kit.Choice{Label: u.T.T(key), Do: do, Chosen: true}
}

func count(name string, n int) text.Arg { return text.Number(name, float64(n), 0) }
