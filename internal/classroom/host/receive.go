package host

import (
	"encoding/json"

	"bogenschnell/engine"
	"bogenschnell/internal/classroom/broker"
	"bogenschnell/internal/classroom/taskfiles"
	"bogenschnell/internal/classroom/wire"
)

// handleMessage takes a seat's message and gives the answer, if there is one at once.
func (h *Host) handleMessage(m *member, topic broker.Topic, data []byte, later func([]byte)) []byte {
	switch topic {
	case broker.Status:
		if r := (wire.Report{}); json.Unmarshal(data, &r) == nil {
			h.handleReport(m, r)
		}
	case broker.View:
		if f := (wire.Frame{}); h.mirror.Seat == m.ID && json.Unmarshal(data, &f) == nil {
			h.handleFrame(m, &f)
		}
	case broker.Files:
		if r := (wire.FilesRequest{}); json.Unmarshal(data, &r) == nil {
			return h.chunkOfFiles(m, r)
		}
	case broker.HandIn:
		if p := (wire.RunChunk{}); json.Unmarshal(data, &p) == nil {
			return h.handleRunChunk(m, p, later)
		}
	}
	return nil
}

// filesOf finds the scenario of an attempt. It is nil unless it was dealt to this seat.
func (h *Host) filesOf(m *member, a wire.Attempt) taskfiles.Opened {
	_, t, _ := m.taskOf(a)
	return h.taskFiles[t.Files]
}

func (h *Host) handleReport(m *member, r wire.Report) {
	const longestID = 64
	if s := h.filesOf(m, r.Attempt).Scenario; r.Attempt.ID == "" || s == nil {
		r.Attempt, r.Status = wire.Attempt{}, wire.Status{}
	} else if len(r.Attempt.ID) > longestID || !r.Status.Drawable(&s.Setup) {
		return
	} else if d := m.deals[r.Attempt.Assignment]; d.Begun[r.Attempt.Item] == "" {
		d.Begun[r.Attempt.Item] = r.Attempt.ID
		_ = h.writeJournal(d.put())
	}
	for i, f := range r.Status.Findings {
		r.Status.Findings[i].What = wire.Clip(f.What)
	}
	h.changedSinceTick = h.changedSinceTick || r.Attempt != m.attempt || r.Attempt.ID != ""
	m.attempt, m.status = r.Attempt, r.Status
	h.recordOutcomes(m, r.Attempt.ID, r.Outcomes)
}

func (h *Host) handleFrame(m *member, f *wire.Frame) {
	if s := h.filesOf(m, m.attempt).Scenario; s != nil && f.Attempt == m.attempt.ID && f.Drawable(&s.Setup) {
		f.View.Signals = engine.SightingOf(f.Seen...)
		h.mirror.Run, h.mirror.Scenario, h.mirror.View = f.Attempt, s, f.View
	}
}

func (h *Host) chunkOfFiles(m *member, r wire.FilesRequest) []byte {
	data := h.filesOf(m, wire.Attempt{Assignment: r.Assignment, Item: r.Item}).JSON
	if r.Offset < 0 || r.Offset > len(data) {
		return nil
	}
	return data[r.Offset:min(len(data), r.Offset+wire.ChunkSize)]
}
