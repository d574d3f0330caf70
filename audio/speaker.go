// Package audio plays the sounds of a snapshot, over the noise of the train.
package audio

import (
	"io"
	"sync"
	"time"

	"bogenschnell/audio/internal/background"
	"bogenschnell/engine"
	"bogenschnell/engine/panel"
)

// Device plays an endless stream of 16-bit mono samples at 48 kHz.
type Device interface {
	Play(stream io.Reader) error
	// Rest stops the reading of the stream, or lets it go on.
	Rest(resting bool)
}

// Speaker is the sound of the cab. The nil Speaker is silent.
type Speaker struct {
	mixer    *mixer
	device   Device    // kept, since a player that nothing refers to stops
	watchdog *watchdog // nil if it is not watched

	mutex    sync.Mutex
	resting  bool
	tiring   *time.Timer
	listener background.Listener
}

// restAfter is the time without an order after which the device rests. Playing silence keeps a laptop busy.
const restAfter = 3 * time.Second

// Open starts a silent speaker on a device.
func Open(device Device) (*Speaker, error) {
	m, err := newMixer()
	if err != nil {
		return nil, err
	}
	if err := device.Play(m); err != nil {
		return nil, err
	}
	return newSpeaker(m, device, nil), nil
}

func newSpeaker(m *mixer, device Device, w *watchdog) *Speaker {
	s := &Speaker{mixer: m, device: device, watchdog: w}
	s.tiring = time.AfterFunc(restAfter, func() { s.rest(true) })
	return s
}

func (s *Speaker) isResting() bool {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return s.resting
}

func (s *Speaker) rest(resting bool) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if resting != s.resting {
		s.resting = resting
		s.device.Rest(resting)
		if !resting && s.watchdog != nil {
			s.watchdog.noteWaking()
		}
	}
}

func (s *Speaker) play(o order) {
	s.mixer.set(o)
	s.wake()
}

func (s *Speaker) wake() {
	s.tiring.Reset(restAfter)
	s.rest(false)
}

// Sound is [Speaker.SoundRun] for a view whose vehicle and line are not known. Of the train, only the wheels are heard.
func (s *Speaker) Sound(v *engine.View) { s.SoundRun(nil, v) }

// SoundRun plays what is to be heard now in a run with this setup. Call it after every step, or for every frame of a replay.
func (s *Speaker) SoundRun(setup *engine.Setup, v *engine.View) {
	if s == nil {
		return
	}
	o := order{sounds: v.Sounds}
	s.mutex.Lock()
	o.conditions, o.events = s.listener.Hear(setup, v)
	s.mutex.Unlock()
	s.play(o)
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
	s.play(order{sounds: panel.SetOf(sound), limited: true, samplesLeft: length})
}

// SampleBackground plays a diesel railcar under way for a moment.
func (s *Speaker) SampleBackground() {
	if s != nil {
		running := background.Conditions{Audible: true, Speed: 100, Effort: 0.7, Diesel: true, Jointed: true}
		s.play(order{conditions: running, limited: true, samplesLeft: 2 * sampleRate})
	}
}

// SetVolume takes 0 to 1.
func (s *Speaker) SetVolume(share float64) {
	if s != nil {
		s.mixer.setLevel(&s.mixer.levels.volume, share)
	}
}

// SetBackground turns down all that is no warning: the running noise and the keys. It takes 0 to 1, and starts at 1.
func (s *Speaker) SetBackground(share float64) {
	if s != nil {
		s.mixer.setLevel(&s.mixer.levels.background, share)
	}
}

// Hush fades everything out until the next [Speaker.Sound].
func (s *Speaker) Hush() {
	if s != nil {
		s.mixer.set(order{hushed: true})
	}
}
