package report

import (
	"bogenschnell/assets/text"
	"bogenschnell/engine/panel"
)

// Deed says what a driver has just done at the desk, apart from the levers. Its key is empty if that is nothing.
func Deed(before, now *panel.Controls) text.Message {
	for _, key := range (now.Keys &^ before.Keys).Members() {
		return text.M("deed.key", text.Nested("action", "action."+key.String()))
	}
	for _, s := range [...]struct {
		name    string
		was, is bool
	}{
		{"battery", before.Battery, now.Battery}, {"breaker", before.GNTBreaker, now.GNTBreaker},
		{"isolate-gnt", before.GNTIsolated, now.GNTIsolated}, {"isolate-pzb", before.PZBIsolated, now.PZBIsolated},
	} {
		if s.was != s.is {
			return text.M("deed." + s.name + map[bool]string{true: ".on", false: ".off"}[s.is])
		}
	}
	switch {
	case before.Direction != now.Direction:
		return text.M("deed.direction", text.String("position", string(now.Direction)))
	case before.Country != now.Country:
		return text.M("deed.country", text.String("position", string(now.Country)))
	case before.Timetable != now.Timetable:
		return text.M("deed.view", text.Nested("view", "view."+string(now.Timetable)))
	case before.TrainData != now.TrainData:
		return text.M("deed.train-data")
	default:
		return text.Message{}
	}
}
