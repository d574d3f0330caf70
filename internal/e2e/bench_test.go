//go:build linux

package e2e

import (
	"fmt"
	"image"
	"slices"
	"strings"
	"testing"
	"time"
)

// docs/performance.md has the figures of these benchmarks. Each is run once: -benchtime 1x.

var laptop = image.Pt(1366, 768)

// curves rolls down a winding line at a steady 160 km/h or so, with nothing in its way.
func curves(km int) string {
	var bends []string
	for i := range km {
		bends = append(bends, fmt.Sprintf("{km: %d, radius: %d}", i, []int{900, 0, -1100, 0}[i%4]))
	}
	return fmt.Sprintf("format: 1\nvehicle: 411\nedition: 2014\nstart: {speed: 160}\n"+
		"line: {from_km: 0, to_km: %d, speeds: [{km: 0, rs: 200}], gradients: [{km: 0, permille: -5.2}], curves: [%s], datapoints: auto}\n", km, strings.Join(bends, ", "))
}

func benchDesk(b *testing.B) *desk {
	d := newDesk(b)
	d.addScreen()
	d.addSoundCard()
	b.ReportMetric(0, "ns/op")
	return d
}

func (d *desk) drive(scenario string, size image.Point) *probe {
	p := d.watch(d.program("open", d.write("bench.yaml", scenario)))
	p.resize(size)
	p.press(keyReturn)
	time.Sleep(2 * time.Second)
	return p
}

// compare reports a figure for the app, for the baseline, and the ratio of the two.
func compare(b *testing.B, unit string, app, baseline float64) {
	b.ReportMetric(app, unit)
	b.ReportMetric(baseline, unit+"-baseline")
	b.ReportMetric(app/baseline, unit+"-ratio")
}

func BenchmarkFrames(b *testing.B) {
	const during = 20 * time.Second
	for _, size := range []image.Point{laptop, {1920, 1080}} {
		b.Run(fmt.Sprintf("%dx%d", size.X, size.Y), func(b *testing.B) {
			d := benchDesk(b)
			var rate, slow, peak [2]float64
			for i := range 2 {
				var p *probe
				if i == 0 {
					p = d.drive(curves(10), size)
				} else {
					p = d.watch(d.baseline())
					p.resize(size)
				}
				times := p.frameTimes(during)
				rate[i], slow[i], peak[i] = float64(len(times))/during.Seconds(), milliseconds(times[len(times)*99/100]), p.megabytes("VmHWM")
				p.stop()
			}
			compare(b, "fps", rate[0], rate[1])
			compare(b, "p99-ms", slow[0], slow[1])
			compare(b, "peak-MB", peak[0], peak[1])
		})
	}
}

func BenchmarkStart(b *testing.B) {
	d := benchDesk(b)
	d.must(d.program("run", "tilt", "--trainee", "Anna").Run())
	var start, peak [2][]float64
	for i := range 2 * 9 {
		c := d.program()
		if i%2 == 1 {
			c = d.baseline()
		}
		p := d.watch(c)
		time.Sleep(time.Second)
		start[i%2], peak[i%2] = append(start[i%2], milliseconds(p.started)), append(peak[i%2], p.megabytes("VmHWM"))
		p.stop()
	}
	compare(b, "start-ms", median(start[0]), median(start[1]))
	compare(b, "peak-MB", median(peak[0]), median(peak[1]))
}

// BenchmarkKeyToLamp switches the battery off and on, and counts the frames up to the one in which lamp "GSt Ein" follows.
func BenchmarkKeyToLamp(b *testing.B) {
	p := benchDesk(b).drive(strings.Replace(curves(10), "411", "612", 1), laptop)
	lampGStOn := image.Pt(708, 443)
	var counts, times []float64
	for i := range 40 {
		time.Sleep(time.Duration(150+i%17) * time.Millisecond)
		before := p.pixel(lampGStOn)
		p.forgetFrames()
		pressed, count, shown := p.press(keyB), 0.0, time.Time{}
		for ; count == 0 || p.pixel(lampGStOn) == before; count++ {
			shown = <-p.frames
		}
		counts, times = append(counts, count), append(times, milliseconds(shown.Sub(pressed)))
	}
	b.ReportMetric(median(counts), "frames-median")
	b.ReportMetric(slices.Max(counts), "frames-most")
	b.ReportMetric(float64(len(slices.DeleteFunc(counts, func(n float64) bool { return n <= 2 }))), "of-40-slower-than-2")
	b.ReportMetric(median(times), "ms-median")
}

// BenchmarkWarningToSound has each turn of the circuit breaker make the radio ring.
func BenchmarkWarningToSound(b *testing.B) {
	const tries = 9
	d, scenario := benchDesk(b), "format: 1\nvehicle: 612\nline: erlental\nevents:\n  - {id: e0, time: 0, rail: dry}\n"
	for i := range tries {
		scenario += fmt.Sprintf("  - {id: e%d, after: e%d, when: {%s: breaker-off}, order: isolate-gnt}\n", i+1, i, []string{"while", "unless"}[i%2])
	}
	var delays [2][]time.Duration
	for i := range 2 {
		var p *probe
		if i == 0 {
			p = d.drive(scenario, laptop)
		} else {
			p = d.watch(d.baseline("-sound", "-still"))
		}
		for range tries {
			delays[i] = append(delays[i], p.untilLoud(keyL))
		}
		p.stop()
	}
	b.ReportMetric(milliseconds(median(delays[0])), "ms")
	b.ReportMetric(milliseconds(median(delays[1])), "ms-baseline")
}

func BenchmarkRest(b *testing.B) {
	const during = 10 * time.Second
	d := benchDesk(b)
	measure := func(name string, p *probe) {
		time.Sleep(4 * time.Second)
		b.ReportMetric(p.load(during), "%core-"+name)
		p.stop()
	}
	measure("welcome", d.watch(d.program()))
	measure("home", d.watch(d.program("--trainee", "Anna")))
	p := d.drive(curves(10), laptop)
	p.press(keyEscape)
	measure("pause", p)
	measure("baseline", d.watch(d.baseline("-still")))
}
