package engine

import (
	"time"

	"bogenschnell/engine/panel"
)

// SlipperyRail is a wet rail on which the wheels slide and spin as well, so that the driver can tell (Ril 408.2561 2 (2)).
const SlipperyRail Rail = "slippery"

// Rails lists the states of the rail.
func Rails() []Rail { return []Rail{WetRail, DryRail, SlipperyRail} }

// From these positions of the levers the wheels slip, and the cab shows it for a while (assumed).
const (
	slidesFrom, spinsFrom = 0.1, 0.5
	slipShows             = 6 * time.Second
)

// showSlip has a tilting train tell of its wheel-slide protection: on the display, or without one by a lamp.
func (e *Engine) showSlip() {
	s := &e.snapshot
	if s.Slippery && s.Speed > 0 && (s.Controls.Brake >= slidesFrom || s.Controls.Emergency || s.ForcedBraking() || s.Effort >= spinsFrom) {
		e.slipUntil = s.Time + slipShows
	}
	v := e.setup.Vehicle
	s.SlipShown = s.Time < e.slipUntil && v.HasGNT() && (s.DisplayOn || v.Display == NoDisplay && s.Controls.Battery)
	s.Messages.AddIf(s.SlipShown && s.DisplayOn, panel.WheelsSlip)
}
