package seat

import (
	"context"
	"encoding/json"
	"time"

	"github.com/nats-io/nats.go"

	"bogenschnell/internal/classroom/broker"
	"bogenschnell/internal/classroom/wire"
)

func (t *membership) lane() broker.Lane { return broker.LaneFor(t.Code.Class, t.Token) }

// start leaves all that touches the connection to goroutines, since nats.go makes its callers wait while it reconnects.
func (s *Seat) start() {
	go s.transferLoop()
	go s.reportLoop()
	go func() {
		conn, err := s.dial()
		if s.reportTrouble(err); err != nil {
			return
		}
		s.mu.Lock()
		s.conn = conn
		closed, left := s.ctx.Err() != nil, s.left
		s.mu.Unlock()
		if closed {
			hangUp(conn, s.membership, left)
			return
		}
		s.knockLoop(conn)
	}()
}

func (s *Seat) dial() (*nats.Conn, error) {
	t, wake := &s.membership, func(*nats.Conn) { s.knockDue.Raise() }
	conn, err := broker.Dial(t.Addresses, t.Code.Class, t.Token, t.Anchor.TLS(), nats.RetryOnFailedConnect(true),
		nats.ConnectHandler(wake), nats.ReconnectHandler(wake), nats.DisconnectErrHandler(func(*nats.Conn, error) { s.setConnected(false) }))
	if err != nil {
		return nil, &wire.Error{Trouble: wire.Unreachable, About: t.Address, Cause: err}
	}
	_, err = conn.Subscribe(t.lane().Orders(), func(m *nats.Msg) {
		if o := (wire.Orders{}); json.Unmarshal(m.Data, &o) == nil {
			s.applyOrders(&o)
		}
	})
	if err != nil {
		conn.Close()
		return nil, &wire.Error{Trouble: wire.Unreachable, About: t.Address, Cause: err}
	}
	return conn, nil
}

// knockLoop shows the host that the seat is there, and the seat that the host is, which a connection to a server does not.
func (s *Seat) knockLoop(conn *nats.Conn) {
	for {
		s.mu.Lock()
		k, over := s.membership.knock(s.orders.Revision), s.over != nil
		s.mu.Unlock()
		if over {
			conn.Close()
			return
		}
		answer, err := sendKnock(s.ctx, conn, s.membership.lane(), k)
		if err == nil && answer.Refusal != "" && answer.Refusal != wire.Throttled {
			s.end(s.membership.refusal(answer))
		}
		s.applyOrders(answer.Orders)
		if s.setConnected(err == nil && answer.Refusal == ""); answer.Enrolled {
			_ = conn.ForceReconnect() // the host had forgotten this seat; a stranger's connection also ends by itself
		}
		s.transferDue.Raise()
		select {
		case <-s.ctx.Done():
			return
		case <-s.knockDue:
		case <-time.After(wire.KnockInterval):
		}
	}
}

func (s *Seat) setConnected(connected bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if connected = connected && s.over == nil && s.ctx.Err() == nil; connected != s.connected {
		s.connected = connected
		s.changed.Raise()
		s.reportDue.Raise()
	}
}

func (s *Seat) end(why error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.over, s.connected = why, false
	s.changed.Raise()
}

// applyOrders takes orders unless later ones have overtaken them.
func (s *Seat) applyOrders(o *wire.Orders) {
	if o == nil {
		return
	}
	s.mu.Lock()
	fresh := o.Revision > s.orders.Revision
	if fresh {
		if o.Over != "" || o.Dealing {
			o.Work = s.orders.Work
		}
		if o.Watched != s.orders.Watched {
			s.reportDue.Raise()
		}
		s.orders = *o
		s.changed.Raise()
		s.transferDue.Raise()
	}
	s.mu.Unlock()
	if fresh && o.Over != "" {
		s.end(s.membership.refusal(wire.DoorAnswer{Refusal: o.Over}))
	}
}

// liveConnection is the connection, or nil while the host does not answer.
func (s *Seat) liveConnection() *nats.Conn {
	s.mu.Lock()
	defer s.mu.Unlock()
	if !s.connected {
		return nil
	}
	return s.conn
}

func hangUp(conn *nats.Conn, t membership, leave bool) {
	if leave {
		k := t.knock(0)
		k.Leave = true
		_, _ = sendKnock(context.Background(), conn, t.lane(), k) // else the host sees it fall silent
	}
	conn.Close()
}
