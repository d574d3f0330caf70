// Package seat is a trainee's side of a class: it joins, fetches its tasks, reports on the run, and hands it in.
package seat

import (
	"context"
	"errors"
	"slices"
	"sync"

	"github.com/nats-io/nats.go"
	"golang.org/x/time/rate"

	"bogenschnell/assets/text"
	"bogenschnell/internal/classroom/journal"
	"bogenschnell/internal/classroom/notify"
	"bogenschnell/internal/classroom/taskfiles"
	"bogenschnell/internal/classroom/wire"
	"bogenschnell/internal/record"
	"bogenschnell/internal/store"
	"bogenschnell/lessons"
)

// Seat is a trainee's side of a class. Any number of goroutines can use it,
// but the methods that take a run belong to the goroutine that drives it.
type Seat struct {
	folder    string
	ctx       context.Context
	stop      context.CancelFunc
	chunkRate *rate.Limiter

	changed, knockDue, reportDue, transferDue notify.Signal

	journalMu sync.Mutex // for the journal; it is taken before mu
	journal   *journal.Journal

	mu          sync.Mutex // never held while waiting for the network or the disk
	membership  membership
	conn        *nats.Conn
	connected   bool
	left        bool
	over        error
	trouble     error
	orders      wire.Orders
	work        wire.Work // that of the orders, once its files are here
	taskFiles   map[string]taskfiles.Opened
	outbox      []outboxEntry
	active      *activeRun
	interrupted *checkpoint // from before a restart
}

// State is a seat at one moment. What it points to is shared, and must not be changed.
type State struct {
	Address, Name string
	Connected     bool  // the host answers
	Over          error // why this seat is in the class no more: removed, ended, another version
	Trouble       error // the last failure in the background, such as a full disk

	Assignment int // 0 for none
	Title      text.Local
	Tasks      []Task
	Loading    bool // a new assignment is on its way
	Held       bool // the instructor has yet to start it
	Paused     bool // by the instructor; never while the host is out of reach
	Watched    bool // the cab is being mirrored

	Outbox  int      // runs that have yet to arrive
	HandIns []Handed // all of this seat, the newest last
}

// Task is an item of an assignment, as this seat is to drive it.
type Task struct {
	Assignment, Item int
	Scenario         *lessons.Scenario
	Seed             uint64
	Mode             record.Mode
	Lesson           string
	Done             bool
	Interrupted      bool // [Seat.Begin] goes on where the program was stopped
}

// Handed is a run that was handed in.
type Handed struct {
	Run              string // its id in the store
	Assignment, Item int
	Receipt          *wire.Receipt // nil while it is on its way
}

// Next is the task that was interrupted, or else the first that is not done. It may still be held.
func (s State) Next() (Task, bool) {
	i := slices.IndexFunc(s.Tasks, func(t Task) bool { return t.Interrupted })
	if i < 0 {
		i = slices.IndexFunc(s.Tasks, func(t Task) bool { return !t.Done })
	}
	if i < 0 || s.Loading {
		return Task{}, false
	}
	return s.Tasks[i], true
}

// Changed fires when [Seat.State] has news, or a command has come. It is for one listener.
func (s *Seat) Changed() <-chan struct{} { return s.changed }

// State gives the seat as it is now.
func (s *Seat) State() State {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.state()
}

func (s *Seat) state() State {
	now := State{
		Address: s.membership.Address, Name: s.membership.Name, Connected: s.connected, Over: s.over, Trouble: s.trouble,
		Assignment: s.work.Assignment, Title: s.work.Title, Held: s.work.Held,
		Loading: s.orders.Dealing || s.orders.Work.Assignment != s.work.Assignment,
		Paused:  s.connected && s.orders.Paused, Watched: s.connected && s.orders.Watched,
	}
	for i, t := range s.work.Tasks {
		now.Tasks = append(now.Tasks, Task{
			Assignment: now.Assignment, Item: i, Scenario: s.taskFiles[t.Files].Scenario, Seed: t.Seed, Mode: t.Mode, Lesson: t.Lesson,
			Interrupted: s.interrupted != nil && s.interrupted.Attempt.Assignment == now.Assignment && s.interrupted.Attempt.Item == i,
		})
	}
	for _, l := range s.outbox {
		now.HandIns = append(now.HandIns, Handed{l.Run, l.Attempt.Assignment, l.Attempt.Item, l.Receipt})
		if l.Receipt == nil {
			now.Outbox++
		}
		if l.Attempt.Assignment == now.Assignment && l.Attempt.Item < len(now.Tasks) {
			now.Tasks[l.Attempt.Item].Done = true
		}
	}
	return now
}

// Close disconnects. The seat stays among the [Tickets], with its outbox and the run that it was driving.
func (s *Seat) Close() error { return s.shutDown(false) }

// Leave gives the seat up. What is still in the outbox arrives if the same name joins again from this folder.
func (s *Seat) Leave() error { return s.shutDown(true) }

func (s *Seat) shutDown(leave bool) (err error) {
	s.saveCheckpoint()
	s.journalMu.Lock()
	defer s.journalMu.Unlock()
	s.mu.Lock()
	closed, conn, t, over := s.journal == nil, s.conn, s.membership, s.over
	unstored := slices.DeleteFunc(slices.Clone(s.outbox), func(l outboxEntry) bool { return l.Stored })
	s.stop()
	s.connected, s.left = false, s.left || leave
	s.mu.Unlock()
	if closed {
		return nil
	}
	if conn != nil {
		go hangUp(conn, t, leave)
	}
	j := s.journal
	s.journal = nil
	for _, l := range unstored { // the trainee keeps them even if this seat never comes back
		err = errors.Join(err, s.saveToStore(l.Packed))
	}
	if wire.TroubleOf(over) == wire.Ended && err == nil {
		return j.Discard()
	}
	if t.Seated = !leave && over == nil; !t.Seated {
		err = errors.Join(err, j.Note(ticketEntries.Put("", t)))
	}
	return errors.Join(err, j.Close())
}

// writeJournal gives the journal to a change, unless the seat is closed. The caller holds journalMu.
func (s *Seat) writeJournal(durably bool, changes ...journal.Change) (err error) {
	switch {
	case s.journal == nil:
		return &wire.Error{Trouble: wire.Ended}
	case durably:
		err = s.journal.Commit(changes...)
	default:
		err = s.journal.Note(changes...)
	}
	if s.reportTrouble(err); err == nil {
		s.forgetAbsence()
	}
	return err
}

// forgetAbsence withdraws the trouble of a folder that was away, and is back.
func (s *Seat) forgetAbsence() {
	s.mu.Lock()
	defer s.mu.Unlock()
	if store.IsAway(s.trouble) {
		s.trouble = nil
		s.changed.Raise()
	}
}

func (s *Seat) reportTrouble(err error) {
	if err != nil {
		s.mu.Lock()
		defer s.mu.Unlock()
		s.trouble = err
		s.changed.Raise()
	}
}
