package gnt

import (
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
)

// How far over the permitted speed the unit steps in (3 (11), 5 (3) to (5)).
const (
	warningMargin   units.Speed = 3
	serviceMargin   units.Speed = 6
	emergencyMargin units.Speed = 10
)

// supervise works out the permitted speed, and the lamps Ü and G (3 (12)).
func (u *Unit) supervise(in *Input) {
	s := &u.status
	profile := u.limit(in.Position, in.Speed)
	s.Admitted, s.TransmissionLost = u.admitted, u.lost
	s.Fallback, s.ReleaseCurve, s.StopCurve = u.fallback.running, u.release.running, u.stop.running
	switch {
	case s.StopCurve:
	case s.ReleaseCurve || s.Fallback && u.spec.FallbackFlashes:
		s.Ue = panel.Flash
	case !s.Fallback:
		s.Tilting = u.admitted && !u.restriction.RSOnly
		s.Ue = panel.OnIf(s.Tilting)
		u.announce(profile, in)
	}
}

// limit sets the permitted speed at a place, and gives the profile that it comes from.
func (u *Unit) limit(x units.Length, speed units.Speed) *plan {
	s := &u.status
	profile := u.profile(!u.restriction.RSOnly)
	s.Permitted, s.Basis = profile.permitted(x)
	if limit := u.restriction.Cap; limit != 0 && limit < s.Permitted {
		s.Permitted, s.Basis = limit, ByTopSpeed
	}
	if speed <= s.Permitted {
		u.fallback = fallback{}
	}

	if u.fallback.running {
		old, _ := u.profile(u.fallback.fromES).permitted(x)
		s.Target, s.G, s.Basis = s.Permitted, u.fallback.light(x), ByFallback
		s.Permitted = max(s.Permitted, min(old, u.fallback.at(x, u.spec.FaultDeceleration)))
	}
	u.heedCurveToStop(u.release, ByReleaseCurve, x)
	u.heedCurveToStop(u.stop, ByStopCurve, x)
	return profile
}

// PermittedAhead is what the unit would supervise at a place ahead, by what it knows now.
func (u *Unit) PermittedAhead(x units.Length) units.Speed {
	if u.phase == Off || u.status.Held {
		return 0
	}
	trial := *u
	trial.limit(x, u.status.Permitted+1) // too fast to end a fallback
	return trial.status.Permitted
}

func (u *Unit) heedCurveToStop(c faultCurve, basis Basis, x units.Length) {
	if s := &u.status; c.running {
		s.Target, s.G = 0, c.light(x)
		if v := c.at(x, u.spec.FaultDeceleration); v <= s.Permitted {
			s.Permitted, s.Basis = v, basis
		}
	}
}

func (u *Unit) announce(profile *plan, in *Input) {
	if s := &u.status; s.Tilting || u.spec.AnnouncesUnderRS {
		var fresh bool
		if s.G, s.Target, fresh = u.announcer.step(profile, in.Position, in.Speed); fresh {
			u.sound(noticeSignal, in.Time)
		}
	}
}

func (u *Unit) profile(es bool) *plan {
	if es {
		return &u.es
	}
	return &u.rs
}

// intervene warns and brakes. Both brakes release below the permitted speed,
// not below the threshold that applied them (5 (4) and (5)).
func (u *Unit) intervene(in *Input) {
	s := &u.status
	switch over := in.Speed - s.Permitted; {
	case over < 0:
		if u.brake == EmergencyBrake && in.Defects.BrakeSticks {
			u.found.BrakeSticks = true
		}
		u.brake = NoBrake
	case over >= emergencyMargin:
		u.brake = EmergencyBrake
	case over >= serviceMargin:
		u.brake = max(u.brake, ServiceBrake)
	case over >= warningMargin:
		s.Warning = true
	}
	s.Brake = u.brake
	s.Warning = s.Warning || u.brake != NoBrake
	s.S = [...]panel.Light{NoBrake: panel.Off, ServiceBrake: panel.Flash, EmergencyBrake: panel.On}[u.brake]
}
