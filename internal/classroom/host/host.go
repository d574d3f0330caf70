// Package host is the instructor's side of a class: it lets seats in, deals out assignments, and grades what comes back.
package host

import (
	"cmp"
	"context"
	"errors"
	"os"
	"path/filepath"
	"sync"
	"time"

	"bogenschnell/assets/text"
	"bogenschnell/internal/classroom/broker"
	"bogenschnell/internal/classroom/grade"
	"bogenschnell/internal/classroom/journal"
	"bogenschnell/internal/classroom/notify"
	"bogenschnell/internal/classroom/taskfiles"
	"bogenschnell/internal/classroom/trust"
	"bogenschnell/internal/classroom/wire"
	"bogenschnell/internal/group"
	"bogenschnell/internal/store"
)

// Config is how a class is started.
type Config struct {
	Folder string // the data folder; empty for the user's own
	// Listen is the address of the embedded server. Empty is that of the class to resume, or
	// else port 4222 of all interfaces, or a free port if that is taken. Port 0 is likewise
	// that of the class to resume, or a free one.
	Listen string
	Server Server // a training centre's own instead; a class to resume keeps its own unless Listen is set
	Fresh  bool   // end an unfinished class rather than resume it
	// Group is the name of the group that the class belongs to, which is made if it is new. A class to resume
	// keeps its own if this is empty, and is ended if it belongs to another.
	Group string

	Language text.Language // of the reason for staying awake, which the system may show; German if empty
	// Machine stands in for this computer in a test. Its addresses are shown whatever Listen says.
	Machine Machine
}

// Host is the instructor's side of a class. Any number of goroutines can use it.
type Host struct {
	folder  string
	hub     *broker.Hub
	card    trust.Card
	journal *journal.Journal
	store   *store.DB

	ctx          context.Context
	stop         context.CancelFunc
	workers      sync.WaitGroup
	gradingSlots chan struct{} // a token for each run that is being graded
	changed      notify.Signal
	ordersDue    notify.Signal
	dealingDue   notify.Signal
	keepingDue   notify.Signal
	resumed      bool

	mu               sync.Mutex // never held while waiting for the network
	class            classRecord
	revision         uint64
	groupName        string
	roster           []group.Member // of the group, as last read
	members          []*member      // in the order of joining
	byID             map[string]*member
	ordersUnsent     map[*member]bool
	assignments      []*assignment // by their id, less one
	taskFiles        map[string]taskfiles.Opened
	results          []grade.Result
	resultIndex      map[string]int // the index of each result, or -1 while it is being graded
	lastCommandID    int            // the last id
	limits           rateLimits
	mirror           Mirror
	changedSinceTick bool             // a change that is not worth a notification of its own
	pendingWrites    []journal.Change // they go with the next write
	addresses        []string         // replaced, never changed
	noNetwork        bool
	offline          bool
	trouble          error
}

func journalPath(folder string) string {
	return filepath.Join(store.Folder(folder), "class", "host.db")
}

// Open starts a class, or resumes the unfinished one of the data folder.
// With a training centre's server it waits for the network.
func Open(config Config) (*Host, error) {
	h := &Host{
		folder: config.Folder, gradingSlots: make(chan struct{}, graderCount()), changed: notify.NewSignal(), ordersDue: notify.NewSignal(), dealingDue: notify.NewSignal(),
		keepingDue: notify.NewSignal(), byID: map[string]*member{}, ordersUnsent: map[*member]bool{}, taskFiles: map[string]taskfiles.Opened{}, resultIndex: map[string]int{}, limits: newRateLimits(),
	}
	h.ctx, h.stop = context.WithCancel(context.Background())
	if err := h.open(config); err != nil {
		return nil, errors.Join(err, h.release(false))
	}
	h.useMachine(config)
	h.workers.Go(h.sendLoop)
	h.workers.Go(h.dealLoop)
	h.workers.Go(h.tickLoop)
	h.workers.Go(h.keepLoop)
	h.dealingDue.Raise()
	return h, nil
}

