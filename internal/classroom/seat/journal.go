package seat

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"time"

	"golang.org/x/time/rate"

	"bogenschnell/internal/classroom/journal"
	"bogenschnell/internal/classroom/notify"
	"bogenschnell/internal/classroom/taskfiles"
	"bogenschnell/internal/classroom/trust"
	"bogenschnell/internal/classroom/wire"
	"bogenschnell/internal/group"
	"bogenschnell/internal/store"
	"bogenschnell/lessons"
)

// What a seat keeps in its journal, besides the files of its tasks.
const (
	ticketEntries     journal.Kind[membership]  = "ticket"
	workEntries       journal.Kind[wire.Work]   = "work"
	checkpointEntries journal.Kind[*checkpoint] = "checkpoint"
	outboxEntries     journal.Kind[outboxEntry] = "letter"
)

type membership struct {
	Address   string // as it was typed
	Addresses []string
	Code      trust.Code
	Name      string
	Token     string
	Anchor    trust.Anchor
	Joined    time.Time
	Seated    bool // the host has let it in, and it has neither left nor been removed
}

// checkpoint is a run as far as it has been driven.
type checkpoint struct {
	Attempt   wire.Attempt
	Recording lessons.Recording
	Outcomes  []wire.Outcome
}

// outboxEntry is a finished run in the outbox, and what is left of it afterwards.
type outboxEntry struct {
	Run      string
	Attempt  wire.Attempt
	Outcomes []wire.Outcome
	Packed   []byte // until it is both stored and received
	Stored   bool
	Receipt  *wire.Receipt
}

func seatsFolder(folder string) string { return filepath.Join(store.Folder(folder), "class", "seats") }

func journalPath(folder string, code trust.Code, name string) string {
	return filepath.Join(seatsFolder(folder), code.Class+"-"+trust.Digest([]byte(group.NameKey(name)))+".db")
}

// openSeat finds the name taken if another seat of this folder has the journal open.
func openSeat(folder, path, name string) (*Seat, error) {
	j, err := journal.Open(path)
	if errors.Is(err, journal.ErrInUse) {
		return nil, &wire.Error{Trouble: wire.NameTaken, About: name}
	} else if err != nil {
		return nil, err
	}
	s := &Seat{
		folder: folder, journal: j, taskFiles: map[string]taskfiles.Opened{}, chunkRate: rate.NewLimiter(chunksPerSecond, chunksPerSecond),
		changed: notify.NewSignal(), knockDue: notify.NewSignal(), reportDue: notify.NewSignal(), transferDue: notify.NewSignal(),
	}
	held, errTickets := ticketEntries.All(j)
	worked, errWorks := workEntries.All(j)
	driven, errDriven := checkpointEntries.All(j)
	s.outbox, err = outboxEntries.All(j)
	if err := errors.Join(err, errTickets, errWorks, errDriven, taskfiles.Load(j, s.taskFiles)); err != nil {
		return nil, errors.Join(err, j.Close())
	}
	if len(held) > 0 {
		s.membership = held[0]
	}
	if len(worked) > 0 && s.firstMissingFiles(worked[0]) < 0 {
		s.work, s.orders.Work = worked[0], worked[0]
	}
	if len(driven) > 0 && driven[0].Attempt.Assignment == s.work.Assignment {
		s.interrupted = driven[0]
	}
	s.ctx, s.stop = context.WithCancel(context.Background())
	return s, nil
}

// Ticket is a seat that was neither left nor ended.
type Ticket struct {
	Address, Code, Name string
	Joined              time.Time
	Outbox              int // runs that have yet to arrive
}

// Tickets lists the seats of a data folder that can be taken again, the latest first.
func Tickets(folder string) (all []Ticket) {
	entries, _ := os.ReadDir(seatsFolder(folder)) // it need not exist
	for _, entry := range entries {
		path := filepath.Join(seatsFolder(folder), entry.Name())
		if filepath.Ext(path) != ".db" {
			continue
		}
		j, err := journal.Open(path)
		if err != nil { // it is in use, or of no use
			continue
		}
		held, _ := ticketEntries.All(j)
		written, _ := outboxEntries.All(j)
		_ = j.Close() // it was only read
		if len(held) > 0 && held[0].Seated {
			t, outbox := held[0], slices.DeleteFunc(written, func(l outboxEntry) bool { return l.Receipt != nil })
			all = append(all, Ticket{t.Address, t.Code.String(), t.Name, t.Joined, len(outbox)})
		}
	}
	slices.SortFunc(all, func(a, b Ticket) int { return b.Joined.Compare(a.Joined) })
	return all
}
