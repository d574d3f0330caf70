package assess

import (
	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/lessons/internal/rules"
)

// timetableJudge sees to it that the timetable view matches Ü, which only the
// 2025 edition makes a duty (5 (1)).
type timetableJudge struct {
	rightAt moment // when the view was last right
	written bool
}

// WantedView is the timetable view that goes with lamp Ü. While Ü flashes the
// driver has other things to do, and either view will do. So it does once Ü has
// been in doubt, or the display has failed.
func (a *Assessor) WantedView(v *engine.View) panel.Column {
	switch {
	case v.Lamps[panel.LampUe] == panel.Flash || a.cases.ueDoubt || v.TimetableFailed:
		return v.Controls.Timetable
	case ueCounts(&a.cases, v):
		return panel.Column2b
	default:
		return panel.Column2a
	}
}

func (j *timetableJudge) observe(log *findingLog, s *engine.Snapshot, wanted panel.Column) {
	switch {
	case s.Controls.Timetable == wanted || s.Speed == 0 || s.GNT.Held: // the view matters for driving on
		*j = timetableJudge{rightAt: at(s)}
	case !j.written && log.setup.Edition == engine.Edition2025 && s.Time-j.rightAt.time > rules.ViewWithin:
		j.written = true
		log.fault(wrongView, Minor, j.rightAt,
			text.Nested("lamp", "ue."+string(wanted)), text.Nested("view", "view."+string(wanted)))
	}
}
