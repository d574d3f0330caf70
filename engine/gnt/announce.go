package gnt

import (
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
)

// announcementLead is how far ahead of a braking curve G lights (3 (13)).
const announcementLead units.Length = 200

// announcer works lamp G for lower speeds ahead (3 (13) and (14)).
type announcer struct {
	soundedFor units.Length // the furthest target that has had its sound
	entered    target       // the nearest announced one; it keeps G flashing if entered too fast
}

// step gives the light of G, the speed that it asks for, and whether a target
// is announced for the first time. A train that is already slow enough gets no
// announcement.
func (a *announcer) step(p *plan, x units.Length, v units.Speed) (g panel.Light, speed units.Speed, fresh bool) {
	if v <= a.entered.speed || x >= a.entered.at && p.ceiling(x) > a.entered.speed {
		a.entered = target{}
	}
	if a.entered.speed > 0 && x >= a.entered.at {
		g, speed = panel.Flash, a.entered.speed
	}
	for _, t := range p.targets {
		if x < t.curveStart-announcementLead || x >= t.at || v <= t.speed {
			continue
		}
		if g == panel.Off {
			a.entered, g, speed = t, panel.On, t.speed
		}
		speed = min(speed, t.speed)
		if x >= t.curveStart {
			g = panel.Flash
		}
		if t.at > a.soundedFor {
			a.soundedFor, fresh = t.at, true
		}
	}
	return g, speed, fresh
}
