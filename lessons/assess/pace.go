package assess

import (
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/internal/rules"
	"bogenschnell/lessons/situation"
)

const (
	// paceGlance is how often the attainable speed is worked out.
	paceGlance = 500 * time.Millisecond
	// announced is how far ahead of it a restriction is met.
	announced units.Length = 1000
	// nearlyThere is an attainable speed so low that a stop has its cause in sight.
	nearlyThere units.Speed = 50
	// noGain is so little speed gained in a glance that the train is no longer speeding up.
	noGain units.Speed = 0.05
	// A speed that is kept to within steadyWithin for this long is the pace that the driver has chosen.
	settled                  = 20 * time.Second
	steadyWithin units.Speed = 3
)

// paceJudge notices a driver who meets a fault or a restriction so slowly that there is
// nothing to show. It compares the speed with that of a very gentle driver, who has had the
// same signals, stops and restrictions. From the first fault on, slowing down is always right.
type paceJudge struct {
	over       bool
	attainable units.Speed
	standing   bool
	excused    bool        // the present stand
	doubts     int         // the stops without a visible cause
	recovering bool        // from such a stop
	before     units.Speed // at the last glance
	steadyAt   units.Speed
	steadyFor  time.Duration // with power to spare

	slow     bool
	slowFrom units.Length
	slowFor  units.Length // run without braking since
	missed   units.Speed  // the most that was attainable since
}

func newPaceJudge(setup *engine.Setup, asked situation.Set) paceJudge {
	crawlIsTheTask := setup.Line.Border != nil && asked.Has(situation.PZBRestrictive)
	return paceJudge{attainable: setup.Speed, standing: setup.Speed == 0, excused: true, over: setup.OpenEnd || crawlIsTheTask}
}

func (j *paceJudge) observe(log *findingLog, s *engine.Snapshot, limit *ruleLimit, signals *signalJudge, stops *stopJudge) {
	switch {
	case j.over || !log.applies(rules.LineSpeed):
	case log.faultShown:
		j.meet(log, s, "fault")
	case s.Orders.IsolateGNT:
		j.meet(log, s, "order")
	case s.Call.Emergency != dispatch.NoEmergency:
		j.meet(log, s, "alert")
	case s.Time%paceGlance == 0:
		outlook := lookAhead(log.setup, s, limit, signals, stops)
		j.follow(s, outlook.speed)
		j.noteCrawl(s, outlook.here)
		j.judgeApproach(log, s, outlook)
	}
}

// meet judges the pace at the first thing that the driver has to answer.
func (j *paceJudge) meet(log *findingLog, s *engine.Snapshot, what string) {
	if j.over = true; j.tooSlow(s) && (j.slowFor >= rules.SlowBeforeFault || !stopping(s)) {
		j.write(log, s, what)
	}
}

func (j *paceJudge) tooSlow(s *engine.Snapshot) bool { return s.Speed < j.attainable*rules.SlowShare }

// stopping tells whether the driver is braking in earnest, as for a stop in doubt.
func stopping(s *engine.Snapshot) bool {
	const earnest = 0.2
	return s.Controls.Brake >= earnest || s.Controls.Emergency
}

// follow lets the gentle driver go on for one glance.
func (j *paceJudge) follow(s *engine.Snapshot, allowed units.Speed) {
	if s.Speed == 0 && !j.standing {
		if j.excused = allowed < nearlyThere || j.attainable < nearlyThere && !j.recovering; !j.excused {
			j.doubts++
			j.excused, j.recovering = j.doubts <= rules.StopsInDoubt && j.slowFor < rules.SlowBeforeFault, true
		}
	}
	gain := rules.GentleAcceleration
	if j.recovering = j.recovering && s.Speed < allowed*rules.SlowShare; j.recovering && s.Speed > 0 && s.Speed < j.before+noGain {
		gain = rules.BriskAcceleration // a stop in doubt excuses only the time that it takes to pick up speed
	}
	if j.steadyFor += paceGlance; s.Speed == 0 || s.Speed > j.steadyAt+steadyWithin || s.Speed < j.steadyAt-steadyWithin || s.Controls.Power == 1 {
		j.steadyFor, j.steadyAt = 0, s.Speed
	}
	if j.steadyFor > settled {
		gain = rules.BriskAcceleration
	}
	j.standing, j.before = s.Speed == 0, s.Speed
	j.attainable = min(allowed, max(s.Speed, j.attainable+units.FromMetresPerSecond(float64(gain)*paceGlance.Seconds())))
	if j.standing && j.excused || s.ForcedBraking() {
		j.attainable = min(j.attainable, s.Speed)
	}
}

