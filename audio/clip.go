package audio

import (
	"bytes"
	"fmt"

	"github.com/go-audio/wav"

	"bogenschnell/assets"
	"bogenschnell/engine/panel"
)

// The format of the WAV files and of the output.
const (
	sampleRate     = 48000
	bitDepth       = 16
	bytesPerSample = bitDepth / 8
	fullScale      = 1<<(bitDepth-1) - 1
)

// loadClip reads the WAV file of a sound as samples from -1 to 1.
func loadClip(s panel.Sound) ([]float32, error) {
	name := "sounds/" + s.String() + ".wav"
	data, err := assets.Sounds.ReadFile(name)
	if err != nil {
		return nil, err
	}
	decoder := wav.NewDecoder(bytes.NewReader(data))
	pcm, err := decoder.FullPCMBuffer()
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	if decoder.SampleRate != sampleRate || decoder.NumChans != 1 || decoder.BitDepth != bitDepth || len(pcm.Data) == 0 {
		return nil, fmt.Errorf("%s: want mono sound of %d bit at %d Hz", name, bitDepth, sampleRate)
	}
	samples := make([]float32, len(pcm.Data))
	for i, v := range pcm.Data {
		samples[i] = float32(v) / fullScale
	}
	return samples, nil
}
