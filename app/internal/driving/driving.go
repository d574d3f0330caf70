// Package driving is one run in the cab: its pace, its pause and its forms. It does not know who is watching:
// whoever starts a run passes what they need in a [cabrun.Request].
package driving

import (
	"bogenschnell/app/internal/cabrun"
	"bogenschnell/app/internal/shell"
)

// Routes is where this area leads.
type Routes struct {
	Debrief    func(cabrun.Debrief)
	CheckRides func()
}

// Area drives one run at a time.
type Area struct {
	*shell.Shell
	Routes Routes

	current *Drive
}

// Current is the run under way, or nil.
func (a *Area) Current() *Drive { return a.current }

// PauseCurrent pauses the run under way, if there is one.
func (a *Area) PauseCurrent() {
	if a.current != nil {
		a.current.Pause()
	}
}

// IfNoExamIsLost goes on at once, unless it must ask about breaking off an exam. That is recorded first.
func (a *Area) IfNoExamIsLost(then func()) {
	if d := a.current; d != nil && d.isOwnExam() {
		d.askToBreakOff(func() {
			d.end()
			then()
		})
	} else {
		then()
	}
}

// ShutDown comes after the window has closed. An exam that is still under way, as after a signal, counts as broken off.
func (a *Area) ShutDown() {
	if d := a.current; d != nil && d.isOwnExam() {
		a.Keep(d.record())
	} else if d != nil {
		a.Failed(d.keepForLater())
	}
}
