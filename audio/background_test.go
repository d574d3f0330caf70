package audio

import (
	"math"
	"slices"
	"testing"
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
)

// ride is a train whose view a test sets by hand.
type ride struct {
	*tape
	setup engine.Setup
	view  engine.View
}

func newRide(t testing.TB, speed units.Speed) *ride {
	return &ride{
		tape: newTape(t), setup: engine.Setup{Line: &line.Line{}, Vehicle: &engine.Vehicle{}},
		view: engine.View{Speed: speed, BrakePipe: 5},
	}
}

// run calls each change before each step.
func (r *ride) run(seconds float64, changes ...func(*engine.View)) (samples []float64) {
	for range int(math.Round(seconds / units.Tick.Seconds())) {
		r.view.Time += units.Tick
		r.view.Position += r.view.Speed.Covers(units.Tick)
		for _, change := range changes {
			change(&r.view)
		}
		r.SoundRun(&r.setup, &r.view)
		samples = append(samples, r.read(units.Tick.Seconds())...)
	}
	return samples
}

// settled is a second of the sound after it has had time to follow.
func (r *ride) settled(seconds float64) []float64 {
	r.run(seconds)
	return r.run(1)
}

func decibels(ratio float64) float64 { return 20 * math.Log10(ratio) }

// loudest is the level of the loudest fifth of a second.
func loudest(samples []float64) (level float64) {
	const span = sampleRate / 5
	for i := 0; i+span <= len(samples); i += span / 4 {
		level = max(level, loudness(samples[i:i+span]))
	}
	return level
}

// strongest is the whole frequency in a range that has most of a second of sound.
func strongest(samples []float64, from, to int) (hertz int) {
	best := 0.0
	for f := from; f <= to; f++ {
		var before, last float64 // Goertzel's recurrence
		twice := 2 * math.Cos(2*math.Pi*float64(f)/sampleRate)
		for _, s := range samples {
			before, last = last, s+twice*last-before
		}
		if power := last*last + before*before - twice*last*before; power > best {
			hertz, best = f, power
		}
	}
	return hertz
}

// din is more than any run has at once: a diesel at full power and 300 km/h on jointed rail in a
// tunnel, with the brake pipe being vented and filled, and the keys being hammered.
func din(t testing.TB) (*ride, func(*engine.View)) {
	r := newRide(t, 300)
	r.view.Controls.Battery, r.view.Effort, r.view.WetRail = true, 1, true
	r.setup.Line.Scenery = line.Scenery{Jointed: true, Structures: []line.Structure{{Span: line.Span{From: 20, To: 9000}, Kind: line.Tunnel}}}
	return r, func(v *engine.View) {
		v.BrakePipe = 5 - 5*units.Pressure(math.Mod(v.Time.Seconds(), 0.8)/0.8)
		v.Controls.Keys ^= panel.SetOf(panel.KeySifa)
		v.Controls.GNTIsolated = !v.Controls.GNTIsolated
	}
}

func TestEveryWarningStandsFifteenDecibelsAboveTheLoudestBackground(t *testing.T) {
	for _, volume := range []float64{0.1, 1} {
		for _, sound := range panel.AllSounds() {
			var heard [2][]float64 // without the background, and with it
			for share := range heard {
				r, hammer := din(t)
				r.SetVolume(volume)
				r.SetBackground(float64(share))
				r.run(0.4, hammer)
				r.view.Sounds = panel.SetOf(sound)
				heard[share] = r.run(0.8, hammer)
			}
			warning, rest := heard[0], heard[1]
			for i := range rest {
				rest[i] -= warning[i]
			}
			margin := decibels(loudest(warning) / loudest(rest[sampleRate/25:])) // it has 40 ms to make way
			if t.Logf("%v at volume %v: %.1f dB", sound, volume, margin); margin < 15 || loudest(rest) == 0 {
				t.Errorf("%v at volume %v stands %.1f dB above the background", sound, volume, margin)
			}
		}
	}
}

