package pzb

import "bogenschnell/engine/panel"

// Light sets the PZB's lamps, which are all dark beforehand. A 1000 Hz
// influence shows only once it is acknowledged, so the lamps give no prompt.
func (u *Unit) Light(lamps *panel.Lamps, in *Input) {
	if !u.on {
		if in.Controls.Battery && !in.Inactive && (in.Controls.PZBIsolated || in.Failed) {
			lamps[panel.LampPZB1000] = panel.Flash
		}
		return
	}
	s := &u.status
	if s.Braking != NoBraking {
		lamps[panel.LampPZB1000], lamps[panel.LampPZB500] = panel.Flash, panel.Flash
		return
	}

	unacknowledged := u.awaitsWachsam && len(u.hz1000) == 1
	shows1000 := u.supervising1000() && !unacknowledged && !u.hz500.running
	switch {
	case s.Restrictive:
		lamps[panel.LampPZB70], lamps[panel.LampPZB85] = panel.Flash, panel.FlashInverse
	case shows1000 || s.Horn:
		lamps[u.figures.lamp] = panel.Flash
	default:
		lamps[u.figures.lamp] = panel.On
	}
	lamps[panel.LampPZB1000] = panel.OnIf(shows1000 && u.locked() && !u.awaitsWachsam && in.Time >= u.blankUntil)
	lamps[panel.LampPZB500] = panel.OnIf(u.hz500.running)
	lamps[panel.LampPZBBefehl] = panel.OnIf(u.befehl)
}
