package assess

import (
	"slices"

	"bogenschnell/engine"
)

// Recipient is who a report goes to.
type Recipient string

// Operations is the betriebsleitende Stelle, Operator the auftraggebende Stelle.
const (
	Operations Recipient = "operations"
	Operator   Recipient = "operator"
)

// Recipients lists everyone who can be told.
func Recipients() []Recipient { return []Recipient{Operations, Operator} }

// procedure is what the rules ask of the driver after a fault, beyond keeping
// to the speeds. Every fault that shows is reported to operations.
type procedure struct {
	trackside  bool           // the report must give the place
	operatorIn string         // the paragraph of 2025 that has the operator told too, if any
	looksLike  []engine.Fault // what the driver cannot tell it from
}

var procedures = map[engine.Fault]procedure{
	engine.DataPointMissing: {
		trackside: true, operatorIn: "6 (3) b",
		looksLike: []engine.Fault{engine.ReceptionLost, engine.ReceptionUnreliable},
	},
	engine.Tilt: {},
}

func (p procedure) requires(to Recipient, edition engine.Edition) bool {
	return to == Operations || edition == engine.Edition2025 && p.operatorIn != ""
}

// describes tells whether a report about one fault is right for another.
func describes(about, fault engine.Fault) bool {
	return about == fault || slices.Contains(procedures[fault].looksLike, about)
}
