package teaching

import (
	"math"
	"slices"
	"time"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/cabrun"
	"bogenschnell/app/internal/catalogue"
	"bogenschnell/app/internal/chart"
	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/picker"
	"bogenschnell/app/internal/shell"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/engine/units"
	"bogenschnell/internal/draft"
	"bogenschnell/internal/library"
	"bogenschnell/internal/live"
	"bogenschnell/internal/report"
	"bogenschnell/internal/speech"
	"bogenschnell/lessons"
)

const (
	consolePace = 250 * time.Millisecond
	// The strip shows this much of the line, and moves on in steps.
	stripBehind, stripLength, stripStep units.Length = 1000, 7000, 1000
)

// console is the instructor's second window. It follows whichever run is driven in the first.
type console struct {
	*kit.Pane
	area     *Area
	drive    cabrun.Drive // that it shows; nil between runs
	last     *lessons.Run // that it showed, to be saved afterwards
	injector *injector
	strip    *chart.Chart
	clock    *look.Label
	hold     *kit.Button
	toSeat   *kit.Button
	seat     *dispatcherSeat // nil while its dialog is closed
	calls    speech.Log
	state    consoleState
	drawnAt  time.Duration
}

// WithConsole lets the console follow a run, whether it is open already or is opened from the pause.
func (a *Area) WithConsole(request cabrun.Request) cabrun.Request {
	onChange := request.OnChange
	request.OnChange = func(d cabrun.Drive) {
		if onChange != nil {
			onChange(d)
		}
		if a.console != nil {
			a.console.follow()
		}
	}
	request.KeysElsewhere = func() bool { return a.console != nil }
	request.PauseChoices = append(slices.Clip(request.PauseChoices), a.Choice("pause.console", a.OpenConsole))
	return request
}

// ConsolePane is the window of the console, or nil while that is closed.
func (a *Area) ConsolePane() *kit.Pane {
	if a.console == nil {
		return nil
	}
	return a.console.Pane
}

// OpenConsole opens the instructor's second window, or brings it to the front.
func (a *Area) OpenConsole() {
	if a.console == nil {
		c := &console{Pane: a.NewSibling(a.App, shell.ProductName+" · "+a.T.T("console.title"), shell.OpeningSize), area: a}
		c.Guest, c.GuestRune = c.handOn, func(r rune) {
			if c.drive != nil {
				c.drive.Cab().TypedRune(r)
			}
		}
		c.Window.SetOnClosed(func() {
			a.console = nil
			c.leaveDispatcherSeat()
			if d := c.watched(); d != nil {
				d.Hold(false)
				d.Pause()
			}
		})
		a.console = c
		c.show()
		c.Window.Show()
		c.Fit(shell.OpeningSize)
	}
	a.console.Window.RequestFocus()
}

// consoleKeys work the console. All others go to the cab, so that a trainee drives on while the instructor clicks.
var consoleKeys = []fyne.KeyName{fyne.KeyTab, fyne.KeyReturn, fyne.KeyEnter, fyne.KeyEscape, fyne.KeyF1, fyne.KeyF11, fyne.KeyUp, fyne.KeyDown, fyne.KeyLeft, fyne.KeyRight}

func (c *console) handOn(e *fyne.KeyEvent, down bool) bool {
	d := c.drive
	if d == nil || !d.Running() || slices.Contains(consoleKeys, e.Name) && !d.FormOpen() {
		return false
	}
	if down {
		d.Cab().KeyDown(e)
	} else {
		d.Cab().KeyUp(e)
	}
	return true
}

// watched is the run under way. One for a class belongs to that class's instructor.
func (c *console) watched() cabrun.Drive {
	if d := c.area.Routes.Driving(); d != nil && !d.Assigned() {
		return d
	}
	return nil
}

