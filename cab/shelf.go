package cab

import (
	"image/color"
	"slices"
	"time"

	"bogenschnell/cab/internal/hardware"
	"bogenschnell/cab/internal/pen"
	"bogenschnell/cab/look"
	"bogenschnell/cab/paint"
	"bogenschnell/engine"
	"bogenschnell/engine/panel"
)

// The heights on the shelf: of a control's middle, of its name, and of its keys.
const controlY, nameY, keysY = 703, 737, 755

// control is one thing on the shelf.
type control struct {
	width float32
	add   func(slot look.Box)
}

// addShelf spreads the groups of controls evenly, with a seam between them.
func (d *desk) addShelf() {
	ivory := paint.RGB(0xe2e0d6)
	driving, braking := []control{d.directionSwitch(), d.powerLever()}, []control{d.brakeLever(), d.emergencyButton()}
	if d.hands.bench != nil {
		driving[1], braking = d.benchSlider(), braking[1:]
	}
	groups := [][]control{
		{d.button(panel.KeyBefehl, ivory), d.button(panel.KeyFrei, ivory), d.button(panel.KeyWachsam, ivory)},
		driving, {d.button(panel.KeySifa, paint.RGB(0x3d444e))}, braking, d.switches(),
	}
	spare := shelfBox.W
	for _, c := range slices.Concat(groups...) {
		spare -= c.width
	}
	x, margin := float32(0), spare/float32(2*len(groups))
	for i, group := range groups {
		if i > 0 {
			d.addSeam(x)
		}
		x += margin
		for _, c := range group {
			c.add(look.At(x, shelfBox.Y+3, c.width, shelfBox.H-3))
			x += c.width
		}
		x += margin
	}
}

func (d *desk) addSeam(x float32) {
	d.picture.Add(look.At(x-12, shelfBox.Y, 24, shelfBox.H), func(p pen.Pen) {
		p.Rect(look.At(x-1, shelfBox.Y, 1, shelfBox.H), hardware.Darker(d.colour(), 0.55))
		p.Rect(look.At(x, shelfBox.Y, 1, shelfBox.H), hardware.Lighter(d.colour(), 0.14))
		hardware.Screw(p, pen.Point{X: x - 7, Y: shelfBox.Y + 10})
		hardware.Screw(p, pen.Point{X: x + 7, Y: shelfBox.Y + 10})
	})
}

// switches of a vehicle for two networks are labelled as the rules for the transition do: "aus" is isolated.
func (d *desk) switches() []control {
	battery := d.toggle(68, Battery, func(c *panel.Controls) bool { return c.Battery })
	if !d.setup.Vehicle.Border.Fitted {
		return []control{
			battery,
			d.toggle(84, Breaker, func(c *panel.Controls) bool { return c.GNTBreaker }),
			d.isolator(IsolateGNT, "isolation", 0, func(c *panel.Controls) bool { return c.GNTIsolated }),
			d.toggle(66, PZBMain, func(c *panel.Controls) bool { return !c.PZBOff }),
			d.isolator(IsolatePZB, "isolation", 0, func(c *panel.Controls) bool { return c.PZBIsolated }),
		}
	}
	switches := []control{
		battery,
		d.toggle(66, PZBMain, func(c *panel.Controls) bool { return !c.PZBOff }),
		d.isolator(IsolatePZB, "protection", 1, func(c *panel.Controls) bool { return c.PZBIsolated }),
		d.toggle(66, ForeignMain, func(c *panel.Controls) bool { return !c.ForeignOff }),
		d.isolator(IsolateForeign, "protection", 1, func(c *panel.Controls) bool { return c.ForeignIsolated }),
	}
	if d.setup.Vehicle.Border.TGV {
		country := selector(d, panel.Countries(), func(c *panel.Controls) panel.Country { return c.Country }, d.hands.turnCountry)
		switches = slices.Insert(switches, 0, d.named(120, "country", TurnCountry.KeyNames(d.translator), country))
	}
	return switches
}

func (d *desk) nameType() pen.Type {
	ink, _, _ := engraving(d.colour())
	return pen.Type{Size: 12.5, Colour: ink}.Centred()
}

// named writes a name and keys below a control.
func (d *desk) named(width float32, name string, keys []string, add func(look.Box)) control {
	words := d.translator.T("control." + name)
	return control{width, func(slot look.Box) {
		d.picture.Add(slot, func(p pen.Pen) {
			p.Text(look.At(slot.X, nameY-8, slot.W, 16), words, d.nameType())
			drawKeycaps(p, look.At(slot.X, keysY, slot.W, 0), keys)
		})
		add(slot)
	}}
}

