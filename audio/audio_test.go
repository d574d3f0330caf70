package audio

import (
	"encoding/binary"
	"errors"
	"io"
	"math"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
)

// tape is a device that is read on demand.
type tape struct {
	testing.TB
	*Speaker
	stream io.Reader
	err    error
	asleep atomic.Bool
}

func (d *tape) Rest(resting bool) { d.asleep.Store(resting) }

func (d *tape) Play(stream io.Reader) error {
	d.stream = stream
	return d.err
}

func newTape(t testing.TB) *tape {
	d := &tape{TB: t}
	var err error
	if d.Speaker, err = Open(d); err != nil {
		t.Fatal(err)
	}
	return d
}

func (d *tape) read(seconds float64) []float64 {
	var samples []float64
	for range int(math.Round(seconds * 50)) {
		block := make([]byte, sampleRate/50*bytesPerSample)
		if _, err := io.ReadFull(d.stream, block); err != nil {
			d.Fatal(err)
		}
		for i := 0; i < len(block); i += bytesPerSample {
			samples = append(samples, float64(int16(binary.LittleEndian.Uint16(block[i:])))/fullScale)
		}
	}
	return samples
}

func (d *tape) play(seconds float64, speed units.Speed, sounds ...panel.Sound) []float64 {
	d.Sound(&engine.View{Speed: speed, Sounds: panel.SetOf(sounds...)})
	return d.read(seconds)
}

func loudness(samples []float64) float64 {
	sum := 0.0
	for _, s := range samples {
		sum += s * s
	}
	return math.Sqrt(sum / float64(len(samples)))
}

func steepest(samples []float64) (jump float64) {
	for i := 1; i < len(samples); i++ {
		jump = max(jump, math.Abs(samples[i]-samples[i-1]))
	}
	return jump
}

// bursts counts the spells of sound that at least 0.2 s of silence keep apart.
func bursts(samples []float64) (n int) {
	quiet := sampleRate
	for _, s := range samples {
		if quiet++; math.Abs(s) > 0.01 {
			if quiet > sampleRate/5 {
				n++
			}
			quiet = 0
		}
	}
	return n
}

func TestEverySoundIsAudibleAndThenEnds(t *testing.T) {
	for _, sound := range panel.AllSounds() {
		d := newTape(t)
		on := d.play(1, 0, sound)
		d.play(2, 0)
		if off := d.read(0.5); loudness(on) < 0.03 || loudness(off) != 0 {
			t.Errorf("%v: %.3f while on and %.3f afterwards", sound, loudness(on), loudness(off))
		}
	}
}

func TestLoopsJoinAndStopWithoutAClick(t *testing.T) {
	for _, sound := range []panel.Sound{panel.BuzzerContinuous, panel.BuzzerIntermittent, panel.PZBHorn, panel.SifaTone} {
		d := newTape(t)
		samples := append(d.play(3.14, 0, sound), d.play(0.1, 0)...)
		inside := steepest(samples[sampleRate/50 : sampleRate/5])
		if all := steepest(append([]float64{0}, samples...)); all > inside*1.02 {
			t.Errorf("%v jumps by %.3f, but only by %.3f within its tone", sound, all, inside)
		}
	}
	// 400 Hz and 50 Hz repeat every 960 samples, across the joint at 1 s too.
	samples := newTape(t).play(1.2, 0, panel.BuzzerContinuous)
	for i := sampleRate - 960; i < sampleRate+960; i++ {
		if math.Abs(samples[i]-samples[i-960]) > 0.01 {
			t.Fatalf("the Schnarre breaks its period at sample %d", i)
		}
	}
}

func TestTheIntermittentBuzzerPulsesTwiceASecond(t *testing.T) {
	if got := bursts(newTape(t).play(3, 0, panel.BuzzerIntermittent)); got != 6 {
		t.Errorf("%d pulses in 3 s", got)
	}
}

func TestAVoiceIsSaidToItsEndAndRepeatsOnlyWhileCalledFor(t *testing.T) {
	said := func(seconds float64) []float64 {
		d := newTape(t)
		return append(d.play(seconds, 0, panel.VoiceGNT), d.play(6-seconds, 0)...)
	}
	if short, once, long := said(0.02), said(1), said(4); loudness(short) != loudness(once) || bursts(once) != 1 || bursts(long) != 3 {
		t.Errorf("said %d, %d and %d times", bursts(short), bursts(once), bursts(long))
	}
}

func TestASoundOfASingleStepIsNotLost(t *testing.T) {
	d := newTape(t)
	d.Sound(&engine.View{Sounds: panel.SetOf(panel.VoiceGNT)})
	if bursts(d.play(2, 0)) != 1 {
		t.Error("nothing was said")
	}
}

func TestAPauseSilencesEvenAVoice(t *testing.T) {
	d := newTape(t)
	d.play(0.2, 160, panel.VoiceAchtungGNT)
	d.Hush()
	d.read(0.6)
	if got := loudness(d.read(0.2)); got != 0 {
		t.Errorf("still %.4f", got)
	}
}

func TestASampleEndsByItself(t *testing.T) {
	d := newTape(t)
	d.Sample(panel.BuzzerContinuous)
	if on, off := d.read(1.6), d.read(0.5); bursts(on) != 1 || loudness(off) != 0 {
		t.Errorf("%.3f, and then %.3f", loudness(on), loudness(off))
	}
}

func TestWithoutADeviceTheSpeakerIsSilent(t *testing.T) {
	missing := errors.New("no device")
	speaker, err := Open(&tape{err: missing})
	if speaker != nil || !errors.Is(err, missing) {
		t.Fatalf("got %v, %v", speaker, err)
	}
	speaker.Sound(&engine.View{})
	speaker.Sample(panel.Buzzer)
	speaker.Hush()
}

func TestTheDeviceRestsOnlyWhileNothingIsDriven(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		d := newTape(t)
		for range 500 { // ten silent seconds at a standstill
			d.Sound(&engine.View{})
			if time.Sleep(units.Tick); d.asleep.Load() {
				t.Fatal("it rests during a run")
			}
		}
		d.Hush()
		if time.Sleep(4 * time.Second); !d.asleep.Load() {
			t.Error("it does not rest in a pause")
		}
		if d.Sample(panel.Buzzer); d.asleep.Load() {
			t.Error("a sound does not wake it")
		}
	})
}
