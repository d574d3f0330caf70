package zusi

// contact is a key or the pedal. It shows the engine one change in each step, so that a press and its release both count when they arrive together.
type contact struct {
	down    bool // as the engine has seen it
	pending int  // changes that it has yet to see
}

func (c *contact) target() bool { return c.down != (c.pending%2 == 1) }

func (c *contact) set(down bool) {
	const mostPending = 4 // so that a flood leaves no backlog
	if down != c.target() {
		if c.pending++; c.pending > mostPending {
			c.pending -= 2
		}
	}
}

func (c *contact) step() (down bool) {
	if c.pending > 0 {
		c.down, c.pending = !c.down, c.pending-1
	}
	return c.down
}

// settle forgets the presses that are over.
func (c *contact) settle() { c.down, c.pending = c.target(), 0 }
