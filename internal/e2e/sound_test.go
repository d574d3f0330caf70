//go:build linux

package e2e

import (
	"bytes"
	"encoding/binary"
	"math"

	"github.com/go-audio/wav"

	"bogenschnell/assets"
)

// heard tells whether the recording holds the loudest 20 ms of a sound's file,
// as a normalised correlation above 0.9.
func (d *desk) heard(sound string) bool {
	const length = 960
	file, err := assets.Sounds.ReadFile("sounds/" + sound + ".wav")
	if err != nil {
		d.Fatal(err)
	}
	clip, err := wav.NewDecoder(bytes.NewReader(file)).FullPCMBuffer()
	if err != nil {
		d.Fatal(err)
	}
	var piece []int
	for i := 0; i+length <= len(clip.Data); i += length {
		if candidate := clip.Data[i : i+length]; dot(candidate, candidate) > dot(piece, piece) {
			piece = candidate
		}
	}

	raw := d.read("sound.raw")
	recording := make([]int, len(raw)/2)
	for i := range recording {
		recording[i] = int(int16(binary.LittleEndian.Uint16(raw[2*i:])))
	}
	energy := dot(piece, piece)
	for i := len(recording) - length; i >= 0; i-- {
		window := recording[i : i+length]
		if match := dot(window, piece); match > energy/4 && match > 0.9*math.Sqrt(dot(window, window)*energy) {
			return true
		}
	}
	return false
}

func dot(a, b []int) float64 {
	sum := 0
	for i, v := range a {
		sum += v * b[i]
	}
	return float64(sum)
}
