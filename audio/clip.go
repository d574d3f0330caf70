package audio

import (
	"bytes"
	"encoding/binary"
	"fmt"

	"github.com/go-audio/wav"

	"bogenschnell/assets"
	"bogenschnell/audio/internal/background"
	"bogenschnell/engine/panel"
)

// The format of the WAV files and of the output.
const (
	sampleRate     = background.SampleRate
	bitDepth       = 16
	bytesPerSample = bitDepth / 8
	fullScale      = 1<<(bitDepth-1) - 1
)

// clip is the samples of a WAV file as they lie in it. Converting them all would hold up the start.
type clip []byte

func (c clip) length() int { return len(c) / bytesPerSample }

// sample is from -1 to 1.
func (c clip) sample(i int) float32 {
	return float32(int16(binary.LittleEndian.Uint16(c[i*bytesPerSample:]))) / fullScale
}

func loadClip(s panel.Sound) (clip, error) {
	name := "sounds/" + s.String() + ".wav"
	data, err := assets.Sounds.ReadFile(name)
	if err != nil {
		return nil, err
	}
	file := bytes.NewReader(data)
	decoder := wav.NewDecoder(file)
	if err := decoder.FwdToPCM(); err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	if decoder.SampleRate != sampleRate || decoder.NumChans != 1 || decoder.BitDepth != bitDepth || decoder.PCMSize == 0 || decoder.PCMSize > file.Len() {
		return nil, fmt.Errorf("%s: want mono sound of %d bit at %d Hz", name, bitDepth, sampleRate)
	}
	return data[len(data)-file.Len():][:decoder.PCMSize], nil
}
