package assess

import (
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/radio"
	"bogenschnell/lessons/internal/rules"
)

// gsmr is a kind that rests on Ril 481.0205Z02.
func gsmr(name, number string) kind { return resting(name, radioRule(number)) }

func radioRule(number string) text.Message {
	return text.M("rule.radio", text.String("number", number))
}

// The mistakes and merits at the radio.
var (
	numberNotEntered  = gsmr("number-not-entered", "1 (1)")
	registeredEarly   = gsmr("registered-early", "1 (2)")
	registeredLate    = gsmr("registered-late", "1 (2)")
	registerMissing   = gsmr("register-missing", "1 (2)")
	numberWrong       = gsmr("number-wrong", "1 (3) 1")
	takenUnsettled    = gsmr("taken-unsettled", "1 (3) 1")
	forcedUnasked     = gsmr("forced-unasked", "1 (3) 1")
	droppedUnsettled  = gsmr("dropped-unsettled", "1 (3) 2")
	unknownUnsettled  = gsmr("unknown-unsettled", "1 (3) 3")
	callNeedless      = gsmr("call-needless", "1 (3)")
	deregisteredEarly = gsmr("deregistered-early", "1 (4)")
	deregisteredLate  = gsmr("deregistered-late", "1 (4)")
	deregisterMissing = gsmr("deregister-missing", "1 (4)")

	registered    = gsmr("registered", "1 (2)")
	forcedRightly = gsmr("forced-rightly", "1 (3) 1")
	deregistered  = gsmr("deregistered", "1 (4)")
)

// duty is a spell in which the radio is not as it has to be.
type duty struct {
	open    bool
	since   moment
	running time.Duration // of the train, so far
	late    bool
}

// radioJudge grades the registration.
type radioJudge struct {
	before radio.Status
	now    time.Duration

	register   duty
	tried      bool // to register, in this duty
	gaveUp     bool // the duty began with the driver's own deregistering
	trouble    *kind
	mayForce   bool
	next       Measure // to settle the trouble
	deregister duty

	entryJudged, earlyJudged bool
}

func newRadioJudge(setup *engine.Setup) radioJudge {
	return radioJudge{before: *radio.New(&setup.Radio).Status()}
}

func (j *radioJudge) observe(log *findingLog, s *engine.Snapshot) {
	r, set, coverage := &s.Radio, &log.setup.Radio, log.setup.Line.Radio
	var ran time.Duration
	if s.Speed > 0 {
		ran = s.Time - j.now
	}
	for _, said := range r.Since(j.before.Said) {
		j.hear(log, s, said.Phrase)
	}
	if s.Speed > 0 && coverage.Before(s.Position) && !r.Entered.Valid() && !j.entryJudged && log.setup.Speed == 0 {
		j.entryJudged = true
		log.fault(numberNotEntered, Critical, at(s))
	}
	if r.Notice != j.before.Notice {
		j.notice(log, s)
	}
	wanted := coverage.Covers(s.Position) && (set.Role != radio.AsBanker || r.Role != "")
	j.followRegistering(log, s, wanted, ran)
	j.followDeregistering(log, s, ran)
	j.before, j.now = *r, s.Time
}

func (j *radioJudge) hear(log *findingLog, s *engine.Snapshot, p radio.Phrase) {
	switch p {
	case radio.MayForce:
		j.mayForce, j.next = true, RegisterTwice
	case radio.MyMistake, radio.RegisterAgain:
		j.next = Register
	case radio.NoAnswer:
		if j.next == CallHolder {
			j.next = CallControl
		}
	case radio.CheckDisplay, radio.CallHolderFirst:
		log.fault(callNeedless, Minor, at(s), text.Nested("answer", "phrase."+string(p)))
	case radio.ForcedOff:
		if j.mayForce && s.Radio.Entered == log.setup.Radio.Own() {
			log.merit(forcedRightly, at(s))
		} else if f := log.fault(forcedUnasked, Critical, at(s)); j.trouble == &droppedUnsettled {
			f.Rule = droppedUnsettled.in2025
		}
		j.mayForce = false
	default:
	}
}