func (c *console) show() {
	b := kit.NewBoard()
	b.Rect(look.At(0, 0, look.DesignWidth, look.DesignHeight), kit.Colours.Page, 0) // during a run, the ground has the desk's colour
	if c.drive, c.T = c.watched(), c.area.T; c.drive == nil {
		c.showIdle(b)
		return
	}
	run := c.drive.Run()
	c.last, c.calls = run, speech.Log{}
	b.Header(c.T.T("console.title"), "")
	b.Label(look.At(216, 0, 456, 44), run.Scenario().Title.In(c.T.Language()), look.Style{Size: 14, Ink: kit.Colours.Muted})
	c.clock = b.Label(look.At(676, 0, 70, 44), "", kit.Body.Right())
	b.Panel(look.At(12, 52, 1342, 214))
	c.strip = chart.Add(b, look.At(18, 54, 1330, 210), c.stripContent())
	c.strip.OnPointed = c.point
	b.Panel(look.At(12, 274, 784, 484))
	c.injector = &injector{Pane: c.Pane, setup: &run.Scenario().Setup, here: func() units.Length { return run.Snapshot().Position }, send: c.send}
	c.shareKeyboard()
	first := c.injector.put(b, 24, 286, 466)
	c.state = newConsoleState(c, b)
	c.toSeat = c.Button(b, look.At(1164, 428, 184, 26), c.T.T("dispatcher.open"), c.openDispatcherSeat)
	buttons := c.Row(b, look.At(762, 6, 592, 32), c.area.Choice("control.pause", c.togglePause),
		c.area.Choice("console.rewind", c.askToRewind), c.area.Choice("console.save", c.save))
	c.hold = buttons[0]
	buttons[1].GreyedBecause(map[bool]string{false: c.T.T("why.no-rewind")}[c.drive.CanRewind()])
	c.Show(kit.Screen{Content: b.Object, Focus: first, Keys: kit.Keys{fyne.KeyEscape: c.togglePause}})
	c.refresh()
}

// shareKeyboard has the search say that it keeps the keys from the cab, and give them back on Escape.
func (c *console) shareKeyboard() {
	in := c.injector
	in.list.Prompt = c.T.T("picker.prompt.console")
	in.list.OnEscape = func() { c.Focus(in.triggers[0]) }
	in.list.OnTyping = func(typing bool) { in.say(map[bool]string{true: c.T.T("picker.keys-held")}[typing], false) }
}

func (c *console) showIdle(b *look.Board) {
	a := c.area
	b.Header(c.T.T("console.title"), "")
	b.Panel(look.At(333, 170, 700, 400))
	b.Label(look.At(369, 194, 628, 40), c.T.T("console.idle.title"), look.Style{Size: 24, Bold: true})
	kit.Lines(b, look.At(369, 246, 628, 190), c.T.T("console.idle"), look.Style{Size: 17})
	pick := func() {
		picker.One(c.Pane, c.T.T("picker.title.exercise"), catalogue.Entries(a.Shell, catalogue.Everything(a.Shell)), func(e catalogue.Exercise) {
			if !a.Routes.Editing() && a.seat == nil { // neither may be left unasked
				a.Routes.Open(e)
			}
			a.Window.RequestFocus()
		})
	}
	c.Row(b, look.At(369, 486, 628, 52), a.MainChoice("console.pick", pick), a.Choice("console.save-last", c.save))[1].
		GreyedBecause(map[bool]string{true: c.T.T("why.no-run-yet")}[c.last == nil])
	c.Show(kit.Screen{Content: b.Object})
}

// follow is called in each frame of a run, and when one stops.
func (c *console) follow() {
	switch d := c.watched(); {
	case d != c.drive:
		c.show()
	case d == nil:
	case !d.Running() || d.Run().Snapshot().Time-c.drawnAt >= consolePace:
		c.refresh()
	}
}

func (c *console) refresh() {
	s := c.drive.Run().Snapshot()
	c.drawnAt = s.Time
	c.clock.Set(report.Clock(s.Time))
	c.hold.Chosen(!c.drive.Running()).SetLabel(c.T.T(map[bool]string{true: "control.pause", false: "console.resume"}[c.drive.Running()]))
	c.strip.Set(c.stripContent())
	c.strip.SetCursor(s.Position)
	c.state.refresh()
	c.injector.followTrain()
	c.followCalls()
}

