package audio

import (
	"errors"
	"sync"
	"sync/atomic"
	"time"
)

// FallibleDevice is a [Device] that can fail while it plays. Its Play may be
// called again to start afresh, and its Rest at any time.
type FallibleDevice interface {
	Device
	// Err tells why nothing can be heard, as far as the device knows.
	Err() error
}

const (
	checkEvery = 250 * time.Millisecond
	// stalledAfter counts checks without a read. They stand for 2 s, which lets a Bluetooth
	// headset wake up. Unlike the clock, they stand still while the computer sleeps.
	stalledAfter = 8
	// soundingAfter counts checks with a read. The first may only have filled the buffers.
	soundingAfter = 2

	// A missing device is cheap to look for. One that is there but fails is tried ever more rarely.
	shortestRetry = 2 * time.Second
	longestRetry  = time.Minute
)

// watchdog notices when a speaker's sound is lost, and gets it back.
type watchdog struct {
	speaker *Speaker
	device  FallibleDevice

	lost     atomic.Bool
	listener atomic.Pointer[func(lost bool)]
	woken    chan struct{}
	closed   chan struct{}
	close    func()
	running  sync.WaitGroup
}

// OpenWatched is like [Open], but the speaker notices when its sound is lost, and keeps
// trying to get it back. A device that does not play is no error: the speaker starts as [Speaker.Lost].
func OpenWatched(device FallibleDevice) (*Speaker, error) {
	m, err := newMixer()
	if err != nil {
		return nil, err
	}
	w := &watchdog{device: device, woken: make(chan struct{}, 1), closed: make(chan struct{})}
	w.close = sync.OnceFunc(func() { close(w.closed) })
	w.lost.Store(device.Play(m) != nil)
	w.speaker = newSpeaker(m, device, w)
	w.running.Go(w.run)
	return w.speaker, nil
}

// Lost tells whether nothing can be heard. A loss while the device rests shows once it is used again.
func (s *Speaker) Lost() bool { return s == nil || s.watchdog != nil && s.watchdog.lost.Load() }

// OnChange sets what is called, on another goroutine, when the sound is lost and when it is back.
func (s *Speaker) OnChange(changed func(lost bool)) {
	if s != nil && s.watchdog != nil {
		s.watchdog.listener.Store(&changed)
	}
}

// StopWatching ends what [OpenWatched] began, and waits for a try that is under way.
// The speaker plays on for as long as its device does. A program that ends need not call it.
func (s *Speaker) StopWatching() {
	if s != nil && s.watchdog != nil {
		s.watchdog.close()
		s.watchdog.running.Wait()
	}
}

func (w *watchdog) run() {
	for {
		lost := w.lost.Load()
		if lost {
			w.restore()
		} else {
			w.awaitLoss()
		}
		if w.isClosed() {
			return
		}
		w.lost.Store(!lost)
		if changed := w.listener.Load(); changed != nil && *changed != nil {
			(*changed)(!lost)
		}
	}
}

func (w *watchdog) isClosed() bool {
	select {
	case <-w.closed:
		return true
	default:
		return false
	}
}

// check waits for a moment, and tells whether the device has read meanwhile, and of its error.
func (w *watchdog) check() (read bool, err error) {
	before := w.speaker.mixer.reads.Load()
	select {
	case <-time.After(checkEvery):
	case <-w.closed:
	}
	return w.speaker.mixer.reads.Load() != before, w.device.Err()
}

func (w *watchdog) awaitLoss() {
	for unread := 0; unread < stalledAfter && !w.isClosed(); {
		if w.speaker.isResting() {
			unread = 0
			select {
			case <-w.woken:
			case <-w.closed:
			}
		}
		read, err := w.check()
		if err != nil {
			return
		}
		if unread++; read {
			unread = 0
		}
	}
}

func (w *watchdog) restore() {
	for retry := shortestRetry; !w.isClosed(); {
		w.speaker.mixer.dropUnheard()
		if errors.Is(w.device.Play(w.speaker.mixer), errNoOutput) {
			retry = shortestRetry
		} else {
			retry = min(2*retry, longestRetry)
		}
		w.speaker.wake() // only a device that is awake can show that it reads
		if w.soundsWithin(retry) {
			return
		}
	}
}

func (w *watchdog) soundsWithin(patience time.Duration) bool {
	for inARow := 0; (patience > 0 || inARow > 0) && !w.isClosed(); patience -= checkEvery {
		if read, err := w.check(); !read || err != nil {
			inARow = 0
			w.speaker.mixer.dropUnheard()
		} else if inARow++; inARow == soundingAfter {
			return true
		}
	}
	return false
}

// noteWaking lets the checks go on after a rest.
func (w *watchdog) noteWaking() {
	select {
	case w.woken <- struct{}{}:
	default:
	}
}
