package assess

import (
	"slices"

	"bogenschnell/engine"
	"bogenschnell/engine/line"
)

// firstRecipient is who takes the report that is due to a recipient. That of a magnet is for operations control
// (Ril 483.0101 15 (9)), and Ril 408.2651 1 (1) sends it to the dispatcher, so either will do.
func (c *faultCase) firstRecipient(to Recipient) Recipient {
	if to == Operations && c.Fault.OfMagnet() {
		return Dispatcher
	}
	return to
}

// surprisesByFault tells whether a magnet has acted against its signal.
func surprisesByFault(m line.Magnet, s *engine.Snapshot) bool {
	return slices.ContainsFunc(s.Incidents, func(in engine.Incident) bool { return in.Fault.OfMagnet() && in.Place == m.At })
}
