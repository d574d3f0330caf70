package classroom_test

import (
	"crypto/rand"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/nats-io/nats.go"

	"bogenschnell/internal/classroom/broker"
	"bogenschnell/internal/classroom/trust"
	"bogenschnell/internal/classroom/wire"
	"bogenschnell/internal/version"
)

// bare is a plain NATS client at the test's own class, with a token of its own.
type bare struct {
	*nats.Conn
	t       *testing.T
	class   event
	code    trust.Code
	token   string
	lane    broker.Lane
	refusal chan error
}

func newBare(t *testing.T, class event) *bare {
	b := &bare{t: t, class: class, token: rand.Text(), refusal: make(chan error, 16)}
	b.code, _ = trust.ParseCode(class.Code)
	b.lane = broker.LaneFor(b.code.Class, b.token)
	check(t, b.connect())
	return b
}

func (b *bare) connect() error {
	conn, err := broker.Dial([]string{b.class.Address}, b.code.Class, b.token, trust.Unverified(), nats.NoReconnect(),
		nats.ErrorHandler(func(_ *nats.Conn, _ *nats.Subscription, err error) { b.refusal <- err }))
	if err == nil {
		b.Conn = conn
		b.t.Cleanup(conn.Close)
	}
	return err
}

func (b *bare) knock(secret, release, name string) string {
	k := fmt.Sprintf(`{"secret": %q, "version": %q, "name": %q}`, secret, release, name)
	return string(must(b.Request(b.lane.Up(broker.Door), []byte(k), patience))(b.t).Data)
}

func seated(t *testing.T, class event, name string) *bare {
	b := newBare(t, class)
	if answer := b.knock(b.code.Secret, version.Number, name); !strings.Contains(answer, "enrolled") {
		t.Fatal(answer)
	}
	check(t, b.connect())
	return b
}

func (b *bare) denied(what, subject string) {
	b.t.Helper()
	if what == "Publish" {
		check(b.t, b.Publish(subject, []byte(`{"revision": 18446744073709551615, "over": "ended"}`)))
	} else {
		must(b.SubscribeSync(subject))(b.t)
	}
	eventually(b.t, "the refusal of "+subject, func() bool { return len(b.refusal) > 0 })
	if err := <-b.refusal; !errors.Is(err, nats.ErrPermissionViolation) || !strings.Contains(err.Error(), fmt.Sprintf("%s to %q", what, subject)) {
		b.t.Errorf("%s to %s: %v", what, subject, err)
	}
}

// onBothServers runs a test against a host process with the embedded server, and one on a centre's.
func onBothServers(t *testing.T, test func(*testing.T, *process, event)) {
	t.Parallel()
	t.Run("embedded", func(t *testing.T) {
		host := program(t, folderWithScenario(t), "host", "class", "host", "--listen", "127.0.0.1:0", "--assign", "short.yaml")
		test(t, host, host.await("", ""))
	})
	t.Run("own", func(t *testing.T) {
		folder := centre(t)
		_, at := startServer(t, folder, "one", "127.0.0.1:-1", "")
		host := hostOn(t, folder, "host", at.Address)
		test(t, host, host.await("", ""))
	})
}

func TestASeatKeepsToItsOwnLane(t *testing.T) {
	onBothServers(t, func(t *testing.T, host *process, class event) {
		anna, ben := seated(t, class, "Anna"), seated(t, class, "Ben")
		everyone := broker.Lane{Class: ben.lane.Class, Seat: broker.Any}
		for _, subject := range []string{anna.lane.Orders(), anna.lane.Up(broker.Status), everyone.Up(broker.Any), everyone.Orders(), ">", "_INBOX.>", "$SYS.REQ.USER.AUTH"} {
			ben.denied("Subscription", subject) // reading another's data
		}
		for _, topic := range []broker.Topic{broker.Door, broker.Status, broker.View, broker.Files, broker.HandIn} {
			ben.denied("Publish", anna.lane.Up(topic)) // posing as another
		}
		for _, subject := range []string{anna.lane.Orders(), ben.lane.Orders(), "$SYS.REQ.USER.AUTH", "$SYS.REQ.SERVER." + ben.ConnectedServerId() + ".KICK"} {
			ben.denied("Publish", subject) // acting as the instructor
		}

		// The host answers in order, so a misdirected answer would reach Anna before her own.
		orders := must(anna.SubscribeSync(anna.lane.Orders()))(t)
		check(t, anna.Flush())
		check(t, ben.PublishRequest(ben.lane.Up(broker.Door), anna.lane.Orders(), []byte("{}")))
		ben.knock("", "", "")
		host.do(`{"do": "pause"}`)
		for paused := false; !paused; {
			got := string(must(orders.NextMsg(patience))(t).Data)
			if paused = strings.Contains(got, "paused"); strings.Contains(got, "card") {
				t.Error("the host wrote to Anna for Ben")
			}
		}
	})
}

func TestOnlyASeatGetsFurtherThanTheDoor(t *testing.T) {
	onBothServers(t, func(t *testing.T, host *process, class event) {
		if conn, err := nats.Connect("tls://"+class.Address, nats.Secure(trust.Unverified())); !errors.Is(err, nats.ErrAuthorization) {
			t.Errorf("without credentials: %v, %v", conn, err)
		}
		stranger := newBare(t, class)
		stranger.denied("Publish", stranger.lane.Up(broker.HandIn))
		stranger.denied("Publish", stranger.lane.Up(broker.Files))
		if answer := stranger.knock(stranger.code.Secret, "0.9.0", "Anna"); !strings.Contains(answer, string(wire.OtherVersion)) {
			t.Error(answer)
		}

		ben := seated(t, class, "Ben")
		host.do(`{"do": "remove", "name": "Ben"}`)
		eventually(t, "the end of Ben's connection", ben.IsClosed)
		check(t, ben.connect())
		ben.denied("Publish", ben.lane.Up(broker.Status))
		if answer := ben.knock(ben.code.Secret, version.Number, "Ben"); !strings.Contains(answer, string(wire.Removed)) {
			t.Error(answer)
		}
	})
}

func TestSizeAndRateAreLimited(t *testing.T) {
	onBothServers(t, func(t *testing.T, host *process, class event) {
		large, hasty := seated(t, class, "Large"), seated(t, class, "Hasty")
		if err := large.Publish(large.lane.Up(broker.HandIn), make([]byte, broker.MostPayload+1)); !errors.Is(err, nats.ErrMaxPayload) {
			t.Errorf("the server's limit: %v", err)
		}
		check(t, large.Publish(large.lane.Up(broker.View), make([]byte, 9<<10)))
		eventually(t, "the end of the large one's connection", large.IsClosed)
		eventually(t, "the end of the hasty one's", func() bool {
			for range 200 {
				_ = hasty.Publish(hasty.lane.Up(broker.Status), []byte("{}")) // until it is closed
			}
			return hasty.IsClosed()
		})
		joinProgram(t, t.TempDir(), "seat", class, "Anna").exits(0, "")
		host.await("result", "Anna")
	})
}

func TestWrongCodesAreThrottledWithoutKeepingTheRoomOut(t *testing.T) {
	t.Parallel()
	r := newRoom(t)
	anna, entry := r.join("Anna"), r.entry("Ben")
	class := event{Address: entry.Address, Code: entry.Code}
	eventually(t, "throttling", func() bool {
		guesser := newBare(t, class)
		defer guesser.Close()
		return strings.Contains(guesser.knock("UUUUUU", version.Number, "Cem"), string(wire.Throttled))
	})
	r.assign(shortAssignment(t))
	nextTask(t, anna)
	nextTask(t, join(t, entry))
}
