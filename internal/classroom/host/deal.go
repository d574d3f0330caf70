package host

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"

	"bogenschnell/internal/classroom/taskfiles"
	"bogenschnell/internal/classroom/wire"
	"bogenschnell/internal/version"
)

// dealLoop works out each seat's tasks in the background, since drawing an exam drives it once.
func (h *Host) dealLoop() {
	for {
		select {
		case <-h.ctx.Done():
			return
		case <-h.dealingDue:
		}
		due := map[*member]*assignment{}
		h.mu.Lock()
		for _, m := range h.members {
			if m.Assignment != 0 && !m.Removed && m.deals[m.Assignment] == nil {
				due[m] = h.assignments[m.Assignment-1]
			}
		}
		h.mu.Unlock()
		drawn := map[examKey]drawnExam{}
		for m, a := range due {
			if h.ctx.Err() == nil {
				h.dealTo(m, a, drawn)
			}
		}
	}
}

func (h *Host) dealTo(m *member, a *assignment, drawn map[examKey]drawnExam) {
	d := &dealtAssignment{Seat: m.ID, Assignment: a.ID, Begun: make([]string, len(a.Plan)), Version: version.Number, handedIn: map[int]bool{}}
	files := map[string]taskfiles.Opened{}
	var err error
	for i, p := range a.Plan {
		t := p.Task
		if a.OwnSeeds { // by the name, so that leaving and joining again draws nothing new
			sum := sha256.Sum256(fmt.Append(nil, t.Seed, "/", m.nameKey))
			t.Seed = binary.BigEndian.Uint64(sum[:]) >> 1
		}
		if p.Draw != nil {
			exam, known := drawn[examKey{a.ID, i, t.Seed}]
			if !known {
				exam = a.draw(i, t.Seed)
				drawn[examKey{a.ID, i, t.Seed}] = exam
			}
			if err = exam.err; err != nil {
				break
			}
			var s taskfiles.Opened
			if t.Files, s, err = taskfiles.Open(wire.Encode(exam.scenario.Files())); err != nil {
				break
			}
			t.Lesson, t.Seed, files[t.Files] = exam.lesson, exam.seed, s
		}
		d.Tasks = append(d.Tasks, t)
	}
	h.mu.Lock()
	defer h.mu.Unlock()
	if h.reportTrouble(err); err == nil {
		m.deals[a.ID] = d
		_ = h.writeJournal(append(h.addTaskFiles(files), d.put())...)
		h.ordersChanged(m)
	}
}
