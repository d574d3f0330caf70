package driving

import (
	"time"

	"bogenschnell/app/internal/cabrun"
	"bogenschnell/cab"
	"bogenschnell/lessons"
)

// Request is what the run was started with.
func (d *Drive) Request() cabrun.Request { return d.request }

// Run is the simulation.
func (d *Drive) Run() *lessons.Run { return d.run }

// Cab is the desk.
func (d *Drive) Cab() *cab.Cab { return d.cab }

// Assigned tells whether somebody elsewhere has set the run.
func (d *Drive) Assigned() bool { return d.request.Assigned }

// Running tells whether time goes on.
func (d *Drive) Running() bool { return d.ticker.Running() }

// Held tells whether [Drive.Hold] has stopped the run.
func (d *Drive) Held() bool { return d.held }

// FormOpen tells whether a form is on the desk's screen.
func (d *Drive) FormOpen() bool { return d.openForm != nil }

// CanRewind holds for a run that is driven at the desk, without prompts.
func (d *Drive) CanRewind() bool { return d.driver == nil && d.request.Prompt == nil }

// Frame is one frame that took so long, as the window's animation brings it.
func (d *Drive) Frame(elapsed time.Duration) { d.ticker.Frame(elapsed) }

// isOwnExam holds for an exam that the trainee has drawn.
func (d *Drive) isOwnExam() bool { return d.request.Mode == cabrun.Exam && !d.request.Assigned }