func (c *console) stripContent() chart.Content {
	const grain units.Length = 20
	run := c.drive.Run()
	s, setup := run.Snapshot(), &run.Scenario().Setup
	from := units.Length(math.Floor(float64((s.Position-stripBehind)/stripStep))) * stripStep
	from = max(setup.Start, min(from, setup.End-stripLength))
	content := chart.Content{
		Setup: setup, T: c.T, From: from, To: min(setup.End, from+stripLength), Trackside: true, Aspects: s.Aspects, Trace: run.Trace(), Incidents: s.Incidents,
	}
	content.Plans = c.plans()
	for x := s.Position; x < content.To && (s.GNT.Admitted || s.GNT.ReleaseCurve || s.GNT.StopCurve); x += grain {
		content.Ahead = append(content.Ahead, lessons.Sample{Position: x, Permitted: run.PermittedAhead(x)})
	}
	return content
}

// plans are what the instructor has planned, and what the scenario has in store at a place.
func (c *console) plans() (plans []chart.Plan) {
	run := c.drive.Run()
	_, planned := run.Interventions()
	for _, plan := range planned {
		plans = append(plans, chart.Plan{At: plan.Position, Name: report.Injection(plan.Injection, c.T)})
	}
	for _, e := range run.Pending() {
		if e.From > run.Snapshot().Position {
			plans = append(plans, chart.Plan{At: e.From, Name: report.Injection(e.Injection, c.T)})
		}
	}
	return plans
}

// point takes a place on the strip for the next injection.
func (c *console) point(at units.Length) {
	c.injector.km.SetText(c.T.Number(float64(c.drive.Run().Scenario().Setup.Line.Km(at)), 1))
	c.injector.choose(live.AtKm)
}

func (c *console) send(command live.Command) { c.injector.say(c.apply(command)) }

// apply carries a command out, and words what came of it.
func (c *console) apply(command live.Command) (words string, done bool) {
	if refusal := command.Apply(c.drive.Run()); refusal != nil {
		return c.T.Say(*refusal), false
	}
	key, what := "console.planned", report.Injection(command.Injection, c.T)
	if in := command.Injection; in.Clear {
		key, what = "console.cleared", report.FaultName(in.Fault, c.T)
	} else if command.Trigger == live.Now {
		key = "console.done"
	}
	c.refresh()
	return c.T.T(key, text.String("what", what)), true
}

func (c *console) togglePause() {
	if d := c.drive; d.Running() || d.Held() {
		d.Hold(!d.Held())
	} else {
		d.Resume()
	}
	c.refresh()
}

// askToRewind leaves the run paused at the earlier moment, so that there is time for a word.
func (c *console) askToRewind() {
	d := c.drive
	d.Hold(true)
	var choices []kit.Choice
	add := func(label string, moment time.Duration) {
		choices = append(choices, kit.Choice{Label: report.Clock(max(0, moment)) + " · " + label, Do: func() {
			d.Rewind(moment)
			c.area.Routes.Driving().Hold(true)
		}})
	}
	for _, seconds := range []int{10, 30, 60, 120} {
		if moment := d.Run().Snapshot().Time - time.Duration(seconds)*time.Second; moment > 0 {
			add(c.T.T("console.back", text.Count("seconds", seconds)), moment)
		}
	}
	made, _ := d.Run().Interventions()
	for _, i := range made[max(0, len(made)-4):] {
		add(c.T.T("console.before", text.String("what", report.Injection(i.Injection, c.T))), i.Time-cabrun.JumpLead)
	}
	add(c.T.T("console.start"), 0)
	c.Pick(c.T.T("console.rewind"), choices...)
}

func (c *console) save() {
	made, planned := c.last.Interventions()
	d := draft.From(c.last.Scenario())
	d.AddInterventions(append(made, planned...))
	c.AskText(c.T.T("console.save"), c.T.T("editor.name"), c.T.T("console.saved-title", text.String("title", d.Title(c.T.Language()))), func(title string) {
		d.Set(title, "title")
		if path, err := c.area.Library.Add(library.Scenarios, title, d.YAML()); err != nil {
			c.Tell(c.T.T("app.failed"), report.Error(err, c.T))
		} else {
			c.OfferSaved(path, c.T.T("console.saved", text.String("file", path)))
		}
	})
}
