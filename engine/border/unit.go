package border

import (
	"time"

	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
)

// stage is how far the train has come through the transition.
type stage uint8

const (
	approaching stage = iota // DP "A" lies ahead
	between                  // DP "TR" lies ahead
	overrunning              // DP "TR" went unread, and the offset is running out
	through
)

// Unit is one on-board unit.
type Unit struct {
	spec   Spec
	border *line.Border // may be nil
	target System
	stage  stage

	asked       bool // for the acknowledgement, which happens once
	ackBy       time.Duration
	ackTimed    bool
	coherenceAt units.Length
	struck      bool // a defect has kept the systems from changing

	country       panel.Country
	tractionUntil time.Duration
	resetUntil    time.Duration

	status Status
}

// New makes the unit of a train at a position, with the system of that network active.
func New(spec Spec, l *line.Line, x units.Length, country panel.Country) *Unit {
	u := &Unit{spec: spec, stage: through, country: country, status: Status{Active: SystemFor(l.Abroad(x))}}
	if b := l.Border; spec.Fitted && b != nil && x < b.At {
		u.border, u.target, u.stage = b, SystemFor(!b.Entering), approaching
		if x > b.AnnouncedAt {
			u.stage = between
		}
	}
	return u
}

// Status is the state after the last [Unit.Step].
func (u *Unit) Status() Status { return u.status }

// Step advances by one tick.
func (u *Unit) Step(in *Input) {
	if !u.spec.Fitted {
		return
	}
	s := &u.status
	s.Arose = 0
	u.passBalises(in)
	if in.Controls.Battery {
		u.readKeys(in)
	}
	if s.AwaitsAck && u.ackTimed && in.Time > u.ackBy {
		u.ackTimed = false
		u.brake(NotAcknowledged)
	}
	if s.CoherenceDue && in.Position >= u.coherenceAt {
		u.checkCoherence(in.Controls)
	}

	if u.spec.TGV && in.Controls.Country != u.country {
		u.country, u.tractionUntil = in.Controls.Country, in.Time+tractionTime
	}
	s.NoTraction = in.Time < u.tractionUntil
}

func (u *Unit) passBalises(in *Input) {
	switch b := u.border; {
	case u.stage == approaching && in.Position >= b.AnnouncedAt:
		u.stage = between
		u.passAnnouncing(in.Defects)
	case u.stage == between && in.Position >= b.At:
		u.stage = through
		u.passExecuting(in)
	}
	if u.stage == overrunning && in.Position >= u.border.At+u.border.Offset {
		u.stage = through
		u.execute(in)
	}
}

func (u *Unit) passAnnouncing(defects panel.Set[Trouble]) {
	switch s := &u.status; {
	case defects.Has(AnnouncingMissing):
		s.Arose.Add(AnnouncingMissing)
	case defects.Has(AnnouncingFaulty):
		u.brake(AnnouncingFaulty)
	case s.Active != u.target:
		s.Announced = true
		u.asked, s.AwaitsAck = u.border.AcknowledgeAhead, u.border.AcknowledgeAhead
	}
}

func (u *Unit) passExecuting(in *Input) {
	s := &u.status
	switch {
	case in.Defects.Has(ExecutingMissing):
		s.Arose.Add(ExecutingMissing)
		s.Arose.AddIf(!s.Announced && s.Active != u.target, NoSwitch)
	case in.Defects.Has(ExecutingFaulty):
		u.brake(ExecutingFaulty)
	default:
		u.execute(in)
		return
	}
	if s.Announced {
		u.stage = overrunning
	}
}

// execute is the switch-over that a balise group has ordered. It does not wait for the acknowledgement.
func (u *Unit) execute(in *Input) {
	s := &u.status
	if s.Active == u.target {
		return
	}
	s.AwaitsAck = s.AwaitsAck || !u.asked
	u.asked, u.ackTimed, u.ackBy = true, true, in.Time+acknowledgeWithin
	switch {
	case in.Defects.Has(SwitchFails):
		u.struck, s.Announced = true, false
		u.brake(SwitchFails)
	case in.Defects.Has(NoSwitch):
		u.struck = true
		s.Arose.Add(NoSwitch)
	default:
		u.changeSystem(in)
	}
}

func (u *Unit) changeSystem(in *Input) {
	s := &u.status
	s.Active, s.Announced, s.Refused = s.Active.Other(), false, false
	s.CoherenceDue, u.coherenceAt = u.spec.TGV, in.Position+CoherenceDistance
	if s.Active.Off(in.Controls) {
		u.brake(NewOff)
	} else {
		s.Arose.AddIf(s.Active.Isolated(in.Controls), NewIsolated)
	}
}

// checkCoherence compares the active system with the country switch and with the two systems' own switches.
func (u *Unit) checkCoherence(c *panel.Controls) {
	s := &u.status
	s.CoherenceDue = false
	if s.Active.Off(c) {
		u.brake(NewOff)
	}
	if s.Active.Other().Isolated(c) {
		u.brake(OldIsolated)
	}
	if c.Country != s.Active.Country() {
		u.brake(CountryWrong)
	}
}

func (u *Unit) readKeys(in *Input) {
	s := &u.status
	if in.Pressed.Has(panel.KeyAcknowledge) {
		s.AwaitsAck = false
	}
	switch {
	case in.Speed > 0:
	case s.Resetting:
		if s.Resetting = in.Time < u.resetUntil; !s.Resetting && !s.AwaitsAck {
			s.Braking = NoTrouble
		}
	case in.Pressed.Has(panel.KeyReset):
		s.Resetting, u.resetUntil = true, in.Time+resetTime
	case in.Pressed.Has(panel.KeySwitchOver):
		u.switchByHand(in)
	case s.AwaitsAck: // 3.2.3, note
	case s.Braking == NotAcknowledged, in.Pressed.Has(panel.KeyRelease) && s.Braking != NewOff:
		s.Braking = NoTrouble
	}
}

// switchByHand leads only one way beyond the border, so that the try that 3.2.3
// asks for does no harm where the system has changed already.
func (u *Unit) switchByHand(in *Input) {
	switch s := &u.status; {
	case u.border != nil && u.stage > between && s.Active == u.target:
	case u.struck && in.Lasting:
		s.Refused = true
	default:
		u.changeSystem(in)
	}
}

// brake starts a braking to a stop. The first cause stays, unless a later one needs more to release it.
func (u *Unit) brake(cause Trouble) {
	s := &u.status
	s.Arose.Add(cause)
	if s.Braking == NoTrouble || cause == NewOff {
		s.Braking = cause
	}
}
