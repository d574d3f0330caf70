// Package desks connects real controls to the cab: controllers, and the displays and desks that speak Zusi's protocol. It has their settings too.
package desks

import (
	"net"

	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/shell"
	"bogenschnell/internal/desk/controller"
	"bogenschnell/internal/desk/zusi"
)

// Area holds what is connected.
type Area struct {
	*shell.Shell
	// Devices reads the controllers. It is nil where there is no real window.
	Devices func() []controller.Device
	// Listen is [net.Listen], but for tests.
	Listen func(network, address string) (net.Listener, error)

	server       *zusi.Server // nil while it is off
	serverError  error        // why it is off against the settings
	link         *link        // nil between two runs
	screenTicker *kit.Ticker  // of the screen that was shown last
	shownDevice  string       // the ID of the one whose bindings are on the screen
}

func (a *Area) devices() []controller.Device {
	if a.Devices == nil {
		return nil
	}
	return a.Devices()
}

// ShutDown comes after the window has closed.
func (a *Area) ShutDown() { a.stopServer() }

// Frame is one frame of its screen or of a pause, as the window's animation brings it.
func (a *Area) Frame() {
	if a.link != nil {
		a.link.watch.Frame(0)
	} else if a.screenTicker != nil {
		a.screenTicker.Frame(0)
	}
}