func TestTheBackgroundStaysUnderItsCeilingAndComesBackAfterAWarning(t *testing.T) {
	r, hammer := din(t)
	before := decibels(loudest(r.run(2, hammer)))
	r.view.Sounds = panel.SetOf(panel.PZBHorn)
	r.run(0.2, hammer)
	r.view.Sounds = 0
	r.run(0.1, hammer)
	if after := decibels(loudest(r.run(1.5, hammer))); max(before, after) > -26 || min(before, after) < -28 {
		t.Errorf("%.1f dB, and then %.1f dB", before, after)
	}
}

func TestTheWheelsGrowLouderWithTheSpeedAndInATunnel(t *testing.T) {
	var levels []float64
	for _, speed := range []units.Speed{0, 40, 160, 230} {
		levels = append(levels, loudness(newRide(t, speed).settled(0.5)))
	}
	r := newRide(t, 160)
	r.setup.Line.Scenery.Structures = []line.Structure{{Span: line.Span{From: 0, To: 500}, Kind: line.Tunnel}}
	if tunnel := decibels(loudness(r.settled(1)) / levels[2]); levels[0] != 0 || levels[2] < 2*levels[1] || !slices.IsSorted(levels) || tunnel < 4 {
		t.Errorf("%.4f, and %.1f dB more in a tunnel", levels, tunnel)
	}
}

// Six cylinders fire three times in a turn.
func TestTheDieselFiresWithTheLever(t *testing.T) {
	r := newRide(t, 0)
	r.view.Controls.Battery = true
	if got := strongest(r.settled(0.2), 95, 115); got != 3*700*3/60 {
		t.Errorf("idling, the third harmonic is at %d Hz", got)
	}
	r.view.Effort, r.view.Speed = 1, 160
	if got := strongest(r.settled(6), 70, 110); got != 1800*3/60 {
		t.Errorf("under full power it fires at %d Hz", got)
	}
	r.view.Effort, r.view.Speed, r.view.Controls.Battery = 0, 0, false
	if got := loudness(r.settled(3)); got != 0 {
		t.Errorf("switched off it has %.4f", got)
	}
}

// At 100 km/h a wheel of 0.89 m turns 9.935 times a second, and the motor 2.2 times as often.
func TestTheElectricDriveSingsWithTheSpeedOnlyUnderPower(t *testing.T) {
	r := newRide(t, 100)
	r.setup.Vehicle.Electric, r.view.Controls.Battery, r.view.Effort = true, true, 1
	pulling := r.settled(1)
	const teeth, sideband = 503, 588 // 23 × 21.86 Hz; and (2 × 7 pulses − 1) × (2 × 21.86 + 1.5 Hz)
	if gears, converter := strongest(pulling, 490, 520), strongest(pulling, 570, 610); gears != teeth || converter != sideband {
		t.Errorf("the gears are at %d Hz, the converter at %d Hz", gears, converter)
	}
	r.view.Effort = 0
	if coasting := r.settled(1.5); loudness(coasting) > 0.9*loudness(pulling) {
		t.Errorf("%.4f against %.4f", loudness(coasting), loudness(pulling))
	}
}

// strikes gives the way in metres to each knock that a scenery adds to the plain track at 36 km/h.
func strikes(t *testing.T, scenery line.Scenery, pace time.Duration) (metres []float64) {
	var heard [2][]float64
	for i := range heard {
		r := newRide(t, 36)
		r.setup.Line.Scenery = []line.Scenery{{}, scenery}[i]
		heard[i] = r.run(3.6, func(v *engine.View) {
			v.Time += (pace - 1) * units.Tick
			v.Position += v.Speed.Covers((pace - 1) * units.Tick)
		})
	}
	quiet := sampleRate
	for i := range heard[0] {
		if quiet++; math.Abs(heard[1][i]-heard[0][i]) > 0.002 {
			if quiet > sampleRate/25 {
				metres = append(metres, math.Round(20*float64(i)/sampleRate)/2)
			}
			quiet = 0
		}
	}
	return metres
}

func TestEachAxleStrikesEachJointEvenInATimeLapse(t *testing.T) {
	for _, pace := range []time.Duration{1, 8} {
		got := strikes(t, line.Scenery{Jointed: true}, pace)
		if want := []float64{2.5, 17.5, 20, 26, 28.5, 30, 32.5}; len(got) < len(want) || !slices.Equal(got[len(got)-len(want):], want) {
			t.Errorf("at %d times the pace, knocks come after %v m", pace, got)
		}
	}
}

