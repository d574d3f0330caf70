package pzb

import (
	"slices"
	"time"

	"bogenschnell/engine/units"
)

// function1000 is the supervision after a 1000 Hz influence. Several can
// overlap. It ends after 1250 m; once released, it runs on unseen.
type function1000 struct {
	start       units.Length // on the odometer
	since       time.Duration
	atEndSpeed  bool // it began within a released function
	starting    bool // it is the start programme
	restrictive bool
	released    bool
}

// function500 is the supervision after a 500 Hz influence. It cannot be released.
type function500 struct {
	running     bool
	start       units.Length
	length      units.Length
	restrictive bool
}

func (u *Unit) influence1000(now time.Duration) {
	if u.supervising1000() {
		u.blankUntil = now + yellowBlank
	}
	u.hz1000 = append(u.hz1000, function1000{start: u.odometer, since: now, atEndSpeed: u.anyReleased()})
	if !u.awaitsWachsam {
		u.awaitsWachsam, u.wachsamBy = true, now+u.spec.WachsamWindow
	}
}

func (u *Unit) influence500() {
	if u.anyReleased() && !u.supervising1000() {
		u.trip(ForbiddenRelease)
	}
	inherited := u.restrictive()
	u.hz500 = function500{running: true, start: u.odometer, length: hz500Length}
	if inherited {
		u.restrict500()
	}
}

// startProgramme is the last 550 m of a restrictive 1000 Hz function.
func (u *Unit) startProgramme() {
	u.hz1000 = append(u.hz1000[:0], function1000{start: u.odometer - hz1000Locked - hair, starting: true, restrictive: true})
}

func (u *Unit) dropExpired() {
	u.hz1000 = slices.DeleteFunc(u.hz1000, func(f function1000) bool { return u.odometer-f.start >= hz1000Length })
	if u.odometer-u.hz500.start >= u.hz500.length {
		u.hz500 = function500{}
	}
}

// watchSlowRunning makes the functions restrictive after 15 s below the switch-over speed.
func (u *Unit) watchSlowRunning(in *Input) {
	threshold := switchOver1000
	if u.hz500.running {
		threshold = u.figures.switchOver500.at(u.progress500())
	}
	if in.Speed >= threshold || !u.hz500.running && !u.supervising1000() {
		u.slowSince = in.Time
	}
	if in.Time-u.slowSince < restrictiveAfter {
		return
	}
	for i := range u.hz1000 {
		u.hz1000[i].restrictive = true
	}
	if u.hz500.running && !u.hz500.restrictive {
		u.restrict500()
	}
}

func (u *Unit) restrict500() {
	u.hz500.restrictive = true
	if u.odometer-u.hz500.start <= hz500Early {
		u.hz500.length = hz500ShortLength
	}
}

// limit is the lowest speed that any function supervises, if one does.
func (u *Unit) limit(now time.Duration) (limit units.Speed, supervising bool) {
	f := &u.figures
	limit = f.hz1000.from
	for _, fn := range u.hz1000 {
		switch {
		case fn.released:
			continue
		case fn.restrictive:
			limit = min(limit, restrictive1000)
		case fn.atEndSpeed:
			limit = min(limit, f.hz1000.to)
		default:
			limit = min(limit, f.hz1000.at(float64(now-fn.since)/float64(f.hz1000Time)))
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

// locked tells whether the newest 1000 Hz function is within its first 700 m.
func (u *Unit) locked() bool {
	return len(u.hz1000) > 0 && u.odometer-u.hz1000[len(u.hz1000)-1].start < hz1000Locked
}

func (u *Unit) releasable() bool { return u.supervising1000() && !u.locked() && !u.hz500.running }
