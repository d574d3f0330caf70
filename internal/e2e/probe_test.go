//go:build linux

package e2e

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/jezek/xgb"
	"github.com/jezek/xgb/damage"
	"github.com/jezek/xgb/xproto"
	"github.com/jezek/xgb/xtest"
)

// probe measures a program from outside, so that the app and the baseline are measured alike.
// The X server tells it of each frame that the program puts on the screen.
type probe struct {
	*desk
	x       *xgb.Conn
	process *exec.Cmd
	id      xproto.Window
	frames  chan time.Time
	began   time.Time // when the process was started
}

func (d *desk) must(errs ...error) {
	d.Helper()
	if err := errors.Join(errs...); err != nil {
		d.Fatal(err)
	}
}

func (d *desk) baseline(args ...string) *exec.Cmd {
	return d.command(filepath.Join(buildFolder, "baseline"), args...)
}

// watch starts a program, and gives it the keyboard once its first screen is there.
func (d *desk) watch(c *exec.Cmd) *probe {
	p := d.launch(c)
	p.untilComplete()
	d.must(xproto.SetInputFocusChecked(p.x, xproto.InputFocusParent, p.id, xproto.TimeCurrentTime).Check())
	return p
}

// launch starts a program, and waits for its window.
func (d *desk) launch(c *exec.Cmd) *probe {
	x := d.connect()
	d.must(damage.Init(x), xtest.Init(x))
	_, err := damage.QueryVersion(x, 1, 1).Reply()
	root := xproto.Setup(x).DefaultScreen(x).Root
	d.must(err, xproto.ChangeWindowAttributesChecked(x, root, xproto.CwEventMask, []uint32{xproto.EventMaskSubstructureNotify}).Check())
	p, mapped := &probe{desk: d, x: x, process: c, frames: make(chan time.Time, 1<<18)}, make(chan xproto.Window, 8)
	go p.listen(mapped)
	p.began = time.Now()
	d.start(c)
	giveUp := time.AfterFunc(patience, func() { panic("no window came: " + c.String()) })
	defer giveUp.Stop()
	p.id = <-mapped
	return p
}

// untilComplete gives the time from the start of the process to the first frame that looks as the window does once it has
// been still for a second. So neither an empty window counts, nor a screen of which something is yet to come.
func (p *probe) untilComplete() time.Duration {
	var shown time.Time
	var picture []byte
	for ; time.Since(p.began) < patience; time.Sleep(2 * time.Millisecond) {
		if len(p.frames) > 0 {
			p.forgetFrames()
			if at, now := time.Now(), p.stripes(); !bytes.Equal(now, picture) {
				shown, picture = at, now
			}
		}
		if time.Since(shown) > time.Second && len(picture) > 4 && !bytes.Equal(picture[4:], picture[:len(picture)-4]) { // of more than one colour
			return shown.Sub(p.began)
		}
	}
	p.Fatal("the first screen never came")
	return 0
}

func (p *probe) listen(mapped chan<- xproto.Window) {
	for {
		switch event, err := p.x.WaitForEvent(); e := event.(type) {
		case xproto.MapNotifyEvent:
			id, _ := damage.NewDamageId(p.x)
			damage.Create(p.x, id, xproto.Drawable(e.Window), damage.ReportLevelRawRectangles)
			mapped <- e.Window
		case damage.NotifyEvent:
			if e.Area.Y == 0 { // a frame may come in several strips
				p.frames <- time.Now()
			}
		case nil:
			if err == nil {
				return
			}
		}
	}
}

func (p *probe) stop() {
	p.must(p.process.Process.Kill())
	_ = p.process.Wait() // it tells of the signal
	p.x.Close()
}

// resize asks until the size holds, since the app fits its window to the screen just after its first frame.
func (p *probe) resize(size image.Point) {
	const place = xproto.ConfigWindowX | xproto.ConfigWindowY | xproto.ConfigWindowWidth | xproto.ConfigWindowHeight
	p.await("the size of the window", func() bool {
		p.must(xproto.ConfigureWindowChecked(p.x, p.id, place, []uint32{0, 0, uint32(size.X), uint32(size.Y)}).Check())
		time.Sleep(1500 * time.Millisecond)
		return p.size() == size
	})
}

func (p *probe) size() image.Point {
	shape, err := xproto.GetGeometry(p.x, xproto.Drawable(p.id)).Reply()
	p.must(err)
	return image.Pt(int(shape.Width), int(shape.Height))
}

