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
	TopSpeed        units.Speed   // of the vehicle; 0 if it is above that of every programme
	IsolatedSpeed   units.Speed   // what is supervised with the Störschalter turned (11 (1)); 0 for nothing
	LeastBraking    time.Duration // before the Freitaste can release it (13 (21))
}

// Input is what the unit senses during one tick.
type Input struct {
	Time      time.Duration
	Travelled units.Length // in this tick
	Speed     units.Speed
	Programme Programme
	Failed    bool
	Stray     bool // a fault has it brake without a cause, in this tick
	Inactive  bool // a foreign system is in charge, or the main switch is off
	TakesOver bool // from a foreign system, in this tick
	Controls  *panel.Controls
	Pressed   panel.Set[panel.Key] // the keys that went down in this tick
	Magnets   []line.Frequency     // the active magnets passed in this tick
}

// Status is the unit's state after a tick.
type Status struct {
	Braking     Cause
	Supervising bool // a 1000 Hz, 500 Hz or Befehl function is in effect
	Restrictive bool
	Starting    bool // all that is supervised is the start programme
	Releasable  bool // the Freitaste would release a function
	Released    bool // a released function runs on unseen
	Limit       units.Speed
	Target      units.Speed // where Limit is heading
	At500       units.Speed // what a 500 Hz magnet would allow now
	Horn        bool

	Active     bool // it receives the magnets (5 (10))
	Warning    bool // the intermittent tone: the train is over the top speed (6 (2), 11 (2))
	RollingOut bool // a braking to a stop was released on the move, and the train has yet to stop
	Vents      bool // the brakes act: in a braking, and for a moment after a release on the move
}

// Unit is one on-board unit.
type Unit struct {
	spec    Spec
	figures figures
	active  bool
	stepped bool // at least once, so that isolated is known
	// isolated is where the Störschalter stood in the tick before.
	isolated bool
	// off is where the main switch stood then. Switching on lights every lamp, up to lampTestUntil.
	off           bool
	lampTestUntil time.Duration

	supervision
	braking      stopBraking
	overTopSpeed bool // the braking that lifts by itself is on

	status Status
}

// New makes a unit that is switched off, or one that is past its start programme.
func New(spec Spec, on bool) *Unit {
	const usualOverlap = 8
	return &Unit{spec: spec, active: on, supervision: supervision{hz1000: make([]function1000, 0, usualOverlap)}}
}

// Status is the state after the last [Unit.Step].
func (u *Unit) Status() Status { return u.status }

// Step advances by one tick.
func (u *Unit) Step(in *Input) {
	u.figures = in.Programme.figures()
	u.followSwitches(in)
	braked := u.braking.cause != NoBraking
	u.braking.step(in, u.spec.LeastBraking)

	s := &u.status
	*s = Status{Active: u.active}
	if u.active {
		u.odometer += in.Travelled
		u.dropExpired(in.Time)
		u.passMagnets(in)
		u.readKeys(in, braked)
		u.watchSlowRunning(in)
		u.supervise(in)
	}
	u.awaitWachsam(in)
	u.superviseTopSpeed(in)

	c := in.Controls
	switch {
	case u.braking.cause != NoBraking:
		s.Braking = u.braking.cause
	case in.Failed && u.spec.BrakesOnFailure && c.Battery && !c.PZBIsolated:
		s.Braking = Failure
	case u.overTopSpeed:
		s.Braking = TopSpeed
	}
	s.RollingOut = u.braking.released != NoBraking
	s.Vents = s.Braking != NoBraking || s.RollingOut && in.Time-u.braking.since < comesOffAfter
	s.Warning = s.Warning && s.Braking == NoBraking
	s.Horn = c.Battery && u.soundsHorn(in)
}

// soundsHorn holds during a braking until it is released (13 (19), (20), (23)), for as long as
// a key is down (13 (9), (12), (15), (18)), and at the end of a restrictive 500 Hz function (8 (3)).
func (u *Unit) soundsHorn(in *Input) bool {
	if cause := u.status.Braking; cause != NoBraking {
		return cause != Failure || in.Speed > 0
	}
	down := in.Controls.Keys
	return u.active && (down.Has(panel.KeyWachsam) || down.Has(panel.KeyBefehl) || u.releasing || in.Time < u.hornUntil)
}

// startsUpTo is the speed up to which a take-over at a border brings the start programme (transition, 4).
const startsUpTo units.Speed = 15

