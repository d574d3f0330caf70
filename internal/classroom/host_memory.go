package classroom

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"time"

	"bogenschnell/internal/classroom/broker"
	"bogenschnell/internal/classroom/grade"
	"bogenschnell/internal/classroom/journal"
	"bogenschnell/internal/classroom/trust"
	"bogenschnell/lessons"
)

// What a host keeps in its journal. Each change writes only its own entry, so its cost does not grow with the class.
const (
	classes     journal.Kind[class]           = "class"
	members     journal.Kind[*member]         = "member"
	assignments journal.Kind[*assignment]     = "assignment"
	deals       journal.Kind[*deal]           = "deal"
	sendings    journal.Kind[sending]         = "command"
	results     journal.Kind[grade.Result]    = "result"
	shelves     journal.Kind[json.RawMessage] = "files"
)

type class struct {
	Identity trust.Identity
	Started  time.Time
	Starts   int
	Listen   string // with the port that it got
	Server   Server
	Locked   bool
	Paused   bool
	ForAll   int // the assignment that a late joiner gets
	ended    bool
}

// member is a seat as the host knows it.
type member struct {
	ID, Name   string
	Removed    bool
	Assignment int
	Connection broker.Caller // a training centre's server keeps it while the host restarts

	likeness string
	revision uint64
	heard    time.Time
	online   bool
	deals    map[int]*deal
	sent     []sending
	results  int
	attempt  attempt
	status   Status
	upload   *upload
}

// deal is an assignment as one seat got it.
type deal struct {
	Seat       string
	Assignment int
	Tasks      []task
	Begun      []string // the first attempt at each task
	Version    string   // of the host that dealt it; version 1.0.0 left it empty
	handed     map[int]bool
}

func (d *deal) put() journal.Change { return deals.Put(fmt.Sprint(d.Seat, "/", d.Assignment), d) }

// taskOf finds what an attempt is at.
func (m *member) taskOf(a attempt) (*deal, task, bool) {
	d := m.deals[a.Assignment]
	if d == nil || a.Item < 0 || a.Item >= len(d.Tasks) {
		return nil, task{}, false
	}
	return d, d.Tasks[a.Item], true
}

// shelved is a scenario with the JSON of its files. Both sides keep them by their digest.
type shelved struct {
	data     []byte
	scenario *lessons.Scenario
}

func shelve(data []byte) (digest string, s shelved, err error) {
	var files lessons.Files
	if err = json.Unmarshal(data, &files); err == nil {
		s.scenario, err = files.Open()
	}
	s.data = data
	return trust.Digest(data), s, err
}

// loadShelf leaves out what this version cannot open, so that the rest of the class goes on.
func loadShelf(j *journal.Journal, shelf map[string]shelved) error {
	all, err := shelves.All(j)
	for _, data := range all {
		if digest, s, err := shelve(data); err == nil {
			shelf[digest] = s
		}
	}
	return err
}

func (h *Host) load() error {
	j := h.journal
	stored, err := classes.All(j)
	if err != nil || len(stored) == 0 {
		return err
	}
	h.class, h.resumed = stored[0], true
	seats, errSeats := members.All(j)
	given, errGiven := assignments.All(j)
	dealt, errDealt := deals.All(j)
	sent, errSent := sendings.All(j)
	graded, errGraded := results.All(j)
	if err := errors.Join(errSeats, errGiven, errDealt, errSent, errGraded, loadShelf(j, h.shelf)); err != nil {
		return err
	}
	h.assignments = given
	for _, m := range seats {
		h.add(m)
	}
	for _, d := range dealt {
		if m := h.byID[d.Seat]; m != nil {
			m.deals[d.Assignment], d.handed = d, map[int]bool{}
		}
	}
	for _, s := range sent {
		if h.commands = max(h.commands, s.ID); h.byID[s.Seat] != nil {
			h.byID[s.Seat].sent = append(h.byID[s.Seat].sent, s)
		}
	}
	for _, r := range graded {
		if r.UnderEarlierRules() && !slices.Contains(r.Marks, grade.EarlierRules) { // a host of that version graded it
			r.Marks = append(r.Marks, grade.EarlierRules)
		}
		h.list(r)
	}
	return nil
}

func (h *Host) add(m *member) {
	m.deals, m.likeness = map[int]*deal{}, likeness(m.Name)
	h.members, h.byID[m.ID] = append(h.members, m), m
}

// note writes to the journal. The class goes on if that fails, and the instructor is told.
func (h *Host) note(changes ...journal.Change) error {
	if h.ctx.Err() != nil {
		return &Error{Trouble: Ended}
	}
	if changes, h.unwritten = append(h.unwritten, changes...), nil; len(changes) == 0 {
		return nil
	}
	err := h.journal.Note(changes...)
	h.complain(err)
	return err
}

func (h *Host) complain(err error) {
	if err != nil {
		h.trouble = err
		h.changed.raise()
	}
}
