package seat

import (
	"cmp"
	"encoding/json"
	"errors"
	"slices"

	"bogenschnell/internal/classroom/broker"
	"bogenschnell/internal/classroom/taskfiles"
	"bogenschnell/internal/classroom/wire"
	"bogenschnell/internal/record"
	"bogenschnell/internal/store"
)

// chunksPerSecond is how many chunks a seat moves in a second, well within the host's limit.
const chunksPerSecond = 40

// HandIn ends the run that was begun. When it returns, the run is in the outbox on the
// disk; from there it goes into the seat's own store and, exactly once, to the host.
func (s *Seat) HandIn(run *record.Run) error {
	s.journalMu.Lock()
	defer s.journalMu.Unlock()
	s.mu.Lock()
	d, own := s.active, *run
	twice := slices.ContainsFunc(s.outbox, func(l outboxEntry) bool { return l.Run == run.ID })
	l := outboxEntry{Run: run.ID}
	if d != nil {
		l.Attempt, l.Outcomes = d.attempt, s.unconfirmedOutcomes(d.outcomes)
		own.Trainee, own.Mode, own.Lesson = cmp.Or(own.Trainee, s.membership.Name), d.task.Mode, d.task.Lesson
	}
	s.mu.Unlock()
	if twice {
		return nil
	} else if d == nil {
		return &wire.Error{Trouble: wire.NoSuchTask}
	}
	var err error
	if l.Packed, err = own.Pack(); err != nil {
		return err
	}
	if err := s.writeJournal(true, outboxEntries.Put(l.Run, l), checkpointEntries.Drop("")); err != nil {
		return err
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	s.outbox, s.active = append(s.outbox, l), nil
	s.transferDue.Raise()
	s.reportDue.Raise()
	s.changed.Raise()
	return nil
}

// transferLoop moves what is too large for one message. What fails is tried again after the next knock.
func (s *Seat) transferLoop() {
	for {
		s.loadAssignment()
		s.mu.Lock()
		outbox := slices.Clone(s.outbox)
		s.mu.Unlock()
		for i, l := range outbox {
			if l.Packed != nil {
				s.deliver(i, l)
			}
		}
		select {
		case <-s.ctx.Done():
			return
		case <-s.transferDue:
		}
	}
}

func (s *Seat) requestChunk(topic broker.Topic, data []byte) ([]byte, error) {
	conn := s.liveConnection()
	if conn == nil {
		return nil, &wire.Error{Trouble: wire.Unreachable}
	}
	if err := s.chunkRate.Wait(s.ctx); err != nil {
		return nil, err
	}
	return request(s.ctx, conn, s.membership.lane().Up(topic), data)
}

// deliver stores the run first, so that the trainee has it whatever becomes of the class.
func (s *Seat) deliver(index int, l outboxEntry) {
	before := l
	if !l.Stored {
		err := s.storeOwn(l.Packed)
		s.reportTrouble(err)
		l.Stored = err == nil
	}
	if l.Receipt == nil {
		l.Receipt = s.upload(l)
	}
	if l.Stored == before.Stored && l.Receipt == before.Receipt {
		return
	}
	if l.Stored && l.Receipt != nil {
		l.Packed = nil
	}
	if l.Receipt != nil && l.Receipt.Rejected {
		s.reportTrouble(&wire.Error{Trouble: wire.NotTaken})
	}
	s.journalMu.Lock()
	defer s.journalMu.Unlock()
	_ = s.writeJournal(false, outboxEntries.Put(l.Run, l)) // else it is only sent once more
	s.mu.Lock()
	defer s.mu.Unlock()
	s.outbox[index] = l
	s.changed.Raise()
}

// storeOwn holds journalMu so that a closed seat writes nothing.
func (s *Seat) storeOwn(packed []byte) error {
	s.journalMu.Lock()
	defer s.journalMu.Unlock()
	if s.journal == nil {
		return &wire.Error{Trouble: wire.Ended}
	}
	return s.saveToStore(packed)
}

func (s *Seat) saveToStore(packed []byte) error {
	run, err := record.Unpack(packed)
	if err != nil {
		return err
	}
	db, err := store.Open(s.folder)
	if err != nil {
		return err
	}
	return errors.Join(db.Save(run), db.Close())
}

// upload gives nil if the run has not arrived yet.
func (s *Seat) upload(l outboxEntry) *wire.Receipt {
	for offset := 0; offset < len(l.Packed); {
		chunk := l.Packed[offset:min(len(l.Packed), offset+wire.ChunkSize)]
		p := wire.RunChunk{Run: l.Run, Attempt: l.Attempt, Outcomes: l.Outcomes, Size: len(l.Packed), Offset: offset, Data: chunk}
		data, err := s.requestChunk(broker.HandIn, wire.Encode(p))
		var answer wire.ChunkAnswer
		if err != nil || json.Unmarshal(data, &answer) != nil || answer.Receipt != nil || answer.Have < 0 {
			return answer.Receipt
		}
		offset = answer.Have
	}
	return nil
}

// firstMissingFiles is the index of the first task whose files are not here, or -1.
func (s *Seat) firstMissingFiles(w wire.Work) int {
	return slices.IndexFunc(w.Tasks, func(t wire.Task) bool { return s.taskFiles[t.Files].Scenario == nil })
}

// loadAssignment shows an assignment only when all its files are here, so that it can be driven without the network.
func (s *Seat) loadAssignment() {
	for {
		s.mu.Lock()
		w, present := s.orders.Work, s.work
		item := s.firstMissingFiles(w)
		s.mu.Unlock()
		if w.Assignment == present.Assignment && w.Held == present.Held {
			return
		}
		if item >= 0 && !s.fetchFiles(w, item) {
			return
		}
		if item < 0 {
			s.journalMu.Lock()
			_ = s.writeJournal(false, workEntries.Put("", w)) // it is in the state's Trouble
			s.journalMu.Unlock()
			s.mu.Lock()
			s.work = w
			s.mu.Unlock()
			s.changed.Raise()
		}
	}
}

func (s *Seat) fetchFiles(w wire.Work, item int) (done bool) {
	var data []byte
	for full := true; full; {
		chunk, err := s.requestChunk(broker.Files, wire.Encode(wire.FilesRequest{Assignment: w.Assignment, Item: item, Offset: len(data)}))
		if err != nil {
			return false
		}
		data, full = append(data, chunk...), len(chunk) == wire.ChunkSize
	}
	digest, files, err := taskfiles.Open(data)
	if s.reportTrouble(err); err != nil || digest != w.Tasks[item].Files {
		return false
	}
	s.journalMu.Lock()
	defer s.journalMu.Unlock()
	_ = s.writeJournal(false, taskfiles.Entries.Put(digest, data)) // else they are fetched again after a restart
	s.mu.Lock()
	defer s.mu.Unlock()
	s.taskFiles[digest] = files
	return true
}
