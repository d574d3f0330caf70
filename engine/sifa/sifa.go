// Package sifa is the vigilance device (Sicherheitsfahrschaltung).
package sifa

import (
	"time"

	"bogenschnell/engine/units"
)

const (
	lampAfter  = 30 * time.Second
	toneAfter  = lampAfter + 2500*time.Millisecond
	brakeAfter = toneAfter + 2500*time.Millisecond
)

// Device counts the running time since the driver last pressed its key or its pedal. The
// zero value has just been acknowledged.
type Device struct{ quiet time.Duration }

// Step advances by one tick. Standing still restarts the count, but only the
// key releases the brake.
func (d *Device) Step(moving, pressed bool) {
	if pressed || !moving && !d.Brake() {
		d.quiet = 0
		return
	}
	d.quiet += units.Tick
}

// LetGo is called before each step in which the train moves with the pedal up. It skips the time until the lamp.
func (d *Device) LetGo() { d.quiet = max(d.quiet, lampAfter) }

// Lamp tells whether the lamp asks for the key.
func (d *Device) Lamp() bool { return d.quiet >= lampAfter }

// Tone tells whether the tone sounds.
func (d *Device) Tone() bool { return d.quiet >= toneAfter }

// Brake tells whether the device brakes the train.
func (d *Device) Brake() bool { return d.quiet >= brakeAfter }
