package record

import (
	"math"
	"sort"
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/units"
	"bogenschnell/lessons"
)

// Playback shows the cab at any moment of a stored run.
type Playback struct {
	// Exact holds if today's engine makes the same run of the inputs. If it does
	// not, the view has only the place, speed and lamps that were stored.
	Exact bool

	run    *Run
	replay *lessons.Replay
	view   engine.View
}

// Playback takes the scenario that the run's files give.
func (r *Run) Playback(s *lessons.Scenario) *Playback {
	p := &Playback{run: r, replay: lessons.NewReplay(s, r.Recording), view: engine.View{Controls: s.Setup.Controls(), BodyTilts: s.Setup.Vehicle.HasGNT()}}
	p.Exact = true
	p.replay.KeepCheckpoints()
	for i := 0; p.Exact && i < len(r.Trace); i++ {
		then := &r.Trace[i]
		now := p.replay.Seek(then.Time).Snapshot()
		p.Exact = now.Lamps == then.Lamps && math.Abs(float64(now.Position-then.Position)) < 1
	}
	return p
}

// PlaybackOf takes the run that has just been recorded. It has nothing to check, and uses that run's checkpoints.
func (r *Run) PlaybackOf(driven *lessons.Run) *Playback {
	p := &Playback{Exact: true, run: r, replay: driven.Replay()}
	p.replay.KeepCheckpoints()
	return p
}

// RunFrom gives a run that can be driven on from a moment. It is that of the record only if the playback is exact.
func (p *Playback) RunFrom(moment time.Duration) *lessons.Run { return p.replay.Branch(moment) }

// At gives the view at a moment. The next call overwrites it.
func (p *Playback) At(moment time.Duration) *engine.View {
	if p.Exact {
		return &p.replay.Seek(moment).Snapshot().View
	}
	trace := p.run.Trace
	i := max(0, sort.Search(len(trace), func(i int) bool { return trace[i].Time > moment })-1)
	from, to := &trace[i], &trace[min(i+1, len(trace)-1)]
	share := float64(moment-from.Time) / float64(max(units.Tick, to.Time-from.Time))
	p.view.Time, p.view.Lamps = moment, from.Lamps
	p.view.Position, p.view.Speed = from.Position+(to.Position-from.Position)*units.Length(share), from.Speed+(to.Speed-from.Speed)*units.Speed(share)
	return &p.view
}

// Reached gives the first moment at which the train was at a place, or the last if it never got there.
func (r *Run) Reached(at units.Length) time.Duration {
	if at <= r.Trace[0].Position {
		return 0
	}
	for i := 1; i < len(r.Trace); i++ {
		if from, to := &r.Trace[i-1], &r.Trace[i]; to.Position >= at {
			share := max(0, at-from.Position) / max(0.001, to.Position-from.Position)
			return from.Time + time.Duration(float64(to.Time-from.Time)*float64(share))
		}
	}
	return r.Duration
}
