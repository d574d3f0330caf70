// Package broker is the NATS side of a class: the subjects and who may use them, the
// embedded server, and the connections to it or to a training centre's own.
// Both kinds of server have one configuration, in which the host decides on each connection.
package broker

import "strings"

// MostPayload is the largest message that a server takes.
const MostPayload = 128 << 10

// Topic is what a seat's message is about.
type Topic string

// A stranger may only knock at the Door.
const (
	Door   Topic = "door"
	Status Topic = "status"
	View   Topic = "view"
	Files  Topic = "files"
	HandIn Topic = "handin"
)

const root = "bogenschnell"

// Any stands for every class, seat or topic in a subscription.
const Any = "*"

// Lane is the subjects between the host and one seat. Nothing is broadcast.
type Lane struct{ Class, Seat string }

func (l Lane) prefix() string { return root + "." + l.Class + "." + l.Seat }

// Up is where the seat writes.
func (l Lane) Up(t Topic) string { return l.prefix() + ".up." + string(t) }

func (l Lane) down() string { return l.prefix() + ".down." }

// Orders is where the host tells the seat what to do.
func (l Lane) Orders() string { return l.down() + "orders" }

func (l Lane) inbox() string { return l.down() + "inbox" }

// Answers tells whether a reply subject is this seat's own. NATS lets a client name
// any, which would have the host write to another seat in its stead.
func (l Lane) Answers(reply string) bool { return strings.HasPrefix(reply, l.inbox()+".") }

// LaneOf reads a subject that matches [Lane.Up].
func LaneOf(subject string) (Lane, Topic) {
	parts := strings.Split(subject, ".")
	return Lane{parts[1], parts[2]}, Topic(parts[4])
}
