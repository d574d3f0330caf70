package classroom

import (
	"crypto/rand"
	"slices"
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/internal/classroom/broker"
	"bogenschnell/internal/live"
	"bogenschnell/lessons"
	"bogenschnell/lessons/assess"
)

// checkpointInterval is how much driving a kill can cost.
const checkpointInterval = 3 * time.Second

// drive is the run that a seat is at.
type drive struct {
	attempt  attempt
	task     Task
	status   Status
	view     engine.View
	findings []assess.Finding
	outcomes []outcome
	// told is the outcomes that are in the journal. Only those go to the host, so
	// that a run which goes on after a kill lacks no injection that was confirmed.
	told    []outcome
	unsaved *checkpoint

	assessed, checked time.Time
}

// Begin starts the run of a task. For an interrupted one it gives the run as it
// stood, so the desk must take its controls from the run's snapshot.
func (s *Seat) Begin(t Task) *lessons.Run {
	s.mu.Lock()
	c := s.interrupted
	s.interrupted = nil
	s.mu.Unlock()
	d := &drive{attempt: attempt{rand.Text(), t.Assignment, t.Item}, task: t}
	run := lessons.NewRun(t.Scenario, t.Seed)
	if c != nil && c.Attempt.Assignment == t.Assignment && c.Attempt.Item == t.Item {
		run = lessons.NewReplay(t.Scenario, c.Recording).Seek(c.Recording.Duration())
		d.attempt, d.outcomes, d.told = c.Attempt, c.Outcomes, c.Outcomes
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	s.drive = d
	d.observe(run, false)
	s.toReport.raise()
	return run
}

// Publish shows the run to the instructor. Call it in each frame; it only copies.
func (s *Seat) Publish(run *lessons.Run, paused bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.drive != nil {
		s.drive.observe(run, paused)
	}
}

func (d *drive) observe(run *lessons.Run, paused bool) {
	now, stopped := time.Now(), paused && !d.status.Paused
	d.status.observe(run, paused)
	d.view = run.Snapshot().View
	if stopped || now.Sub(d.assessed) >= statusInterval {
		d.assessed, d.findings = now, findingsSoFar(run)
	}
	if stopped || !paused && now.Sub(d.checked) >= checkpointInterval {
		d.check(run)
	}
}

func (d *drive) check(run *lessons.Run) {
	d.checked, d.unsaved = time.Now(), &checkpoint{d.attempt, run.Recording(), slices.Clip(d.outcomes)}
}

// Apply carries out the instructor's commands that have come, each once, and gives
// those that the run took. Call it in each frame ahead of the steps, in a pause too.
func (s *Seat) Apply(run *lessons.Run) (taken []live.Command) {
	s.mu.Lock()
	defer s.mu.Unlock()
	d := s.drive
	if d == nil || run.Snapshot().Done {
		return nil
	}
	before := len(d.outcomes)
	for _, c := range s.orders.Commands {
		if c.Attempt != d.attempt.ID || slices.ContainsFunc(d.outcomes, func(o outcome) bool { return o.ID == c.ID }) {
			continue
		}
		o := outcome{ID: c.ID, Time: run.Snapshot().Time}
		if refusal := c.Command.Apply(run); refusal != nil {
			o.Refusal = clipped(text.Everywhere(*refusal))
		} else {
			taken = append(taken, c.Command)
		}
		d.outcomes = append(d.outcomes, o)
	}
	if len(d.outcomes) > before {
		d.check(run)
		s.toReport.raise()
	}
	return taken
}

func (s *Seat) saveCheckpoint() {
	s.disk.Lock()
	defer s.disk.Unlock()
	s.mu.Lock()
	d := s.drive
	if d == nil || d.unsaved == nil {
		s.mu.Unlock()
		return
	}
	c := d.unsaved
	d.unsaved = nil
	s.mu.Unlock()
	_ = s.write(false, checkpoints.Put("", c)) // driving goes on with a full disk too
	s.mu.Lock()
	defer s.mu.Unlock()
	d.told = c.Outcomes
}

// tell sends the status and, while the seat is watched, its view.
func (s *Seat) tell() {
	var reported time.Time
	for news := true; ; {
		s.saveCheckpoint()
		r, f, interval := s.gather()
		if conn := s.link(); conn != nil {
			// What is lost is sent anew in a moment.
			if news || time.Since(reported) >= statusInterval-viewInterval/2 {
				reported = time.Now()
				_ = conn.Publish(s.ticket.lane().Up(broker.Status), r())
			}
			if f != nil {
				_ = conn.Publish(s.ticket.lane().Up(broker.View), encode(*f))
			}
		}
		timer := time.After(interval)
		time.Sleep(viewInterval) // so that no haste of the instructor's gets the seat over its limit
		select {
		case <-s.ctx.Done():
			return
		case <-s.toReport:
			news = true
		case <-timer:
			news = false
		}
	}
}

// gather puts the wording of the findings off until the report is wanted, outside the lock.
func (s *Seat) gather() (worded func() []byte, f *frame, next time.Duration) {
	s.mu.Lock()
	defer s.mu.Unlock()
	d := s.drive
	if d == nil {
		return func() []byte { return encode(report{}) }, nil, beatInterval
	}
	r, findings, next := report{Attempt: d.attempt, Status: d.status, Outcomes: s.unsettled(d.told)}, d.findings, statusInterval
	if s.orders.Watched {
		f, next = &frame{Attempt: d.attempt.ID, View: d.view}, viewInterval
		f.Seen = f.View.Signals.All()
	}
	return func() []byte { r.Status.word(findings); return encode(r) }, f, next
}

// unsettled gives the outcomes that the host still asks for.
func (s *Seat) unsettled(outcomes []outcome) (open []outcome) {
	for _, o := range outcomes {
		if slices.ContainsFunc(s.orders.Commands, func(c command) bool { return c.ID == o.ID }) {
			open = append(open, o)
		}
	}
	return open
}
