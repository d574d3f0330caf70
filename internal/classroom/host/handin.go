package host

import (
	"errors"
	"runtime"

	"bogenschnell/assets/text"
	"bogenschnell/internal/classroom/grade"
	"bogenschnell/internal/classroom/wire"
	"bogenschnell/internal/live"
	"bogenschnell/internal/record"
	"bogenschnell/internal/store"
)

const (
	mostResults = 1000 // of one seat
	beingGraded = -1
)

// graderCount leaves half of the processor to the screens and the network.
func graderCount() int { return max(1, runtime.GOMAXPROCS(0)/2) }

// upload is the one run that a seat is handing in.
type upload struct {
	run      string
	size     int
	data     []byte
	rejected bool
}

func (h *Host) receiptOf(r grade.Result) []byte {
	receipt := &wire.Receipt{Score: r.Score, Passed: r.Passed, Marks: r.Marks}
	if v, ofExam := grade.Verdict(h.results, r.Trainee, r.Assignment); ofExam && v.Driven == v.Runs {
		receipt.Verdict = &v
	}
	return wire.Encode(wire.ChunkAnswer{Receipt: receipt})
}

func rejection() []byte { return wire.Encode(wire.ChunkAnswer{Receipt: &wire.Receipt{Rejected: true}}) }

// handleRunChunk answers the last chunk only when the run is on the disk. Until the
// seat has that answer it goes on asking, and the run's id keeps it from counting twice.
func (h *Host) handleRunChunk(m *member, p wire.RunChunk, later func([]byte)) []byte {
	at, known := h.resultIndex[p.Run]
	switch u := m.upload; {
	case known && at != beingGraded && h.results[at].Seat == m.ID:
		return h.receiptOf(h.results[at])
	case known && at != beingGraded, p.Size <= 0, p.Size > wire.MostRunBytes, m.resultCount >= mostResults, u != nil && u.run == p.Run && u.rejected:
		return rejection()
	case known || u != nil && !u.rejected && len(u.data) == u.size:
		return wire.Encode(wire.ChunkAnswer{Have: p.Size})
	case u == nil || u.run != p.Run || u.size != p.Size:
		m.upload = &upload{run: p.Run, size: p.Size}
	}
	u := m.upload
	if p.Offset == len(u.data) && len(u.data)+len(p.Data) <= u.size {
		u.data = append(u.data, p.Data...)
	}
	if len(u.data) < u.size {
		return wire.Encode(wire.ChunkAnswer{Have: len(u.data)})
	}
	h.recordOutcomes(m, m.attempt.ID, p.Outcomes)
	h.resultIndex[p.Run] = beingGraded
	terms, place := h.termsOf(m, p.Attempt)
	h.workers.Go(func() { later(h.gradeUpload(m, u, terms, place)) })
	return nil
}

// termsOf gives what the seat was asked for, and a result that holds only where it belongs.
func (h *Host) termsOf(m *member, a wire.Attempt) (*grade.Terms, grade.Result) {
	terms, place := &grade.Terms{}, grade.Result{Seat: m.ID}
	place.Trainee = m.Name
	if d, t, dealt := m.taskOf(a); dealt && h.taskFiles[t.Files].Scenario != nil {
		terms = &grade.Terms{
			Files: new(h.taskFiles[t.Files].Scenario.Files()), Seed: t.Seed, Mode: t.Mode, Lesson: t.Lesson, UnderEarlierRules: d.Version == "",
			Restarted: t.Mode == record.Exam && (d.handedIn[a.Item] || d.Begun[a.Item] != "" && d.Begun[a.Item] != a.ID),
		}
		place.Assignment, place.Item, place.Task = a.Assignment, a.Item, h.assignments[a.Assignment-1].Items[a.Item]
		place.Exam = h.assignments[a.Assignment-1].Terms
	}
	for _, s := range m.commands {
		if s.Attempt == a.ID && a.ID != "" {
			terms.Sent = append(terms.Sent, grade.Injection{
				Injection: s.Command.Injection, Confirmed: s.Answered && len(s.Refusal) == 0, Time: s.Time,
				Planned: s.Command.Trigger == live.AtKm || s.Command.Trigger == live.AtDataPoint,
			})
		}
	}
	return terms, place
}

