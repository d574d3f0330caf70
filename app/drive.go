package app

import (
	"time"

	"bogenschnell/app/internal/kit"
	"bogenschnell/assets/text"
	"bogenschnell/cab"
	"bogenschnell/cab/look"
	"bogenschnell/engine/units"
	"bogenschnell/internal/classroom"
	"bogenschnell/internal/record"
	"bogenschnell/internal/report"
	"bogenschnell/internal/study"
	"bogenschnell/lessons"
)

// manner is how a run is driven.
type manner string

const (
	practising manner = "practice"
	examined   manner = "exam"
	watching   manner = "watch"
	touring    manner = "tour"
	benching   manner = "bench"
)

func (m manner) graded() bool { return m == practising || m == examined }

// outing is a run that is to be driven, and what becomes of it.
type outing struct {
	id      string // of the exercise, or of the lesson whose case an exam drew
	run     *lessons.Run
	manner  manner
	rewound bool
	back    func() // where it leads in the end; nil for home

	tour *study.Tour     // while touring
	task *classroom.Task // if it is for a class
}

// drive is the screen with the cab. It sets the pace of a run by the clock.
type drive struct {
	*ui
	outing
	model lessons.Driver // nil when the trainee drives
	cab   *cab.Cab

	reportForm    *reportForm
	trainDataForm *trainDataForm
	radioForm     *radioForm
	openForm      *form

	ticker  *kit.Ticker
	backlog time.Duration // clock time not yet simulated
	lapse   *cue          // what must stay as it is; nil in real time
	held    bool          // by the instructor
	benched units.Speed   // that was last imposed

	commentary
}

// practise starts an exercise with hints.
func (u *ui) practise(e exercise, back func()) {
	u.drive(outing{id: e.id, run: lessons.NewRun(e.Scenario, u.seed()), manner: practising, back: back})
}

// watch has the model driver take a scenario.
func (u *ui) watch(s *lessons.Scenario, seed uint64, back func()) {
	u.drive(outing{run: lessons.NewRun(s, seed), manner: watching, back: back})
}

// drive goes on with a run from where it stands.
func (u *ui) drive(o outing) {
	d := &drive{ui: u, outing: o, benched: -1}
	config := u.cabConfig(o.run.Scenario())
	config.Subtitle = u.T.T("manner."+string(o.manner)) + " · " + config.Subtitle
	config.OnAction, config.OnFocusLost = d.act, d.focusLost
	config.TimeLapse, config.Bench = (o.manner == practising || o.manner == watching) && o.task == nil, o.manner == benching
	if o.manner == examined {
		config.Title = u.T.T("exam.title")
	}
	d.cab = cab.New(config)
	switch now := o.run.Snapshot(); {
	case o.manner == watching:
		d.model = o.run.ModelDriver()
	case now.Time > 0:
		d.cab.TakeOver(now.Controls)
		d.said = now.Radio.Said
		d.remark(u.T.T("drive.taking-over"))
	}
	if o.manner == benching {
		d.cab.SetBenchSpeed(o.run.Snapshot().Speed)
	}
	d.reportForm, d.trainDataForm, d.radioForm = newReportForm(d), newTrainDataForm(d), newRadioForm(d)
	d.ticker = kit.NewTicker(d.advance)
	d.showHint("")
	u.Show(kit.Screen{Content: d.cab, Focus: d.cab, OnLeave: d.leave})
	u.driving = d
	look.SetGround(d.cab.Ground())
	d.resume()
}

func (u *ui) cabConfig(s *lessons.Scenario) cab.Config {
	train := u.T.T("drive.train-unnamed")
	if s.Train != "" {
		train = u.T.T("drive.train", text.String("number", s.Train))
	}
	return cab.Config{Setup: &s.Setup, Translator: u.T, Title: s.Title.In(u.T.Language()), Subtitle: report.Variant(&s.Setup, u.T), Train: train}
}

func (d *drive) resume() {
	for d.Covered() {
		d.Close()
	}
	d.Focus(d.cab)
	d.ticker.Start()
	d.draw()
}

// halt stops time, sound and drawing.
func (d *drive) halt() {
	d.ticker.Stop()
	d.speaker.Hush()
	d.setLapse(nil)
	d.publish()
}

func (d *drive) leave() {
	d.driving = nil
	look.SetGround(look.Backdrop)
	d.cab.Release()
	d.halt()
}

// focusLost pauses, unless the keyboard may only have gone to the instructor's console, which hands it on.
func (d *drive) focusLost() {
	if d.console == nil && d.driving == d {
		d.pause()
	}
}

