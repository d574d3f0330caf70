package zusi

import (
	"bufio"
	"bytes"
	"context"
	"net"
	"strings"
	"time"
	"unicode"

	"golang.org/x/time/rate"

	"bogenschnell/internal/version"
)

// The messages. The first two belong to the greeting, and the others to a desk.
const (
	greeting, ofDesk id = 1, 2

	hello, ackHello           id = 1, 2
	neededData, ackNeededData id = 3, 4
	dataFTD, dataProg         id = 0xA, 0xC
	input, control            id = 0x10A, 0x10B
)

const (
	protocolVersion = 2
	// zusiVersion is the release whose ids are served. Clients compare it with the least that they need.
	zusiVersion = "3.5.0.0"

	greetingTime = 10 * time.Second
	writingTime  = 5 * time.Second
	// bytesPerSecond is read from a client at most, so that a flood takes no processor from the window.
	bytesPerSecond = 128 << 10
)

// needs is what a client has asked for.
type needs struct{ displays, program map[id]bool }

// client is one connection. One goroutine reads from it and another writes to it, so that it can hold up only itself.
type client struct {
	server *Server
	conn   net.Conn
	asked  chan needs
	news   chan struct{} // holds one token if the reading has changed

	// These are behind the server's lock.
	name string // empty until it has said hello
	gone bool   // but for the keys that the engine has yet to see
	desk desk
}

// read returns when the client is gone or has broken the protocol.
func (c *client) read(ctx context.Context) {
	r := &messageReader{source: bufio.NewReader(c.conn)}
	if !c.greet(r) {
		return
	}
	pace := rate.NewLimiter(bytesPerSecond, largestMessage)
	for {
		message, err := r.message()
		if err != nil || pace.WaitN(ctx, r.size) != nil {
			return
		}
		if message.id != ofDesk {
			continue
		}
		for _, n := range message.children {
			switch n.id {
			case neededData:
				select {
				case c.asked <- needs{idsIn(n.child(dataFTD)), idsIn(n.child(dataProg))}:
				case <-ctx.Done():
					return
				}
			case input:
				c.server.takeInput(c, n)
			case control:
				c.server.takeControl(n)
			}
		}
	}
}

// greet answers HELLO, and reports whether the client is accepted.
func (c *client) greet(r *messageReader) bool {
	_ = c.conn.SetReadDeadline(time.Now().Add(greetingTime)) // a closed connection fails in the read
	message, err := r.message()
	if err != nil || message.id != greeting || message.child(hello) == nil {
		return false
	}
	_ = c.conn.SetReadDeadline(time.Time{})
	accepted := message.child(hello).number(1) == protocolVersion
	if accepted {
		c.server.name(c, displayName(message.child(hello).text(3)))
	}
	answer := leaf(ackHello, textOf(1, zusiVersion), textOf(2, "Bogenschnell "+version.Number), flagOf(3, !accepted))
	return c.send(branch(greeting, answer).appendTo(nil)) && accepted
}

// displayName makes a name fit for one line of a screen.
func displayName(name string) string {
	const longest = 32
	letters := []rune(strings.Join(strings.FieldsFunc(name, func(r rune) bool { return !unicode.IsGraphic(r) || unicode.IsSpace(r) }), " "))
	if len(letters) == 0 {
		return "?"
	}
	return string(letters[:min(longest, len(letters))])
}

func idsIn(list *node) map[id]bool {
	ids := map[id]bool{}
	if list != nil {
		for _, a := range list.attributes {
			ids[id(numberIn(a.data))] = true
		}
	}
	return ids
}

func (c *client) send(data []byte) bool {
	_ = c.conn.SetWriteDeadline(time.Now().Add(writingTime)) // a closed connection fails in the write
	_, err := c.conn.Write(data)
	return err == nil
}

// write sends all that is asked for once, and then the changes. A client that lags gets only the newest reading.
func (c *client) write(ctx context.Context) {
	var displays, program subscription
	for {
		var out []byte
		select {
		case <-ctx.Done():
			return
		case wanted := <-c.asked:
			displays, program = subscription{wanted.displays, map[id][]byte{}}, subscription{wanted.program, map[id][]byte{}}
			out = branch(ofDesk, leaf(ackNeededData, byteOf(1, 0))).appendTo(out)
		case <-c.news:
		}
		now := c.server.latest()
		if out = program.appendChanges(displays.appendChanges(out, now.displays()), now.program()); len(out) > 0 && !c.send(out) {
			return
		}
	}
}

// subscription is what a client wants of one message, and what it has been sent.
type subscription struct {
	wanted map[id]bool
	sent   map[id][]byte
}

// appendChanges adds no message if nothing has changed. A node that has changed is sent whole.
func (s subscription) appendChanges(out []byte, all *node) []byte {
	isNews := func(name id, data []byte) bool {
		if before, known := s.sent[name]; !s.wanted[name] || known && bytes.Equal(before, data) {
			return false
		}
		s.sent[name] = data
		return true
	}
	changes := &node{id: all.id}
	for _, a := range all.attributes {
		if isNews(a.id, a.data) {
			changes.attributes = append(changes.attributes, a)
		}
	}
	for _, child := range all.children {
		if isNews(child.id, child.appendTo(nil)) {
			changes.children = append(changes.children, child)
		}
	}
	if len(changes.attributes)+len(changes.children) == 0 {
		return out
	}
	return branch(ofDesk, changes).appendTo(out)
}
