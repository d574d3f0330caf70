package assess

import (
	"slices"
	"sort"
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/internal/rules"
)

// signalJudge follows what the driver knows of each signal, and grades the passing of it.
type signalJudge struct {
	next      int           // the first mast ahead
	known     []line.Aspect // by signal, as last seen or announced; empty if never
	drops     []drop        // by signal
	slowUntil units.Length  // of the rear, after a slow aspect or an order

	warnedBy int    // the signal whose restrictive distant signal was passed in this step, or -1
	passedAt moment // when a signal at stop was last passed without an order
	passed   bool
}

// drop is how a signal turned more restrictive than the driver had reason to expect.
type drop struct {
	seenAt      time.Duration // at the distant signal; 0 if it did not happen in sight of that
	unannounced bool          // it happened behind the distant signal
	sudden      bool          // and too close for firm braking
}

func newSignalJudge(setup *engine.Setup) signalJudge {
	posts, signals := setup.Line.Posts, len(setup.Line.Signals)
	return signalJudge{
		next:  sort.Search(len(posts), func(i int) bool { return posts[i].At >= setup.Start }),
		known: make([]line.Aspect, signals), drops: make([]drop, signals),
		slowUntil: -setup.TrainLength(),
	}
}

func (j *signalJudge) observe(log *findingLog, s *engine.Snapshot) {
	j.warnedBy = -1
	for l := log.setup.Line; j.next < len(l.Posts) && l.Posts[j.next].At < s.Position; j.next++ {
		post := l.Posts[j.next]
		j.see(log.setup, s, engine.SeenSignal{Post: post, Aspect: s.Aspects[post.Signal]})
		j.pass(log, s, post)
	}
	for _, seen := range s.Signals.All() {
		j.see(log.setup, s, seen)
	}
}

func (j *signalJudge) see(setup *engine.Setup, s *engine.Snapshot, seen engine.SeenSignal) {
	before := j.known[seen.Signal]
	if before == seen.Aspect {
		return
	}
	j.known[seen.Signal] = seen.Aspect
	switch d := &j.drops[seen.Signal]; {
	case slices.Index(line.Aspects(), seen.Aspect) <= max(0, slices.Index(line.Aspects(), before)):
		d.sudden = d.sudden && seen.Aspect != line.Proceed
	case seen.Distant:
		*d = drop{seenAt: s.Time}
	default:
		d.unannounced, d.sudden = true, seen.At-s.Position < firmBrakingDistance(setup, s, speedAt(seen.Aspect))
	}
}

// speedAt is the speed at which a main signal with a restrictive aspect may be reached.
func speedAt(a line.Aspect) units.Speed {
	if a == line.Slow {
		return line.SlowSpeed
	}
	return 0
}

func firmBrakingDistance(setup *engine.Setup, s *engine.Snapshot, to units.Speed) units.Length {
	const least units.Acceleration = 0.1
	brakes := setup.Vehicle.Dynamics
	deceleration := brakes.ServiceBrake*rules.FirmBraking + min(0, setup.Line.Gradients.At(s.Position).Deceleration())
	if s.WetRail {
		deceleration *= rules.WetShare
	}
	if s.Speed <= to {
		return 0
	}
	return s.Speed.Covers(rules.Reaction+brakes.BuildUp) + s.Speed.BrakingDistance(to, max(least, deceleration))
}

func (j *signalJudge) pass(log *findingLog, s *engine.Snapshot, post line.Post) {
	aspect, signal := s.Aspects[post.Signal], &log.setup.Line.Signals[post.Signal]
	switch {
	case aspect == line.Proceed:
	case post.Distant:
		j.warnedBy = post.Signal
	case aspect == line.Stop && s.Orders.MayPass && s.Orders.Signal == post.Signal:
		j.slowUntil = signal.SlowUntil
		log.merit(passedOnOrder, at(s), text.String("signal", signal.Name))
	case j.drops[post.Signal].sudden:
	case aspect == line.Slow:
		j.slowUntil = signal.SlowUntil
	case log.applies(rules.NoPassingAtStop):
		j.passed, j.passedAt = true, at(s)
		log.fault(signalPassed, Critical, at(s), text.String("signal", signal.Name))
	}
}

// surprises tells whether a signal's magnet, met now, came too unexpectedly for the driver to answer for it.
func (j *signalJudge) surprises(m line.Magnet, s *engine.Snapshot) bool {
	d := &j.drops[m.Signal]
	if m.Hz == line.Hz1000 {
		return d.seenAt > units.Tick && s.Time-d.seenAt < noTimeToReact
	}
	return d.unannounced
}
