package audio

import (
	"errors"
	"io"
	"sync/atomic"
)

var (
	errNoOutput      = errors.New("there is no sound device")
	errOutputChanged = errors.New("the sound device has another format")
)

// SoundCard is the computer's own [FallibleDevice]. A process has one at most.
type SoundCard struct {
	tried      atomic.Bool
	connection atomic.Pointer[connection] // nil until a Play succeeds
}

// Play implements [Device]. The connection before it stays until a new one is there, since it may yet recover.
func (c *SoundCard) Play(stream io.Reader) error {
	muteDriverMessages()
	// Each try leaves something of oto behind for good. And without the default device, oto would
	// take any other, such as the card that a restarting sound server is about to open.
	if again := c.tried.Swap(true); again && !defaultOutputOpens() {
		return errNoOutput
	}
	// Without a device on Windows, oto reports no error and plays to nobody.
	f, err := outputFormat()
	if errors.Is(err, errNoOutput) {
		return err
	} else if err != nil {
		f = usualFormat
	}
	fresh, err := connect(f, stream)
	if err != nil {
		return err
	}
	if old := c.connection.Swap(fresh); old != nil {
		old.abandon()
	}
	fresh.player.Play()
	return nil
}

// Rest implements [Device].
func (c *SoundCard) Rest(resting bool) {
	if current := c.connection.Load(); current != nil {
		current.rest(resting)
	}
}

// Err implements [FallibleDevice].
func (c *SoundCard) Err() error {
	if current := c.connection.Load(); current != nil {
		return current.err()
	}
	return errNoOutput
}
