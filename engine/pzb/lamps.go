package pzb

import (
	"slices"

	"bogenschnell/engine/panel"
)

// Light sets the PZB's lamps, which are all dark beforehand. A 1000 Hz influence
// shows only once it is acknowledged (7 (2)), so the lamps give no prompt.
func (u *Unit) Light(lamps *panel.Lamps, in *Input) {
	c, s := in.Controls, &u.status
	switch {
	case !c.Battery:
	case s.Braking != NoBraking && s.Braking != Failure:
		lamps[panel.LampPZB1000], lamps[panel.LampPZB500] = panel.Flash, panel.Flash
	case in.Time < u.lampTestUntil && !in.Inactive:
		for lamp := panel.LampPZB55; lamp <= panel.LampPZBBefehl; lamp++ {
			lamps[lamp] = panel.On
		}
	case u.active:
		u.lightFunctions(lamps, in)
	case !in.Inactive && (c.PZBIsolated || in.Failed):
		lamps[panel.LampPZB1000] = panel.Flash
	}
}

// lightFunctions shows only the most restrictive function (13 (3)).
func (u *Unit) lightFunctions(lamps *panel.Lamps, in *Input) {
	shows1000 := !u.hz500.running && slices.ContainsFunc(u.hz1000, func(f function1000) bool {
		return !f.released && f.acknowledged && (!f.starting || u.startShows)
	})
	switch {
	case u.status.Restrictive && (shows1000 || u.hz500.running):
		lamps[panel.LampPZB70], lamps[panel.LampPZB85] = panel.Flash, panel.FlashInverse
	case shows1000 || u.status.Warning:
		lamps[u.figures.lamp] = panel.Flash
	default:
		lamps[u.figures.lamp] = panel.On
	}
	lamps[panel.LampPZB1000] = panel.OnIf(u.showsYellow() && in.Time >= u.blankUntil)
	lamps[panel.LampPZB500] = panel.OnIf(u.hz500.running)
	lamps[panel.LampPZBBefehl] = panel.OnIf(u.befehl)
}

// showsYellow holds within the first 700 m of an acknowledged 1000 Hz function.
func (u *Unit) showsYellow() bool {
	return !u.hz500.running && slices.ContainsFunc(u.hz1000, func(f function1000) bool { return f.acknowledged && u.locks(f) })
}
