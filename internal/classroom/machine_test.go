package classroom_test

import (
	"context"
	"net"
	"sync/atomic"
	"testing"
	"time"

	"bogenschnell/internal/classroom/host"
)

// laptop is a made-up machine. Its addresses are only shown, and never dialled.
type laptop struct {
	ip     atomic.Pointer[net.IP]
	awake  atomic.Int32
	reason atomic.Pointer[string]
}

func (l *laptop) Addresses() []host.MachineAddress {
	if ip := l.ip.Load(); ip != nil {
		return []host.MachineAddress{{IP: *ip}}
	}
	return nil
}

func (l *laptop) KeepAwake(ctx context.Context, reason string) {
	l.reason.Store(&reason)
	l.awake.Add(1)
	<-ctx.Done()
	l.awake.Add(-1)
}

func TestTheAddressFollowsTheNetwork(t *testing.T) {
	t.Parallel()
	machine := &laptop{}
	r := openRoom(t, host.Config{Folder: t.TempDir(), Listen: "127.0.0.1:0", Machine: machine})
	first := r.State()
	ip, port, _ := net.SplitHostPort(first.Addresses[0])
	if !first.NoNetwork || ip != "127.0.0.1" {
		t.Fatalf("without a network: %+v", first)
	}
	for _, want := range []string{"192.0.2.7", "198.51.100.9", "127.0.0.1"} { // the Wi-Fi comes, changes and goes
		gone := want == "127.0.0.1"
		if gone {
			machine.ip.Store(nil)
		} else {
			machine.ip.Store(new(net.ParseIP(want)))
		}
		for shown := ""; shown != net.JoinHostPort(want, port); shown = r.State().Addresses[0] {
			select {
			case <-r.Changed():
			case <-time.After(patience):
				t.Fatal("no news of ", want)
			}
		}
		if now := r.State(); now.NoNetwork != gone || now.Code != first.Code {
			t.Errorf("at %s: %+v", want, now)
		}
	}
}

func TestASeatFollowsTheHostToANewAddress(t *testing.T) {
	t.Parallel()
	r := newRoom(t)
	r.assign(shortAssignment(t))
	entry := r.entry("Anna")
	before := newRelay(t, entry.Address)
	old := entry
	old.Address = before.address
	anna := join(t, old)
	run, id := finished(r.begin(anna)), r.seat("Anna").ID
	before.leadTo("")
	check(t, anna.HandIn(run))
	check(t, anna.Leave())
	join(t, entry)
	eventually(t, "the run", func() bool { return len(r.State().Results) == 1 })
	if got := r.State(); len(got.Seats) != 1 || got.Results[0].Seat != id {
		t.Errorf("at the new address: %+v", got)
	}
}

func TestTheMachineStaysAwakeWhileAClassIsHosted(t *testing.T) {
	t.Parallel()
	for _, stop := range []func(*host.Host) error{(*host.Host).Close, (*host.Host).End} {
		machine := &laptop{}
		r := openRoom(t, host.Config{Folder: t.TempDir(), Listen: "127.0.0.1:0", Machine: machine})
		eventually(t, "staying awake", func() bool { return machine.awake.Load() == 1 })
		if _, err := host.Open(r.config); err == nil || *machine.reason.Load() != "Ein Unterricht läuft." {
			t.Errorf("a second class gave %v, and the reason is %q", err, *machine.reason.Load())
		}
		check(t, stop(r.Host))
		eventually(t, "the release", func() bool { return machine.awake.Load() == 0 })
	}
}
