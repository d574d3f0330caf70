package host

import (
	"time"

	"bogenschnell/internal/classroom/wire"
)

// tickLoop gathers the seats' reports into one notification, and notices who has fallen silent.
func (h *Host) tickLoop() {
	ticker := time.NewTicker(wire.StatusInterval)
	defer ticker.Stop()
	for {
		select {
		case <-h.ctx.Done():
			return
		case <-ticker.C:
		}
		now := time.Now()
		h.mu.Lock()
		for _, m := range h.members {
			if m.online && now.Sub(m.lastHeard) > wire.LongestSilence {
				m.online, h.changedSinceTick = false, true
			}
		}
		if h.limits.sweep(now); h.changedSinceTick {
			h.changed.Raise()
		}
		h.changedSinceTick = false
		_ = h.writeJournal() // it is in the state's Trouble
		h.mu.Unlock()
	}
}
