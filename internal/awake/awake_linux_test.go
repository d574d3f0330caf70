package awake

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/godbus/dbus/v5"
)

// patience is only for a test that has failed.
const patience = 30 * time.Second

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func receive[T string | struct{}](t *testing.T, from <-chan T) (value T) {
	t.Helper()
	select {
	case value = <-from:
	case <-time.After(patience):
		t.Fatal("gave up waiting")
	}
	return value
}

// ownSocket points both buses at a path of the test's own, so that the real ones are never asked.
func ownSocket(t *testing.T) string {
	t.Chdir(t.TempDir()) // a socket's path must be short
	t.Setenv("DBUS_SESSION_BUS_ADDRESS", "unix:path=bus")
	t.Setenv("DBUS_SYSTEM_BUS_ADDRESS", "unix:path=bus")
	return "bus"
}

// ownBus starts a bus that knows no services, and connects to it.
func ownBus(t *testing.T) *dbus.Conn {
	if _, err := exec.LookPath("dbus-daemon"); err != nil {
		t.Skip("needs dbus-daemon")
	}
	address, configuration := "unix:path="+ownSocket(t), filepath.Join(t.TempDir(), "bus.conf")
	check(t, os.WriteFile(configuration, []byte(`<busconfig><listen>`+address+`</listen><policy context="default">
		<allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/></policy></busconfig>`), 0o600))
	daemon := exec.CommandContext(t.Context(), "dbus-daemon", "--nofork", "--print-address", "--config-file", configuration)
	output, err := daemon.StdoutPipe()
	check(t, err)
	check(t, daemon.Start())
	t.Cleanup(func() { _ = daemon.Wait() }) // it is killed with the test's context
	_, err = bufio.NewReader(output).ReadString('\n')
	check(t, err)
	conn, err := dbus.Connect(address, dbus.WithContext(t.Context()))
	check(t, err)
	return conn
}

// startKeeping gives a function that ends it, and waits for that.
func startKeeping(t *testing.T) (release func()) {
	ctx, cancel := context.WithCancel(t.Context())
	done := make(chan struct{})
	go func() { defer close(done); Keep(ctx, "Unterricht") }()
	return func() { cancel(); receive(t, done) }
}

type fakePortal struct{ requests, senders chan string }

func (p fakePortal) Inhibit(sender dbus.Sender, _ string, what uint32, options map[string]dbus.Variant) (dbus.ObjectPath, *dbus.Error) {
	p.requests <- fmt.Sprint(what, " ", options["reason"].Value())
	p.senders <- string(sender)
	return "/request", nil
}

func TestThePortalIsAskedOverAConnectionThatLastsUntilTheRelease(t *testing.T) {
	bus, portal := ownBus(t), fakePortal{make(chan string, 2), make(chan string, 2)}
	check(t, bus.Export(portal, "/org/freedesktop/portal/desktop", "org.freedesktop.portal.Inhibit"))
	_, err := bus.RequestName("org.freedesktop.portal.Desktop", 0)
	check(t, err)
	release := startKeeping(t)
	if got := []string{receive(t, portal.requests), receive(t, portal.requests)}; !slices.Equal(got, []string{"8 Unterricht", "4 Unterricht"}) {
		t.Errorf("requests %q", got)
	}
	sender := receive(t, portal.senders)
	connected := func() (is bool) {
		check(t, bus.BusObject().Call("org.freedesktop.DBus.NameHasOwner", 0, sender).Store(&is))
		return is
	}
	if time.Sleep(50 * time.Millisecond); !connected() {
		t.Error("the requests ended before the release")
	}
	release()
	for deadline := time.Now().Add(patience); connected(); time.Sleep(5 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatal("the requests outlast the release")
		}
	}
}

type fakeLogind struct {
	requests chan string
	lock     dbus.UnixFD
}

func (l fakeLogind) Inhibit(what, who, why, mode string) (dbus.UnixFD, *dbus.Error) {
	l.requests <- what + " " + who + " " + why + " " + mode
	return l.lock, nil
}

func TestLogindsLockIsHeldUntilTheRelease(t *testing.T) {
	bus := ownBus(t)
	watched, lock, err := os.Pipe()
	check(t, err)
	defer watched.Close()
	logind := fakeLogind{make(chan string, 1), dbus.UnixFD(lock.Fd())}
	check(t, bus.Export(logind, "/org/freedesktop/login1", "org.freedesktop.login1.Manager"))
	_, err = bus.RequestName("org.freedesktop.login1", 0)
	check(t, err)
	release := startKeeping(t)
	if got := receive(t, logind.requests); got != "idle Bogenschnell Unterricht block" {
		t.Errorf("request %q", got)
	}
	read := func(wait time.Duration) error {
		check(t, watched.SetReadDeadline(time.Now().Add(wait)))
		_, err := watched.Read(make([]byte, 1))
		return err
	}
	time.Sleep(time.Second) // the fake cannot tell when its answer, with the lock, has left
	check(t, lock.Close())
	if err := read(50 * time.Millisecond); !os.IsTimeout(err) {
		t.Errorf("before the release: %v", err)
	}
	if release(); !errors.Is(read(patience), io.EOF) {
		t.Error("the lock outlasts the release")
	}
}

func TestWithoutABusNothingHappens(t *testing.T) {
	ownSocket(t)
	startKeeping(t)()
}

func TestABusThatNeverAnswersDoesNotHoldUpTheRelease(t *testing.T) {
	mute, err := net.Listen("unix", ownSocket(t))
	check(t, err)
	defer func() { check(t, mute.Close()) }()
	release := startKeeping(t)
	conn, err := mute.Accept()
	check(t, err)
	release()
	check(t, conn.Close())
}
