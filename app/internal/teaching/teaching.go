// Package teaching is what an instructor and trainees do together: a class, a seat in it, and the console.
package teaching

import (
	"bogenschnell/app/internal/cabrun"
	"bogenschnell/app/internal/catalogue"
	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/shell"
	"bogenschnell/internal/classroom/host"
	"bogenschnell/internal/group"
)

// Routes is where this area leads, and what it must know of the others.
type Routes struct {
	Drive   func(cabrun.Request)
	Brief   func(with cabrun.Briefing, back kit.Choice, again func())
	Debrief func(cabrun.Debrief)
	Open    func(catalogue.Exercise)
	OpenRun func(id string, back func())
	Group   func(group.ID)
	// Driving is the run under way, or nil.
	Driving func() cabrun.Drive
	// Editing tells whether a draft is open.
	Editing func() bool
}

// Area holds what goes on behind other screens.
type Area struct {
	*shell.Shell
	Routes   Routes
	ListenAt string       // for a class; empty for the usual address
	Machine  host.Machine // that a class is hosted on; nil for this computer

	console *console // its window is open; this and the rest may be nil
	seat    *attendance
	class   *class
}

// ShutDown comes after the window has closed. A class can be resumed.
func (a *Area) ShutDown() {
	if a.seat != nil {
		a.seat.close()
	}
	if a.class != nil {
		a.class.close()
	}
}
