package driver

import (
	"sort"
	"time"

	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/pzb"
	"bogenschnell/engine/units"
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
	befehlWithin  units.Length = 40                      // on either side of the magnet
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
	magnets, x := m.setup.Line.Magnets, m.now.Position
	from := sort.Search(len(magnets), func(i int) bool { return magnets[i].At > x-behind })
	to := sort.Search(len(magnets), func(i int) bool { return magnets[i].At > x+lookAhead })
	return magnets[from:to]
}

func (m *Model) suppressed(magnet line.Magnet) bool {
	return magnet.PermanentRestriction && m.sees(panel.LampUe, panel.On)
}

func (m *Model) heedPZB(w *wish) {
	learnt := learntSpeeds[m.setup.Programme]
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
			m.controls.Keys.Add(panel.KeyWachsam)
		case magnet.Hz == line.Hz2000 && max(past, -past) <= befehlWithin:
			m.controls.Keys.Add(panel.KeyBefehl)
		}
	}
	if m.setup.Sifa && v.Time >= m.sifaAt {
		m.controls.Keys.Add(panel.KeySifa)
		m.sifaAt = v.Time + sifaEvery
	}
}
