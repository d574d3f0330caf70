package referee

import (
	"slices"
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/border"
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/pzb"
	"bogenschnell/engine/units"
)

const (
	tiltingTop       units.Speed = 160
	weakBrakesTop    units.Speed = 150 // annex 3 V
	withoutPZB       units.Speed = 50
	withoutTimetable units.Speed = 40 // Ril 408.2691 4 (4)
	withoutLink2014  units.Speed = 100
	withoutForeign   units.Speed = 40 // an assumed value, so only a doubt rests on it
	farOver          units.Speed = 12
	overUnprotected  units.Speed = 8
	warningOver      units.Speed = 3.5
	lapseAfter                   = 12 * time.Second
	offenceAfter                 = 35 * time.Second
	briefWarning                 = 7 * time.Second
	blemishesAllowed             = 2
)

// regime is the part of the allowed speed that can change without notice.
type regime struct {
	tilting      bool
	top, standIn units.Speed // standIn replaces a failed protection
}

// speeds works out the allowed speed in two readings. An offence must break the lenient one,
// and a lawful run must keep the strict one.
type speeds struct {
	tiltingProfile line.Profile
	programmeTop   units.Speed
	regime         regime
	tightened      time.Duration // when the regime last became stricter
	tightenedFrom  units.Speed   // and how fast the train was then
	line, strict   units.Speed   // by the timetable alone, and by everything; neither gives time to slow down
	abroad         bool

	ignored, tooFast, nearPZB time.Duration
	blemishes                 int // each could cost a few points
}

// newSpeeds lowers column 2b to column 2a within each restriction whose boards also hold under Ü.
func newSpeeds(setup *engine.Setup) speeds {
	l := setup.Line
	var places []units.Length
	for _, step := range slices.Concat(l.RS, l.ES) {
		places = append(places, step.At)
	}
	slices.Sort(places)
	var profile line.Profile
	for _, x := range places {
		speed := min(l.ES.At(x), max(tiltingTop, l.RS.At(x)))
		if rs := l.RS.Between(0, x); !setup.BoardsVoidUnderUe() && len(rs) > 1 && rs[len(rs)-1].Value < rs[len(rs)-2].Value {
			speed = min(speed, l.RS.At(x))
		}
		profile = profile.Append(x, speed)
	}
	top := map[pzb.Programme]units.Speed{pzb.O: 160, pzb.M: 120, pzb.U: 100}[pzb.ProgrammeFor(setup.Brakes.Percent)]
	return speeds{programmeTop: top, tiltingProfile: profile, tightenedFrom: setup.Speed, abroad: l.Abroad(setup.Start)}
}

func (r *Referee) regimeNow(s *engine.Snapshot) regime {
	v, c := r.setup.Vehicle, &s.Controls
	now := regime{tilting: s.Lamps[panel.LampUe] == panel.On && !c.GNTIsolated, top: v.GNT.TopSpeed, standIn: line.Unrestricted}
	if r.setup.Brakes.Percent < v.TiltingNeeds {
		now.top = min(now.top, weakBrakesTop)
	}
	if v.HasGNT() && s.Restriction.Cap > 0 && len(s.Incidents) > 0 {
		now.top = min(now.top, s.Restriction.Cap)
	}
	now.top = min(now.top, r.speeds.programmeTop)
	here := border.SystemFor(r.setup.Line.Abroad(s.Position))
	if s.Instruction.Speed > 0 {
		now.top = min(now.top, s.Instruction.Speed)
	}
	switch {
	case r.faults.substitute:
		now.standIn = withoutTimetable
	case here.Isolated(c) || here.Off(c) || r.faults.pzbFailed || r.faults.sifaFailed || r.setup.Brakes.TooWeak() || r.inWrongSystem(s):
		now.standIn = withoutPZB
	case r.faults.linkFailed && r.setup.Edition == engine.Edition2014:
		now.standIn = withoutLink2014
	case r.faults.linkFailed:
		now.standIn = withoutPZB
	}
	return now
}

// inWrongSystem tells whether the other network's protection is active, and the driver has had time to notice.
func (r *Referee) inWrongSystem(s *engine.Snapshot) bool {
	l := r.setup.Line
	if l.Border == nil || !r.setup.Vehicle.Border.Fitted || s.Border.Active == border.SystemFor(l.Abroad(s.Position)) {
		return false
	}
	beyond := s.Position - l.Border.At - l.Border.Offset
	r.doubtIf(s.Position < l.Border.At || beyond > 1000 && r.stoodAt < l.Border.At, "ran on under the wrong network's protection")
	return s.Position < l.Border.At || beyond > 200
}

// slowedTo is the speed of a driver who holds on for a while after the regime has tightened, and then brakes evenly.
func (v *speeds) slowedTo(now, hold time.Duration, deceleration float64) units.Speed {
	return v.tightenedFrom - units.FromMetresPerSecond(deceleration*max(0, now-v.tightened-hold).Seconds())
}

