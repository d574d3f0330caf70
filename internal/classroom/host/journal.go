package host

import (
	"errors"
	"fmt"
	"slices"
	"time"

	"bogenschnell/internal/classroom/broker"
	"bogenschnell/internal/classroom/grade"
	"bogenschnell/internal/classroom/journal"
	"bogenschnell/internal/classroom/taskfiles"
	"bogenschnell/internal/classroom/trust"
	"bogenschnell/internal/classroom/wire"
	"bogenschnell/internal/group"
	"bogenschnell/internal/store"
)

// What a host keeps in its journal. Each change writes only its own entry, so its cost does not grow with the class.
const (
	classEntries      journal.Kind[classRecord]      = "class"
	memberEntries     journal.Kind[*member]          = "member"
	assignmentEntries journal.Kind[*assignment]      = "assignment"
	dealEntries       journal.Kind[*dealtAssignment] = "deal"
	commandEntries    journal.Kind[sentCommand]      = "command"
	resultEntries     journal.Kind[grade.Result]     = "result"
)

type classRecord struct {
	Identity trust.Identity
	Started  time.Time
	Starts   int
	Listen   string // with the port that it got
	Server   Server
	Locked   bool
	Paused   bool
	ForAll   int      // the assignment that a late joiner gets
	Group    group.ID // 0 for none
	ended    bool
}

// member is a seat as the host knows it.
type member struct {
	ID, Name   string
	Removed    bool
	Assignment int
	Connection broker.Caller // a training centre's server keeps it while the host restarts

	nameKey     string
	revision    uint64
	lastHeard   time.Time
	online      bool
	deals       map[int]*dealtAssignment
	commands    []sentCommand
	resultCount int
	attempt     wire.Attempt
	status      wire.Status
	upload      *upload
}

// dealtAssignment is an assignment as one seat got it.
type dealtAssignment struct {
	Seat       string
	Assignment int
	Tasks      []wire.Task
	Begun      []string // the first attempt at each task
	Version    string   // of the host that dealt it; version 1.0.0 left it empty
	handedIn   map[int]bool
}

func (d *dealtAssignment) put() journal.Change {
	return dealEntries.Put(fmt.Sprint(d.Seat, "/", d.Assignment), d)
}

// taskOf finds what an attempt is at.
func (m *member) taskOf(a wire.Attempt) (*dealtAssignment, wire.Task, bool) {
	d := m.deals[a.Assignment]
	if d == nil || a.Item < 0 || a.Item >= len(d.Tasks) {
		return nil, wire.Task{}, false
	}
	return d, d.Tasks[a.Item], true
}

func (h *Host) load() error {
	j := h.journal
	stored, err := classEntries.All(j)
	if err != nil || len(stored) == 0 {
		return err
	}
	h.class, h.resumed = stored[0], true
	seats, errSeats := memberEntries.All(j)
	given, errGiven := assignmentEntries.All(j)
	dealt, errDealt := dealEntries.All(j)
	sent, errSent := commandEntries.All(j)
	graded, errGraded := resultEntries.All(j)
	if err := errors.Join(errSeats, errGiven, errDealt, errSent, errGraded, taskfiles.Load(j, h.taskFiles)); err != nil {
		return err
	}
	h.assignments = given
	for _, m := range seats {
		h.addMember(m)
	}
	for _, d := range dealt {
		if m := h.byID[d.Seat]; m != nil {
			m.deals[d.Assignment], d.handedIn = d, map[int]bool{}
		}
	}
	for _, s := range sent {
		if h.lastCommandID = max(h.lastCommandID, s.ID); h.byID[s.Seat] != nil {
			h.byID[s.Seat].commands = append(h.byID[s.Seat].commands, s)
		}
	}
	for _, r := range graded {
		h.addResult(markedIfEarlier(r))
	}
	return nil
}

// markedIfEarlier marks a result that a host under the earlier rules has graded.
func markedIfEarlier(r grade.Result) grade.Result {
	if r.UnderEarlierRules() && !slices.Contains(r.Marks, grade.EarlierRules) {
		r.Marks = append(r.Marks, grade.EarlierRules)
	}
	return r
}

func (h *Host) addMember(m *member) {
	m.deals, m.nameKey = map[int]*dealtAssignment{}, group.NameKey(m.Name)
	h.members, h.byID[m.ID] = append(h.members, m), m
}

// writeJournal writes to the journal. The class goes on if that fails, and the instructor is told.
func (h *Host) writeJournal(changes ...journal.Change) error {
	if h.ctx.Err() != nil {
		return &wire.Error{Trouble: wire.Ended}
	}
	if changes, h.pendingWrites = append(h.pendingWrites, changes...), nil; len(changes) == 0 {
		return nil
	}
	err := h.journal.Note(changes...)
	if h.reportTrouble(err); err == nil && store.IsAway(h.trouble) {
		h.trouble = nil
		h.changed.Raise()
	}
	return err
}

func (h *Host) reportTrouble(err error) {
	if err != nil {
		h.trouble = err
		h.changed.Raise()
	}
}