func TestPointsAreHeardWhereTheyLie(t *testing.T) {
	points := []line.Points{{Span: line.Span{From: 25, To: 75}, Facing: true}}
	if got := strikes(t, line.Scenery{Sites: []line.Site{{Points: points}}}, 1); len(got) < 2 || got[0] != 25 || got[1] != 27.5 {
		t.Errorf("knocks come after %v m", got)
	}
}

func TestAirHissesOnlyWhileThePressureChanges(t *testing.T) {
	falling := func(barASecond units.Pressure) (during, after float64) {
		r := newRide(t, 0)
		r.run(0.5)
		during = loudness(r.run(1, func(v *engine.View) { v.BrakePipe -= barASecond / 50 }))
		return during, loudness(r.settled(1))
	}
	service, held := falling(1)
	if emergency, _ := falling(3.3); service < 0.005 || emergency < 2*service || held != 0 {
		t.Errorf("service %.4f, emergency %.4f, held %.4f", service, emergency, held)
	}
}

func TestKeysSwitchesAndLeversClickOnce(t *testing.T) {
	r := newRide(t, 0)
	r.run(0.5)
	c := &r.view.Controls
	for i, deed := range []func(){
		func() { c.Keys = panel.SetOf(panel.KeyFrei) }, func() { c.Keys = 0 },
		func() { c.Direction = panel.DirectionV }, func() { c.Power = 0.1 },
	} {
		deed()
		if heard := r.run(0.6); bursts(heard) != 1 || loudness(heard[sampleRate/5:]) != 0 {
			t.Errorf("deed %d makes %d clicks", i, bursts(heard))
		}
	}
}

func TestAJumpInAReplayMakesNoSoundOfItsOwn(t *testing.T) {
	r := newRide(t, 0)
	r.run(0.5)
	for _, by := range []time.Duration{5 * time.Second, -5 * time.Second} {
		r.view.Time += by
		r.view.BrakePipe, r.view.Controls.Emergency = 5-r.view.BrakePipe, !r.view.Controls.Emergency
		if got := loudness(r.run(0.3)); got != 0 {
			t.Errorf("a jump by %v has %.4f", by, got)
		}
	}
}

func TestAPauseFadesTheTrainWithoutAClick(t *testing.T) {
	r := newRide(t, 60)
	r.view.Controls.Battery, r.view.Effort = true, 1
	start, steady := r.run(0.1), r.settled(0.5)
	r.Hush()
	fading := slices.Concat(steady[len(steady)-1:], r.read(0.2))
	if most := steepest(steady); steepest(append([]float64{0}, start...)) > most || steepest(fading) > most || loudness(r.read(0.1)) != 0 {
		t.Errorf("it jumps by %.4f at the start and %.4f at the end, but by %.4f in between", steepest(start), steepest(fading), most)
	}
}

func TestTheMixerAllocatesNothing(t *testing.T) {
	r, hammer := din(t)
	r.view.Sounds = panel.SetOf(panel.VoiceGNT)
	block := make([]byte, sampleRate/50*bytesPerSample)
	if got := testing.AllocsPerRun(50, func() {
		hammer(&r.view)
		r.SoundRun(&r.setup, &r.view)
		_, _ = r.stream.Read(block)
	}); got != 0 {
		t.Errorf("%v allocations in a step", got)
	}
}

// BenchmarkMixer gives the share of a core that a diesel in a tunnel takes while it brakes and warns.
func BenchmarkMixer(b *testing.B) {
	r, hammer := din(b)
	r.view.Sounds = panel.SetOf(panel.BuzzerContinuous)
	block := make([]byte, sampleRate/50*bytesPerSample)
	for r.view.Position = 100; b.Loop(); r.view.Time += units.Tick {
		hammer(&r.view)
		r.SoundRun(&r.setup, &r.view)
		_, _ = r.stream.Read(block)
	}
	b.ReportMetric(100*b.Elapsed().Seconds()/float64(b.N)/units.Tick.Seconds(), "%core")
}
