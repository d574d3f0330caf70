//go:build linux

package e2e

import (
	"flag"
	"fmt"
	"image"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"
)

// docs/performance.md has the figures of these benchmarks. Each is run once: -benchtime 1x.
//
// One size's frames and processor time take about 40 s. With -artifacts -outputdir DIR, a picture of the scene is kept.
//
//	go test ./internal/e2e -run '^$' -benchtime 1x -bench Frames/1366
//
// -program FILE measures a binary that is already built, and -earlier FILE compares the peak memory with an older one's.
// -vehicle CLASS chooses the desk.

var (
	earlier = flag.String("earlier", "", "an older binary, whose peak memory the benchmarks compare with")
	vehicle = flag.String("vehicle", "411", "the class whose desk BenchmarkFrames shows")
)

var (
	laptop = image.Pt(1366, 768)
	fullHD = image.Pt(1920, 1080)
)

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

// busiest has all that the track view can show at once, at night in rain. A station is always in sight.
func busiest(vehicle string) string {
	scenario, err := os.ReadFile("testdata/busiest.yaml")
	if err != nil {
		panic(err)
	}
	return strings.Replace(string(scenario), "vehicle: 411", "vehicle: "+vehicle, 1)
}

func (d *desk) drive(scenario string, size image.Point) *probe {
	return d.driveWith(d.program("open", d.write("bench.yaml", scenario)), size)
}

func (d *desk) driveWith(c *exec.Cmd, size image.Point) *probe {
	p := d.watch(c)
	p.resize(size)
	p.press(keyReturn)
	time.Sleep(2 * time.Second)
	return p
}

// compare reports a figure for the app, for what it is measured against, and the ratio of the two.
func compare(b *testing.B, unit string, app float64, against string, other float64) {
	b.ReportMetric(app, unit)
	b.ReportMetric(other, unit+"-"+against)
	b.ReportMetric(app/other, unit+"-ratio-to-"+against)
}

func atBothSizes(b *testing.B, measure func(b *testing.B, size image.Point)) {
	for _, size := range []image.Point{laptop, fullHD} {
		b.Run(fmt.Sprintf("%dx%d", size.X, size.Y), func(b *testing.B) { measure(b, size) })
	}
}

// BenchmarkFrames compares the busiest scene with the two-picture window.
func BenchmarkFrames(b *testing.B) {
	const during = 15 * time.Second
	atBothSizes(b, func(b *testing.B, size image.Point) {
		d := benchDesk(b)
		p := d.drive(busiest(*vehicle), size)
		app := p.pace(during)
		d.must(d.command("import", "-silent", "-window", fmt.Sprint(p.id), filepath.Join(b.ArtifactDir(), "scene.png")).Run())
		p.stop()

		p = d.watch(d.baseline("-pictures"))
		p.resize(size)
		limit := p.pace(during)
		p.stop()
		compare(b, "fps", app.perSecond, "pictures", limit.perSecond)
		compare(b, "cpu-ms/frame", milliseconds(app.processor), "pictures", milliseconds(limit.processor))
		compare(b, "p99-ms", milliseconds(app.slow), "pictures", milliseconds(limit.slow))
		compare(b, "peak-MB", app.peakMB, "pictures", limit.peakMB)

		if *earlier != "" { // it may not know the scenery, so it gets the plain line
			p = d.driveWith(d.earlier("open", d.write("plain.yaml", curves(10))), size)
			compare(b, "peak-MB", app.peakMB, "earlier", p.pace(during).peakMB)
		}
	})
}

// earlier keeps its data apart, since it may not read today's.
func (d *desk) earlier(args ...string) *exec.Cmd {
	return d.command(*earlier, append(args, "--data", d.path("earlier-data"))...)
}

// BenchmarkStart takes turns with the bare window.
func BenchmarkStart(b *testing.B) {
	const tries = 9
	d := benchDesk(b)
	programs := map[string]func(...string) *exec.Cmd{"app": d.program, "bare": d.baseline}
	d.must(d.program("run", "tilt", "--trainee", "Anna").Run())
	if *earlier != "" {
		programs["earlier"] = d.earlier
		d.must(d.earlier("run", "tilt", "--trainee", "Anna").Run())
	}
	start, processor, peak := map[string][]float64{}, map[string][]float64{}, map[string][]float64{}
	for range tries {
		for _, name := range slices.Sorted(maps.Keys(programs)) {
			p := d.launch(programs[name]())
			start[name] = append(start[name], milliseconds(p.untilComplete()))
			peak[name] = append(peak[name], p.megabytes("VmHWM"))
			processor[name] = append(processor[name], milliseconds(p.processorTime()))
			p.stop()
		}
	}
	for other := range programs {
		if other != "app" {
			compare(b, "start-ms", median(start["app"]), other, median(start[other]))
			compare(b, "cpu-ms", median(processor["app"]), other, median(processor[other]))
			compare(b, "peak-MB", median(peak["app"]), other, median(peak[other]))
		}
	}
}

// BenchmarkKeyToLamp switches the battery off and on, and counts the frames up to the one in which lamp "GSt Ein" follows.
func BenchmarkKeyToLamp(b *testing.B) {
	atBothSizes(b, func(b *testing.B, size image.Point) {
		p := benchDesk(b).drive(busiest("612"), size)
		lamp := image.Pt(lampGStOn.X*size.X/laptop.X, lampGStOn.Y*size.Y/laptop.Y)
		var counts, times []float64
		for i := range 40 {
			time.Sleep(time.Duration(150+i%17) * time.Millisecond)
			before := p.pixel(lamp)
			p.forgetFrames()
			pressed, count, shown := p.press(keyB), 0.0, time.Time{}
			for ; count == 0 || p.pixel(lamp) == before; count++ {
				select {
				case shown = <-p.frames:
				case <-time.After(time.Until(pressed.Add(5 * time.Second))):
					b.Fatalf("nothing changes at %v; is the lamp still there?", lamp)
				}
			}
			counts, times = append(counts, count), append(times, milliseconds(shown.Sub(pressed)))
		}
		b.ReportMetric(median(counts), "frames-median")
		b.ReportMetric(slices.Max(counts), "frames-most")
		b.ReportMetric(float64(len(slices.DeleteFunc(counts, func(n float64) bool { return n <= 2 }))), "of-40-slower-than-2")
		b.ReportMetric(median(times), "ms-median")
	})
}

var lampGStOn = image.Pt(828, 480)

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
			p = d.watch(d.baseline("-sound"))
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
	measure("baseline", d.watch(d.baseline()))
}