func (p *probe) pixel(at image.Point) uint32 { return p.pixelOf(p.x, p.id, at) }

// stripes gives some rows of pixels from all over the window. Reading all of it would hold the program up.
func (p *probe) stripes() (pixels []byte) {
	const apart = 23
	var rows []xproto.GetImageCookie
	for y, size := apart, p.size(); y < size.Y; y += apart {
		rows = append(rows, xproto.GetImage(p.x, xproto.ImageFormatZPixmap, xproto.Drawable(p.id), 0, int16(y), uint16(size.X), 1, ^uint32(0)))
	}
	for _, row := range rows {
		reply, err := row.Reply()
		p.must(err)
		pixels = append(pixels, reply.Data...)
	}
	return pixels
}

// The codes of some keys on the virtual screen's keyboard.
const keyEscape, keyReturn, keyB, keyL = 9, 36, 56, 46

func (p *probe) press(code byte) time.Time {
	at := time.Now()
	xtest.FakeInput(p.x, xproto.KeyPress, code, 0, 0, 0, 0, 0)
	p.must(xtest.FakeInputChecked(p.x, xproto.KeyRelease, code, 0, 0, 0, 0, 0).Check())
	return at
}

func (p *probe) forgetFrames() {
	for len(p.frames) > 0 {
		<-p.frames
	}
}

// pace is how a program draws.
type pace struct {
	perSecond float64       // frames
	processor time.Duration // for a frame, in all threads, those of software OpenGL among them
	slow      time.Duration // the 99th percentile of the time from a frame to the next
	peakMB    float64
}

func (p *probe) pace(during time.Duration) pace {
	p.forgetFrames()
	before := p.processorTime()
	time.Sleep(during)
	used, count := p.processorTime()-before, len(p.frames)
	if count < 2 {
		p.Fatal("the picture stands still")
	}
	var times []time.Duration
	for last := <-p.frames; len(times) < count-1; {
		next := <-p.frames
		times, last = append(times, next.Sub(last)), next
	}
	slices.Sort(times)
	return pace{float64(count) / during.Seconds(), used / time.Duration(count), times[len(times)*99/100], p.megabytes("VmHWM")}
}

// megabytes reads a figure of the process, such as VmHWM for its peak of memory.
func (p *probe) megabytes(name string) float64 {
	status, err := os.ReadFile(fmt.Sprintf("/proc/%d/status", p.process.Process.Pid))
	p.must(err)
	kilobytes, err := strconv.ParseFloat(string(regexp.MustCompile(name + `:\s*(\d+)`).FindSubmatch(status)[1]), 64)
	p.must(err)
	return kilobytes / 1024
}

// processorTime is what the process has used so far.
func (p *probe) processorTime() (sum time.Duration) {
	stat, err := os.ReadFile(fmt.Sprintf("/proc/%d/stat", p.process.Process.Pid))
	p.must(err)
	for _, field := range strings.Fields(string(stat))[13:15] {
		hundredths, err := strconv.Atoi(field)
		p.must(err)
		sum += time.Duration(hundredths) * 10 * time.Millisecond
	}
	return sum
}

// load is the share of one core that the process uses, in percent.
func (p *probe) load(during time.Duration) float64 {
	before := p.processorTime()
	time.Sleep(during)
	return 100 * (p.processorTime() - before).Seconds() / during.Seconds()
}

// untilLoud gives the time from a key to the first loud sample in the recording. It waits for the last warning to end.
func (p *probe) untilLoud(code byte) time.Duration {
	recording, err := os.Open(p.path("sound.raw"))
	p.must(err)
	defer recording.Close()
	loud := func() bool {
		chunk := make([]byte, 1<<16)
		n, _ := recording.Read(chunk) // nothing new is no error
		for i := 1; i < n; i += 2 {
			if high := int8(chunk[i]); high > 24 || high < -25 { // above an idling engine and a click
				return true
			}
		}
		return false
	}
	time.Sleep(2700 * time.Millisecond)
	info, err := recording.Stat()
	p.must(err)
	_, err = recording.Seek(info.Size()&^1, 0)
	p.must(err)
	pressed := p.press(code)
	for ; !loud(); time.Sleep(time.Millisecond) {
		if time.Since(pressed) > patience {
			p.Fatal("no sound came")
		}
	}
	return time.Since(pressed)
}

func median[T time.Duration | float64](values []T) T {
	return slices.Sorted(slices.Values(values))[len(values)/2]
}

func milliseconds(d time.Duration) float64 { return d.Seconds() * 1000 }
