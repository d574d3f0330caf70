package pzb

import (
	"time"

	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
)

// Cause is why the PZB brakes.
type Cause uint8

// The braking for TopSpeed releases by itself, and that for a Failure by the
// Störschalter. Every other runs to a stop, and is released with the Freitaste.
const (
	NoBraking Cause = iota
	NoWachsam
	TooFast
	Magnet2000
	ForbiddenRelease
	TopSpeed
	Failure
	IsolatedOnTheMove
	Unexplained
)

func (c Cause) String() string {
	return [...]string{"none", "no-wachsam", "too-fast", "magnet-2000", "forbidden-release", "top-speed", "failure", "isolated-on-the-move", "unexplained"}[c]
}

// NeedsFreitaste tells whether the braking is one of those of 13 (19), which run to a stop.
func (c Cause) NeedsFreitaste() bool { return c != NoBraking && c != TopSpeed && c != Failure }

const (
	// releaseSpeed is the highest at which the Freitaste releases a braking (13 (21)).
	releaseSpeed units.Speed = 30
	// stopWithin is how soon after falling to that speed the train must stand (13 (22)).
	stopWithin = 15 * time.Second
	// comesOffAfter is how long the brakes of a moving train still act after the release (assumed).
	comesOffAfter = 4 * time.Second
)

// stopBraking is a forced braking to a stop. It can be released shortly before
// the stop, and comes back if the train then rolls on.
type stopBraking struct {
	cause    Cause         // while the brake is on
	released Cause         // from a release on the move until the stop
	since    time.Duration // of the braking, and then of the release

	slow      bool // the train has been down to releaseSpeed
	slowSince time.Duration
	reapplied bool // only the standing train can be released
}

// begin starts a braking, unless one is on.
func (b *stopBraking) begin(cause Cause, now time.Duration) {
	if b.cause == NoBraking {
		*b = stopBraking{cause: cause, since: now}
	}
}

// step follows the Freitaste, which acts for as long as it is held (13 (20) to (22)).
func (b *stopBraking) step(in *Input, least time.Duration) {
	if !b.slow && in.Speed <= releaseSpeed {
		b.slow, b.slowSince = true, in.Time
	}
	overdue := b.slow && in.Time-b.slowSince >= stopWithin
	slowEnough := in.Speed == 0 || in.Speed <= releaseSpeed && !b.reapplied
	if b.cause != NoBraking && in.Controls.Battery && in.Controls.Keys.Has(panel.KeyFrei) && slowEnough && in.Time-b.since >= least {
		b.cause, b.released, b.since = NoBraking, b.cause, in.Time
	}
	switch {
	case b.released == NoBraking:
	case in.Speed == 0:
		b.released = NoBraking
	case overdue:
		b.cause, b.released, b.reapplied = b.released, NoBraking, true
	}
}
