// Package driver has drivers that are not people: one who follows the rules,
// and one who touches nothing.
package driver

import (
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/assess"
	"bogenschnell/lessons/situation"
)

const (
	// reactionTime is how long the model takes to respond to a lamp, sound or message.
	reactionTime = time.Second
	// glance is how often it reconsiders.
	glance = 100 * time.Millisecond
	// pressTime is how long it holds a key, and pause the least time between two actions.
	pressTime = 300 * time.Millisecond
	pause     = 1500 * time.Millisecond
)

// Idle touches nothing.
type Idle struct{}

// Act leaves the controls as they are.
func (Idle) Act(v *engine.View) (panel.Controls, *assess.Report) { return v.Controls, nil }

// impression is what the desk showed at one glance.
type impression struct {
	position units.Length
	moving   bool
	lamps    panel.Lamps
	sounds   panel.Set[panel.Sound]
	messages panel.Set[panel.Message]
}

// Model is one way to comply with the rules. It uses only what a person has:
// the view from the seat, the timetable, the track ahead and the briefing. It
// shares no rule with the assessor, so that each checks the other.
type Model struct {
	setup   *engine.Setup
	provoke situation.Set // the interventions that the briefing asks for, and that have yet to come

	recent [reactionTime / glance]impression
	seen   impression // the one that it is acting on, a reaction time old
	now    *engine.View

	controls  panel.Controls
	releaseAt time.Duration // of the key that is held
	freeAt    time.Duration // for the next action

	startUp startUp
	faults  faultHandling
	sifaAt  time.Duration
	report  assess.Report
}

// NewModel puts the model driver at the desk.
func NewModel(setup *engine.Setup, provoke situation.Set) *Model {
	m := &Model{setup: setup, provoke: provoke, controls: setup.Controls(), faults: newFaultHandling()}
	if !setup.Cold {
		m.startUp = readyToGo
	}
	return m
}

// Act gives the controls for the next tick, and a report if one is to be sent.
func (m *Model) Act(v *engine.View) (panel.Controls, *assess.Report) {
	if v.Time%glance != 0 {
		return m.controls, nil
	}
	m.look(v)
	if v.Time >= m.releaseAt {
		m.controls.Keys = 0
	}
	if m.startUp != readyToGo {
		m.prepare()
		return m.controls, nil
	}
	m.watchForFaults()
	m.drive()
	m.workPZBKeys()
	if !m.free() || m.workDesk() {
		return m.controls, nil
	}
	return m.controls, m.nextReport()
}

func (m *Model) look(v *engine.View) {
	slot := &m.recent[int(v.Time/glance)%len(m.recent)]
	m.now, m.seen = v, *slot
	*slot = impression{v.Position, v.Speed > 0, v.Lamps, v.Sounds, v.Messages}
}

func (m *Model) sees(lamp panel.Lamp, light panel.Light) bool { return m.seen.lamps[lamp] == light }

func (m *Model) free() bool { return m.now.Time >= m.freeAt }

func (m *Model) busy(d time.Duration) { m.freeAt = m.now.Time + d }

func (m *Model) press(key panel.Key) {
	m.controls.Keys.Add(key)
	m.releaseAt = m.now.Time + pressTime
	m.busy(pause)
}

// workDesk does the most urgent thing that the desk asks for, if there is one.
func (m *Model) workDesk() bool {
	view := m.controls.Timetable
	switch {
	case m.mayPressFrei():
		m.press(panel.KeyFrei)
	case m.sees(panel.LampUe, panel.On) && view != panel.Column2b:
		m.controls.Timetable = panel.Column2b
	case m.sees(panel.LampUe, panel.Off) && view != panel.Column2a:
		m.controls.Timetable = panel.Column2a
	case m.seen.messages.Has(panel.FaultWaiting):
		m.press(panel.KeySt)
	default:
		return false
	}
	return true
}
