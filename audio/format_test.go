package audio

import (
	"bytes"
	"encoding/binary"
	"math"
	"testing"
	"time"
)

func TestAToneKeepsItsPitchInEveryChannelOfAnyFormat(t *testing.T) {
	tone := func(seconds float64) float64 { return 20000 * math.Sin(2*math.Pi*400*seconds) }
	var source []byte
	for i := range 2 * sampleRate {
		source = binary.LittleEndian.AppendUint16(source, uint16(int16(tone(float64(i)/sampleRate))))
	}
	for _, f := range []format{usualFormat, {44100, 2}, {96000, 2}, {16000, 1}} {
		c := &converter{format: f, source: bytes.NewReader(source)}
		var played []byte
		for len(played) < f.bytesIn(time.Second) {
			block := make([]byte, 1001) // it fits no frame, and no period of the rates
			n, err := c.Read(block)
			if err != nil {
				t.Fatal(err)
			}
			played = append(played, block[:n]...)
		}
		for i := 10; i < f.rate*f.channels; i++ {
			want := tone(float64(i/f.channels+1)/float64(f.rate) - 2.0/sampleRate) // it lags by two samples
			if got := float64(int16(binary.LittleEndian.Uint16(played[i*bytesPerSample:]))); math.Abs(got-want) > 20 {
				t.Fatalf("%v: sample %d is %.0f, not %.0f", f, i, got, want)
			}
		}
	}
}
