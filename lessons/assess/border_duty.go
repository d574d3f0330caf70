package assess

import (
	"bogenschnell/engine"
	"bogenschnell/engine/border"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/situation"
)

// The measures at a border.
const (
	StopAtBorder Measure = "stop-at-border"
	SwitchByHand Measure = "switch-by-hand"
	SetCountry   Measure = "set-country"
	Consult      Measure = "consult"
)

// BorderDue gives the next measure at a border, besides acknowledging and releasing.
func (a *Assessor) BorderDue(s *engine.Snapshot) Measure {
	j, l := &a.border, a.log.setup.Line
	if !a.log.setup.Vehicle.Border.Fitted {
		return ""
	}
	wrongSystem := s.Border.Active != needed(l, s) && !s.Border.Refused
	switch {
	case wrongSystem && s.Speed == 0 && (j.failure != "" || j.triedByHand):
		return SwitchByHand
	case wrongSystem && (j.triedByHand || j.stood || j.failure == engine.NoTransition && s.Position > l.Border.At+l.Border.Offset):
		return StopAtBorder
	case a.log.setup.Vehicle.Border.TGV && s.Controls.Country != a.CountryDue(s) && !a.goals.assigned().Has(situation.CoherenceBrake):
		return SetCountry
	case j.mustConsult(l, s):
		return Consult
	default:
		return ""
	}
}

// CountryDue is where the country switch belongs: from DP "A" on, at the country beyond the border.
func (a *Assessor) CountryDue(s *engine.Snapshot) panel.Country {
	l := a.log.setup.Line
	if b := l.Border; b != nil && s.Position > b.AnnouncedAt {
		return border.SystemFor(!b.Entering).Country()
	}
	return needed(l, s).Country()
}

// LimitBeyondBorder is the limit that will bind from the border ahead, since the system beyond it is isolated, or 0.
func (a *Assessor) LimitBeyondBorder(s *engine.Snapshot) units.Speed {
	switch b := a.log.setup.Line.Border; {
	case b == nil || s.Position >= b.At || !border.SystemFor(!b.Entering).Isolated(&s.Controls):
		return 0
	case b.Entering:
		return withoutPZB
	default:
		return withoutForeignSystem
	}
}
