package app

import (
	"fyne.io/fyne/v2"

	"bogenschnell/cab/look"
	"bogenschnell/cab/paint"
)

// veil lies over the cab and takes its clicks.
type veil struct{ look.Part }

// Tapped implements [fyne.Tappable].
func (*veil) Tapped(*fyne.PointEvent) {}

// Dragged implements [fyne.Draggable].
func (*veil) Dragged(*fyne.DragEvent) {}

// DragEnd implements [fyne.Draggable].
func (*veil) DragEnd() {}

// Scrolled implements [fyne.Scrollable].
func (*veil) Scrolled(*fyne.ScrollEvent) {}

// pause stops the run and shows the task again. The instruments stay in view below it.
func (d *drive) pause() {
	if !d.running {
		return
	}
	d.halt()
	s := d.run.Scenario()
	v := &veil{}
	v.Board = look.NewBoard(look.DesignWidth, look.DesignHeight)
	v.ExtendBaseWidget(v)
	b := v.Board
	b.Rect(look.At(0, 0, look.DesignWidth, look.DesignHeight), paint.Faded(look.Screen, 0.3), 0)
	b.Rect(look.At(10, 54, 954, 294), look.Panel, 10).StrokeColor = look.Blue
	b.Label(look.At(28, 64, 250, 36), d.t.T("pause.title"), look.Style{Size: 24, Bold: true})

	help := func() { d.show(d.helpScreen(&s.Setup, d.resume)) }
	resume := d.button(d.t.T("pause.resume"), d.resume).primary()
	end := "pause.finish"
	if d.model != nil {
		end = "pause.leave-model"
	}
	for i, button := range []*button{
		resume,
		d.button(d.t.T("pause.restart"), func() { d.showDrive(s, d.seed, d.afterModel) }),
		d.button(d.t.T(end), d.end),
		d.button(d.t.T("home.help"), help),
		d.button(d.t.T("button.home"), d.showHome),
	} {
		b.Put(button, look.At(28, 108+46*float32(i), 250, 39))
	}
	task := d.task(s, d.run)
	b.Put(task, look.At(298, 62, 656, 278))

	d.root.Objects = []fyne.CanvasObject{d.cab, v}
	d.root.Refresh()
	keys := map[fyne.KeyName]func(){
		fyne.KeyEscape: d.resume, fyne.KeyF1: help,
		fyne.KeyUp: d.window.Canvas().FocusPrevious, fyne.KeyDown: d.window.Canvas().FocusNext,
	}
	d.attend(screen{v, resume, keys, task})
}
