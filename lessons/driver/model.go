// Package driver has drivers that are not people: one who follows the rules,
// and one who touches nothing.
package driver

import (
	"slices"
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/radio"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/assess"
	"bogenschnell/lessons/situation"
)

const (
	// reactionTime is how long the model takes to respond to a lamp, sound, message or signal.
	reactionTime = time.Second
	// glance is how often it reconsiders.
	glance = 100 * time.Millisecond
	// pressTime is how long it holds a key.
	pressTime = 300 * time.Millisecond
	// pause is how long it waits between two actions, once it has seen what the first did.
	pause = 500 * time.Millisecond
)

// Call is what a driver does at the radio in one tick. The zero Call is nothing.
type Call struct {
	Report  *assess.Report
	Command radio.Command
	Talk    dispatch.Command
}

// Idle touches nothing.
type Idle struct{}

// Act leaves the controls as they are.
func (Idle) Act(v *engine.View) (panel.Controls, Call) { return v.Controls, Call{} }

// Model is one way to comply with the rules. It uses only what a person has:
// the view from the seat, the timetable, the track ahead, the briefing, and what
// the annexes say of each fault. It never learns which faults a scenario holds,
// and shares no rule with the assessor, so that each checks the other.
type Model struct {
	setup *engine.Setup
	task  situation.Set // what the briefing asks to be brought about, and has yet to be

	underUe line.Profile

	recent []engine.View // one for each glance of the reaction time
	seen   engine.View   // the one that it is acting on, a reaction time old
	now    *engine.View

	controls  panel.Controls
	releaseAt time.Duration // of the key that is held
	freeAt    time.Duration // for the next action

	symptoms symptoms
	belief   belief
	agenda   agenda
	route    route
	crossing crossing
	pzb      pzbMemory
	odd      oddities
	calls    calls
	cues     panel.Set[cue] // those at the radio that it has responded to

	habits
}

// habits are what sets one driver apart from another. Tests make other drivers with them.
type habits struct {
	reaction     time.Duration
	wachsamDelay time.Duration       // after the signal
	pace         units.Speed         // the share of the allowed speed that it uses
	excess       units.Speed         // and what it adds to that
	braking      units.Acceleration  // that it plans with, on level track
	revise       func([]step) []step // may change each plan before it is carried out
}

// NewModel puts the model driver at the desk.
func NewModel(setup *engine.Setup, task situation.Set) *Model {
	return &Model{
		setup: setup, task: task, controls: setup.Controls(), habits: habits{reaction: reactionTime, pace: 1, braking: usualBraking},
		underUe: setup.SpeedsUnderUe(), pzb: pzbMemory{answered: setup.Start - 1, influence: -locked},
		belief: newBelief(setup), agenda: agenda{holding: setup.Speed == 0},
		route: route{aspects: make([]line.Aspect, len(setup.Line.Signals))},
	}
}

// Act gives the controls for the next tick, and what is to be done at the radio.
func (m *Model) Act(v *engine.View) (panel.Controls, Call) {
	if v.Time%glance != 0 {
		return m.controls, Call{}
	}
	m.look(v)
	if v.Time >= m.releaseAt {
		m.controls.Keys = 0
	}
	m.watch()
	m.watchBorder()
	m.readSignals()
	m.watchCalls()
	m.drive()
	m.workPZBKeys()
	m.watchPZBBraking()
	if !m.free() || m.workDesk() {
		return m.controls, Call{}
	}
	call, talking := m.workCalls()
	if !talking {
		call = m.workAgenda()
	}
	return m.controls, call
}

func (m *Model) look(v *engine.View) {
	if m.now == nil {
		m.recent = slices.Repeat([]engine.View{*v}, int(m.reaction/glance))
		m.freeAt = v.Time + m.reaction + pause
	}
	slot := &m.recent[int(v.Time/glance)%len(m.recent)]
	m.now, m.seen = v, *slot
	*slot = *v
}

func (m *Model) sees(lamp panel.Lamp, light panel.Light) bool { return m.seen.Lamps[lamp] == light }

func (m *Model) shows(message panel.Message) bool { return m.seen.Messages.Has(message) }

// ueLit tells whether Ü is lit, and can be believed.
func (m *Model) ueLit() bool {
	return m.sees(panel.LampUe, panel.On) && !m.belief.isolated && !m.symptoms.falseUe
}

func (m *Model) free() bool { return m.now.Time >= m.freeAt }

// busy keeps the model from the next action for its reaction time and a little more.
func (m *Model) busy(more time.Duration) { m.freeAt = m.now.Time + m.reaction + more }

func (m *Model) press(key panel.Key) {
	m.controls.Keys.Add(key)
	m.releaseAt = m.now.Time + pressTime
	m.busy(pause)
}

// workDesk does the most urgent thing that the desk asks for, if there is one.
func (m *Model) workDesk() bool {
	view := m.controls.Timetable
	switch {
	case m.mayLeaveCurve() || m.mayReleasePZB():
		m.press(panel.KeyFrei)
	case m.ueLit() && view != panel.Column2b:
		m.controls.Timetable = panel.Column2b
	case !m.ueLit() && !m.sees(panel.LampUe, panel.Flash) && view != panel.Column2a:
		m.controls.Timetable = panel.Column2a
	case m.shows(panel.FaultWaiting):
		m.press(panel.KeySt)
	default:
		return false
	}
	return true
}
