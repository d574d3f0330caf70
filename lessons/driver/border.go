package driver

import (
	"time"

	"bogenschnell/engine"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/situation"
)

const (
	// withoutForeignSystem is what the Betriebszentrale allows abroad without protection.
	withoutForeignSystem units.Speed = 40
	// crawl is slow enough for the PZB to take over with its start programme.
	crawl units.Speed = 12
	// lateBy is how far behind DP "TR" a switch-over must come for the model to notice.
	lateBy units.Length = 60
	// countryAhead is how far ahead of DP "TR" it turns the country switch.
	countryAhead units.Length = 400
	// restarting covers a reset.
	restarting = 11 * time.Second
)

var announcements = panel.SetOf(panel.ToPZB, panel.ToForeign, panel.ToGermany, panel.ToFrance)

// crossing is what the model has seen of a transition, and what it has dealt with.
type crossing struct {
	announced, baliseFault, transitionFault bool
	switched                                bool
	switchedAt                              units.Length
	byHand                                  bool

	brakingHandled, countrySet bool
	told                       panel.Set[topic]
}

// topic is something at a border that is reported once.
type topic uint8

const (
	aboutAnnouncing topic = iota
	aboutExecuting
	aboutBraking
	aboutSwitches
)

// pzbInCharge reads from the desk which system is active.
func (m *Model) pzbInCharge() bool {
	return m.sees(panel.LampPZBB, panel.On) || m.sees(panel.LampPZB1000, panel.Flash) || m.shows(panel.PZBDefective)
}

func (m *Model) crosses() bool {
	b := m.setup.Line.Border
	return b != nil && m.setup.Vehicle.Border.Fitted && m.setup.Start < b.At
}

// watchBorder follows the transition, and acknowledges it, which cannot wait for anything else.
func (m *Model) watchBorder() {
	if !m.crosses() {
		return
	}
	c, b := &m.crossing, m.setup.Line.Border
	c.announced = c.announced || m.seen.Messages&announcements != 0 && m.seen.Position < b.At
	c.baliseFault = c.baliseFault || m.shows(panel.BaliseFault)
	c.transitionFault = c.transitionFault || m.shows(panel.TransitionFault)
	c.brakingHandled = c.brakingHandled && m.shows(panel.TransitionBraking)
	if !c.switched && m.seen.Position >= b.At && m.pzbInCharge() == b.Entering {
		c.switched, c.switchedAt = true, m.seen.Position
	}
	asked := m.shows(panel.AcknowledgeTransition) && m.now.Messages.Has(panel.AcknowledgeTransition)
	m.controls.Keys.AddIf(asked && !m.task.Has(situation.AckMissed), panel.KeyAcknowledge)
}

func (m *Model) heedBorder(w *wish) {
	if m.shows(panel.TransitionBraking) {
		w.atMost(0)
	}
	if b := m.setup.Line.Border; m.crosses() && m.task.Has(situation.PZBRestrictive) && !m.crossing.switched && m.now.Position < b.At+lateBy {
		m.approach(w, b.At-lateBy/2, crawl)
	}
	// A Störschalter at "AUS" is there to be seen, so its limit is known ahead.
	switch b, c := m.setup.Line.Border, &m.controls; {
	case !m.crosses() || m.now.Position >= b.At:
	case b.Entering && c.PZBIsolated:
		m.approach(w, b.At, withoutPZB*m.pace-allowance)
	case !b.Entering && c.ForeignIsolated:
		m.approach(w, b.At, withoutForeignSystem*m.pace-allowance)
	}
}

// unprotectedSpeed is the limit while the system of this network does not work, or 0.
func (m *Model) unprotectedSpeed() units.Speed {
	c, abroad := &m.controls, m.setup.Line.Abroad(m.now.Position)
	switch refused := m.shows(panel.SwitchRefused); {
	case abroad && (c.ForeignIsolated || c.ForeignOff || refused):
		return withoutForeignSystem
	case !abroad && (c.PZBIsolated || c.PZBOff || refused):
		return withoutPZB // exemption 02, and not the 100 km/h of 4.2.6 and 4.2.8
	default:
		return 0
	}
}

