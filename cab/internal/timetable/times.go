package timetable

import (
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/cab/internal/pen"
	"bogenschnell/cab/look"
	"bogenschnell/engine"
)

// drawTimes fills columns 4 and 5 (7). A stop without a time of arrival is ordered in words.
func (tt *Timetable) drawTimes(p pen.Pen, c columns, y float32, r *remark) {
	style := pen.Type{Size: 11.5, Colour: black}
	if r.arrive != 0 {
		p.Word(pen.Centre(c.arrival.at(y, rowHeight)), engine.TimeOfDay(r.arrive).Format("15:04"), style)
	} else if r.stop {
		p.Text(c.arrival.at(y, rowHeight), tt.translator.T("timetable.halt"), pen.Type{Size: 12, Bold: true, Colour: black}.Centred())
	}
	if r.depart != 0 {
		p.Word(pen.Centre(c.departure.at(y, rowHeight)), engine.TimeOfDay(r.depart).Format("15:04"), style)
	}
}

// DelayBox is the end of the train's row.
var DelayBox = look.At(Width-72, rowTop(trainRow), 72, rowHeight)

// Delay is what the train's row shows of the delay. The zero Delay shows nothing.
type Delay struct {
	known   bool
	minutes int
}

// DelayOf counts whole minutes. A run without times has none, nor has one that is shown from its trace.
func (tt *Timetable) DelayOf(v *engine.View) Delay {
	return Delay{tt.timed && v.Clock != 0, int(v.Delay / time.Minute)}
}

// DrawDelay shows it in the train's row.
func (tt *Timetable) DrawDelay(p pen.Pen, d Delay) {
	key, style := "timetable.on-time", pen.Type{Size: 12.5, Bold: true, Colour: look.White}
	switch {
	case !d.known:
		return
	case d.minutes > 0:
		key, style.Colour = "timetable.late", look.Amber
	case d.minutes < 0:
		key = "timetable.early"
	}
	p.Text(DelayBox, tt.translator.T(key, text.Number("minutes", float64(max(d.minutes, -d.minutes)), 0)), style.Centred())
}
