package grade

import (
	"bytes"
	"context"
	"reflect"
	"slices"
	"time"

	"bogenschnell/engine"
	"bogenschnell/internal/record"
	"bogenschnell/internal/version"
	"bogenschnell/lessons"
)

// Terms is what a seat was asked to drive.
type Terms struct {
	Files     *lessons.Files // nil if it was asked for nothing of the kind
	Seed      uint64
	Mode      record.Mode
	Lesson    string
	Sent      []Injection
	Restarted bool
}

// Injection is one that the host sent to a run.
type Injection struct {
	engine.Injection
	Confirmed bool          // the seat said that it was taken
	Planned   bool          // for a place ahead
	Time      time.Duration // of the run, when it was taken
}

// Again plays a run's inputs, and gives the run with the grade that they earn. Terms
// are nil for a run from home. The only error is that of the context.
func Again(ctx context.Context, claimed *record.Run, terms *Terms) (*record.Run, Result, error) {
	played := replay(ctx, claimed)
	if err := ctx.Err(); err != nil {
		return nil, Result{}, err
	}
	var marks Marks
	mark := func(m Mark, applies bool) {
		if applies {
			marks = append(marks, m)
		}
	}
	graded := regraded(claimed, played)
	if terms == nil {
		mark(OtherScenario, altered(claimed.Files))
		terms = &Terms{}
	} else {
		assigned := terms.Files != nil && reflect.DeepEqual(*terms.Files, claimed.Files)
		mark(OtherScenario, !assigned)
		mark(OtherSeed, assigned && terms.Seed != claimed.Recording.Seed())
		if assigned {
			graded.Mode, graded.Lesson = terms.Mode, terms.Lesson
		}
	}
	mark(Rewound, claimed.Rewound)
	mark(Ungraded, played == nil)
	if played != nil {
		extra, missing := audit(played, terms.Sent)
		mark(OnBench, graded.OnBench)
		mark(Injected, extra)
		mark(LeftOut, missing)
		mark(Differs, differs(claimed, graded))
	}
	mark(Restarted, terms.Restarted)
	mark(OtherVersion, claimed.Version != version.Number)
	return graded, Result{Summary: graded.Summary, Findings: graded.Findings, Claimed: claimed.Score, Marks: marks, Task: graded.Title}, nil
}

// regraded takes from the claimed run only what its inputs cannot tell.
func regraded(claimed *record.Run, played *lessons.Run) *record.Run {
	if played == nil {
		void := *claimed
		void.Score, void.Passed, void.Findings, void.Merits = 0, false, nil, nil
		void.Trace, void.Incidents, void.Interventions = []lessons.Sample{{}}, nil, nil
		return &void
	}
	r := record.Of(played, claimed.Trainee, claimed.Mode)
	r.ID, r.Finished, r.Driver, r.Rewound = claimed.ID, claimed.Finished, claimed.Driver, claimed.Rewound
	if _, builtIn := lessons.Source(claimed.Lesson); builtIn && r.Lesson == "" && r.Mode == record.Exam {
		r.Lesson = claimed.Lesson
	}
	return r
}

func differs(claimed, graded *record.Run) bool {
	alike := func(a, b record.Finding) bool { return a.Kind == b.Kind && a.Severity == b.Severity }
	return claimed.Score != graded.Score || claimed.Passed != graded.Passed || claimed.Duration != graded.Duration ||
		!slices.EqualFunc(claimed.Findings, graded.Findings, alike)
}

// altered tells whether files name a built-in lesson that reads otherwise.
func altered(f lessons.Files) bool {
	if f.ID == "" {
		return false
	}
	if _, builtIn := lessons.Source(f.ID); !builtIn { // or Open would take it for a path
		return true
	}
	s, err := lessons.Open(f.ID, f.Variant)
	return err != nil || !bytes.Equal(s.Files().Scenario, f.Scenario) || !bytes.Equal(s.Files().Line, f.Line)
}

// audit pairs the injections that the host sent with those in the run, the confirmed ones first.
func audit(played *lessons.Run, sent []Injection) (extra, missing bool) {
	made, planned := played.Interventions()
	found := slices.Concat(made, planned)
	take := func(in Injection, atTime bool) bool {
		i := slices.IndexFunc(found, func(f lessons.Intervention) bool {
			return f.Injection == in.Injection && (!atTime || f.Time == in.Time)
		})
		if i >= 0 {
			found = slices.Delete(found, i, i+1)
		}
		return i >= 0
	}
	for _, planned := range []bool{false, true} {
		for _, in := range sent {
			if in.Confirmed && in.Planned == planned && !take(in, !planned) {
				missing = true
			}
		}
	}
	for _, in := range sent {
		if !in.Confirmed {
			take(in, false)
		}
	}
	return len(found) > 0, missing
}
