package kit

import (
	"time"

	"fyne.io/fyne/v2"
)

// A second click within this time and distance belongs to the first. The time is Windows's usual one.
const (
	doubleClickTime  = 500 * time.Millisecond
	doubleClickReach = 6
)

// clickGuard keeps the second half of a double click from a button that the first half has put under the pointer.
type clickGuard struct {
	last  *fyne.PointEvent // nil if the last button was pressed by a key
	until time.Time
}

// arm comes after the work that a click has caused, since the second click waits in line for that long.
func (g *clickGuard) arm() { g.until = time.Now().Add(doubleClickTime) }

// admits notes a click, or nil for a key, and tells whether it counts.
func (g *clickGuard) admits(click *fyne.PointEvent) bool {
	second := false
	if click != nil && g.last != nil && time.Now().Before(g.until) {
		moved := click.AbsolutePosition.Subtract(g.last.AbsolutePosition)
		second = max(moved.X, -moved.X, moved.Y, -moved.Y) <= doubleClickReach
	}
	g.last, g.until = click, time.Time{}
	return !second
}
