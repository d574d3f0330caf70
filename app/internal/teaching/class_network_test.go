package teaching_test

import (
	"context"
	"net"
	"sync/atomic"
	"testing"

	"bogenschnell/app/internal/shell"
	"bogenschnell/app/internal/uitest"
	"bogenschnell/assets/text"
	"bogenschnell/internal/classroom/host"
)

// laptop is a made-up machine. Its address is only shown, and never dialled.
type laptop struct {
	online atomic.Bool
	reason atomic.Pointer[string]
}

func (l *laptop) Addresses() []host.MachineAddress {
	if !l.online.Load() {
		return nil
	}
	return []host.MachineAddress{{IP: net.ParseIP("192.0.2.7")}}
}

func (l *laptop) KeepAwake(ctx context.Context, reason string) {
	l.reason.Store(&reason)
	<-ctx.Done()
}

func TestTheRoomFollowsALateNetwork(t *testing.T) {
	u, machine := uitest.NewUser(t, shell.Options{Language: text.English}), &laptop{}
	u.Teaching.Machine = machine
	u.Teaching.ShowClass()
	u.Tap(u.T.T("tool.class"))
	room{u}.untilSeen(u, u.T.T("class.no-network"))
	u.Sees("127.0.0.1:", "Can nobody get in?")
	machine.online.Store(true)
	room{u}.untilSeen(u, "192.0.2.7:")
	u.Missing(u.T.T("class.no-network"))
	if reason := *machine.reason.Load(); reason != u.T.T("class.awake") {
		t.Errorf("it stays awake because %q", reason)
	}
}
