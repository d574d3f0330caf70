// Package joystick reads the controllers through GLFW. Use it on the window's goroutine, once a window is shown.
//
// Fyne's loop lets GLFW notice what is plugged in and out. On Windows, an Xbox pad comes through XInput, where all have
// the same GUID, and anything else through DirectInput, where the GUID is made of vendor and product.
package joystick

import (
	"slices"
	"strconv"
	"strings"

	"github.com/go-gl/glfw/v3.3/glfw"

	"bogenschnell/internal/desk/controller"
)

// Reader keeps the ID of each device for as long as it is plugged in.
type Reader struct {
	slots [glfw.JoystickLast + 1]slot
}

type slot struct {
	model string // empty if nothing is plugged in
	twin  int    // counts the devices of one model, from 1
}

// Devices gives the present state of all that are plugged in.
func (r *Reader) Devices() (devices []controller.Device) {
	for j := glfw.Joystick1; j <= glfw.JoystickLast; j++ {
		if !j.Present() {
			r.slots[j] = slot{}
			continue
		}
		name, guid := strings.Join(strings.Fields(strings.ToValidUTF8(j.GetName(), "?")), " "), j.GetGUID()
		d := controller.Device{ID: guid + " " + name, Name: name, Values: values(j)} // home-built desks share the GUID of their board
		if guid == "" || !j.Present() {                                              // it went while it was read
			r.slots[j] = slot{}
			continue
		}
		if twin := r.twin(j, d.ID); twin > 1 {
			suffix := " (" + strconv.Itoa(twin) + ")"
			d.ID, d.Name = d.ID+suffix, d.Name+suffix
		}
		devices = append(devices, d)
	}
	return devices
}

func (r *Reader) twin(j glfw.Joystick, model string) int {
	if r.slots[j].model != model {
		free := slot{model, 1}
		for slices.Contains(r.slots[:], free) {
			free.twin++
		}
		r.slots[j] = free
	}
	return r.slots[j].twin
}

func values(j glfw.Joystick) map[controller.Kind][]float64 {
	all := map[controller.Kind][]float64{controller.Axis: numbers(j.GetAxes()), controller.Button: numbers(j.GetButtons())}
	if pad := j.GetGamepadState(); pad != nil {
		all[controller.PadAxis], all[controller.PadButton] = numbers(pad.Axes[:]), numbers(pad.Buttons[:])
	}
	return all
}

func numbers[T float32 | glfw.Action](values []T) []float64 {
	converted := make([]float64, len(values))
	for i, value := range values {
		converted[i] = float64(value)
	}
	return converted
}
