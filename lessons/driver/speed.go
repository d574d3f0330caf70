package driver

import (
	"cmp"
	"time"

	"bogenschnell/engine/dispatch"
	"bogenschnell/engine/line"
	"bogenschnell/engine/panel"
	"bogenschnell/engine/units"
	"bogenschnell/lessons/situation"
)

const (
	// allowance is how far the model stays below a limit.
	allowance units.Speed = 3
	// usualBraking is its deceleration on level track, and gentlestBraking on a steep descent.
	usualBraking    units.Acceleration = 0.55
	gentlestBraking units.Acceleration = 0.07
	// faultBraking is its deceleration while a fault asks it to slow down.
	faultBraking units.Acceleration = 0.8
	// anticipation covers the build-up of the brake.
	anticipation             = 2 * time.Second
	lookAhead                = line.TelegramRange
	withoutPZB   units.Speed = 50
	withoutSifa  units.Speed = 50
	// leverPerKmH is how far it moves a lever for each km/h off the speed it wants.
	leverPerKmH = 0.3
)

// wish is the speed that the model wants now, and how fast that speed is falling.
type wish struct {
	speed   units.Speed
	falling units.Acceleration
}

func (w *wish) atMost(speed units.Speed) {
	if speed < w.speed {
		*w = wish{speed: speed}
	}
}

// approach lowers the wish so that the train is down to a speed at a place ahead.
func (m *Model) approach(w *wish, place units.Length, speed units.Speed) {
	x := m.now.Position
	descent := min(0, m.setup.Line.Gradients.Lowest(x-m.setup.TrainLength(), place))
	deceleration := max(gentlestBraking, m.braking+descent.Deceleration())
	distance := place - x - m.now.Speed.Covers(anticipation)
	if distance <= 0 {
		w.atMost(speed)
	} else if v := speed.After(deceleration, distance); v < w.speed {
		*w = wish{v, deceleration}
	}
}

// timetableWish follows the column that goes with Ü (5 (2)), and any temporary restriction.
func (m *Model) timetableWish() wish {
	profile := m.setup.Line.RS
	if m.ueLit() {
		profile = m.underUe
	}
	w := wish{speed: m.topSpeed()*m.pace - allowance + m.excess}
	m.follow(&w, profile)
	m.follow(&w, m.setup.Line.Temporary)
	return w
}

func (m *Model) topSpeed() units.Speed {
	if m.setup.Brakes.TooWeak() {
		return withoutPZB // exemption 02
	}
	return cmp.Or(m.unprotectedSpeed(), m.belief.cap, m.setup.Vehicle.GNT.TopSpeed)
}

func (m *Model) follow(w *wish, profile line.Profile) {
	x := m.now.Position
	for _, step := range profile.Between(x-m.setup.TrainLength(), x+lookAhead) {
		m.approach(w, step.At, step.Value*m.pace-allowance+m.excess)
	}
}

func (m *Model) drive() {
	w := m.timetableWish()
	if m.provoking() && w.falling == 0 {
		w.speed = w.speed/m.pace + 10*allowance
	}
	m.heedSignals(&w)
	m.heedStops(&w)
	m.heedPZB(&w)
	m.heedBorder(&w)
	m.heedCalls(&w)
	if m.agenda.holding {
		w.atMost(0)
	}

	lever := float64(w.speed-m.now.Speed) * leverPerKmH
	switch {
	case w.speed == 0 && m.now.Speed > 0:
		lever = -m.brakeFor(faultBraking)
	case w.falling > 0 && m.now.Speed > 0:
		lever -= m.brakeFor(w.falling)
	}
	if m.symptoms.alarm {
		lever = min(lever, -m.brakeFor(faultBraking))
	}
	if m.now.TractionLocked {
		lever = min(lever, 0)
	}
	m.controls.Power, m.controls.Brake = min(1, max(0, lever)), min(1, max(0, -lever))
	m.controls.Emergency = m.lateInFog() || m.seen.Call.Emergency == dispatch.StopOrder && m.now.Speed > 0
}

// brakeFor is the lever position that gives a deceleration on this gradient.
func (m *Model) brakeFor(deceleration units.Acceleration) float64 {
	help := m.setup.Line.Gradients.At(m.now.Position).Deceleration()
	return float64((deceleration - help) / m.setup.Vehicle.Dynamics.ServiceBrake)
}

// provoking tells whether the model is to speed on purpose now. It does so only
// while Ü shows that the GNT will catch it.
func (m *Model) provoking() bool {
	var met situation.Set
	met.AddIf(m.seen.Sounds&gntSounds != 0 && m.sees(panel.LampG, panel.Off) && m.ueLit(), situation.Warning)
	met.AddIf(m.sees(panel.LampS, panel.Flash) && m.seen.Speed > 0, situation.ServiceBrake)
	met.AddIf(m.sees(panel.LampS, panel.On), situation.EmergencyBrake)
	m.task &^= met
	return m.task&interventions != 0 && m.ueLit() && m.sees(panel.LampG, panel.Off)
}

var interventions = panel.SetOf(situation.Warning, situation.ServiceBrake, situation.EmergencyBrake)
