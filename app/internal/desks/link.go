package desks

import (
	"strings"
	"time"

	"bogenschnell/app/internal/cabrun"
	"bogenschnell/app/internal/kit"
	"bogenschnell/assets/text"
	"bogenschnell/cab"
	"bogenschnell/engine/panel"
	"bogenschnell/internal/desk/controller"
	"bogenschnell/internal/desk/zusi"
)

// WithDesks lets the controllers and Zusi's clients take part in a run.
func (a *Area) WithDesks(request cabrun.Request) cabrun.Request {
	afterStep, onChange, keysElsewhere := request.AfterStep, request.OnChange, request.KeysElsewhere
	request.Desk = func(d cabrun.Drive) cabrun.Desk { return a.connect(d) }
	request.AfterStep = func(d cabrun.Drive) {
		if a.server != nil {
			a.server.Show(&d.Run().Snapshot().View)
		}
		if afterStep != nil {
			afterStep(d)
		}
	}
	request.OnChange = func(d cabrun.Drive) {
		if a.server != nil && !d.Running() {
			a.server.Halt()
		}
		if onChange != nil {
			onChange(d)
		}
	}
	request.KeysElsewhere = func() bool { // a click on a display's window must not pause
		return a.server != nil && len(a.server.Clients()) > 0 || keysElsewhere != nil && keysElsewhere()
	}
	return request
}

// link is the [cabrun.Desk] of one run.
type link struct {
	*Area
	drive       cabrun.Drive
	controllers controller.Desk
	polled      bool
	pausePushed bool
	watch       *kit.Ticker // polls during a pause, so that a desk can end it
}

func (a *Area) connect(d cabrun.Drive) *link {
	l := &link{Area: a, drive: d}
	l.controllers = controller.Desk{Profiles: a.Settings.Controllers, Act: l.act}
	l.watch = a.NewTicker(func(time.Duration) {
		if d.Paused() {
			l.Poll()
		}
	})
	if run := d.Run(); a.server != nil {
		a.server.Begin(&run.Scenario().Setup, run.Scenario().Train, &run.Snapshot().View)
	}
	a.link = l
	l.watch.Start()
	return l
}

// Close implements [cabrun.Desk].
func (l *link) Close() {
	l.watch.Stop()
	if l.link = nil; l.server != nil {
		l.server.End()
	}
}

func (l *link) act(function controller.Function, down bool) {
	switch action := cab.Action(function); {
	case action == cab.TogglePause:
		l.pausePushed = l.pausePushed || down
	case l.drive.Running() || !down:
		l.drive.Cab().Work(action, down)
	}
}

// Poll implements [cabrun.Desk].
func (l *link) Poll() {
	l.pausePushed = false
	plugged, unplugged := l.controllers.Follow(l.devices())
	if !l.drive.Running() {
		l.controllers.Settle()
	}
	switch {
	case len(unplugged) > 0:
		l.drive.PauseBecause(l.T.T("controller.unplugged", text.String("name", strings.Join(unplugged, ", "))))
	case len(plugged) > 0:
		l.announce(plugged)
	case l.pausePushed && (l.drive.Running() || l.WindowFrame.InFront()): // a pad also reaches a window in the background
		l.grant(zusi.TogglePause)
	}
	if l.polled = true; l.server != nil {
		l.grant(l.server.TakeWish())
	}
}

// announce tells the main buttons of a pad that has not been set up.
func (l *link) announce(plugged []controller.Device) {
	var names []string
	for _, d := range plugged {
		names = append(names, d.Name)
	}
	words := l.T.T("controller.plugged", text.String("name", strings.Join(names, ", ")))
	if _, own := l.Settings.Controllers[plugged[0].ID]; !own && len(plugged) == 1 {
		words = l.T.T("controller.plugged.pad")
	}
	switch {
	case !l.drive.Running():
		l.drive.PauseBecause(words)
	case l.polled || l.drive.Run().Snapshot().Time == 0: // a run that is taken over has a remark of its own
		l.drive.Remark(words)
	}
}

func (l *link) grant(wish zusi.Wish) {
	switch {
	case wish == zusi.DeskLost:
		l.drive.PauseBecause(l.T.T("zusi.desk-lost"))
	case l.drive.Running() && (wish == zusi.Pause || wish == zusi.TogglePause):
		l.drive.Pause()
	case l.drive.Paused() && (wish == zusi.Resume || wish == zusi.TogglePause):
		l.drive.Resume()
	}
}

// Touched implements [cabrun.Desk].
func (l *link) Touched() bool {
	return l.controllers.Touched() || l.server != nil && l.server.Touched()
}

// Work implements [cabrun.Desk].
func (l *link) Work(c *panel.Controls) {
	if l.controllers.Work(c); l.server != nil {
		l.server.Work(c)
	}
}
