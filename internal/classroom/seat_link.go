package classroom

import (
	"context"
	"encoding/json"
	"time"

	"github.com/nats-io/nats.go"

	"bogenschnell/internal/classroom/broker"
)

func (t *ticket) lane() broker.Lane { return broker.LaneFor(t.Code.Class, t.Token) }

// start leaves all that touches the connection to goroutines, since nats.go makes its callers wait while it reconnects.
func (s *Seat) start() {
	go s.carry()
	go s.tell()
	go func() {
		conn, err := s.dial()
		if s.complain(err); err != nil {
			return
		}
		s.mu.Lock()
		s.conn = conn
		closed, left := s.ctx.Err() != nil, s.left
		s.mu.Unlock()
		if closed {
			hangUp(conn, s.ticket, left)
			return
		}
		s.keepInTouch(conn)
	}()
}

func (s *Seat) dial() (*nats.Conn, error) {
	t, wake := &s.ticket, func(*nats.Conn) { s.toKnock.raise() }
	conn, err := broker.Dial(t.Addresses, t.Code.Class, t.Token, t.Anchor.TLS(), nats.RetryOnFailedConnect(true),
		nats.ConnectHandler(wake), nats.ReconnectHandler(wake), nats.DisconnectErrHandler(func(*nats.Conn, error) { s.setConnected(false) }))
	if err != nil {
		return nil, &Error{Unreachable, t.Address, err}
	}
	_, err = conn.Subscribe(t.lane().Orders(), func(m *nats.Msg) {
		if o := (orders{}); json.Unmarshal(m.Data, &o) == nil {
			s.obey(&o)
		}
	})
	if err != nil {
		conn.Close()
		return nil, &Error{Unreachable, t.Address, err}
	}
	return conn, nil
}

// keepInTouch shows the host that the seat is there, and the seat that the host is, which a connection to a server does not.
func (s *Seat) keepInTouch(conn *nats.Conn) {
	for {
		s.mu.Lock()
		k, over := s.ticket.knock(s.orders.Revision), s.over != nil
		s.mu.Unlock()
		if over {
			conn.Close()
			return
		}
		answer, err := askAtDoor(s.ctx, conn, s.ticket.lane(), k)
		if err == nil && answer.Refusal != "" && answer.Refusal != Throttled {
			s.end(s.ticket.refusal(answer))
		}
		s.obey(answer.Orders)
		if s.setConnected(err == nil && answer.Refusal == ""); answer.Enrolled {
			_ = conn.ForceReconnect() // the host had forgotten this seat; a stranger's connection also ends by itself
		}
		s.toCarry.raise()
		select {
		case <-s.ctx.Done():
			return
		case <-s.toKnock:
		case <-time.After(beatInterval):
		}
	}
}

func (s *Seat) setConnected(connected bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if connected = connected && s.over == nil && s.ctx.Err() == nil; connected != s.connected {
		s.connected = connected
		s.changed.raise()
		s.toReport.raise()
	}
}

func (s *Seat) end(why error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.over, s.connected = why, false
	s.changed.raise()
}

// obey takes orders unless later ones have overtaken them.
func (s *Seat) obey(o *orders) {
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
			s.toReport.raise()
		}
		s.orders = *o
		s.changed.raise()
		s.toCarry.raise()
	}
	s.mu.Unlock()
	if fresh && o.Over != "" {
		s.end(s.ticket.refusal(doorAnswer{Refusal: o.Over}))
	}
}

// link is the connection, or nil while the host does not answer.
func (s *Seat) link() *nats.Conn {
	s.mu.Lock()
	defer s.mu.Unlock()
	if !s.connected {
		return nil
	}
	return s.conn
}

func hangUp(conn *nats.Conn, t ticket, leave bool) {
	if leave {
		k := t.knock(0)
		k.Leave = true
		_, _ = askAtDoor(context.Background(), conn, t.lane(), k) // else the host sees it fall silent
	}
	conn.Close()
}
