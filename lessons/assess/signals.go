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
	next  int           // the first mast ahead
	known []line.Aspect // by signal, as last seen or announced; empty if never
	drops []drop        // by signal
	zones signalZones
	sight sightDuty
	late  lateWarning

	warnedBy int    // the signal whose restrictive distant signal was passed in this step, or -1
	passedAt moment // when a signal at stop was last passed without an order
	passed   bool
	overrun  int  // the signal that was passed after a sudden drop to stop, until the train stands; or -1
	letPass  int  // the signal that the train was allowed to pass at stop in the step before, or -1
	owesCall bool // such a signal was passed in this step
}

// drop is how a signal turned more restrictive than the driver had reason to expect.
type drop struct {
	seenAt      time.Duration // at the distant signal; 0 if it did not happen in sight of that
	unannounced bool          // it happened behind the distant signal
	sudden      bool          // and too close for firm braking

	// A sudden drop excuses only a driver who brakes for it.
	noticedAt time.Duration
	braked    bool
	stopBy    units.Length
}

func newSignalJudge(setup *engine.Setup) signalJudge {
	posts, signals := setup.Line.Posts, len(setup.Line.Signals)
	return signalJudge{
		next:  sort.Search(len(posts), func(i int) bool { return posts[i].At >= setup.Start }),
		known: make([]line.Aspect, signals), drops: make([]drop, signals),
		overrun: -1, letPass: -1,
	}
}

func (j *signalJudge) observe(log *findingLog, s *engine.Snapshot) {
	j.warnedBy, j.owesCall = -1, false
	j.judgeOrder(log, s)
	j.late.observe(s)
	for l := log.setup.Line; j.next < len(l.Posts) && l.Posts[j.next].At < s.Position; j.next++ {
		if seen, shows := s.SignalAt(l.Posts[j.next]); shows {
			j.see(log, s, seen)
			j.pass(log, s, seen)
		}
	}
	for _, seen := range s.Signals.All() {
		if j.see(log, s, seen); !seen.Distant {
			j.awaitBraking(s, seen.Signal)
		}
	}
	if j.overrun >= 0 {
		j.awaitStop(log, s)
	}
	// The order to go on from beyond a signal brings the same 40 km/h as the order to pass it (Ril 408.2455 4 (1)).
	if o := s.Orders; o.MayPass && s.Speed == 0 && log.setup.Line.Signals[o.Signal].At < s.Position {
		if l := log.setup.Line; s.Position < l.SpecialUntil(o.Signal)+log.setup.TrainLength() && (o.Signal+1 == len(l.Signals) || s.Position <= l.Signals[o.Signal+1].At) {
			j.zones.passSpecially(log.setup, o.Signal)
		}
	}
}

// judgeOrder notices a train that was already past stopping when it was allowed to pass the signal in sight.
func (j *signalJudge) judgeOrder(log *findingLog, s *engine.Snapshot) {
	main, seen := s.Signals.NextMain()
	i, before := main.Signal, j.letPass
	if j.letPass = -1; !seen || !s.MayPass(i) {
		return
	}
	if j.letPass = i; before == i || s.Speed == 0 || j.known[i] != line.Stop || j.drops[i].sudden {
		return
	}
	if signal := &log.setup.Line.Signals[i]; cannotStop(log.setup, s, signal.At) {
		log.fault(signalRisked, Critical, at(s), text.String("signal", signal.Name), text.Number("speed", s.Speed, 0))
	}
}

// awaitBraking takes the excuse away from a driver who does not brake for a signal that has dropped, or has stopped short of it.
func (j *signalJudge) awaitBraking(s *engine.Snapshot, signal int) {
	d := &j.drops[signal]
	if s.Speed == 0 {
		d.sudden, d.unannounced = false, false
	}
	if !d.sudden || d.braked {
		return
	}
	if d.braked = stopping(s) || s.ForcedBraking() && s.Time-d.noticedAt <= rules.Reaction; !d.braked && s.Time-d.noticedAt > rules.Reaction+time.Second {
		d.sudden, d.unannounced = false, false
	}
}

// awaitStop lets a train overrun a signal that dropped too late, but no further than it must (Ril 408.2531).
func (j *signalJudge) awaitStop(log *findingLog, s *engine.Snapshot) {
	switch i := j.overrun; {
	case s.Speed == 0:
		j.overrun = -1
	case s.Position > j.drops[i].stopBy && !s.ForcedBraking() && log.applies(rules.NoPassingAtStop):
		j.overrun = -1
		log.fault(signalOverrun, Critical, at(s), text.String("signal", log.setup.Line.Signals[i].Name))
	}
}

