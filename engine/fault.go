package engine

import (
	"slices"
	"time"

	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
)

// Fault names something that can go wrong.
type Fault string

// The faults of a tilting train. Those that can occur on a vehicle
// are in its table, [Vehicle.Faults].
const (
	DataPointMissing        Fault = "datapoint-missing"
	ReceptionLost           Fault = "reception-lost"
	ReceptionUnreliable     Fault = "reception-unreliable"
	CoilAntenna             Fault = "coil-antenna"
	BaliseAntenna           Fault = "balise-antenna"
	TestFails               Fault = "test-fails"
	NotReady                Fault = "not-ready"
	Tilt                    Fault = "tilt"
	MgBrake                 Fault = "mg-brake"
	DynamicBrake            Fault = "dynamic-brake"
	MVB                     Fault = "mvb"
	Odometry                Fault = "odometry"
	GNTUnit                 Fault = "gnt-unit"
	PZBUnit                 Fault = "pzb-unit"
	PZBLink                 Fault = "pzb-link"
	LampDark                Fault = "lamp-dark"
	UeImplausible           Fault = "ue-implausible"
	UeStuck                 Fault = "ue-stuck"
	BrakeStuck              Fault = "brake-stuck"
	ServiceBrakeIneffective Fault = "service-brake-ineffective"

	// The function test passes, but one of the things that the driver must check in it fails (4 (5) b, c).
	TestNoVenting Fault = "test-no-venting"
	TestNoRefill  Fault = "test-no-refill"
	TestNoSound   Fault = "test-no-sound"
)

// What a driver reports besides faults: a forced braking of the PZB, a stop that the
// timetable does not have, and that the last report to this recipient was mistaken.
const (
	PZBBraking Fault = "pzb-braking"
	Standstill Fault = "standstill"
	Withdrawal Fault = "withdrawal"
)

// SignalFault is what a driver reports of a signal that is dark or doubtful (Ril 301.0002 7 (2)).
const SignalFault Fault = "signal-fault"

// Faults lists every fault that can be injected.
func Faults() []Fault {
	return append(equipmentFaults(), NumberTaken, NumberDropped, NumberUnknown, DispatcherLeaves)
}

// Subjects lists all that can be reported.
func Subjects() []Fault {
	return slices.Concat(equipmentFaults(), switchFaults(), []Fault{SignalFault, PZBBraking, Standstill}, runningSubjects(), []Fault{Withdrawal})
}

// equipmentFaults can be both injected and reported.
func equipmentFaults() []Fault {
	return []Fault{
		DataPointMissing, ReceptionLost, ReceptionUnreliable, CoilAntenna, BaliseAntenna, TestFails, NotReady,
		Tilt, MgBrake, DynamicBrake, MVB, Odometry, GNTUnit, PZBUnit, PZBLink,
		LampDark, UeImplausible, UeStuck, BrakeStuck, ServiceBrakeIneffective,
		AnnouncingFaulty, AnnouncingMissing, ExecutingFaulty, ExecutingMissing, TransitionFails, NoTransition,
		TestNoVenting, TestNoRefill, TestNoSound, TestExpired, TestOverdue,
		PZBUnexplained, PZBRepeated, MagnetLive, MagnetLive2000, MagnetDead, SifaFailed, TimetableFails, BrakePercent,
	}
}

// Effect is what a fault does to the equipment.
type Effect string

// The effects. docs/fidelity.md says what the driver sees of each.
const (
	SilencesDataPoint   Effect = "silent-datapoint" // the next one
	SilencesAll         Effect = "no-reception"
	SilencesEverySecond Effect = "half-reception"
	FailsCoilAntenna    Effect = "coil-antenna"
	FailsBaliseAntenna  Effect = "balise-antenna"
	FailsTest           Effect = "failed-test"
	FallsBack           Effect = "fallback"     // to RS, and to the row's cap
	FallsBackToPZBCap   Effect = "pzb-fallback" // to RS, and to the edition's cap
	StopsTrain          Effect = "emergency-stop"
	DarkensLamp         Effect = "dark-lamp"
	LightsUe            Effect = "false-ue"
	LightsUeIfIsolated  Effect = "stuck-ue"
	SticksBrake         Effect = "stuck-brake"
	WeakensServiceBrake Effect = "no-service-brake"
	DisturbsTransition  Effect = "transition" // as the fault's name says
	DisablesBrakes      Effect = "no-brake"   // the GNT cannot vent the brake pipe
	KeepsPipeVented     Effect = "no-refill"  // from the function test on
	SilencesGNT         Effect = "no-sound"
)

// Effects lists every effect.
func Effects() []Effect {
	return []Effect{
		SilencesDataPoint, SilencesAll, SilencesEverySecond, FailsCoilAntenna, FailsBaliseAntenna, FailsTest,
		FallsBack, FallsBackToPZBCap, StopsTrain, DarkensLamp, LightsUe, LightsUeIfIsolated, SticksBrake, WeakensServiceBrake,
		DisturbsTransition, DisablesBrakes, KeepsPipeVented, SilencesGNT,
		ExpiresTest, LocksStart, BrakesOnce, BrakesRepeatedly, DisturbsMagnet, DisablesSifa, DarkensTimetable,
	}
}

// Remedy is what an annex has the driver try before isolating.
type Remedy string

// ByDirection is the direction switch briefly to 0. ByBreaker is the circuit
// breaker off and on. ByTest is a repeated function test. ByHand is the switch-over
// at a border by hand.
const (
	ByDirection Remedy = "direction"
	ByBreaker   Remedy = "breaker"
	ByTest      Remedy = "test"
	ByHand      Remedy = "hand"
)

// FaultRow is one row of a vehicle's fault table.
type FaultRow struct {
	Effect Effect
	Remedy Remedy      // empty if the annex names none
	Cap    units.Speed // of a fallback; 0 for none
	Costs  int         // Bremshundertstel, if the fallback depends on how many are left

	// The annex and row of the 2014 edition, such as "2 VI", when the fault shows
	// under way and when the test finds it. Empty if there is none.
	Annex, AnnexAtTest string
}

// Incident is a fault that has happened.
type Incident struct {
	Fault Fault
	Lamp  panel.Lamp   // for LampDark
	Place units.Length // of the data point, for a missed one; otherwise of the train
	Time  time.Duration

	Shown    bool // the cab has called attention to it
	AtTest   bool // the function test did
	Standing bool // the train stood still at the time
	Cured    bool // a remedy has ended it
	Cleared  bool // it has been ended from outside
	// Unadmitted marks a data point that would have admitted the train, had it been read.
	Unadmitted bool
	// Curable marks a fault that its remedy would end.
	Curable bool `json:",omitzero"`
	// KeepsBraking marks a failure of the PZB that shows only in brakings which a restart has not ended.
	KeepsBraking bool `json:",omitzero"`
}
