package driving

import (
	"slices"

	"bogenschnell/engine"
	"bogenschnell/lessons/assess"
)

// tiltingSubjects lays out the engine's subjects for a tilting train, column by column. Those that look alike to the
// driver, such as the three transmission faults, have one place.
var tiltingSubjects = []engine.Fault{
	engine.DataPointMissing, engine.Tilt, engine.MgBrake, engine.DynamicBrake, engine.BaliseAntenna,
	engine.CoilAntenna, engine.TestFails, engine.NotReady, engine.GNTUnit, engine.Odometry,
	engine.MVB, engine.PZBUnit, engine.PZBLink, engine.LampDark, engine.UeImplausible,
	engine.UeStuck, engine.BrakeStuck, engine.ServiceBrakeIneffective,
}

// borderSubjects is what can be reported of a transition. Faults that pass for each other are offered once.
func borderSubjects() (offered []engine.Fault) {
	for _, f := range engine.Subjects() {
		alike := func(other engine.Fault) bool { return f.CrossesLike(other) && other.CrossesLike(f) }
		if f.OfBorder() && !slices.ContainsFunc(offered, alike) {
			offered = append(offered, f)
		}
	}
	return offered
}

// occurrences can be reported on every vehicle. They concern the place where the train is, and not that of a fault.
var occurrences = []engine.Fault{engine.Withdrawal, engine.Standstill, engine.PZBBraking}

// addressee is a recipient with the key of its name.
type addressee struct {
	assess.Recipient
	name string
}

var (
	dispatcher        = addressee{assess.Dispatcher, "recipient.dispatcher.name"}
	tiltingAddressees = []addressee{{assess.Operations, "recipient.operations.name"}, {assess.Operator, "recipient.operator.name"}, dispatcher}
	borderAddressees  = []addressee{{assess.Operations, "party.control"}, dispatcher}
)
