package wire

import (
	"time"

	"bogenschnell/internal/classroom/broker"
)

// The times that both sides count on.
const (
	KnockInterval  = time.Second
	StatusInterval = 250 * time.Millisecond
	ViewInterval   = 50 * time.Millisecond
	// LongestSilence is how long a seat may say nothing before it counts as disconnected.
	LongestSilence = 4 * time.Second
	// GuessInterval is how long an address waits for each further try after too many wrong codes.
	GuessInterval = 3 * time.Second
)

// The sizes that both sides count on.
const (
	ChunkSize    = 64 << 10
	MostRunBytes = 4 << 20 // packed
	MostCommands = 200     // for one run
)

// MostBytes is the largest message that a seat may send on each topic.
var MostBytes = map[broker.Topic]int{
	broker.Door: 2 << 10, broker.Files: 1 << 10, broker.View: 8 << 10, broker.Status: 48 << 10, broker.HandIn: broker.MostPayload,
}
