//go:build linux

package e2e

import (
	"bytes"
	"encoding/binary"
	"math"

	"github.com/go-audio/wav"

	"bogenschnell/assets"
)

const (
	sampleRate  = 48000
	pieceLength = sampleRate / 50
)

func (d *desk) heard(sound string) bool { return d.find(sound, d.recording()) >= 0 }

// levels measures in the recording, in dB below full scale, a sound where it is first heard,
// and the loudest fifth of a second before it.
func (d *desk) levels(sound string) (warning, background float64) {
	const (
		span   = sampleRate / 5
		leadIn = sampleRate * 3 / 10 // the sound may have begun this much before the piece that is found
	)
	decibels := func(samples []int) float64 {
		return 10 * math.Log10(dot(samples, samples)/float64(len(samples))/(1<<30))
	}
	recording := d.recording()
	at := d.find(sound, recording)
	background = math.Inf(-1)
	for i := 0; i+span < at-leadIn; i += pieceLength {
		background = max(background, decibels(recording[i:i+span]))
	}
	return decibels(recording[at : at+pieceLength]), background
}

func (d *desk) recording() []int {
	raw := d.read("sound.raw")
	recording := make([]int, len(raw)/2)
	for i := range recording {
		recording[i] = int(int16(binary.LittleEndian.Uint16(raw[2*i:])))
	}
	return recording
}

// find gives the first place with the loudest 20 ms of a sound's file, as a normalised correlation above 0.9, or else -1.
func (d *desk) find(sound string, recording []int) int {
	file, err := assets.Sounds.ReadFile("sounds/" + sound + ".wav")
	if err != nil {
		d.Fatal(err)
	}
	clip, err := wav.NewDecoder(bytes.NewReader(file)).FullPCMBuffer()
	if err != nil {
		d.Fatal(err)
	}
	var piece []int
	for i := 0; i+pieceLength <= len(clip.Data); i += pieceLength {
		if candidate := clip.Data[i : i+pieceLength]; dot(candidate, candidate) > dot(piece, piece) {
			piece = candidate
		}
	}
	energy := dot(piece, piece)
	for from := 0; from+2*pieceLength <= len(recording); from += pieceLength {
		if near := recording[from : from+2*pieceLength]; dot(near, near) < energy/16 { // too quiet to hold a match
			continue
		}
		for i := from; i < from+pieceLength; i++ {
			window := recording[i : i+pieceLength]
			if match := dot(window, piece); match > energy/4 && match > 0.9*math.Sqrt(dot(window, window)*energy) {
				return i
			}
		}
	}
	return -1
}

func dot(a, b []int) float64 {
	sum := 0
	for i, v := range a {
		sum += v * b[i]
	}
	return float64(sum)
}
