package controller

import (
	"slices"

	"bogenschnell/engine/panel"
	"bogenschnell/internal/desk/named"
)

// Desk is the controllers during one run. A lever or a switch takes over once it moves, so that
// the run begins as its scenario says, and keyboard and mouse work on beside it.
type Desk struct {
	Profiles Profiles
	// Act gets the functions that are the cab's actions and need its hands: steps of a lever, turning a switch over, the pause.
	Act func(action Function, down bool)

	devices    []*attached
	tapped     panel.Set[panel.Key] // since the last step, so that no press is too short to count
	touched    bool                 // since the last step
	dropsPower bool                 // in the next step
}

type attached struct {
	id, name string
	inputs   []boundInput
	used     bool
}

type boundInput struct {
	Binding
	now, applied Position // the latter is what the last step took
}

// Follow takes the devices as they are now. Of those with bindings, it gives the new ones and the names of those that have gone.
func (d *Desk) Follow(devices []Device) (plugged []Device, unplugged []string) {
	d.devices = slices.DeleteFunc(d.devices, func(a *attached) bool {
		gone := !slices.ContainsFunc(devices, func(device Device) bool { return device.ID == a.id })
		if gone {
			unplugged = append(unplugged, a.name)
			d.letGo(a)
		}
		return gone
	})
	for _, device := range devices {
		if i := slices.IndexFunc(d.devices, func(a *attached) bool { return a.id == device.ID }); i >= 0 {
			d.read(d.devices[i], device)
		} else if bindings := d.Profiles.Of(device).Bindings; len(bindings) > 0 {
			a := &attached{id: device.ID, name: device.Name}
			for _, b := range bindings {
				position := b.Read(device, Position{})
				a.inputs = append(a.inputs, boundInput{b, position, position})
			}
			d.devices, plugged = append(d.devices, a), append(plugged, device)
		}
	}
	return plugged, unplugged
}

// isAction holds for a binding that goes to [Desk.Act].
func (b Binding) isAction() bool {
	_, isKey := named.Key(string(b.Function))
	_, isDirection := b.Function.Direction()
	return !isKey && !isDirection && !b.Function.IsLever() && b.Function != SifaPedal && (!b.Follows || !b.Function.CanFollow())
}

func (d *Desk) read(a *attached, device Device) {
	for i := range a.inputs {
		in := &a.inputs[i]
		now := in.Read(device, in.now)
		if now == in.now {
			continue
		}
		in.now, a.used, d.touched = now, true, d.touched || !in.Function.IsLever()
		if key, isKey := named.Key(string(in.Function)); isKey {
			d.tapped.AddIf(now.Closed, key)
		} else if in.isAction() {
			d.Act(in.Function, now.Closed)
		}
	}
}

// letGo takes the power off if the device has been driving. The brake and the switches stay.
func (d *Desk) letGo(a *attached) {
	d.dropsPower = d.dropsPower || a.used
	for _, in := range a.inputs {
		if in.isAction() && in.now.Closed {
			d.Act(in.Function, false)
		}
	}
}

// Settle is for a time without steps. It forgets the presses that are over.
func (d *Desk) Settle() { d.tapped, d.touched = 0, false }

// Touched tells whether a button waits for a step.
func (d *Desk) Touched() bool { return d.touched }

// Work moves the controls for one step as the devices have, and adds the keys and the pedal that they hold.
func (d *Desk) Work(c *panel.Controls) {
	if c.Keys |= d.tapped; d.dropsPower {
		c.Power, d.dropsPower = 0, false
	}
	d.Settle()
	for _, a := range d.devices {
		for i := range a.inputs {
			in := &a.inputs[i]
			in.work(c)
			in.applied = in.now
		}
	}
}

func (in *boundInput) work(c *panel.Controls) {
	key, isKey := named.Key(string(in.Function))
	switch {
	case isKey:
		c.Keys.AddIf(in.now.Closed, key)
	case in.Function == SifaPedal: // of two pedals, either will do
		c.SifaPedal = panel.PedalAt(in.now.Closed || c.SifaPedal == panel.PedalDown)
	case in.now == in.applied || in.isAction():
	case in.Function.IsLever():
		in.moveLever(c)
	default:
		in.turnSwitch(c)
	}
}

// moveLever does not release an emergency brake that another control has applied.
func (in *boundInput) moveLever(c *panel.Controls) {
	power, brake, emergency := in.Demand(in.now)
	if in.Function != Brake {
		c.Power = power
	}
	if in.Function != Power {
		c.Brake = brake
	}
	if _, _, before := in.Demand(in.applied); emergency != before {
		c.Emergency = emergency
	}
}

func (in *boundInput) turnSwitch(c *panel.Controls) {
	switch position, isDirection := in.Function.Direction(); {
	case !isDirection:
		named.Switch(in.Function).Set(c, in.now.Closed)
	case in.now.Closed:
		c.Direction = position
	case in.Follows && c.Direction == position:
		c.Direction = panel.Direction0
	}
}
