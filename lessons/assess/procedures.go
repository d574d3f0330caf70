package assess

import (
	"slices"

	"bogenschnell/assets/text"
	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
)

// Recipient is who a report goes to.
type Recipient string

// Operations is the betriebsleitende Stelle, Operator the auftraggebende Stelle, and Dispatcher the Fahrdienstleiter.
const (
	Operations Recipient = "operations"
	Operator   Recipient = "operator"
	Dispatcher Recipient = "dispatcher"
)

// Recipients lists everyone who can be told.
func Recipients() []Recipient { return []Recipient{Operations, Operator, Dispatcher} }

// isolation is what the rules say of the GNT's Störschalter.
type isolation uint8

const (
	staysOn isolation = iota
	mayIsolate
	isolate
	isolateStanding
	isolateInStation
)

// procedure is what the rules ask of the driver after a fault.
type procedure struct {
	isolation      isolation
	remedy         engine.Remedy // to be tried first
	reportOptional bool          // otherwise operations must be told of a fault that shows and lasts
	operatorIn     string        // the paragraph of 2025 that has the operator told too, if any
	ofTheUnit      bool          // the rulebook calls it a fault of the GNT unit, so it may be reported as one
	in2014, in2025 string        // the paragraph: in 2014 where no annex row applies, in 2025 ahead of any
}

// procedures is by fault. A fault that is not here leaves the GNT on, and is reported to operations.
var procedures = map[engine.Fault]procedure{
	engine.DataPointMissing:        {operatorIn: "6 (3) b", in2025: "6 (3) b"},
	engine.ReceptionLost:           {operatorIn: "6 (3) b", ofTheUnit: true, in2025: "6 (3) b"},
	engine.ReceptionUnreliable:     {operatorIn: "6 (3) b", ofTheUnit: true, in2025: "6 (3) b"},
	engine.BaliseAntenna:           {isolation: isolateStanding},
	engine.TestFails:               {isolation: isolate, ofTheUnit: true, in2025: "6 (2) c"},
	engine.NotReady:                {isolation: isolateStanding, ofTheUnit: true},
	engine.MgBrake:                 {operatorIn: "6 (3) c", in2025: "6 (3) c"},
	engine.DynamicBrake:            {operatorIn: "6 (3) c", in2014: "6 (3) e", in2025: "6 (3) c"},
	engine.Odometry:                {isolation: isolateStanding},
	engine.GNTUnit:                 {isolation: isolateStanding},
	engine.LampDark:                {in2014: "6 (2) c", in2025: "6 (2) b"},
	engine.UeImplausible:           {isolation: isolateInStation, operatorIn: "6 (4)", ofTheUnit: true, in2014: "6 (3) e 3", in2025: "6 (4)"},
	engine.UeStuck:                 {reportOptional: true, ofTheUnit: true, in2014: "5 (6)", in2025: "5 (7)"},
	engine.BrakeStuck:              {isolation: isolate, operatorIn: "6 (3) b", ofTheUnit: true, in2014: "6 (3) b", in2025: "6 (3) b"},
	engine.ServiceBrakeIneffective: {isolation: mayIsolate, ofTheUnit: true},

	// A missing balise group is reported if it is noticed, and 3.2.5 of the transition asks for no report.
	engine.AnnouncingMissing: {reportOptional: true},
	engine.ExecutingMissing:  {reportOptional: true},
	engine.CountryWrong:      {reportOptional: true},
}

// procedureFor fits a fault's procedure to the vehicle, the edition and the way in which it showed.
func procedureFor(setup *engine.Setup, in *engine.Incident) procedure {
	p, vehicle := procedures[in.Fault], setup.Vehicle
	row := vehicle.Faults[in.Fault]
	switch {
	case in.Cured:
		return procedure{reportOptional: true}
	case in.Cleared: // the driver cannot know that it is over, so neither way is wrong
		in := *in
		in.Cleared = false
		return procedure{reportOptional: true, isolation: min(procedureFor(setup, &in).isolation, mayIsolate)}
	case vehicle.Border.Fitted:
		return p
	case row.Effect == engine.StopsTrain:
		p.isolation = isolateStanding
		// Under way, a vehicle without texts does not show which row of its annex applies.
		if row.Remedy != engine.ByBreaker || in.Standing || vehicle.Display.HasTexts() {
			p.remedy = row.Remedy
		}
	case in.Fault == engine.LampDark && in.Lamp == panel.LampUe:
		p.isolation = isolate
	case in.Fault == engine.TestFails && setup.Edition == engine.Edition2025:
		// 6 (2) c goes straight to the Störschalter, so the repeated test of annex 2 I is optional.
	case in.AtTest:
		p.remedy = row.Remedy
	case in.Fault == engine.CoilAntenna && row.Remedy != "":
		// Annex 2 V has it in one row with the transmission faults that can call for the Störschalter.
		p.isolation = mayIsolate
	}
	if !in.Shown {
		p.isolation, p.remedy = min(p.isolation, mayIsolate), ""
	}
	return p
}

