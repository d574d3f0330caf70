package host

import (
	"slices"
	"strconv"

	"bogenschnell/internal/classroom/journal"
	"bogenschnell/internal/classroom/wire"
)

// membersByID finds seats by their ids; nil is all.
func (h *Host) membersByID(ids []string) (found []*member, err error) {
	if ids == nil {
		return slices.DeleteFunc(slices.Clone(h.members), func(m *member) bool { return m.Removed }), nil
	}
	for _, id := range ids {
		m := h.byID[id]
		if m == nil || m.Removed {
			return nil, &wire.Error{Trouble: wire.NoSuchSeat, About: id}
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
	changes := []journal.Change{classEntries.Put("", h.class)}
	for _, a := range h.assignments {
		if a.Held {
			a.Held = false
			changes = append(changes, assignmentEntries.Put(strconv.Itoa(a.ID), a))
		}
	}
	h.ordersChanged(h.members...)
	return h.writeJournal(changes...)
}

// Pause stops all seats until [Host.Start].
func (h *Host) Pause() error {
	h.mu.Lock()
	defer h.mu.Unlock()
	h.class.Paused = true
	h.ordersChanged(h.members...)
	return h.writeJournal(classEntries.Put("", h.class))
}

// Lock keeps new seats out, or lets them in again. Those that have joined can always come back.
func (h *Host) Lock(locked bool) error {
	h.mu.Lock()
	defer h.mu.Unlock()
	h.class.Locked = locked
	h.changed.Raise()
	return h.writeJournal(classEntries.Put("", h.class))
}

// Remove takes a seat's rights away, and frees its name. Its results stay.
func (h *Host) Remove(seat string) error {
	h.mu.Lock()
	defer h.mu.Unlock()
	if _, err := h.membersByID([]string{seat}); err != nil {
		return err
	}
	m := h.byID[seat]
	m.Removed, m.online, m.attempt, m.status = true, false, wire.Attempt{}, wire.Status{}
	h.ordersChanged(m)
	go h.hub.Kick(m.Connection)
	return h.writeJournal(memberEntries.Put(m.ID, m))
}

// Readmit lets a removed seat join again.
func (h *Host) Readmit(seat string) error {
	h.mu.Lock()
	defer h.mu.Unlock()
	m := h.byID[seat]
	switch {
	case m == nil || !m.Removed:
		return &wire.Error{Trouble: wire.NoSuchSeat, About: seat}
	case h.nameTaken(m.Name):
		return &wire.Error{Trouble: wire.NameTaken, About: m.Name}
	}
	m.Removed, m.Assignment = false, max(m.Assignment, h.class.ForAll)
	h.ordersChanged(m)
	h.dealingDue.Raise()
	return h.writeJournal(memberEntries.Put(m.ID, m))
}

// Watch has one seat send its view for [Host.Mirror]. The empty id ends that.
func (h *Host) Watch(seat string) {
	h.mu.Lock()
	defer h.mu.Unlock()
	for _, id := range []string{h.mirror.Seat, seat} {
		if m := h.byID[id]; m != nil {
			h.ordersChanged(m)
		}
	}
	h.mirror = Mirror{Seat: seat}
}
