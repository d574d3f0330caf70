package assess

import (
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/pzb"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/internal/rules"
)

const (
	// withoutPZB is the limit with the PZB failed or isolated (exemption 02; Ril 408.2651 2).
	withoutPZB units.Speed = 50
	// withoutSifa holds until a second person is in the cab (Ril 408.2691 2).
	withoutSifa units.Speed = 50
	// withoutForeignSystem is what the Betriebszentrale allows abroad (transition 3.2.6; the figure is assumed).
	withoutForeignSystem units.Speed = 40
	// withoutLink2014 is the limit with the link to the PZB failed (annex 2 XII, 3 IX.2).
	withoutLink2014 units.Speed = 100
	// graceDistance is how far the old speed may be kept after a fault
	// (closing note 1 of annexes 2 and 3).
	graceDistance units.Length = 100
	// gainWhileReacting is how much faster a train can get before its driver has reacted.
	gainWhileReacting units.Speed = 15
)

// programmeTops are the top speeds of the PZB's programmes, 5 km/h below what it supervises (Ril 483.0101 6 (1)).
var programmeTops = map[pzb.Programme]units.Speed{pzb.O: 160, pzb.M: 120, pzb.U: 100}

// regime is which speeds apply, as the desk shows it.
type regime struct {
	es  bool
	top units.Speed // of the vehicle, or a lower cap
}

// ruleLimit follows the speed that the rules allow: column 2b while Ü is lit and
// 2a otherwise, for the whole length of the train (5 (2); 2025: 5 (3)), and
// below that any cap, temporary restriction or signal.
//
// When the regime tightens under way, the driver has the length of the fault
// curve to slow down. A limit that is known ahead, or whose moment the driver chooses, binds from its start.
type ruleLimit struct {
	setup        *engine.Setup
	underUe      line.Profile
	programmeTop units.Speed
	abroad       bool
	regime       regime
	speed        units.Speed // now, grace included
	target       units.Speed // without it
	breach       *kind       // what a train that is faster goes against
	zone         zone        // the lowest of signals and orders

	inGrace     bool
	graceOver   regime // the regime that still binds meanwhile
	graceStart  units.Length
	graceFrom   units.Speed
	ownSpeed    units.Speed // the most that the train can have had at graceStart
	tightenedAt time.Duration
}

func newRuleLimit(setup *engine.Setup) ruleLimit {
	// A scenario may start above the limit; that is not the driver's doing.
	return ruleLimit{
		setup: setup, programmeTop: programmeTops[pzb.ProgrammeFor(setup.Brakes.Percent)], underUe: setup.SpeedsUnderUe(), abroad: setup.Line.Abroad(setup.Start),
		inGrace: true, graceStart: setup.Start, graceFrom: setup.Speed, ownSpeed: setup.Speed, tightenedAt: -time.Hour,
	}
}

// ueCounts tells whether Ü is lit and can be believed.
func ueCounts(l *caseList, v *engine.View) bool {
	return v.Lamps[panel.LampUe] == panel.On && !l.ueDistrust && !v.Controls.GNTIsolated
}

func (l *ruleLimit) regimeAt(s *engine.Snapshot, cases *caseList, unprotected bool) regime {
	r := regime{ueCounts(cases, &s.View), l.setup.Vehicle.GNT.TopSpeed}
	if v := l.setup.Vehicle; l.setup.Brakes.Percent < v.TiltingNeeds { // annex 3 V
		r = regime{false, v.WeakBrakesCap()}
	}
	if cases.cap != 0 {
		r.top = min(r.top, cases.cap)
	}
	switch abroad := l.setup.Line.Abroad(s.Position); {
	case unprotected && abroad:
		r.top = withoutForeignSystem
	case unprotected, l.setup.Brakes.TooWeak() && !abroad:
		r.top = withoutPZB
	}
	return r
}

func (l *ruleLimit) observe(log *findingLog, s *engine.Snapshot, cases *caseList, lowest zone, unprotected bool) {
	now := l.regimeAt(s, cases, unprotected)
	chosen := l.regime.es && s.Controls.GNTIsolated // the driver has put Ü out
	if foreseen := (l.crossesUnprotected(s) || chosen) && log.applies(rules.KnownLimit); !foreseen && (l.regime.es && !now.es || now.top < l.regime.top) {
		if l.tightenedAt = s.Time; !l.inGrace || l.graceOver.top == 0 {
			l.inGrace, l.graceOver, l.graceStart = true, l.regime, s.Position
			if l.graceFrom, l.ownSpeed = l.speed, min(l.speed, s.Speed+gainWhileReacting); now.top <= withoutLink2014 {
				l.graceFrom = l.ownSpeed // without protection there is no time to be gained from having been slower
			}
		}
	}
	l.regime, l.speed = now, l.under(now, s.Position)
	l.breach = l.breachOfRegime(s.Position)
	if l.programmeTop < l.speed && !l.abroad {
		l.speed, l.breach = l.programmeTop, &overspeedProgramme
	}
	l.target = l.speed
	l.allowGrace(s)

	rear := s.Position - l.setup.TrainLength()
	if temporary := l.setup.Line.Temporary; len(temporary) > 0 && temporary.Lowest(rear, s.Position) <= l.speed {
		l.speed, l.breach = temporary.Lowest(rear, s.Position), &overspeedTemporary
	}
	if l.zone = lowest; lowest.breach != nil && lowest.speed <= l.speed {
		l.speed, l.breach = lowest.speed, lowest.breach
	}
}

