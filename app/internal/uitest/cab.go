package uitest

import (
	"time"

	"bogenschnell/app/internal/driving"
	"bogenschnell/engine/panel"
)

// Pass lets time go by in the cab.
func (u User) Pass(d time.Duration) {
	for ; d > 0 && u.Drive() != nil; d -= 200 * time.Millisecond {
		u.Drive().Frame(min(d, 200*time.Millisecond))
	}
}

// WaitFor lets time go by in the cab until something holds.
func (u User) WaitFor(what string, done func() bool) {
	u.Helper()
	for range 5000 {
		if done() {
			return
		}
		u.Pass(200 * time.Millisecond)
	}
	u.Fatalf("%s never came: %s", what, u.Shown())
}

// WaitForLamp lets time go by until a lamp shows a light.
func (u User) WaitForLamp(lamp panel.Lamp, light panel.Light) {
	u.Helper()
	u.WaitFor(lamp.String(), func() bool { return u.Drive().Run().Snapshot().Lamps[lamp] == light })
}

// Drive is the run under way, or nil.
func (u User) Drive() *driving.Drive { return u.Driving.Current() }

// Arrived tells whether no run is under way.
func (u User) Arrived() bool { return u.Drive() == nil }

// DriveWell has the model driver take the run to its end.
func (u User) DriveWell() {
	u.Helper()
	d := u.Drive()
	d.Run().Finish(d.Run().ModelDriver())
	u.WaitFor("the end", u.Arrived)
}

// Speed is that of the train, in km/h.
func (u User) Speed() float64 { return float64(u.Drive().Run().Snapshot().Speed) }