func (d *drive) act(a cab.Action) {
	switch {
	case a == cab.TogglePause:
		d.pause()
	case a == cab.OpenHelp && d.manner == examined:
		d.remark(d.T.T("exam.no-help"))
	case a == cab.OpenHelp:
		d.pause()
		d.Cover(d.helpScreen(&d.run.Scenario().Setup, d.resume))
	case a == cab.ToggleFullScreen:
		d.Window.SetFullScreen(!d.Window.FullScreen())
	case a == cab.TimeLapse:
		d.toggleLapse()
	case d.model != nil: // the forms are the driver's
	case a == cab.OpenReport:
		d.reportForm.open()
	case a == cab.OpenRadio:
		d.radioForm.open()
	case a == cab.OpenTrainData:
		d.trainDataForm.open()
	}
}

// advance simulates a stretch of clock time and draws the outcome.
func (d *drive) advance(elapsed time.Duration) {
	if d.task != nil {
		d.seat.Apply(d.run)
	}
	if d.lapse != nil {
		elapsed *= lapseFactor
	}
	for d.backlog += elapsed; d.stepIsDue(); d.backlog -= units.Tick {
		if d.step(); d.lapse != nil && *d.lapse != d.cue() {
			d.setLapse(nil)
			d.backlog = units.Tick
		}
	}
	if d.run.Snapshot().Done || d.tour != nil && d.tour.Over() {
		d.end()
	} else {
		d.draw()
	}
}

// stepIsDue lets a key press have its step early, so that it shows in this frame. The next step comes that much later.
func (d *drive) stepIsDue() bool {
	return d.backlog >= units.Tick || d.backlog >= 0 && d.model == nil && d.cab.Touched()
}

func (d *drive) step() {
	s := d.run.Snapshot()
	if before := s.Controls; d.model != nil {
		d.run.StepWith(d.model)
		if deed := report.Deed(&before, &s.Controls); deed.Key != "" {
			d.remark(d.T.Say(deed))
		}
	} else {
		d.run.Step(d.cab.Controls())
	}
	switch {
	case d.manner == benching && d.cab.BenchSpeed() != d.benched:
		d.benched = d.cab.BenchSpeed()
		d.run.HoldSpeed(d.benched)
	case d.tour != nil:
		d.tour.Observe(study.Sight{Snapshot: s, FormOpen: d.openForm != nil})
	}
	d.speaker.Sound(&s.View)
}

func (d *drive) draw() {
	d.cab.Draw(&d.run.Snapshot().View, d.backlog)
	d.comment()
	d.publish()
}

// publish lets the instructor see the run, here or across the room.
func (d *drive) publish() {
	if d.task != nil && d.seat != nil {
		d.seat.Publish(d.run, !d.ticker.Running())
	}
	if d.console != nil {
		d.console.follow()
	}
}

func (d *drive) record() *record.Run {
	mode := record.Practice
	if d.manner == examined {
		mode = record.Exam
	}
	r := record.Of(d.run, d.trainee(), mode)
	if r.Lesson, r.Rewound = d.id, d.rewound; d.manner == examined && d.task == nil && len(r.Incidents) == 0 {
		r.Lesson = "" // its fault was never met, so the run says nothing about that case
	}
	return r
}

func (d *drive) goBack() { d.returnTo(d.back) }

// end stores a run before its debrief shows. The trial of a draft is not stored, nor a free drive that hardly began.
func (d *drive) end() {
	const hardly units.Length = 500
	if d.halt(); !d.manner.graded() {
		d.goBack()
		return
	}
	r, s := d.record(), d.run.Scenario()
	switch {
	case d.task != nil:
		d.seat.handIn(r)
	case d.editor == nil && (!s.Setup.OpenEnd || d.run.Snapshot().Position > s.Setup.Start+hardly):
		d.keep(r)
	}
	(&debrief{ui: d.ui, run: r, scenario: s, back: d.back, final: d.task != nil}).show()
}

// rewind goes on from an earlier moment. Such a run is marked, and counts as practice.
func (d *drive) rewind(moment time.Duration) {
	o := d.outing
	if o.run, o.rewound = d.run.Rewound(moment), true; o.manner == examined {
		o.manner = practising
	}
	d.drive(o)
}

func (u *ui) startTour() {
	tour, err := study.NewTour(u.variant())
	if u.refused(err) {
		return
	}
	u.drive(outing{run: lessons.NewRun(tour.Scenario, 1), manner: touring, tour: tour, back: func() {
		if u.showHome(); tour.Over() {
			next := func() { u.startNext(u.standings().Next(u.course(), time.Now())) }
			u.Ask(u.T.T("tour.done.title"), u.T.T("tour.done"), u.mainChoice("tour.first", next), u.choice("button.home", func() {}))
		}
	}})
}
