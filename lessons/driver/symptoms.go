package driver

import (
	"time"

	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
)

// briefly is longer than Ü flashes for a fault of the balise antenna.
const briefly = 2500 * time.Millisecond

// afterLastPoint is how far Ü may stay lit behind a last data point, if that is silent.
const afterLastPoint units.Length = 80

// symptoms is what the model remembers of the lamps and sounds.
type symptoms struct {
	before panel.Lamps // at the last glance

	alarm       bool // a fault asks it to slow down, until G goes dark
	flashedAt   time.Duration
	flashKm     line.Km
	curveToZero bool // the alarm came with the sound or text of a transmission fault
	stopCurve   bool // and Ü then went dark while G stayed

	nextPoint  int  // the first data point that it has not seen pass
	admissible bool // it has passed one that admits, and has had no reason since to expect Ü dark
	ending     bool
	endsAt     units.Length
	falseUe    bool

	transmissions int  // how many release curves have followed closely on one another
	readSince     int  // how many data points have been read since the last
	awaitsReturn  bool // of Ü, after one
	notReadmitted bool
	firstFaultKm  line.Km

	unnamedFallback bool // "Störung/Prüfen" flashed, and no other lamp said why
	lampWentOut     bool // lamp GNT of a ZUB 122 did, under way (6 (3) c)
	heldSince       time.Duration
}

// watch follows the desk as it was seen a reaction time ago.
func (m *Model) watch() {
	s := &m.symptoms
	m.watchForAlarm()
	m.watchDataPoints()
	m.watchOddities()

	if m.sees(panel.LampUe, panel.On) && !s.admissible && !m.belief.isolated {
		s.falseUe = true
	}
	if m.sees(panel.LampTest, panel.Flash) && s.before[panel.LampTest] != panel.Flash {
		s.unnamedFallback = s.unnamedFallback || !m.lampsNameAFallback()
	}
	if m.seen.Speed > 0 || !m.sees(panel.LampS, panel.On) {
		s.heldSince = m.seen.Time
	}
	if s.before[panel.LampGNT] == panel.On && m.sees(panel.LampGNT, panel.Off) && m.seen.Speed > 0 && !m.belief.isolated {
		s.lampWentOut = !m.setup.Vehicle.GNT.ReadsBalises && m.seen.Controls.GNTBreaker
	}
	s.before = m.seen.Lamps
	m.noteFaults()
}

func (m *Model) watchForAlarm() {
	s, v := &m.symptoms, &m.seen
	flashing, g := m.sees(panel.LampUe, panel.Flash), !m.sees(panel.LampG, panel.Off)
	began := flashing && (s.before[panel.LampUe] != panel.Flash || g && s.before[panel.LampG] == panel.Off)
	switch {
	case v.Speed > 0 && began:
		s.alarm, s.flashedAt, s.flashKm = true, v.Time, m.setup.Line.Km(v.Position)
	case v.Speed > 0 && g && (m.sees(panel.LampTest, panel.Flash) || s.before[panel.LampUe] == panel.On && m.sees(panel.LampUe, panel.Off)):
		s.alarm = true
	}
	if !s.alarm {
		return
	}
	if began && (v.Sounds.Has(panel.BuzzerIntermittent) || v.Messages&transmissionMessages != 0 && m.setup.Vehicle.GNT.Voice) {
		s.curveToZero = true
	}
	s.stopCurve = s.stopCurve || s.curveToZero && !flashing && g
	if v.Speed == 0 || !g && !flashing {
		m.endAlarm()
	}
}

var transmissionMessages = panel.SetOf(panel.TransmissionFault, panel.CoilAntennaFault)

func (m *Model) endAlarm() {
	s := &m.symptoms
	if s.curveToZero && !s.stopCurve && !m.sees(panel.LampS, panel.On) {
		if s.transmissions++; s.transmissions == 1 {
			s.firstFaultKm = s.flashKm
		}
		s.awaitsReturn, s.admissible, s.readSince = true, false, 0
	}
	s.alarm, s.curveToZero = false, false
}

// watchDataPoints checks Ü against each data point that has just been passed.
func (m *Model) watchDataPoints() {
	s, points := &m.symptoms, m.setup.Line.DataPoints
	for ; s.nextPoint < len(points) && points[s.nextPoint].At < m.seen.Position; s.nextPoint++ {
		p := points[s.nextPoint]
		switch readable := p.Kind == line.Coil || m.setup.Vehicle.GNT.ReadsBalises; {
		case p.At < m.setup.Start:
		case p.Last:
			s.ending, s.endsAt = true, p.At+afterLastPoint
		case p.Admits() && readable && !s.alarm:
			s.admissible, s.ending = true, false
			s.notReadmitted = s.notReadmitted || s.awaitsReturn && m.sees(panel.LampUe, panel.Off) && m.belief.expectsUe(p.Kind)
			s.awaitsReturn = false
		}
		if !s.awaitsReturn && !s.alarm {
			s.readSince++
		}
	}
	// Three data points without a fault show that the last one was the track's.
	if b := &m.belief; s.transmissions == 1 && s.readSince >= 3 && b.transmitTold && !s.alarm && m.seen.Position > points[s.nextPoint-1].At+2*afterLastPoint {
		s.transmissions, b.transmitTold = 0, false
	}
	if s.ending && m.seen.Position > s.endsAt {
		s.admissible, s.ending = false, false
	}
}

// mayLeaveCurve holds in a release curve once the train is slow enough. While the
// PZB supervises, the model stops instead (annex 2 V).
func (m *Model) mayLeaveCurve() bool {
	s, release := &m.symptoms, m.setup.Vehicle.GNT.ReleaseSpeed
	if m.shows(panel.CoilAntennaFault) {
		release = 100 // annex 3 II.1
	}
	return s.curveToZero && m.sees(panel.LampUe, panel.Flash) && m.seen.Time-s.flashedAt > briefly &&
		m.now.Speed > 0 && m.now.Speed <= release-allowance && !m.pzbSupervising()
}
