package zusi

import (
	"cmp"
	"slices"

	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
	"bogenschnell/internal/desk/named"
)

// Event is a key event of INPUT, in Zusi's numbers.
type Event struct{ Control, Command, Action, Notch int }

// The actions of an event.
const (
	press, release         = 1, 2
	pressUp, releaseUp     = 3, 4
	pressDown, releaseDown = 5, 6
	absolute               = 7
)

// The controls and commands that are in no table below. A key's release has the number after its press.
const (
	directionControl = 0x07
	sifaControl      = 0x10
	firstFreeControl = 0x16

	powerToZero                = 0x05
	directionUp, directionDown = 0x27, 0x29
	pedalDown                  = 0x87
)

var keyCommands = map[int]panel.Key{0x33: panel.KeyWachsam, 0x35: panel.KeyFrei, 0x37: panel.KeyBefehl, 0x39: panel.KeySifa, 0x7F: panel.KeyAcknowledge}

// leverControls have the commands for a notch up and a notch down.
var leverControls = map[int]struct {
	name     LeverName
	up, down int
}{0x01: {PowerLever, 0x01, 0x03}, 0x02: {DynamicBrake, 0x08, 0x0A}, 0x04: {BrakeValve, 0x1B, 0x1D}, 0x05: {DirectBrake, 0x21, 0x23}}

// Meaning names the lever, "direction" or the key that an event is for. For a free control it gives its number instead, from 1.
func (e Event) Meaning() (name string, free int) {
	key, _, isKey := e.key()
	switch lever, isLever := leverControls[e.Control]; {
	case isKey:
		return key.String(), 0
	case e.isPedal():
		return "sifa-pedal", 0
	case isLever:
		return string(lever.name), 0
	case e.Control == directionControl:
		return "direction", 0
	case e.Control >= firstFreeControl && e.Control < firstFreeControl+FreeControls:
		return "", e.Control - firstFreeControl + 1
	default:
		return "", 0
	}
}

func (e Event) isPedal() bool { return e.Command == pedalDown || e.Command == pedalDown+1 }

func (e Event) key() (key panel.Key, down, is bool) {
	if key, is = keyCommands[e.Command]; is {
		return key, e.Action != release, true
	}
	if key, is = keyCommands[e.Command-1]; is {
		return key, false, true
	}
	return panel.KeySifa, e.pressed(), e.Control == sifaControl && e.Command == 0
}

// pressed goes by the action alone, for an event without a command.
func (e Event) pressed() bool {
	return e.Action == press || e.Action == pressUp || e.Action == pressDown || e.Action == absolute && e.Notch != 0
}

// step is 1 for a notch up, -1 for a notch down, and else 0.
func (e Event) step(up, down int) int {
	switch {
	case e.Action == release || e.Action == releaseUp || e.Action == releaseDown:
		return 0
	case e.Command == up || e.Command == 0 && e.Action == pressUp:
		return 1
	case e.Command == down || e.Command == 0 && e.Action == pressDown:
		return -1
	default:
		return 0
	}
}

// takeInput gives the last key event of the message, if it has one.
func (d *desk) takeInput(input *node, m *Mapping) (last *Event) {
	for _, n := range input.children {
		switch n.id {
		case 1:
			last = &Event{n.number(1), n.number(2), n.number(3), n.number(4)}
			d.takeEvent(*last, m)
		case 2:
			d.takePZBSettings(n.child(2))
		}
	}
	return last
}

func (d *desk) takeEvent(e Event, m *Mapping) {
	key, down, isKey := e.key()
	_, isLever := leverControls[e.Control]
	switch _, free := e.Meaning(); {
	case isKey:
		d.keys[key].set(down)
	case e.isPedal():
		d.hasPedal = true
		d.pedal.set(e.Command == pedalDown && e.Action != release)
	case isLever:
		d.takeLever(e, m)
	case e.Control == directionControl:
		d.takeDirection(e, m.Direction)
	case free > 0:
		for _, function := range FreeFunctions() {
			if m.Free[function] == free {
				d.takeFree(function, e)
			}
		}
	}
}

func (d *desk) takeLever(e Event, m *Mapping) {
	control := leverControls[e.Control]
	lever, mapped := m.Levers[control.name]
	switch by := e.step(control.up, control.down); {
	case !mapped:
	case e.Action == absolute:
		d.add(move{do: func(c *panel.Controls) { d.setLever(c, control.name, lever, e.Notch) }})
	case e.Command == powerToZero && control.name == PowerLever:
		d.add(move{do: func(c *panel.Controls) { d.setLever(c, control.name, lever, lever.Zero) }})
	case by != 0:
		d.add(move{func(c *panel.Controls) { d.stepLever(c, control.name, lever, by) }, true})
	}
}

func (d *desk) takeDirection(e Event, notches [4]int) {
	positions := panel.Directions()
	if i := slices.Index(notches[:], e.Notch); e.Action == absolute && i >= 0 {
		d.add(move{do: func(c *panel.Controls) { c.Direction = positions[i] }})
	} else if by := e.step(directionUp, directionDown); e.Action != absolute && by != 0 {
		by *= cmp.Compare(notches[3], notches[0])
		d.add(move{func(c *panel.Controls) {
			c.Direction = positions[min(len(positions)-1, max(0, slices.Index(positions, c.Direction)+by))]
		}, true})
	}
}

// takeFree lets a press turn a switch over, and a notch or "up" and "down" set it.
func (d *desk) takeFree(function string, e Event) {
	if key, isKey := named.Key(function); isKey {
		d.keys[key].set(e.pressed())
		return
	}
	switch s := named.Switch(function); e.Action {
	case press:
		d.add(move{func(c *panel.Controls) { s.Set(c, !s.IsOn(c)) }, true})
	case absolute, pressUp, pressDown:
		d.add(move{do: func(c *panel.Controls) { s.Set(c, e.pressed() && e.Action != pressDown) }})
	}
}

// takePZBSettings takes the two switches, and such train data as the cab's own form would.
func (d *desk) takePZBSettings(n *node) {
	if position := n.number(7); position == switchOff || position == switchOn {
		d.add(move{do: func(c *panel.Controls) { c.PZBOff = position == switchOff }})
	}
	if position := n.number(8); position == switchOff || position == switchOn {
		d.add(move{do: func(c *panel.Controls) { c.PZBIsolated = position == switchOff }})
	}
	if active := n.child(6); active != nil {
		percent, length := active.number(1), units.Length(active.number(3))
		d.add(move{do: func(c *panel.Controls) {
			if data := (panel.TrainData{BrakePercent: cmp.Or(percent, c.TrainData.BrakePercent), Length: cmp.Or(length, c.TrainData.Length)}); data.Plausible() {
				c.TrainData = data
			}
		}})
	}
}