// followSwitches makes the unit active in direction V only (5 (10)). The functions that magnets
// have started outlast the direction switch (12 (6)), and a braking to a stop outlasts every switch.
func (u *Unit) followSwitches(in *Input) {
	c := in.Controls
	inCharge := c.Battery && !in.Inactive
	if u.stepped && inCharge && c.PZBIsolated && !u.isolated && in.Speed > 0 {
		u.braking.begin(IsolatedOnTheMove, in.Time)
	}
	if in.Stray {
		u.braking.begin(Unexplained, in.Time)
	}
	if u.off && inCharge && !in.Failed && in.Speed == 0 {
		u.lampTestUntil = in.Time + lampTest
	}
	u.stepped, u.isolated, u.off = true, c.PZBIsolated, c.PZBOff

	switch {
	case !inCharge || c.PZBIsolated || in.Failed:
		u.active, u.supervision = false, supervision{hz1000: u.hz1000[:0]}
	case c.Direction != panel.DirectionV:
		u.active, u.befehl = false, false
	case !u.active:
		if u.active = true; !in.TakesOver || in.Speed <= startsUpTo {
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
			u.influence500(in.Time)
		case in.Controls.Keys.Has(panel.KeyBefehl): // 9 (2)
			u.befehl = true
		default:
			u.braking.begin(Magnet2000, in.Time)
		}
	}
}

// wachsamStale is how far Wachsam can be kept down before it no longer answers an influence (assumed).
const wachsamStale units.Length = 225

// readKeys lets the press of the Freitaste that ends a braking release no function as well.
func (u *Unit) readKeys(in *Input, braked bool) {
	down := in.Controls.Keys
	u.befehl = u.befehl && down.Has(panel.KeyBefehl)
	u.releasing = u.releasing && down.Has(panel.KeyFrei)
	if u.wachsamDown += in.Travelled; !down.Has(panel.KeyWachsam) || in.Pressed.Has(panel.KeyWachsam) {
		u.wachsamDown = 0
	}
	if u.awaitsWachsam && down.Has(panel.KeyWachsam) && u.wachsamDown < wachsamStale {
		if u.showsYellow() { // 10 (2) 2 a, (4) 2 a
			u.blankUntil = in.Time + yellowBlank
		}
		u.acknowledge()
	}
	if in.Pressed.Has(panel.KeyFrei) && !braked && u.releasable() {
		u.releasing = true
		for i := range u.hz1000 {
			u.hz1000[i].released = true
		}
	}
}

// awaitWachsam brakes when the time for the key is up (7 (2)).
func (u *Unit) awaitWachsam(in *Input) {
	if u.awaitsWachsam && in.Time > u.wachsamBy {
		u.acknowledge()
		u.restrictsAtStop = u.overlapped
		u.braking.begin(NoWachsam, in.Time)
	}
}

// supervise brakes to a stop above the speed of any function (7 (9), 8 (5), 9 (2)).
func (u *Unit) supervise(in *Input) {
	s := &u.status
	s.Limit, s.Supervising = u.limit(in.Time)
	s.Target = u.target(s.Limit)
	s.Restrictive, s.Releasable, s.Released = u.restrictive(), u.releasable(), u.anyReleased()
	s.Starting = len(u.hz1000) == 1 && u.hz1000[0].starting && !u.hz500.running
	if s.At500 = u.figures.hz500.from; s.Restrictive {
		s.At500 = u.figures.restrictive500.from
	}
	u.startShows = u.startShows || in.Speed > startShowsAbove
	if s.Supervising && in.Speed > s.Limit {
		u.braking.begin(TooFast, in.Time)
	}
}

// superviseTopSpeed warns, and then brakes until the train is slow enough again: in
// normal running (6), and with the Störschalter turned (11).
func (u *Unit) superviseTopSpeed(in *Input) {
	var top units.Speed
	switch c := in.Controls; {
	case u.active:
		top = u.figures.hz1000.from
	case c.PZBIsolated && c.Battery && !in.Inactive:
		top = u.spec.IsolatedSpeed
	}
	if top == 0 {
		u.overTopSpeed = false
		return
	}
	if u.spec.TopSpeed != 0 {
		top = min(top, u.spec.TopSpeed+overVehicleSpeed)
	}
	s := &u.status
	if !s.Supervising {
		s.Limit, s.Target = top, top
	}
	s.Warning = in.Speed > top
	u.overTopSpeed = in.Speed >= top+topSpeedMargin || u.overTopSpeed && in.Speed >= top
}
