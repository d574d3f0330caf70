//go:build linux

package e2e

import (
	"bufio"
	"flag"
	"image"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/jezek/xgb"
	"github.com/jezek/xgb/xproto"
)

// patience bounds every wait. It is no measure of speed.
const patience = 90 * time.Second

var (
	buildFolder string
	binaryFile  = flag.String("program", "", "the full path of a binary to try, in place of one built from this source")
)

func TestMain(m *testing.M) {
	var err error
	if buildFolder, err = os.MkdirTemp("", "bogenschnell"); err != nil {
		panic(err)
	}
	code := m.Run()
	_ = os.RemoveAll(buildFolder)
	os.Exit(code)
}

var build = sync.OnceValues(func() ([]byte, error) {
	args := []string{"build", "-tags", "no_emoji,no_animations", "-o", buildFolder, "bogenschnell/internal/e2e/baseline"}
	if *binaryFile == "" {
		args = append(args, "bogenschnell")
	} else if err := os.Symlink(*binaryFile, filepath.Join(buildFolder, "bogenschnell")); err != nil {
		return nil, err
	}
	return exec.Command("go", args...).CombinedOutput()
})

// desk is a virtual screen, and perhaps a sound card, with the program on it.
type desk struct {
	testing.TB
	folder  string
	env     []string
	window  string
	display string
}

