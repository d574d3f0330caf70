package host

import (
	"slices"
	"time"

	"bogenschnell/internal/classroom/broker"
	"bogenschnell/internal/classroom/wire"
	"bogenschnell/internal/group"
)

const mostSeats = 500

func (h *Host) nameTaken(name string) bool {
	like := group.NameKey(name)
	return slices.ContainsFunc(h.members, func(m *member) bool { return !m.Removed && m.nameKey == like })
}

func (h *Host) enrol(c broker.Caller, typed string) (*member, wire.Trouble) {
	name, valid := wire.CleanName(typed)
	switch {
	case h.class.Locked:
		return nil, wire.Locked
	case !valid:
		return nil, wire.BadName
	case h.nameTaken(name):
		return nil, wire.NameTaken
	case len(h.members) >= mostSeats:
		return nil, wire.Full
	}
	m := &member{ID: c.Seat, Name: name, Assignment: h.class.ForAll, Connection: c}
	h.addMember(m)
	h.ordersChanged(m)
	h.dealingDue.Raise()
	h.keepingDue.Raise()
	_ = h.writeJournal(memberEntries.Put(m.ID, m))
	return m, ""
}

// leave frees the name of a seat that has begun nothing.
func (h *Host) leave(m *member) {
	if m == nil {
		return
	}
	m.online, m.attempt, m.status = false, wire.Attempt{}, wire.Status{}
	h.changed.Raise()
	for _, d := range m.deals {
		if slices.Max(d.Begun) != "" {
			return
		}
	}
	if m.resultCount == 0 && m.upload == nil {
		h.members = slices.DeleteFunc(h.members, func(other *member) bool { return other == m })
		delete(h.byID, m.ID)
		_ = h.writeJournal(memberEntries.Drop(m.ID))
	}
}

func (h *Host) markOnline(m *member, now time.Time) {
	h.changedSinceTick = h.changedSinceTick || !m.online
	m.lastHeard, m.online = now, true
}
