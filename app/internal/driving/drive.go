package driving

import (
	"time"

	"bogenschnell/app/internal/cabrun"
	"bogenschnell/app/internal/callpage"
	"bogenschnell/app/internal/help"
	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/parts"
	"bogenschnell/cab"
	"bogenschnell/cab/look"
	"bogenschnell/engine/units"
	"bogenschnell/internal/report"
	"bogenschnell/internal/speech"
	"bogenschnell/lessons"
)

// Drive is the screen with the cab. It sets the pace of a run by the clock.
type Drive struct {
	*Area
	request cabrun.Request
	run     *lessons.Run
	driver  lessons.Driver // nil when the trainee drives
	cab     *cab.Cab
	desk    cabrun.Desk
	pause   *look.Veil // the last that was shown

	words speech.Words
	news  *callpage.News

	callForm      *callForm
	ordersForm    *ordersForm
	trainDataForm *trainDataForm
	radioForm     *radioForm
	openForm      form // may be nil
	beforeForm    radioNews
	alert         string // in the open form

	ticker     *kit.Ticker
	backlog    time.Duration // clock time not yet simulated
	lapse      *cue          // what must stay as it is; nil in real time
	held       bool          // see Hold
	benchSpeed units.Speed   // that was last imposed
	sound      soundNews

	commentary
}

// Start goes on with a run from where it stands.
func (a *Area) Start(request cabrun.Request) {
	d := &Drive{Area: a, request: request, run: request.Run, benchSpeed: -1, desk: noDesk{}}
	d.run.KeepCheckpoints()
	config := parts.CabConfig(a.Shell, d.run.Scenario())
	config.Subtitle = a.T.T("manner."+string(request.Mode)) + " · " + config.Subtitle
	config.OnAction, config.OnFocusLost = d.act, d.focusLost
	config.TimeLapse, config.Bench = d.offersTimeLapse(), request.Mode == cabrun.Bench
	if request.Mode == cabrun.Exam {
		config.Title = parts.ExamTitle(a.Shell, d.run.Scenario())
	}
	d.callForm, d.ordersForm, d.words = &callForm{drive: d}, &ordersForm{drive: d}, speech.Words{Setup: config.Setup, T: a.T}
	d.news = &callpage.News{Words: d.words, OpenCall: func() { d.act(cab.OpenReport) }, OpenOrders: d.ordersForm.open}
	config.Calls = d.news
	if d.cab = cab.New(config); request.Mode == cabrun.Exam {
		d.cab.HideNameTags()
	}
	switch now := d.run.Snapshot(); {
	case request.Driver != nil:
		d.driver = request.Driver(d.run)
	case now.Time > 0:
		d.cab.TakeOver(now.Controls)
		d.said, d.saidInCalls = now.Radio.Said, now.Call.Said
		d.Remark(a.T.T("drive.taking-over"))
	}
	if request.Mode == cabrun.Bench {
		d.cab.SetBenchSpeed(d.run.Snapshot().Speed)
	}
	d.trainDataForm, d.radioForm = newTrainDataForm(d), &radioForm{drive: d}
	d.ticker = a.NewTicker(d.advance)
	d.ticker.OnHidden = d.Pause
	d.showHint("")
	a.Show(kit.Screen{Content: d.cab, Focus: d.cab, IsCab: true, OnLeave: d.leave})
	if a.current = d; request.Desk != nil {
		d.desk = request.Desk(d)
	}
	look.SetGround(d.cab.Ground())
	if d.Resume(); request.Paused {
		d.request.Paused = false
		d.Pause()
	}
}

// Resume closes what lies over the cab, and lets time go on.
func (d *Drive) Resume() {
	for d.Covered() {
		d.Close()
	}
	d.sound = soundNews{}
	d.Focus(d.cab)
	d.ticker.Start()
	d.draw()
}

// halt stops time, sound and drawing.
func (d *Drive) halt() {
	d.ticker.Stop()
	d.Speaker.Hush()
	d.setLapse(nil)
	d.tellChange()
}

func (d *Drive) leave() {
	d.current = nil
	look.SetGround(look.Backdrop)
	d.cab.Release()
	d.halt()
	d.desk.Close()
}

// focusLost pauses, unless the keyboard may only have gone to a window that hands it on.
func (d *Drive) focusLost() {
	if elsewhere := d.request.KeysElsewhere; d.current == d && (elsewhere == nil || !elsewhere()) {
		d.Pause()
	}
}

func (d *Drive) act(a cab.Action) {
	switch {
	case a == cab.TogglePause:
		d.Pause()
	case a == cab.OpenHelp && d.request.Mode == cabrun.Exam:
		d.Remark(d.T.T("exam.no-help"))
	case a == cab.OpenHelp:
		d.Pause()
		d.Cover(help.Screen(d.Shell, &d.run.Scenario().Setup, d.Resume))
	case a == cab.ToggleFullScreen:
		d.SetFullScreen(!d.Window.FullScreen())
	case a == cab.TimeLapse:
		d.toggleLapse()
	case d.driver != nil: // the forms are the driver's
	case a == cab.OpenReport:
		d.callForm.open()
	case a == cab.OpenRadio:
		d.radioForm.open()
	case a == cab.OpenTrainData:
		d.trainDataForm.open()
	}
}

// advance simulates a stretch of clock time and draws the outcome.
func (d *Drive) advance(elapsed time.Duration) {
	if d.desk.Poll(); !d.Running() {
		return
	}
	if d.request.BeforeFrame != nil {
		d.request.BeforeFrame(d)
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
	if d.run.Snapshot().Done || d.request.Over != nil && d.request.Over() {
		d.end()
	} else {
		d.draw()
	}
}

// stepIsDue lets a key press have its step early, so that it shows in this frame. The next step comes that much later.
func (d *Drive) stepIsDue() bool {
	return d.backlog >= units.Tick || d.backlog >= 0 && d.driver == nil && (d.cab.Touched() || d.desk.Touched())
}

func (d *Drive) step() {
	s := d.run.Snapshot()
	moved := s.Speed > 0
	if before := s.Controls; d.driver != nil {
		d.cab.ControlsWith(d.desk.Work) // and passed over, so that nothing piles up
		d.run.StepWith(d.driver)
		if deed := report.Deed(&before, &s.Controls); deed.Key != "" {
			d.Remark(d.T.Say(deed))
		}
	} else {
		d.run.Step(d.cab.ControlsWith(d.desk.Work))
	}
	if d.request.Mode == cabrun.Bench && d.cab.BenchSpeed() != d.benchSpeed {
		d.benchSpeed = d.cab.BenchSpeed()
		d.run.HoldSpeed(d.benchSpeed)
	}
	if moved && s.Speed == 0 {
		_ = d.keepForLater() // a pause tells of a failure
	}
	if d.request.AfterStep != nil {
		d.request.AfterStep(d)
	}
	d.Speaker.SoundRun(&d.run.Scenario().Setup, &s.View)
}

func (d *Drive) draw() {
	d.comment()
	d.cab.Draw(&d.run.Snapshot().View, d.backlog)
	d.tellChange()
}

func (d *Drive) tellChange() {
	if d.request.OnChange != nil {
		d.request.OnChange(d)
	}
}
