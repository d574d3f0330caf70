package pzb

import (
	"slices"
	"time"

	"bogenschnell/engine/units"
)

// supervision is the functions that are active, and what goes with them.
type supervision struct {
	odometer units.Length
	hz1000   []function1000
	hz500    function500
	befehl   bool // a 2000 Hz magnet was passed, and the key has been down since

	wachsamDown     units.Length // for how far the key has been
	awaitsWachsam   bool
	wachsamBy       time.Duration
	overlapped      bool // the influence that awaits Wachsam came within another function
	restrictsAtStop bool // Wachsam was missed within another function (10 (2) to (6))
	slowSince       time.Duration

	startShows bool // the train has been fast enough for the lamps to show the start programme
	releasing  bool // the Freitaste has released a function, and is still down
	blankUntil time.Duration
	hornUntil  time.Duration
}

// function1000 is the supervision after a 1000 Hz influence (7). Several can
// overlap. It ends after 1250 m; once released, it runs on unseen.
type function1000 struct {
	start        units.Length // on the odometer
	since        time.Duration
	endSpeedFrom units.Length // where it has its end speed, however little time has passed
	acknowledged bool
	wasFast      bool // the train has been over the switch-over speed
	starting     bool // it is the start programme
	restrictive  bool
	released     bool
}

// function500 is the supervision after a 500 Hz influence (8). It cannot be released.
type function500 struct {
	running     bool
	start       units.Length
	length      units.Length
	restrictive bool
}

// influence1000 starts a function. Within an earlier one it has no falling curve
// of its own: it takes over at its end speed, once that one has run 700 m (10 (2) to (6)).
func (u *Unit) influence1000(now time.Duration) {
	f := function1000{start: u.odometer, since: now, endSpeedFrom: u.odometer + hz1000Length}
	for _, earlier := range u.hz1000 {
		f.endSpeedFrom = min(f.endSpeedFrom, earlier.start+hz1000Locked)
	}
	u.overlapped = len(u.hz1000) > 0
	u.hz1000 = append(u.hz1000, f)
	if !u.awaitsWachsam {
		u.awaitsWachsam, u.wachsamBy = true, now+u.spec.WachsamWindow
	}
}

func (u *Unit) acknowledge() {
	u.awaitsWachsam = false
	for i := range u.hz1000 {
		u.hz1000[i].acknowledged = true
	}
}

// influence500 starts a function, unless one runs (10 (12)). After a release it brakes, and
// brings back what was released as a restrictive function (10 (8), (10), (11)).
func (u *Unit) influence500(now time.Duration) {
	if u.hz500.running {
		return
	}
	if u.anyReleased() && !u.supervising1000() {
		u.braking.begin(ForbiddenRelease, now)
		for i := range u.hz1000 {
			u.hz1000[i].released, u.hz1000[i].restrictive = false, true
		}
	}
	inherited := u.restrictive()
	u.hz500 = function500{running: true, start: u.odometer, length: hz500Length}
	if inherited {
		u.restrict500()
	}
}

// startProgramme is like the last 550 m of a restrictive 1000 Hz function (7 (8)).
func (u *Unit) startProgramme() {
	u.hz1000 = slices.DeleteFunc(u.hz1000, func(f function1000) bool { return f.starting })
	u.hz1000 = append(u.hz1000, function1000{start: u.odometer - hz1000Locked - hair, acknowledged: true, starting: true, restrictive: true})
	u.startShows = len(u.hz1000) > 1 && u.hz1000[0].restrictive && !u.hz1000[0].released
}

func (u *Unit) dropExpired(now time.Duration) {
	u.hz1000 = slices.DeleteFunc(u.hz1000, func(f function1000) bool { return u.odometer-f.start >= hz1000Length })
	if u.hz500.running && u.odometer-u.hz500.start >= u.hz500.length {
		if u.hz500.restrictive {
			u.hornUntil = now + endOf500Horn
		}
		u.hz500 = function500{}
	}
}

// watchSlowRunning makes the functions restrictive after 15 s below the switch-over speed (7 (6), 8 (3)).
func (u *Unit) watchSlowRunning(in *Input) {
	threshold := switchOver1000
	if u.hz500.running {
		threshold = u.figures.switchOver500.at(u.progress500())
	}
	if in.Speed >= threshold || !u.hz500.running && !u.supervising1000() {
		u.slowSince = in.Time
	}
	longEnough := in.Time-u.slowSince >= restrictiveAfter
	stoppedByBraking := u.restrictsAtStop && in.Speed == 0
	u.restrictsAtStop = u.restrictsAtStop && !stoppedByBraking
	for i := range u.hz1000 {
		f := &u.hz1000[i]
		f.wasFast = f.wasFast || in.Speed > switchOver1000
		f.restrictive = f.restrictive || stoppedByBraking || longEnough && (f.wasFast || u.hz500.running)
	}
	if longEnough && u.hz500.running && !u.hz500.restrictive {
		u.restrict500()
	}
}

func (u *Unit) restrict500() {
	u.hz500.restrictive = true
	if u.odometer-u.hz500.start <= hz500Early {
		u.hz500.length = hz500ShortLength
	}
}

// limit is the lowest speed that any function supervises, if one does (10 (1)).
func (u *Unit) limit(now time.Duration) (limit units.Speed, supervising bool) {
	f := &u.figures
	limit = f.hz1000.from
	for _, fn := range u.hz1000 {
		switch {
		case fn.released:
			continue
		case fn.restrictive:
			limit = min(limit, restrictive1000)
		case u.odometer >= fn.endSpeedFrom:
			limit = min(limit, f.hz1000.to)
		default: // 7 (3), (4)
			limit = min(limit, f.hz1000.at(float64(max(0, now-fn.since-hz1000Delay))/float64(f.hz1000Time-hz1000Delay)))
		}
		supervising = true
	}
	if u.hz500.running {
		curve := f.hz500
		if u.hz500.restrictive {
			curve = f.restrictive500
		}
		limit, supervising = min(limit, curve.at(u.progress500())), true
	}
	if u.befehl {
		limit, supervising = min(limit, befehlSpeed), true
	}
	return limit, supervising
}

// target is the speed at which the running curves end.
func (u *Unit) target(limit units.Speed) units.Speed {
	switch f := &u.figures; {
	case u.hz500.restrictive:
		return f.restrictive500.to
	case u.hz500.running:
		return min(limit, f.hz500.to)
	case u.supervising1000():
		return min(limit, f.hz1000.to)
	default:
		return limit
	}
}

func (u *Unit) progress500() float64 { return float64((u.odometer - u.hz500.start) / hz500Ramp) }

func (u *Unit) supervising1000() bool {
	return slices.ContainsFunc(u.hz1000, func(f function1000) bool { return !f.released })
}

func (u *Unit) anyReleased() bool {
	return slices.ContainsFunc(u.hz1000, func(f function1000) bool { return f.released })
}

func (u *Unit) restrictive() bool {
	return u.hz500.restrictive ||
		slices.ContainsFunc(u.hz1000, func(f function1000) bool { return f.restrictive && !f.released })
}

// locks tells whether a 1000 Hz function is within its first 700 m.
func (u *Unit) locks(f function1000) bool { return u.odometer-f.start <= hz1000Locked }

// releasable holds once every function has run 700 m (7 (10), 10 (2) 5).
func (u *Unit) releasable() bool {
	return u.supervising1000() && !u.hz500.running && !slices.ContainsFunc(u.hz1000, u.locks)
}
