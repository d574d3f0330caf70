// Package wiring puts the areas into one shell, and tells each where it leads. It is the only package that knows
// them all. It stands below app so that tests can use it without its becoming a part of the exported API.
package wiring

import (
	"net"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/authoring"
	"bogenschnell/app/internal/catalogue"
	"bogenschnell/app/internal/desks"
	"bogenschnell/app/internal/driving"
	"bogenschnell/app/internal/groups"
	"bogenschnell/app/internal/preferences"
	"bogenschnell/app/internal/review"
	"bogenschnell/app/internal/selfstudy"
	"bogenschnell/app/internal/shell"
	"bogenschnell/app/internal/teaching"
)

// Rooms is the shell with all its areas.
type Rooms struct {
	*shell.Shell
	Study       *selfstudy.Area
	Authoring   *authoring.Area
	Teaching    *teaching.Area
	Groups      *groups.Area
	Preferences *preferences.Area
	Driving     *driving.Area
	Review      *review.Area
	Desks       *desks.Area
}

// New makes the window, which shows nothing yet.
func New(a fyne.App, options shell.Options) *Rooms {
	sh := shell.New(a, options)
	r := &Rooms{
		Shell: sh, Study: &selfstudy.Area{Shell: sh}, Authoring: &authoring.Area{Shell: sh}, Teaching: &teaching.Area{Shell: sh},
		Preferences: &preferences.Area{Shell: sh}, Driving: &driving.Area{Shell: sh}, Review: &review.Area{Shell: sh}, Groups: &groups.Area{Shell: sh},
		Desks: &desks.Area{Shell: sh, Listen: net.Listen},
	}
	r.connect()
	r.Window.SetCloseIntercept(r.AskToQuit)
	r.Window.SetOnDropped(r.Drop)
	return r
}

// Start shows the first screen.
func (r *Rooms) Start() {
	r.Desks.Start()
	switch people, options := r.FindPerson(), &r.Options; {
	case options.Exam != nil:
		r.Study.ShowExamOn(*options.Exam)
	case options.Scenario != nil:
		r.Review.ShowBriefing(catalogue.Exercise{ID: options.Scenario.ID, Scenario: options.Scenario})
	case r.Person.Name == "" && people == 0:
		r.Preferences.ShowWelcome()
	case options.Trainee == "" && people > 1:
		r.Preferences.ShowPeople()
	default:
		if ride, _ := r.Interrupted().Latest(); ride != nil { // its own page tells of a failure
			r.Notice(r.T.T("ride.waits"))
		}
		r.Study.ShowHome()
	}
	if r.Options.File != "" {
		r.OpenFile(r.Options.File)
	}
}

// AskToQuit is what closing the window does.
func (r *Rooms) AskToQuit() {
	r.RememberWindow()
	r.Driving.PauseCurrent()
	if r.Authoring.Editing() {
		r.Authoring.CloseEditor(r.closeIfNoRunIsLost)
	} else {
		r.Driving.IfNoExamIsLost(r.closeIfNoRunIsLost)
	}
}

func (r *Rooms) closeIfNoRunIsLost() { r.IfNoRunIsLost(r.Window.Close) }

// ShutDown comes after the window has closed.
func (r *Rooms) ShutDown() {
	r.Driving.ShutDown()
	r.Desks.ShutDown()
	r.SaveRuns()
	r.Teaching.ShutDown()
	r.CloseStore()
}
