package selfstudy

import (
	"time"

	"bogenschnell/app/internal/cabrun"
	"bogenschnell/app/internal/catalogue"
	"bogenschnell/assets/text"
	"bogenschnell/cab"
	"bogenschnell/internal/study"
	"bogenschnell/lessons"
)

// StartTour starts the guided drive, which teaches one control after the other.
func (a *Area) StartTour() {
	tour, err := study.NewTour(a.Variant())
	if a.Refused(err) {
		return
	}
	a.Routes.Drive(cabrun.Request{
		Run: lessons.NewRun(tour.Scenario, 1), Mode: cabrun.Guided,
		Ending:    cabrun.Ending{Back: func() { a.leaveTour(tour) }},
		AfterStep: func(d cabrun.Drive) { tour.Observe(study.Sight{Snapshot: d.Run().Snapshot(), FormOpen: d.FormOpen()}) },
		Prompt:    func() cabrun.Prompt { return a.tourPrompt(tour) },
		Over:      func() bool { return tour.Over() },
		OnRestart: func() { tour, _ = study.NewTour(tour.Scenario.Variant()) }, // it has loaded before
	})
}

func (a *Area) tourPrompt(tour *study.Tour) cabrun.Prompt {
	step, number, steps := tour.Step()
	words := a.T.T("tour.step", text.Count("number", number), text.Count("steps", steps), text.Nested("words", "tour."+step.Name))
	return cabrun.Prompt{Words: words, PointAt: cab.Action(step.PointAt)}
}

func (a *Area) leaveTour(tour *study.Tour) {
	if a.ShowHome(); tour.Over() {
		next := func() { a.startNext(a.Standings().Next(catalogue.Course(a.Shell), time.Now())) }
		a.Ask(a.T.T("tour.done.title"), a.T.T("tour.done"), a.MainChoice("tour.first", next), a.Choice("button.home", func() {}))
	}
}
