package driving

import (
	"bogenschnell/engine"
	"bogenschnell/lessons/assess"
)

// subjects is what the driver of a tilting train can report. The three transmission faults are one, as they are from the seat.
var subjects = []engine.Fault{
	engine.DataPointMissing, engine.Tilt, engine.MgBrake, engine.DynamicBrake, engine.BaliseAntenna,
	engine.CoilAntenna, engine.TestFails, engine.NotReady, engine.GNTUnit, engine.Odometry,
	engine.MVB, engine.PZBUnit, engine.PZBLink, engine.LampDark, engine.UeImplausible,
	engine.UeStuck, engine.BrakeStuck, engine.ServiceBrakeIneffective,
}

// borderSubjects is what can be reported of a transition. A faulty balise is one, whichever group it is in.
var borderSubjects = []engine.Fault{
	engine.AnnouncingFaulty, engine.AnnouncingMissing, engine.ExecutingMissing, engine.TransitionFails, engine.NoTransition,
	engine.CountryWrong, engine.PZBIsolated, engine.ForeignIsolated, engine.PZBOff, engine.ForeignOff,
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
