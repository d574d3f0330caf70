// Package record is a finished run as it is stored, exported and handed in.
// It holds the grade and the chart as they were, so that no later version changes them.
package record

import (
	"crypto/rand"
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/internal/version"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
)

// Mode is the conditions under which a run was driven.
type Mode string

// Practice has hints; an exam has none.
const (
	Practice Mode = "practice"
	Exam     Mode = "exam"
)

// Driver is who worked the desk.
type Driver string

// ByScript is the drive protocol.
const (
	ByPerson Driver = ""
	ByModel  Driver = "model"
	ByIdle   Driver = "idle"
	ByScript Driver = "script"
)

// Summary is what a list of runs shows.
type Summary struct {
	ID       string    `json:"id"` // the same on every computer
	Trainee  string    `json:"trainee"`
	Finished time.Time `json:"finished"`
	Version  string    `json:"version"` // of the program
	Mode     Mode      `json:"mode"`
	Driver   Driver    `json:"driver,omitempty"`
	Rewound  bool      `json:"rewound,omitempty"` // it went on from a moment of another run

	Lesson   string          `json:"lesson,omitempty"` // the id of the built-in lesson, or of the one whose case an exam drew
	Title    text.Local      `json:"title"`
	Variant  lessons.Variant `json:"variant"`
	Skill    assess.Skill    `json:"skill,omitempty"`
	Revision int             `json:"revision,omitempty"` // of the scenario

	CheckRide bool `json:"check_ride,omitempty"`

	Source line.Source `json:"source,omitzero"` // of its line

	Score    int           `json:"score"`
	Passed   bool          `json:"passed"`
	OnBench  bool          `json:"on_bench,omitempty"`
	Duration time.Duration `json:"duration"`
}

// UnderEarlierRules tells whether the run was graded by [version.EarlierRules].
func (s *Summary) UnderEarlierRules() bool { return s.Version == version.EarlierRules }

// Run is the whole record.
type Run struct {
	Summary
	Findings      []Finding              `json:"findings"`
	Merits        []Finding              `json:"merits"`
	Files         lessons.Files          `json:"files"`
	Recording     lessons.Recording      `json:"recording"`
	Trace         []lessons.Sample       `json:"trace"`
	Incidents     []engine.Incident      `json:"incidents"`
	Interventions []lessons.Intervention `json:"interventions,omitempty"`
}

// Of records a run as if it ended now, under a new id.
func Of(run *lessons.Run, trainee string, mode Mode) *Run {
	s, result := run.Scenario(), run.Result()
	r := &Run{
		Summary: Summary{
			ID: rand.Text(), Trainee: trainee, Finished: time.Now().Truncate(time.Millisecond).UTC(), Version: version.Number, Mode: mode,
			Lesson: s.ID, Title: s.Title, Variant: s.Variant(), Skill: s.Skill, Revision: s.Revision, CheckRide: s.CheckRide,
			Score: result.Score, Passed: result.Passed, OnBench: result.OnBench, Duration: result.Duration, Source: s.Setup.Line.Source,
		},
		Findings: worded(result.Findings), Merits: worded(result.Merits),
		Files: s.Files(), Recording: run.Recording(), Trace: run.Trace(),
		Incidents: append([]engine.Incident{}, run.Snapshot().Incidents...),
	}
	r.Interventions, _ = run.Interventions()
	return r
}

// Result is the grade as it was given.
func (r *Run) Result() assess.Result {
	return assess.Result{
		Score: r.Score, Passed: r.Passed, OnBench: r.OnBench, Duration: r.Duration,
		Findings: restored(r.Findings), Merits: restored(r.Merits),
	}
}

// HasAnswers tells whether the findings answer the four questions. They do not under the
// earlier rules, nor in a run that a class could not grade, which has neither points nor findings.
func (r *Run) HasAnswers() bool {
	return !r.UnderEarlierRules() && (r.Score > 0 || len(r.Findings) > 0)
}

// Replay opens the scenario as it was, to play the inputs again with today's engine.
func (r *Run) Replay() (*lessons.Replay, error) {
	s, err := r.Files.Open()
	if err != nil {
		return nil, err
	}
	return lessons.NewReplay(s, r.Recording), nil
}
