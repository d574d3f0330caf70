package classroom_test

import (
	"crypto/tls"
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/nats-io/nats.go"

	"bogenschnell/internal/classroom/broker"
	"bogenschnell/internal/classroom/host"
	"bogenschnell/internal/classroom/seat"
	"bogenschnell/internal/classroom/trust"
	"bogenschnell/internal/classroom/wire"
)

// standIn is a server of the test's own that shows a card, and keeps all that it is told.
func standIn(t *testing.T, card func(trust.Identity, trust.Anchor) string) (address string, heard func() string) {
	id := must(trust.NewIdentity())(t)
	hub := must(broker.Embed("127.0.0.1:0", id))(t)
	t.Cleanup(hub.Close)
	var mu sync.Mutex
	var all strings.Builder
	answer := card(id, hub.Anchor)
	check(t, hub.Guard(func(broker.Caller) broker.Rank { return broker.Stranger }))
	must(hub.Subscribe(broker.Lane{Class: broker.Any, Seat: broker.Any}.Up(broker.Door), func(m *nats.Msg) {
		mu.Lock()
		defer mu.Unlock()
		all.Write(m.Data)
		_ = m.Respond([]byte(answer))
	}))(t)
	check(t, hub.Flush())
	return hub.Listening().String(), func() string { mu.Lock(); defer mu.Unlock(); return all.String() }
}

func TestASeatTellsNothingToAnotherMachine(t *testing.T) {
	t.Parallel()
	entry := newRoom(t).entry("Anna")
	genuine := newBare(t, event{Address: entry.Address, Code: entry.Code}).knock("", "", "")
	for name, card := range map[string]func(trust.Identity, trust.Anchor) string{
		"its own card": func(id trust.Identity, a trust.Anchor) string {
			return `{"card": ` + string(must(json.Marshal(must(id.Vouch(a))(t)))(t)) + `}`
		},
		"a copy of the instructor's": func(trust.Identity, trust.Anchor) string { return genuine },
		"none":                       func(trust.Identity, trust.Anchor) string { return "{}" },
	} {
		var heard func() string
		entry.Address, heard = standIn(t, card)
		if refused(t, entry, wire.Impostor); heard() != "{}" {
			t.Errorf("with %s it heard %s", name, heard())
		}
	}
}

func TestTheEmbeddedServerSpeaksTLS13(t *testing.T) {
	t.Parallel()
	entry := newRoom(t).entry("")
	if state := must(newBare(t, event{Address: entry.Address, Code: entry.Code}).TLSConnectionState())(t); state.Version != tls.VersionTLS13 {
		t.Errorf("version %x", state.Version)
	}
}

func TestNamesLockAndRemoval(t *testing.T) {
	t.Parallel()
	r := newRoom(t)
	entry := r.entry("Jörg  Weiß")
	first := join(t, entry)
	for _, alike := range []string{"JÖRG WEISS", "Jo\u0308rg Wei\u200bß"} {
		refused(t, r.entry(alike), wire.NameTaken)
	}
	for _, bad := range []string{"", "\u200b", "a\x00b", "a\u202eb", strings.Repeat("x", 81)} {
		refused(t, r.entry(bad), wire.BadName)
	}
	yesterday := r.entry("Ben")
	yesterday.Code = "0000-0000-0000-0000"
	refused(t, yesterday, wire.WrongCode)

	check(t, r.Lock(true))
	refused(t, r.entry("Ben"), wire.Locked)
	check(t, first.Close())
	first = join(t, entry)
	id := r.seat("Jörg Weiß").ID
	check(t, r.Remove(id))
	eventually(t, "the removal", func() bool { return wire.TroubleOf(first.State().Over) == wire.Removed })
	check(t, first.Close())
	if refused(t, entry, wire.Removed); len(seat.Tickets(entry.Folder)) > 0 || len(r.State().Seats) > 0 {
		t.Error("the removed seat is still there")
	}
	check(t, r.Readmit(id))
	check(t, r.Lock(false))
	first = join(t, entry)
	check(t, first.Leave())
	eventually(t, "the name being free", func() bool { return len(r.State().Seats) == 0 })
	r.join("Jörg Weiß")
}

