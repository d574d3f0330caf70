package audio

import (
	"errors"
	"io"
	"sync"
	"sync/atomic"
	"time"

	"github.com/hajimehoshi/oto/v2"
)

// The buffers between the mixer and the ear. Left alone, oto holds half a
// second, and every warning would be that late.
const (
	deviceBuffer = 40 * time.Millisecond
	playerBuffer = 40 * time.Millisecond
)

// connection is one context of oto with its player. oto can neither mend nor close a
// context, so one that has failed is suspended for good and another is made. oto does not
// support two that play at once, but in v2.4.3 a suspended one is not in the way.
type connection struct {
	format  format
	context *oto.Context
	player  oto.Player

	mismatch  atomic.Pointer[error] // why the system's device does not fit, once that was seen
	resting   atomic.Bool
	switching sync.Mutex // held while the context is suspended or resumed
}

// connect gives a connection whose player is yet to be started.
func connect(f format, stream io.Reader) (*connection, error) {
	context, ready, err := oto.NewContextWithOptions(&oto.NewContextOptions{
		SampleRate: f.rate, ChannelCount: f.channels, Format: oto.FormatSignedInt16LE, BufferSize: deviceBuffer,
	})
	if err != nil {
		return nil, err
	}
	// A missing device shows only here.
	<-ready
	if err := context.Err(); err != nil {
		return nil, err
	}
	player := context.NewPlayer(&converter{format: f, source: stream})
	if p, ok := player.(oto.BufferSizeSetter); ok {
		p.SetBufferSize(f.bytesIn(playerBuffer))
	}
	return &connection{format: f, context: context, player: player}, nil
}

// rest returns at once. On Linux, oto waits for the write that is under way, and to a hung sound server that never ends.
func (c *connection) rest(resting bool) {
	c.resting.Store(resting)
	go func() {
		c.switching.Lock()
		defer c.switching.Unlock()
		if c.resting.Load() {
			_ = c.context.Suspend() // err tells of a failure
		} else {
			_ = c.context.Resume()
		}
	}()
}

func (c *connection) abandon() {
	_ = c.player.Close() // nothing more is wanted of it
	c.rest(true)
}

// err also asks the system. When the device on Windows goes, or one with another
// rate takes over, oto goes on reading without an error and throws the sound away.
func (c *connection) err() error {
	switch now, err := outputFormat(); {
	case errors.Is(err, errNoOutput):
		c.mismatch.Store(&errNoOutput)
	case err == nil && now != c.format:
		c.mismatch.Store(&errOutputChanged)
	}
	if mismatch := c.mismatch.Load(); mismatch != nil {
		return *mismatch
	}
	return c.context.Err()
}
