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
	tested    bool // a ZUB 122 keeps its test while the cab is shut down
	refused   bool // the last press of the Prüftaste

	admitted bool
	rs, es   plan
	next     units.Length // the place of the announced data point, if expects
	expects  bool
	lost     bool

	restriction                   Restriction
	fallback                      fallback
	release                       faultCurve
	stop                          faultCurve
	found                         Defects
	ueFlashUntil, collectiveUntil time.Duration
	announcer                     announcer
	brake                         Brake
	signal                        signal

	status Status
}

// New makes a unit that is switched off, or one that is on and tested.
func New(spec Spec, tested bool) *Unit {
	u := &Unit{spec: spec}
	u.rs, u.es = newPlan(&u.spec), newPlan(&u.spec)
	if tested {
		u.phase, u.tested = Ready, true
	}
	return u
}

// Status is the state after the last [Unit.Step].
func (u *Unit) Status() Status { return u.status }

// Expects tells whether the unit would miss a data point at this place.
func (u *Unit) Expects(at units.Length) bool { return u.expects && u.next == at }

// CanRead tells whether the unit has a working antenna for a kind of data point.
func (u *Unit) CanRead(kind line.DataPointKind) bool {
	if kind == line.Coil {
		return !u.found.CoilAntenna
	}
	return u.spec.ReadsBalises && !u.found.BaliseAntenna
}

// Receive reads a data point. While a curve to a stop runs, the unit reads none.
func (u *Unit) Receive(t line.Telegram) {
	working := u.phase == Ready || u.phase == TestDue && !u.spec.AsksForTest
	switch {
	case !working || !u.CanRead(t.Kind) || u.release.running || u.stop.running || u.status.Held:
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
	u.rs.trainLength, u.es.trainLength = in.TrainLength, in.TrainLength
	u.forgetMended(in.Defects)
	u.advancePhase(in)
	if u.phase == Off {
		u.switchOff(in)
		return
	}
	u.noticeRestriction(in)
	u.noticeDefects(in)
	u.noticeTransmission(in)

	u.status = Status{Phase: u.phase, GNT: panel.On, ReleaseSpeed: u.releaseSpeed(), TestRefused: u.refused}
	u.supervise(in)
	u.intervene(in)
	u.showDefects(in)
	u.showPhase(in)
	u.status.Sounds, u.status.Found = u.sounds(in), u.found
}

func (u *Unit) switchOff(in *Input) {
	u.dismiss()
	u.lost, u.fallback, u.release, u.stop, u.brake, u.signal = false, fallback{}, faultCurve{}, faultCurve{}, NoBrake, signal{}
	u.restriction, u.found.Failed, u.refused = Restriction{}, false, false
	u.status = Status{Found: u.found}
	if in.Powered && in.Isolated && u.spec.FlashesIfIsolated {
		u.status.GNT = panel.Flash
	}
}
