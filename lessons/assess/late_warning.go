package assess

import (
	"time"

	"bogenschnell/engine"
	"bogenschnell/lessons/internal/rules"
)

// lateWarning follows a distant signal that turned to caution before the driver's eyes. At a high speed
// on a wet rail or a descent, the way from there can be too short. Firm braking is then all that can be asked.
type lateWarning struct {
	holds  bool // the driver has braked firmly ever since, but for the time to react
	signal int
	seenAt time.Duration
}

func (w *lateWarning) observe(s *engine.Snapshot) {
	if w.holds {
		w.holds = s.Speed > 0 && (brakesFirmly(s) || s.ForcedBraking() || s.Time-w.seenAt <= rules.BrakeWithin)
	}
}

// excuses tells whether the driver has done all that can be asked.
func (w *lateWarning) excuses(s *engine.Snapshot) bool { return w.holds && brakesFirmly(s) }

func brakesFirmly(s *engine.Snapshot) bool {
	return s.Controls.Brake >= rules.FirmBraking || s.Controls.Emergency
}
