package host

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"time"

	"bogenschnell/internal/classroom/grade"
	"bogenschnell/internal/classroom/journal"
	"bogenschnell/internal/classroom/wire"
	"bogenschnell/internal/group"
	"bogenschnell/internal/store"
)

// occasion names the class in the store. The public part of its code makes it unique.
func (c *classRecord) occasion() group.Occasion {
	return group.Occasion(fmt.Sprint("class-", c.Identity.Code.Class, "-", c.Started.Unix()))
}

// keptClass is the class as the store keeps it. It reports false if nobody has come yet.
func keptClass(c classRecord, seats []*member, given []*assignment, results int) (kept group.Class, worthKeeping bool) {
	kept = group.Class{ID: c.occasion(), Group: c.Group, Started: c.Started}
	for _, m := range seats {
		if !m.Removed {
			kept.Trainees = append(kept.Trainees, m.Name)
		}
	}
	for _, a := range given {
		kept.Assignments = append(kept.Assignments, group.Assignment{Title: a.Title, Items: a.Items})
	}
	return kept, len(seats) > 0 || results > 0
}

// keepLoop writes the class to the store when it has changed, and follows the members of its group.
func (h *Host) keepLoop() {
	const rosterInterval = 3 * time.Second
	ticker := time.NewTicker(rosterInterval)
	defer ticker.Stop()
	for {
		select {
		case <-h.ctx.Done():
			return
		case <-h.keepingDue:
			h.keep()
		case <-ticker.C:
		}
		h.readRoster()
	}
}

// keep does not stop the class if it fails, since the next try writes all of it.
func (h *Host) keep() {
	h.mu.Lock()
	kept, worthKeeping := keptClass(h.class, h.members, h.assignments, len(h.results))
	h.mu.Unlock()
	if !worthKeeping {
		return
	}
	err := h.store.SaveClass(kept)
	h.mu.Lock()
	defer h.mu.Unlock()
	h.reportTrouble(err)
}

func (h *Host) readRoster() {
	h.mu.Lock()
	id := h.class.Group
	h.mu.Unlock()
	if id == 0 {
		return
	}
	g, errGroup := h.store.Group(id)
	members, errMembers := h.store.Members(id)
	if errGroup == nil && errMembers == nil { // or else the last ones hold
		h.mu.Lock()
		defer h.mu.Unlock()
		h.groupName, h.roster = g.Name, members
	}
}

// namesToPick lists the members who have no seat, for one who knocks under a name that is not on the list.
func (h *Host) namesToPick(typed string) (names []string) {
	const mostNames = 300 // so that the answer fits into one message
	seated := map[string]bool{}
	for _, m := range h.members {
		seated[m.nameKey] = seated[m.nameKey] || !m.Removed
	}
	isSeated := func(name string) bool { return seated[group.NameKey(name)] }
	for _, m := range h.roster {
		if h.class.Locked || m.IsCalled(typed) {
			return nil
		}
		if len(names) < mostNames && !isSeated(m.Name) && !slices.ContainsFunc(m.Spellings, isSeated) {
			names = append(names, m.Name)
		}
	}
	return names
}

// keepJournal brings the store up to the unfinished class of a journal, which a kill or an earlier version may have left behind.
func keepJournal(j *journal.Journal, db *store.DB) (group.Class, error) {
	class, errClass := classEntries.All(j)
	seats, errSeats := memberEntries.All(j)
	given, errGiven := assignmentEntries.All(j)
	graded, errGraded := resultEntries.All(j)
	if err := errors.Join(errClass, errSeats, errGiven, errGraded); err != nil || len(class) == 0 {
		return group.Class{}, err
	}
	kept, worthKeeping := keptClass(class[0], seats, given, len(graded))
	if !worthKeeping {
		return kept, nil
	}
	var handIns []store.RunHandIn
	for _, r := range graded {
		r = markedIfEarlier(r)
		handIns = append(handIns, store.RunHandIn{Run: r.ID, HandIn: r.HandIn(kept.ID)})
	}
	return kept, db.SaveClass(kept, handIns...)
}

// WithoutJournal makes a change to the store during which no class can run. If the unfinished class
// holds a name or a run that the change deletes, it is first kept and ended, so that its journal is gone too.
func WithoutJournal(folder string, db *store.DB, deletes func(name string, at time.Time) bool, change func() error) error {
	if _, err := os.Stat(journalPath(folder)); err != nil {
		return change()
	}
	j, err := journal.Open(journalPath(folder))
	if errors.Is(err, journal.ErrInUse) {
		return &wire.Error{Trouble: wire.StillHosting}
	} else if err != nil {
		return err
	}
	kept, errKept := keepJournal(j, db)
	seats, errSeats := memberEntries.All(j)
	graded, errGraded := resultEntries.All(j)
	if err := errors.Join(errKept, errSeats, errGraded); err != nil {
		return errors.Join(err, j.Close())
	}
	if slices.ContainsFunc(seats, func(m *member) bool { return deletes(m.Name, kept.Started) }) ||
		slices.ContainsFunc(graded, func(r grade.Result) bool { return deletes(r.Trainee, r.Finished) }) {
		if err := j.Discard(); err != nil {
			return err
		}
		return change()
	}
	return errors.Join(j.Scrub(), change(), j.Close())
}

// Kept is the state in which a class of the store was left. It reads all of its runs.
func Kept(db *store.DB, c group.Class) (State, error) {
	s := State{Code: string(c.ID), Started: c.Started, Closed: true}
	for _, name := range c.Trainees {
		s.Seats = append(s.Seats, SeatState{Name: name})
	}
	for i, a := range c.Assignments {
		s.Assignments = append(s.Assignments, AssignmentState{ID: i + 1, Title: a.Title, Items: a.Items})
	}
	if g, err := db.Group(c.Group); err == nil {
		s.Group = g.Name
	}
	entries, err := db.HandedIn(c.ID)
	for _, e := range entries {
		run, err := db.Run(e.ID)
		if err != nil {
			return s, err
		}
		s.Results = append(s.Results, grade.Kept(run, e.HandIn))
	}
	return s, err
}
