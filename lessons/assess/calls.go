package assess

import (
	"bogenschnell/engine"
	"bogenschnell/engine/radio"
)

var recipientOf = map[radio.Party]Recipient{radio.Control: Operations, radio.Operator: Operator, radio.Dispatcher: Dispatcher}

// observeCalls takes in what a dialogue has brought in this step.
func (a *Assessor) observeCalls(s *engine.Snapshot) {
	if t := &s.Told; t.About != "" {
		a.hear(Report{To: recipientOf[t.To], About: t.About, Km: t.Km, HasKm: true}, *t, s)
	}
}