// notice follows what the display says of the registration.
func (j *radioJudge) notice(log *findingLog, s *engine.Snapshot) {
	own := s.Radio.Entered == log.setup.Radio.Own()
	switch notice := s.Radio.Notice; {
	case notice == radio.Registering:
		if j.tried = true; log.setup.Line.Radio.Before(s.Position+rules.NearRadioPoint) && !j.earlyJudged {
			j.earlyJudged = true
			log.fault(registeredEarly, Critical, at(s), log.km("place", log.setup.Line.Radio.From))
		}
	case notice == radio.Dropped:
		j.trouble, j.next = &droppedUnsettled, Register
	case notice == radio.Unknown:
		j.trouble, j.next = &unknownUnsettled, CallControl
	case notice == radio.Taken && j.trouble == &droppedUnsettled && own:
		j.next = CallControl
	case notice == radio.Taken && own && !j.mayForce:
		j.trouble, j.next = &takenUnsettled, CallHolder
	case notice == radio.Unregistered && j.before.Notice == radio.Registered:
		j.gaveUp = !j.register.open && log.setup.Line.Radio.Covers(s.Position)
	case notice == radio.Registered && own:
		if !j.register.late && !j.gaveUp && !j.earlyJudged {
			log.merit(registered, at(s))
		}
	}
}

func (j *radioJudge) followRegistering(log *findingLog, s *engine.Snapshot, wanted bool, ran time.Duration) {
	d := &j.register
	right := s.Radio.Notice == radio.Registered && s.Radio.Entered == log.setup.Radio.Own()
	switch {
	case wanted && !right && !d.open:
		*d = duty{open: true, since: at(s)}
	case wanted && !right:
		d.running += ran
		d.late = d.late || !j.tried && d.running > rules.RegisterWithin || d.running > rules.SettleWithin
	case d.open && !right:
		j.writeUnregistered(log, s)
		fallthrough
	default:
		if d.open && right && d.late {
			j.cite(log, log.fault(registeredLate, Major, d.since))
		}
		if d.open || right { // a try just ahead of the switch-over point still counts behind it
			*d, j.tried, j.gaveUp = duty{}, false, false
		}
		if right {
			j.trouble, j.next = nil, ""
		}
	}
}

// writeUnregistered grades a registration that is still lacking when GSM-R or the run ends.
func (j *radioJudge) writeUnregistered(log *findingLog, s *engine.Snapshot) {
	d, r := &j.register, &s.Radio
	switch {
	case j.gaveUp && !j.tried:
		if s.Position-d.since.position > 2*rules.NearRadioPoint {
			log.fault(deregisteredEarly, Critical, d.since)
		}
	case d.running <= rules.RegisterWithin:
	case j.tried && r.Entered != log.setup.Radio.Own():
		log.fault(numberWrong, Critical, d.since, dialled("entered", r.Entered), dialled("right", log.setup.Radio.Own()))
	case j.trouble == nil:
		j.cite(log, log.fault(registerMissing, Critical, d.since))
	case d.late:
		log.fault(*j.trouble, Critical, d.since)
	}
}

// cite puts a finding about the registration under the paragraph of its fault, or of banking.
func (j *radioJudge) cite(log *findingLog, f *Finding) {
	if j.trouble != nil {
		f.Rule = j.trouble.in2025
	} else if log.setup.Radio.Role == radio.AsBanker {
		f.Rule = bankersRule
	}
}

func dialled(name string, n radio.Number) text.Arg {
	return text.Number(name, float64(n.Dialled()), 0)
}

func (j *radioJudge) followDeregistering(log *findingLog, s *engine.Snapshot, ran time.Duration) {
	d, coverage := &j.deregister, log.setup.Line.Radio
	switch due := coverage.Beyond(s.Position) && s.Radio.Notice == radio.Registered; {
	case due && !d.open:
		*d = duty{open: true, since: at(s)}
	case due:
		d.running += ran
		d.late = d.running > rules.DeregisterWithin && log.setup.Radio.Exception == ""
	case d.open && d.late:
		log.fault(deregisteredLate, Major, d.since)
		*d = duty{}
	case j.before.Notice == radio.Registered && s.Radio.Notice == radio.Unregistered && coverage.Beyond(s.Position+rules.NearRadioPoint):
		log.merit(deregistered, at(s))
		fallthrough
	default:
		*d = duty{}
	}
}

func (j *radioJudge) write(log *findingLog, s *engine.Snapshot) {
	if j.register.open {
		j.writeUnregistered(log, s)
	}
	// An exception puts the deregistering off, but not beyond the run.
	if d := &j.deregister; d.open && d.running > rules.DeregisterWithin && (d.late || s.Done) {
		log.fault(deregisterMissing, Critical, d.since)
	}
}

// Radio takes in the state after a command at the radio.
func (a *Assessor) Radio(s *engine.Snapshot) {
	a.radio.observe(&a.log, s)
	a.banking.observe(&a.log, s)
}
