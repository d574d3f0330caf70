//go:build linux

package e2e

import (
	"fmt"
	"image"
	"os"
	"os/exec"
	"strings"
	"testing"
)

// addWindowManager gives the screen frames around its windows, and a task bar of some pixels at its foot.
func (d *desk) addWindowManager(taskBar int) {
	for _, tool := range []string{"openbox", "xprop", "xwininfo", "setxkbmap"} {
		if _, err := exec.LookPath(tool); err != nil && os.Getenv("BOGENSCHNELL_E2E") != "required" {
			d.Skipf("%s is missing; `make test` installs it", tool)
		}
	}
	config := d.write("openbox.xml", fmt.Sprintf(`<openbox_config xmlns="http://openbox.org/3.4/rc">
		<margins><bottom>%d</bottom></margins><theme><animateIconify>no</animateIconify></theme>
		<keyboard><keybind key="F9"><action name="ToggleMaximize"/></keybind><keybind key="F10"><action name="Close"/></keybind></keyboard>
		</openbox_config>`, taskBar))
	d.start(d.command("openbox", "--config-file", config, "--startup", "touch "+d.path("managed")))
	d.await("the window manager", func() bool {
		_, err := os.Stat(d.path("managed"))
		return err == nil
	})
}

func (d *desk) output(tool string, args ...string) string {
	output, err := d.command(tool, args...).CombinedOutput()
	if err != nil {
		d.Fatalf("%s %v: %v\n%s", tool, args, err, output)
	}
	return string(output)
}

// outline is the window with its frame.
func (d *desk) outline() image.Rectangle {
	info, extents := d.output("xwininfo", "-id", d.window), d.output("xprop", "-id", d.window, "_NET_FRAME_EXTENTS")
	number := func(after string) (n int) {
		_, rest, _ := strings.Cut(info, after)
		_, _ = fmt.Sscan(rest, &n)
		return n
	}
	var left, right, top, bottom int
	if _, err := fmt.Sscanf(extents, "_NET_FRAME_EXTENTS(CARDINAL) = %d, %d, %d, %d", &left, &right, &top, &bottom); err != nil {
		d.Fatal(extents, err)
	}
	x, y := number("Absolute upper-left X:"), number("Absolute upper-left Y:")
	return image.Rect(x-left, y-top, x+number("Width:")+right, y+number("Height:")+bottom)
}

func (d *desk) maximised() bool {
	return strings.Contains(d.output("xprop", "-id", d.window, "_NET_WM_STATE"), "MAXIMIZED_VERT")
}

func TestTheWindowKeepsClearOfTheTaskBarAndStaysMaximised(t *testing.T) {
	const taskBar = 72
	d := newDesk(t)
	d.addScreen()
	d.addWindowManager(taskBar)
	d.env = append(d.env, "FYNE_SCALE=1.5")
	d.open("open", "tilt")
	var fitted image.Rectangle
	d.await("a tall window in the middle, above the task bar", func() bool { // it is fitted just after its first screen
		fitted = d.outline()
		left, right := fitted.Min.X, 1920-fitted.Max.X
		return fitted.In(image.Rect(0, 0, 1920, 1080-taskBar)) && fitted.Dy() >= 990 && max(left-right, right-left) <= 2
	})

	d.xdotool("key", "F11")
	d.await("the full screen", func() bool { return d.outline().Dx() == 1920 })
	d.xdotool("key", "F11")
	d.await("the window as it was", func() bool { return d.outline().In(fitted.Inset(-1)) })

	d.xdotool("key", "F9")
	d.await("the maximised window", d.maximised)
	d.xdotool("key", "F10")
	d.await("the end", func() bool { return d.command("xwininfo", "-id", d.window).Run() != nil })
	d.open("open", "tilt")
	d.await("the maximised window, once more", d.maximised)
}

func TestAFileAsTheArgumentIsDrivenUnderACyrillicLayout(t *testing.T) {
	const keyB, keyV = "56", "55" // X11's codes, whatever is printed on the keys
	d := newDesk(t)
	d.addScreen()
	d.addWindowManager(0)
	d.output("setxkbmap", "ru")
	d.open(d.write("off.yaml", "{format: 1, vehicle: 411, line: heide, start: {state: cold}}"))
	d.xdotool("key", "--delay", "100", "Return", keyB, keyV, keyV)
	d.awaitColour("lamp Ü", lampUeOf411, blue)
}
