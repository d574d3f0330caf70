package app

import (
	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/kit"
	"bogenschnell/cab/look"
	"bogenschnell/cab/paint"
	"bogenschnell/internal/study"
	"bogenschnell/lessons"
)

// pause stops the run and shows the task again. The instruments stay in view below it, except in an exam.
func (d *drive) pause() {
	if !d.ticker.Running() {
		return
	}
	d.halt()
	v, shade := look.NewVeil(), 0.3
	if d.manner == examined {
		shade = 1
	}
	b := v.Board
	b.Rect(look.At(0, 0, look.DesignWidth, look.DesignHeight), paint.Faded(look.Screen, shade), 0)
	b.Rect(look.At(10, 54, 954, 294), look.Panel, 10).StrokeColor = look.Blue
	b.Label(look.At(28, 60, 250, 36), d.T.T("pause.title"), look.Style{Size: 24, Bold: true})

	keys, choices := kit.Keys{fyne.KeyEscape: d.resume}, d.pauseChoices()
	if d.manner != examined {
		keys[fyne.KeyF1] = func() { d.Cover(d.helpScreen(&d.run.Scenario().Setup, d.Close)) }
		choices = append(choices, d.choice("home.help", keys[fyne.KeyF1]))
	}
	d.Grid(b, look.At(28, 100, 250, min(240, 48*float32(len(choices))-8)), 1, choices...)
	keys[fyne.KeyUp], keys[fyne.KeyDown] = d.Window.Canvas().FocusPrevious, d.Window.Canvas().FocusNext
	task := d.briefingText(d.run.Scenario(), d.manner, d.run)
	b.Put(task, look.At(298, 62, 656, 278))
	d.Cover(kit.Screen{Content: v, Keys: keys, Scroll: task})
}

func (d *drive) pauseChoices() []kit.Choice {
	choices := []kit.Choice{d.mainChoice("pause.resume", d.resume)}
	restart := d.choice("pause.restart", func() {
		o := d.outing
		if o.run, o.rewound = lessons.NewRun(d.run.Scenario(), d.run.Seed()), false; o.tour != nil {
			o.tour, _ = study.NewTour(d.run.Scenario().Variant()) // it has loaded before
		}
		d.drive(o)
	})
	switch finish := d.choice(map[bool]string{false: "pause.finish", true: "pause.finish-free"}[d.run.Scenario().Setup.OpenEnd], d.end); {
	case d.manner == examined || d.task != nil:
		finish.Do = func() { d.askToBreakOff(d.end) }
		return append(choices, finish)
	case d.manner == practising:
		return append(choices, restart, finish, d.choice("pause.leave", d.goBack), d.choice("pause.console", d.openConsole))
	case d.manner == benching:
		return append(choices, restart, d.choice("pause.console", d.openConsole), d.choice("pause.end", d.goBack))
	default:
		return append(choices, restart, d.choice("pause.end", d.goBack))
	}
}

// askToBreakOff guards a run that cannot be begun again.
func (d *drive) askToBreakOff(then func()) {
	d.Confirm(d.T.T("pause.break-off.title"), d.T.T("pause.break-off"), d.choice("pause.break-off.yes", then))
}

// hold is a pause that only the instructor can end.
func (d *drive) hold(held bool) {
	if held == d.held {
		return
	}
	if d.held = held; !held {
		d.resume()
		return
	}
	d.halt()
	for d.Covered() {
		d.Close()
	}
	v := look.NewVeil()
	v.Board.Rect(look.At(0, 0, look.DesignWidth, 44), paint.Faded(look.Backdrop, 0.7), 0) // its buttons do nothing now
	v.Board.Rect(look.At(207, 160, 560, 76), look.Panel, 10).StrokeColor = look.Blue
	v.Board.Label(look.At(217, 160, 540, 76), d.T.T("pause.held"), look.Style{Size: 22, Bold: true}.Centred())
	keys := kit.Keys{}
	if d.task == nil { // the instructor sits at this computer
		keys[fyne.KeyEscape] = func() { d.hold(false) }
	}
	d.Cover(kit.Screen{Content: v, Keys: keys})
}
