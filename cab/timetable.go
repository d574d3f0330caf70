package cab

import (
	"sync"

	"bogenschnell/cab/internal/hardware"
	"bogenschnell/cab/internal/pen"
	"bogenschnell/cab/internal/timetable"
	"bogenschnell/cab/look"
	"bogenschnell/engine"
	"bogenschnell/engine/panel"
)

// addTimetable adds the right screen.
func (d *desk) addTimetable(train string) {
	title := d.addSideScreen(timetableBox)
	d.picture.Add(title, func(p pen.Pen) { p.Text(look.At(title.X+8, title.Y, 158, title.H), train, titleType) })
	if d.setup.Vehicle.HasGNT() {
		d.addViewSwitch(look.At(title.X+title.W-212, title.Y, 212, title.H))
	}
	d.spots[SwitchView] = timetableBox

	sheet, corner := timetable.New(d.setup, d.translator), pen.Point{X: title.X, Y: title.Y + title.H}
	passage := func(v *engine.View) timetable.Passage { return sheet.PassageAt(v.Position, v.Controls.Timetable) }
	follow(d, look.At(corner.X, corner.Y, timetable.Width, timetable.Height), passage, func(p pen.Pen, shown timetable.Passage) {
		sheet.Draw(p.From(corner), shown)
	})
	type place struct {
		passage timetable.Passage
		km      float64
	}
	follow(d, pen.Moved(timetable.TrainBox, corner.X, corner.Y), func(v *engine.View) place { return place{passage(v), d.readKm(v)} }, func(p pen.Pen, at place) {
		sheet.DrawTrain(p.From(corner), at.passage, at.km)
	})
	follow(d, pen.Moved(timetable.DelayBox, corner.X, corner.Y), sheet.DelayOf, func(p pen.Pen, delay timetable.Delay) {
		sheet.DrawDelay(p.From(corner), delay)
	})
	d.coverTimetable(corner)
}

// coverTimetable hides the sheet while the display has failed, or lays the Ersatzfahrplan over it, and shows an instruction.
func (d *desk) coverTimetable(corner pen.Point) {
	type cover struct {
		failed, substitute bool
		passage            timetable.Passage
		km                 float64
	}
	substitute := sync.OnceValue(func() *timetable.Timetable { return timetable.Substitute(d.setup, d.translator) })
	follow(d, look.At(corner.X, corner.Y, timetable.Width, timetable.Height), func(v *engine.View) cover {
		if v.Instruction.Substitute {
			return cover{true, true, substitute().PassageAt(v.Position, panel.Column2a), d.readKm(v)}
		}
		return cover{failed: v.TimetableFailed}
	}, func(p pen.Pen, c cover) {
		if c.substitute {
			substitute().Draw(p.From(corner), c.passage)
			substitute().DrawTrain(p.From(corner), c.passage, c.km)
		} else if c.failed {
			timetable.DrawFailed(p.From(corner), d.translator)
		}
	})
	follow(d, pen.Moved(timetable.BannerBox, corner.X, corner.Y), func(v *engine.View) engine.Instruction { return v.Instruction }, func(p pen.Pen, in engine.Instruction) {
		timetable.DrawBanner(p.From(corner), in, d.translator)
	})
}

func (d *desk) addViewSwitch(b look.Box) {
	for i, view := range []panel.Column{panel.Column2a, panel.Column2b} {
		tab, words := look.At(b.X+93*float32(i), b.Y+2, 90, b.H-4), d.translator.T("view."+string(view))
		follow(d, tab, func(v *engine.View) bool { return v.Controls.Timetable == view }, func(p pen.Pen, chosen bool) {
			p.Round(tab, 4, d.tapFill(chosen))
			p.Text(tab, words, pen.Type{Size: 12.5, Bold: chosen, Colour: look.White}.Centred())
		})
		addGrip(d.board, &grip{box: tab, press: func(pen.Point) { d.hands.controls.Timetable = view }})
	}
	key := SwitchView.keyName(d.translator)
	d.picture.Add(b, func(p pen.Pen) {
		hardware.Keycap(p, pen.Point{X: b.X + b.W - 5 - hardware.KeycapWidth(key)/2, Y: b.Y + b.H/2}, key)
	})
}
