package kit

import (
	"time"

	"fyne.io/fyne/v2"
)

// longestFrame caps the catching up after a stall, such as dragging the
// window, so that a stall never uses up the time to react.
const longestFrame = 250 * time.Millisecond

// Ticker calls a function in each frame with the time since the last, while it runs and its window is not hidden.
type Ticker struct {
	// OnHidden, if set, is called in place of that function.
	OnHidden func()

	pane      *Pane
	animation *fyne.Animation
	advance   func(time.Duration)
	last      time.Time
	running   bool
}

// NewTicker makes one that does not run yet.
func (p *Pane) NewTicker(advance func(elapsed time.Duration)) *Ticker {
	t := &Ticker{pane: p, advance: advance}
	t.animation = fyne.NewAnimation(time.Second, func(float32) {
		before := t.last
		t.last = time.Now()
		t.Frame(t.last.Sub(before))
	})
	t.animation.RepeatCount = fyne.AnimationRepeatForever
	return t
}

// Frame is one frame that took so long.
func (t *Ticker) Frame(elapsed time.Duration) {
	switch {
	case !t.running:
	case !t.pane.WindowFrame.Hidden():
		t.advance(min(elapsed, longestFrame))
	case t.OnHidden != nil:
		t.OnHidden()
	}
}

// Running tells whether it has been started, and not stopped.
func (t *Ticker) Running() bool { return t.running }

// Start does nothing if it runs already.
func (t *Ticker) Start() {
	if !t.running {
		t.running, t.last = true, time.Now()
		t.animation.Start()
	}
}

// Stop leaves the processor in peace.
func (t *Ticker) Stop() {
	t.running = false
	t.animation.Stop()
}
