// Package notify wakes a goroutine that has something to do.
package notify

// Signal wakes one listener, however often it is raised meanwhile.
type Signal chan struct{}

// NewSignal gives a signal that is not raised.
func NewSignal() Signal { return make(Signal, 1) }

// Raise never waits.
func (s Signal) Raise() {
	select {
	case s <- struct{}{}:
	default:
	}
}
