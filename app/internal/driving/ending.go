package driving

import (
	"time"

	"bogenschnell/app/internal/cabrun"
	"bogenschnell/engine/units"
	"bogenschnell/internal/record"
	"bogenschnell/lessons"
)

func (d *Drive) record() *record.Run {
	mode := record.Practice
	if d.request.Mode == cabrun.Exam {
		mode = record.Exam
	}
	r := record.Of(d.run, d.Trainee(), mode)
	if r.Lesson, r.Rewound = d.request.Lesson, d.request.Rewound; d.isOwnExam() && len(r.Incidents) == 0 {
		r.Lesson = "" // its fault was never met, so the run says nothing about that case
	}
	return r
}

func (d *Drive) goBack() { d.ReturnTo(d.request.Back) }

// end stores a run before its debrief shows. A free drive that hardly began is not stored.
func (d *Drive) end() {
	const hardly units.Length = 500
	if d.halt(); !d.request.Mode.Graded() {
		d.goBack()
		return
	}
	r, s := d.record(), d.run.Scenario()
	switch {
	case d.request.Keep != nil:
		d.request.Keep(r)
	case !s.Setup.OpenEnd || d.run.Snapshot().Position > s.Setup.Start+hardly:
		d.Keep(r)
	}
	if d.interruptible() {
		d.Failed(d.Interrupted().Drop(r))
	}
	d.Routes.Debrief(cabrun.Debrief{Record: r, Scenario: s, Driven: d.run, Ending: d.request.Ending, Final: d.request.Assigned})
}

// Rewind goes on from an earlier moment. Such a run is marked, and counts as practice.
func (d *Drive) Rewind(moment time.Duration) {
	request := d.request
	if request.Run, request.Rewound = d.run.Rewound(moment), true; request.Mode == cabrun.Exam {
		request.Mode = cabrun.Practice
	}
	d.Start(request)
}

func (d *Drive) restart() {
	request := d.request
	if request.Run, request.Rewound = lessons.NewRun(d.run.Scenario(), d.run.Seed()), false; request.OnRestart != nil {
		request.OnRestart()
	}
	d.Start(request)
}
