package assess

import (
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/radio"
	"bogenschnell/engine/units"
)

// How much running time, and how much way, the radio's duties are given (assumed).
const (
	timeToRegister                = 45 * time.Second
	timeToSettle                  = 2 * time.Minute // a fault of the registration
	timeToDeregister              = 30 * time.Second
	nearRadioPoint   units.Length = 150
)

// gsmr is a kind that rests on Ril 481.0205Z02.
func gsmr(name, number string) kind {
	k := ril(name, "", "")
	k.in2014, k.in2025 = radioRule(number), radioRule(number)
	return k
}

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

func (j *radioJudge) observe(b *book, s *engine.Snapshot) {
	r, set, coverage := &s.Radio, &b.setup.Radio, b.setup.Line.Radio
	var ran time.Duration
	if s.Speed > 0 {
		ran = s.Time - j.now
	}
	for _, said := range r.Since(j.before.Said) {
		j.hear(b, s, said.Phrase)
	}
	if s.Speed > 0 && coverage.Before(s.Position) && !r.Entered.Valid() && !j.entryJudged && b.setup.Speed == 0 {
		j.entryJudged = true
		b.fault(numberNotEntered, Critical, at(s))
	}
	if r.Notice != j.before.Notice {
		j.notice(b, s)
	}
	wanted := coverage.Covers(s.Position) && (set.Role != radio.AsBanker || r.Role != "")
	j.followRegistering(b, s, wanted, ran)
	j.followDeregistering(b, s, ran)
	j.before, j.now = *r, s.Time
}

func (j *radioJudge) hear(b *book, s *engine.Snapshot, p radio.Phrase) {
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
		b.fault(callNeedless, Minor, at(s), text.Nested("answer", "phrase."+string(p)))
	case radio.ForcedOff:
		if j.mayForce && s.Radio.Entered == b.setup.Radio.Own() {
			b.merit(forcedRightly, at(s))
		} else if f := b.fault(forcedUnasked, Critical, at(s)); j.trouble == &droppedUnsettled {
			f.Rule = droppedUnsettled.in2025
		}
		j.mayForce = false
	default:
	}
}

// notice follows what the display says of the registration.
func (j *radioJudge) notice(b *book, s *engine.Snapshot) {
	own := s.Radio.Entered == b.setup.Radio.Own()
	switch notice := s.Radio.Notice; {
	case notice == radio.Registering:
		if j.tried = true; b.setup.Line.Radio.Before(s.Position+nearRadioPoint) && !j.earlyJudged {
			j.earlyJudged = true
			b.fault(registeredEarly, Critical, at(s), b.km("place", b.setup.Line.Radio.From))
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
		j.gaveUp = !j.register.open && b.setup.Line.Radio.Covers(s.Position)
	case notice == radio.Registered && own:
		if !j.register.late && !j.gaveUp && !j.earlyJudged {
			b.merit(registered, at(s))
		}
	}
}

func (j *radioJudge) followRegistering(b *book, s *engine.Snapshot, wanted bool, ran time.Duration) {
	d := &j.register
	right := s.Radio.Notice == radio.Registered && s.Radio.Entered == b.setup.Radio.Own()
	switch {
	case wanted && !right && !d.open:
		*d = duty{open: true, since: at(s)}
	case wanted && !right:
		d.running += ran
		d.late = d.late || !j.tried && d.running > timeToRegister || d.running > timeToSettle
	case d.open && !right:
		j.writeUnregistered(b, s)
		fallthrough
	default:
		if d.open && right && d.late {
			j.cite(b, b.fault(registeredLate, Major, d.since))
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
func (j *radioJudge) writeUnregistered(b *book, s *engine.Snapshot) {
	d, r := &j.register, &s.Radio
	switch {
	case j.gaveUp && !j.tried:
		if s.Position-d.since.position > 2*nearRadioPoint {
			b.fault(deregisteredEarly, Critical, d.since)
		}
	case d.running <= timeToRegister:
	case j.tried && r.Entered != b.setup.Radio.Own():
		b.fault(numberWrong, Critical, d.since, dialled("entered", r.Entered), dialled("right", b.setup.Radio.Own()))
	case j.trouble == nil:
		j.cite(b, b.fault(registerMissing, Critical, d.since))
	case d.late:
		b.fault(*j.trouble, Critical, d.since)
	}
}

// cite puts a finding about the registration under the paragraph of its fault, or of banking.
func (j *radioJudge) cite(b *book, f *Finding) {
	if j.trouble != nil {
		f.Rule = j.trouble.in2025
	} else if b.setup.Radio.Role == radio.AsBanker {
		f.Rule = bankersRule
	}
}

func dialled(name string, n radio.Number) text.Arg {
	return text.Number(name, float64(n.Dialled()), 0)
}

func (j *radioJudge) followDeregistering(b *book, s *engine.Snapshot, ran time.Duration) {
	d, coverage := &j.deregister, b.setup.Line.Radio
	switch due := coverage.Beyond(s.Position) && s.Radio.Notice == radio.Registered; {
	case due && !d.open:
		*d = duty{open: true, since: at(s)}
	case due:
		d.running += ran
		d.late = d.running > timeToDeregister && b.setup.Radio.Exception == ""
	case d.open && d.late:
		b.fault(deregisteredLate, Major, d.since)
		*d = duty{}
	case j.before.Notice == radio.Registered && s.Radio.Notice == radio.Unregistered && coverage.Beyond(s.Position+nearRadioPoint):
		b.merit(deregistered, at(s))
		fallthrough
	default:
		*d = duty{}
	}
}

func (j *radioJudge) write(b *book, s *engine.Snapshot) {
	if j.register.open {
		j.writeUnregistered(b, s)
	}
	// An exception puts the deregistering off, but not beyond the run.
	if d := &j.deregister; d.open && d.running > timeToDeregister && (d.late || s.Done) {
		b.fault(deregisterMissing, Critical, d.since)
	}
}

// Radio takes in the state after a command at the radio.
func (a *Assessor) Radio(s *engine.Snapshot) {
	a.radio.observe(&a.book, s)
	a.banking.observe(&a.book, s)
}
