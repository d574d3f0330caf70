package gnt

import (
	"time"

	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
)

// Unit is one on-board unit.
type Unit struct {
	spec      Spec
	phase     Phase
	testStart time.Duration

	admitted bool
	rs, es   plan
	next     units.Length // the place of the announced data point, if expects
	expects  bool
	lost     bool

	restriction Restriction
	fallback    fallback
	release     faultCurve
	announcer   announcer
	brake       Brake
	signal      signal

	status Status
}

// New makes a unit that is switched off, or one that is on and tested.
func New(spec Spec, tested bool) *Unit {
	u := &Unit{spec: spec}
	u.rs, u.es = newPlan(&u.spec), newPlan(&u.spec)
	if tested {
		u.phase = Ready
	}
	return u
}

// Status is the state after the last [Unit.Step].
func (u *Unit) Status() Status { return u.status }

// Expects tells whether the unit would miss a data point at this place.
func (u *Unit) Expects(at units.Length) bool { return u.expects && u.next == at }

// Receive reads a data point. While a release curve runs, the unit reads none:
// only the Freitaste or a stop ends it.
func (u *Unit) Receive(t line.Telegram) {
	switch {
	case u.phase != Ready || u.release.running:
	case t.Last:
		u.dismiss()
	case u.admitted || t.Admits():
		u.admitted, u.lost = true, false
		u.rs.learn(t.At, t.RS, t.Gradients)
		u.es.learn(t.At, t.ES, t.Gradients)
		u.next, u.expects = t.Next, t.HasNext
	}
}

// dismiss forgets the line. Only the top speed is supervised from here on.
func (u *Unit) dismiss() {
	u.admitted, u.expects = false, false
	u.rs.forget()
	u.es.forget()
	u.announcer = announcer{}
}

// Step advances by one tick.
func (u *Unit) Step(in *Input) {
	u.advancePhase(in)
	if u.phase == Off {
		u.switchOff(in)
		return
	}
	u.noticeFaults(in)

	u.status = Status{Phase: u.phase, GNT: panel.On}
	u.supervise(in)
	u.intervene(in.Speed)
	u.showPhase(in)
	u.status.Sounds = u.sounds(in.Time)
}

func (u *Unit) switchOff(in *Input) {
	u.dismiss()
	u.lost, u.fallback, u.release, u.brake, u.signal = false, fallback{}, faultCurve{}, NoBrake, signal{}
	u.restriction = in.Restriction
	u.status = Status{}
}
