package assess

import (
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/internal/rules"
)

var (
	alertUnheeded = ofOperations("alert-unheeded", "2581, 3 (4)")
	slipUnheeded  = ofOperations("slip-unheeded", "2561, 2 (2)")
)

// slowingJudge grades the two occasions on which the rules ask the driver to slow down unprompted by any signal.
type slowingJudge struct {
	alerted bool
	brakeBy time.Duration // 0 unless a braking is owed for an emergency call
	atLimit time.Duration // on a rail that is known to be slippery
	charged bool          // for that
}

// observeAlert wants the brake on at once. The speed on sight sees to the rest of the braking.
func (j *slowingJudge) observeAlert(log *findingLog, s *engine.Snapshot) {
	alert := s.Call.Emergency == dispatch.Alert
	if alert && !j.alerted {
		j.brakeBy = s.Time + rules.BrakeWithin
	}
	switch j.alerted = alert; {
	case j.brakeBy == 0:
	case !alert || s.Speed < onSightTop+rules.MajorOver || stopping(s) || s.ForcedBraking():
		j.brakeBy = 0
	case s.Time > j.brakeBy:
		j.brakeBy = 0
		log.fault(alertUnheeded, Major, at(s), text.Number("speed", s.Speed, 0))
	}
}

// observeSlip charges only a driver who goes on as if the rail were dry, since the rule names no speed.
func (j *slowingJudge) observeSlip(log *findingLog, s *engine.Snapshot, limit units.Speed) {
	if j.charged || !s.WetRail || limit <= rules.SlowEnoughToSlip || s.Speed < limit-rules.SlipReduction || stopping(s) {
		return
	}
	if j.atLimit += units.Tick; j.atLimit > rules.SlipHeededWithin {
		j.charged = true
		log.fault(slipUnheeded, Major, at(s), text.Number("speed", s.Speed, 0))
	}
}
