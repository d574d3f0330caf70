package zusi

import (
	"slices"

	"bogenschnell/engine/panel"
)

// move is something that a client has done to a lever or a switch.
type move struct {
	do func(*panel.Controls)
	// relative holds if it depends on where the control stood. Such a move does not wait out a pause.
	relative bool
}

// mostMoves bounds what waits for a step. The oldest give way.
const mostMoves = 64

// desk is what one client has done, until a step takes it.
type desk struct {
	keys     [16]contact // by [panel.Key]
	pedal    contact
	hasPedal bool
	moves    []move
	levers   map[LeverName]demand // of those that it has moved in this run
}

func (d *desk) add(m move) {
	if len(d.moves) == mostMoves {
		d.moves = slices.Delete(d.moves, 0, 1)
	}
	d.moves = append(d.moves, m)
}

func (d *desk) touched() bool {
	return d.pedal.pending > 0 || slices.ContainsFunc(d.keys[:], func(c contact) bool { return c.pending > 0 })
}

// inUse tells a desk from a display, and from a script that only taps a key.
func (d *desk) inUse() bool {
	return d.hasPedal || len(d.levers) > 0 || slices.ContainsFunc(d.keys[:], func(c contact) bool { return c.target() })
}

// settle is for a time without steps.
func (d *desk) settle() {
	d.pedal.settle()
	for i := range d.keys {
		d.keys[i].settle()
	}
	d.moves = slices.DeleteFunc(d.moves, func(m move) bool { return m.relative })
}

func (d *desk) letGo() {
	d.hasPedal = false
	for i := range d.keys {
		d.keys[i].set(false)
	}
}

// work turns one switch at most, so that the engine sees a circuit breaker go off and on again.
func (d *desk) work(c *panel.Controls) {
	for key := range d.keys {
		c.Keys.AddIf(d.keys[key].step(), panel.Key(key))
	}
	if down := d.pedal.step(); d.hasPedal {
		c.SifaPedal = panel.PedalAt(down)
	}
	for len(d.moves) > 0 {
		before := *c
		d.moves[0].do(c)
		d.moves = slices.Delete(d.moves, 0, 1)
		if before.Power, before.Brake = c.Power, c.Brake; before != *c {
			return
		}
	}
}

// brake is the strongest that any of its levers asks for.
func (d *desk) brake() (strongest demand) {
	for _, lever := range d.levers {
		strongest.brake, strongest.emergency = max(strongest.brake, lever.brake), strongest.emergency || lever.emergency
	}
	return strongest
}

// setLever leaves alone what the lever has no position for.
func (d *desk) setLever(c *panel.Controls, name LeverName, l Lever, notch int) {
	if d.levers == nil {
		d.levers = map[LeverName]demand{}
	}
	if d.levers[name] = l.at(notch); l.FullPower != nil {
		c.Power = d.levers[name].power
	}
	if l.FullBrake != nil {
		c.Brake = d.brake().brake
	}
	if l.Emergency != nil {
		c.Emergency = d.brake().emergency
	}
}

// stepLever goes on from where the keyboard has put the cab's lever, if that is not where this desk left it.
func (d *desk) stepLever(c *panel.Controls, name LeverName, l Lever, by int) {
	from := d.levers[name]
	if own := d.brake(); own.brake != c.Brake || own.emergency != c.Emergency {
		from.brake, from.emergency = c.Brake, c.Emergency
	}
	from.power = c.Power
	d.setLever(c, name, l, l.next(from, by))
}
