package host

import (
	"encoding/json"
	"time"

	"github.com/nats-io/nats.go"

	"bogenschnell/internal/classroom/broker"
	"bogenschnell/internal/classroom/wire"
	"bogenschnell/internal/version"
)

// subscribe takes the knocks for any class on the embedded server, so that each wrong code counts there.
func (h *Host) subscribe() error {
	lanes := broker.Lane{Class: h.class.Identity.Code.Class, Seat: broker.Any}
	if h.hub.Listening() != nil {
		lanes.Class = broker.Any
	}
	h.hub.SetDisconnectErrHandler(func(*nats.Conn, error) { h.setOffline(true) })
	h.hub.SetReconnectHandler(func(*nats.Conn) { h.setOffline(false) })
	if _, err := h.hub.Subscribe(lanes.Up(broker.Any), h.receive); err != nil {
		return err
	}
	if err := h.hub.Guard(h.admitConnection); err != nil {
		return err
	}
	return h.hub.Flush()
}

func (h *Host) setOffline(offline bool) {
	h.mu.Lock()
	defer h.mu.Unlock()
	h.offline, h.changedSinceTick = offline && h.ctx.Err() == nil, true
}

func (h *Host) memberOn(lane broker.Lane) *member {
	if lane.Class != h.class.Identity.Code.Class {
		return nil
	}
	return h.byID[lane.Seat]
}

func (h *Host) admitConnection(c broker.Caller) broker.Rank {
	h.mu.Lock()
	if c.Class != h.class.Identity.Code.Class && h.class.Server.Address != "" && !c.Visitor {
		h.mu.Unlock()
		return broker.Unknown
	}
	m := h.memberOn(c.Lane)
	rank, before := h.limits.connect(c, m != nil && !m.Removed, time.Now())
	if rank == broker.Member {
		if before.Server == "" {
			before = m.Connection
		}
		m.Connection = c
		_ = h.writeJournal(memberEntries.Put(m.ID, m))
	}
	h.mu.Unlock()
	h.hub.Kick(before)
	return rank
}

// receive takes every message from a seat. The server has seen to it that the subject names the sender.
func (h *Host) receive(message *nats.Msg) {
	lane, topic := broker.LaneOf(message.Subject)
	reply := func(answer []byte) {
		if answer != nil && lane.Answers(message.Reply) {
			_ = message.Respond(answer) // the seat asks again
		}
	}
	now := time.Now()
	h.mu.Lock()
	m, caller := h.memberOn(lane), broker.Caller{Lane: lane}
	seated := m != nil && !m.Removed
	if m != nil {
		caller = m.Connection
	}
	limit := h.limits.ofConnection(caller, seated, now)
	caller = limit.Caller
	within, kick := limit.allowMessage(topic, message.Size()-len(message.Subject), now)
	var answer []byte
	switch {
	case !within || h.ctx.Err() != nil:
	case topic == broker.Door:
		var k wire.Knock
		if json.Unmarshal(message.Data, &k) == nil {
			answer = wire.Encode(h.answerKnock(caller, k, now))
		}
	case seated:
		answer = h.handleMessage(m, topic, message.Data, reply)
	}
	h.mu.Unlock()
	if reply(answer); kick {
		h.hub.Kick(caller)
	}
}

func (h *Host) answerKnock(c broker.Caller, k wire.Knock, now time.Time) wire.DoorAnswer {
	answer, code, m := wire.DoorAnswer{Version: version.Number}, h.class.Identity.Code, h.memberOn(c.Lane)
	right := c.Class == code.Class && code.Admits(k.Secret)
	origin := h.limits.ofAddress(c.Address)
	switch {
	case c.Class == code.Class && k.Secret == "":
		answer.Card = &h.card
	case (m == nil || !right) && origin.wait(now) > 0: // a right code waits too, or guessing would be no slower
		answer.Refusal, answer.Wait = wire.Throttled, origin.wait(now)
	case !right:
		origin.guesses.AllowN(now, 1)
		answer.Refusal = wire.WrongCode
	case k.Version != version.Number:
		answer.Refusal = wire.OtherVersion
	case m != nil && m.Removed:
		answer.Refusal = wire.Removed
	case k.Leave:
		h.leave(m)
	case m == nil && k.MayPick && len(h.namesToPick(k.Name)) > 0:
		answer.Refusal, answer.Names = wire.NotListed, h.namesToPick(k.Name)
	case m == nil:
		if m, answer.Refusal = h.enrol(c, k.Name); m != nil {
			answer.Enrolled, answer.Orders = true, h.ordersFor(m)
			h.markOnline(m, now)
		}
	default:
		if h.markOnline(m, now); k.Revision != h.revisionOf(m) {
			answer.Orders = h.ordersFor(m)
		}
	}
	return answer
}
