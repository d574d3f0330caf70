package seat

import (
	"crypto/rand"
	"slices"
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/internal/classroom/broker"
	"bogenschnell/internal/classroom/wire"
	"bogenschnell/internal/live"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
)

// checkpointInterval is how much driving a kill can cost.
const checkpointInterval = 3 * time.Second

// activeRun is the run that a seat is at.
type activeRun struct {
	attempt  wire.Attempt
	task     Task
	status   wire.Status
	view     engine.View
	findings []assess.Finding
	outcomes []wire.Outcome
	// savedOutcomes is the outcomes that are in the journal. Only those go to the host, so
	// that a run which goes on after a kill lacks no injection that was confirmed.
	savedOutcomes []wire.Outcome
	unsaved       *checkpoint

	assessedAt, checkpointAt time.Time
}

// Begin starts the run of a task. For an interrupted one it gives the run as it
// stood, so the desk must take its controls from the run's snapshot.
func (s *Seat) Begin(t Task) *lessons.Run {
	s.mu.Lock()
	c := s.interrupted
	s.interrupted = nil
	s.mu.Unlock()
	d := &activeRun{attempt: wire.Attempt{ID: rand.Text(), Assignment: t.Assignment, Item: t.Item}, task: t}
	run := lessons.NewRun(t.Scenario, t.Seed)
	if c != nil && c.Attempt.Assignment == t.Assignment && c.Attempt.Item == t.Item {
		run = lessons.NewReplay(t.Scenario, c.Recording).Seek(c.Recording.Duration())
		d.attempt, d.outcomes, d.savedOutcomes = c.Attempt, c.Outcomes, c.Outcomes
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	s.active = d
	d.observe(run, false)
	s.reportDue.Raise()
	return run
}

// Publish shows the run to the instructor. Call it in each frame; it only copies.
func (s *Seat) Publish(run *lessons.Run, paused bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.active != nil {
		s.active.observe(run, paused)
	}
}

func (d *activeRun) observe(run *lessons.Run, paused bool) {
	now, stopped := time.Now(), paused && !d.status.Paused
	d.status.Observe(run, paused)
	d.view = run.Snapshot().View
	if stopped || now.Sub(d.assessedAt) >= wire.StatusInterval {
		d.assessedAt, d.findings = now, wire.FindingsSoFar(run)
		d.status.Faults = wire.FaultsOf(run)
	}
	if stopped || !paused && now.Sub(d.checkpointAt) >= checkpointInterval {
		d.takeCheckpoint(run)
	}
}

func (d *activeRun) takeCheckpoint(run *lessons.Run) {
	d.checkpointAt, d.unsaved = time.Now(), &checkpoint{d.attempt, run.Recording(), slices.Clip(d.outcomes)}
}

// Apply carries out the instructor's commands that have come, each once, and gives
// those that the run took. Call it in each frame ahead of the steps, in a pause too.
func (s *Seat) Apply(run *lessons.Run) (taken []live.Command) {
	s.mu.Lock()
	defer s.mu.Unlock()
	d := s.active
	if d == nil || run.Snapshot().Done {
		return nil
	}
	before := len(d.outcomes)
	for _, c := range s.orders.Commands {
		if c.Attempt != d.attempt.ID || slices.ContainsFunc(d.outcomes, func(o wire.Outcome) bool { return o.ID == c.ID }) {
			continue
		}
		o := wire.Outcome{ID: c.ID, Time: run.Snapshot().Time}
		if refusal := c.Command.Apply(run); refusal != nil {
			o.Refusal = wire.Clip(text.Everywhere(*refusal))
		} else {
			taken = append(taken, c.Command)
		}
		d.outcomes = append(d.outcomes, o)
	}
	if len(d.outcomes) > before {
		d.takeCheckpoint(run)
		s.reportDue.Raise()
	}
	return taken
}

func (s *Seat) saveCheckpoint() {
	s.journalMu.Lock()
	defer s.journalMu.Unlock()
	s.mu.Lock()
	d := s.active
	if d == nil || d.unsaved == nil {
		s.mu.Unlock()
		return
	}
	c := d.unsaved
	d.unsaved = nil
	s.mu.Unlock()
	_ = s.writeJournal(false, checkpointEntries.Put("", c)) // driving goes on with a full disk too
	s.mu.Lock()
	defer s.mu.Unlock()
	d.savedOutcomes = c.Outcomes
}

// reportLoop sends the status and, while the seat is watched, its view.
func (s *Seat) reportLoop() {
	var reported time.Time
	for news := true; ; {
		s.saveCheckpoint()
		r, f, interval := s.nextReport()
		if conn := s.liveConnection(); conn != nil {
			// What is lost is sent anew in a moment.
			if news || time.Since(reported) >= wire.StatusInterval-wire.ViewInterval/2 {
				reported = time.Now()
				_ = conn.Publish(s.membership.lane().Up(broker.Status), r())
			}
			if f != nil {
				_ = conn.Publish(s.membership.lane().Up(broker.View), wire.Encode(*f))
			}
		}
		timer := time.After(interval)
		time.Sleep(wire.ViewInterval) // so that no haste of the instructor's gets the seat over its limit
		select {
		case <-s.ctx.Done():
			return
		case <-s.reportDue:
			news = true
		case <-timer:
			news = false
		}
	}
}

// nextReport puts the wording of the findings off until the report is wanted, outside the lock.
func (s *Seat) nextReport() (worded func() []byte, f *wire.Frame, next time.Duration) {
	s.mu.Lock()
	defer s.mu.Unlock()
	d := s.active
	if d == nil {
		return func() []byte { return wire.Encode(wire.Report{}) }, nil, wire.KnockInterval
	}
	r, findings, next := wire.Report{Attempt: d.attempt, Status: d.status, Outcomes: s.unconfirmedOutcomes(d.savedOutcomes)}, d.findings, wire.StatusInterval
	if s.orders.Watched {
		f, next = &wire.Frame{Attempt: d.attempt.ID, View: d.view}, wire.ViewInterval
		f.Seen = f.View.Signals.All()
	}
	return func() []byte { r.Status.SetFindings(findings); return wire.Encode(r) }, f, next
}

// unconfirmedOutcomes gives the outcomes that the host still asks for.
func (s *Seat) unconfirmedOutcomes(outcomes []wire.Outcome) (open []wire.Outcome) {
	for _, o := range outcomes {
		if slices.ContainsFunc(s.orders.Commands, func(c wire.Command) bool { return c.ID == o.ID }) {
			open = append(open, o)
		}
	}
	return open
}