func (m *Model) planForBorder() []step {
	if !m.crosses() {
		return nil
	}
	c, b, x := &m.crossing, m.setup.Line.Border, m.seen.Position
	switch {
	case m.shows(panel.TransitionBraking):
		if c.brakingHandled || m.seen.Speed > 0 {
			return nil
		}
		c.brakingHandled = true
		return m.planAfterBraking()
	case m.setup.Vehicle.Border.TGV && !c.countrySet && x > b.At-countryAhead && !m.task.Has(situation.CoherenceBrake):
		c.countrySet = true
		return steps(setCountry)
	case !c.switched && !c.byHand && x > b.At+b.Offset+lateBy/2:
		c.byHand = true
		return append(steps(stop, switchByHand), m.reports(engine.NoTransition, m.setup.Line.Km(b.At))...)
	case c.transitionFault && !c.told.Has(aboutBraking): // a late acknowledgement has released it at the stop
		return m.tell(aboutBraking, engine.TransitionFails, b.At)
	case c.switched:
		return m.planAfterSwitch()
	default:
		return nil
	}
}

// planAfterSwitch reports what was amiss with a transition that has worked.
func (m *Model) planAfterSwitch() []step {
	switch c, b := &m.crossing, m.setup.Line.Border; {
	case !c.announced && !c.baliseFault && m.setup.Start < b.AnnouncedAt && !c.told.Has(aboutAnnouncing):
		return m.tell(aboutAnnouncing, engine.AnnouncingMissing, b.AnnouncedAt)
	case c.switchedAt > b.At+lateBy && !c.byHand && !c.baliseFault && !c.told.Has(aboutExecuting):
		return m.tell(aboutExecuting, engine.ExecutingMissing, b.At)
	default:
		return m.planForIsolation(b.Entering)
	}
}

// planForIsolation reports the Störschalter of the PZB or of the foreign system, if it is at "AUS".
func (m *Model) planForIsolation(ofPZB bool) []step {
	switch {
	case ofPZB && m.controls.PZBIsolated:
		return m.tell(aboutSwitches, engine.PZBIsolated, m.seen.Position)
	case !ofPZB && m.controls.ForeignIsolated:
		return m.tell(aboutSwitches, engine.ForeignIsolated, m.seen.Position)
	default:
		return nil
	}
}

func (m *Model) tell(t topic, fault engine.Fault, place units.Length) []step {
	if m.crossing.told.Has(t) {
		return nil
	}
	m.crossing.told.Add(t)
	return m.reports(fault, m.setup.Line.Km(place))
}

// planAfterBraking goes by the text on the display, once the train stands.
func (m *Model) planAfterBraking() []step {
	c, l := &m.crossing, m.setup.Line
	b := l.Border
	plan := steps(stop, release)
	byHand := func() {
		if !c.switched {
			plan, c.byHand = append(plan, steps(switchByHand)...), true
		}
	}
	switch {
	case m.shows(panel.PZBDefective):
		return append(steps(stop, reset), m.tell(aboutSwitches, engine.PZBOff, b.At)...)
	case m.shows(panel.ForeignDefective):
		return append(steps(stop, reset), m.tell(aboutSwitches, engine.ForeignOff, b.At)...)
	case m.shows(panel.CoherenceFault):
		c.countrySet = true
		return append(plan, steps(setCountry)...)
	case m.shows(panel.CoherenceAtTransition):
		return append(plan, m.planForIsolation(!b.Entering)...)
	case m.shows(panel.BaliseFault) && m.seen.Position < b.At:
		return append(plan, m.reports(engine.AnnouncingFaulty, l.Km(b.AnnouncedAt))...)
	case m.shows(panel.BaliseFault):
		byHand()
		return append(plan, m.reports(engine.ExecutingFaulty, l.Km(b.At))...)
	case m.shows(panel.AcknowledgeTransition):
		plan = steps(stop, acknowledge)
	}
	byHand()
	return append(plan, m.tell(aboutBraking, engine.TransitionFails, b.At)...)
}

func (m *Model) workTransition(a action) {
	switch a {
	case acknowledge:
		m.press(panel.KeyAcknowledge)
	case release:
		m.press(panel.KeyRelease)
	case switchByHand:
		m.press(panel.KeySwitchOver)
	case reset:
		m.press(panel.KeyReset)
	case setCountry:
		m.controls.Country = panel.France
		if m.setup.Line.Border.Entering {
			m.controls.Country = panel.Germany
		}
	default: // a call, which takes no control
	}
}