func (j *signalJudge) see(log *findingLog, s *engine.Snapshot, seen engine.SeenSignal) {
	before := j.known[seen.Signal]
	if before == seen.Aspect {
		return
	}
	j.known[seen.Signal] = seen.Aspect
	d := &j.drops[seen.Signal]
	if before == line.Stop && !seen.Distant && !d.unannounced && !s.MayPass(seen.Signal) && cannotStop(log.setup, s, seen.At) {
		log.fault(signalRisked, Critical, at(s), text.String("signal", log.setup.Line.Signals[seen.Signal].Name), text.Number("speed", s.Speed, 0))
	}
	switch {
	case slices.Index(line.Aspects(), seen.Aspect) <= max(0, slices.Index(line.Aspects(), before)):
		d.sudden = d.sudden && seen.Aspect != line.Proceed
	case seen.Distant:
		*d = drop{seenAt: s.Time, stopBy: s.Position + firmBrakingDistance(log.setup, s, 0)}
		j.late = lateWarning{holds: before != "", signal: seen.Signal, seenAt: s.Time}
	default:
		needed := firmBrakingDistance(log.setup, s, speedAt(&log.setup.Line.Signals[seen.Signal], seen.Aspect)) + addedByPower(log.setup, s)
		*d = drop{unannounced: true, sudden: seen.At-s.Position < needed, noticedAt: s.Time, stopBy: s.Position + needed}
	}
}

// cannotStop tells whether even the emergency brake would no longer stop the train short of a place.
func cannotStop(setup *engine.Setup, s *engine.Snapshot, place units.Length) bool {
	return s.Speed.BrakingDistance(0, setup.Vehicle.Dynamics.EmergencyBrake) > place-s.Position
}

// speedAt is the speed at which a main signal with a restrictive aspect may be reached.
func speedAt(signal *line.Signal, a line.Aspect) units.Speed {
	if a == line.Slow {
		return signal.SlowSpeed()
	}
	return 0
}

func firmDeceleration(setup *engine.Setup, s *engine.Snapshot) units.Acceleration {
	const least units.Acceleration = 0.1
	deceleration := setup.Vehicle.Dynamics.ServiceBrake*rules.FirmBraking + min(0, setup.Line.Gradients.At(s.Position).Deceleration())
	if s.WetRail {
		deceleration *= rules.WetShare
	}
	return max(least, deceleration)
}

func firmBrakingDistance(setup *engine.Setup, s *engine.Snapshot, to units.Speed) units.Length {
	if s.Speed <= to {
		return 0
	}
	return s.Speed.Covers(rules.Reaction+setup.Vehicle.Dynamics.BuildUp) + s.Speed.BrakingDistance(to, firmDeceleration(setup, s))
}

// addedByPower is the further way to a stop of a train that goes on speeding up until its driver reacts.
func addedByPower(setup *engine.Setup, s *engine.Snapshot) units.Length {
	if s.Speed == 0 || s.Speed > rules.SlowEnoughToGain {
		return 0
	}
	gain := rules.GainAtFullPower * units.Speed(s.Controls.Power)
	return gain.Covers(rules.Reaction) + (s.Speed+gain).BrakingDistance(s.Speed, firmDeceleration(setup, s))
}

func (j *signalJudge) pass(log *findingLog, s *engine.Snapshot, seen engine.SeenSignal) {
	i, signal := seen.Signal, &log.setup.Line.Signals[seen.Signal]
	switch {
	case seen.Aspect == line.Proceed:
	case seen.Distant:
		if seen.Aspect == line.Stop || signal.SlowSpeed() < wachsamBelow {
			j.warnedBy = i
		}
	case seen.Aspect == line.Stop && s.MayPass(i):
		j.passSpecially(log, s, i)
	case j.drops[i].sudden, j.late.holds && j.late.signal == i && seen.Aspect == line.Stop:
		if seen.Aspect == line.Stop && s.Time-j.drops[i].noticedAt >= time.Second { // else it cannot have been made out
			j.overrun, j.owesCall = i, true
		}
	case seen.Aspect == line.Slow:
		j.zones.passSlow(log.setup, i)
	case log.applies(rules.NoPassingAtStop):
		k := signalPassed
		if seen.Picture.Defective() {
			k = doubtfulPassed
		}
		j.passed, j.passedAt = true, at(s)
		log.fault(k, Critical, at(s), text.String("signal", signal.Name))
	}
}

func (j *signalJudge) passSpecially(log *findingLog, s *engine.Snapshot, i int) {
	k, signal := passedOnOrder, &log.setup.Line.Signals[i]
	switch s.SubstituteAt(i) {
	case line.Zs1:
		k = passedOnZs1
	case line.Zs7:
		k = passedOnZs7
		j.sight.toNextSignal(log.setup.Line, signal.At)
	default:
	}
	j.zones.passSpecially(log.setup, i)
	log.merit(k, at(s), text.String("signal", signal.Name))
}

// surprises tells whether a signal's magnet, met now, came too unexpectedly for the driver to answer for it.
func (j *signalJudge) surprises(m line.Magnet, s *engine.Snapshot) bool {
	d := &j.drops[m.Signal]
	if m.Hz == line.Hz1000 {
		return d.seenAt > units.Tick && s.Time-d.seenAt < noTimeToReact
	}
	hidden := m.Hz == line.Hz500 && s.Sight().Lights < engine.SightDistance && j.known[m.Signal] != line.Stop // it has dropped in the fog
	return d.unannounced || hidden
}
