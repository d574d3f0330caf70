#!/usr/bin/env bash
# Makes the WAV files of this folder. Needs espeak-ng and sox.
#
# All are mono, 16 bit, 48 kHz. A file that loops holds whole periods of its
# tones, so its end joins its start. A voice is padded with silence to more than
# the 1 s for which the engine calls a single message, so that it is said once.
set -euo pipefail
cd "$(dirname "$0")"
format=(-r 48000 -c 1 -b 16)
tmp=$(mktemp -d)
trap 'rm -rf "$tmp"' EXIT

# steady FILE SYNTH...: one second from the middle of three, clear of the filter's edges.
steady() {
  local file=$1
  shift
  sox -D -r 48000 -n "${format[@]}" "$file" "$@" gain -9 lowpass 3200 trim 1 1 norm -5
}

# The Schnarre: an armature that rattles 50 times a second against a 400 Hz tone.
steady buzzer-continuous.wav synth 3 square 400 synth 3 sawtooth amod 50 25
cp buzzer-continuous.wav buzzer.wav
sox -D buzzer-continuous.wav buzzer-intermittent.wav trim 0 0.26 fade h 0.005 -0 0.005 pad 0 0.24

steady pzb-horn.wav synth 3 square 660
sox -D pzb-horn.wav pzb-horn-intermittent.wav trim 0 0.4 fade h 0.005 -0 0.005 pad 0 0.4
steady sifa-tone.wav synth 3 triangle 1100

# say FILE SECONDS WORDS. The voice is compressed, so that its soft sounds carry over the running noise too.
say() {
  espeak-ng -v de -s 150 -p 45 -w "$tmp/voice.wav" "$3"
  sox -V1 -D "$tmp/voice.wav" "${format[@]}" "$1" gain -6 rate 48000 silence 1 0.01 0.3% highpass 140 \
    norm -2 compand 0.002,0.04 6:-70,-70,-36,-22,-20,-11,0,-7 0 -20 0.004 norm -2 fade h 0.004 pad 0 "$2" trim 0 "$2"
}
say voice-gnt.wav 1.6 "Geh Enn Teh"
say voice-achtung-gnt.wav 2.2 "Achtung, Geh Enn Teh"

# The radio rings with two notes.
sox -D -r 48000 -n "${format[@]}" radio-call.wav synth 0.22 sine 880 fade h 0.01 -0 0.06 gain -5 \
  : synth 0.3 sine 1175 fade h 0.01 -0 0.12 gain -5 pad 0 0.48

# The transition asks for its acknowledgement with two short pips.
sox -D -r 48000 -n "${format[@]}" transition-tone.wav synth 0.12 sine 1500 fade h 0.01 -0 0.03 gain -5 pad 0 0.08 repeat 1 pad 0 0.6
