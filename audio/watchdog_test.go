package audio

import (
	"errors"
	"io"
	"slices"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
)

// flakyCard is a device that a test can break. It reads as [flakyCard.pass] lets time go by.
type flakyCard struct {
	*Speaker
	mutex   sync.Mutex
	stream  io.Reader
	resting bool
	refusal error // of Play
	failure error // of Err, until the next Play
	stalled bool  // it reads no more, until the next Play
	plays   int
	sounded bool // it has read something other than silence
	changes []bool
}

func (c *flakyCard) with(do func()) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	do()
}

func (c *flakyCard) Rest(resting bool) { c.with(func() { c.resting = resting }) }

func (c *flakyCard) Err() (err error) {
	c.with(func() { err = c.failure })
	return err
}

func (c *flakyCard) Play(stream io.Reader) (err error) {
	c.with(func() {
		if c.plays, err = c.plays+1, c.refusal; err == nil {
			c.stream, c.failure, c.stalled, c.resting = stream, nil, false, false
		}
	})
	return err
}

func (c *flakyCard) open(t *testing.T) *flakyCard {
	var err error
	if c.Speaker, err = OpenWatched(c); err != nil {
		t.Fatal(err)
	}
	c.OnChange(func(lost bool) { c.with(func() { c.changes = append(c.changes, lost) }) })
	t.Cleanup(c.StopWatching)
	return c
}

// pass lets time go by, in a run with this view, or outside of one if it is nil.
func (c *flakyCard) pass(d time.Duration, view *engine.View) {
	block := make([]byte, 64)
	for range d / units.Tick {
		if view != nil {
			c.Sound(view)
		}
		c.with(func() {
			if c.stream != nil && !c.resting && !c.stalled {
				_, _ = c.stream.Read(block)
				c.sounded = c.sounded || slices.Max(block) > 0
			}
		})
		time.Sleep(units.Tick)
	}
}

func (c *flakyCard) expect(t *testing.T, lost bool, changes ...bool) {
	t.Helper()
	c.with(func() {
		if c.Lost() != lost || !slices.Equal(c.changes, changes) {
			t.Errorf("lost is %v, after the changes %v", c.Lost(), c.changes)
		}
	})
}

func TestLostSoundIsNoticedAndComesBack(t *testing.T) {
	for name, fault := range map[string]struct {
		cause  func(*flakyCard)
		within time.Duration
	}{
		"an error, while it reads on": {func(c *flakyCard) { c.failure = errOutputChanged }, 300 * time.Millisecond},
		"no reads, and no error":      {func(c *flakyCard) { c.stalled = true }, 2300 * time.Millisecond},
	} {
		t.Run(name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				c := new(flakyCard).open(t)
				c.pass(10*time.Second, &engine.View{})
				c.expect(t, false)
				c.with(func() { c.refusal = errNoOutput; fault.cause(c) })
				c.pass(fault.within, &engine.View{})
				c.expect(t, true, true)
				c.pass(5*time.Minute, nil)
				c.with(func() { c.refusal = nil })
				c.pass(3*time.Second, nil)
				c.expect(t, false, true, false)
			})
		})
	}
}

func TestADeviceThatComesAfterTheStartIsUsed(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		c := (&flakyCard{refusal: errNoOutput}).open(t)
		c.expect(t, true)
		c.pass(time.Second, &engine.View{Sounds: panel.SetOf(panel.VoiceAchtungGNT)})
		c.Sample(panel.Buzzer)
		c.with(func() { c.refusal = nil })
		c.pass(3*time.Second, nil)
		if c.expect(t, false, false); c.sounded {
			t.Error("it plays what was called for while it was lost")
		}
		if c.pass(time.Second, &engine.View{Sounds: panel.SetOf(panel.Buzzer)}); !c.sounded {
			t.Error("it stays silent")
		}
	})
}

func TestARestIsNoLossAndTheWatchGoesOnAfterIt(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		c := new(flakyCard).open(t)
		c.pass(time.Minute, nil)
		c.pass(5*time.Second, &engine.View{})
		c.pass(time.Minute, nil)
		c.expect(t, false)
		c.with(func() { c.stalled = true })
		c.pass(4*time.Second, &engine.View{})
		c.expect(t, false, true, false)
	})
}

func TestADeviceThatKeepsFailingIsTriedRarely(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		c := (&flakyCard{refusal: errors.New("broken")}).open(t)
		c.pass(10*time.Minute, nil)
		c.with(func() {
			if c.plays < 10 || c.plays > 16 {
				t.Errorf("%d tries in ten minutes", c.plays)
			}
		})
	})
}
