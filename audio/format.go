package audio

import (
	"encoding/binary"
	"io"
	"slices"
	"time"
)

// format is how a sound card takes its 16-bit samples.
type format struct{ rate, channels int }

// usualFormat is stereo, since oto's WASAPI driver plays mono from the left only.
var usualFormat = format{rate: sampleRate, channels: 2}

func (f format) frameSize() int { return f.channels * bytesPerSample }

func (f format) bytesIn(d time.Duration) int {
	return int(d*time.Duration(f.rate)/time.Second) * f.frameSize()
}

// converter brings the mixer's stream into a card's format: the same in each
// channel, and at the card's rate by linear interpolation.
type converter struct {
	format
	source io.Reader
	block  []byte

	before, after int // the source's samples on both sides of the latest frame
	phase         int // where that frame lies between them, from 0 to rate
}

// Read implements io.Reader.
func (c *converter) Read(p []byte) (int, error) {
	frames := len(p) / c.frameSize()
	size := (c.phase + frames*sampleRate) / c.rate * bytesPerSample
	c.block = slices.Grow(c.block[:0], size)[:size]
	if _, err := io.ReadFull(c.source, c.block); err != nil {
		return 0, err
	}
	in, out := c.block, p[:0]
	for range frames {
		for c.phase += sampleRate; c.phase >= c.rate; c.phase -= c.rate {
			c.before, c.after = c.after, int(int16(binary.LittleEndian.Uint16(in)))
			in = in[bytesPerSample:]
		}
		sample := c.before + (c.after-c.before)*c.phase/c.rate
		for range c.channels {
			out = binary.LittleEndian.AppendUint16(out, uint16(sample))
		}
	}
	return len(out), nil
}
