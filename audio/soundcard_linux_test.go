package audio

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync/atomic"
	"syscall"
	"testing"
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/units"
)

// soundServer is a PulseAudio of the test's own, and the only device that ALSA knows.
type soundServer struct {
	*testing.T
	folder  string
	process *exec.Cmd
}

func newSoundServer(t *testing.T) *soundServer {
	if _, err := exec.LookPath("pulseaudio"); err != nil && os.Getenv("BOGENSCHNELL_E2E") == "required" {
		t.Fatal(err)
	} else if err != nil {
		t.Skip("pulseaudio is missing; `make test` installs it")
	}
	s := &soundServer{T: t, folder: t.TempDir()}
	config := filepath.Join(s.folder, "alsa.conf")
	if err := os.WriteFile(config, []byte("pcm.!default { type pulse }\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	t.Setenv("HOME", s.folder)
	t.Setenv("XDG_RUNTIME_DIR", s.folder)
	t.Setenv("ALSA_CONFIG_PATH", config)
	t.Setenv("PULSE_SERVER", "unix:"+filepath.Join(s.folder, "socket"))
	t.Cleanup(s.kill)
	return s
}

func (s *soundServer) start() {
	s.process = exec.Command("pulseaudio", "-n", "--exit-idle-time=-1", "--use-pid-file=no",
		"-L", "module-null-sink norewinds=1", "-L", "module-native-protocol-unix auth-anonymous=1 socket="+filepath.Join(s.folder, "socket"))
	if err := s.process.Start(); err != nil {
		s.Fatal(err)
	}
}

func (s *soundServer) kill() {
	if s.process != nil {
		_ = s.process.Process.Kill()
		_ = s.process.Wait()
		s.process = nil
	}
}

func (s *soundServer) signal(signal syscall.Signal) {
	if err := s.process.Process.Signal(signal); err != nil {
		s.Fatal(err)
	}
}

// driveUntil steps a silent run until something holds.
func driveUntil(t *testing.T, speaker *Speaker, what string, holds func() bool) {
	t.Helper()
	for deadline := time.Now().Add(time.Minute); !holds(); time.Sleep(units.Tick) {
		if speaker.Sound(&engine.View{}); time.Now().After(deadline) {
			t.Fatalf("%s never came", what)
		}
	}
}

func TestTheSoundCardOutlivesItsServerAndItsFormat(t *testing.T) {
	server := newSoundServer(t)
	// The format changes only on Windows, so this stands in for that system's answer.
	var systemFormat atomic.Pointer[format]
	systemFormat.Store(&usualFormat)
	original := outputFormat
	outputFormat = func() (format, error) {
		if f := systemFormat.Load(); f != nil {
			return *f, nil
		}
		return format{}, errNoOutput
	}
	t.Cleanup(func() { outputFormat = original })

	speaker, err := OpenWatched(&SoundCard{})
	if err != nil || !speaker.Lost() {
		t.Fatalf("without a server: %v, and lost is %v", err, speaker.Lost())
	}
	defer speaker.StopWatching()
	playing := func(spec string) func() bool {
		return func() bool {
			if speaker.Lost() {
				return false
			}
			streams, _ := exec.Command("pactl", "list", "short", "sink-inputs").Output()
			return strings.Contains(string(streams), spec)
		}
	}

	server.start()
	driveUntil(t, speaker, "stereo from a late server", playing("2ch 48000Hz"))

	server.kill()
	driveUntil(t, speaker, "the loss of the server", speaker.Lost)
	server.start()
	driveUntil(t, speaker, "sound from the restarted server", playing("2ch 48000Hz"))

	server.signal(syscall.SIGSTOP)
	driveUntil(t, speaker, "the loss to a hung server", speaker.Lost)
	speaker.rest(true) // it must not wait for the server
	server.signal(syscall.SIGCONT)
	driveUntil(t, speaker, "sound from the server that goes on", playing("2ch 48000Hz"))

	systemFormat.Store(&format{44100, 2})
	driveUntil(t, speaker, "sound at another rate", playing("2ch 44100Hz"))

	systemFormat.Store(nil)
	driveUntil(t, speaker, "the loss of a device that oto does not miss", speaker.Lost)
	if _, err := Open(&SoundCard{}); !errors.Is(err, errNoOutput) {
		t.Errorf("opening without a device: %v", err)
	}
}
