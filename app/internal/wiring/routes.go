package wiring

import (
	"bogenschnell/app/internal/authoring"
	"bogenschnell/app/internal/cabrun"
	"bogenschnell/app/internal/driving"
	"bogenschnell/app/internal/groups"
	"bogenschnell/app/internal/help"
	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/preferences"
	"bogenschnell/app/internal/review"
	"bogenschnell/app/internal/selfstudy"
	"bogenschnell/app/internal/shell"
	"bogenschnell/app/internal/teaching"
)

// connect holds every way from one area into another.
func (r *Rooms) connect() {
	r.Navigation = shell.Navigation{
		Groups: []shell.Group{
			{Name: "practise", Sections: []shell.Section{
				{Name: "lessons", Icon: kit.IconBook, Show: r.Study.ShowHome},
				{Name: "exam", Icon: kit.IconExam, Show: r.Study.ShowExam},
				{Name: "ride", Icon: kit.IconRoute, Show: r.Study.ShowCheckRides},
				{Name: "drills", Icon: kit.IconBolt, Show: r.Study.ShowDrills},
				{Name: "free", Icon: kit.IconTrain, Show: r.Study.ShowFreeDrive},
				{Name: "progress", Icon: kit.IconBars, Show: r.Study.ShowProgress},
				{Name: "reference", Icon: kit.IconLens, Show: r.Study.ShowReference},
				{Name: "class", Icon: kit.IconEnter, Show: r.Teaching.ShowSeat},
			}},
			{Name: "instruct", Sections: []shell.Section{
				{Name: "groups", Icon: kit.IconPeople, Show: r.Groups.ShowGroups},
				{Name: "teaching", Icon: kit.IconBoard, Show: r.Teaching.ShowOverview},
				{Name: "scenarios", Icon: kit.IconPencil, Show: r.Authoring.ShowScenarios},
				{Name: "lines", Icon: kit.IconTrack, Show: r.Authoring.ShowLines},
			}},
		},
		Settings: r.Preferences.ShowSettings,
		Home:     r.Study.ShowHome,
		People:   r.Preferences.ShowPeople,
		Help:     func(back func()) { help.Show(r.Shell, r.Variant(), back) },
	}
	r.Study.Routes = selfstudy.Routes{
		Drive:    r.StartDrive,
		Briefing: r.Review.ShowBriefing,
		Brief:    r.Review.Brief,
		OpenRun:  r.Review.OpenRun,
		Debrief:  r.Review.ShowDebrief,
		OpenFile: r.OpenFile,
	}
	r.Authoring.Routes = authoring.Routes{
		Drive: r.StartDrive,
		Open:  r.Study.Open,
	}
	r.Teaching.Routes = teaching.Routes{
		Drive:   r.StartDrive,
		Brief:   r.Review.Brief,
		Debrief: r.Review.ShowDebrief,
		Open:    r.Study.Open,
		OpenRun: r.Review.OpenRun,
		Group:   r.Groups.ShowGroup,
		Driving: r.currentDrive,
		Editing: r.Authoring.Editing,
	}
	r.Groups.Routes = groups.Routes{
		Debrief:    r.Review.ShowDebrief,
		StartClass: r.Teaching.ShowClassFor,
		SetTask:    r.Teaching.SetTask,
		KeptClass:  r.Teaching.ShowKeptClass,
	}
	r.Preferences.Routes = preferences.Routes{
		Tour:        r.Study.StartTour,
		Controllers: r.Desks.ShowControllers,
		Zusi:        r.Desks.ShowZusi,
	}
	r.Driving.Routes = driving.Routes{
		CheckRides: r.Study.ShowCheckRides,
		Debrief:    r.Review.ShowDebrief,
	}
	r.Review.Routes = review.Routes{
		Drive:      r.StartDrive,
		Open:       r.Study.Open,
		OpenLesson: r.Study.OpenLesson,
		Following:  r.Study.Following,
		Exam:       r.Study.ShowExamOn,
		CheckRides: r.Study.ShowCheckRides,
		Grading:    r.Study.ShowGrading,
	}
}

// StartDrive starts a run, with what every run gets whoever asks for it.
func (r *Rooms) StartDrive(request cabrun.Request) {
	r.Driving.Start(r.Desks.WithDesks(r.Teaching.WithConsole(request)))
}

// currentDrive never wraps a nil pointer in the interface.
func (r *Rooms) currentDrive() cabrun.Drive {
	if d := r.Driving.Current(); d != nil {
		return d
	}
	return nil
}
