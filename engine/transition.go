package engine

import (
	"slices"

	"bogenschnell/engine/border"
	"bogenschnell/engine/panel"
)

// The faults of a border transition that can be injected.
const (
	AnnouncingFaulty  Fault = "announcing-faulty"
	AnnouncingMissing Fault = "announcing-missing"
	ExecutingFaulty   Fault = "executing-faulty"
	ExecutingMissing  Fault = "executing-missing"
	TransitionFails   Fault = "transition-fails"
	NoTransition      Fault = "no-transition"
)

// Those that follow from a switch on the desk, and can only be reported.
const (
	CountryWrong    Fault = "country-wrong"
	PZBIsolated     Fault = "pzb-isolated"
	ForeignIsolated Fault = "foreign-isolated"
	PZBOff          Fault = "pzb-off"
	ForeignOff      Fault = "foreign-off"
)

func switchFaults() []Fault {
	return []Fault{CountryWrong, PZBIsolated, ForeignIsolated, PZBOff, ForeignOff}
}

// transitionDefects has the fault for each trouble that is put in from outside.
var transitionDefects = [...]Fault{
	border.AnnouncingFaulty: AnnouncingFaulty, border.AnnouncingMissing: AnnouncingMissing,
	border.ExecutingFaulty: ExecutingFaulty, border.ExecutingMissing: ExecutingMissing,
	border.SwitchFails: TransitionFails, border.NoSwitch: NoTransition,
}

// OfBorder tells whether the fault is one of a border transition, injected or made by a switch on the desk.
func (f Fault) OfBorder() bool {
	return f != "" && slices.Contains(transitionDefects[:], f) || slices.Contains(switchFaults(), f)
}

// stepBorder lets the transition unit act, and records what has gone wrong.
func (e *Engine) stepBorder() {
	s := &e.snapshot
	in := border.Input{Time: s.Time, Position: s.Position, Speed: s.Speed, Controls: &s.Controls, Pressed: s.Pressed}
	for i := range e.faults.active {
		if a := &e.faults.active[i]; a.Effect == DisturbsTransition {
			in.Defects.Add(border.Trouble(slices.Index(transitionDefects[:], a.Fault)))
			in.Lasting = in.Lasting || a.Remedy == ByHand && !a.Curable
		}
	}
	e.border.Step(&in)
	if s.Border = e.border.Status(); s.Border.Arose == 0 {
		return
	}
	for _, trouble := range s.Border.Arose.Members() {
		if fault := faultOf(trouble, s.Border.Active); !s.HasHad(fault) {
			// Without an offset, nothing shows that DP "TR" is missing (3.2.2.2).
			shown := fault != ExecutingMissing || e.setup.Line.Border.Offset > 0
			e.record(Incident{Fault: fault, Place: s.Position, Shown: shown})
		}
	}
}

func faultOf(t border.Trouble, active border.System) Fault {
	isolated := [...]Fault{border.PZB: PZBIsolated, border.Foreign: ForeignIsolated}
	switch t {
	case border.NotAcknowledged:
		return TransitionFails // 3.2.3 has one report for both causes
	case border.CountryWrong:
		return CountryWrong
	case border.NewIsolated:
		return isolated[active]
	case border.OldIsolated:
		return isolated[active.Other()]
	case border.NewOff:
		return [...]Fault{border.PZB: PZBOff, border.Foreign: ForeignOff}[active]
	default:
		return transitionDefects[t]
	}
}

var (
	gntKeys        = panel.SetOf(panel.KeyTest, panel.KeyConfirm, panel.KeySt)
	transitionKeys = panel.SetOf(panel.KeyAcknowledge, panel.KeyRelease, panel.KeySwitchOver, panel.KeyReset)
)

// dropAbsent undoes what was done to controls that the vehicle does not have.
func (v *Vehicle) dropAbsent(c *panel.Controls) {
	if !v.HasGNT() {
		c.GNTBreaker, c.GNTIsolated, c.Timetable, c.Keys = true, false, panel.Column2a, c.Keys&^gntKeys
	}
	if !v.Border.Fitted {
		c.ForeignIsolated, c.ForeignOff, c.Keys = false, false, c.Keys&^transitionKeys
	}
}
