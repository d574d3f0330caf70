// Package situation names the states of a run, so that a lesson file can tie
// its hints, goals and events to them.
package situation

import (
	"bogenschnell/engine"
	"bogenschnell/engine/gnt"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
)

// Situation is something that holds, or does not, at a moment of a run.
type Situation uint8

// The situations. docs/files.md says what each means.
const (
	Standstill Situation = iota
	SwitchedOn
	Testing
	Tested
	UeLit
	View2b
	Announcement
	Warning
	ServiceBrake
	EmergencyBrake
	ForcedBraking
	TractionLocked
	Fault
	Fallback
	ReleaseCurve
	TransmissionLost
	PZBRestrictive
	count
)

var names = [count]string{
	"standstill", "switched-on", "testing", "tested", "ue-lit", "view-2b", "announcement",
	"warning", "service-brake", "emergency-brake", "forced-braking", "traction-locked",
	"fault", "fallback", "release-curve", "transmission-lost", "pzb-restrictive",
}

func (s Situation) String() string { return names[s] }

// Set is a set of situations.
type Set = panel.Set[Situation]

// All lists every situation.
func All() []Situation { return Set(1<<count - 1).Members() }

// History is what holds now, and what has held at any time so far.
type History struct {
	Position  units.Length
	Now, Ever Set
}

// Observe brings the history up to a snapshot.
func (h *History) Observe(s *engine.Snapshot) {
	g := &s.GNT
	inTest := g.Phase == gnt.Testing
	var now Set
	now.AddIf(s.Speed == 0, Standstill)
	now.AddIf(g.Phase != gnt.Off, SwitchedOn)
	now.AddIf(inTest, Testing)
	now.AddIf(g.Phase == gnt.Ready, Tested)
	now.AddIf(s.Lamps[panel.LampUe] == panel.On, UeLit)
	now.AddIf(s.Controls.Timetable == panel.Column2b, View2b)
	now.AddIf(g.G != panel.Off && !inTest && !g.Fallback && !g.ReleaseCurve, Announcement)
	now.AddIf(g.Warning, Warning)
	now.AddIf(g.Brake == gnt.ServiceBrake, ServiceBrake)
	now.AddIf(g.Brake == gnt.EmergencyBrake && !inTest, EmergencyBrake)
	now.AddIf(s.ForcedBraking(), ForcedBraking)
	now.AddIf(s.TractionLocked, TractionLocked)
	now.AddIf(len(s.Incidents) > 0, Fault)
	now.AddIf(g.Fallback, Fallback)
	now.AddIf(g.ReleaseCurve, ReleaseCurve)
	now.AddIf(g.TransmissionLost, TransmissionLost)
	now.AddIf(s.PZB.Restrictive, PZBRestrictive)
	h.Position, h.Now, h.Ever = s.Position, now, h.Ever|now
}

// Condition is a test on a run. The zero Condition always holds.
type Condition struct {
	While  Set // all of these hold now
	Unless Set // none of these holds now
	After  Set // all of these have held
	Until  Set // none of these has held yet

	Placed   bool // the train is from From up to To
	From, To units.Length
}

// Holds tests the condition.
func (c *Condition) Holds(h *History) bool {
	return c.While&^h.Now == 0 && c.Unless&h.Now == 0 && c.After&^h.Ever == 0 && c.Until&h.Ever == 0 &&
		(!c.Placed || h.Position >= c.From && h.Position < c.To)
}
