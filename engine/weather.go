package engine

import (
	"cmp"
	"slices"
	"time"

	"bogenschnell/engine/units"
)

// Light is the time of day.
type Light string

// The lights. The empty one counts as Day.
const (
	Day   Light = "day"
	Dusk  Light = "dusk"
	Night Light = "night"
)

// Lights lists every light, from bright to dark.
func Lights() []Light { return []Light{Day, Dusk, Night} }

// The bounds of [Weather.Visibility]. From ClearAir on there is no fog at all.
const (
	ThickestFog        units.Length = 50
	ClearAir           units.Length = 10_000
	FurthestVisibility units.Length = 100_000
)

// Weather is the light and the air. The zero Weather is a clear day. Rain is [View.WetRail].
type Weather struct {
	Light      Light
	Visibility units.Length // at which the country is lost in fog; 0 counts as [ClearAir]
}

// Settled is the same weather with nothing left at zero, and no visibility above [ClearAir].
func (w Weather) Settled() Weather {
	return Weather{cmp.Or(w.Light, Day), min(ClearAir, cmp.Or(w.Visibility, ClearAir))}
}

// Possible tells whether the light and the visibility are each zero or within their bounds.
func (w Weather) Possible() bool {
	return (w.Light == "" || slices.Contains(Lights(), w.Light)) &&
		(w.Visibility == 0 || w.Visibility >= ThickestFog && w.Visibility <= FurthestVisibility)
}

// changedBy takes over the parts of the change that are not zero.
func (w Weather) changedBy(change Weather) Weather {
	return Weather{cmp.Or(change.Light, w.Light), cmp.Or(change.Visibility, w.Visibility)}.Settled()
}

// What the weather leaves of the sight. docs/fidelity.md gives the reasons.
const (
	// HeadlightReach is how far the headlights show a reflecting board.
	HeadlightReach units.Length = 150
	boardsAtDusk   units.Length = 300
	// boardsInFog is the share of the visibility at which a figure can be read, and not just its board be guessed.
	boardsInFog = 0.6

	// No weather hides a signal's lights or a board for the last seconds before it, nor the lights from nearby.
	lightsShowFor              = 7 * time.Second
	boardsShowFor              = 3 * time.Second
	lightsShowAt  units.Length = 100
)

// Sight is how far ahead the signs beside the track can be made out. Neither is above [SightDistance].
// Whoever draws the line must keep them legible that far, even where the fog has swallowed all else.
type Sight struct {
	Lights units.Length // a signal's aspect, and the lamps of a lit board
	Boards units.Length // whatever has no light of its own
}

// Sight is what the weather lets a driver see at a speed.
func (w Weather) Sight(speed units.Speed) Sight {
	air, lit := cmp.Or(w.Visibility, ClearAir), SightDistance
	switch w.Light {
	case Dusk:
		lit = boardsAtDusk
	case Night:
		lit = HeadlightReach
	default:
	}
	return Sight{
		Lights: min(SightDistance, max(air, lightsShowAt, speed.Covers(lightsShowFor))),
		Boards: min(SightDistance, max(min(lit, air*boardsInFog), speed.Covers(boardsShowFor))),
	}
}

// Sight is how far the driver can make out signals and boards now. Fog that
// comes down takes no signal away that was in sight, or a glimpse would count as having seen it.
func (v *View) Sight() Sight {
	sight := v.Weather.Sight(v.Speed)
	if seen := v.Signals.All(); len(seen) > 0 {
		sight.Lights = max(sight.Lights, min(SightDistance, seen[len(seen)-1].At-v.Position))
	}
	return sight
}
