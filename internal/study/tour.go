package study

import (
	"fmt"
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/lessons"
)

// Sight is what a step of the tour can wait for.
type Sight struct {
	*engine.Snapshot
	FormOpen bool
	since    time.Duration // the step began
}

// TourStep teaches one control.
type TourStep struct {
	Name    string // of its wording
	PointAt string // the action whose control it is about
	done    func(Sight) bool
	needGNT bool
}

var tourSteps = []TourStep{
	{"power", "power-up", func(s Sight) bool { return s.Controls.Power >= 0.8 && s.Speed > 0 }, false},
	{"dial", "", func(s Sight) bool { return s.Speed >= 50 }, false},
	{"coast", "power-down", func(s Sight) bool { return s.Controls.Power == 0 }, false},
	{"timetable", "timetable", func(s Sight) bool { return s.since > 13*time.Second }, false},
	{"view", "timetable", func(s Sight) bool { return s.Controls.Timetable == panel.Column2b }, true},
	{"wachsam", "wachsam", func(s Sight) bool { return s.Controls.Keys.Has(panel.KeyWachsam) }, false},
	{"frei", "frei", func(s Sight) bool { return s.Controls.Keys.Has(panel.KeyFrei) }, false},
	{"report", "report", func(s Sight) bool { return s.FormOpen }, false},
	{"close", "", func(s Sight) bool { return !s.FormOpen }, false},
	{"brake", "brake-up", func(s Sight) bool { return s.Speed == 0 }, false},
	{"release", "brake-down", func(s Sight) bool { return s.Controls.Brake == 0 }, false},
	{"help", "help", func(s Sight) bool { return s.since > 9*time.Second }, false},
}

// Tour is the guided drive that teaches the controls. It is not graded.
type Tour struct {
	Scenario *lessons.Scenario
	steps    []TourStep
	at       int
	began    time.Duration
}

const tourFile = `format: 1
title: {de: %q, en: %q}
vehicle: %s
edition: %d
line:
  from_km: 0
  to_km: 12
  speeds: [{km: 0, rs: 100, es: 120}, {km: 6, rs: 80, es: 100}, {km: 7, rs: 100, es: 120}]
`

// tourDataPoints admit the train while it is still gathering speed.
const tourDataPoints = "  datapoints: [{km: 0.1, kind: %[1]s}, {km: 4, kind: %[1]s}, {km: 8, kind: %[1]s}]\n"

// NewTour starts at the first step.
func NewTour(v lessons.Variant) (*Tour, error) {
	t, tilts := &Tour{}, lessons.Vehicle(v.Vehicle).HasGNT()
	for _, step := range tourSteps {
		if tilts || !step.needGNT {
			t.steps = append(t.steps, step)
		}
	}
	title := func(l text.Language) string { return text.In(l).T("tour.title") }
	file := fmt.Sprintf(tourFile, title(text.German), title(text.English), v.Vehicle, v.Edition)
	if tilts {
		file += fmt.Sprintf(tourDataPoints, map[bool]line.DataPointKind{true: line.Group, false: line.Coil}[lessons.Vehicle(v.Vehicle).GNT.ReadsBalises])
	}
	var err error
	t.Scenario, err = lessons.Parse("tour.yaml", []byte(file), v)
	return t, err
}

// Observe goes on to the next step if this one is done.
func (t *Tour) Observe(s Sight) {
	if s.since = s.Time - t.began; !t.Over() && t.steps[t.at].done(s) {
		t.at, t.began = t.at+1, s.Time
	}
}

// Over tells whether all steps are done.
func (t *Tour) Over() bool { return t.at == len(t.steps) }

// Step gives the present step, its number, and how many there are.
func (t *Tour) Step() (step TourStep, number, count int) {
	return t.steps[min(t.at, len(t.steps)-1)], t.at + 1, len(t.steps)
}
