package classroom

import (
	"slices"
	"strconv"
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/internal/classroom/journal"
	"bogenschnell/internal/live"
)

// chosen finds seats by their ids; nil is all.
func (h *Host) chosen(ids []string) (found []*member, err error) {
	if ids == nil {
		return slices.DeleteFunc(slices.Clone(h.members), func(m *member) bool { return m.Removed }), nil
	}
	for _, id := range ids {
		m := h.byID[id]
		if m == nil || m.Removed {
			return nil, &Error{Trouble: NoSuchSeat, About: id}
		}
		if !slices.Contains(found, m) {
			found = append(found, m)
		}
	}
	return found, nil
}

// Start releases the held assignments, and ends a pause.
func (h *Host) Start() error {
	h.mu.Lock()
	defer h.mu.Unlock()
	h.class.Paused = false
	changes := []journal.Change{classes.Put("", h.class)}
	for _, a := range h.assignments {
		if a.Held {
			a.Held = false
			changes = append(changes, assignments.Put(strconv.Itoa(a.ID), a))
		}
	}
	h.touch(h.members...)
	return h.note(changes...)
}

// Pause stops all seats until [Host.Start].
func (h *Host) Pause() error {
	h.mu.Lock()
	defer h.mu.Unlock()
	h.class.Paused = true
	h.touch(h.members...)
	return h.note(classes.Put("", h.class))
}

// Lock keeps new seats out, or lets them in again. Those that have joined can always come back.
func (h *Host) Lock(locked bool) error {
	h.mu.Lock()
	defer h.mu.Unlock()
	h.class.Locked = locked
	h.changed.raise()
	return h.note(classes.Put("", h.class))
}

// Remove takes a seat's rights away, and frees its name. Its results stay.
func (h *Host) Remove(seat string) error {
	h.mu.Lock()
	defer h.mu.Unlock()
	if _, err := h.chosen([]string{seat}); err != nil {
		return err
	}
	m := h.byID[seat]
	m.Removed, m.online, m.attempt, m.status = true, false, attempt{}, Status{}
	h.touch(m)
	go h.hub.Kick(m.Connection)
	return h.note(members.Put(m.ID, m))
}

// Readmit lets a removed seat join again.
func (h *Host) Readmit(seat string) error {
	h.mu.Lock()
	defer h.mu.Unlock()
	m := h.byID[seat]
	switch {
	case m == nil || !m.Removed:
		return &Error{Trouble: NoSuchSeat, About: seat}
	case h.nameTaken(m.Name):
		return &Error{Trouble: NameTaken, About: m.Name}
	}
	m.Removed, m.Assignment = false, max(m.Assignment, h.class.ForAll)
	h.touch(m)
	h.toDeal.raise()
	return h.note(members.Put(m.ID, m))
}

// Watch has one seat send its view for [Host.Mirror]. The empty id ends that.
func (h *Host) Watch(seat string) {
	h.mu.Lock()
	defer h.mu.Unlock()
	for _, id := range []string{h.mirror.Seat, seat} {
		if m := h.byID[id]; m != nil {
			h.touch(m)
		}
	}
	h.mirror = Mirror{Seat: seat}
}

// Sent is a command to one seat, and what came of it.
type Sent struct {
	ID       int
	Command  live.Command
	Answered bool
	Refusal  text.Local // empty if the run has taken it
}

type sending struct {
	Sent
	Seat    string
	Attempt string        // empty if it never left the host
	Time    time.Duration // of the run, when it was taken
	Lapsed  bool          // the host closed it, so the seat's own answer may yet come with the run
}

func (s sending) put() journal.Change { return sendings.Put(s.Seat+"/"+strconv.Itoa(s.ID), s) }

// Inject sends a command to the runs that these seats are driving, or all for nil.
// Each seat's answer turns up in [SeatState.Commands], under the id that is given here.
func (h *Host) Inject(seats []string, c live.Command) (int, error) {
	h.mu.Lock()
	defer h.mu.Unlock()
	chosen, err := h.chosen(seats)
	if err != nil {
		return 0, err
	}
	h.commands++
	var changes []journal.Change
	for _, m := range chosen {
		s := sending{Sent: Sent{ID: h.commands, Command: c}, Seat: m.ID}
		if refusal := m.cannotTakeCommand(); refusal != nil {
			s.Answered, s.Refusal = true, text.Everywhere(*refusal)
		} else {
			s.Attempt = m.attempt.ID
		}
		m.sent, changes = append(m.sent, s), append(changes, s.put())
	}
	h.touch(chosen...) // they leave once the lock is free, so after the journal has them
	return h.commands, h.note(changes...)
}

func (m *member) cannotTakeCommand() *text.Message {
	const mostOpen = 20
	open, inRun := 0, 0
	for _, s := range m.sent {
		if s.Attempt == m.attempt.ID {
			if inRun++; !s.Answered {
				open++
			}
		}
	}
	switch {
	case !m.online:
		return new(text.M("class.refusal.offline"))
	case m.attempt.ID == "":
		return new(text.M("class.refusal.not-driving"))
	case open >= mostOpen || inRun >= mostCommand:
		return new(text.M("class.refusal.too-many"))
	default:
		return nil
	}
}

// settle takes a seat's answers, and closes the commands for runs that it drives no more.
func (h *Host) settle(m *member, driving string, outcomes []outcome) {
	for i := range m.sent {
		s := &m.sent[i]
		if s.Answered && !s.Lapsed {
			continue
		}
		if at := slices.IndexFunc(outcomes, func(o outcome) bool { return o.ID == s.ID }); at >= 0 {
			s.Time, s.Refusal, s.Lapsed = outcomes[at].Time, clipped(outcomes[at].Refusal), false
		} else if s.Attempt != driving && !s.Lapsed {
			s.Refusal, s.Lapsed = text.Everywhere(text.M("class.refusal.not-driving")), true
		} else {
			continue
		}
		// A whole room answers at once, so this waits for the next tick and knock. After a kill, the seats answer again.
		s.Answered, h.revision = true, h.revision+1
		m.revision, h.news, h.unwritten = h.revision, true, append(h.unwritten, s.put())
	}
}
