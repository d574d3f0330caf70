package audio

import (
	"io"
	"time"

	"github.com/hajimehoshi/oto/v2"
)

// The buffers between the mixer and the ear. Left alone, oto holds half a
// second, and every warning would be that late.
const (
	deviceBuffer = 40 * time.Millisecond
	playerBuffer = 40 * time.Millisecond
)

// SoundCard is the computer's own [Device]. A process can open it once.
type SoundCard struct {
	context *oto.Context
	player  oto.Player
}

// Play implements [Device].
func (c *SoundCard) Play(stream io.Reader) error {
	muteDriverMessages()
	context, ready, err := oto.NewContextWithOptions(&oto.NewContextOptions{
		SampleRate: sampleRate, ChannelCount: 1, Format: oto.FormatSignedInt16LE, BufferSize: deviceBuffer,
	})
	if err != nil {
		return err
	}
	// A missing device shows only here.
	<-ready
	if err := context.Err(); err != nil {
		return err
	}
	c.context, c.player = context, context.NewPlayer(stream)
	if p, ok := c.player.(oto.BufferSizeSetter); ok {
		p.SetBufferSize(int(playerBuffer*sampleRate/time.Second) * bytesPerSample)
	}
	c.player.Play()
	return nil
}

// Rest implements [Device]. A card that has failed stays silent, and the captions remain.
func (c *SoundCard) Rest(resting bool) {
	if resting {
		_ = c.context.Suspend()
	} else {
		_ = c.context.Resume()
	}
}
