package review_test

import (
	"fmt"
	"testing"

	"bogenschnell/app/internal/cabrun"
	"bogenschnell/app/internal/shell"
	"bogenschnell/app/internal/uitest"
	"bogenschnell/internal/record"
	"bogenschnell/lessons"
)

// BenchmarkDriveAgain is the click on "Drive from before the mistake", for a mistake at the very end of a run.
func BenchmarkDriveAgain(b *testing.B) {
	for _, minutes := range []int{6, 30} {
		b.Run(fmt.Sprint(minutes, "min"), func(b *testing.B) {
			u := uitest.NewUser(b, shell.Options{})
			s, err := lessons.Open(u.Write("long.yaml", fmt.Sprintf("format: 1\nvehicle: 612\nstart: {speed: 120}\n"+
				"line: {from_km: 0, to_km: %d, speeds: [{km: 0, rs: 110, es: 125}], datapoints: auto}\n", 2*minutes)), lessons.Variant{})
			if err != nil {
				b.Fatal(err)
			}
			run := lessons.NewRun(s, 1)
			run.Finish(run.ModelDriver())
			r := record.Of(run, "Anna", record.Practice)
			driveFrom := u.Review.DriveFrom(cabrun.Debrief{Record: r, Scenario: s})
			for b.Loop() {
				driveFrom(r.Duration)
			}
			b.ReportMetric(r.Duration.Minutes(), "min-driven")
		})
	}
}
