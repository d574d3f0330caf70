//go:build linux

package e2e

import (
	"errors"
	"image"
	"os/exec"
	"strings"
	"testing"
)

const (
	panel   = 0x1f242b
	sideBar = 0x0b0d10
	blue    = 0x2f7bff
	red     = 0xff3b30
)

// A corner of each lamp, clear of its lettering.
var (
	lampUe = image.Pt(699, 532)
	lampS  = image.Pt(828, 532)

	// The 411 shows its lamps on a screen.
	lampUeOf411 = image.Pt(654, 497)
	lampGOf411  = image.Pt(730, 497)
)

// fastScenario is admitted at once, and rolls along at just under its limit.
const fastScenario = `format: 1
vehicle: 612
edition: 2014
start: {speed: 59}
line:
  from_km: 0
  to_km: 5
  speeds: [{km: 0, rs: 60}]
  datapoints: [{km: 0.01, kind: group}]
`

func TestSpeedingShowsTheLampsAndSoundsTheSchnarre(t *testing.T) {
	d := newDesk(t)
	d.addScreen()
	d.addSoundCard()
	d.open("open", d.write("fast.yaml", fastScenario))
	d.xdotool("key", "Return")
	d.awaitColour("lamp Ü", lampUe, blue)
	if d.colourAt(lampS) == red || d.heard("buzzer-intermittent") {
		t.Fatal("the GNT steps in before the train is too fast")
	}

	d.xdotool("keydown", "w")
	d.awaitColour("lamp S", lampS, red)
	d.xdotool("keyup", "w")
	d.await("the Schnarre", func() bool { return d.heard("buzzer-intermittent") })
	warning, background := d.levels("buzzer-intermittent")
	t.Logf("the Schnarre has %.1f dB, the train before it at most %.1f dB", warning, background)
	if background < -40 || warning < background+12 {
		t.Error("the train must be heard, and the Schnarre 12 dB above it")
	}
	if messages := d.read("messages.txt"); len(messages) > 0 {
		t.Errorf("the terminal shows: %s", messages)
	}
}

func TestWithoutASoundDeviceItSaysSoOnceAndRunsOn(t *testing.T) {
	d := newDesk(t)
	d.addScreen()
	d.open("open", d.write("fast.yaml", fastScenario), "--lang", "en")
	d.xdotool("key", "Return")
	d.awaitColour("lamp Ü", lampUe, blue)
	if messages := string(d.read("messages.txt")); !strings.HasPrefix(messages, "No sound device") || strings.Count(messages, "\n") != 1 {
		t.Errorf("the terminal shows: %s", messages)
	}
}

func TestWithoutAWindowItSaysWhy(t *testing.T) {
	for name, c := range map[string]struct {
		prepare func(*desk)
		want    string
	}{
		"no display":      {func(*desk) {}, "No display"},
		"a false display": {func(d *desk) { d.env = append(d.env, "DISPLAY=nonsense") }, "No display"},
		"no OpenGL":       {func(d *desk) { d.addScreen("-extension", "GLX") }, "The window needs OpenGL"},
	} {
		t.Run(name, func(t *testing.T) {
			d := newDesk(t)
			c.prepare(d)
			output, err := d.program("--lang", "en").CombinedOutput()
			exit, _ := errors.AsType[*exec.ExitError](err)
			if exit == nil || exit.ExitCode() != 2 || !strings.HasPrefix(string(output), c.want) || strings.Count(string(output), "\n") != 1 {
				t.Errorf("%v: %s", err, output)
			}
		})
	}
}
