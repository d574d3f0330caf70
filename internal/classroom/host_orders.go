package classroom

import (
	"encoding/json"
	"time"

	"bogenschnell/engine"
	"bogenschnell/internal/classroom/broker"
)

// touch notes that the orders of some seats have changed.
func (h *Host) touch(changed ...*member) {
	h.revision++
	for _, m := range changed {
		m.revision, h.unsent[m] = h.revision, true
	}
	h.toSend.raise()
	h.changed.raise()
}

// revisionOf is above any that a seat got before a restart.
func (h *Host) revisionOf(m *member) uint64 { return max(m.revision, uint64(h.class.Starts)<<32) }

func (h *Host) ordersFor(m *member) *orders {
	o := &orders{Revision: h.revisionOf(m)}
	switch {
	case m.Removed:
		o.Over = Removed
		return o
	case h.class.ended:
		o.Over = Ended
		return o
	}
	o.Paused, o.Watched = h.class.Paused, h.mirror.Seat == m.ID
	if d := m.deals[m.Assignment]; d != nil {
		a := h.assignments[d.Assignment-1]
		o.Work = work{a.ID, a.Title, a.Held, d.Tasks}
	} else {
		o.Dealing = m.Assignment != 0
	}
	for _, s := range m.sent {
		if !s.Answered {
			o.Commands = append(o.Commands, command{s.ID, s.Attempt, s.Command})
		}
	}
	return o
}

func (h *Host) send() {
	for {
		select {
		case <-h.ctx.Done():
			return
		case <-h.toSend:
			h.sendOrders()
		}
	}
}

func (h *Host) sendOrders() {
	due := map[broker.Lane]*orders{}
	h.mu.Lock()
	for m := range h.unsent {
		due[broker.Lane{Class: h.class.Identity.Code.Class, Seat: m.ID}] = h.ordersFor(m)
	}
	clear(h.unsent)
	h.mu.Unlock()
	for lane, o := range due {
		_ = h.hub.Publish(lane.Orders(), encode(*o)) // the seat's next knock fetches what is lost
	}
}

// tick gathers the seats' reports into one notification, and notices who has fallen silent.
func (h *Host) tick() {
	ticker := time.NewTicker(statusInterval)
	defer ticker.Stop()
	for {
		select {
		case <-h.ctx.Done():
			return
		case <-ticker.C:
		}
		now := time.Now()
		h.mu.Lock()
		for _, m := range h.members {
			if m.online && now.Sub(m.heard) > silence {
				m.online, h.news = false, true
			}
		}
		if h.gate.sweep(now); h.news {
			h.changed.raise()
		}
		h.news = false
		_ = h.note() // it is in the state's Trouble
		h.mu.Unlock()
	}
}

// hear takes a seat's message and gives the answer, if there is one at once.
func (h *Host) hear(m *member, topic broker.Topic, data []byte, later func([]byte)) []byte {
	switch topic {
	case broker.Status:
		if r := (report{}); json.Unmarshal(data, &r) == nil {
			h.hearReport(m, r)
		}
	case broker.View:
		if f := (frame{}); h.mirror.Seat == m.ID && json.Unmarshal(data, &f) == nil {
			h.hearFrame(m, &f)
		}
	case broker.Files:
		if r := (filesRequest{}); json.Unmarshal(data, &r) == nil {
			return h.chunkOfFiles(m, r)
		}
	case broker.HandIn:
		if p := (parcel{}); json.Unmarshal(data, &p) == nil {
			return h.hearParcel(m, p, later)
		}
	}
	return nil
}

// shelved finds the scenario of an attempt. It is nil unless it was dealt to this seat.
func (h *Host) shelved(m *member, a attempt) shelved {
	_, t, _ := m.taskOf(a)
	return h.shelf[t.Files]
}

func (h *Host) hearReport(m *member, r report) {
	const longestID = 64
	if s := h.shelved(m, r.Attempt).scenario; r.Attempt.ID == "" || s == nil {
		r.Attempt, r.Status = attempt{}, Status{}
	} else if len(r.Attempt.ID) > longestID || !r.Status.drawable(&s.Setup) {
		return
	} else if d := m.deals[r.Attempt.Assignment]; d.Begun[r.Attempt.Item] == "" {
		d.Begun[r.Attempt.Item] = r.Attempt.ID
		_ = h.note(d.put())
	}
	for i, f := range r.Status.Findings {
		r.Status.Findings[i].What = clipped(f.What)
	}
	h.news = h.news || r.Attempt != m.attempt || r.Attempt.ID != ""
	m.attempt, m.status = r.Attempt, r.Status
	h.settle(m, r.Attempt.ID, r.Outcomes)
}

func (h *Host) hearFrame(m *member, f *frame) {
	if s := h.shelved(m, m.attempt).scenario; s != nil && f.Attempt == m.attempt.ID && f.drawable(&s.Setup) {
		f.View.Signals = engine.SightingOf(f.Seen...)
		h.mirror.Run, h.mirror.Scenario, h.mirror.View = f.Attempt, s, f.View
	}
}

func (h *Host) chunkOfFiles(m *member, r filesRequest) []byte {
	data := h.shelved(m, attempt{Assignment: r.Assignment, Item: r.Item}).data
	if r.Offset < 0 || r.Offset > len(data) {
		return nil
	}
	return data[r.Offset:min(len(data), r.Offset+chunkSize)]
}
