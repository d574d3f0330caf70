package awake

import (
	"context"
	"sync"
	"syscall"

	"github.com/godbus/dbus/v5"
)

// What the desktop portal can be asked to hold off.
const (
	portalSuspend uint32 = 4
	portalIdle    uint32 = 8
)

// keep asks both, since a desktop has its own idle timer and a computer without a desktop has only logind's.
func keep(ctx context.Context, reason string) {
	var both sync.WaitGroup
	both.Go(func() { askPortal(ctx, reason) })
	both.Go(func() { askLogind(ctx, reason) })
	<-ctx.Done()
	both.Wait()
}

// connect gives a connection that closes with the context, or nil.
func connect(ctx context.Context, open func(...dbus.ConnOption) (*dbus.Conn, error)) *dbus.Conn {
	conn, err := open(dbus.WithContext(ctx))
	if err != nil {
		return nil
	}
	if conn.Auth(nil) != nil || conn.Hello() != nil {
		_ = conn.Close() // it was never of use
		return nil
	}
	return conn
}

// askPortal makes requests that last as long as their connection. They are made
// one by one, so that a desktop which knows only one of them grants that.
func askPortal(ctx context.Context, reason string) {
	conn := connect(ctx, dbus.SessionBusPrivateNoAutoStartup)
	if conn == nil {
		return
	}
	portal := conn.Object("org.freedesktop.portal.Desktop", "/org/freedesktop/portal/desktop")
	for _, what := range []uint32{portalIdle, portalSuspend} {
		portal.CallWithContext(ctx, "org.freedesktop.portal.Inhibit.Inhibit", 0, "", what, map[string]dbus.Variant{"reason": dbus.MakeVariant(reason)})
	}
}

// askLogind takes a lock that lasts as long as its file is open.
func askLogind(ctx context.Context, reason string) {
	conn := connect(ctx, dbus.SystemBusPrivate)
	if conn == nil {
		return
	}
	var lock dbus.UnixFD
	logind := conn.Object("org.freedesktop.login1", "/org/freedesktop/login1")
	if logind.CallWithContext(ctx, "org.freedesktop.login1.Manager.Inhibit", 0, "idle", "Bogenschnell", reason, "block").Store(&lock) != nil {
		return
	}
	syscall.CloseOnExec(int(lock)) // or a viewer that we start would hold it on
	<-ctx.Done()
	_ = syscall.Close(int(lock)) // nothing was written
}
