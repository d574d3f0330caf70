package driver

import (
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/radio"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/assess"
)

// action is one thing to do.
type action string

const (
	stop             action = "stop"
	stopInStation    action = "stop in the next station"
	slowDown         action = "slow down to column 2a"
	batteryOn        action = "battery on"
	directionForward action = "direction to V"
	directionOff     action = "direction to 0"
	changeCab        action = "change cabs"
	enterTrainData   action = "enter train data"
	breakerOn        action = "breaker on"
	breakerOff       action = "breaker off"
	test             action = "function test"
	confirm          action = "confirm the test"
	isolateGNT       action = "isolate the GNT"
	restoreGNT       action = "Störschalter back"
	isolatePZB       action = "isolate the PZB"
	mainOff          action = "PZB main switch off"
	awaitRestart     action = "leave the PZB off"
	mainOn           action = "PZB main switch on"
	report           action = "report"
	acknowledge      action = "acknowledge the transition"
	release          action = "release the braking"
	switchByHand     action = "switch over by hand"
	reset            action = "reset the unit"
	setCountry       action = "set the country switch"
	workRadio        action = "radio"
	awaitCall        action = "await a call"
)

type step struct {
	action  action
	report  assess.Report
	command radio.Command
}

func steps(actions ...action) []step {
	plan := make([]step, len(actions))
	for i, a := range actions {
		plan[i].action = a
	}
	return plan
}

const (
	// callTime is how long a report keeps the model busy. Its reaction time is added to each of these.
	callTime = 3 * time.Second
	// lookAgain is how long it gives the desk to answer a switch.
	lookAgain = 1500 * time.Millisecond
	// afterTest is how long it watches on after the test, for the brief signs of a fault.
	afterTest = 2600 * time.Millisecond
)

var (
	testLamps = panel.SetOf(panel.LampGNT, panel.LampUe, panel.LampG, panel.LampS)
	gntSounds = panel.SetOf(panel.Buzzer, panel.BuzzerIntermittent, panel.BuzzerContinuous, panel.VoiceGNT, panel.VoiceAchtungGNT)
)

// agenda is the plan that is being carried out.
type agenda struct {
	steps   []step
	holding bool // it keeps the train standing until there is nothing left to do
	watch   testWatch
}

// testWatch is what it has seen of a function test.
type testWatch struct {
	running    bool
	start      time.Duration
	flashed    panel.Set[panel.Lamp]
	soundAfter bool

	sounded, filled, vented, refilled bool
}

func (m *Model) adopt(plan []step) {
	if m.revise != nil && plan != nil {
		plan = m.revise(plan)
	}
	m.agenda.steps = append(plan, m.agenda.steps...)
}

// workAgenda takes the next step, and gives the call if that is one.
func (m *Model) workAgenda() Call {
	a := &m.agenda
	if !m.radioSettled() {
		return Call{}
	}
	if len(a.steps) == 0 {
		plan := m.nextPlan()
		a.holding = a.holding && (plan != nil || m.sees(panel.LampS, panel.On) || m.shows(panel.FaultWaiting))
		m.adopt(plan)
		return Call{}
	}
	next := a.steps[0]
	if !m.carryOut(next.action) {
		return Call{}
	}
	a.steps = a.steps[1:]
	switch next.action {
	case test:
		m.adopt(m.judgeTest(&a.watch))
	case report:
		return m.send(next.report)
	case workRadio:
		m.busy(lookAgain)
		return Call{Command: next.command}
	case reset:
		m.busy(restarting)
	case awaitRestart:
		m.busy(engine.RestartTime)
	default:
		m.busy(lookAgain)
	}
	return Call{}
}

// carryOut reports whether the action is done.
func (m *Model) carryOut(a action) bool {
	switch c := &m.controls; a {
	case stop:
		m.agenda.holding = true
		return m.now.Speed == 0
	case stopInStation:
		return m.reachStation()
	case slowDown:
		return m.now.Speed <= m.timetableWish().speed+allowance
	case test:
		return m.watchTest()
	case batteryOn:
		c.Battery = true
	case directionForward:
		c.Direction = panel.DirectionV
	case directionOff:
		c.Direction = panel.Direction0
	case changeCab:
		m.press(panel.KeyChangeCab)
	case enterTrainData:
		c.TrainData = m.setup.TrainData()
	case breakerOn, breakerOff:
		c.GNTBreaker = a == breakerOn
	case confirm:
		m.press(panel.KeyConfirm)
	case isolateGNT, restoreGNT:
		c.GNTIsolated = a == isolateGNT
		m.belief.isolated = c.GNTIsolated
	case isolatePZB:
		c.PZBIsolated = true
	case mainOff, mainOn:
		c.PZBOff = a == mainOff
	case awaitRestart:
	case awaitCall:
		return m.seen.Radio.Link == radio.Ringing
	default:
		m.workTransition(a)
	}
	return true
}

// awaitsPipe holds while the brake pipe is on its way to 5 bar (Ril 483.0300 4 (7) 2).
func (m *Model) awaitsPipe() bool {
	const filled units.Pressure = 4.95
	return m.now.BrakePipe < filled && m.now.Speed == 0 && (m.now.BrakePipe > m.seen.BrakePipe || m.seen.Speed > 0)
}

func (m *Model) watchTest() (over bool) {
	w, length := &m.agenda.watch, m.setup.Vehicle.GNT.TestDuration
	if !w.running {
		if m.awaitsPipe() {
			return false
		}
		*w = testWatch{running: true, start: m.now.Time}
		m.press(panel.KeyTest)
	}
	since := m.seen.Time - w.start
	for _, lamp := range testLamps.Members() {
		w.flashed.AddIf(since > 0 && since < length && m.sees(lamp, panel.Flash), lamp)
	}
	if m.sees(panel.LampGNT, panel.Flash) && m.sees(panel.LampS, panel.On) {
		w.flashed = 0 // that is the flashing of a failed unit
	}
	if since > 0 && since < length {
		const vented, refilled units.Pressure = 3, 3.4
		w.sounded = w.sounded || m.seen.Sounds&gntSounds != 0
		w.refilled = w.refilled || w.vented && m.seen.BrakePipe > refilled
		w.filled = w.filled || !w.vented && m.seen.BrakePipe > refilled
		w.vented = w.vented || m.seen.BrakePipe < vented
	}
	w.soundAfter = w.soundAfter || since > length && m.seen.Sounds.Has(panel.Buzzer)
	w.running = m.now.Time-w.start < length+m.reaction+afterTest
	return !w.running
}
