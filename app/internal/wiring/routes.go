package wiring

import (
	"bogenschnell/app/internal/authoring"
	"bogenschnell/app/internal/cabrun"
	"bogenschnell/app/internal/driving"
	"bogenschnell/app/internal/help"
	"bogenschnell/app/internal/preferences"
	"bogenschnell/app/internal/review"
	"bogenschnell/app/internal/selfstudy"
	"bogenschnell/app/internal/shell"
	"bogenschnell/app/internal/teaching"
)

// connect holds every way from one area into another.
func (r *Rooms) connect() {
	r.Navigation = shell.Navigation{
		Sections: []shell.Section{
			{Name: "lessons", Width: 104, Show: r.Study.ShowHome},
			{Name: "progress", Width: 110, Show: r.Study.ShowProgress},
			{Name: "drills", Width: 142, Show: r.Study.ShowDrills},
			{Name: "reference", Width: 130, Show: r.Study.ShowReference},
			{Name: "free", Width: 112, Show: r.Study.ShowFreeDrive},
			{Name: "class", Width: 108, Show: r.Teaching.ShowSeat},
			{Name: "instructor", Width: 104, Show: r.Authoring.ShowInstructor},
			{Name: "settings", Width: 130, Show: r.Preferences.ShowSettings},
		},
		Home:   r.Study.ShowHome,
		People: r.Preferences.ShowPeople,
		Help:   func(back func()) { help.Show(r.Shell, r.Variant(), back) },
	}
	r.Study.Routes = selfstudy.Routes{
		Drive:    r.StartDrive,
		Briefing: r.Review.ShowBriefing,
		Brief:    r.Review.Brief,
		OpenRun:  r.Review.OpenRun,
	}
	r.Authoring.Routes = authoring.Routes{
		Drive:   r.StartDrive,
		Open:    r.Study.Open,
		Console: r.Teaching.OpenConsole,
		Class:   r.Teaching.ShowClass,
	}
	r.Teaching.Routes = teaching.Routes{
		Drive:      r.StartDrive,
		Brief:      r.Review.Brief,
		Debrief:    r.Review.ShowDebrief,
		Open:       r.Study.Open,
		OpenRun:    r.Review.OpenRun,
		Instructor: r.Authoring.ShowInstructor,
		Driving:    r.currentDrive,
		Editing:    r.Authoring.Editing,
	}
	r.Preferences.Routes = preferences.Routes{
		Tour: r.Study.StartTour,
	}
	r.Driving.Routes = driving.Routes{
		Debrief: r.Review.ShowDebrief,
	}
	r.Review.Routes = review.Routes{
		Drive:      r.StartDrive,
		Open:       r.Study.Open,
		OpenLesson: r.Study.OpenLesson,
		Following:  r.Study.Following,
		Exam:       r.Study.ShowExamBriefing,
	}
}

// StartDrive starts a run, with what every run gets whoever asks for it.
func (r *Rooms) StartDrive(request cabrun.Request) { r.Driving.Start(r.Teaching.WithConsole(request)) }

// currentDrive never wraps a nil pointer in the interface.
func (r *Rooms) currentDrive() cabrun.Drive {
	if d := r.Driving.Current(); d != nil {
		return d
	}
	return nil
}
