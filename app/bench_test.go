package app

import (
	"fmt"
	"strconv"
	"testing"
	"time"

	"bogenschnell/internal/record"
	"bogenschnell/lessons"
)

// storeRuns gives the user a history, spread over the course, in which every third run has failed.
func (u user) storeRuns(count int) {
	course := u.course()
	run := lessons.NewRun(course[0], 1)
	run.Finish(run.ModelDriver())
	model := record.Of(run, u.trainee(), record.Practice)
	model.Trace, model.Variant = model.Trace[:1], u.variant() // the screen reads no trace, and packing it takes long
	for i := range count {
		r, s := *model, course[i%len(course)]
		r.ID, r.Lesson, r.Title, r.Passed = strconv.Itoa(i), s.ID, s.Title, i%3 != 0
		r.Finished = model.Finished.Add(time.Duration(i-count) * time.Hour)
		if i%10 == 0 {
			r.Mode = record.Exam
		}
		u.keep(&r)
	}
}

func BenchmarkProgressScreen(b *testing.B) {
	for _, count := range []int{100, 10000} {
		b.Run(fmt.Sprint(count, "runs"), func(b *testing.B) {
			u := newUser(b, Options{})
			if u.storeRuns(count); len(u.runs()) != count {
				b.Fatal(u.notices)
			}
			for b.Loop() {
				u.showProgress()
			}
		})
	}
}

// BenchmarkDriveAgain is the click on "Drive from before the mistake", for a mistake at the very end of a run.
func BenchmarkDriveAgain(b *testing.B) {
	for _, minutes := range []int{6, 30} {
		b.Run(fmt.Sprint(minutes, "min"), func(b *testing.B) {
			u := newUser(b, Options{})
			s, err := lessons.Open(u.write("long.yaml", fmt.Sprintf("format: 1\nvehicle: 612\nstart: {speed: 120}\n"+
				"line: {from_km: 0, to_km: %d, speeds: [{km: 0, rs: 110, es: 125}], datapoints: auto}\n", 2*minutes)), lessons.Variant{})
			if err != nil {
				b.Fatal(err)
			}
			run := lessons.NewRun(s, 1)
			run.Finish(run.ModelDriver())
			d := &debrief{ui: u.ui, run: record.Of(run, "Anna", record.Practice), scenario: s}
			for b.Loop() {
				d.driveFrom(d.run.Duration)
			}
			b.ReportMetric(d.run.Duration.Minutes(), "min-driven")
		})
	}
}
