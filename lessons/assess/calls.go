package assess

import (
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/radio"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/internal/rules"
)

// ringsFor is how long a call may ring in all before it counts as ignored (assumed).
const ringsFor = time.Minute

// The mistakes and merits of a call.
var (
	readBackWrong      = ofOperations("read-back-confirmed", "0056, 2.1")
	placeImplausible   = ofOperations("place-implausible", "0056, 2.2, 2.3")
	measureUntrue      = ofOperations("report-measure", "0056, 2.1")
	callIgnored        = other("call-ignored", "rule.task")
	orderErrorMissed   = ofOperations("order-error-missed", "2411, 2.5; 408.2412, 2.5")
	rejectionUntold    = ofOperations("rejection-untold", "2412, 2.5")
	leftWithoutConsent = ofOperations("left-without-consent", "2571, 5 (2)")
	stopUntold         = ofOperations("stop-untold", "2571, 3")
	diagnosisIgnored   = other("diagnosis-ignored", "rule.task")
	stopOrderIgnored   = ofOperations("stop-order-ignored", "2581, 3 (5)")
	adhesionUntold     = ofOperations("adhesion-untold", "2561, 2 (2)")

	errorCaught    = ofOperations("error-caught", "0056, 2.1; 408.2411, 2.5")
	stoppedOnOrder = ofOperations("stopped-on-order", "2581, 3 (5)")
	adhesionTold   = ofOperations("adhesion-told", "2561, 2 (2)")

	callKinds = []kind{
		readBackWrong, measureUntrue, callIgnored, orderErrorMissed, rejectionUntold, stopUntold, diagnosisIgnored, adhesionUntold, silentStand,
		alertUnheeded, slipUnheeded,
	}
	recipientOf = map[radio.Party]Recipient{radio.Control: Operations, radio.Operator: Operator, radio.Dispatcher: Dispatcher}
)

// callJudge grades how calls are conducted, and whether the train does what was said in them.
type callJudge struct {
	misplaced, ignored bool // each is charged once
	rung               time.Duration
	hadDigital         bool

	waiting, detained kept
	stopTold          bool // the dispatcher knows of the stop at toldAt
	toldAt            units.Length
	owesStop          bool // the present one will be long, and he has yet to be told
	stoppedAt         moment

	stopOrdered, stopping bool
	stopBy                units.Length
	hadEmergency          bool

	slipShown    time.Duration
	slipSince    moment
	adhesionTold bool
}

// kept follows a train that has been told to stay where it is.
type kept struct {
	stood, left bool
	at          units.Length
}

// leaves tells whether the train is now found to have set off.
func (k *kept) leaves(told bool, s *engine.Snapshot) bool {
	switch {
	case !told:
		*k = kept{}
	case !k.stood:
		k.stood, k.at = s.Speed == 0, s.Position
	case !k.left && s.Position > k.at+rules.Creep:
		k.left = true
		return true
	}
	return false
}

// observeCalls takes in what a dialogue has brought in this step.
func (a *Assessor) observeCalls(s *engine.Snapshot) {
	log, j, c := &a.log, &a.calls, &s.Call
	if t := &s.Told; t.About != "" {
		a.hear(Report{To: recipientOf[t.To], About: t.About, Km: t.Km, HasKm: true}, *t, s)
		a.judgeMeasure(t.Did, s)
	}
	j.judgeConduct(log, s)
	j.judgeWaiting(log, s, a.movement.standJudged)
	j.judgeStopOrder(log, s)
	if s.SlipShown {
		if j.slipShown += units.Tick; j.slipShown == units.Tick {
			j.slipSince = at(s)
		}
	}
	if a.slowing.observeAlert(log, s); j.slipShown > 0 {
		a.slowing.observeSlip(log, s, a.speed.limit.speed)
	}
	a.signals.sight.during(c.Emergency == dispatch.Alert || a.movement.consent.onSight, s)
	// Slowing down is always right from here on.
	a.pace.over = a.pace.over || c.InVain || c.MustWait || c.Detained || j.slipShown > 0
}

// judgeMeasure weighs what the driver says he has done.
func (a *Assessor) judgeMeasure(did dispatch.Measure, s *engine.Snapshot) {
	stopped := stopping(s) || s.ForcedBraking() || s.Time-a.movement.lastStood < rules.DutyWithin
	if did == engine.IsolatedGNT && !s.Controls.GNTIsolated || did == engine.IsolatedPZB && !s.Controls.PZBIsolated || did == engine.Stopped && !stopped {
		a.log.fault(measureUntrue, Major, at(s), text.Nested("measure", "did."+string(did)))
	}
}

