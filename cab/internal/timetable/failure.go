package timetable

import (
	"bogenschnell/assets/text"
	"bogenschnell/cab/internal/pen"
	"bogenschnell/cab/look"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
)

// Substitute is the Ersatzfahrplan's column "40 km/h" for the line of a run (Ril 408.2691 4 (4)).
func Substitute(setup *engine.Setup, t *text.Translator) *Timetable {
	slow, l, vehicle := *setup, *setup.Line, *setup.Vehicle
	l.RS, vehicle.Equipment = nil, ""
	for _, step := range setup.Line.RS {
		l.RS = l.RS.Append(step.At, min(step.Value, engine.SubstituteSpeed))
	}
	l.ES, l.DataPoints, l.Temporary = l.RS, nil, line.Profile{}
	slow.Line, slow.Vehicle = &l, &vehicle
	return New(&slow, t)
}

// DrawFailed shows a display that has lost its timetable, with the sheet's corner at 0, 0.
func DrawFailed(p pen.Pen, t *text.Translator) {
	p.Rect(look.At(0, 0, Width, Height), black)
	p.Text(look.At(0, 0, Width, Height), t.T("timetable.failed"), pen.Type{Size: 17, Bold: true, Colour: look.Amber}.Centred())
}

// BannerBox is the row that lies furthest ahead, which an instruction covers.
var BannerBox = look.At(0, rowTop(rowCount-1), Width, rowHeight)

// DrawBanner shows what the Betriebszentrale has laid down, if anything.
func DrawBanner(p pen.Pen, in engine.Instruction, t *text.Translator) {
	var words string
	switch {
	case in.Substitute:
		words = t.T("timetable.substitute", text.Number("speed", engine.SubstituteSpeed, 0))
	case in.Speed > 0:
		words = t.T("timetable.notice", text.Number("speed", in.Speed, 0))
	default:
		return
	}
	p.Rect(BannerBox, look.Amber)
	p.Text(BannerBox, words, pen.Type{Size: 13.5, Bold: true, Colour: black}.Centred())
}
