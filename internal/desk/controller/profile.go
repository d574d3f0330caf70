package controller

import "slices"

// Profile is the bindings of one device, with one for each function at most.
type Profile struct {
	Name     string    `json:"name"`
	Bindings []Binding `json:"bindings"`
}

// Profiles is what the user has set up, by the ID of the device.
type Profiles map[string]Profile

// Of gives the user's profile, or else the usual one for a game pad, or else an empty one.
func (all Profiles) Of(d Device) Profile {
	if own, has := all[d.ID]; has {
		return own
	}
	if d.IsPad() {
		return Profile{d.Name, usualPad}
	}
	return Profile{Name: d.Name}
}

// usualPad moves the levers by notches, since a pad's triggers spring back. A vehicle has at most one of the three keys that share a button.
var usualPad = []Binding{
	trigger("power-up", "rt"), padButton("power-down", "rb"), trigger("brake-up", "lt"), padButton("brake-down", "lb"), padButton("emergency", "back"),
	padButton("sifa", "a"), padButton("wachsam", "b"), padButton("frei", "x"), padButton("befehl", "y"),
	padButton("forward", "up"), padButton("backward", "down"), padButton("test", "left"),
	padButton("confirm", "right"), padButton("st", "right"), padButton("acknowledge", "right"),
	padButton("battery", "left-stick"), padButton("timetable", "right-stick"), padButton("pause", "start"),
}

func padButton(f Function, name string) Binding {
	return Binding{Function: f, Input: Input{PadButton, slices.Index(padButtons, name)}}
}

func trigger(f Function, name string) Binding {
	return Binding{Function: f, Input: Input{PadAxis, slices.Index(padAxes, name)}, Zero: -1, Full: 1}
}

// Binding is that of a function, if it has one.
func (p Profile) Binding(f Function) (Binding, bool) {
	if i := slices.IndexFunc(p.Bindings, func(b Binding) bool { return b.Function == f }); i >= 0 {
		return p.Bindings[i], true
	}
	return Binding{}, false
}

// Without is a copy that lacks a function.
func (p Profile) Without(f Function) Profile {
	p.Bindings = slices.DeleteFunc(append([]Binding{}, p.Bindings...), func(b Binding) bool { return b.Function == f })
	return p
}

// With is a copy that has a binding in place of its function's old one.
func (p Profile) With(b Binding) Profile {
	p = p.Without(b.Function)
	p.Bindings = append(p.Bindings, b)
	return p
}

// Rivals lists the other functions that cannot stay beside a new binding.
func (p Profile) Rivals(b Binding) (rivals []Function) {
	for _, other := range p.Bindings {
		levers, contacts := b.Function.IsLever() && other.Function.IsLever(), !b.Function.IsLever() && !other.Function.IsLever()
		sameLever := levers && (b.Function == PowerAndBrake || other.Function == PowerAndBrake)
		otherWay := b.IsAxis() && (contacts || levers) && (b.Full-b.Zero)*(other.Full-other.Zero) < 0 && max(b.Zero-other.Zero, other.Zero-b.Zero) < shortestTravel
		if other.Function != b.Function && (sameLever || other.Input == b.Input && !otherWay) {
			rivals = append(rivals, other.Function)
		}
	}
	return rivals
}
