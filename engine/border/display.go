package border

import "bogenschnell/engine/panel"

// Light sets the lamp "B" and those of the foreign system. KVB has none (3.1).
func (u *Unit) Light(lamps *panel.Lamps, c *panel.Controls) {
	active := u.status.Active
	if !u.spec.Fitted || !c.Battery || active.Off(c) {
		return
	}
	lamps[panel.LampPZBB] = panel.OnIf(active == PZB && !c.PZBIsolated)
	lamps[panel.LampForeign] = panel.OnIf(active == Foreign && !c.ForeignIsolated && !u.spec.TGV)
	lamps[panel.LampForeignFault] = panel.OnIf(active == Foreign && c.ForeignIsolated && !u.spec.TGV)
}

// Messages are the unit's texts on the display.
func (u *Unit) Messages(c *panel.Controls) (m panel.Set[panel.Message]) {
	s := &u.status
	m.AddIf(s.AwaitsAck, panel.AcknowledgeTransition)
	m.AddIf(s.Braking != NoTrouble, panel.TransitionBraking)
	m.AddIf(s.Braking == AnnouncingFaulty || s.Braking == ExecutingFaulty, panel.BaliseFault)
	m.AddIf(s.Braking == SwitchFails || s.Braking == NotAcknowledged, panel.TransitionFault)
	m.AddIf(s.Braking == CountryWrong, panel.CoherenceFault)
	m.AddIf(s.Braking == OldIsolated, panel.CoherenceAtTransition)
	m.AddIf(s.Braking == OldIsolated && s.Active == Foreign, panel.PZBDisturbed)
	m.AddIf(s.Braking == OldIsolated && s.Active == PZB, panel.KVBDisturbed)
	m.AddIf(s.Active == PZB && c.PZBOff, panel.PZBDefective)
	m.AddIf(s.Active == Foreign && c.ForeignOff, panel.ForeignDefective)
	m.AddIf(s.Refused, panel.SwitchRefused)
	m.AddIf(s.Resetting, panel.Resetting)
	m.AddIf(s.NoTraction, panel.TractionChanging)
	m.AddIf(s.Announced || s.AwaitsAck && s.Braking == NoTrouble, u.announcement())
	return m
}

// announcement names the country on the TGV (3.2.5), and otherwise the system (3.1, 4.1).
func (u *Unit) announcement() panel.Message {
	if u.spec.TGV {
		return [...]panel.Message{PZB: panel.ToGermany, Foreign: panel.ToFrance}[u.target]
	}
	return [...]panel.Message{PZB: panel.ToPZB, Foreign: panel.ToForeign}[u.target]
}
