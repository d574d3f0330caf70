package pzb

import (
	"time"

	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
)

// Spec is what differs between vehicles.
type Spec struct {
	BrakesOnFailure bool // and holds the train until it is isolated
	WachsamWindow   time.Duration
}

// Input is what the unit senses during one tick.
type Input struct {
	Time      time.Duration
	Travelled units.Length // in this tick
	Speed     units.Speed
	Programme Programme
	Failed    bool
	Inactive  bool // a foreign system is in charge, or the main switch is off
	TakesOver bool // from a foreign system, in this tick
	Controls  *panel.Controls
	Pressed   panel.Set[panel.Key] // the keys that went down in this tick
	Magnets   []line.Frequency     // the active magnets passed in this tick
}

// Cause is why the PZB brakes.
type Cause uint8

// The braking for TopSpeed releases by itself, and that for a Failure by the
// Störschalter. Every other runs to a stop, and is released there with the Freitaste.
const (
	NoBraking Cause = iota
	NoWachsam
	TooFast
	Magnet2000
	ForbiddenRelease
	TopSpeed
	Failure
)

func (c Cause) String() string {
	return [...]string{"none", "no-wachsam", "too-fast", "magnet-2000", "forbidden-release", "top-speed", "failure"}[c]
}

// Status is the unit's state after a tick.
type Status struct {
	Braking     Cause
	Supervising bool // a 1000 Hz, 500 Hz or Befehl function shows
	Restrictive bool
	Starting    bool // all that is supervised is the start programme
	Releasable  bool // the Freitaste would release a function
	Released    bool // a released function runs on unseen
	Limit       units.Speed
	Target      units.Speed // where Limit is heading
	At500       units.Speed // what a 500 Hz magnet would allow now
	Horn        bool
}

// Unit is one on-board unit.
type Unit struct {
	spec    Spec
	figures figures
	on      bool

	odometer      units.Length
	hz1000        []function1000
	hz500         function500
	befehl        bool
	awaitsWachsam bool
	wachsamBy     time.Duration
	blankUntil    time.Duration
	slowSince     time.Duration

	status Status
}

// New makes a unit that is switched off, or one that is past its start programme.
func New(spec Spec, on bool) *Unit {
	const usualOverlap = 8
	return &Unit{spec: spec, on: on, hz1000: make([]function1000, 0, usualOverlap)}
}

// Status is the state after the last [Unit.Step].
func (u *Unit) Status() Status { return u.status }

// Step advances by one tick.
func (u *Unit) Step(in *Input) {
	u.figures = in.Programme.figures()
	if u.switchOnOrOff(in); !u.on {
		if c := in.Controls; in.Failed && u.spec.BrakesOnFailure && c.Battery && !c.PZBIsolated {
			u.status.Braking, u.status.Horn = Failure, in.Speed > 0
		}
		return
	}
	u.odometer += in.Travelled
	u.dropExpired()
	u.passMagnets(in)
	u.readKeys(in)
	u.watchSlowRunning(in)

	s := &u.status
	s.Limit, s.Supervising = u.limit(in.Time)
	s.Target = u.target(s.Limit)
	s.Restrictive, s.Releasable, s.Released = u.restrictive(), u.releasable(), u.anyReleased()
	s.Starting = len(u.hz1000) == 1 && u.hz1000[0].starting && !u.hz500.running
	if s.At500 = u.figures.hz500.from; s.Restrictive {
		s.At500 = u.figures.restrictive500.from
	}
	top := u.figures.hz1000.from
	switch {
	case s.Supervising && in.Speed > s.Limit:
		u.trip(TooFast)
	case s.Braking == NoBraking && in.Speed >= top+topSpeedMargin:
		s.Braking = TopSpeed
	case s.Braking == TopSpeed && in.Speed < top:
		s.Braking = NoBraking
	}
	s.Horn = in.Speed >= top || s.Braking != NoBraking && in.Speed > 0
}

// startsUpTo is the speed up to which a take-over at a border brings the start programme (transition, 4).
const startsUpTo units.Speed = 15

// switchOnOrOff starts the unit when V is selected, and stops it at standstill in 0 or M.
func (u *Unit) switchOnOrOff(in *Input) {
	c := in.Controls
	neutral := c.Direction == panel.Direction0 || c.Direction == panel.DirectionM
	switch {
	case !c.Battery || c.PZBIsolated || in.Failed || in.Inactive || neutral && in.Speed == 0:
		*u = Unit{spec: u.spec, figures: u.figures, hz1000: u.hz1000[:0]}
	case !u.on && c.Direction == panel.DirectionV:
		if u.on = true; !in.TakesOver || in.Speed <= startsUpTo {
			u.startProgramme()
		}
	}
}

func (u *Unit) passMagnets(in *Input) {
	for _, hz := range in.Magnets {
		switch {
		case hz == line.Hz1000:
			u.influence1000(in.Time)
		case hz == line.Hz500:
			u.influence500()
		case in.Controls.Keys.Has(panel.KeyBefehl):
			u.befehl = true
		default:
			u.trip(Magnet2000)
		}
	}
}

func (u *Unit) readKeys(in *Input) {
	down := in.Controls.Keys
	u.befehl = u.befehl && down.Has(panel.KeyBefehl)
	switch {
	case down.Has(panel.KeyWachsam):
		u.awaitsWachsam = false
	case u.awaitsWachsam && in.Time > u.wachsamBy:
		u.awaitsWachsam = false
		u.trip(NoWachsam)
	}

	switch {
	case !in.Pressed.Has(panel.KeyFrei):
	case u.status.Braking != NoBraking:
		if in.Speed == 0 {
			u.status.Braking = NoBraking
		}
	case u.releasable():
		for i := range u.hz1000 {
			u.hz1000[i].released = true
		}
	}
}

// trip starts a braking to a stop. The first cause stays.
func (u *Unit) trip(cause Cause) {
	if s := &u.status; s.Braking == NoBraking || s.Braking == TopSpeed {
		s.Braking = cause
	}
}
