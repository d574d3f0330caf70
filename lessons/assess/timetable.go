package assess

import (
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/panel"
)

// viewTolerance is how long the wrong timetable view may stay up.
const viewTolerance = 15 * time.Second

// timetableJudge sees to it that the timetable view matches Ü, which only the
// 2025 edition makes a duty (5 (1)).
type timetableJudge struct {
	rightAt moment // when the view was last right
	written bool
}

// WantedView is the timetable view that goes with lamp Ü. While Ü flashes the
// driver has other things to do, and either view will do.
func WantedView(v *engine.View) panel.Column {
	switch v.Lamps[panel.LampUe] {
	case panel.On:
		return panel.Column2b
	case panel.Off:
		return panel.Column2a
	default:
		return v.Controls.Timetable
	}
}

func (j *timetableJudge) observe(b *book, s *engine.Snapshot) {
	wanted := WantedView(&s.View)
	switch {
	case s.Controls.Timetable == wanted:
		*j = timetableJudge{rightAt: at(s)}
	case !j.written && b.setup.Edition == engine.Edition2025 && s.Time-j.rightAt.time > viewTolerance:
		j.written = true
		b.fault(wrongView, Minor, j.rightAt,
			text.Nested("lamp", "ue."+string(wanted)), text.Nested("view", "view."+string(wanted)))
	}
}
