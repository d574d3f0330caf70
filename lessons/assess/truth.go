package assess

import (
	"slices"

	"bogenschnell/engine"
)

// truth is how well a report fits a fault.
type truth uint8

const (
	untrue truth = iota
	// broad is true, but names something wider than the fault, or only its symptom.
	broad
	exact
)

var (
	transmissionFaults = []engine.Fault{engine.DataPointMissing, engine.ReceptionLost, engine.ReceptionUnreliable}
	testFaults         = []engine.Fault{engine.TestNoVenting, engine.TestNoRefill, engine.TestNoSound}

	// alikeWithoutTexts are the faults that only a display could tell apart.
	alikeWithoutTexts = [][]engine.Fault{
		{engine.MgBrake, engine.DynamicBrake},
		{engine.MVB, engine.PZBLink},
		{engine.GNTUnit, engine.Odometry, engine.NotReady, engine.BaliseAntenna, engine.BrakeStuck},
	}

	// outsideTheGNT are the faults of a tilting train of which "the GNT is faulty" is not true (3 (9); 2025: 3 (7)).
	outsideTheGNT = []engine.Fault{
		engine.Tilt, engine.MgBrake, engine.DynamicBrake, engine.BrakePercent, engine.PZBUnit, engine.PZBUnexplained, engine.PZBRepeated,
		engine.DataPointMissing, engine.MagnetLive, engine.MagnetLive2000, engine.MagnetDead, engine.SifaFailed, engine.TimetableFails,
	}

	// namedOnDisplay are the faults that a display with texts names.
	namedOnDisplay = []engine.Fault{
		engine.NotReady, engine.MVB, engine.Odometry, engine.GNTUnit, engine.PZBUnit, engine.PZBLink, engine.BaliseAntenna, engine.CoilAntenna,
		engine.AnnouncingFaulty, engine.ExecutingFaulty, engine.TransitionFails, engine.BrakePercent,
	}
)

func isTransmission(f engine.Fault) bool { return slices.Contains(transmissionFaults, f) }

func isExpiry(f engine.Fault) bool { return f == engine.TestExpired || f == engine.TestOverdue }

// isBalise tells whether a fault is that of a border's balise group, whose report names the kilometre.
func isBalise(f engine.Fault) bool {
	return f == engine.AnnouncingFaulty || f == engine.ExecutingFaulty || f == engine.AnnouncingMissing || f == engine.ExecutingMissing
}

