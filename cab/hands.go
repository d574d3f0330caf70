package cab

import (
	"math"
	"slices"
	"time"

	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
)

// A lever moves one notch for a key press, and on by itself while the key is held.
const (
	notches     = 10
	repeatAfter = 240 * time.Millisecond
	repeatEvery = 60 * time.Millisecond
)

// hands turns presses and releases, by key or mouse, into the position of the controls.
type hands struct {
	controls panel.Controls
	held     map[Action]time.Duration // for how long
	tapped   panel.Set[panel.Key]     // since the last tick, so that no press is too short to count
	touched  bool                     // since the last tick
	byKey    bool                     // the Sifa's key has been used since its pedal was last down
	bench    *bench                   // may be nil
}

func newHands(c panel.Controls) *hands { return &hands{controls: c, held: map[Action]time.Duration{}} }

func (h *hands) press(a Action) {
	if _, already := h.held[a]; already {
		return
	}
	h.held[a], h.touched = 0, true
	h.moveLever(a)
	switch c := &h.controls; a {
	case Emergency:
		c.Emergency = !c.Emergency
	case Forward:
		h.turnDirection(1)
	case Backward:
		h.turnDirection(-1)
	case Battery:
		c.Battery = !c.Battery
	case Breaker:
		c.GNTBreaker = !c.GNTBreaker
	case IsolateGNT:
		c.GNTIsolated = !c.GNTIsolated
	case IsolatePZB:
		c.PZBIsolated = !c.PZBIsolated
	case IsolateForeign:
		c.ForeignIsolated = !c.ForeignIsolated
	case PZBMain:
		c.PZBOff = !c.PZBOff
	case ForeignMain:
		c.ForeignOff = !c.ForeignOff
	case TurnCountry: // between the two sides of the border; the mouse reaches the third position
		if c.Country == panel.Germany {
			h.turnCountry(1)
		} else {
			h.turnCountry(-1)
		}
	case SwitchView:
		c.Timetable = map[panel.Column]panel.Column{panel.Column2a: panel.Column2b, panel.Column2b: panel.Column2a}[c.Timetable]
	default:
		for _, key := range deskKeys {
			h.tapped.AddIf(a == ActionOf(key), key)
		}
	}
}

func (h *hands) release(a Action) { delete(h.held, a) }

func (h *hands) tap(a Action) {
	h.press(a)
	h.release(a)
}

// letGo releases everything, for when releases can no longer be seen.
func (h *hands) letGo() { clear(h.held) }

func (h *hands) turnDirection(by int) { turn(&h.controls.Direction, panel.Directions(), by) }

func (h *hands) turnCountry(by int) { turn(&h.controls.Country, panel.Countries(), by) }

func turn[T comparable](position *T, positions []T, by int) {
	*position = positions[min(len(positions)-1, max(0, slices.Index(positions, *position)+by))]
}

func (h *hands) moveLever(a Action) {
	if h.bench != nil {
		h.bench.move(a)
		return
	}
	switch c := &h.controls; a {
	case PowerUp:
		c.Power = notch(c.Power + 1.0/notches)
	case PowerDown:
		c.Power = notch(c.Power - 1.0/notches)
	case BrakeUp:
		c.Brake = notch(c.Brake + 1.0/notches)
	case BrakeDown:
		c.Brake = notch(c.Brake - 1.0/notches)
	default:
	}
}

func notch(position float64) float64 { return math.Round(min(1, max(0, position))*notches) / notches }

// tick gives the controls for one step of the engine.
func (h *hands) tick() panel.Controls {
	h.controls.Keys, h.tapped, h.touched = h.tapped, 0, false
	h.controls.SifaPedal = panel.NoPedal
	for action, since := range h.held {
		since += units.Tick
		h.held[action] = since
		if since >= repeatAfter && (since-repeatAfter)%repeatEvery == 0 {
			h.moveLever(action)
		}
		for _, key := range deskKeys {
			h.controls.Keys.AddIf(action == ActionOf(key), key)
		}
	}
	return h.controls
}

// tickWith lets the Sifa's key stand in for a pedal that is connected but not used. The bench has no levers to move.
func (h *hands) tickWith(work func(*panel.Controls)) panel.Controls {
	before, c := h.tick(), &h.controls
	if work(c); h.bench != nil {
		c.Power, c.Brake = before.Power, before.Brake
	}
	if h.byKey = c.SifaPedal == panel.PedalUp && (h.byKey || c.Keys.Has(panel.KeySifa)); h.byKey {
		c.SifaPedal = panel.NoPedal
	}
	return *c
}

var deskKeys = panel.AllKeys()