func (h *Host) open(config Config) (err error) {
	if h.journal, err = journal.Open(journalPath(config.Folder)); errors.Is(err, journal.ErrInUse) {
		return &wire.Error{Trouble: wire.AlreadyHosting, About: store.Folder(config.Folder)}
	} else if err != nil {
		return err
	}
	if h.store, err = store.Open(config.Folder); err != nil {
		return err
	}
	var g group.Group
	if config.Group != "" {
		if g, err = h.store.GroupOrNew(config.Group); err != nil {
			return err
		}
	}
	unfinished, err := keepJournal(h.journal, h.store)
	if err != nil && !config.Fresh {
		return err
	}
	if config.Fresh = config.Fresh || g.ID != 0 && unfinished.Group != 0 && g.ID != unfinished.Group; !config.Fresh {
		if err := h.load(); err != nil {
			return err
		}
	}
	if !h.resumed {
		if h.class.Identity, err = trust.NewIdentity(); err != nil {
			return err
		}
		h.class.Started = time.Now()
	}
	if err := h.connect(config); err != nil {
		return err
	}
	h.class.Starts++
	h.class.Group = cmp.Or(g.ID, h.class.Group)
	h.revision = uint64(h.class.Starts) << 32
	changes := []journal.Change{classEntries.Put("", h.class)}
	if config.Fresh {
		changes = append([]journal.Change{journal.DropAll()}, changes...)
	}
	if err := h.journal.Commit(changes...); err != nil {
		return err
	}
	h.keep()
	h.readRoster()
	return h.subscribe()
}

// useMachine follows the computer's addresses and keeps it awake until the class stops.
// A class on loopback has no seats elsewhere, so it needs neither.
func (h *Host) useMachine(config Config) {
	machine, embedded := config.Machine, h.hub.Listening()
	if machine == nil {
		if embedded != nil && embedded.IP.IsLoopback() {
			return
		}
		machine = thisMachine{}
	}
	if embedded != nil && (embedded.IP.IsUnspecified() || config.Machine != nil) {
		h.updateAddresses(machine, embedded.Port)
		h.workers.Go(func() { h.addressLoop(machine, embedded.Port) })
	}
	go machine.KeepAwake(h.ctx, text.In(cmp.Or(config.Language, text.German)).T("class.awake"))
}

// Close stops the class so that it can be resumed. It may wait a second for the network.
func (h *Host) Close() error { return h.shutDown(false) }

// End tells the seats that the class is over, and forgets its keys. The store keeps the class with its runs, and
// [Host.State] and [Host.Run] go on working. It may wait a second for the network.
func (h *Host) End() error { return h.shutDown(true) }

func (h *Host) shutDown(forGood bool) error {
	h.mu.Lock()
	if h.ctx.Err() != nil {
		h.mu.Unlock()
		return nil
	}
	_ = h.writeJournal() // else the seats answer again
	h.stop()
	if h.class.ended = forGood; forGood {
		h.ordersChanged(h.members...)
	}
	h.mu.Unlock()
	h.workers.Wait()
	h.keep()
	h.sendOrders()
	if forGood { // the embedded server drops what it has yet to write when it stops
		time.Sleep(wire.StatusInterval)
	}
	defer h.changed.Raise()
	return h.release(forGood)
}

func (h *Host) release(forget bool) (err error) {
	h.stop()
	if h.hub != nil {
		h.hub.Close()
	}
	if h.store != nil {
		err = h.store.Close()
	}
	switch {
	case h.journal == nil:
		return err
	case forget:
		return errors.Join(err, h.journal.Discard())
	default:
		return errors.Join(err, h.journal.Close())
	}
}

// Past is a class that was neither ended nor is running.
type Past struct {
	Started        time.Time
	Seats, Results int
}

// Unfinished tells of the class that [Open] would resume. Nothing listens.
func Unfinished(folder string) (past Past, found bool) {
	if _, err := os.Stat(journalPath(folder)); err != nil {
		return Past{}, false
	}
	j, err := journal.Open(journalPath(folder))
	if err != nil { // starting the class words it
		return Past{}, false
	}
	defer func() { _ = j.Close() }() // it was only read
	class, _ := classEntries.All(j)
	seats, _ := memberEntries.All(j)
	graded, _ := resultEntries.All(j)
	if len(class) == 0 {
		return Past{}, false
	}
	return Past{class[0].Started, len(seats), len(graded)}, true
}
