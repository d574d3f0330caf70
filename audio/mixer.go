package audio

import (
	"encoding/binary"
	"sync"
	"sync/atomic"

	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
)

const (
	// fadeStep starts and ends every sound over 5 ms, so that none clicks.
	fadeStep = 1 / (0.005 * sampleRate)
	// signalLevel leaves room for two signals and the running noise.
	signalLevel = 0.7
)

// channel plays one sound.
type channel struct {
	sound  panel.Sound
	clip   []float32
	speech bool // once begun, it is said to its end
	at     int
	gain   float32
}

// next gives a sample. A sound loops for as long as it is wanted.
func (c *channel) next(wanted, cutShort bool) float32 {
	finishing := c.speech && c.at > 0 && !cutShort
	if wanted && !cutShort || finishing {
		c.gain = min(1, c.gain+fadeStep)
	} else if c.gain = max(0, c.gain-fadeStep); c.gain == 0 {
		c.at = 0
		return 0
	}
	sample := c.clip[c.at] * c.gain
	if c.at = (c.at + 1) % len(c.clip); c.at == 0 && c.speech {
		c.gain = 0
	}
	return sample
}

// order is what is to be heard.
type order struct {
	sounds panel.Set[panel.Sound]
	speed  units.Speed
	hushed bool

	limited     bool // the sounds end by themselves
	samplesLeft int
}

// mixer is an endless stream of 16-bit mono samples.
type mixer struct {
	mutex   sync.Mutex
	order   order
	unheard panel.Set[panel.Sound] // ordered since the last read, however briefly
	volume  float32
	reads   atomic.Int64

	reading  sync.Mutex // the player of an abandoned connection may still be in its last read
	channels []channel
	noise    runningNoise
}

func newMixer() (*mixer, error) {
	m := &mixer{noise: newRunningNoise(), volume: 1}
	for _, s := range panel.AllSounds() {
		clip, err := loadClip(s)
		if err != nil {
			return nil, err
		}
		m.channels = append(m.channels, channel{sound: s, clip: clip, speech: s == panel.VoiceGNT || s == panel.VoiceAchtungGNT})
	}
	return m, nil
}

func (m *mixer) set(o order) {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	m.order = o
	m.unheard |= o.sounds
}

// dropUnheard forgets what was called for while nobody read, so that no warning comes after its time.
func (m *mixer) dropUnheard() {
	m.reading.Lock()
	defer m.reading.Unlock()
	for i := range m.channels {
		m.channels[i].at, m.channels[i].gain = 0, 0
	}
	m.mutex.Lock()
	defer m.mutex.Unlock()
	m.order, m.unheard = order{}, 0
}

func (m *mixer) take(samples int) (o order, volume float32) {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	o = m.order
	o.sounds |= m.unheard
	m.unheard = 0
	if m.order.samplesLeft -= samples; o.limited && m.order.samplesLeft <= 0 {
		m.order = order{}
	}
	return o, m.volume
}

// Read implements io.Reader. "Achtung GNT" cuts a plain "GNT" short.
func (m *mixer) Read(p []byte) (int, error) {
	m.reading.Lock()
	defer m.reading.Unlock()
	m.reads.Add(1)
	o, volume := m.take(len(p) / bytesPerSample)
	n := len(p) - len(p)%bytesPerSample
	for i := 0; i < n; i += bytesPerSample {
		sum := m.noise.next(o.speed)
		urgent := o.sounds.Has(panel.VoiceAchtungGNT) || m.channels[panel.VoiceAchtungGNT].at > 0
		for j := range m.channels {
			c := &m.channels[j]
			sum += signalLevel * c.next(o.sounds.Has(c.sound), o.hushed || urgent && c.sound == panel.VoiceGNT)
		}
		binary.LittleEndian.PutUint16(p[i:], uint16(int16(min(1, max(-1, sum))*volume*fullScale)))
	}
	return n, nil
}