func newDesk(t testing.TB) *desk {
	for _, tool := range []string{"Xvfb", "xdotool", "import", "pulseaudio", "parec", "umockdev-run"} {
		if _, err := exec.LookPath(tool); err != nil && os.Getenv("BOGENSCHNELL_E2E") == "required" {
			t.Fatal(err)
		} else if err != nil {
			t.Skipf("%s is missing; `make test` installs it", tool)
		}
	}
	if output, err := build(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	d := &desk{TB: t, folder: t.TempDir()}
	d.write("alsa.conf", "") // no sound card, unless one is added
	d.env = []string{
		"PATH=" + os.Getenv("PATH"), "HOME=" + d.folder, "XDG_RUNTIME_DIR=" + d.folder, "LANG=C",
		"ALSA_CONFIG_PATH=" + d.path("alsa.conf"), "FYNE_DISABLE_DPI_DETECTION=1", "FYNE_THEME=dark",
	}
	return d
}

func (d *desk) path(name string) string { return filepath.Join(d.folder, name) }

func (d *desk) write(name, content string) string {
	if err := os.WriteFile(d.path(name), []byte(content), 0o600); err != nil {
		d.Fatal(err)
	}
	return d.path(name)
}

func (d *desk) read(name string) []byte {
	data, err := os.ReadFile(d.path(name))
	if err != nil {
		d.Fatal(err)
	}
	return data
}

func (d *desk) create(name string) *os.File {
	f, err := os.Create(d.path(name))
	if err != nil {
		d.Fatal(err)
	}
	d.Cleanup(func() { f.Close() })
	return f
}

func (d *desk) command(name string, args ...string) *exec.Cmd {
	c := exec.Command(name, args...)
	c.Env, c.Dir = d.env, d.folder
	return c
}

// start runs a process until the test ends.
func (d *desk) start(c *exec.Cmd) {
	if err := c.Start(); err != nil {
		d.Fatal(err)
	}
	d.Cleanup(func() {
		_ = c.Process.Signal(syscall.SIGTERM)
		kill := time.AfterFunc(5*time.Second, func() { _ = c.Process.Kill() })
		defer kill.Stop()
		_ = c.Wait()
	})
}

func (d *desk) await(what string, done func() bool) {
	d.Helper()
	for deadline := time.Now().Add(patience); !done(); time.Sleep(40 * time.Millisecond) {
		if time.Now().After(deadline) {
			d.Fatalf("%s never came", what)
		}
	}
}

func (d *desk) addScreen(options ...string) {
	c := d.command("Xvfb", append([]string{"-displayfd", "1", "-noreset", "-nolisten", "tcp", "-screen", "0", "1920x1080x24"}, options...)...)
	out, err := c.StdoutPipe()
	if err != nil {
		d.Fatal(err)
	}
	d.start(c)
	number, err := bufio.NewReader(out).ReadString('\n')
	if err != nil {
		d.Fatal("Xvfb did not start:", err)
	}
	d.display = ":" + strings.TrimSpace(number)
	d.env = append(d.env, "DISPLAY="+d.display)
}

// addSoundCard records all that is played, at the pace of a real card, in sound.raw.
func (d *desk) addSoundCard() {
	d.start(d.command("pulseaudio", "-n", "--exit-idle-time=-1",
		"-L", "module-native-protocol-unix auth-anonymous=1 socket="+d.path("pulse.sock"),
		"-L", "module-null-sink sink_name=card rate=48000 channels=1 norewinds=1"))
	d.env = append(d.env, "PULSE_SERVER=unix:"+d.path("pulse.sock"))
	d.write("alsa.conf", "pcm.!default { type pulse }\n")
	d.await("the sound server", func() bool { return d.command("pactl", "get-sink-volume", "card").Run() == nil })
	recorder := d.command("parec", "-d", "card.monitor", "--raw", "--format=s16le", "--rate=48000", "--channels=1", "--latency-msec=20")
	recorder.Stdout = d.create("sound.raw")
	d.start(recorder)
}

func (d *desk) program(args ...string) *exec.Cmd {
	return d.command(filepath.Join(buildFolder, "bogenschnell"), append(args, "--data", d.path("data"))...)
}

// open starts the program, with its messages going to messages.txt, and waits for its first screen.
func (d *desk) open(args ...string) {
	d.show(d.program(args...))
}

func (d *desk) show(c *exec.Cmd) {
	c.Stderr = d.create("messages.txt")
	d.start(c)
	d.await("the window", func() bool {
		id, err := d.command("xdotool", "search", "--onlyvisible", "--name", "^Bogenschnell$").Output()
		d.window = strings.TrimSpace(string(id))
		return err == nil
	})
	d.xdotool("windowfocus", "--sync", d.window)
	d.await("the first screen", func() bool {
		top := d.colourAt(image.Pt(700, 4))
		return top == panel || top != 0 && d.colourAt(image.Pt(4, 4)) == sideBar
	})
}

func (d *desk) xdotool(args ...string) {
	if output, err := d.command("xdotool", args...).CombinedOutput(); err != nil {
		d.Fatalf("xdotool %v: %v\n%s", args, err, output)
	}
}

// colourAt reads the screen at a place given for a window of 1366×768. It asks for that pixel
// alone, since a whole screenshot can take longer on a busy machine than a lamp is lit.
func (d *desk) colourAt(p image.Point) uint32 {
	id, err := strconv.ParseUint(d.window, 10, 32)
	d.must(err)
	x := d.connect()
	defer x.Close()
	shape, err := xproto.GetGeometry(x, xproto.Drawable(id)).Reply()
	if err != nil {
		d.Fatalf("the window is gone: %v\n%s", err, d.read("messages.txt"))
	}
	return d.pixelOf(x, xproto.Window(id), image.Pt(p.X*int(shape.Width)/1366, p.Y*int(shape.Height)/768))
}

func (d *desk) connect() *xgb.Conn {
	xgb.Logger.SetOutput(io.Discard)
	x, err := xgb.NewConnDisplay(d.display)
	d.must(err)
	return x
}

func (d *desk) pixelOf(x *xgb.Conn, window xproto.Window, at image.Point) uint32 {
	reply, err := xproto.GetImage(x, xproto.ImageFormatZPixmap, xproto.Drawable(window), int16(at.X), int16(at.Y), 1, 1, ^uint32(0)).Reply()
	d.must(err)
	return xgb.Get32(reply.Data) & 0xffffff
}

func (d *desk) awaitColour(what string, p image.Point, colour uint32) {
	d.Helper()
	d.await(what, func() bool { return d.colourAt(p) == colour })
}
