package app

import (
	"time"

	"fyne.io/fyne/v2"

	"bogenschnell/assets/text"
	"bogenschnell/cab"
	"bogenschnell/engine/radio"
	"bogenschnell/engine/units"
	"bogenschnell/internal/report"
	"bogenschnell/lessons"
	"bogenschnell/lessons/coach"
)

const (
	// longestFrame caps the catching up after a stall, such as dragging the
	// window, so that a stall never uses up the time to react.
	longestFrame = 250 * time.Millisecond
	// readingTime is how long an answer stays up for each of its letters.
	readingTime = 55 * time.Millisecond
)

// drive is the screen with the cab. It sets the pace of a run by the clock.
type drive struct {
	*ui
	run   *lessons.Run
	seed  uint64
	model lessons.Driver // nil when the trainee drives
	cab   *cab.Cab

	reportForm    *reportForm
	trainDataForm *trainDataForm
	radioForm     *radioForm
	openForm      *form

	animation *fyne.Animation
	lastFrame time.Time
	backlog   time.Duration // clock time not yet simulated
	running   bool

	advice       coach.Advice
	braking      coach.Braking
	receiptUntil time.Duration
	said         int    // the lines on the radio that have been shown
	afterModel   func() // where to go when the model driver is done
}

// showDrive starts a run. Given afterModel, it is the model driver who drives.
func (u *ui) showDrive(s *lessons.Scenario, seed uint64, afterModel func()) {
	d := &drive{ui: u, run: lessons.NewRun(s, seed), seed: seed, afterModel: afterModel}
	subtitle := report.Variant(&s.Setup, u.t)
	if afterModel != nil {
		d.model, subtitle = d.run.ModelDriver(), u.t.T("drive.model")+" · "+subtitle
	}
	train := u.t.T("drive.train-unnamed")
	if s.Train != "" {
		train = u.t.T("drive.train", text.String("number", s.Train))
	}
	d.cab = cab.New(cab.Config{
		Setup: &s.Setup, Translator: u.t, Title: s.Title.In(u.t.Language()), Subtitle: subtitle, Train: train,
		OnAction: d.act, OnFocusLost: d.pause,
	})
	d.reportForm, d.trainDataForm, d.radioForm = newReportForm(d), newTrainDataForm(d), newRadioForm(d)

	d.animation = fyne.NewAnimation(time.Second, func(float32) { d.frame(time.Now()) })
	d.animation.RepeatCount = fyne.AnimationRepeatForever
	d.cab.SetHint(d.commentary(""))
	u.driving = d
	d.resume()
}

func (d *drive) resume() {
	d.show(screen{content: d.cab, focus: d.cab})
	d.running, d.lastFrame = true, time.Now()
	d.draw()
	d.animation.Start()
}

// halt stops time, sound and drawing.
func (d *drive) halt() {
	d.running = false
	d.animation.Stop()
	d.speaker.Hush()
}

func (d *drive) act(a cab.Action) {
	switch {
	case a == cab.TogglePause:
		d.pause()
	case a == cab.OpenHelp:
		d.halt()
		d.show(d.helpScreen(&d.run.Scenario().Setup, d.resume))
	case a == cab.ToggleFullScreen:
		d.keyDown(fyne.KeyF11)
	case d.model != nil: // the forms are the driver's
	case a == cab.OpenReport:
		d.reportForm.open()
	case a == cab.OpenRadio:
		d.radioForm.open()
	case a == cab.OpenTrainData:
		d.trainDataForm.open()
	}
}

func (d *drive) frame(now time.Time) {
	elapsed := now.Sub(d.lastFrame)
	d.lastFrame = now
	d.advance(min(elapsed, longestFrame))
}

// advance simulates a stretch of clock time and draws the outcome.
func (d *drive) advance(elapsed time.Duration) {
	if !d.running {
		return
	}
	for d.backlog += elapsed; d.backlog >= units.Tick; d.backlog -= units.Tick {
		if d.model != nil {
			d.run.StepWith(d.model)
		} else {
			d.run.Step(d.cab.Controls())
		}
		d.speaker.Sound(&d.run.Snapshot().View)
	}
	if d.run.Snapshot().Done {
		d.end()
		return
	}
	d.draw()
}

func (d *drive) end() {
	d.halt()
	if d.model != nil {
		d.afterModel()
		return
	}
	s := d.run.Scenario()
	d.results[resultKey{s.ID, s.Variant()}] = d.run.Result()
	d.showDebrief(d.run, d.seed)
}

func (d *drive) draw() {
	s := d.run.Snapshot()
	d.cab.Draw(&s.View, d.backlog)

	d.followRadio(&s.Radio)
	advice := d.run.Advice()
	if receipt := d.receiptUntil != 0; advice != d.advice && (!receipt || advice.Pressing) || receipt && s.Time >= d.receiptUntil {
		d.advice, d.receiptUntil = advice, 0
		d.cab.SetHint(d.commentary(advice.Say(d.t)))
	}
	if braking := d.run.Braking(); braking != d.braking {
		if d.braking = braking; s.ForcedBraking() && s.Speed > 0 {
			d.closeForm() // it would cover the explanation, and keeps what was chosen
		}
		name, cause, end := braking.Say(d.t)
		d.cab.SetBraking(name, cause, end, braking.Over)
	}
}

// followRadio shows what is said: in the radio's form if that is open, and otherwise in place of the hint.
func (d *drive) followRadio(s *radio.Status) {
	if d.openForm == &d.radioForm.form {
		d.radioForm.follow()
	} else if s.Said > d.said {
		d.acknowledge(d.spoken(s.Last()))
	}
	d.said = s.Said
}

// commentary marks a hint as one that the model driver follows, if that is who drives.
func (d *drive) commentary(hint string) string {
	if d.model == nil {
		return hint
	}
	if hint == "" {
		return d.t.T("drive.model.watching")
	}
	return d.t.T("drive.model.hint", text.String("hint", hint))
}

// acknowledge shows the answer to a form in place of the hint, unless pressing advice comes.
func (d *drive) acknowledge(words string) {
	d.advice, d.receiptUntil = d.run.Advice(), d.run.Snapshot().Time+readingTime*time.Duration(len(words))
	d.cab.SetHint(words)
}
