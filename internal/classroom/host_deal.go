package classroom

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"

	"bogenschnell/internal/study"
	"bogenschnell/internal/version"
	"bogenschnell/lessons"
)

// deal works out each seat's tasks in the background, since drawing an exam drives it once.
func (h *Host) deal() {
	for {
		select {
		case <-h.ctx.Done():
			return
		case <-h.toDeal:
		}
		due := map[*member]*assignment{}
		h.mu.Lock()
		for _, m := range h.members {
			if m.Assignment != 0 && !m.Removed && m.deals[m.Assignment] == nil {
				due[m] = h.assignments[m.Assignment-1]
			}
		}
		h.mu.Unlock()
		drawn := map[draw]drawnExam{}
		for m, a := range due {
			if h.ctx.Err() == nil {
				h.dealTo(m, a, drawn)
			}
		}
	}
}

type draw struct {
	variant lessons.Variant
	seed    uint64
}

type drawnExam struct {
	scenario *lessons.Scenario
	lesson   string
	err      error
}

func (h *Host) dealTo(m *member, a *assignment, drawn map[draw]drawnExam) {
	d := &deal{Seat: m.ID, Assignment: a.ID, Begun: make([]string, len(a.Plan)), Version: version.Number, handed: map[int]bool{}}
	shelf := map[string]shelved{}
	var err error
	for _, p := range a.Plan {
		t := p.Task
		if a.OwnSeeds { // by the name, so that leaving and joining again draws nothing new
			sum := sha256.Sum256(fmt.Append(nil, t.Seed, "/", m.likeness))
			t.Seed = binary.BigEndian.Uint64(sum[:]) >> 1
		}
		if p.Draw != nil {
			exam, known := drawn[draw{*p.Draw, t.Seed}]
			if !known {
				exam.scenario, exam.lesson, exam.err = study.Exam(*p.Draw, t.Seed)
				drawn[draw{*p.Draw, t.Seed}] = exam
			}
			if err = exam.err; err != nil {
				break
			}
			var s shelved
			if t.Files, s, err = shelve(encode(exam.scenario.Files())); err != nil {
				break
			}
			t.Lesson, shelf[t.Files] = exam.lesson, s
		}
		d.Tasks = append(d.Tasks, t)
	}
	h.mu.Lock()
	defer h.mu.Unlock()
	if h.complain(err); err == nil {
		m.deals[a.ID] = d
		_ = h.note(append(h.stock(shelf), d.put())...)
		h.touch(m)
	}
}
