//go:build linux

package e2e

import (
	"encoding/binary"
	"encoding/json"
	"fmt"
	"image"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"golang.org/x/sys/unix"
)

// The kernel's numbers for the events of an Xbox 360 pad.
const (
	keyEvent, axisEvent = 1, 3

	buttonStart, buttonLeftStick = 0x13b, 0x13d
	hatX, hatY                   = 0x10, 0x11
	rightTrigger                 = 5
)

// gamePad is a fake one below GLFW. umockdev answers for its description, and its events are played into a pipe in place of
// the device's node, so that each can wait for the screen. There are no SYN events, after which GLFW would ask for the axes anew.
type gamePad struct {
	*desk
	node *os.File
}

func padDescription() string {
	bits := func(size int, set ...int) string {
		field := make([]byte, size)
		for _, bit := range set {
			field[bit/8] |= 1 << (bit % 8)
		}
		return fmt.Sprintf("%d %X", size, field)
	}
	lines := []string{
		"@DEV /dev/input/event0", "EVIOCGID 0 03005E048E021401", fmt.Sprintf("EVIOCGNAME(0) 9 %X", append([]byte("Fake pad"), make([]byte, 248)...)),
		"EVIOCGBIT(0) " + bits(4, 0, keyEvent, axisEvent),
		"EVIOCGBIT(1) " + bits(96, 0x130, 0x131, 0x133, 0x134, 0x136, 0x137, 0x13a, buttonStart, 0x13c, buttonLeftStick, 0x13e),
		"EVIOCGBIT(3) " + bits(8, 0, 1, 2, 3, 4, rightTrigger, hatX, hatY),
	}
	for axis, span := range map[int][2]int32{0: {-99, 99}, 1: {-99, 99}, 2: {0, 255}, 3: {-99, 99}, 4: {-99, 99}, rightTrigger: {0, 255}, hatX: {-1, 1}, hatY: {-1, 1}} {
		info, _ := binary.Append(nil, binary.NativeEndian, [6]int32{0, span[0], span[1]}) // its size is fixed
		lines = append(lines, strings.Replace(fmt.Sprintf("EVIOCGABS(%d) 0 %X", axis, info), "(0)", "", 1))
	}
	return strings.Join(lines, "\n") + "\n"
}

// prepareNodes puts the pipe in place. It also gives ALSA an empty file for each card that it looks for, since umockdev 0.17 aborts after 50 failed opens.
const prepareNodes = `set -e
mv events "$UMOCKDEV_DIR/dev/input/event0"
mkdir "$UMOCKDEV_DIR/dev/snd"
for n in $(seq 0 31); do : >"$UMOCKDEV_DIR/dev/snd/controlC$n"; : >"$UMOCKDEV_DIR/dev/aloadC$n"; done
exec "$@"`

// openWithPad is [desk.open] with a pad plugged in.
func (d *desk) openWithPad(args ...string) gamePad {
	device := "P: /devices/virtual/input/input0/event0\nN: input/event0\nE: DEVNAME=/dev/input/event0\nE: SUBSYSTEM=input\nA: dev=13:64\n"
	d.must(syscall.Mkfifo(d.path("events"), 0o600))
	node, err := os.OpenFile(d.path("events"), os.O_RDWR, 0) // GLFW would spin on a pipe without a writer
	d.must(err)
	d.Cleanup(func() { _ = node.Close() })
	d.env = append(d.env, "TMPDIR="+buildFolder) // short enough for the path of umockdev's socket
	d.Cleanup(func() { d.Logf("the terminal shows: %s", d.read("messages.txt")) })
	d.show(d.command("umockdev-run", append([]string{
		"--device", d.write("pad.umockdev", device), "--ioctl", "/dev/input/event0=" + d.write("pad.ioctl", padDescription()), "--",
		"sh", "-c", prepareNodes, "sh",
	}, d.program(args...).Args...)...))
	return gamePad{d, node}
}

func (p gamePad) send(kind, code uint16, value int32) {
	p.must(binary.Write(p.node, binary.NativeEndian, struct {
		Time       syscall.Timeval
		Kind, Code uint16
		Value      int32
	}{Kind: kind, Code: code, Value: value}))
}

// play waits until the program has read an event, and then for the rest of that frame, so that no frame gets two.
func (p gamePad) play(kind, code uint16, values ...int32) {
	for _, value := range values {
		for _, event := range []uint16{kind, 4} { // the second is of a kind that GLFW passes over
			p.send(event, code, value)
			p.await("the reading of an event", p.isRead)
			time.Sleep(20 * time.Millisecond)
		}
	}
}

func (p gamePad) isRead() bool {
	waiting, err := unix.IoctlGetInt(int(p.node.Fd()), unix.TIOCINQ)
	p.must(err)
	return waiting == 0
}

func (p gamePad) unplug() {
	nodes, err := filepath.Glob(filepath.Join(buildFolder, "umockdev.*/dev/input/event0"))
	if err != nil || len(nodes) != 1 {
		p.Fatal(nodes, err)
	}
	p.must(os.Remove(nodes[0]))
}

func TestAGamePadStartsThe411WhoseTestFlashesAndSpeaks(t *testing.T) {
	d := newDesk(t)
	d.addScreen()
	d.addSoundCard()
	pad := d.openWithPad("open", "switch-on", "--vehicle", "411")
	d.xdotool("key", "Return")
	pad.play(keyEvent, buttonStart, 0) // a device is first read as it stands
	pad.play(keyEvent, buttonLeftStick, 1, 0)
	pad.play(axisEvent, hatY, -1, 0, -1, 0)
	d.awaitColour("lamp Ü", lampUeOf411, blue)
	d.await("Ü going dark again", func() bool { return d.colourAt(lampUeOf411) != blue })
	pad.play(axisEvent, hatX, -1, 0)
	d.awaitColour("lamp G", lampGOf411, red)
	d.await("the voice", func() bool { return d.heard("voice-achtung-gnt") })
	if d.heard("buzzer") {
		t.Error("the 411 has no Schnarre")
	}

	paused := func() bool { return d.colourAt(image.Pt(196, 200)) == panel }
	pad.play(keyEvent, buttonStart, 1, 0)
	d.await("the pause", paused)
	pad.play(keyEvent, buttonStart, 1, 0)
	d.await("the end of the pause", func() bool { return !paused() })
	pad.unplug()
	d.await("the pause after unplugging", paused)
}

func TestAGamePadDrivesARunToItsEnd(t *testing.T) {
	d := newDesk(t)
	d.addScreen()
	d.addSoundCard()
	pad := d.openWithPad("open", d.write("short.yaml", "format: 1\nvehicle: 612\nline: {from_km: 0, to_km: 2, speeds: [{km: 0, rs: 80}]}\n"+
		"start: {km: 0.5, speed: 0}\nend: {km: 0.502}\n"))
	d.xdotool("key", "Return")
	pad.play(keyEvent, buttonStart, 0)
	pad.play(axisEvent, rightTrigger, 0, 255, 0, 255, 0, 255, 0, 255)
	var results []struct{ Passed bool }
	d.await("the stored run", func() bool {
		output, err := d.program("results", "--json").Output()
		return err == nil && json.Unmarshal(output, &results) == nil && len(results) > 0
	})
	if !results[0].Passed {
		t.Error("the run that the trigger drove has not passed")
	}
}
