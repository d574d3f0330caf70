// Package app opens the window. The screens are in the packages below it, which internal/wiring connects.
package app

import (
	"fmt"
	"io"
	"os"
	"runtime"
	"runtime/debug"
	"sync"

	"fyne.io/fyne/v2"
	fyneapp "fyne.io/fyne/v2/app"

	"bogenschnell/app/internal/parts"
	"bogenschnell/app/internal/shell"
	"bogenschnell/app/internal/wiring"
	"bogenschnell/assets"
	"bogenschnell/assets/text"
	"bogenschnell/audio"
	"bogenschnell/internal/crash"
	"bogenschnell/internal/desktop"
	"bogenschnell/internal/desktop/joystick"
	"bogenschnell/internal/quiet"
	"bogenschnell/internal/store"
	"bogenschnell/lessons"
)

// Options is what the window is opened with.
type Options struct {
	Language   text.Language
	DataFolder string            // empty for the user's own
	Messages   io.Writer         // for what is also said in the terminal
	Scenario   *lessons.Scenario // to go straight into; nil for the home screen
	Seed       *uint64           // nil for a new one in each run
	Trainee    string            // empty for whoever trained last
	Exam       *lessons.Variant  // to go straight into a drawn exam; otherwise nil
	File       string            // to open as what it is; otherwise empty
}

// windowError is a reason why there can be no window: the key of its wording.
type windowError string

func (e windowError) Error() string { return e.Say(text.In(text.English)) }

// Say words the reason and its remedy.
func (e windowError) Say(t *text.Translator) string { return t.T(string(e)) }

const (
	errNoDisplay windowError = "app.no-display"
	errNoOpenGL  windowError = "app.no-opengl"
)

// Run opens the window, and returns when it has been closed.
func Run(options Options) error {
	if runtime.GOOS == "linux" && os.Getenv("DISPLAY") == "" {
		return errNoDisplay
	}
	folder := store.Folder(options.DataFolder)
	defer crash.Watch(folder)()
	awaitSpeaker := prepare()
	icon := fyne.NewStaticResource("icon.png", assets.Icon)
	fyneapp.SetMetadata(fyne.AppMetadata{Name: shell.ProductName, Icon: icon, Release: true, Migrations: map[string]bool{"fyneDo": true}})
	a := fyneapp.New()

	var rooms *wiring.Rooms
	if err := showWindow(func() {
		rooms = wiring.New(a, shell.Options(options))
		rooms.Desktop, rooms.Desks.Devices = desktop.System{}, new(joystick.Reader).Devices
		openWindow(rooms.Shell)
		rooms.UseSpeaker(awaitSpeaker())
		for _, log := range crash.Unseen(folder) {
			rooms.Notice(rooms.T.T("app.crashed", text.String("file", log)))
		}
		rooms.Start()
		rooms.ShowWindow()
	}); err != nil {
		return err
	}
	if rooms.Speaker.Lost() {
		fmt.Fprintln(options.Messages, rooms.T.T("app.no-sound"))
	}
	a.Run()
	rooms.ShutDown()
	return nil
}

// prepare does on the other cores what the first screen would wait for.
func prepare() (awaitSpeaker func() *audio.Speaker) {
	awaitSpeaker = sync.OnceValue(func() *audio.Speaker {
		speaker, _ := audio.OpenWatched(&audio.SoundCard{}) // the nil speaker counts as lost
		return speaker
	})
	go awaitSpeaker()
	go func() { _, _ = lessons.Catalogue() }() // it keeps its result
	return awaitSpeaker
}

// openWindow starts OpenGL, which takes long enough for the other cores to prepare what the first screen is drawn with.
func openWindow(sh *shell.Shell) {
	var preparing sync.WaitGroup
	preparing.Go(loadFonts)
	preparing.Go(func() { parts.PrepareCover(sh) })
	go func() {
		preparing.Wait()
		collectSooner()
	}()
	sh.OpenWindow()
	preparing.Wait()
}

// loadFonts needs the theme. Nothing else may measure or draw a text until it returns.
func loadFonts() {
	for _, bold := range []bool{false, true} {
		fyne.MeasureText(shell.ProductName, 1, fyne.TextStyle{Bold: bold})
	}
}

// collectSooner lets the heap grow by a third between collections, where Go would let it double. Nearly all
// of it is fonts and pictures that stay, and a frame leaves little garbage.
func collectSooner() {
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(33)
	}
	runtime.GC() // the first screen then finds memory that the system has already handed over
}

// showWindow turns Fyne's ways of failing, a log line and perhaps a panic after
// it, into an error.
func showWindow(show func()) (err error) {
	defer func() {
		switch {
		case quiet.Logged("window creation error") || quiet.Logged("PlatformError: WGL") || quiet.Logged("PlatformError: GLX"):
			err = errNoOpenGL
		case quiet.Logged("failed to initialise GLFW") || quiet.Logged("Failed to open display"):
			err = errNoDisplay
		default:
			return
		}
		_ = recover()
	}()
	show()
	return nil
}
