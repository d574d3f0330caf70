// Package cabrun is what the areas say to each other about a run in the cab: the request to drive it, the hold on it
// while it is under way, and the requests for its briefing and its debrief. It shows nothing itself.
package cabrun

import (
	"bogenschnell/app/internal/kit"
	"bogenschnell/cab"
	"bogenschnell/internal/record"
	"bogenschnell/lessons"
)

// Mode is how a run is driven. Its value is part of the keys of its wordings.
type Mode string

// The modes.
const (
	Practice Mode = "practice" // with hints
	Exam     Mode = "exam"     // without hints or help
	Watch    Mode = "watch"    // by the model driver
	Guided   Mode = "tour"     // with a prompt for each control
	Bench    Mode = "bench"    // at the speed that a slider sets
)

// Graded tells whether a run ends in a debrief.
func (m Mode) Graded() bool { return m == Practice || m == Exam }

// Ending is what becomes of a run. It holds as well for the runs that are started from its debrief.
type Ending struct {
	Back func()            // where it leads in the end; nil for home
	Keep func(*record.Run) // takes a graded run; nil stores it among the person's own
}

// Prompt is shown in place of the coach's advice.
type Prompt struct {
	Words   string
	PointAt cab.Action
}

// Request is a run that is to be driven, with all that its caller adds to it. Each of its functions may be nil.
type Request struct {
	Run     *lessons.Run
	Mode    Mode
	Lesson  string // the id of the exercise, or of the lesson whose case an exam drew
	Rewound bool
	Paused  bool // it waits in the pause
	// Assigned marks a run that somebody elsewhere has set. It has no time-lapse and no second try, and the driver cannot end a hold.
	Assigned bool
	Ending

	Driver        func(*lessons.Run) lessons.Driver // makes the source of the controls; nil for the desk
	Desk          func(Drive) Desk                  // connects real controls beside keyboard and mouse
	BeforeFrame   func(Drive)                       // is called ahead of the steps of each frame
	AfterStep     func(Drive)                       // is called after each step
	OnChange      func(Drive)                       // is called when a frame has been drawn, and when the run stops
	OnRestart     func()                            // is called before the run begins anew
	Prompt        func() Prompt                     // replaces the coach
	Over          func() bool                       // ends the run ahead of its scenario's end
	KeysElsewhere func() bool                       // holds while another window hands the keys on, so that losing the focus does not pause
	PauseChoices  []kit.Choice                      // are added to the pause of a practice or of the bench
}

// ToPractise asks for an exercise with hints.
func ToPractise(lesson string, s *lessons.Scenario, seed uint64, ending Ending) Request {
	return Request{Run: lessons.NewRun(s, seed), Mode: Practice, Lesson: lesson, Ending: ending}
}

// ToWatch has the model driver take a scenario.
func ToWatch(s *lessons.Scenario, seed uint64, back func()) Request {
	model := func(run *lessons.Run) lessons.Driver { return run.ModelDriver() }
	return Request{Run: lessons.NewRun(s, seed), Mode: Watch, Ending: Ending{Back: back}, Driver: model}
}
