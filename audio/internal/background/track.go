package background

import (
	"math"

	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
)

// axles are those that can be heard in the cab: of the first car, and the first bogie of the second.
var axles = [...]struct {
	behind   units.Length // the first axle
	loudness float64
}{{0, 1}, {2.45, 0.9}, {17.5, 0.36}, {19.95, 0.32}, {25.9, 0.22}, {28.35, 0.2}}

// gap is a place at which a wheel strikes.
type gap struct {
	at       units.Length
	strength float64
	sound    knock
}

// What lies in the rail, from where the train meets it. The frog is the gap at which the rails cross.
var gapsOf = [...][]gap{
	metFacingPoints:   {{0, 0.6, joint}, {4, 0.45, joint}, {18, 0.5, joint}, {33, 1.3, frog}, {41, 0.6, joint}},
	metTrailingPoints: {{9, 0.6, joint}, {17, 1.3, frog}, {32, 0.5, joint}, {46, 0.45, joint}, {50, 0.6, joint}},
	metCrossing:       {{0, 0.45, joint}, {line.CrossingWidth, 0.45, joint}},
}

// track has each axle strike each gap. It measures the way by the sound's own clock, so that the
// rhythm is even however the steps of the run arrive, and keeps to the train's speed in a time-lapse.
type track struct {
	rolled    units.Length
	nextJoint units.Length
	joints    int
	gaps      [32]gap // the latest
	next      int
}

func (t *track) lay(g gap) {
	t.gaps[t.next] = g
	t.next = (t.next + 1) % len(t.gaps)
}

func (t *track) roll(c *Conditions, events Events, k *knocks) {
	for e, gaps := range gapsOf {
		if events.Has(event(e)) {
			for _, g := range gaps {
				g.at += t.rolled
				t.lay(g)
			}
		}
	}
	if events.Has(metPortal) { // the pressure wave grows with the square of the speed
		k.outside.strike(portal, min(1.5, c.pace()*c.pace())*(0.5+0.5*oneIf(c.Tunnel)))
	}

	from := t.rolled
	t.rolled += units.Length(c.Speed.MetresPerSecond() * blockTime)
	if t.rolled > t.nextJoint {
		if t.joints++; c.Jointed { // no two are worn alike
			t.lay(gap{t.nextJoint, 0.85 + 0.15*math.Sin(2.4*float64(t.joints)), joint})
		}
		t.nextJoint += line.RailLength
	}
	force := math.Sqrt(min(1, c.pace()))
	for _, g := range &t.gaps {
		if g.strength == 0 || from > g.at+axles[len(axles)-1].behind {
			continue
		}
		for _, axle := range axles {
			if at := g.at + axle.behind; at >= from && at < t.rolled {
				k.outside.strike(g.sound, force*g.strength*axle.loudness)
			}
		}
	}
}
