package controller

import (
	"encoding/json"
	"fmt"
	"slices"
	"testing"

	"bogenschnell/engine/panel"
)

func quadrant(axes []float64, buttons ...float64) Device {
	return Device{ID: "q", Name: "Quadrant", Values: map[Kind][]float64{Axis: axes, Button: buttons}}
}

func TestALeverFollowsItsCalibrationDeadZoneNotchesAndSense(t *testing.T) {
	power := Binding{Function: Power, Input: Input{Axis, 0}, Zero: 0.8, Full: -0.6, DeadZone: 18, Notches: 4} // each notch is 0.28 beyond 0.548
	inverted := power
	inverted.Inverted = true
	both := Binding{Function: PowerAndBrake, Input: Input{Axis, 0}, Zero: 0.2, Full: 1, FullBrake: -0.8, DeadZone: 8, Notches: 2, Emergency: true} // brake notches of 0.3 beyond 0.12
	swapped := both
	swapped.Inverted = true
	for _, c := range []struct {
		binding Binding
		values  []float64
		want    string
	}{
		{power, []float64{1, 0.55, 0.27, 0, -0.6, -1}, "0/0 0/0 0.25/0 0.5/0 1/0 1/0 "},
		{power, []float64{0.27, 0.12, 0.14, 0.12, 0.05, 0.14}, "0.25/0 0.25/0 0.25/0 0.25/0 0.5/0 0.5/0 "}, // the border is at 0.128
		{inverted, []float64{0.8, -0.6}, "1/0 0/0 "},
		{both, []float64{1, 0.62, 0.25, 0.13, -0.18, -0.48, -0.8, -0.48}, "1/0 0.5/0 0/0 0/0 0/0.5 0/1 0/1! 0/1 "},
		{swapped, []float64{1, -0.8}, "0/1! 1/0 "},
		{Binding{Function: Brake, Input: Input{Axis, 0}, Zero: -1, Full: 1}, []float64{-1, -0.02, 0.97}, "0/0 0/0.5 0/1 "},
		{Binding{Function: Brake, Input: Input{Axis, 0}}, []float64{1}, "0/0 "},
	} {
		got, position := "", Position{}
		for _, value := range c.values {
			position = c.binding.Read(quadrant([]float64{value}), position)
			power, brake, emergency := c.binding.Demand(position)
			got += fmt.Sprint(power, "/", brake) + map[bool]string{true: "!"}[emergency] + " "
		}
		if got != c.want {
			t.Errorf("%+v at %v: got %s, want %s", c.binding, c.values, got, c.want)
		}
	}
}

func TestLearningTakesWhatMovesAndNotWhatRestsOffCentre(t *testing.T) {
	for name, c := range map[string]struct {
		function Function
		states   []Device
		want     Input
	}{
		"triggers at rest, and noise": {Power, []Device{quadrant([]float64{-1, 0.1}), quadrant([]float64{-0.97, 0.3}, 1), quadrant([]float64{-1, 0.5})}, Input{Axis, 1}},
		"a first report":              {Brake, []Device{quadrant([]float64{0, 0}), quadrant([]float64{0.9, -1}), quadrant([]float64{0.4, -1})}, Input{Axis, 0}},
		"a switch that is on":         {"battery", []Device{quadrant(nil, 1, 1), quadrant(nil, 1, 0), quadrant(nil, 1, 1)}, Input{Button, 1}},
		"a pedal on an axis":          {SifaPedal, []Device{quadrant([]float64{1}), quadrant([]float64{0.7}), quadrant([]float64{0.2})}, Input{Axis, 0}},
	} {
		l := Learner{Function: c.function}
		for i, state := range c.states {
			if _, found, ok := l.Watch([]Device{state}); ok != (i == len(c.states)-1) || ok && found.Input != c.want {
				t.Errorf("%s, state %d: got %+v, %v", name, i, found, ok)
			}
		}
	}
}

