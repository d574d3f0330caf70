package grade

import (
	"bytes"
	"context"
	"reflect"
	"slices"
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/dispatch"
	"bogenschnell/internal/record"
	"bogenschnell/internal/version"
	"bogenschnell/lessons"
)

// Terms is what a seat was asked to drive.
type Terms struct {
	Files             *lessons.Files // nil if it was asked for nothing of the kind
	Seed              uint64
	Mode              record.Mode
	Lesson            string
	Sent              []Injection
	Restarted         bool
	UnderEarlierRules bool // it was asked by a host of [version.EarlierRules]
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
//
// A run under the earlier rules keeps its grade, unless it answers a task that was dealt under today's.
func Again(ctx context.Context, claimed *record.Run, terms *Terms) (*record.Run, Result, error) {
	if claimed.UnderEarlierRules() && (terms == nil || terms.UnderEarlierRules) {
		kept, result := asGraded(*claimed, terms)
		return kept, result, ctx.Err()
	}
	played := replay(ctx, claimed)
	if err := ctx.Err(); err != nil {
		return nil, Result{}, err
	}
	var marks Marks
	graded := regraded(claimed, played)
	if terms == nil {
		marks.addIf(OtherScenario, altered(claimed.Files))
		terms = &Terms{}
	} else {
		marks = terms.bind(claimed, graded)
	}
	marks.addIf(Rewound, claimed.Rewound)
	marks.addIf(Ungraded, played == nil)
	if played != nil {
		extra, missing := audit(played, terms.Sent)
		marks.addIf(OnBench, graded.OnBench)
		marks.addIf(Injected, extra)
		marks.addIf(LeftOut, missing)
		marks.addIf(Differs, differs(claimed, graded))
	}
	marks.addIf(Restarted, terms.Restarted)
	marks.addIf(OtherVersion, claimed.Version != version.Number)
	return graded, resultOf(graded, claimed.Score, marks), nil
}

// asGraded takes a run at its word, and marks only what shows without playing it. Today's
// equipment and lessons differ from those that it was driven with, so they prove nothing about it.
func asGraded(run record.Run, terms *Terms) (*record.Run, Result) {
	var marks Marks
	if terms == nil {
		terms = &Terms{}
	} else {
		marks = terms.bind(&run, &run)
	}
	marks.addIf(Rewound, run.Rewound)
	marks.addIf(OnBench, run.OnBench)
	marks.addIf(Injected, len(run.Interventions) > len(terms.Sent))
	marks.addIf(Restarted, terms.Restarted)
	return &run, resultOf(&run, run.Score, append(marks, EarlierRules, Unchecked))
}

// bind gives the graded run the mode and lesson of its task, and marks a claimed run that is not that task.
func (terms *Terms) bind(claimed, graded *record.Run) (marks Marks) {
	assigned := terms.Files != nil && reflect.DeepEqual(*terms.Files, claimed.Files)
	marks.addIf(OtherScenario, !assigned)
	marks.addIf(OtherSeed, assigned && terms.Seed != claimed.Recording.Seed())
	if assigned {
		graded.Mode, graded.Lesson = terms.Mode, terms.Lesson
	}
	return marks
}

func resultOf(graded *record.Run, claimed int, marks Marks) Result {
	r := Result{Summary: graded.Summary, Findings: graded.Findings, Merits: graded.Merits, Claimed: claimed, Marks: marks, Task: graded.Title}
	for _, incident := range graded.Incidents {
		if !slices.Contains(r.Faults, incident.Fault) {
			r.Faults = append(r.Faults, incident.Fault)
		}
	}
	return r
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
	unsent := func(f lessons.Intervention) bool { return f.Dispatcher != dispatch.LeaveSeat } // a seat that loses the host does that by itself
	return slices.ContainsFunc(found, unsent), missing
}