func TestBothSidesResume(t *testing.T) {
	t.Parallel()
	r := newRoom(t)
	course := shortAssignment(t)
	course.Items = append(course.Items, course.Items[0], course.Items[0])
	r.assign(course)
	entry := r.entry("Anna")
	anna := join(t, entry)
	deliver(t, anna, finished(r.begin(anna)))
	if _, found := host.Unfinished(r.config.Folder); found {
		t.Error("a running class is offered to resume")
	}
	check(t, r.Lock(true))
	check(t, r.Pause())
	before := r.State()
	check(t, r.Close())

	eventually(t, "the loss of the host", func() bool { s := anna.State(); return !s.Connected && !s.Paused })
	check(t, anna.HandIn(finished(anna.Begin(nextTask(t, anna)))))
	run := anna.Begin(nextTask(t, anna))
	for model := run.ModelDriver(); run.Snapshot().Position < 500; {
		run.StepWith(model)
	}
	anna.Publish(run, true)
	check(t, anna.Close())

	tickets := seat.Tickets(entry.Folder)
	if len(tickets) != 1 || tickets[0].Outbox != 1 || tickets[0].Name != "Anna" {
		t.Fatalf("tickets %+v", tickets)
	}
	anna = must(seat.Join(t.Context(), entry))(t)
	task := nextTask(t, anna)
	again := anna.Begin(task)
	if !task.Interrupted || task.Item != 2 || again.Snapshot().View != run.Snapshot().View {
		t.Errorf("%+v goes on at %v", task, again.Snapshot().Position)
	}

	if past, found := host.Unfinished(r.config.Folder); !found || past.Seats != 1 || past.Results != 1 {
		t.Errorf("unfinished: %+v", past)
	}
	r = openRoom(t, host.Config{Folder: r.config.Folder})
	deliver(t, anna, finished(again))
	after := r.State()
	if after.Code != before.Code || after.Addresses[0] != before.Addresses[0] || !after.Locked || !after.Paused || len(after.Results) != 3 || after.Seats[0].Done != 3 {
		t.Errorf("resumed as %+v", after)
	}

	check(t, r.End())
	eventually(t, "the end", func() bool { return wire.TroubleOf(anna.State().Over) == wire.Ended })
	check(t, anna.Close())
	_, found := host.Unfinished(r.config.Folder)
	if left := must(os.ReadDir(filepath.Join(entry.Folder, "class", "seats")))(t); found || len(left) > 0 || must(r.Run(after.Results[2].ID))(t).Score != 100 {
		t.Errorf("after the end: %v, %v", found, left)
	}
}

// The seat's folder is put back as it was before the receipt came, as if that had been lost.
func TestARunThatIsSentAgainCountsOnce(t *testing.T) {
	t.Parallel()
	r := newRoom(t)
	r.assign(shortAssignment(t))
	entry := r.entry("Anna")
	relay := newRelay(t, entry.Address)
	entry.Address = relay.address
	anna := join(t, entry)
	run := finished(r.begin(anna))
	relay.leadTo("")
	check(t, anna.HandIn(run))
	check(t, anna.HandIn(run))
	if check(t, anna.Leave()); len(stored(t, entry.Folder, "Anna")) != 1 {
		t.Error("the trainee has lost the run by leaving")
	}
	for range 3 {
		twin := entry
		twin.Folder = t.TempDir()
		check(t, os.CopyFS(twin.Folder, os.DirFS(entry.Folder)))
		relay.leadTo(r.State().Addresses[0])
		anna = join(t, twin)
		eventually(t, "the receipt", func() bool { return anna.State().Outbox == 0 })
		check(t, anna.Close())
		if got := anna.State().HandIns; len(got) != 1 || !got[0].Receipt.Passed || len(r.State().Results) != 1 || len(stored(t, r.config.Folder, "Anna")) != 1 {
			t.Fatalf("%+v gave %d results", got, len(r.State().Results))
		}
		check(t, r.Close())
		r = openRoom(t, r.config)
	}
}

func TestADamagedJournalIsReportedAndLeftAlone(t *testing.T) {
	t.Parallel()
	folder, garbage := t.TempDir(), strings.Repeat("no database ", 100)
	path := filepath.Join(folder, "class", "host.db")
	check(t, os.MkdirAll(filepath.Dir(path), 0o700))
	check(t, os.WriteFile(path, []byte(garbage), 0o600))
	_, err := host.Open(host.Config{Folder: folder, Listen: "127.0.0.1:0"})
	if err == nil || !strings.Contains(err.Error(), path) || string(must(os.ReadFile(path))(t)) != garbage {
		t.Errorf("got %v", err)
	}
}
