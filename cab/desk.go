package cab

import (
	"image/color"
	"slices"

	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/cab/paint"
	"bogenschnell/engine"
	"bogenschnell/engine/panel"
)

// desk is the row of levers, buttons and switches.
type desk struct {
	board      *look.Board
	hands      *hands
	translator *text.Translator
	parts      []func(*engine.View) // each shows one part
}

func newDesk(b *look.Board, vehicle *engine.Vehicle, h *hands, t *text.Translator) *desk {
	d := &desk{board: b, hands: h, translator: t}
	if h.bench != nil {
		d.addBenchSlider()
	} else {
		d.addLevers()
	}
	d.addDirectionSwitch(400)
	ivory := paint.RGB(0xdadad2)
	d.addKey(506, panel.KeyBefehl, ivory)
	d.addKey(590, panel.KeyFrei, ivory)
	d.addKey(676, panel.KeyWachsam, ivory)
	d.addKey(762, panel.KeySifa, paint.RGB(0x59616c))
	d.addButton(856, Emergency, paint.RGB(0xd8352b), func(c *panel.Controls) bool { return c.Emergency })

	b.Rect(look.At(917, 644, 1.5, 102), look.Edge, 0)
	if vehicle.Border.Fitted {
		d.addSwitchesForTwoNetworks()
		return d
	}
	d.addSwitch(972, 110, Battery, "power", func(c *panel.Controls) bool { return c.Battery })
	d.addSwitch(1068, 110, Breaker, "power", func(c *panel.Controls) bool { return c.GNTBreaker })
	d.addSwitch(1176, 110, IsolateGNT, "isolation", func(c *panel.Controls) bool { return c.GNTIsolated })
	d.addSwitch(1292, 110, IsolatePZB, "isolation", func(c *panel.Controls) bool { return c.PZBIsolated })
	return d
}

// addSwitchesForTwoNetworks labels the Störschalter as the rules for the transition do: "AUS" is isolated.
func (d *desk) addSwitchesForTwoNetworks() {
	d.addSwitch(956, 72, Battery, "power", func(c *panel.Controls) bool { return c.Battery })
	d.addSwitch(1034, 80, PZBMain, "power", func(c *panel.Controls) bool { return !c.PZBOff })
	d.addSwitch(1122, 92, IsolatePZB, "protection", func(c *panel.Controls) bool { return !c.PZBIsolated })
	d.addSwitch(1208, 80, ForeignMain, "power", func(c *panel.Controls) bool { return !c.ForeignOff })
	d.addSwitch(1298, 96, IsolateForeign, "protection", func(c *panel.Controls) bool { return !c.ForeignIsolated })
}

func (d *desk) show(v *engine.View) {
	for _, show := range d.parts {
		show(v)
	}
}

var captionStyle = look.Style{Size: 13.5}.Centred()

// caption writes the name of a part and its keys below it.
func (d *desk) caption(centre, width float32, name string, keys ...string) *look.Label {
	const gap = 4
	x := centre + gap/2
	for _, key := range keys {
		x -= (look.KeycapWidth(key) + gap) / 2
	}
	for _, key := range keys {
		d.board.Keycap(x+look.KeycapWidth(key)/2, 733, key)
		x += look.KeycapWidth(key) + gap
	}
	return d.board.Label(look.At(centre-width/2, 711, width, 20), d.translator.T("control."+name), captionStyle)
}

func (d *desk) addLevers() {
	t := d.translator
	power, brake := addLever(d.board, 26, &d.hands.controls.Power, look.Green), addLever(d.board, 188, &d.hands.controls.Brake, look.Amber)
	caption := d.caption(101, 160, "power", "− "+PowerDown.keyName(t), PowerUp.keyName(t)+" +")
	d.caption(263, 150, "brake", "− "+BrakeDown.keyName(t), BrakeUp.keyName(t)+" +")

	free, locked, lockedStyle := t.T("control.power"), t.T("control.power-locked"), captionStyle
	lockedStyle.Colour, lockedStyle.Bold = look.Amber, true
	d.parts = append(d.parts, func(v *engine.View) {
		power.Set(v.Controls.Power)
		brake.Set(v.Controls.Brake)
		if v.TractionLocked {
			caption.SetStyled(locked, lockedStyle)
			power.SetColour(look.Red)
		} else {
			caption.SetStyled(free, captionStyle)
			power.SetColour(look.Green)
		}
	})
}

func (d *desk) addDirectionSwitch(centre float32) {
	positions := panel.Directions()
	var names []string
	for _, p := range positions {
		names = append(names, string(p))
	}
	r := newRotary(names, func() { d.hands.tap(Backward) }, func() { d.hands.tap(Forward) })
	d.board.Put(r, look.At(centre-rotaryWidth/2, 638, rotaryWidth, 70))
	d.caption(centre, 100, "direction", "← "+Backward.keyName(d.translator), Forward.keyName(d.translator)+" →")
	d.parts = append(d.parts, func(v *engine.View) { r.show(slices.Index(positions, v.Controls.Direction)) })
}

func (d *desk) addKey(centre float32, key panel.Key, colour color.NRGBA) {
	d.addButton(centre, ActionOf(key), colour, func(c *panel.Controls) bool { return c.Keys.Has(key) })
}

func (d *desk) addButton(centre float32, action Action, colour color.NRGBA, pressed func(*panel.Controls) bool) {
	button := newPushButton(d.hands, action, colour)
	d.board.Put(button, look.At(centre-30, 648, 60, 60))
	d.caption(centre, 104, string(action), action.KeyNames(d.translator)...)
	d.parts = append(d.parts, func(v *engine.View) { button.show(pressed(&v.Controls)) })
}

func (d *desk) addSwitch(centre, width float32, action Action, kind string, turned func(*panel.Controls) bool) {
	t := d.translator
	toggle := func() { d.hands.tap(action) }
	r := newRotary([]string{t.T("position." + kind + ".left"), t.T("position." + kind + ".right")}, toggle, toggle)
	room := float32(rotaryWidth)
	if width < rotaryWidth { // five switches stand where four usually do
		room = 88
	}
	d.board.Put(r, look.At(centre-room/2, 638, room, 70))
	d.caption(centre, width, string(action), action.keyName(t))
	d.parts = append(d.parts, func(v *engine.View) {
		if turned(&v.Controls) {
			r.show(1)
		} else {
			r.show(0)
		}
	})
}
