package assess

import (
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
	isolatePZB     bool          // Ril 483.0101 14 (2)
	remedy         engine.Remedy // to be tried first
	reportOptional bool          // otherwise operations must be told of a fault that shows and lasts
	operatorIn     string        // the paragraph of 2025 that has the operator told too, if any
	operatorToo    bool          // the operator is told under either edition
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
	engine.PZBUnit:                 {isolatePZB: true, operatorIn: "6 (1)"}, // Ril 483.0101 15 (7)
	engine.TestNoVenting:           {isolation: isolate, ofTheUnit: true, in2014: "4 (5), 5 (6)", in2025: "4 (4), 5 (7)"},
	engine.TestNoRefill:            {isolation: isolate, ofTheUnit: true, in2014: "4 (5), 6 (3) b", in2025: "4 (4), 6 (3) b"},
	engine.TestNoSound:             {isolation: mayIsolate, ofTheUnit: true, in2014: "4 (5), 6 (1)", in2025: "4 (4), 6 (1)"},
	engine.LampDark:                {in2014: "6 (2) c", in2025: "6 (2) b"},
	engine.UeImplausible:           {isolation: isolateInStation, operatorIn: "6 (4)", ofTheUnit: true, in2014: "6 (3) e 3", in2025: "6 (4)"},
	engine.UeStuck:                 {reportOptional: true, ofTheUnit: true, in2014: "5 (6)", in2025: "5 (7)"},
	engine.BrakeStuck:              {isolation: isolate, operatorIn: "6 (3) b", ofTheUnit: true, in2014: "6 (3) b", in2025: "6 (3) b"},
	engine.ServiceBrakeIneffective: {isolation: mayIsolate, ofTheUnit: true},

	engine.TestExpired:    {remedy: engine.ByTest, reportOptional: true, ofTheUnit: true},
	engine.TestOverdue:    {remedy: engine.ByTest, reportOptional: true, ofTheUnit: true},
	engine.PZBUnexplained: {operatorIn: "6 (1)"},  // Ril 483.0101A05, measures 19 and 20
	engine.PZBRepeated:    {reportOptional: true}, // the first braking has been reported, and a failure will be
	engine.TimetableFails: {operatorToo: true},
	engine.BrakePercent:   {operatorIn: "6 (3) c"},

	// A missing balise group is reported if it is noticed, and 3.2.5 of the transition asks for no report.
	engine.AnnouncingMissing: {reportOptional: true},
	engine.ExecutingMissing:  {reportOptional: true},
	engine.CountryWrong:      {reportOptional: true},
}

// otherRules are the paragraphs of the faults that Ril 483.0301 does not cover.
var otherRules = map[engine.Fault]text.Message{
	engine.TestExpired: companyRule("4 (7)"), engine.TestOverdue: companyRule("4 (7)"),
	engine.PZBUnexplained: restartRule, engine.PZBRepeated: restartRule,
	engine.MagnetLive: magnetRule, engine.MagnetLive2000: magnetRule, engine.MagnetDead: magnetRule,
	engine.SifaFailed: operatingRule("2691, 2"), engine.TimetableFails: operatingRule("2691, 4"), engine.BrakePercent: operatingRule("2681, 5 (1)"),
}

var magnetRule = text.M("rule.magnet")

// procedureFor fits a fault's procedure to the vehicle, the edition and the way in which it showed.
func procedureFor(setup *engine.Setup, in *engine.Incident) procedure {
	p, vehicle := procedures[in.Fault], setup.Vehicle
	row := vehicle.Faults[in.Fault]
	if holdsTrain(setup, in.Fault) { // a forced braking that does not release
		p.operatorIn = "6 (3) b"
	}
	switch {
	case in.Cured && (in.Fault == engine.PZBUnit || in.Fault == engine.PZBUnexplained): // it has cost time (Ril 483.0101 15 (6))
		return procedure{operatorIn: p.operatorIn}
	case in.Cured:
		return procedure{reportOptional: true}
	case in.Cleared: // the driver cannot know that it is over, so neither way is wrong
		in := *in
		in.Cleared = false
		return procedure{reportOptional: true, isolation: min(procedureFor(setup, &in).isolation, mayIsolate), isolatePZB: p.isolatePZB}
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
	case lampWentOut(in):
		p.isolation, p.remedy = isolateStanding, vehicle.Faults[engine.GNTUnit].Remedy
	case in.Fault == engine.TestFails && setup.Edition == engine.Edition2025:
		// 6 (2) c goes straight to the Störschalter, so the repeated test of annex 2 I is optional.
	case in.AtTest && row.Remedy != engine.ByRestart:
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

// lampWentOut tells whether lamp GNT of a ZUB 122 has gone dark under way, which counts as a fault of the unit (6 (3) c).
func lampWentOut(in *engine.Incident) bool {
	return in.Fault == engine.LampDark && in.Lamp == panel.LampGNT && in.Shown && !in.AtTest
}

func (p *procedure) requires(to Recipient, edition engine.Edition) bool {
	return !p.reportOptional && (to == Operations || p.operatorToo || edition == engine.Edition2025 && p.operatorIn != "")
}

// cite puts a finding under the paragraph that the edition has for an incident's
// fault, or else under its annex row. With neither, the finding keeps its own.
func (f *Finding) cite(setup *engine.Setup, in *engine.Incident) {
	row, p := setup.Vehicle.Faults[in.Fault], procedures[in.Fault]
	switch old := setup.Edition == engine.Edition2014; {
	case otherRules[in.Fault].Key != "":
		f.Rule = otherRules[in.Fault]
	case in.KeepsBraking, in.Fault == engine.PZBUnit && !setup.Vehicle.HasGNT():
		f.Rule = restartRule
	case setup.Vehicle.Border.Fitted:
		f.Rule = transitionRule(setup.Line, in.Fault)
	case lampWentOut(in):
		f.Rule = paragraph("6 (3) c")
	case !old && p.in2025 != "":
		f.Rule = paragraph(p.in2025)
	case in.AtTest && row.AnnexAtTest != "":
		f.Rule = annex(setup.Edition, row.AnnexAtTest)
	case row.Annex != "":
		f.Rule = annex(setup.Edition, row.Annex)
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
	case !in.Shown || in.Cleared || in.Cured:
		return 0
	case in.Fault == engine.SifaFailed:
		return withoutSifa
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
