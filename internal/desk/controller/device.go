// Package controller turns the axes and buttons of game pads, throttle quadrants, pedals and USB desks into the cab's controls.
// It reads no hardware itself.
package controller

import "bogenschnell/assets/text"

// Device is the state of a controller at one moment.
type Device struct {
	ID   string // the same whenever this model is plugged in
	Name string
	// Values has -1 to 1 for an axis, and 0 or 1 for a button. A hat counts as four buttons.
	Values map[Kind][]float64
}

// Kind is a sort of input.
type Kind string

// A known game pad has its inputs a second time, in a layout that is the same for all pads.
const (
	PadAxis   Kind = "pad-axis"
	PadButton Kind = "pad-button"
	Axis      Kind = "axis"
	Button    Kind = "button"
)

// The layout of a game pad, in GLFW's order.
var (
	padAxes    = []string{"left-x", "left-y", "right-x", "right-y", "lt", "rt"}
	padButtons = []string{"a", "b", "x", "y", "lb", "rb", "back", "start", "guide", "left-stick", "right-stick", "up", "right", "down", "left"}
)

// Input is one axis or button.
type Input struct {
	Kind   Kind `json:"kind"`
	Number int  `json:"number"` // from 0
}

// IsAxis tells it from a button.
func (in Input) IsAxis() bool { return in.Kind == Axis || in.Kind == PadAxis }

// Name counts from 1, as the system's own settings do.
func (in Input) Name() text.Message {
	switch names := map[Kind][]string{PadAxis: padAxes, PadButton: padButtons}[in.Kind]; {
	case in.Number >= 0 && in.Number < len(names):
		return text.M("pad." + names[in.Number])
	case in.IsAxis():
		return text.M("controller.axis", text.Count("number", in.Number+1))
	default:
		return text.M("controller.button", text.Count("number", in.Number+1))
	}
}

// IsPad holds for a game pad whose layout is known.
func (d Device) IsPad() bool { return len(d.Values[PadButton]) > 0 }

// Read reports whether the device has the input.
func (d Device) Read(in Input) (value float64, has bool) {
	if values := d.Values[in.Kind]; in.Number >= 0 && in.Number < len(values) {
		return values[in.Number], true
	}
	return 0, false
}
