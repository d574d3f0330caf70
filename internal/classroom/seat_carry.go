package classroom

import (
	"cmp"
	"encoding/json"
	"errors"
	"slices"

	"bogenschnell/internal/classroom/broker"
	"bogenschnell/internal/record"
	"bogenschnell/internal/store"
)

// bulkRate is how many chunks a seat moves in a second, well within the host's limit.
const bulkRate = 40

// HandIn ends the run that was begun. When it returns, the run is in the outbox on the
// disk; from there it goes into the seat's own store and, exactly once, to the host.
func (s *Seat) HandIn(run *record.Run) error {
	s.disk.Lock()
	defer s.disk.Unlock()
	s.mu.Lock()
	d, own := s.drive, *run
	twice := slices.ContainsFunc(s.letters, func(l letter) bool { return l.Run == run.ID })
	l := letter{Run: run.ID}
	if d != nil {
		l.Attempt, l.Outcomes = d.attempt, s.unsettled(d.outcomes)
		own.Trainee, own.Mode, own.Lesson = cmp.Or(own.Trainee, s.ticket.Name), d.task.Mode, d.task.Lesson
	}
	s.mu.Unlock()
	if twice {
		return nil
	} else if d == nil {
		return &Error{Trouble: NoSuchTask}
	}
	var err error
	if l.Packed, err = own.Pack(); err != nil {
		return err
	}
	if err := s.write(true, letters.Put(l.Run, l), checkpoints.Drop("")); err != nil {
		return err
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	s.letters, s.drive = append(s.letters, l), nil
	s.toCarry.raise()
	s.toReport.raise()
	s.changed.raise()
	return nil
}

// carry moves what is too large for one message. What fails is tried again after the next knock.
func (s *Seat) carry() {
	for {
		s.takeUpWork()
		s.mu.Lock()
		outbox := slices.Clone(s.letters)
		s.mu.Unlock()
		for i, l := range outbox {
			if l.Packed != nil {
				s.deliver(i, l)
			}
		}
		select {
		case <-s.ctx.Done():
			return
		case <-s.toCarry:
		}
	}
}

func (s *Seat) askInBulk(topic broker.Topic, data []byte) ([]byte, error) {
	conn := s.link()
	if conn == nil {
		return nil, &Error{Trouble: Unreachable}
	}
	if err := s.pace.Wait(s.ctx); err != nil {
		return nil, err
	}
	return ask(s.ctx, conn, s.ticket.lane().Up(topic), data)
}

// deliver stores the run first, so that the trainee has it whatever becomes of the class.
func (s *Seat) deliver(index int, l letter) {
	before := l
	if !l.Stored {
		err := s.storeOwn(l.Packed)
		s.complain(err)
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
		s.complain(&Error{Trouble: NotTaken})
	}
	s.disk.Lock()
	defer s.disk.Unlock()
	_ = s.write(false, letters.Put(l.Run, l)) // else it is only sent once more
	s.mu.Lock()
	defer s.mu.Unlock()
	s.letters[index] = l
	s.changed.raise()
}

// storeOwn holds the disk so that a closed seat writes nothing.
func (s *Seat) storeOwn(packed []byte) error {
	s.disk.Lock()
	defer s.disk.Unlock()
	if s.journal == nil {
		return &Error{Trouble: Ended}
	}
	return s.save(packed)
}

func (s *Seat) save(packed []byte) error {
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
func (s *Seat) upload(l letter) *Receipt {
	for offset := 0; offset < len(l.Packed); {
		chunk := l.Packed[offset:min(len(l.Packed), offset+chunkSize)]
		p := parcel{Run: l.Run, Attempt: l.Attempt, Outcomes: l.Outcomes, Size: len(l.Packed), Offset: offset, Data: chunk}
		data, err := s.askInBulk(broker.HandIn, encode(p))
		var answer parcelAnswer
		if err != nil || json.Unmarshal(data, &answer) != nil || answer.Receipt != nil || answer.Have < 0 {
			return answer.Receipt
		}
		offset = answer.Have
	}
	return nil
}

// missing is the index of the first task whose files are not here, or -1.
func (s *Seat) missing(w work) int {
	return slices.IndexFunc(w.Tasks, func(t task) bool { return s.shelf[t.Files].scenario == nil })
}

// takeUpWork shows an assignment only when all its files are here, so that it can be driven without the network.
func (s *Seat) takeUpWork() {
	for {
		s.mu.Lock()
		w, present := s.orders.Work, s.work
		item := s.missing(w)
		s.mu.Unlock()
		if w.Assignment == present.Assignment && w.Held == present.Held {
			return
		}
		if item >= 0 && !s.fetch(w, item) {
			return
		}
		if item < 0 {
			s.disk.Lock()
			_ = s.write(false, works.Put("", w)) // it is in the state's Trouble
			s.disk.Unlock()
			s.mu.Lock()
			s.work = w
			s.mu.Unlock()
			s.changed.raise()
		}
	}
}

func (s *Seat) fetch(w work, item int) (done bool) {
	var data []byte
	for full := true; full; {
		chunk, err := s.askInBulk(broker.Files, encode(filesRequest{w.Assignment, item, len(data)}))
		if err != nil {
			return false
		}
		data, full = append(data, chunk...), len(chunk) == chunkSize
	}
	digest, files, err := shelve(data)
	if s.complain(err); err != nil || digest != w.Tasks[item].Files {
		return false
	}
	s.disk.Lock()
	defer s.disk.Unlock()
	_ = s.write(false, shelves.Put(digest, data)) // else they are fetched again after a restart
	s.mu.Lock()
	defer s.mu.Unlock()
	s.shelf[digest] = files
	return true
}