func (h *Host) gradeUpload(m *member, u *upload, terms *grade.Terms, place grade.Result) (answer []byte) {
	h.gradingSlots <- struct{}{}
	claimed, err := grade.Unpack(u.data)
	unreadable := err != nil || claimed.ID != u.run
	var result grade.Result
	if !unreadable {
		result, err = h.gradeAndStore(claimed, terms, place)
	}
	<-h.gradingSlots

	h.mu.Lock()
	defer h.mu.Unlock()
	delete(h.resultIndex, u.run)
	m.upload = nil
	switch {
	case unreadable:
		m.upload = &upload{run: u.run, size: u.size, rejected: true}
		return rejection()
	case err == nil:
		h.addResult(result)
		return h.receiptOf(result)
	case h.ctx.Err() == nil:
		h.reportTrouble(err)
	}
	return wire.Encode(wire.ChunkAnswer{Have: u.size}) // the seat keeps it, and tries again
}

// gradeAndStore grades a run and writes it to the store and the journal. A kill between the two is mended by the seat's next try.
func (h *Host) gradeAndStore(claimed *record.Run, terms *grade.Terms, place grade.Result) (grade.Result, error) {
	named := *claimed
	named.Trainee, named.Title = place.Trainee, wire.Clip(claimed.Title)
	run, result, err := grade.Again(h.ctx, &named, terms)
	if err != nil {
		return result, err
	}
	result.Seat, result.Assignment, result.Item, result.Exam = place.Seat, place.Assignment, place.Item, place.Exam
	if result.Task = wire.Clip(result.Task); place.Task != nil {
		result.Task = place.Task
	}
	h.mu.Lock()
	class := h.class
	h.mu.Unlock()
	if _, err := h.store.HandIn(class.Group, run, result.HandIn(class.occasion())); err != nil {
		return result, err
	}
	return result, h.journal.Commit(resultEntries.Put(result.ID, result))
}

func (h *Host) addResult(r grade.Result) {
	h.resultIndex[r.ID], h.results = len(h.results), append(h.results, r)
	if m := h.byID[r.Seat]; m != nil {
		if m.resultCount++; m.deals[r.Assignment] != nil {
			m.deals[r.Assignment].handedIn[r.Item] = true
		}
	}
	if len(h.results) == 1 {
		h.keepingDue.Raise()
	}
	h.changed.Raise()
}

// TakeIn grades runs that were exported at home, and adds those that the class does not have yet.
// That takes a while, so a screen calls it from a goroutine.
func (h *Host) TakeIn(runs []*record.Run) (added int, err error) {
	for _, run := range runs {
		h.mu.Lock()
		_, known := h.resultIndex[run.ID]
		over := h.ctx.Err() != nil
		if !known && !over {
			h.resultIndex[run.ID] = beingGraded
			h.workers.Add(1)
		}
		h.mu.Unlock()
		if over {
			return added, &wire.Error{Trouble: wire.Ended}
		}
		if known {
			continue
		}
		if err := h.takeIn(run); err != nil {
			return added, err
		}
		added++
	}
	return added, nil
}

func (h *Host) takeIn(run *record.Run) error {
	defer h.workers.Done()
	var place grade.Result
	var valid bool
	if place.Trainee, valid = wire.CleanName(run.Trainee); !valid {
		place.Trainee = text.In(text.German).T("class.nameless")
	}
	result, err := h.gradeAndStore(run, nil, place)
	h.mu.Lock()
	defer h.mu.Unlock()
	if delete(h.resultIndex, run.ID); err == nil {
		h.addResult(result)
	}
	return err
}

// Run reads the whole of a result from the store, for a chart or a replay.
func (h *Host) Run(id string) (*record.Run, error) {
	if h.ctx.Err() == nil {
		return h.store.Run(id)
	}
	db, err := store.Open(h.folder)
	if err != nil {
		return nil, err
	}
	run, err := db.Run(id)
	return run, errors.Join(err, db.Close())
}