func TestADeskTakesOverAsItMovesAndLetsGoWhenItIsUnplugged(t *testing.T) {
	var acted []string
	d := Desk{Act: func(f Function, down bool) { acted = append(acted, fmt.Sprint(f, " ", down)) }, Profiles: Profiles{"q": {Bindings: []Binding{
		{Function: Power, Input: Input{Axis, 0}, Zero: -1, Full: 1, Notches: 10},
		{Function: SifaPedal, Input: Input{Button, 0}, Inverted: true},
		{Function: "wachsam", Input: Input{Button, 1}},
		{Function: "isolate-gnt", Input: Input{Button, 2}, Follows: true},
		{Function: DirectionAt(panel.DirectionV), Input: Input{Button, 3}, Follows: true},
		{Function: "brake-up", Input: Input{Button, 4}},
	}}}}
	got := panel.Controls{Direction: panel.DirectionM, Brake: 0.3}
	want := got
	step := func(what string, devices ...Device) {
		t.Helper()
		d.Follow(devices)
		got.Keys, got.SifaPedal = 0, panel.NoPedal
		if d.Work(&got); got != want {
			t.Fatalf("%s: got %+v, want %+v", what, got, want)
		}
	}
	want.SifaPedal = panel.PedalDown
	step("at first only the pedal counts", quadrant([]float64{1}, 0, 0, 1, 0, 0))
	want.Power, want.SifaPedal, want.Direction, want.Keys = 0.5, panel.PedalUp, panel.DirectionV, panel.SetOf(panel.KeyWachsam)
	d.Follow([]Device{quadrant([]float64{1}, 0, 1, 1, 0, 0)})
	step("a tap between two steps counts", quadrant([]float64{0}, 1, 0, 0, 1, 0))
	got.Power, want.Power, want.GNTIsolated, want.Direction = 0.7, 0.7, true, panel.Direction0
	step("a lever at rest leaves the keyboard alone", quadrant([]float64{0.01}, 1, 1, 1, 0, 1))
	want.Power, want.Keys, want.SifaPedal = 0, 0, panel.NoPedal
	step("unplugged")
	if !slices.Equal(acted, []string{"brake-up true", "brake-up false"}) {
		t.Errorf("got %v", acted)
	}
}

func TestAStickServesTwoFunctionsButAButtonOnlyOne(t *testing.T) {
	up, down := Binding{Function: "power-up", Input: Input{Axis, 1}, Full: -1}, Binding{Function: "power-down", Input: Input{Axis, 1}, Full: 1}
	p := Profile{Bindings: usualPad}.With(up).With(Binding{Function: Power, Input: Input{Axis, 3}})
	for b, want := range map[Binding][]Function{
		down: nil, padButton(SifaPedal, "a"): {"sifa"}, {Function: PowerAndBrake, Input: Input{Axis, 1}, Full: 1}: {"power-up", Power},
	} {
		if got := p.Rivals(b); !slices.Equal(got, want) {
			t.Errorf("%+v: got %v", b, got)
		}
	}
}

// FuzzProfile shows that no stored profile gives controls that a recording would refuse.
func FuzzProfile(f *testing.F) {
	f.Add([]byte(`{"bindings":[{"function":"power-brake","kind":"axis","number":0,"zero":0.1,"full":1,"full_brake":-1,"dead_zone":4,"notches":7,"emergency":true}]}`), []byte{0, 128, 255})
	f.Add([]byte(`{"bindings":[{"function":"brake","kind":"axis","zero":-1e308,"full":1e308,"inverted":true},{"function":"direction-V","kind":"button","number":-1,"follows":true}]}`), []byte{3, 200})
	f.Fuzz(func(t *testing.T, stored, values []byte) {
		var p Profile
		if json.Unmarshal(stored, &p) != nil {
			return
		}
		d, c := Desk{Profiles: Profiles{"q": p}, Act: func(Function, bool) {}}, panel.Controls{Direction: panel.Direction0}
		for _, value := range values {
			d.Follow([]Device{quadrant([]float64{float64(value)/127.5 - 1}, float64(value%2))})
			if d.Work(&c); !(c.Power >= 0 && c.Power <= 1 && c.Brake >= 0 && c.Brake <= 1) || !slices.Contains(panel.Directions(), c.Direction) {
				t.Fatalf("%+v", c)
			}
		}
	})
}
