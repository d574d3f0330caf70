// Package zusitest is a client of Zusi's protocol for tests. It spells out bytes, and shares no code with the server.
package zusitest

import (
	"bytes"
	"encoding/binary"
	"encoding/hex"
	"fmt"
	"io"
	"math"
	"net"
	"strings"
	"testing"
	"time"
)

// patience bounds every wait. It is no measure of speed.
const patience = 60 * time.Second

// Hello is from a desk called "Fahrpult", as a public client sends it.
const Hello = "00000000 0100 00000000 0100 04000000 0100 0200 04000000 0200 0200 0A000000 0300 4661687270756C74 05000000 0400 322E30 FFFFFFFF FFFFFFFF"

// Client is one connection.
type Client struct {
	testing.TB
	net.Conn
	// Piece is how many bytes go into one packet; 0 for all.
	Piece int
	// Values has the last data of each attribute, by a path such as "2/A/65/7/2".
	Values map[string][]byte
}

// Dial connects, and says nothing yet.
func Dial(tb testing.TB, address string) *Client {
	conn, err := net.Dial("tcp", address)
	if err == nil {
		tb.Cleanup(func() { _ = conn.Close() })
		err = conn.SetDeadline(time.Now().Add(patience))
	}
	if err != nil {
		tb.Fatal(err)
	}
	return &Client{TB: tb, Conn: conn, Values: map[string][]byte{}}
}

// Join connects, and asks for some displays.
func Join(tb testing.TB, address string, displays ...int) *Client {
	c := Dial(tb, address)
	c.Send(Hello + Needs(displays...))
	for c.Values["2/4/1"] == nil {
		c.Receive()
	}
	return c
}

// Bytes reads hexadecimal digits.
func Bytes(digits string) []byte {
	data, err := hex.DecodeString(strings.Join(strings.Fields(digits), ""))
	if err != nil {
		panic(err)
	}
	return data
}

func word(n int) string { return fmt.Sprintf(" %02X%02X ", byte(n), byte(n>>8)) }

// Node wraps content.
func Node(id int, content ...string) string {
	return " 00000000" + word(id) + strings.Join(content, " ") + " FFFFFFFF "
}

// Word is an attribute of two bytes.
func Word(id, value int) string { return " 04000000" + word(id) + word(value) }

// Needs is NEEDED_DATA.
func Needs(displays ...int) string {
	var list []string
	for _, id := range displays {
		list = append(list, Word(1, id))
	}
	return Node(2, Node(3, Node(0xA, list...)))
}

// Event is INPUT with one key event.
func Event(control, command, action, notch int) string {
	return Node(2, Node(0x10A, Node(1, Word(1, control), Word(2, command), Word(3, action), Word(4, notch))))
}

// Pause is CONTROL: 1 begins a pause, 0 ends it, and -1 does whichever is possible.
func Pause(how int) string { return Node(2, Node(0x10B, Node(1, Word(1, how)))) }

// Send writes hexadecimal digits.
func (c *Client) Send(digits string) {
	c.Helper()
	for data := Bytes(digits); len(data) > 0; {
		n := len(data)
		if c.Piece > 0 {
			n = min(n, c.Piece)
			time.Sleep(100 * time.Microsecond) // so that the server reads each piece alone
		}
		if _, err := c.Write(data[:n]); err != nil {
			c.Fatal(err)
		}
		data = data[n:]
	}
}

// Deliver sends, and returns once the server has taken it: it answers messages in their order.
func (c *Client) Deliver(digits string, displays ...int) {
	c.Helper()
	delete(c.Values, "2/4/1")
	c.Send(digits + Needs(displays...))
	for c.Values["2/4/1"] == nil {
		c.Receive()
	}
}

// Receive reads one message, and gives its bytes.
func (c *Client) Receive() (message []byte) {
	c.Helper()
	read := func(n uint32) []byte {
		data := make([]byte, n)
		if _, err := io.ReadFull(c.Conn, data); err != nil {
			c.Fatalf("after % X: %v", message, err)
		}
		message = append(message, data...)
		return data
	}
	name := func(data []byte) string { return fmt.Sprintf("%X", binary.LittleEndian.Uint16(data)) }
	for path := []string(nil); message == nil || len(path) > 0; {
		switch length := binary.LittleEndian.Uint32(read(4)); length {
		case 0:
			path = append(path, name(read(2)))
		case math.MaxUint32:
			path = path[:len(path)-1]
		default:
			data := read(length)
			c.Values[strings.Join(path, "/")+"/"+name(data)] = data[2:]
		}
	}
	return message
}

// Expect fails unless the next message has exactly these bytes.
func (c *Client) Expect(digits string) {
	c.Helper()
	if got := c.Receive(); !bytes.Equal(got, Bytes(digits)) {
		c.Fatalf("got\n% X\nwant\n% X", got, Bytes(digits))
	}
}

// Number is the last value of a byte, a word or a single, and NaN before the first.
func (c *Client) Number(path string) float64 {
	switch data := c.Values[path]; len(data) {
	case 1:
		return float64(data[0])
	case 2:
		return float64(binary.LittleEndian.Uint16(data))
	case 4:
		return float64(math.Float32frombits(binary.LittleEndian.Uint32(data)))
	default:
		return math.NaN()
	}
}

// Await receives until a value has come.
func (c *Client) Await(path string, value float64) {
	c.Helper()
	for c.Number(path) != value {
		c.Receive()
	}
}
