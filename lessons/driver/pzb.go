package driver

import (
	"time"

	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/pzb"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/situation"
)

// pzbSpeeds is what a driver has learnt to keep to in one programme.
type pzbSpeeds struct{ top, at1000, after1000, at500, after500 units.Speed }

var learntSpeeds = map[pzb.Programme]pzbSpeeds{
	pzb.O: {160, 130, 80, 55, 40},
	pzb.M: {120, 105, 65, 42, 30},
	pzb.U: {100, 90, 50, 33, 20},
}

const (
	restrictiveSpeed    units.Speed = 40
	restrictive500Speed units.Speed = 20
	befehlSpeed         units.Speed = 35

	wachsamWithin              = 1600 * time.Millisecond // after the magnet
	befehlWithin  units.Length = 20                      // on either side of the magnet
	sifaEvery                  = 20 * time.Second
)

func (m *Model) pzbBraking() bool {
	return m.sees(panel.LampPZB1000, panel.Flash) && m.sees(panel.LampPZB500, panel.Flash)
}

func (m *Model) pzbSupervising() bool {
	return m.sees(panel.LampPZB85, panel.Flash) || m.sees(panel.LampPZB70, panel.Flash) ||
		m.sees(panel.LampPZB55, panel.Flash) || m.sees(panel.LampPZB500, panel.On)
}

// magnetsAround lists the magnets from a little behind the front to as far as the model looks.
func (m *Model) magnetsAround() []line.Magnet {
	const behind units.Length = 100
	return m.setup.Line.MagnetsBetween(m.now.Position-behind, m.now.Position+lookAhead)
}

// suppressed tells whether the model expects a magnet not to act, by Ü or by the signal's aspect.
func (m *Model) suppressed(magnet line.Magnet) bool {
	return magnet.PermanentRestriction && m.ueLit() || magnet.Switched && !magnet.LiveAt(m.route.aspects[magnet.Signal]) ||
		m.sees(panel.LampPZB1000, panel.Flash) && !m.pzbBraking()
}

// mayReleasePZB holds at standstill after a forced braking. Otherwise the model
// releases only where the briefing asks for it, and with the way seen to be clear.
func (m *Model) mayReleasePZB() bool {
	if m.pzbBraking() {
		m.task &^= panel.SetOf(situation.PZBBrake)
		return m.now.Speed == 0 && m.seen.Speed == 0
	}
	main, seen := m.seen.Signals.NextMain()
	return m.task.Has(situation.PZBReleased) && seen && main.Aspect != line.Stop && !m.symptoms.alarm &&
		m.pzbSupervising() && m.sees(panel.LampPZB1000, panel.Off) && m.sees(panel.LampPZB500, panel.Off)
}

func (m *Model) heedPZB(w *wish) {
	learnt := learntSpeeds[pzb.ProgrammeFor(m.now.TrainData.BrakePercent)]
	restrictive := m.sees(panel.LampPZB85, panel.FlashInverse)
	w.atMost(learnt.top)
	switch {
	case m.pzbBraking():
		w.atMost(0)
	case m.sees(panel.LampPZB500, panel.On) && restrictive:
		w.atMost(restrictive500Speed)
	case m.sees(panel.LampPZB500, panel.On):
		w.atMost(learnt.after500)
	case restrictive:
		w.atMost(restrictiveSpeed)
	case m.pzbSupervising():
		w.atMost(learnt.after1000)
	}
	for _, magnet := range m.magnetsAround() {
		switch {
		case m.suppressed(magnet):
		case magnet.Hz == line.Hz1000:
			m.approach(w, magnet.At, learnt.at1000)
		case magnet.Hz == line.Hz500 && restrictive:
			m.approach(w, magnet.At, restrictive500Speed)
		case magnet.Hz == line.Hz500:
			m.approach(w, magnet.At, learnt.at500)
		default:
			m.approach(w, magnet.At, befehlSpeed)
		}
	}
}

// workPZBKeys works Wachsam, Befehl and the Sifa, which cannot wait for anything else.
func (m *Model) workPZBKeys() {
	v := m.now
	for _, magnet := range m.magnetsAround() {
		past := v.Position - magnet.At
		switch {
		case m.suppressed(magnet):
		case magnet.Hz == line.Hz1000 && past > 0 && past <= v.Speed.Covers(wachsamWithin):
			m.controls.Keys.AddIf(!m.task.Has(situation.PZBBrake), panel.KeyWachsam)
		case magnet.Hz == line.Hz2000 && max(past, -past) <= befehlWithin && v.Speed > 0 && (!magnet.Switched || m.mayPass(magnet.Signal)):
			m.controls.Keys.Add(panel.KeyBefehl)
		}
	}
	if m.setup.Sifa && v.Time >= m.route.sifaAt {
		m.controls.Keys.Add(panel.KeySifa)
		m.route.sifaAt = v.Time + sifaEvery
	}
}
