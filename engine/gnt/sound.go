package gnt

import (
	"time"

	"bogenschnell/engine/panel"
)

// shortSignal is the length of a single Schnarre, and of a single voice message.
const shortSignal = time.Second

// occasion is a reason to make a sound, in rising order of urgency.
type occasion uint8

const (
	noticeSignal occasion = iota
	testSignal
	transmissionSignal
	warningSignal
	emergencySignal
)

// The sound of each occasion (the tables of 3 (8), and 4 (5) b).
var (
	buzzerSounds = [...]panel.Sound{
		noticeSignal:       panel.Buzzer,
		testSignal:         panel.Buzzer,
		transmissionSignal: panel.BuzzerIntermittent,
		warningSignal:      panel.BuzzerIntermittent,
		emergencySignal:    panel.BuzzerContinuous,
	}
	voiceSounds = [...]panel.Sound{
		noticeSignal:       panel.VoiceGNT,
		testSignal:         panel.VoiceAchtungGNT,
		transmissionSignal: panel.VoiceGNT,
		warningSignal:      panel.VoiceGNT,
		emergencySignal:    panel.VoiceAchtungGNT,
	}
)

// signal is a sound of fixed length.
type signal struct {
	occasion occasion
	until    time.Duration
}

// sound starts a signal, unless a more urgent one is still sounding.
func (u *Unit) sound(o occasion, start time.Duration) {
	length := shortSignal
	if o == transmissionSignal && !u.spec.Voice {
		length = u.spec.TransmissionSound
	}
	if start >= u.signal.until || o >= u.signal.occasion {
		u.signal = signal{o, start + length}
	}
}

// sounds picks the most urgent occasion, since the unit has one loudspeaker.
// It falls silent once it holds the train at a stop.
func (u *Unit) sounds(in *Input) panel.Set[panel.Sound] {
	o := u.signal.occasion
	switch {
	case u.brake == EmergencyBrake || u.status.Held && in.Speed > 0:
		o = emergencySignal
	case u.status.Warning:
		o = warningSignal
	case in.Time >= u.signal.until:
		return 0
	}
	if u.spec.Voice {
		return panel.SetOf(voiceSounds[o])
	}
	return panel.SetOf(buzzerSounds[o])
}
