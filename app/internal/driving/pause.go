package driving

import (
	"slices"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/cabrun"
	"bogenschnell/app/internal/help"
	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/parts"
	"bogenschnell/cab/look"
	"bogenschnell/cab/paint"
)

// Pause stops the run and shows the task again. The instruments stay in view below it, except in an exam.
func (d *Drive) Pause() {
	if !d.ticker.Running() {
		return
	}
	d.halt()
	d.Failed(d.keepForLater())
	v, shade := look.NewVeil(), 0.3
	if d.request.Mode == cabrun.Exam {
		shade = 1
	}
	b := kit.Dark(v.Board)
	b.Rect(look.At(0, 0, look.DesignWidth, look.DesignHeight), paint.Faded(look.Screen, shade), 0)
	b.Rect(look.At(186, 34, 994, 338), look.Panel, 10).StrokeColor = look.Blue
	b.Label(look.At(206, 46, 250, 36), d.T.T("pause.title"), look.Style{Size: 24, Bold: true})

	keys, choices := kit.Keys{fyne.KeyEscape: d.Resume}, d.pauseChoices()
	if d.request.Mode != cabrun.Exam {
		keys[fyne.KeyF1] = func() { d.Cover(help.Screen(d.Shell, &d.run.Scenario().Setup, d.Close)) }
		choices = append(choices, d.Choice("home.help", keys[fyne.KeyF1]))
	}
	d.Grid(b, look.At(206, 90, 250, min(266, 48*float32(len(choices))-8)), 1, choices...)
	keys[fyne.KeyUp], keys[fyne.KeyDown] = d.Window.Canvas().FocusPrevious, d.Window.Canvas().FocusNext
	task := parts.TaskText(d.Shell, d.run.Scenario(), d.request.Mode, d.run)
	kit.Darken(task)
	b.Put(task, look.At(478, 46, 690, 316))
	d.putSoundNews(b)
	d.pause = v
	d.Cover(kit.Screen{Content: v, Keys: keys, Scroll: task})
}

// Paused holds while the pause is shown, with nothing over it.
func (d *Drive) Paused() bool { return d.pause != nil && d.Top() == d.pause }

// PauseBecause says why below the panel of the pause.
func (d *Drive) PauseBecause(words string) {
	d.Pause()
	d.showInPause(words)
}

func (d *Drive) pauseChoices() []kit.Choice {
	choices := []kit.Choice{d.MainChoice("pause.resume", d.Resume)}
	restart := d.Choice("pause.restart", d.restart)
	switch finish := d.Choice(map[bool]string{false: "pause.finish", true: "pause.finish-free"}[d.run.Scenario().Setup.OpenEnd], d.end); {
	case d.request.Mode == cabrun.Exam || d.request.Assigned:
		finish.Do = func() { d.askToBreakOff(d.end) }
		return append(choices, finish)
	case d.interruptible():
		return append(append(choices, d.Choice("ride.interrupt", d.interrupt), restart, finish), d.request.PauseChoices...)
	case d.request.Mode == cabrun.Practice:
		return append(append(choices, restart, finish, d.Choice("pause.leave", d.goBack)), d.request.PauseChoices...)
	case d.request.Mode == cabrun.Bench:
		return slices.Concat(choices, []kit.Choice{restart}, d.request.PauseChoices, []kit.Choice{d.Choice("pause.end", d.goBack)})
	default:
		return append(choices, restart, d.Choice("pause.end", d.goBack))
	}
}

// askToBreakOff guards a run that cannot be begun again.
func (d *Drive) askToBreakOff(then func()) {
	d.Ask(d.T.T("pause.break-off.title"), d.T.T("pause.break-off"), d.Choice("pause.break-off.yes", then), d.MainChoice("pause.break-off.no", func() {}))
}

// Hold is a pause that is not the driver's to end.
func (d *Drive) Hold(held bool) {
	if held == d.held {
		return
	}
	if d.held = held; !held {
		untold := d.sound.key == soundLostInExam
		if d.Resume(); untold {
			d.FollowSound(true)
		}
		return
	}
	d.halt()
	for d.Covered() {
		d.Close()
	}
	v := look.NewVeil()
	v.Board.Rect(look.At(0, 0, look.DesignWidth, 32), paint.Faded(look.Backdrop, 0.7), 0) // its buttons do nothing now
	v.Board.Rect(look.At(403, 160, 560, 76), look.Panel, 10).StrokeColor = look.Blue
	v.Board.Label(look.At(413, 160, 540, 76), d.T.T("pause.held"), look.Style{Size: 22, Bold: true}.Centred())
	keys := kit.Keys{}
	if !d.request.Assigned { // whoever holds it sits at this computer
		keys[fyne.KeyEscape] = func() { d.Hold(false) }
	}
	d.Cover(kit.Screen{Content: v, Keys: keys})
}