// noteCrawl lets a long crawl end only when the train speeds up or stops, and not because the gentle driver slows down for what lies ahead.
func (j *paceJudge) noteCrawl(s *engine.Snapshot, allowedHere units.Speed) {
	j.missed = max(j.missed, j.attainable)
	goesOn := j.slowFor >= rules.SlowApproach && s.Speed > 0 && s.Speed < min(j.missed, allowedHere)*rules.SlowShare
	switch {
	case !j.tooSlow(s) && !goesOn:
		j.slow, j.slowFor, j.missed = false, 0, 0
	case !j.slow:
		j.slow, j.slowFrom = true, s.Position
	case !stopping(s):
		j.slowFor += s.Speed.Covers(paceGlance)
	}
}

// judgeApproach asks for line speed at a restriction only where the run is about driving, or about an order that sets it.
func (j *paceJudge) judgeApproach(log *findingLog, s *engine.Snapshot, o outlook) {
	skill := log.skill
	switch {
	case !j.slow || skill != "" && skill != Speeds && skill != PZBHandling && skill != Driving && skill != Orders:
	case o.restricted && o.restrictionAt <= log.setup.End && (j.slowFrom <= o.restrictionAt-announced || j.recovering) && j.slowFor >= rules.SlowApproach:
		j.write(log, s, "restriction")
	case skill == Speeds && j.slowFor >= rules.SlowStretch:
		j.write(log, s, "stretch")
	}
}

func (j *paceJudge) write(log *findingLog, s *engine.Snapshot, what string) {
	j.over = true
	log.fault(tooSlow, Critical, at(s), text.Nested("what", "finding.too-slow."+what), text.Number("speed", s.Speed, 0))
}

// outlook is what lies ahead of the gentle driver.
type outlook struct {
	x             units.Length
	here          units.Speed // what is allowed at x, whatever the PZB supervises
	speed         units.Speed // the most from which all of it can be met
	restricted    bool        // a restriction has been announced
	restrictionAt units.Length
}

func lookAhead(setup *engine.Setup, s *engine.Snapshot, limit *ruleLimit, signals *signalJudge, stops *stopJudge) outlook {
	l := setup.Line
	o := outlook{x: s.Position, speed: limit.speed}
	if c := &s.Controls; l.Border != nil && (c.PZBIsolated || c.ForeignIsolated || c.PZBOff || c.ForeignOff || setup.Brakes.TooWeak()) {
		o.speed = min(o.speed, withoutForeignSystem)
	}
	o.here = o.speed
	if s.PZB.Target > 0 {
		o.speed = min(o.speed, s.PZB.Target)
	}
	o.heedProfile(limit.profile(limit.regime))
	o.heedProfile(l.Temporary)
	for i, aspect := range signals.known {
		if aspect != "" && aspect != line.Proceed {
			o.heedRestriction(l.Signals[i].At, speedAt(&l.Signals[i], aspect))
		}
	}
	o.heedOrders(setup, s, &signals.sight)
	if stop, due := stops.ahead(setup); due {
		o.heed(max(o.x, stop.At-line.PlatformLength/2), 0)
	}
	if s.WetRail {
		o.speed, o.here = o.speed*rules.WetShare, o.here*rules.WetShare
	}
	return o
}

func (o *outlook) heedProfile(profile line.Profile) {
	steps := profile.Between(o.x, o.x+line.TelegramRange)
	for i := 1; i < len(steps); i++ {
		if steps[i].Value < steps[i-1].Value {
			o.heedRestriction(steps[i].At, steps[i].Value)
		}
	}
}

func (o *outlook) heedRestriction(place units.Length, speed units.Speed) {
	if place < o.x {
		return
	}
	if o.heed(place, speed); place-o.x <= announced && (!o.restricted || place < o.restrictionAt) {
		o.restricted, o.restrictionAt = true, place
	}
}

func (o *outlook) heed(place units.Length, speed units.Speed) {
	o.speed = min(o.speed, speed.After(rules.GentleBraking, place-o.x))
}
