package coach

import (
	"slices"
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/border"
	"bogenschnell/engine/gnt"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/pzb"
	"bogenschnell/engine/units"
)

// lingers is how long the explanation stays after the braking, to be read in peace.
const lingers = 10 * time.Second

// Braking explains a forced braking. It is comparable, and the zero Braking
// means that there is nothing to explain.
type Braking struct {
	name, cause, end string // translation keys
	speed, limit     units.Speed
	ofAFault         bool
	Over             bool // the brake has released, and traction is free again
}

// Say words what the braking is, why it came and how it ends.
func (b Braking) Say(t *text.Translator) (name, cause, end string) {
	if b.name == "" {
		return "", "", ""
	}
	return t.T(b.name), t.T(b.cause, text.Number("speed", b.speed, 0), text.Number("limit", b.limit, 0)), t.T(b.end)
}

type brakingMemory struct {
	Braking
	on    bool
	until time.Duration
}

// Observe takes in the state after each step, so that no braking is too short to be explained.
func (c *Coach) Observe(s *engine.Snapshot) {
	m := &c.braking
	forced := s.ForcedBraking()
	if name := brakingName(s); forced && (!m.on || name != m.name || s.Border.Arose != 0) {
		m.Braking = explain(name, s)
	}
	if m.on = forced; forced || s.TractionLocked && s.Time < m.until {
		m.until = s.Time + lingers
	}
}

// Braking explains the forced braking that is on or has just ended.
func (c *Coach) Braking(s *engine.Snapshot) Braking {
	b := c.braking.Braking
	switch {
	case s.Time >= c.braking.until:
		return Braking{}
	case s.ForcedBraking():
	case b.ofAFault: // what is said of it holds only while it is on
		return Braking{}
	case s.TractionLocked:
		b.end = "braking.end.locked"
	default:
		b.end, b.Over = "braking.end.over", true
	}
	return b
}

func brakingName(s *engine.Snapshot) string {
	switch {
	case s.GNT.Held:
		return "braking.held"
	case s.PZB.Braking != pzb.NoBraking:
		return "braking.pzb"
	case s.Border.Braking != border.NoTrouble:
		return "braking.transition"
	case s.SifaBrake:
		return "braking.sifa"
	case s.GNT.Brake == gnt.EmergencyBrake:
		return "gnt.emergency"
	default:
		return "gnt.service"
	}
}

// metLiveMagnet tells whether a magnet that contradicts its signal lies just behind.
func metLiveMagnet(s *engine.Snapshot) bool {
	const just = 5 * time.Second
	return slices.ContainsFunc(s.Incidents, func(in engine.Incident) bool {
		return (in.Fault == engine.MagnetLive || in.Fault == engine.MagnetLive2000) && s.Time-in.Time < just
	})
}

func explain(name string, s *engine.Snapshot) Braking {
	b := Braking{name: name, speed: s.Speed, ofAFault: s.GNT.Held || s.PZB.Braking == pzb.Failure || s.Border.Braking != border.NoTrouble}
	switch {
	case s.GNT.Found.BrakeSticks && s.GNT.Held:
		b.cause, b.end = "braking.held.stuck", "braking.end.isolate"
	case s.GNT.Held:
		b.cause, b.end = "braking.held.fault", "braking.end.isolate"
	case s.PZB.Braking == pzb.Failure:
		b.cause, b.end = "braking.pzb.failure", "braking.end.isolate-pzb"
	case s.PZB.Braking != pzb.NoBraking && metLiveMagnet(s):
		b.cause, b.end = "braking.pzb.live-magnet", "braking.end.frei"
	case s.PZB.Braking == pzb.TopSpeed:
		b.cause, b.end, b.limit = "braking.pzb.top-speed", "braking.end.by-itself", s.PZB.Limit
	case s.PZB.Braking != pzb.NoBraking:
		b.cause, b.end, b.limit = "braking.pzb."+s.PZB.Braking.String(), "braking.end.frei", s.PZB.Limit
	case s.Border.Braking != border.NoTrouble:
		b.cause, b.end = explainTransition(s)
	case s.SifaBrake && s.Controls.SifaPedal != panel.NoPedal:
		b.cause, b.end = "braking.sifa.pedal", "braking.end.sifa-pedal"
	case s.SifaBrake:
		b.cause, b.end = "braking.sifa.cause", "braking.end.sifa"
	default:
		b.cause, b.end, b.limit = "braking.gnt."+s.GNT.Basis.String(), "braking.end.by-itself", s.GNT.Permitted
	}
	return b
}