// LooksLike tells whether an incident may be reported under this name, for full marks.
func LooksLike(setup *engine.Setup, in *engine.Incident, about engine.Fault) bool {
	switch {
	case about == in.Fault, isTransmission(about) && isTransmission(in.Fault), about == engine.GNTUnit && procedures[in.Fault].ofTheUnit:
		return true
	case in.KeepsBraking:
		return about == engine.PZBRepeated || about == engine.PZBUnexplained
	case in.Fault == engine.PZBUnexplained || in.Fault == engine.PZBRepeated:
		return about == engine.PZBUnexplained || about == engine.PZBRepeated
	case isExpiry(in.Fault):
		return isExpiry(about)
	case isBalise(in.Fault):
		return in.Fault.CrossesLike(about)
	case slices.Contains(testFaults, in.Fault):
		return about == engine.TestFails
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

// truthOf weighs a report against what the driver could see of a case when it was sent.
func (c *faultCase) truthOf(setup *engine.Setup, r *sentReport) truth {
	switch about := r.About; {
	case LooksLike(setup, &c.Incident, about), c.ofVehicle && (about == engine.GNTUnit || about == engine.BaliseAntenna):
		return exact
	case c.Fault == engine.PZBUnit && about == engine.PZBIsolated && r.controls.PZBIsolated,
		about == engine.PZBUnit && (c.Fault == engine.PZBIsolated || c.Fault == engine.PZBOff):
		return exact
	case setup.Vehicle.Border.Fitted && c.hasSymptomAtBorder(about), (setup.Vehicle.HasGNT() || c.ofThePZB()) && c.hasSymptom(setup, r):
		return broad
	default:
		return untrue
	}
}

func (c *faultCase) hasSymptom(setup *engine.Setup, r *sentReport) bool {
	ofTheGNT := !slices.Contains(outsideTheGNT, c.Fault) && !c.Fault.OfRadio()
	switch r.About {
	case engine.GNTUnit, engine.NotReady:
		return ofTheGNT
	case engine.BrakeStuck:
		return holdsTrain(setup, c.Fault) || c.isolatePZB && setup.Vehicle.PZB.BrakesOnFailure
	case engine.TestFails:
		return c.AtTest || c.Fault == engine.NotReady || isExpiry(c.Fault)
	case engine.UeStuck, engine.UeImplausible:
		return ofTheGNT && r.controls.GNTIsolated && r.ueStuck
	case engine.ServiceBrakeIneffective:
		return c.Fault == engine.TestNoVenting
	case engine.PZBIsolated:
		return c.isolatePZB || c.Fault == engine.PZBRepeated && r.controls.PZBIsolated
	case engine.PZBUnit:
		return c.ofThePZB()
	case engine.PZBBraking:
		return c.Fault == engine.PZBUnexplained || c.Fault == engine.PZBRepeated
	case engine.MgBrake, engine.DynamicBrake:
		return c.Fault == engine.BrakePercent
	default:
		return isTransmission(r.About) && (c.Fault == engine.BaliseAntenna || c.Fault == engine.CoilAntenna)
	}
}

func (c *faultCase) hasSymptomAtBorder(about engine.Fault) bool {
	switch about {
	case engine.TransitionFails:
		return slices.Contains([]engine.Fault{engine.ExecutingFaulty, engine.NoTransition, engine.PZBOff, engine.ForeignOff}, c.Fault)
	case engine.NoTransition:
		return c.Fault == engine.TransitionFails || c.Fault == engine.ExecutingFaulty
	case engine.ExecutingMissing:
		return c.Fault == engine.NoTransition
	default:
		return false
	}
}

// holdsTrain tells whether a fault ends in a forced braking of the GNT that does not release.
func holdsTrain(setup *engine.Setup, f engine.Fault) bool {
	return slices.Contains([]engine.Effect{engine.StopsTrain, engine.FailsBaliseAntenna, engine.SticksBrake, engine.KeepsPipeVented},
		setup.Vehicle.Faults[f].Effect)
}

// namedIn tells whether the vehicle's display gave the fault its name.
func (c *faultCase) namedIn(setup *engine.Setup) bool {
	return setup.Vehicle.Display.HasTexts() && slices.Contains(namedOnDisplay, c.Fault)
}

// trueOfTheDesk tells whether a report that fits no fault is true all the same: of a stop,
// of a braking, or of a switch that the driver found turned off.
func (r *sentReport) trueOfTheDesk(setup *engine.Setup) bool {
	switch d := &setup.Desk; r.About {
	case engine.Withdrawal:
		return true
	case engine.LongStop, engine.ReadyToGoOn, engine.PoorAdhesion, engine.EmergencyHeard, engine.OrderRejected:
		return r.ofTheRun
	case engine.Standstill:
		return r.stops
	case engine.SignalFault:
		return r.signalFaulty
	case engine.PZBBraking, engine.PZBUnexplained: // a driver may not know what he did wrong
		return r.pzbHasBraked
	case engine.GNTUnit, engine.NotReady, engine.LampDark:
		return d.GNTIsolated || d.BreakerOff
	case engine.PZBUnit:
		return foundOff(d, r.About) || r.withoutPZB
	default:
		return foundOff(d, r.About) || r.About == engine.PZBIsolated && r.controls.PZBIsolated
	}
}

// foundOff tells whether a report is about a switch that the driver found at "AUS".
func foundOff(d *engine.Desk, about engine.Fault) bool {
	return about == engine.PZBUnit && (d.PZBIsolated || d.PZBOff) || about == engine.PZBIsolated && d.PZBIsolated || about == engine.ForeignIsolated && d.ForeignIsolated ||
		about == engine.PZBOff && d.PZBOff || about == engine.ForeignOff && d.ForeignOff
}
