package driving

import (
	"bogenschnell/app/internal/cabrun"
)

// interruptible holds for a check ride that the trainee practises alone. It is kept at each stop and each pause, to be driven on later.
func (d *Drive) interruptible() bool {
	return d.run.Scenario().CheckRide && d.request.Mode == cabrun.Practice && !d.request.Assigned && d.request.Keep == nil
}

func (d *Drive) keepForLater() error {
	if now := d.run.Snapshot(); !d.interruptible() || now.Time == 0 || now.Done {
		return nil
	}
	return d.Interrupted().Save(d.record())
}

// interrupt stays in the pause if the ride cannot be kept.
func (d *Drive) interrupt() {
	if !d.Refused(d.keepForLater()) {
		d.Routes.CheckRides()
	}
}
