package coach

import (
	"cmp"
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/gnt"
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/pzb"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/assess"
)

const (
	// magnetNotice is how far ahead a magnet that needs a key is pointed out,
	// and magnetAfter for how long after.
	magnetNotice units.Length = 350
	magnetAfter  units.Length = 60
	// easyBraking and leeway set how early a lower speed is pointed out where G will not do it.
	easyBraking units.Acceleration = 0.4
	leeway      units.Length       = 100
	// restrictive500 is a safe speed under any 500 Hz function.
	restrictive500 units.Speed = 20
	// tooFast is how far over the limit the coach speaks up.
	tooFast units.Speed = 1.5
	// pzbMargin is how far to stay below a speed that the PZB supervises (Ril 483.0101 13 (4)).
	pzbMargin units.Speed = 5
	// longStand is when the coach reminds of reporting a stop.
	longStand = 3 * time.Minute
)

// liveMagnetAdvice is for a magnet that an order has named as always live.
var liveMagnetAdvice = map[line.Frequency]string{line.Hz1000: "live-magnet", line.Hz2000: "befehl"}

func (c *Coach) onPZBKeys(s *engine.Snapshot) Advice {
	switch pedal := s.Controls.SifaPedal; {
	case s.Lamps[panel.LampSifa] != panel.On:
	case pedal == panel.NoPedal:
		return Advice{key: "sifa"}
	case pedal == panel.PedalDown:
		return Advice{key: "sifa-let-go"}
	case s.Sounds.Has(panel.SifaTone): // to let go for a moment is right
		return Advice{key: "sifa-hold"}
	}
	if s.Lamps[panel.LampPZB1000] == panel.Flash { // the PZB is braking, or is out
		return Advice{}
	}
	for _, m := range c.setup.Line.MagnetsBetween(s.Position-magnetAfter, s.Position+min(magnetNotice, s.Sight().Lights)) {
		switch told := s.Orders.Of(m) == dispatch.AlwaysLive; {
		case told && m.At > s.Position && s.Speed > 0:
			return Advice{key: liveMagnetAdvice[m.Hz], speed: line.SlowSpeed}
		case m.PermanentRestriction && s.GNT.Tilting || !s.MagnetActs(c.setup.Line, m, max(1, s.Speed)):
		case m.Hz == line.Hz1000 && s.Speed > 0:
			if a := wachsam(m, s); a != (Advice{}) {
				return a
			}
		case m.Hz == line.Hz2000 && m.At > s.Position && (!m.Switched || s.MayPass(m.Signal)):
			if s.Lamps[panel.LampPZB500] == panel.On {
				return Advice{key: "befehl", speed: restrictive500}
			}
			return Advice{key: "befehl", speed: line.SlowSpeed}
		}
	}
	return cmp.Or(c.onDistantSignals(s), c.onBoards(s))
}

// onBoards points out a board that asks for Wachsam, though no magnet may act there (Ril 483.0101 13 (10)).
func (c *Coach) onBoards(s *engine.Snapshot) Advice {
	if board, due := c.assessor.WachsamAhead(s, min(magnetNotice, s.Sight().Boards)); due && s.Speed > 0 {
		return Advice{key: "wachsam-at-board", name: string(board.Kind), speed: board.Speed}
	}
	if c.assessor.WachsamDue() {
		return Advice{key: "wachsam-now"}
	}
	return Advice{}
}

// onPZBDuties has the dispatcher called after a braking, and the function released when that is due.
func (c *Coach) onPZBDuties(s *engine.Snapshot) Advice {
	const lampsShowIt units.Speed = 5
	switch {
	case s.PZB.RollingOut:
		return Advice{key: "pzb-rolling-out"}
	case s.PZB.Braking != pzb.NoBraking:
		return Advice{}
	case c.assessor.ConsentDue(s) && !c.assessor.PZBHasBraked():
		return Advice{key: "consent-at-signal"}
	case c.assessor.ConsentDue(s):
		return Advice{key: "consent"}
	case s.Speed > lampsShowIt && c.assessor.MustRelease(s):
		return Advice{key: "pzb-release"}
	case c.assessor.StandsUnreported(s) > longStand:
		return Advice{key: "long-stand"}
	default:
		return Advice{}
	}
}

