package host

import (
	"bogenschnell/internal/classroom/broker"
	"bogenschnell/internal/classroom/wire"
)

// ordersChanged notes that the orders of some seats have changed.
func (h *Host) ordersChanged(changed ...*member) {
	h.revision++
	for _, m := range changed {
		m.revision, h.ordersUnsent[m] = h.revision, true
	}
	h.ordersDue.Raise()
	h.changed.Raise()
}

// revisionOf is above any that a seat got before a restart.
func (h *Host) revisionOf(m *member) uint64 { return max(m.revision, uint64(h.class.Starts)<<32) }

func (h *Host) ordersFor(m *member) *wire.Orders {
	o := &wire.Orders{Revision: h.revisionOf(m)}
	switch {
	case m.Removed:
		o.Over = wire.Removed
		return o
	case h.class.ended:
		o.Over = wire.Ended
		return o
	}
	o.Paused, o.Watched = h.class.Paused, h.mirror.Seat == m.ID
	if d := m.deals[m.Assignment]; d != nil {
		a := h.assignments[d.Assignment-1]
		o.Work = wire.Work{Assignment: a.ID, Title: a.Title, Held: a.Held, Tasks: d.Tasks}
	} else {
		o.Dealing = m.Assignment != 0
	}
	for _, s := range m.commands {
		if !s.Answered {
			o.Commands = append(o.Commands, wire.Command{ID: s.ID, Attempt: s.Attempt, Command: s.Command})
		}
	}
	return o
}

func (h *Host) sendLoop() {
	for {
		select {
		case <-h.ctx.Done():
			return
		case <-h.ordersDue:
			h.sendOrders()
		}
	}
}

func (h *Host) sendOrders() {
	due := map[broker.Lane]*wire.Orders{}
	h.mu.Lock()
	for m := range h.ordersUnsent {
		due[broker.Lane{Class: h.class.Identity.Code.Class, Seat: m.ID}] = h.ordersFor(m)
	}
	clear(h.ordersUnsent)
	h.mu.Unlock()
	for lane, o := range due {
		_ = h.hub.Publish(lane.Orders(), wire.Encode(*o)) // the seat's next knock fetches what is lost
	}
}
