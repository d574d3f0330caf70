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
	s, x := &u.status, in.Position
	profile := u.profile(!u.restriction.RSOnly)
	s.Permitted, s.Basis = profile.permitted(x)
	if limit := u.restriction.Cap; limit != 0 && limit < s.Permitted {
		s.Permitted, s.Basis = limit, ByTopSpeed
	}
	if in.Speed <= s.Permitted {
		u.fallback = fallback{}
	}

	if u.fallback.running {
		old, _ := u.profile(u.fallback.fromES).permitted(x)
		s.Target, s.G, s.Basis = s.Permitted, u.fallback.light(x), ByFallback
		s.Permitted = max(s.Permitted, min(old, u.fallback.at(x, u.spec.FaultDeceleration)))
	}
	if u.release.running {
		s.Target, s.G = 0, u.release.light(x)
		if v := u.release.at(x, u.spec.FaultDeceleration); v <= s.Permitted {
			s.Permitted, s.Basis = v, ByReleaseCurve
		}
	}

	s.Admitted, s.TransmissionLost = u.admitted, u.lost
	s.Fallback, s.ReleaseCurve = u.fallback.running, u.release.running
	if s.Fallback || s.ReleaseCurve {
		s.Ue = panel.Flash
		return
	}
	s.Tilting = u.admitted && !u.restriction.RSOnly
	s.Ue = panel.OnIf(s.Tilting)
	var fresh bool
	if s.G, s.Target, fresh = u.announcer.step(profile, x, in.Speed); fresh {
		u.sound(noticeSignal, in.Time)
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
func (u *Unit) intervene(speed units.Speed) {
	s := &u.status
	switch over := speed - s.Permitted; {
	case over < 0:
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
