// Package audio plays the sounds of a snapshot, over a running noise.
package audio

import (
	"io"
	"time"

	"github.com/hajimehoshi/oto/v2"

	"bogenschnell/engine"
	"bogenschnell/engine/panel"
)

// Device plays an endless stream of 16-bit mono samples at 48 kHz.
type Device interface {
	Play(stream io.Reader) error
}

// Speaker is the sound of the cab. The nil Speaker is silent.
type Speaker struct {
	mixer  *mixer
	device Device // kept, since a player that nothing refers to stops
}

// Open starts a silent speaker on a device.
func Open(device Device) (*Speaker, error) {
	m, err := newMixer()
	if err != nil {
		return nil, err
	}
	if err := device.Play(m); err != nil {
		return nil, err
	}
	return &Speaker{m, device}, nil
}

// Sound plays what is to be heard now. Call it after every step.
func (s *Speaker) Sound(v *engine.View) {
	if s != nil {
		s.mixer.set(order{sounds: v.Sounds, speed: v.Speed})
	}
}

// Sample plays a sound for a moment, to show what it is like.
func (s *Speaker) Sample(sound panel.Sound) {
	if s == nil {
		return
	}
	length := sampleRate * 3 / 2
	if sound == panel.Buzzer {
		length = sampleRate
	}
	s.mixer.set(order{sounds: panel.SetOf(sound), limited: true, samplesLeft: length})
}

// SetVolume takes 0 to 1. The level goes with its square, which the ear takes for even steps.
func (s *Speaker) SetVolume(share float64) {
	if s != nil {
		s.mixer.mutex.Lock()
		defer s.mixer.mutex.Unlock()
		share = min(1, max(0, share))
		s.mixer.volume = float32(share * share)
	}
}

// Hush fades everything out until the next [Speaker.Sound].
func (s *Speaker) Hush() {
	if s != nil {
		s.mixer.set(order{hushed: true})
	}
}

// The buffers between the mixer and the ear. Left alone, oto holds half a
// second, and every warning would be that late.
const (
	deviceBuffer = 40 * time.Millisecond
	playerBuffer = 40 * time.Millisecond
)

// SoundCard is the computer's own [Device]. A process can open it once.
type SoundCard struct{ player oto.Player }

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
	c.player = context.NewPlayer(stream)
	if p, ok := c.player.(oto.BufferSizeSetter); ok {
		p.SetBufferSize(int(playerBuffer*sampleRate/time.Second) * bytesPerSample)
	}
	c.player.Play()
	return nil
}
