package driving

import (
	"slices"

	"bogenschnell/engine"
	"bogenschnell/lessons/assess"
)

// subjectGroup is one list of the report form, with the key of its name. Each holds five subjects at most.
type subjectGroup struct {
	name     string
	subjects []engine.Fault
}

// tiltingGroups are the engine's subjects for a tilting train. Those that look alike to the
// driver, such as the three transmission faults, have one place.
var tiltingGroups = []subjectGroup{
	{"report.group.gnt", []engine.Fault{engine.DataPointMissing, engine.BaliseAntenna, engine.CoilAntenna, engine.GNTUnit, engine.NotReady}},
	{"report.group.tilt", []engine.Fault{engine.Tilt, engine.MgBrake, engine.DynamicBrake, engine.BrakeStuck, engine.ServiceBrakeIneffective}},
	{"report.group.lamps", []engine.Fault{engine.TestFails, engine.LampDark, engine.UeImplausible, engine.UeStuck, engine.TestExpired}},
	{"report.group.vehicle", []engine.Fault{engine.MVB, engine.Odometry, engine.BrakePercent, engine.SifaFailed, engine.TimetableFails}},
	{"report.group.pzb", []engine.Fault{engine.PZBUnit, engine.PZBLink, engine.PZBUnexplained}},
	{"report.group.track", []engine.Fault{engine.MagnetLive, engine.MagnetLive2000, engine.MagnetDead}},
	{"report.group.run", occurrences},
}

// borderGroups are those for a vehicle for two networks.
func borderGroups() []subjectGroup {
	subjects := borderSubjects()
	switches := slices.Index(subjects, engine.CountryWrong)
	return []subjectGroup{{"report.group.transition", subjects[:switches]}, {"report.group.switches", subjects[switches:]}, {"report.group.run", occurrences}}
}

func subjectsOf(groups []subjectGroup) (subjects []engine.Fault) {
	for _, g := range groups {
		subjects = append(subjects, g.subjects...)
	}
	return subjects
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
var occurrences = []engine.Fault{engine.Withdrawal, engine.Standstill, engine.SignalFault, engine.PZBBraking}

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
