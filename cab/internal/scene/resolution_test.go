package scene

import (
	"image"
	"testing"
	"time"
)

const sixtieth = time.Second / 60

// paintFor feeds so many frames of a machine that takes so long for a million pixels, and counts those that were too slow.
func paintFor(r *Resolution, frames int, perMillion time.Duration) (slow int) {
	for range frames {
		size := r.Size()
		took := perMillion * time.Duration(size.X*size.Y) / 1e6
		if r.Took(took, max(took, sixtieth)); took > paintBudget {
			slow++
		}
	}
	return slow
}

func TestTheResolutionFollowsTheMachine(t *testing.T) {
	room := image.Pt(3840, 968)
	var r Resolution
	r.Fit(room)
	if paintFor(&r, 600, time.Millisecond); r.Size() != room {
		t.Errorf("a fast machine paints %v", r.Size())
	}
	if slow := paintFor(&r, 600, 10*time.Millisecond); slow > 60 || r.Size().Y < 320 {
		t.Errorf("once it is busy, it takes %d frames to get down to %v", slow, r.Size())
	}
	if paintFor(&r, 600, time.Second); r.Size() != image.Pt(857, lowestHeight) {
		t.Errorf("the slowest paints %v", r.Size())
	}
	if paintFor(&r, 1800, time.Millisecond); r.Size() != room {
		t.Errorf("with room again it paints %v", r.Size())
	}
}

func TestASingleSlowFrameChangesNothing(t *testing.T) {
	var r Resolution
	r.Fit(smallWindow)
	for range 20 {
		r.Took(time.Second, time.Second)
		paintFor(&r, 10, time.Millisecond)
	}
	if r.Size() != smallWindow {
		t.Errorf("it paints %v", r.Size())
	}
}

func TestAWindowThatIsSlowByItselfKeepsItsSharpPicture(t *testing.T) {
	var r Resolution
	r.Fit(smallWindow)
	for range 100 {
		r.Took(15*time.Millisecond, 60*time.Millisecond)
	}
	if r.Size() != smallWindow {
		t.Errorf("it paints %v", r.Size())
	}
}

func TestARiseThatFailsIsTriedEverMoreRarely(t *testing.T) {
	var r Resolution
	r.Fit(smallWindow)
	slow := 0
	for range 3600 {
		if r.Size() == smallWindow {
			slow++
			r.Took(2*paintBudget, 2*paintBudget)
		} else {
			r.Took(paintBudget/2, sixtieth)
		}
	}
	if slow > 70 {
		t.Errorf("%d slow frames in a minute", slow)
	}
}