// crossesUnprotected tells whether the train has just crossed a border with a lack that the desk or the
// brake sheet showed beforehand. With a main switch off, the vehicle stops the train there by itself.
func (l *ruleLimit) crossesUnprotected(s *engine.Snapshot) bool {
	before := l.abroad
	l.abroad = l.setup.Line.Abroad(s.Position)
	return l.abroad != before && !needed(l.setup.Line, s).Off(&s.Controls)
}

// standsIn tells whether the limit is one that stands in for a failed protection.
func (l *ruleLimit) standsIn() bool {
	return l.regime.top <= withoutLink2014 && l.speed == l.regime.top
}

func (l *ruleLimit) allowGrace(s *engine.Snapshot) {
	if l.inGrace && (s.Speed == 0 || s.Time-l.tightenedAt > rules.Reaction) && s.Speed <= l.speed && !s.GNT.Fallback && l.canComplyAhead(s) {
		l.inGrace = false
	}
	if l.inGrace {
		from := l.graceFrom
		if l.speed < l.under(l.regime, l.graceStart) { // nor is there any for a restriction that lay ahead
			from = l.ownSpeed
		}
		curve := from.After(-l.setup.Vehicle.GNT.FaultDeceleration, max(0, s.Position-l.graceStart-graceDistance))
		if l.graceOver.top != 0 {
			curve = min(curve, l.under(l.graceOver, s.Position))
		}
		l.speed = max(l.speed, curve)
	}
}

// canComplyAhead tells whether the train can make the lower speeds ahead with easy braking.
func (l *ruleLimit) canComplyAhead(s *engine.Snapshot) bool {
	for _, step := range l.profile(l.regime).Between(s.Position, s.Position+line.TelegramRange)[1:] {
		if s.Speed > step.Value.After(l.setup.Vehicle.GNT.FaultDeceleration, step.At-s.Position) {
			return false
		}
	}
	return true
}

func (l *ruleLimit) under(r regime, x units.Length) units.Speed {
	return min(r.top, l.profile(r).Lowest(x-l.setup.TrainLength(), x))
}

func (l *ruleLimit) profile(r regime) line.Profile {
	if r.es {
		return l.underUe
	}
	return l.setup.Line.RS
}

func (l *ruleLimit) breachOfRegime(x units.Length) *kind {
	switch top := l.regime.top; {
	case l.speed == top && top < l.setup.Vehicle.GNT.TopSpeed && l.setup.Line.Abroad(x):
		return &overspeedAbroad
	case l.speed == top && top < l.setup.Vehicle.GNT.TopSpeed:
		return &overspeedCap
	case l.speed < l.profile(l.regime).At(x) && l.speed == top:
		return &overspeedTop
	case l.speed < l.profile(l.regime).At(x):
		return &overspeedRear
	case l.regime.es && l.speed < l.setup.Line.ES.At(x):
		return &overspeedBoard
	case l.regime.es:
		return &overspeed2b
	default:
		return &overspeed2a
	}
}

// Reason is what sets the speed that the rules allow.
type Reason string

// ByTimetable includes the train's length and the vehicle's top speed.
const (
	ByTimetable Reason = "timetable"
	BySignal    Reason = "signal"
	ByTemporary Reason = "temporary"
	ByCap       Reason = "cap"
	ByOrder     Reason = "order"
	BySight     Reason = "sight"
)

// Limit is the speed that the rules allow now, and why.
func (a *Assessor) Limit() (units.Speed, Reason) {
	switch l := &a.speed.limit; {
	case l.breach == &overspeedOrder:
		return l.speed, ByOrder
	case l.breach == &overspeedOnSight:
		return l.speed, BySight
	case l.breach != nil && l.breach.name == overspeedSignal.name:
		return l.speed, BySignal
	case l.breach == &overspeedTemporary:
		return l.speed, ByTemporary
	case l.breach == &overspeedCap, l.breach == &overspeedAbroad:
		return l.speed, ByCap
	default:
		return l.speed, ByTimetable
	}
}
