package train

import (
	"bogenschnell/engine/units"
)

// The brake pipe (Hauptluftleitung). The brake force follows its pressure, so
// the gauge never disagrees with the deceleration.
const (
	pipeReleased    units.Pressure = 5
	pipeFullService units.Pressure = 3.5
	serviceRange                   = pipeReleased - pipeFullService
)

// movePipe brings the pressure one tick closer to what is demanded. The
// service range and an emergency venting each take the build-up time.
func (t *Train) movePipe(d Demand) {
	target := pipeReleased - serviceRange*units.Pressure(d.Brake)
	if d.Emergency {
		target = 0
	}
	if t.spec.BuildUp == 0 {
		t.pipe = target
		return
	}
	span := serviceRange
	if d.Emergency || t.pipe < pipeFullService {
		span = pipeReleased
	}
	most := span * units.Pressure(units.Tick) / units.Pressure(t.spec.BuildUp)
	t.pipe = min(max(target, t.pipe-most), t.pipe+most)
}

func (t *Train) brakeDeceleration() units.Acceleration {
	s := &t.spec
	if t.pipe >= pipeFullService {
		return s.ServiceBrake * units.Acceleration((pipeReleased-t.pipe)/serviceRange)
	}
	return s.EmergencyBrake - (s.EmergencyBrake-s.ServiceBrake)*units.Acceleration(t.pipe/pipeFullService)
}
