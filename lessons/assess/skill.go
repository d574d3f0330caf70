package assess

import "slices"

// Skill is what a lesson or a drawn exam is there to show. A major mistake in it is critical.
// The empty Skill is none.
type Skill string

// The skills. docs/grading.md lists the findings of each.
const (
	Preparation Skill = "preparation"
	Speeds      Skill = "speed"
	PZBHandling Skill = "pzb"
	Vigilance   Skill = "sifa"
	FaultDrill  Skill = "fault"
	Orders      Skill = "order"
	Transition  Skill = "border"
	RadioWork   Skill = "radio"
	Calls       Skill = "calls"   // with the dispatcher, and doing what is said in them
	Driving     Skill = "driving" // speeds, signals and stops together
)

// Skills lists them all.
func Skills() []Skill {
	return []Skill{Preparation, Speeds, PZBHandling, Vigilance, FaultDrill, Orders, Transition, RadioWork, Calls, Driving}
}

var (
	speedKinds = []kind{
		overspeed2a, overspeed2b, overspeedBoard, overspeedProgramme, overspeedRear, overspeedTop, overspeedTemporary, overLimit, lateBraking,
	}
	pzbKinds = []kind{pzbBraking, pzbRelease, noConsent, signalPassed, signalOverrun, signalRisked, overspeedSignal, pzbInactive, keyHeld, supervisionWiped}

	kindsBySkill = map[Skill][]kind{
		Preparation: {
			testMissing, testConditions, testExpired, testUnconfirmed, gntOff, wrongProgramme, wrongBrakePercent, wrongLength, wrongCab, remedyMissing, isolationMissing,
			gntIsolatedUsable, gntIsolatedCured,
		},
		Speeds:      speedKinds,
		PZBHandling: pzbKinds,
		Calls:       slices.Concat(callKinds, []kind{overspeedOnSight}),
		Vigilance:   {sifaBraking},
		FaultDrill: {
			lateAtFault, overspeedCap, remedyMissing, breakerMissing, isolatedMoving, isolatedLate, isolationMissing,
			isolationMissingRepeated, isolationMissingStation, gntIsolatedHealthy, gntIsolatedLine, gntIsolatedUsable, gntIsolatedCured,
			pzbNotIsolated, pzbIsolatedMoving, pzbIsolatedLate, pzbIsolatedWeak, restartMissing, stopLate,
		},
		Orders: {orderIgnored, orderLate, overspeedOrder, overspeedOnSight, overspeed2a},
		Transition: {
			ackMissed, countryForgotten, countryWrong, systemWrong, ranOn, handMissing, consultLate, leftOffIgnored, overspeedAbroad, overspeedCap,
		},
		RadioWork: {
			numberNotEntered, registeredEarly, registeredLate, registerMissing, numberWrong, takenUnsettled, forcedUnasked, droppedUnsettled,
			unknownUnsettled, deregisteredEarly, deregisteredLate, deregisterMissing, conferenceMissing, conferenceLeft, conferenceStranger,
		},
		Driving: slices.Concat(speedKinds, pzbKinds, []kind{stopMissed, departedAtStop, overspeedOrder, overspeedOnSight}),
	}
)

// covers tells whether a mistake is one in this very skill. Keeping to column 2a is part of handling a fault once that has shown.
func (s Skill) covers(k kind, afterFault bool) bool {
	return k.among(kindsBySkill[s]) || s == FaultDrill && afterFault && k.name == overspeed2a.name
}

// Examine names the skill that the run is to show. Call it before the first step.
func (a *Assessor) Examine(skill Skill) { a.log.skill = skill }