func (j *callJudge) judgeConduct(log *findingLog, s *engine.Snapshot) {
	switch s.Lapse {
	case dispatch.ConfirmedWrongly:
		log.fault(readBackWrong, Major, at(s))
	case dispatch.FlawMissed:
		log.fault(orderErrorMissed, Major, at(s))
	case dispatch.RejectionUntold:
		log.fault(rejectionUntold, Major, at(s))
	case dispatch.PlaceImplausible:
		if !j.misplaced {
			j.misplaced = true
			log.fault(placeImplausible, Minor, at(s), log.km("place", s.Position))
		}
	}
	if s.Caught {
		log.merit(errorCaught, at(s))
	}
	switch c := &s.Call; c.Stage {
	case dispatch.Ringing:
		if j.rung += units.Tick; j.rung > ringsFor && !j.ignored {
			j.ignored = true
			log.fault(callIgnored, Major, at(s), text.Nested("party", "party."+c.With.String()))
		}
	case dispatch.Instructed, dispatch.Preparing:
		j.rung = 0
	case dispatch.Deliberating, dispatch.Reading:
		j.hadDigital = true
	}
}

func (j *callJudge) judgeWaiting(log *findingLog, s *engine.Snapshot, standJudged bool) {
	c := &s.Call
	if j.waiting.leaves(c.MustWait, s) && log.applies(rules.ConsentAfterBraking) {
		if f := log.fault(leftWithoutConsent, Critical, at(s)); c.Emergency == dispatch.StopOrder {
			f.Rule = operatingRule("2581, 5")
		}
	}
	if c.Detained && !j.detained.stood && s.Speed == 0 {
		j.owesStop, j.stoppedAt = !j.stopTold, at(s)
	}
	if j.detained.leaves(c.Detained, s) {
		log.fault(diagnosisIgnored, Major, at(s))
	}
	if j.owesStop && !j.stopTold && s.Position > j.stoppedAt.position+rules.Creep {
		if j.owesStop = false; !standJudged {
			log.fault(stopUntold, Major, j.stoppedAt)
		}
	}
	if j.stopTold && s.Position > j.toldAt+rules.SettingOff {
		j.stopTold, j.owesStop = false, false
	}
}

// judgeStopOrder gives the train the distance of a firm braking.
func (j *callJudge) judgeStopOrder(log *findingLog, s *engine.Snapshot) {
	ordered := s.Call.Emergency == dispatch.StopOrder
	if j.hadEmergency = j.hadEmergency || s.Call.Emergency != dispatch.NoEmergency; ordered && !j.stopOrdered {
		j.stopping, j.stopBy = s.Speed > 0, s.Position+firmBrakingDistance(log.setup, s, 0)+rules.SettingOff
	}
	switch j.stopOrdered = ordered; {
	case !j.stopping:
	case !ordered:
		j.stopping = false
	case s.Speed == 0:
		j.stopping = false
		log.merit(stoppedOnOrder, at(s))
	case s.Position > j.stopBy:
		j.stopping = false
		log.fault(stopOrderIgnored, Critical, at(s))
	}
}

// hear tells whether a report about the run is true.
func (j *callJudge) hear(log *findingLog, r Report, s *engine.Snapshot) bool {
	switch toDispatcher := r.To == Dispatcher; r.About {
	case engine.LongStop, engine.Standstill:
		if toDispatcher && s.Speed == 0 {
			j.stopTold, j.toldAt = true, s.Position
		}
		return s.Speed == 0 || stopping(s) || s.ForcedBraking()
	case engine.PoorAdhesion:
		if toDispatcher && (j.slipShown > 0 || s.WetRail) && !j.adhesionTold {
			j.adhesionTold = true
			log.merit(adhesionTold, at(s))
		}
		return j.slipShown > 0 || s.WetRail
	case engine.EmergencyHeard:
		return j.hadEmergency
	case engine.OrderRejected:
		return j.hadDigital
	default:
		return true
	}
}

func (j *callJudge) adhesionDue() bool { return j.slipShown >= rules.Reaction && !j.adhesionTold }

func (j *callJudge) write(log *findingLog, s *engine.Snapshot) {
	if j.adhesionDue() && log.hadTime(s, j.slipSince.time, 2*rules.TimeForDuty) {
		log.fault(adhesionUntold, Major, j.slipSince)
	}
}

// CallDue is the report about the run that the dispatcher has yet to get, if any.
func (a *Assessor) CallDue() engine.Fault {
	switch j := &a.calls; {
	case j.owesStop && !j.stopTold:
		return engine.LongStop
	case j.adhesionDue():
		return engine.PoorAdhesion
	default:
		return ""
	}
}
