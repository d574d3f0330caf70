//go:build linux

package e2e

import (
	"encoding/json"
	"image"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"
)

// traced has the Go runtime of a program write its live heap and its goroutines to trace.txt.
func (d *desk) traced(args ...string) *probe {
	c := d.program(args...)
	c.Env, c.Stderr = append(c.Env, "GODEBUG=gctrace=1,schedtrace=5000,scheddetail=1"), d.create("trace.txt")
	p := d.watch(c)
	p.resize(laptop)
	return p
}

var (
	liveHeap  = regexp.MustCompile(`->(\d+) MB,`)
	goroutine = regexp.MustCompile(`(?m)^  G\d+: status=[1-4]\(`)
)

// vitals reports the latest of both, and the resident memory.
func (p *probe) vitals(b *testing.B, when string) {
	trace := string(p.read("trace.txt"))
	heaps, reports := liveHeap.FindAllStringSubmatch(trace, -1), strings.Split(trace, "SCHED ")
	heap, err := strconv.ParseFloat(heaps[len(heaps)-1][1], 64)
	p.must(err)
	b.ReportMetric(heap, "heap-MB-"+when)
	b.ReportMetric(float64(len(goroutine.FindAllString(reports[len(reports)-2], -1))), "goroutines-"+when)
	b.ReportMetric(p.megabytes("VmRSS"), "resident-MB-"+when)
}

// BenchmarkEnduranceDrive takes over half an hour.
func BenchmarkEnduranceDrive(b *testing.B) {
	d := benchDesk(b)
	p := d.traced("open", d.write("long.yaml", curves(84)))
	began := p.press(keyReturn)
	time.Sleep(3 * time.Minute)
	p.vitals(b, "3min")
	time.Sleep(27 * time.Minute)
	p.vitals(b, "30min")
	for timetable := image.Pt(1200, 100); p.pixel(timetable) != panel; { // the debrief
		time.Sleep(20 * time.Millisecond)
	}
	took := time.Since(began)
	output, err := d.program("results", "--json").Output()
	var results []struct{ Seconds float64 }
	d.must(err, json.Unmarshal(output, &results))
	b.ReportMetric(results[0].Seconds, "s-simulated")
	b.ReportMetric(100*(results[0].Seconds/took.Seconds()-1), "%-off-the-clock")
}

// BenchmarkEnduranceLessons opens, drives for a moment and leaves a lesson, 200 times. Fyne keeps
// what it has drawn for a minute, and Go collects every two, so each half ends with a rest on the home screen.
func BenchmarkEnduranceLessons(b *testing.B) {
	const keyDown, keyRight = 116, 114
	p := benchDesk(b).traced("--trainee", "Anna")
	time.Sleep(12 * time.Second)
	p.vitals(b, "0")
	for _, when := range []string{"100", "200"} {
		for i := range 100 {
			keys := append([]byte{keyRight}, slices.Repeat([]byte{keyDown}, i%5)...)
			for _, key := range append(keys, keyReturn, keyReturn, keyEscape, keyDown, keyDown, keyDown, keyReturn) {
				p.press(key)
				time.Sleep(map[bool]time.Duration{true: 250 * time.Millisecond, false: 40 * time.Millisecond}[key == keyReturn])
			}
		}
		for range 240 { // a redraw lets Fyne clear up
			p.press(keyDown)
			time.Sleep(time.Second)
		}
		p.vitals(b, when)
	}
}