// drawKeycaps draws as many as the box is wide for, and at least one.
func drawKeycaps(p pen.Pen, b look.Box, keys []string) {
	const gap = 3
	width := float32(-gap)
	for i, key := range keys {
		if i > 0 && width+gap+hardware.KeycapWidth(key) > b.W {
			keys = keys[:i]
			break
		}
		width += gap + hardware.KeycapWidth(key)
	}
	at := pen.Centre(b).Plus(-width/2, 0)
	for _, key := range keys {
		hardware.Keycap(p, at.Plus(hardware.KeycapWidth(key)/2, 0), key)
		at.X += hardware.KeycapWidth(key) + gap
	}
}

func middleOf(slot look.Box) pen.Point { return pen.Point{X: slot.X + slot.W/2, Y: controlY} }

// pushed is a control that acts while the mouse is down on it.
func (d *desk) pushed(width float32, a Action, isDown func(*engine.View) bool, draw func(pen.Pen, pen.Point, bool)) control {
	return d.named(width, string(a), a.KeyNames(d.translator), func(slot look.Box) {
		follow(d, slot, isDown, func(p pen.Pen, down bool) { draw(p, middleOf(slot).Plus(0, -3), down) })
		d.hold(slot, a)
		d.spots[a] = slot
	})
}

func isDown(key panel.Key) func(*engine.View) bool {
	return func(v *engine.View) bool {
		return v.Controls.Keys.Has(key) || key == panel.KeySifa && v.Controls.SifaPedal == panel.PedalDown
	}
}

func (d *desk) button(key panel.Key, c color.NRGBA) control {
	return d.pushed(68, ActionOf(key), isDown(key), func(p pen.Pen, at pen.Point, down bool) { hardware.Button(p, at, d.buttonCorner, c, down) })
}

func (d *desk) emergencyButton() control {
	return d.pushed(98, Emergency, func(v *engine.View) bool { return v.Controls.Emergency }, hardware.Mushroom)
}

func (d *desk) rotary(slot look.Box, positions ...string) hardware.Rotary {
	ink, muted, _ := engraving(d.colour())
	return hardware.Rotary{
		Axis: middleOf(slot).Plus(0, 2), Positions: positions,
		Chosen: pen.Type{Size: 11.5, Bold: true, Colour: ink}, Other: pen.Type{Size: 11.5, Colour: muted},
	}
}

// selector is a switch of several positions. A click on its left half turns it left, one on its right half turns it right.
func selector[Position ~string](d *desk, positions []Position, read func(*panel.Controls) Position, turn func(by int)) func(look.Box) {
	var names []string
	for _, position := range positions {
		names = append(names, string(position))
	}
	return func(slot look.Box) {
		r := d.rotary(slot, names...)
		follow(d, slot, func(v *engine.View) int { return slices.Index(positions, read(&v.Controls)) }, r.Draw)
		addGrip(d.board, &grip{box: slot, press: func(at pen.Point) {
			if d.hands.touched = true; at.X < r.Axis.X {
				turn(-1)
			} else {
				turn(1)
			}
		}})
	}
}

func (d *desk) directionSwitch() control {
	keys := []string{"← " + Backward.keyName(d.translator), Forward.keyName(d.translator) + " →"}
	return d.named(84, "direction", keys, selector(d, panel.Directions(), func(c *panel.Controls) panel.Direction { return c.Direction }, d.hands.turnDirection))
}

// twoWay is a switch that a click turns to its other position.
func (d *desk) twoWay(width float32, a Action, kind string, add func(look.Box, hardware.Rotary)) control {
	t := d.translator
	return d.named(width, string(a), a.KeyNames(t), func(slot look.Box) {
		add(slot, d.rotary(slot, t.T("position."+kind+".left"), t.T("position."+kind+".right")))
		d.hold(slot, a)
	})
}

func (d *desk) toggle(width float32, a Action, isOn func(*panel.Controls) bool) control {
	return d.twoWay(width, a, "power", func(slot look.Box, r hardware.Rotary) {
		follow(d, slot, func(v *engine.View) bool { return isOn(&v.Controls) }, func(p pen.Pen, on bool) { r.Draw(p, map[bool]int{true: 1}[on]) })
	})
}

// seal is that of a Störschalter. It breaks when the switch is turned, and is whole again only earlier in a replay.
type seal struct {
	isolated, broken bool
	brokenAt         time.Duration
}

func (s *seal) follow(isolated bool, now time.Duration) {
	if !s.broken || now < s.brokenAt {
		*s = seal{}
		if isolated {
			s.broken, s.brokenAt = true, now
		}
	}
	s.isolated = isolated
}

// isolator is a Störschalter. Its normal position is 0 for the left, and 1 for the right.
func (d *desk) isolator(a Action, kind string, normal int, isolated func(*panel.Controls) bool) control {
	return d.twoWay(102, a, kind, func(slot look.Box, r hardware.Rotary) {
		var wire seal
		follow(d, slot, func(v *engine.View) seal {
			wire.follow(isolated(&v.Controls), v.Time)
			return wire
		}, func(p pen.Pen, s seal) {
			r.DrawSealed(p, map[bool]int{false: normal, true: 1 - normal}[s.isolated], normal, s.broken)
		})
	})
}