func wachsam(m line.Magnet, s *engine.Snapshot) Advice {
	switch {
	case m.At > s.Position && m.Switched:
		return Advice{key: "wachsam-at-signal"}
	case m.At > s.Position:
		return Advice{key: "wachsam"}
	case !m.Switched && s.Lamps[panel.LampPZB1000] == panel.Off && !s.Controls.Keys.Has(panel.KeyWachsam):
		return Advice{key: "wachsam-now"}
	default:
		return Advice{}
	}
}

// onLimits reminds of a limit that the timetable's columns do not show.
func (c *Coach) onLimits(s *engine.Snapshot) Advice {
	limit, reason := c.assessor.Limit()
	switch {
	case s.Speed == 0 || s.ForcedBraking():
		return Advice{}
	case s.PZB.Supervising && s.PZB.Target < limit:
		return Advice{key: "pzb", speed: s.PZB.Target - pzbMargin}
	case reason == assess.BySignal:
		return Advice{key: "limit.signal", speed: limit, km: c.setup.Line.Km(c.assessor.LimitUntil())}
	case reason == assess.ByOrder || reason == assess.BySight && c.assessor.LimitUntil() < c.setup.Line.Length():
		return Advice{key: "limit." + string(reason) + "-until", speed: limit.Rounded(), km: c.setup.Line.Km(c.assessor.LimitUntil())}
	case reason != assess.ByTimetable:
		return Advice{key: "limit." + string(reason), speed: limit.Rounded()}
	default:
		return Advice{}
	}
}

func (c *Coach) onSpeed(s *engine.Snapshot) Advice {
	limit, reason := c.assessor.Limit()
	switch p := &s.PZB; {
	case p.Braking != pzb.NoBraking:
		return Advice{}
	case s.Speed > limit+tooFast && reason == assess.ByTimetable:
		return Advice{key: "too-fast", speed: limit.Rounded(), detail: column(s)}
	case s.Speed > limit+tooFast:
		return Advice{key: "too-fast-here", speed: limit.Rounded()}
	case p.Supervising && s.Speed > p.Target-pzbMargin:
		return Advice{key: "pzb", speed: p.Target - pzbMargin}
	}
	if a := c.lowerSpeedAhead(s, c.setup.Line.Temporary); a != (Advice{}) || s.GNT.Tilting || s.GNT.Admitted && c.setup.Vehicle.GNT.AnnouncesUnderRS {
		return a
	}
	return c.lowerSpeedAhead(s, c.setup.Line.RS)
}

func (c *Coach) lowerSpeedAhead(s *engine.Snapshot, profile line.Profile) Advice {
	for _, step := range profile.Between(s.Position, s.Position+line.TelegramRange) {
		if step.At > s.Position && s.Speed > step.Value && mustBrake(s, step.At, step.Value) {
			return Advice{key: "lower-speed", speed: step.Value, km: c.setup.Line.Km(step.At)}
		}
	}
	return Advice{}
}

func mustBrake(s *engine.Snapshot, place units.Length, speed units.Speed) bool {
	return s.Speed.BrakingDistance(speed, easyBraking)+leeway > place-s.Position
}

func (c *Coach) onStandstill(s *engine.Snapshot) Advice {
	switch controls := &s.Controls; {
	case s.Speed > 0 && (controls.Power == 0 || controls.Brake == 0) || s.ForcedBraking():
		return Advice{}
	case controls.Emergency:
		return Advice{key: "emergency"}
	case controls.Brake > 0:
		return Advice{key: "release-brake"}
	case s.Position == c.setup.Start && s.GNT.Phase == gnt.Ready && (c.setup.Cold || c.setup.Desk.RearCab) && len(s.Incidents) == 0:
		return Advice{key: "set-off-tested"}
	default:
		return Advice{key: "set-off"}
	}
}
