package coach

import (
	"bogenschnell/engine"
	"bogenschnell/engine/gnt"
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/assess"
)

const (
	// magnetNotice is how far ahead a magnet that needs a key is pointed out,
	// and magnetAfter for how long after.
	magnetNotice units.Length = 350
	magnetAfter  units.Length = 60
	// easyBraking sets how early a lower speed is pointed out where G will not do it.
	easyBraking units.Acceleration = 0.4
	// tooFast is how far over the limit the coach speaks up.
	tooFast units.Speed = 1.5
)

func (c *Coach) onStartUp(s *engine.Snapshot) Advice {
	controls, phase := &s.Controls, s.GNT.Phase
	switch {
	case !controls.Battery:
		return Advice{key: "battery"}
	case phase == gnt.Ready || controls.GNTIsolated:
		return Advice{}
	case !controls.GNTBreaker:
		return Advice{key: "breaker"}
	case s.Speed > 0:
		return Advice{key: "stop-and-test"}
	case controls.Direction != panel.DirectionV:
		return Advice{key: "direction"}
	case phase == gnt.Testing:
		return Advice{key: "testing"}
	case phase == gnt.AwaitingConfirmation:
		return Advice{key: "confirm"}
	default:
		return Advice{key: "test"}
	}
}

func (c *Coach) onPZBMagnet(s *engine.Snapshot) Advice {
	if s.Lamps[panel.LampSifa] == panel.On {
		return Advice{key: "sifa"}
	}
	for _, m := range c.setup.Line.Magnets {
		inReach := m.At > s.Position-magnetAfter && m.At < s.Position+magnetNotice
		if !inReach || s.Speed <= m.ActsAbove || m.PermanentRestriction && s.GNT.Tilting {
			continue
		}
		switch {
		case m.Hz == line.Hz1000 && s.Lamps[panel.LampPZB1000] == panel.Off:
			return Advice{key: "wachsam"}
		case m.Hz == line.Hz2000:
			return Advice{key: "befehl"}
		}
	}
	return Advice{}
}

func (c *Coach) onGNT(s *engine.Snapshot) Advice {
	g, release := &s.GNT, c.setup.Vehicle.GNT.ReleaseSpeed
	switch {
	case g.ReleaseCurve && s.Speed > release:
		return Advice{key: "release-curve", speed: release, km: c.placeOfLastFault(s)}
	case g.ReleaseCurve && s.PZB.Supervising:
		return Advice{key: "release-by-stop"}
	case g.ReleaseCurve:
		return Advice{key: "release-now", speed: release}
	case g.Fallback:
		return Advice{key: "fallback"}
	case g.G != panel.Off:
		return Advice{key: "g-" + g.G.String(), speed: g.Target, detail: column(s)}
	default:
		return Advice{}
	}
}

func (c *Coach) placeOfLastFault(s *engine.Snapshot) line.Km {
	if n := len(s.Incidents); n > 0 {
		return c.setup.Line.Km(s.Incidents[n-1].Place)
	}
	return c.setup.Line.Km(s.Position)
}

func column(s *engine.Snapshot) string {
	if s.GNT.Tilting {
		return "column.2b"
	}
	return "column.2a"
}

func (c *Coach) onSpeed(s *engine.Snapshot) Advice {
	const pzbMargin units.Speed = 5
	if limit := c.assessor.Limit(); s.Speed > limit+tooFast {
		return Advice{key: "too-fast", speed: limit.Rounded(), detail: column(s)}
	}
	if p := &s.PZB; p.Supervising && !p.Restrictive || p.Restrictive && s.Speed > p.Limit-pzbMargin {
		return Advice{key: "pzb", speed: p.Target}
	}
	if s.GNT.Admitted {
		return Advice{}
	}
	for _, step := range c.setup.Line.RS.Between(s.Position, s.Position+line.TelegramRange) {
		if step.At > s.Position && s.Speed.BrakingDistance(step.Value, easyBraking) > step.At-s.Position {
			return Advice{key: "lower-speed", speed: step.Value, km: c.setup.Line.Km(step.At)}
		}
	}
	return Advice{}
}

func (c *Coach) onDuties(s *engine.Snapshot) Advice {
	if s.TractionLocked {
		return Advice{key: "traction-locked"}
	}
	if wanted := assess.WantedView(&s.View); wanted != s.Controls.Timetable {
		return Advice{key: "view-" + string(wanted)}
	}
	if s.Messages.Has(panel.FaultWaiting) {
		return Advice{key: "st"}
	}
	if to, incident, due := c.assessor.ReportDue(s); due {
		return Advice{key: "report-" + string(to), km: c.setup.Line.Km(incident.Place), detail: "fault." + string(incident.Fault)}
	}
	return Advice{}
}

func (c *Coach) onStandstill(s *engine.Snapshot) Advice {
	switch controls := &s.Controls; {
	case s.Speed > 0 && (controls.Power == 0 || controls.Brake == 0) || s.ForcedBraking():
		return Advice{}
	case controls.Emergency:
		return Advice{key: "emergency"}
	case controls.Brake > 0:
		return Advice{key: "release-brake"}
	default:
		return Advice{key: "set-off"}
	}
}