// trackLimit is the lowest speed between two places, by one column and the temporary restrictions.
func (r *Referee) trackLimit(from, to units.Length, tilting bool) (column, temporary units.Speed) {
	l, profile, temporary := r.setup.Line, r.setup.Line.RS, line.Unrestricted
	if tilting {
		profile = r.speeds.tiltingProfile
	}
	if len(l.Temporary) > 0 {
		temporary = l.Temporary.Lowest(from, to)
	}
	return profile.Lowest(from, to), temporary
}

func (r *Referee) watchSpeed(s *engine.Snapshot, elapsed time.Duration) {
	v, now, rear := &r.speeds, r.regimeNow(s), s.Position-r.setup.TrainLength()
	if was := v.regime; was.tilting && !now.tilting || now.top < was.top || now.standIn < was.standIn {
		if v.tightened, v.tightenedFrom = s.Time, s.Speed; was.tilting && s.Controls.GNTIsolated {
			v.tightenedFrom = 0 // the driver chose the moment
		}
	}
	v.regime = now
	r.watchBorderCrossing(s)

	column, temporary := r.trackLimit(rear, s.Position, now.tilting)
	lenientSignal, strictSignal := r.signalLimits(s)
	slowly := v.slowedTo(s.Time, 10*time.Second, 0.3) + 5 // The train may gain speed until the driver reacts.
	over := s.Speed - min(max(min(column, now.top, now.standIn), slowly), temporary, lenientSignal)
	r.offenceIf(s.Speed-max(now.standIn, slowly) >= overUnprotected, TooFastUnprotected)

	if now.tilting && !s.GNT.Tilting { // Ü is lit by a fault.
		column, _ = r.trackLimit(rear, s.Position, false)
	}
	if v.abroad && now.standIn == withoutPZB {
		now.standIn = withoutForeign
	}
	dropped := min(column, temporary) < v.line && v.tightened != s.Time
	v.line, v.strict = min(column, temporary), min(column, temporary, strictSignal, now.top, now.standIn)
	if dropped {
		r.meetRestriction(s)
	}
	briskly := v.slowedTo(s.Time, 5*time.Second, 0.55)
	r.doubtIf(s.Speed-max(now.standIn, briskly) >= 4, "too fast without a working protection")
	r.judgeExcess(s, over, s.Speed-min(max(v.strict, briskly), temporary, strictSignal), elapsed)
}

// judgeExcess weighs how far the train is over the lenient and the strict reading, and for how long.
func (r *Referee) judgeExcess(s *engine.Snapshot, over, strictlyOver units.Speed, elapsed time.Duration) {
	v := &r.speeds
	warned := s.GNT.Warning || s.PZB.Warning
	tooFast := lasting(&v.tooFast, warned || strictlyOver > 2.5, elapsed)
	if r.speedingIsAsked() && s.GNT.Permitted > 0 && s.GNT.Permitted <= v.strict {
		r.doubtIf(tooFast > 40*time.Second || strictlyOver > 15, "more speeding than the briefing asked for")
		return
	}
	unheeded := (s.GNT.Warning && !s.GNT.StopCurve || over >= warningOver) && s.Controls.Brake == 0 && !s.Controls.Emergency
	ignored := lasting(&v.ignored, unheeded && !s.ForcedBraking(), elapsed)
	r.offenceIf(over >= farOver, FarTooFast)
	r.offenceIf(ignored >= offenceAfter, WarningLongIgnored)
	r.lapseIf(ignored >= lapseAfter, WarningIgnored)

	nearPZB := lasting(&v.nearPZB, s.PZB.Supervising && s.Speed > s.PZB.Limit-5, elapsed)
	if tooFast == elapsed || nearPZB == 14*glance {
		v.blemishes++
	}
	r.doubtIf(strictlyOver >= 4.5 || tooFast > briefWarning, "too fast for more than a brief warning")
	r.doubtIf(v.blemishes > blemishesAllowed, "often a little too fast")
}

// watchBorderCrossing gives no time to slow down where the system ahead has been switched off from the start.
func (r *Referee) watchBorderCrossing(s *engine.Snapshot) {
	abroad := r.setup.Line.Abroad(s.Position)
	if abroad == r.speeds.abroad {
		return
	}
	r.speeds.abroad = abroad
	system, found, limit := border.SystemFor(abroad), r.setup.Controls(), withoutPZB
	if abroad {
		limit = withoutForeign
	}
	hadRoom := s.Position-r.setup.Start > r.setup.Speed.BrakingDistance(withoutPZB, 0.4)
	r.offenceIf(system.Isolated(&found) && system.Isolated(&s.Controls) && hadRoom && s.Speed >= withoutPZB+overUnprotected, KnownLimitMissed)
	r.doubtIf((system.Isolated(&s.Controls) || system.Off(&s.Controls)) && s.Speed > limit+2.5, "too fast at a border with the system ahead off")
}
