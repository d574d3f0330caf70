package assess

import (
	"slices"
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/internal/rules"
)

// departureJudge follows a train from a stand in a Bahnhof to its exit signal (Ril 408.2331; 408.2341 2 (6)).
type departureJudge struct {
	leaving bool
	exit    int
	zone    zone

	stoodAt   units.Length
	platform  line.Span
	due       bool          // the stand is a booked stop or the start, so that going on needs the dispatcher's consent
	refusedAt time.Duration // since when the exit signal has been seen to withhold it; 0 while it does not
	refused   bool          // it did so when the train set off
}

func (j *departureJudge) observe(log *findingLog, s *engine.Snapshot, atBookedStop bool) {
	l := log.setup.Line
	if s.Speed == 0 {
		if s.Position != j.stoodAt || s.Time == 0 {
			j.stand(log.setup, s)
		}
		j.due = j.leaving && (j.due || atBookedStop)
	}
	if j.leaving = j.leaving && s.Position <= l.Signals[j.exit].At; !j.leaving {
		j.zone = zone{}
		return
	}
	signal := &l.Signals[j.exit]
	main, seen := s.Signals.NextMain()
	speed := line.SlowSpeed
	switch {
	case seen && main.Aspect == line.Slow:
		speed = signal.SlowSpeed()
	case seen && main.Aspect == line.Proceed:
		speed = line.Unrestricted
	}
	if s.Speed == 0 || speed > j.zone.speed { // what drops after the departure is met at the signal
		j.zone = zone{speed, signal.At + atBlockSignal, &overspeedDeparture}
	}
	j.judgeConsent(log, s, seen && main.Aspect == line.Stop && !s.MayPass(j.exit))
}

// stand finds the Bahnhof in which the train has come to a stand, between the start of its platform and its exit signal.
func (j *departureJudge) stand(setup *engine.Setup, s *engine.Snapshot) {
	l, x := setup.Line, s.Position
	j.stoodAt, j.leaving = x, false
	for _, station := range slices.Backward(l.Stations) {
		if platform := station.Platform(); platform.From <= x {
			j.exit, j.platform = l.ExitSignal(station), platform
			j.leaving = j.exit >= 0 && x <= l.Signals[j.exit].At
			break
		}
	}
	j.due = j.leaving && (j.due || s.Time == 0) && x <= j.platform.To+overrun
}

// judgeConsent lets a train draw up along the platform. Beyond that, or any faster, it has departed.
func (j *departureJudge) judgeConsent(log *findingLog, s *engine.Snapshot, withheld bool) {
	switch {
	case !withheld:
		j.refusedAt = 0
	case j.refusedAt == 0:
		j.refusedAt = s.Time + units.Tick
	}
	if s.Speed == 0 {
		j.refused = withheld && (s.Time-j.refusedAt > rules.Reaction || j.refusedAt <= 2*units.Tick)
	}
	if !j.due || s.Speed <= rules.DrawingUp && s.Position <= max(j.platform.To+overrun, j.stoodAt+rules.Creep) {
		return
	}
	name := text.String("signal", log.setup.Line.Signals[j.exit].Name)
	if j.due = false; j.refused && withheld {
		log.fault(departedAtStop, Major, at(s), name)
	} else if !withheld && !j.refused {
		log.merit(departedOnConsent, at(s), name)
	}
}

// AwaitsDeparture tells whether the train stands at its platform, and the exit signal does not let it go.
func (a *Assessor) AwaitsDeparture(s *engine.Snapshot) (exit int, waits bool) {
	j := &a.departure
	return j.exit, j.leaving && j.due && j.refusedAt != 0 && s.Speed == 0
}
