package audio

import (
	"encoding/binary"
	"sync"
	"sync/atomic"

	"bogenschnell/audio/internal/background"
	"bogenschnell/engine/panel"
)

const (
	// fadeStep starts and ends every sound over 5 ms, so that none clicks.
	fadeStep = 1 / (0.005 * sampleRate)
	// signalLevel leaves room for two signals and the background.
	signalLevel = 0.7
)

// channel plays one sound.
type channel struct {
	sound  panel.Sound
	clip   clip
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
	sample := c.clip.sample(c.at) * c.gain
	if c.at = (c.at + 1) % c.clip.length(); c.at == 0 && c.speech {
		c.gain = 0
	}
	return sample
}

// order is what is to be heard.
type order struct {
	sounds     panel.Set[panel.Sound]
	conditions background.Conditions
	events     background.Events
	hushed     bool

	limited     bool // the sounds end by themselves
	samplesLeft int
}

// levels are the user's settings as gains. The volume acts on everything, so that none brings the background closer to a warning.
type levels struct{ volume, background float64 }

// mixer is an endless stream of 16-bit mono samples.
type mixer struct {
	mutex   sync.Mutex
	order   order
	unheard panel.Set[panel.Sound] // ordered since the last read, however briefly
	levels  levels
	reads   atomic.Int64

	reading  sync.Mutex // the player of an abandoned connection may still be in its last read
	channels []channel
	noise    *background.Noise
	volume   float32 // follows its setting without a jump
}

func newMixer() (*mixer, error) {
	m := &mixer{noise: background.New(), levels: levels{1, 1}, volume: 1}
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
	o.events |= m.order.events
	m.order = o
	m.unheard |= o.sounds
}

// setLevel goes with the square of the share, which the ear takes for even steps.
func (m *mixer) setLevel(level *float64, share float64) {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	share = min(1, max(0, share))
	*level = share * share
}

// dropUnheard forgets what was called for while nobody read, so that no warning comes after its time.
func (m *mixer) dropUnheard() {
	m.reading.Lock()
	defer m.reading.Unlock()
	for i := range m.channels {
		m.channels[i].at, m.channels[i].gain = 0, 0
	}
	m.noise.Reset()
	m.mutex.Lock()
	defer m.mutex.Unlock()
	m.order, m.unheard = order{}, 0
}

func (m *mixer) take(samples int) (o order, l levels) {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	o = m.order
	o.sounds |= m.unheard
	m.unheard, m.order.events = 0, 0
	if m.order.samplesLeft -= samples; o.limited && m.order.samplesLeft <= 0 {
		m.order = order{}
	}
	return o, m.levels
}

// Read implements io.Reader. "Achtung GNT" cuts a plain "GNT" short.
func (m *mixer) Read(p []byte) (int, error) {
	m.reading.Lock()
	defer m.reading.Unlock()
	m.reads.Add(1)
	o, levels := m.take(len(p) / bytesPerSample)
	sounding := o.sounds
	for _, c := range m.channels {
		sounding.AddIf(c.at > 0 || c.gain > 0, c.sound)
	}
	m.noise.Follow(o.conditions, o.events, levels.background, sounding != 0)
	urgent := sounding.Has(panel.VoiceAchtungGNT)
	n := len(p) - len(p)%bytesPerSample
	for i := 0; i < n; i += bytesPerSample {
		sum := m.noise.Next()
		for j := 0; sounding>>j != 0; j++ {
			if c := &m.channels[j]; sounding.Has(c.sound) {
				sum += signalLevel * c.next(o.sounds.Has(c.sound), o.hushed || urgent && c.sound == panel.VoiceGNT)
			}
		}
		if wanted := float32(levels.volume); m.volume != wanted {
			m.volume = min(m.volume+fadeStep, max(m.volume-fadeStep, wanted))
		}
		binary.LittleEndian.PutUint16(p[i:], uint16(int16(min(1, max(-1, sum))*m.volume*fullScale)))
	}
	return n, nil
}
