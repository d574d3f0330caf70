package driver

import (
	"bogenschnell/engine"
	"bogenschnell/engine/line"
	"bogenschnell/engine/pzb"
)

// wetGrip is what the model expects of its brakes on a wet rail.
const wetGrip = 0.8

// lateInFog tells whether fog has shown a signal at stop so late that full service braking
// will not bring the train down to the speed of its 500 Hz magnet, as on a wet descent at 160 km/h.
func (m *Model) lateInFog() bool {
	v := m.now
	if v.Weather.Visibility == 0 || v.Weather.Visibility >= engine.SightDistance {
		return false
	}
	service := m.setup.Vehicle.Dynamics.ServiceBrake
	if v.WetRail {
		service *= wetGrip
	}
	target := learntSpeeds[pzb.ProgrammeFor(v.TrainData.BrakePercent)].at500
	for _, magnet := range m.setup.Line.MagnetsBetween(v.Position, v.Position+lookAhead) {
		if magnet.Hz == line.Hz500 && magnet.Switched && !m.suppressed(magnet) {
			descent := min(0, m.setup.Line.Gradients.Lowest(v.Position, magnet.At))
			deceleration := max(gentlestBraking, service+descent.Deceleration())
			return v.Speed.BrakingDistance(target, deceleration) > magnet.At-v.Position
		}
	}
	return false
}