func (p *procedure) requires(to Recipient, edition engine.Edition) bool {
	return !p.reportOptional && (to == Operations || edition == engine.Edition2025 && p.operatorIn != "")
}

// cite puts a finding under the paragraph that the edition has for an incident's
// fault, or else under its annex row. With neither, the finding keeps its own.
func (f *Finding) cite(setup *engine.Setup, in *engine.Incident) {
	row, p := setup.Vehicle.Faults[in.Fault], procedures[in.Fault]
	switch old := setup.Edition == engine.Edition2014; {
	case setup.Vehicle.Border.Fitted:
		f.Rule = transitionRule(setup.Line, in.Fault)
	case !old && p.in2025 != "":
		f.Rule = paragraph(p.in2025)
	case in.AtTest && row.AnnexAtTest != "":
		f.Rule = annex(row.AnnexAtTest)
	case row.Annex != "":
		f.Rule = annex(row.Annex)
	case old && p.in2014 != "":
		f.Rule = paragraph(p.in2014)
	}
}

// RuleFor is the paragraph or annex row for an incident. Its key is empty if there is none.
func RuleFor(setup *engine.Setup, in *engine.Incident) text.Message {
	var f Finding
	f.cite(setup, in)
	return f.Rule
}

// capFor is the top speed that the rules leave after an incident, or 0.
func capFor(setup *engine.Setup, s *engine.Snapshot, in *engine.Incident) units.Speed {
	switch {
	case !in.Shown || in.Cleared:
		return 0
	case in.Fault == engine.PZBLink && setup.Edition == engine.Edition2014:
		return withoutLink2014
	case in.Fault == engine.PZBLink || in.Fault == engine.PZBUnit:
		return withoutPZB
	case s.Restriction.Cap == 0: // enough Bremshundertstel are left
		return 0
	default:
		return setup.Vehicle.Faults[in.Fault].Cap
	}
}

var (
	transmissionFaults = []engine.Fault{engine.DataPointMissing, engine.ReceptionLost, engine.ReceptionUnreliable}

	// alikeWithoutTexts are the faults that only a display could tell apart.
	alikeWithoutTexts = [][]engine.Fault{
		{engine.MgBrake, engine.DynamicBrake},
		{engine.MVB, engine.PZBLink},
		{engine.GNTUnit, engine.Odometry, engine.NotReady, engine.BaliseAntenna, engine.BrakeStuck},
	}
)

func isTransmission(f engine.Fault) bool { return slices.Contains(transmissionFaults, f) }

// isBalise tells whether a fault is that of a border's balise group, whose report names the kilometre.
func isBalise(f engine.Fault) bool {
	return f == engine.AnnouncingFaulty || f == engine.ExecutingFaulty || f == engine.AnnouncingMissing || f == engine.ExecutingMissing
}

// LooksLike tells whether an incident may be reported under this name.
func LooksLike(setup *engine.Setup, in *engine.Incident, about engine.Fault) bool {
	switch {
	case about == in.Fault, isTransmission(about) && isTransmission(in.Fault), about == engine.GNTUnit && procedures[in.Fault].ofTheUnit:
		return true
	case isBalise(in.Fault):
		return in.Fault.CrossesLike(about)
	case in.Fault == engine.CoilAntenna && !in.AtTest && isTransmission(about):
		return setup.Vehicle.Display != engine.SoftkeyDisplay // annex 2 V
	case setup.Vehicle.Display.HasTexts():
		return false
	case in.AtTest && about == engine.TestFails && in.Fault != engine.LampDark:
		return true
	}
	return slices.ContainsFunc(alikeWithoutTexts, func(group []engine.Fault) bool {
		return slices.Contains(group, about) && slices.Contains(group, in.Fault)
	})
}
