package preferences_test

import (
	"errors"
	"net"
	"reflect"
	"slices"
	"testing"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/shell"
	"bogenschnell/app/internal/uitest"
	"bogenschnell/assets/text"
	"bogenschnell/internal/desk/controller"
	"bogenschnell/internal/desk/zusi"
	"bogenschnell/internal/desk/zusi/zusitest"
	"bogenschnell/internal/store"
)

func storedSettings(u uitest.User) store.Settings {
	s, err := store.LoadSettings(u.Options.DataFolder)
	if err != nil {
		u.Fatal(err)
	}
	return s
}

func TestALeverAndAPedalAreLearntByMovingThemAndKeptForTheirDevice(t *testing.T) {
	u := uitest.NewUser(t, shell.Options{Language: text.English})
	var devices []controller.Device
	u.Desks.Devices = func() []controller.Device { return devices }
	move := func(lever, pedal float64) {
		devices = []controller.Device{
			{ID: "p", Name: "Pedal", Values: map[controller.Kind][]float64{controller.Button: {0, pedal}}},
			{ID: "q", Name: "Quadrant", Values: map[controller.Kind][]float64{controller.Axis: {-1, lever}}},
		}
		u.Desks.Frame()
	}
	u.Preferences.ShowSettings()
	u.Tap("Controllers")
	u.Sees("No controller is connected")
	move(0, 0)
	u.Tap("Power and brake on one axis")
	move(0, 0)
	move(0.6, 0)
	mark := func(values ...float64) {
		for _, value := range values {
			move(value, 0)
			u.Press(fyne.KeyReturn)
		}
	}
	u.Sees("Quadrant · Axis 2", "Step 1 of 3")
	mark(0.1, -0.9, -0.5)
	u.Sees("on the same side of zero", "Step 1 of 3")
	mark(0.1, -0.9, 0.8)
	u.Sees("Brake 100%")
	u.Tap("Emergency brake", "Notches −", "Dead zone at zero +", "Inverted")
	move(0.8, 0)
	u.Sees("Power 100%", "6% of the travel")
	u.Tap("Done")
	u.Desks.Frame()
	u.Tap("Sifa pedal (held)")
	move(0.8, 0)
	move(0.8, 1)
	u.Sees("Sifa pedal (held) Button 2 Operated")

	want := controller.Profiles{
		"p": {Name: "Pedal", Bindings: []controller.Binding{{Function: controller.SifaPedal, Input: controller.Input{Kind: controller.Button, Number: 1}}}},
		"q": {Name: "Quadrant", Bindings: []controller.Binding{{
			Function: controller.PowerAndBrake, Input: controller.Input{Kind: controller.Axis, Number: 1},
			Zero: 0.1, Full: -0.9, FullBrake: 0.8, Inverted: true, DeadZone: 6, Notches: 9, Emergency: true,
		}}},
	}
	if got := storedSettings(u).Controllers; !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v", got)
	}
	u.Tap("Wachsam (acknowledge)")
	move(0.8, 0)
	move(0.8, 1)
	u.Sees("No longer bound because of this: Sifa pedal (held).")
	devices = nil
	u.Desks.Frame()
	u.Sees("Pedal Not connected", "Wachsam (acknowledge) Button 2")
	u.Tap("Delete the bindings", "Delete the bindings")
	if got := storedSettings(u).Controllers; len(got) != 1 || got["q"].Name == "" {
		t.Errorf("got %+v", got)
	}
}

func TestZusiIsOffAtFirstAndOpensToTheNetworkOnlyAfterAWarning(t *testing.T) {
	u := uitest.NewUser(t, shell.Options{Language: text.English})
	var asked []string
	var listener net.Listener
	u.Desks.Listen = func(network, address string) (_ net.Listener, err error) { // on loopback, whatever is asked for
		if asked = append(asked, address); address == "0.0.0.0:1500" {
			return nil, errors.New("in use")
		}
		listener, err = net.Listen(network, "127.0.0.1:0")
		return listener, err
	}
	u.Desks.Start()
	u.Preferences.ShowSettings()
	u.Tap("Zusi interface")
	u.Sees("The interface is off.", "has not been tried against Zusi itself", "The protocol has no password")
	u.Tap("On")
	zusitest.Join(t, listener.Addr().String()).Deliver(zusitest.Event(4, 0, 7, 6))
	u.Desks.Frame()
	u.Sees("Connected: Fahrpult", "Driver's brake valve, notch 6")

	u.Fill("Power lever, Full service", "4")
	u.Fill("Start the function test", "12")
	u.Sees("Power lever has not been taken over yet: Power and brake must lie on different sides")
	want := zusi.UsualMapping()
	if want.Free["test"] = 12; !reflect.DeepEqual(storedSettings(u).Zusi.Mapping, &want) {
		t.Errorf("got %+v", storedSettings(u).Zusi.Mapping)
	}

	u.Tap("Anyone on the network")
	u.Sees("neither a password nor encryption", "in an exam too")
	u.Press(fyne.KeyReturn) // cancels
	u.Tap("Anyone on the network", "Open to the network", "Port")
	u.Fill("A number from 1024 to 65535. Zusi uses 1436.", "1500")
	u.Press(fyne.KeyReturn)
	u.Sees("cannot open 0.0.0.0:1500", "(in use)")
	if !slices.Equal(asked, []string{"127.0.0.1:1436", "0.0.0.0:1436", "0.0.0.0:1500"}) {
		t.Errorf("it asked for %v", asked)
	}
}
