package driving_test

import (
	"errors"
	"io"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/cabrun"
	"bogenschnell/app/internal/shell"
	"bogenschnell/app/internal/uitest"
	"bogenschnell/assets/text"
	"bogenschnell/audio"
	"bogenschnell/lessons"
)

// headset is a device that a test can pull out. It reads a little after each check.
type headset struct {
	pulled atomic.Bool
	stream atomic.Pointer[io.Reader]
}

func (*headset) Rest(bool) {}

func (h *headset) Play(stream io.Reader) error {
	h.stream.Store(&stream)
	return h.Err()
}

func (h *headset) Err() error {
	if h.pulled.Load() {
		return errors.New("pulled out")
	}
	time.AfterFunc(50*time.Millisecond, func() { _, _ = (*h.stream.Load()).Read(make([]byte, 64)) })
	return nil
}

func (h *headset) giveTo(u uitest.User) *headset {
	speaker, err := audio.OpenWatched(h)
	if err != nil {
		u.Fatal(err)
	}
	u.Cleanup(speaker.StopWatching)
	u.UseSpeaker(speaker)
	return h
}

func awaitWording(u uitest.User, key string) {
	u.Helper()
	for deadline := time.Now().Add(time.Minute); !strings.Contains(u.Shown(), u.T.T(key)); time.Sleep(20 * time.Millisecond) {
		u.Pass(20 * time.Millisecond)
		if u.RunPosted(); time.Now().After(deadline) {
			u.Fatalf("%s never came: %s", key, u.Shown())
		}
	}
}

func TestAnExamPausesWhenTheSoundIsLost(t *testing.T) {
	u := uitest.NewUser(t, shell.Options{})
	h := new(headset).giveTo(u)
	u.Tap("Prüfung", "Prüfungsfahrt")
	u.Press(fyne.KeyReturn)
	h.pulled.Store(true)
	awaitWording(u, "sound.lost-in-exam")
	h.pulled.Store(false)
	if awaitWording(u, "sound.back"); u.Drive().Running() {
		t.Error("it goes on before the driver is ready")
	}
	u.Press(fyne.KeyEscape, fyne.KeyEscape)
	u.Missing("Der Ton")
}

func TestAnExamThatLostItsSoundWhileItWasHeldWaitsForTheDriver(t *testing.T) {
	u := uitest.OpenLesson(t, "odometry", text.German)
	u.StartDrive(cabrun.Request{Run: lessons.NewRun(u.Options.Scenario, 1), Mode: cabrun.Exam, Assigned: true})
	u.Drive().Hold(true)
	u.Drive().FollowSound(true)
	u.Drive().Hold(false)
	u.Sees("deshalb ist die Prüfung angehalten")
	if u.Press(fyne.KeyEscape); !u.Drive().Running() {
		t.Error("it cannot be driven with the captions")
	}
}

func TestAPracticeGoesOnWithCaptions(t *testing.T) {
	u := uitest.OpenLesson(t, "odometry", text.German)
	h := new(headset).giveTo(u)
	u.Press(fyne.KeyReturn)
	h.pulled.Store(true)
	awaitWording(u, "sound.lost")
	caption := u.T.T("cab.sound", text.String("names", ""))
	u.WaitFor("a caption", func() bool { return u.Drive().Run().Snapshot().Sounds != 0 })
	u.Sees(strings.TrimSpace(caption))
}

func TestAMachineWithoutSoundCanSitAnExam(t *testing.T) {
	u, h := uitest.NewUser(t, shell.Options{}), new(headset)
	h.pulled.Store(true)
	h.giveTo(u)
	u.Study.ShowHome()
	u.Sees("Kein Tongerät")
	u.Tap("Prüfung", "Prüfungsfahrt")
	u.Press(fyne.KeyReturn)
	if u.RunPosted(); !u.Drive().Running() {
		t.Errorf("it does not run: %s", u.Shown())
	}
}
