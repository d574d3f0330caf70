package scene

import (
	"slices"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
)

// NewRear prepares the view from the other end of the train, against the
// direction of the run. Its positions count from the end of the line. It shows no
// signals or boards, since those face the other way.
func NewRear(setup *engine.Setup, t *text.Translator) *Scene {
	l := setup.Line
	back := &line.Line{From: l.To, To: l.From}
	end := l.Length()
	for _, c := range slices.Backward(l.Curves) {
		back.Curves, end = append(back.Curves, line.Curve{At: l.Length() - end, Radius: -c.Radius}), c.At
	}
	back.Curves = append(back.Curves, line.Curve{At: l.Length() - end})
	for _, station := range slices.Backward(l.Stations) {
		station.At = l.Length() - station.At
		back.Stations = append(back.Stations, station)
	}
	return New(&engine.Setup{Line: back, End: -1}, t)
}
