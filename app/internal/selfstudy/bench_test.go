package selfstudy_test

import (
	"fmt"
	"strconv"
	"testing"
	"time"

	"bogenschnell/app/internal/catalogue"
	"bogenschnell/app/internal/shell"
	"bogenschnell/app/internal/uitest"
	"bogenschnell/internal/record"
	"bogenschnell/lessons"
)

// storeRuns gives the user a history, spread over the course, in which every third run has failed.
func storeRuns(u uitest.User, count int) {
	course := catalogue.Course(u.Shell)
	run := lessons.NewRun(course[0], 1)
	run.Finish(run.ModelDriver())
	model := record.Of(run, u.Trainee(), record.Practice)
	model.Trace, model.Variant = model.Trace[:1], u.Variant() // the screen reads no trace, and packing it takes long
	for i := range count {
		r, s := *model, course[i%len(course)]
		r.ID, r.Lesson, r.Title, r.Passed = strconv.Itoa(i), s.ID, s.Title, i%3 != 0
		r.Finished = model.Finished.Add(time.Duration(i-count) * time.Hour)
		if i%10 == 0 {
			r.Mode = record.Exam
		}
		u.Keep(&r)
	}
}

func BenchmarkProgressScreen(b *testing.B) {
	for _, count := range []int{100, 10000} {
		b.Run(fmt.Sprint(count, "runs"), func(b *testing.B) {
			u := uitest.NewUser(b, shell.Options{})
			if storeRuns(u, count); len(u.Runs()) != count {
				b.Fatalf("%d runs are stored", len(u.Runs()))
			}
			for b.Loop() {
				u.Study.ShowProgress()
			}
		})
	}
}
