package controller

import (
	"math"
	"slices"
)

// Learner finds the input that the user moves for a function.
type Learner struct {
	Function Function
	rest     map[string]Device // where each device's axes stood at first, and its buttons last
}

// Watch is called with each new state of the devices, until it has found one. A lever still needs its calibration.
func (l *Learner) Watch(devices []Device) (on Device, found Binding, ok bool) {
	if l.rest == nil {
		l.rest = map[string]Device{}
	}
	for _, d := range devices {
		rest, known := l.rest[d.ID]
		if known {
			if found, ok = l.pressed(rest, d); ok {
				return d, found, true
			}
		}
		if !known || awoke(rest, d) {
			rest = d
		}
		if found, ok = l.moved(rest, d); ok {
			return d, found, true
		}
		l.rest[d.ID] = Device{Values: map[Kind][]float64{
			Axis: rest.Values[Axis], PadAxis: rest.Values[PadAxis], Button: d.Values[Button], PadButton: d.Values[PadButton],
		}}
	}
	return Device{}, Binding{}, false
}

// awoke holds at a device's first report. Until then, DirectInput has all its axes in the very middle, so several of them jump at once.
func awoke(before, now Device) bool {
	offCentre := func(d Device) int {
		return len(slices.DeleteFunc(slices.Clone(d.Values[Axis]), func(value float64) bool { return math.Abs(value) < 1e-4 }))
	}
	return offCentre(before) == 0 && offCentre(now) > 1
}

func (l *Learner) pressed(before, now Device) (Binding, bool) {
	for _, kind := range []Kind{PadButton, Button} {
		for number, value := range now.Values[kind] {
			in := Input{kind, number}
			if was, _ := before.Read(in); value > was && !l.Function.IsLever() {
				return Binding{Function: l.Function, Input: in}, true
			}
		}
	}
	return Binding{}, false
}

// moved takes the axis that has gone furthest, since a stick never moves along one alone.
func (l *Learner) moved(rest, now Device) (found Binding, ok bool) {
	furthest := 0.5
	if l.Function.IsLever() {
		furthest = 1.5 * shortestTravel
	}
	for _, kind := range []Kind{PadAxis, Axis} {
		for number, value := range now.Values[kind] {
			in := Input{kind, number}
			if zero, _ := rest.Read(in); math.Abs(value-zero) > furthest {
				furthest, ok = math.Abs(value-zero), true
				found = Binding{Function: l.Function, Input: in, Zero: zero, Full: math.Copysign(1, value-zero)}
			}
		}
	}
	if l.Function.IsLever() {
		found.DeadZone, found.Notches = usualDeadZone, usualNotches
	}
	return found, ok
}
