package driver

import (
	"time"

	"bogenschnell/engine/radio"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/assess"
)

// Step is one step of a plan, as the proof of fair grading sees it.
type Step struct {
	Action  action
	Report  assess.Report
	Command radio.Command
}

// The actions.
const (
	Stop             = stop
	StopInStation    = stopInStation
	SlowDown         = slowDown
	BatteryOn        = batteryOn
	DirectionForward = directionForward
	DirectionOff     = directionOff
	ChangeCab        = changeCab
	EnterTrainData   = enterTrainData
	BreakerOn        = breakerOn
	BreakerOff       = breakerOff
	FunctionTest     = test
	Confirm          = confirm
	IsolateGNT       = isolateGNT
	RestoreGNT       = restoreGNT
	IsolatePZB       = isolatePZB
	MainOff          = mainOff
	AwaitRestart     = awaitRestart
	MainOn           = mainOn
	Report           = report
	Acknowledge      = acknowledge
	Release          = release
	SwitchByHand     = switchByHand
	Reset            = reset
	SetCountry       = setCountry
	WorkRadio        = workRadio
	AwaitCall        = awaitCall
)

// Revise lets a test see and change each plan before it is carried out.
func (m *Model) Revise(revise func([]Step) []Step) {
	m.revise = func(plan []step) (revised []step) {
		var open []Step
		for _, s := range plan {
			open = append(open, Step{s.action, s.report, s.command})
		}
		for _, s := range revise(open) {
			revised = append(revised, step{s.Action, s.Report, s.Command})
		}
		return revised
	}
}

// SetPace makes the model use only a share of the allowed speed.
func (m *Model) SetPace(share units.Speed) { m.pace = share }

// SetExcess makes the model add to the speed of the timetable.
func (m *Model) SetExcess(excess units.Speed) { m.excess = excess }

// SetHabits changes the model's reaction time, its time for Wachsam, and the deceleration that it plans with.
func (m *Model) SetHabits(reaction, wachsam time.Duration, braking units.Acceleration) {
	m.reaction, m.wachsamDelay, m.braking = reaction.Round(glance), wachsam, braking
}
