// Package units gives each physical quantity a type of its own.
package units

import (
	"math"
	"time"
)

// Tick is the fixed step of the simulation.
const Tick = 20 * time.Millisecond

// gravity is the standard acceleration of free fall.
const gravity Acceleration = 9.80665

// Speed is in km/h, so that the rulebook's thresholds are exact numbers.
type Speed float64

// Length is in metres. As a position it counts from the start of the line, in
// the direction of travel, whichever way the kilometres run.
type Length float64

// Acceleration is in m/s².
type Acceleration float64

// Pressure is in bar.
type Pressure float64

// Force is in newtons.
type Force float64

// Mass is in kilograms.
type Mass float64

// Power is in watts.
type Power float64

// Angle is in radians.
type Angle float64

// Permille is a gradient, positive uphill.
type Permille float64

const kmhPerMetrePerSecond = 3.6

// MetresPerSecond converts the speed for use in a formula.
func (s Speed) MetresPerSecond() float64 { return float64(s) / kmhPerMetrePerSecond }

// FromMetresPerSecond is the inverse of [Speed.MetresPerSecond].
func FromMetresPerSecond(v float64) Speed { return Speed(v * kmhPerMetrePerSecond) }

// Rounded is the nearest whole km/h.
func (s Speed) Rounded() Speed { return Speed(math.Round(float64(s))) }

// Covers is the distance run at this speed in the time d.
func (s Speed) Covers(d time.Duration) Length { return Length(s.MetresPerSecond() * d.Seconds()) }

// After is the speed that a steady acceleration makes of s over the distance d.
// It is 0 if the train would have stopped sooner.
func (s Speed) After(a Acceleration, d Length) Speed {
	if d == 0 {
		return s
	}
	v := s.MetresPerSecond()
	return FromMetresPerSecond(math.Sqrt(max(0, v*v+2*float64(a)*float64(d))))
}

// BrakingDistance is the distance in which a steady deceleration brings s down to the speed to.
func (s Speed) BrakingDistance(to Speed, deceleration Acceleration) Length {
	v, w := s.MetresPerSecond(), to.MetresPerSecond()
	return Length((v*v - w*w) / (2 * float64(deceleration)))
}

// Deceleration is how much the gradient slows a train. It is negative downhill.
func (p Permille) Deceleration() Acceleration { return gravity * Acceleration(p) / 1000 }
