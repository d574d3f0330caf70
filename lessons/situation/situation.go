// Package situation names the states of a run, so that a lesson file can tie
// its hints, goals and events to them.
package situation

import (
	"bogenschnell/engine"
	"bogenschnell/engine/border"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/gnt"
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/pzb"
	"bogenschnell/engine/radio"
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
	StopCurve
	Held
	Cured
	GNTIsolated
	BreakerOff
	RearCab
	Order
	StopInSight
	PZB1000
	PZB500
	PZBRestrictive
	PZBReleased
	PZBBrake
	PZBIsolated
	Befehl
	ForeignSystem
	TransitionAnnounced
	TransitionBrake
	AckMissed
	CoherenceBrake
	Reported
	Registered
	Banking
	Conference
	DispatcherGone
	Asked
	MustWait
	Detained
	EmergencyCall
	NoContact
	WheelsSlip
	count
)

var names = [count]string{
	"standstill", "switched-on", "testing", "tested", "ue-lit", "view-2b", "announcement",
	"warning", "service-brake", "emergency-brake", "forced-braking", "traction-locked",
	"fault", "fallback", "release-curve", "transmission-lost", "stop-curve", "held", "cured",
	"gnt-isolated", "breaker-off", "rear-cab", "order", "stop-in-sight",
	"pzb-1000", "pzb-500", "pzb-restrictive", "pzb-released", "pzb-brake", "pzb-isolated", "befehl",
	"foreign-system", "transition-announced", "transition-brake", "ack-missed", "coherence-brake",
	"reported", "registered", "banking", "conference", "dispatcher-gone",
	"asked", "must-wait", "detained", "emergency-call", "no-contact", "wheels-slip",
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
	now.AddIf(g.G != panel.Off && !inTest && !g.Fallback && !g.ReleaseCurve && !g.StopCurve, Announcement)
	now.AddIf(g.Warning, Warning)
	now.AddIf(g.Brake == gnt.ServiceBrake, ServiceBrake)
	now.AddIf(g.Brake == gnt.EmergencyBrake && !inTest, EmergencyBrake)
	now.AddIf(s.ForcedBraking(), ForcedBraking)
	now.AddIf(s.TractionLocked, TractionLocked)
	for i := range s.Incidents {
		now.AddIf(s.Incidents[i].Shown, Fault)
		now.AddIf(s.Incidents[i].Cured, Cured)
	}
	now.AddIf(g.Fallback, Fallback)
	now.AddIf(g.ReleaseCurve, ReleaseCurve)
	now.AddIf(g.TransmissionLost, TransmissionLost)
	now.AddIf(g.StopCurve, StopCurve)
	now.AddIf(g.Held, Held)
	now.AddIf(s.Controls.GNTIsolated, GNTIsolated)
	now.AddIf(!s.Controls.GNTBreaker, BreakerOff)
	now.AddIf(s.RearCab, RearCab)
	now |= aroundThePZB(s) | atBorderAndRadio(s)
	h.Position, h.Now, h.Ever = s.Position, now, h.Ever|now
}

func aroundThePZB(s *engine.Snapshot) (now Set) {
	main, seen := s.Signals.NextMain()
	now.AddIf(seen && main.Aspect == line.Stop, StopInSight)
	now.AddIf(s.Orders.Latest != "", Order)
	now.AddIf(s.Lamps[panel.LampPZB1000] == panel.On, PZB1000)
	now.AddIf(s.Lamps[panel.LampPZB500] == panel.On, PZB500)
	now.AddIf(s.Lamps[panel.LampPZBBefehl] == panel.On, Befehl)
	now.AddIf(s.PZB.Restrictive, PZBRestrictive)
	now.AddIf(s.PZB.Released, PZBReleased)
	now.AddIf(s.PZB.Braking != pzb.NoBraking, PZBBrake)
	now.AddIf(s.Controls.PZBIsolated, PZBIsolated)
	return now
}

func atBorderAndRadio(s *engine.Snapshot) (now Set) {
	b, r := &s.Border, &s.Radio
	now.AddIf(b.Active == border.Foreign, ForeignSystem)
	now.AddIf(b.Announced, TransitionAnnounced)
	now.AddIf(b.Braking != border.NoTrouble, TransitionBrake)
	now.AddIf(b.Braking == border.NotAcknowledged, AckMissed)
	now.AddIf(b.Braking == border.CountryWrong, CoherenceBrake)
	now.AddIf(s.Reported, Reported)
	now.AddIf(s.Asked, Asked)
	now.AddIf(s.Call.MustWait, MustWait)
	now.AddIf(s.Call.Detained, Detained)
	now.AddIf(s.Call.Emergency != dispatch.NoEmergency, EmergencyCall)
	now.AddIf(s.Call.InVain, NoContact)
	now.AddIf(s.SlipShown, WheelsSlip)
	now.AddIf(r.Notice == radio.Registered, Registered)
	now.AddIf(r.Role != "", Banking)
	now.AddIf(r.Conference(), Conference)
	now.AddIf(r.Said > 0 && r.Last().Phrase == radio.Left, DispatcherGone)
	return now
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
