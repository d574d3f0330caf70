package engine

import (
	"time"

	"bogenschnell/engine/panel"
)

// SlipperyRail is a wet rail on which the wheels slide and spin as well, so that the driver can tell (Ril 408.2561 2 (2)).
const SlipperyRail Rail = "slippery"

// Rails lists the states of the rail.
func Rails() []Rail { return []Rail{WetRail, DryRail, SlipperyRail} }

// From these positions of the levers the wheels slip, and the display says so for a while (assumed).
const (
	slidesFrom, spinsFrom = 0.1, 0.5
	slipShows             = 6 * time.Second
)

// showSlip has a display with texts tell of the wheel-slide protection.
func (e *Engine) showSlip() {
	s := &e.snapshot
	if s.Slippery && s.Speed > 0 && (s.Controls.Brake >= slidesFrom || s.Controls.Emergency || s.ForcedBraking() || s.Effort >= spinsFrom) {
		e.slipUntil = s.Time + slipShows
	}
	s.Messages.AddIf(s.Time < e.slipUntil && s.DisplayOn && withTexts(e.setup.Vehicle), panel.WheelsSlip)
}
