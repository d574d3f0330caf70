package classroom_test

import (
	"io"
	"net"
	"sync"
	"testing"
	"time"

	"bogenschnell/internal/classroom/host"
	"bogenschnell/internal/classroom/seat"
	"bogenschnell/internal/classroom/wire"
	"bogenschnell/internal/record"
	"bogenschnell/internal/store"
	"bogenschnell/lessons"
)

// patience is only for a test that has failed; nothing is expected to take this long.
const patience = 90 * time.Second

// shortRun is 2 km on the level, which the model driver passes.
const shortRun = `format: 1
title: Short run
vehicle: 612
line:
  format: 1
  name: Level
  from_km: 10
  to_km: 12
  speeds: [{km: 10, rs: 100, es: 120}]
  datapoints: auto
start: {km: 10, speed: 80}
`

func must[T interface{}](value T, err error) func(testing.TB) T {
	return func(t testing.TB) T {
		t.Helper()
		check(t, err)
		return value
	}
}

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func eventually(t testing.TB, what string, holds func() bool) {
	t.Helper()
	for deadline := time.Now().Add(patience); !holds(); time.Sleep(5 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatal("gave up waiting: ", what)
		}
	}
}

func scenario(t testing.TB, source string) *lessons.Scenario {
	return must(lessons.Parse("short.yaml", []byte(source), lessons.Variant{}))(t)
}

func shortAssignment(t testing.TB) host.Assignment {
	return host.Assignment{Items: []host.Item{host.ItemOf(scenario(t, shortRun), 7)}}
}

// room is a host in the test's own process.
type room struct {
	*host.Host
	t      testing.TB
	config host.Config
}

func newRoom(t testing.TB) *room {
	return openRoom(t, host.Config{Folder: t.TempDir(), Listen: "127.0.0.1:0"})
}

func openRoom(t testing.TB, config host.Config) *room {
	r := &room{must(host.Open(config))(t), t, config}
	t.Cleanup(func() { check(t, r.Close()) })
	return r
}

func (r *room) entry(name string) seat.Config {
	s := r.State()
	return seat.Config{Address: s.Addresses[0], Code: s.Code, Name: name, Folder: r.t.TempDir()}
}

func join(t testing.TB, entry seat.Config) *seat.Seat {
	t.Helper()
	joined := must(seat.Join(t.Context(), entry))(t)
	t.Cleanup(func() { check(t, joined.Close()) })
	return joined
}

func (r *room) join(name string) *seat.Seat { return join(r.t, r.entry(name)) }

func refused(t testing.TB, entry seat.Config, want wire.Trouble) {
	t.Helper()
	if seat, err := seat.Join(t.Context(), entry); wire.TroubleOf(err) != want {
		t.Fatalf("joining as %q gave %v, %v; want %s", entry.Name, seat, err, want)
	}
}

func (r *room) seat(name string) host.SeatState {
	for _, s := range r.State().Seats {
		if s.Name == name {
			return s
		}
	}
	return host.SeatState{}
}

func (r *room) assign(a host.Assignment) int { return must(r.Assign(a))(r.t) }

func nextTask(t testing.TB, seat *seat.Seat) (task seat.Task) {
	t.Helper()
	eventually(t, "a task", func() (found bool) { task, found = seat.State().Next(); return found })
	return task
}

// begin starts the next task, and waits until the host knows.
func (r *room) begin(seat *seat.Seat) *lessons.Run {
	r.t.Helper()
	run := seat.Begin(nextTask(r.t, seat))
	eventually(r.t, "driving", func() bool { s := r.seat(seat.State().Name); return s.Connected && s.Activity == host.Driving })
	return run
}

func finished(run *lessons.Run) *record.Run {
	run.Finish(run.ModelDriver())
	return record.Of(run, "", record.Practice)
}

func deliver(t testing.TB, seat *seat.Seat, run *record.Run) wire.Receipt {
	t.Helper()
	check(t, seat.HandIn(run))
	eventually(t, "a receipt", func() bool { return seat.State().Outbox == 0 })
	all := seat.State().HandIns
	return *all[len(all)-1].Receipt
}

func stored(t testing.TB, folder, trainee string) []record.Summary {
	db := must(store.Open(folder))(t)
	defer func() { check(t, db.Close()) }()
	return must(db.Runs(trainee))(t)
}

// relay stands between a seat and a server, both on loopback. It can be cut, and keeps what has passed.
type relay struct {
	address string
	mu      sync.Mutex
	target  string // empty while it is cut
	open    []net.Conn
	seen    []byte
}

func newRelay(t testing.TB, target string) *relay {
	listener := must(net.Listen("tcp", "127.0.0.1:0"))(t)
	w := &relay{address: listener.Addr().String(), target: target}
	t.Cleanup(func() { _ = listener.Close(); w.leadTo("") })
	go func() {
		for {
			near, err := listener.Accept()
			if err != nil {
				return
			}
			w.connect(near)
		}
	}()
	return w
}

func (w *relay) connect(near net.Conn) {
	w.mu.Lock()
	defer w.mu.Unlock()
	if w.target == "" {
		_ = near.Close()
		return
	}
	far, err := net.Dial("tcp", w.target)
	if err != nil {
		_ = near.Close()
		return
	}
	w.open = append(w.open, near, far)
	for _, ends := range [][2]net.Conn{{near, far}, {far, near}} {
		go func() {
			_, _ = io.Copy(io.MultiWriter(w, ends[0]), ends[1])
			_ = ends[0].Close()
		}()
	}
}

func (w *relay) Write(data []byte) (int, error) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.seen = append(w.seen, data...)
	return len(data), nil
}

// leadTo cuts all connections, and sends new ones to a target or nowhere.
func (w *relay) leadTo(target string) {
	w.mu.Lock()
	defer w.mu.Unlock()
	for _, conn := range w.open {
		_ = conn.Close()
	}
	w.target, w.open = target, nil
}
